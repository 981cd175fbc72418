"""A sheet reads the same, and rightly, as native DXF, exploded DXF and PDF."""

from decimal import Decimal
from pathlib import Path

import pytest
import yaml

import normcheck
from drawn_sheets import FORMS, saved
from normcheck.extract.documents import read_document

_NUMBERS = ("unit_mm", "view_scale", "printed_at", "turn", "measures")
_FLAGS = ("boxed", "round", "shelf", "balloon", "wrapped", "seen", "symbol_typed", "flat")


def _typed(node):
    """The cases are loaded as text, so that 0.10 keeps its nought."""
    if isinstance(node, dict):
        return {
            k: yaml.safe_load(v) if k in _NUMBERS + _FLAGS else _typed(v) for k, v in node.items()
        }
    return list(map(_typed, node)) if isinstance(node, list) else node


CASES = {
    f"{path.stem}/{name}": _typed(case)
    for path in sorted(Path(__file__).with_name("cases").glob("*.yaml"))
    for name, case in yaml.load(path.read_text("utf-8"), yaml.BaseLoader).items()
}


def _limits(row):
    if row["lower"] is None and row["upper"] is None:
        return row["name"]
    ends = (
        "" if end is None else f"{Decimal(str(end)).normalize():f}"
        for end in (row["lower"], row["upper"])
    )
    return "…".join(ends) + ("" if row["unit"] == "mm" else f" {row['unit']}")


def _understood(path, case):
    report, plan = normcheck.check(path).to_dict(), normcheck.plan(path).to_dict()
    kinds = ("standard",) if "general" in case else ("standard", "general-tolerance")
    gaps = [each["message"] for each in report["unchecked"] if each["rule"] is None]
    assert set(gaps) <= {each["reason"] for each in plan["not_planned"]}
    gaps = [gap for gap in gaps if "'Old'" not in gap]  # only the DXF files have a layer to name
    found = {
        "read": [each["canonical"] for each in report["recognized"] if each["kind"] not in kinds],
        "findings": [each["rule"] for each in report["findings"] if each["severity"] != "note"],
        "unread": [next((t for t in case.get("unread", ()) if t in gap), gap) for gap in gaps],
        "planned": list(map(_limits, plan["characteristics"])),
        "not_planned": [each["text"] for each in plan["not_planned"] if each["text"]],
    }
    passages = read_document(path).passages
    for key, role in (("datums", "datum"), ("items", "item")):
        found[key] = [passage.text for passage in passages if passage.role == role]
    rows = {}
    for passage in passages:
        if passage.grid:
            rows.setdefault(passage.grid[:2], []).append(passage.text)
    found["rows"] = [" | ".join(row) for row in rows.values()]
    for key, role in (("notes", "text"), ("title_block", "margin")):
        found[key] = [p.text for p in passages if p.role == role and p.text in case.get(key, ())]
    return {key: sorted(values) for key, values in found.items()}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", CASES)
def test_a_drawn_case(name, form, tmp_path):
    case = CASES[name]
    understood = _understood(saved(case, form, tmp_path), case)
    wrong = {key: got for key, got in understood.items() if got != sorted(case.get(key, ()))}
    assert not wrong, f"{case['says']} Expected { ({key: case.get(key, []) for key in wrong}) }"
