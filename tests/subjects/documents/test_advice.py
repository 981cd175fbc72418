"""Advice on units and numbers is itself right, and says what the author meant."""

import re

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import normcheck

SETTINGS = normcheck.Settings(select=("units", "requirements"), language="en")
# The name of a quantity, the symbol that it should end with, and what people write for it.
QUANTITIES = [
    ("Мощность", "кВт", ["кВт", "Квт", "КВт", "кBт"]),
    ("Время", "с", ["сек"]),
    ("Время", "ч", ["ч"]),
    ("Скорость", "км/ч", ["км/час", "км/h"]),
    ("Скорость", "м/с", ["м/c", "м/s", "м/сек"]),
    ("Момент", "Н·м", ["Н*м", "Нм", "Н×м", "H·м"]),
    ("Длина волны", "нм", ["Нм", "ммкм"]),
    ("Зазор", "мкм", ["мк", "микрон"]),
    ("Ёмкость", "мкФ", ["мк", "МКФ"]),
    ("Ёмкость", "пФ", ["мкмкФ"]),
    ("Температура", "°С", ["°С", "ºС", "оС", "° С", "гр"]),
    ("Угол", "°", ["°", "º", "гр"]),
    ("Масса", "кг", ["кг", "кГ", "КГ", "Кг"]),
    ("Масса", "г", ["гр"]),
    ("Проводимость", "Вт/(м²·К)", ["Вт/м²/К", "Вт/(м2*К)"]),
]
FORMS = ["{a}{u}", "от {a} до {b}{u}", "от {a}{u} до {b}{u}", "{a}…{b}{u}", "{a} ± 0,5{u}"]
FORMS += ["({a} ± 0,5){u}"]


@pytest.fixture(scope="module")
def findings(tmp_path_factory):
    path = tmp_path_factory.mktemp("advice") / "a.txt"

    def check(text):
        path.write_text(text, encoding="utf-8")
        return normcheck.check(path, SETTINGS).findings

    return check


def advice(finding):
    return finding.fix or re.sub(r"^(.*, )?write ", "", finding.help or "")


def followed(text, finding):
    start = finding.place.column - 1
    assert text[start:].startswith(finding.text)
    return text[:start] + advice(finding) + text[start + len(finding.text) :]


def advised(found):
    return [finding for finding in found if "write " in (finding.help or "")]


@settings(max_examples=150)
@given(
    quantity=st.sampled_from(QUANTITIES),
    spelling=st.integers(0, 11),
    form=st.sampled_from(FORMS),
    number=st.sampled_from(["5", "7,5", "7.5", "12"]),
    space=st.sampled_from(["", " "]),
    ending=st.sampled_from([".", ". при пуске.", "; далее"]),
)
@example(QUANTITIES[3], 1, FORMS[0], "5", " ", ".")
def test_following_advice_ends_in_the_right_text(
    findings, quantity, spelling, form, number, space, ending
):
    name, right, spellings = quantity
    value = form.format(a=number, b="90", u=space + spellings[spelling % len(spellings)])
    text = f"{name} должна быть не более {value}{ending}"
    found = findings(text)
    for _ in range(6):
        if not advised(found):
            break
        for finding in advised(found):
            after = findings(followed(text, finding))
            assert {each.rule for each in after} <= {each.rule for each in found}
            assert (finding.rule, finding.text) not in {(each.rule, each.text) for each in after}
        text = followed(text, advised(found)[0])
        found = findings(text)
    assert not advised(found)
    assert text.count("(") == text.count(")")
    assert re.findall(r"\d[\d,]*\d|(?<![м])\d", text)[0] == number.replace(".", ",")
    assert re.search(rf"[\d)] ?{re.escape(right)}[.; ]", text)


@pytest.mark.parametrize(
    ("text", "better"),
    [
        # 1 kgf is 9,80665 N.
        ("Усилие прижима не более 5 кГ.", "49 Н"),
        ("Усилие на рукоятке 15кг.", "147 Н"),
        ("Усилие пресса должно быть не менее 100 т.", "981 кН"),
        ("Усилие от 5 до 10 кг.", "49,0 до 98,1 Н"),
        ("Усилие (50 ± 5) кГ.", "(490,3 ± 49,0) Н"),
        ("Давление в сети 6 кГ/см².", "588 кПа"),
        ("Предел прочности 60 кг/мм2.", "588 МПа"),
        ("Момент затяжки 12 кГм.", "118 Н·м"),
        ("The clamping force shall be at most 2.5 kg.", "24.5 N"),
        ("Сила тяги 200 кг.", "1,96 кН"),
        ("Время (20 ± 1)сек.", "(20 ± 1) с"),
        ("Р = 5 кГ.", "49 Н or 5 кг"),
        ("Масса не более 5 кГ.", "5 кг"),
        ("Давление 5 мпа.", "5 МПа or 5 мПа"),
        ("Скорость 100 Мб/с.", "100 Мбит/с or 100 Мбайт/с"),
        ("Швидкість руху візка і вантажу 5 км/h.", "5 км/год"),
        ("The speed of the belt is 3 m/с.", "3 m/s"),
        ("The temperature is 20 ºC.", "20 °C"),
        ("Зазор 5 мкмкм.", "5 пм"),
        ("Ресурс 20.000 ч.", "20 000 ч"),
        ("Размер должен быть (20,0254 ± 0,03) мм.", "(20,03 ± 0,03) мм"),
    ],
)
def test_advice_says_what_was_meant(findings, text, better):
    [finding] = findings(text)
    assert advice(finding) == better
    if " or " not in better:
        assert not findings(followed(text, finding))


@pytest.mark.parametrize(
    "text",
    [
        "Усилие измерено в 2020 г.",
        "Усилие при массе детали 5 кг.",
        "Давление 0,6 МПа (6 кг/см²).",
        "Сила тока не более 5 А, сила света не менее 5 кд.",
        "Нагрузка на полку не более 50 кг.",
        "Плотность бумаги 80 г/м².",
        "Работа равна 10 Н·l.",
        "Блок должен работать при t = -10 °С.",
    ],
)
def test_no_advice_that_would_change_the_meaning(findings, text):
    assert not findings(text)


@pytest.mark.parametrize(
    "text",
    [
        "Коэрцитивная сила должна быть не менее 5 кА/м.",
        "Сила, действующая на тело 2 кг, равна 10 Н.",
        "Втулка 25А3/С3, палец d=20В3.",
    ],
)
def test_no_advice_where_a_word_or_a_class_only_looks_like_a_quantity(findings, text):
    assert list(findings(text)) == []
