"""One designation."""

from typing import cast

from normcheck.checking.checker import Checker
from normcheck.checking.explaining import Explanation, explain
from normcheck.core.phrases import Language, Phrase
from normcheck.designations.families import kind_name
from normcheck.designations.parsing import Broken, read
from normcheck.designations.size import Fit, Size
from normcheck.designations.values import FIT_TYPE_NAMES, Designation, Detail
from normcheck.diagrams.zones import zone_diagram
from normcheck.reports.blocks import LookupLink, Rows
from normcheck.reports.explanation import SIZE_COLUMNS, size_row
from normcheck.server.page.parts import Doubted, Part, Parts

_LIMITS = Phrase("Limits", "Предельные отклонения и размеры")
_ZONES = Phrase("Tolerance zones", "Поля допусков")
_MEANING = Phrase("What it says", "Расшифровка")
_SIZE_SIGNS = {
    "Ø": Phrase("diameter", "диаметр"),
    "×": Phrase("times", "знак умножения"),
    "±": Phrase("plus or minus", "плюс-минус"),
}
_FRAME_SIGNS = {
    "Ⓜ": Phrase("maximum material", "зависимый допуск"),
    "|": Phrase("between the cells of a frame", "между частями рамки"),
}


def lookup_answer(text: str, checker: Checker) -> Part:
    explanation, parts = explain(text, checker), Parts(checker.language)
    value = explanation.value
    if value is None:
        return parts.answer([_unreadable(text, checker, parts)])
    limits = Rows(SIZE_COLUMNS, list(map(size_row, explanation.sizes)), left=2)
    details = explanation.details
    rows = [(detail.label, _detail(detail, checker.language)) for detail in details]
    meaning = parts.card(_MEANING, Rows(None, rows, left=2))
    figures = [
        parts.card(_LIMITS, limits, _fits(explanation, parts)),
        parts.card(_ZONES, parts.picture(zone_diagram(value, checker.language))),
    ]
    verdicts = parts.verdicts(explanation.findings, explanation.unchecked)
    sources = parts.sources([*value.sources, *(d.source for d in details if d.source)], checker.kb)
    main, side = (
        ([verdicts, *figures], [meaning, sources])
        if any(figures)
        else ([verdicts, meaning], [sources])
    )
    shown = parts.answer(main, side, title=value.shown, about=[kind_name(value.kind)])
    return shown | _limited(value, text)


def signs(checker: Checker) -> list[tuple[str, str]]:
    """What a keyboard lacks, each with its name."""
    rows = checker.kb.table("geometry/characteristics").rows
    symbols = {row["symbol"]: Phrase(row["en"], row["ru"]) for row in reversed(rows)}
    named = (*_SIZE_SIGNS.items(), *reversed(symbols.items()), *_FRAME_SIGNS.items())
    return [
        (sign, name.render(checker.language)) for sign, name in (dict(named) | _SIZE_SIGNS).items()
    ]


def _detail(detail: Detail, language: Language) -> object:
    text, source = detail.text(language), detail.source
    return Doubted(text) if source and source.trust == "unverified" else text


def _fits(explanation: Explanation, parts: Parts) -> Part | None:
    items = [
        {
            "name": None if fit.name == "fit" else fit.name,
            "kind": parts.cell(FIT_TYPE_NAMES[fit.type]),
            "range": parts.cell(fit.extent),
        }
        for fit in explanation.fits
    ]
    return {"type": "fits", "items": items} if items else None


def _limited(value: Designation, written: str) -> Part:
    """A size or a fit with a tolerance, from which the script offers a next step."""
    if not isinstance(value, (Size, Fit)) or not all(size.tolerance_um for size in value.sizes):
        return {}
    if isinstance(value, Size) and not value.tolerance_class:
        return {"inFigures": written}
    return {"withClass": value.canonical}


def _unreadable(written: str, checker: Checker, parts: Parts) -> Part | None:
    """Shown calmly: most such texts are only half typed."""
    broken = cast(Broken, read(written, checker.kb, alone=True))
    text, nearest = broken.text, broken.nearest
    pointer: Part = {
        "type": "unreadable",
        "excerpt": [text[: broken.offset], text[broken.offset :] or " ", ""],
        "message": parts.cell(broken.problem),
        "nearest": nearest and parts.cell(LookupLink(broken.remedy, nearest)),
    }
    return parts.card(None, pointer)
