"""Texts that a grammar lets through, and that their family then refuses or mends."""

import pytest

import normcheck


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Подшипник 602/0", "a bore in millimetres at '/0'"),
        ("m=2 d=50", "the module and the teeth"),
        ("m=2 z=25 z=26", "each figure only once at 'z=26'"),
        ("m=2 z=25 β=95", "a helix angle under 90° at 'β=95'"),
        ("m=2 z=25 d=50-0,1/-0,2", "deviations only after W at '-0,1/-0,2'"),
        ("1/4-20 UNC-2A/3A", "the other part's class at '3A'"),
        ("Ø20h7/g6", "a hole class, in capitals at 'h7/g6'"),
        ("M8-6g-LH-LH", "each part only once at 'LH'"),
        ("M8-6g-30-L", "a length or a group, not both at 'L'"),
    ],
)
def test_a_refusal_names_what_was_expected_and_where(text, expected):
    explained = normcheck.explain(text)
    assert explained.value is None
    assert f"expected {expected}" in explained.findings[0].message


@pytest.mark.parametrize(
    ("text", "canonical", "rule"),
    [
        ("ЕСКД 2.104-2006", "ГОСТ 2.104-2006", "standard-misspelt"),
        ("ГОСТ 25347/82", "ГОСТ 25347-82", "standard-misspelt"),
        ("ГОСТ 25347:82", "ГОСТ 25347-82", "standard-misspelt"),
        ("ТР ТС 010-2011", "ТР ТС 010/2011", "standard-misspelt"),
        ("ТР ТС 010 2011", "ТР ТС 010/2011", "standard-malformed"),
    ],
)
def test_a_slip_in_a_reference_is_mended_and_reported(text, canonical, rule):
    explained = normcheck.explain(text)
    assert explained.canonical == canonical
    assert rule in [finding.rule for finding in explained.findings]


def test_a_portion_may_stand_before_its_tolerance():
    text = "Допуск плоскостности на длине 100 мм 0,02 мм"
    assert normcheck.explain(text).canonical == "⏥|0.02/100"
