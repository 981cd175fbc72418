"""A circuit's labels are neither threads nor sizes."""

import ezdxf
import pytest

import normcheck
from pdf_pages import A4, Page, save

TITLE = ["Разраб.", "Изм.", "Листов", "Схема электрическая принципиальная"]
LABELS = ["M12", "M15", "М13", "R5*", "R22", "1N4148", "4H7", "10K5", "24"]


def sheet(texts):
    page = Page().view()
    for row, text in enumerate(texts):
        page.text(300, 200 + 40 * row, text)
    return page


@pytest.fixture(params=["pdf", "dxf"])
def check(request, tmp_path):
    def run(*texts):
        path = tmp_path / f"sheet.{request.param}"
        if request.param == "pdf":
            return normcheck.check(save(path, sheet(texts)))
        drawing = ezdxf.new()
        for row, text in enumerate(texts):
            drawing.modelspace().add_text(text, dxfattribs={"insert": (0, 20 * row)})
        drawing.saveas(path)
        return normcheck.check(path)

    return run


def faults(report):
    return {finding.rule for finding in report.findings if finding.severity != "note"}


def test_a_diagram_has_no_callouts_and_is_no_pass(check):
    report = check(*TITLE, *LABELS)
    assert (list(report.recognized), faults(report)) == ([], {"nothing-checked"})


def test_a_fitting_and_a_standard_on_a_diagram_are_checked(check):
    report = check(*TITLE, "M15", "Штуцер M8x1,5", "ГОСТ 2.701-2008")
    assert {each.text for each in report.recognized} >= {"ГОСТ 2.701-2008"}
    assert "thread-pitch-too-coarse" in faults(report)
    assert "thread-pitch-missing" not in faults(report)


@pytest.mark.parametrize("sign", ["Ø30", "40±0,1", "40H7/g6", "Сталь 45"])
def test_a_drawing_with_a_diagram_in_its_corner_keeps_its_threads(check, sign):
    assert "M12" in {each.text for each in check(*TITLE, "M12", sign).recognized}


def test_other_pages_of_the_file_keep_theirs(tmp_path):
    prose = Page(A4)
    prose.text(60, 700, "Схема электрическая принципиальная")
    prose.text(60, 600, "Датчик ввёрнут в отверстие с резьбой M15.")
    path = save(tmp_path / "set.pdf", sheet([*TITLE, "M15"]), sheet(["M15"]), prose)
    assert [each.place.page for each in normcheck.check(path).recognized] == [2, 3]
