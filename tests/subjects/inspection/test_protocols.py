"""Tables as inspectors and measuring machines write them."""

import numpy as np
import pytest

import normcheck
from normcheck.core.errors import DataError
from normcheck.subjects.inspection.judging import Verdict

MACHINE = "Part,Feature,Nominal,+Tol,-Tol,Actual\n"


@pytest.fixture
def verdicts(tmp_path):
    def judge(text):
        path = tmp_path / "readings.csv"
        path.write_text(text, encoding="utf-8")
        return [Verdict(each).key for each in normcheck.verdicts(path).value.verdicts]

    return judge


def test_a_limit_kept_in_single_precision_is_on_the_limit(verdicts):
    readings = (36.018, 36.002, 36.01801, 36.00199)
    rows = "".join(f"{n},{float(np.float32(x))}\n" for n, x in enumerate(readings, 1))
    assert verdicts("part,Ø36k6\n" + rows) == ["good", "good", "rework", "scrap"]


def test_a_second_table_is_not_judged_by_the_first_header(verdicts):
    first = "Деталь;Ø25H7\n1;25,01\n\n"
    assert verdicts(first + "Деталь;Ø25H7\n2;25,03\n") == ["good", "scrap"]
    with pytest.raises(DataError, match="second table starts at B4"):
        verdicts(first + "Деталь;Ø25h7\n2;25,01\n")


@pytest.mark.parametrize("sections", [";I-I;II-II;", ";1;2;"])
def test_a_size_merged_over_its_sections(verdicts, sections):
    rows = "1;25,01;25,03;30\n2;25,01;25,02;30\n"
    assert verdicts(f"Деталь;Ø25H7;;Ø30h6\n{sections}\n{rows}") == ["scrap", "good"]


@pytest.mark.parametrize(
    "rows",
    [
        "1,D1,25,0.1,0.1,24.9\n1,D2,30,0.1,0.05,29.95\n2,D1,25,0.1,0.1,25\n2,D2,30,0.1,0.05,29.94",
        "1,D1,25,0.1,-0.1,24.9\n1,D2,30,0.1,0.05,30.05\n2,D1,25,0.1,-0.1,25\n2,D2,30,0.1,0.05,30",
    ],
    ids=["unsigned", "signed"],
)
def test_a_minus_tolerance_with_its_sign_or_without(verdicts, rows):
    assert verdicts(MACHINE + rows) == ["good", "rejected"]


def test_a_minus_tolerance_that_may_be_either_is_not_guessed(verdicts):
    with pytest.raises(DataError, match=r"may be \+0\.05 or -0\.05"):
        verdicts(MACHINE + "1,D1,25,0.1,0.05,25.02")


@pytest.mark.parametrize(
    ("name", "verdict"), [("Отверстие 2", "scrap"), ("Вал Б", "rework"), ("Hole pitch", "rejected")]
)
def test_a_name_that_is_a_side(verdicts, name, verdict):
    assert verdicts(f"Параметр;Номинал;ES;EI;Факт\n{name};25;0,021;0;25,03\n") == [verdict]


def test_sections_with_the_part_in_a_later_column(verdicts):
    assert verdicts("Ø25H7;;Деталь\nI;II;\n25,01;25,03;1\n") == ["scrap"]


@pytest.mark.parametrize(
    "text",
    [
        "Деталь;Ø25H7;\n;min;max\n1;25,01;25,02\n2;25,01;25,03",
        "Деталь;Ø25H7;\n;факт;откл.\n1;25,01;0,01\n2;25,03;0,03",
        "Деталь;Результаты;;\n;Ø25H7;;Ø30h6\n;I;II;\n1;25,01;25,01;30\n2;25,01;25,03;30",
        "Параметр;Номинал;Отклонения;;Номер детали;\n;;верхнее;нижнее;1;2\n"
        "Отверстие;25;0,021;0;25,01;25,03",
        "Параметр;Допустимое значение;;А;Б\n;мин.;макс.;;\nОтверстие;25;25,021;25;25,03",
        "Параметр;Значение по КД;Прибор;1;2\nДиаметр;Ø25H7;НИ 18-50;25,01;25,03",
        "Деталь;Сечение;Ø25H7\n1;I;25,01\n;II;25,01\n2;I;25,01\n;II;25,03",
        "Деталь;Ø25H7\nПрибор;НИ-50\n1;25,01\nЛист 2\n2;25,03\nТаб. №;27",
        "№;Деталь;Ø25H7\n1;a1;25,01\n2;a2;25,03\nДата;12.03.2026\nКонтролёр;;Иванова;ОТК",
        "Параметр;1;2\nРасточка;;\nØ25H7;25,01;25,03\nЗаключение;годен;",
        "Параметр;Номинал;Отклонение;1;2\nОтверстие;25;+0,021;25,01;25,03",
        "Параметр;Фактическое отклонение, мкм;\n;1;2\nØ25H7;10;25",
        "Деталь;Параметр;Замеры;;\n;;1;2;Среднее\n1;Ø25H7;25;25;25\n2;Ø25H7;25,01;25,03;25,02",
        "Деталь;Параметр;Факт;Результат\n1;Ø25H7;25,01;годен\n2;Ø25H7;25,03;брак",
        "Деталь;Ø25H7\n1;25,01\nКалибр;25,03",
        "Наименование;Втулка;Обозначение;В-1\nДеталь;Ø30h6;Ø25H7\n1;30;25,01\n2;30;25,03",
        "Параметр;R;1;2\nØ25H7;0,02;25,01;25,03\nКонтролёр;Иванова",
        "Деталь;Ø25H7, отклонение, мкм\n1;+21\n2;25",
        "Деталь;Отклонения от номинала, мкм;\n;Ø25H7;Ø30k6\n1;0;2\n2;25;15",
        "Деталь;Отклонение от номинала, мкм;\n;Ø25H7;Ø30h6\n1;0;-13\n2;10;-14",
        "Деталь;Параметр;Отклонение, мкм\n1;Ø25H7;10\n2;Ø25H7;25",
        "Деталь;Параметр;Номинал;мин;макс;Отклонение, мм\n"
        "1;Отверстие;25;0;0,021;0,01\n2;Отверстие;25;0;0,021;0,03",
    ],
)
def test_forms_of_inspectors(judged, text):
    result = judged(text)
    assert (result.verdicts, result.problems) == (["good", "scrap"], {})


@pytest.mark.parametrize(
    ("requirement", "good", "bad"),
    [
        ("не более 0,05", "0,05", "0,06"),
        ("не менее 40 HRC", "40", "39"),
        ("≤ 20 мкм", "0,02 мм", "0,021 мм"),
    ],
)
def test_a_limit_in_words(verdicts, requirement, good, bad):
    assert verdicts(f"Name;Requirement;1;2\nq;{requirement};{good};{bad}") == ["good", "rejected"]


def test_a_report_of_a_measuring_machine(judged):
    report = (
        "Dimension,AX,Nominal,+Tol,-Tol,Meas,Max,Min,Dev,OutTol\n"
        "LOC1,X,10,0.05,0.05,10.01,10.012,10.008,0.01,0\n"
        "LOC1,Y,10,0.05,0.05,{},,,0.02,0\n"
        "FLAT1,M,0,0.01,,0.004,,,0.004,0\n"
    )
    assert judged(report.format(10.02)).passes
    assert judged(report.format(10.06)).verdicts == ["rejected"]


def test_the_least_and_greatest_size_are_of_one_part(verdicts):
    assert verdicts("Параметр;Измерено;\n;от;до\nØ25H7;25,005;25,03") == ["scrap"]
    assert verdicts("Параметр;Факт;Результат\nØ25H7;24,9;брак") == ["rework"]
    assert verdicts("Параметр;Факт min;Факт max\nØ25H7;25,005;25,03") == ["scrap"]


def test_deviations_with_no_unit_are_not_guessed(verdicts):
    table = "Параметр;Номинал;{};1;2\nДлина;125;{};{}"
    with pytest.raises(DataError, match="may be in µm"):
        verdicts(table.format("ES;EI", "40;0", "125,01;125,05"))
    assert verdicts(table.format("ES, мм;EI, мм", "40;0", "125,01;125,05")) == ["good", "good"]
    assert verdicts(table.format("ES;EI", "5;-5", "126,5;131")) == ["good", "rejected"]
    assert verdicts("Деталь;Ø25H7\n1;10\n2;25\n3;5") == ["incomplete"] * 3


def test_a_part_that_the_inspector_rejected_is_not_good(judged):
    text = "Деталь;Ø25H7;Заключение\n1;25,01;годен\n2;25,01;брак\n3;24,9;брак"
    result = judged(text)
    assert result.verdicts == ["good", "incomplete", "rework"]
    assert result.problems == {"C3": "suspect"}
    assert judged(text, skip=["Заключение"]).verdicts == ["good", "good", "rework"]


def test_a_temperature_with_limits_is_inspected(verdicts):
    rows = "1;25,01;65\n2;25,01;75"
    assert verdicts(f"Деталь;Ø25H7;Температура\n{rows}") == ["good", "good"]
    assert verdicts(f"Деталь;Ø25H7;Температура\nмакс;;70\n{rows}") == ["good", "rejected"]


def test_an_unmeasured_part_is_no_caption(verdicts):
    rows = "Деталь 1;25,01\nДеталь 2;\n3 (повтор);\nМастер-деталь;25,03"
    assert verdicts("Деталь;Ø25H7\n" + rows) == ["good", "incomplete", "incomplete", "scrap"]


def test_a_table_beside_the_first_is_refused(verdicts):
    with pytest.raises(DataError, match="second table starts at C1"):
        verdicts("№;Ø25H7;№;Ø25H7\n1;25,01;2;25,03")


def test_a_part_with_a_number_under_no_header_is_not_called_good(verdicts):
    rows = "1;25,01;25,03\n2;25,01;\n3;25,01;риска\n4;25,03;25,01\n"
    assert verdicts("Деталь;Ø25H7\n" + rows) == ["incomplete", "good", "good", "scrap"]
    assert verdicts(";Деталь;Ø25H7\n0;a1;25,01\n") == ["good"]
