"""Word's formulas (OMML) and MathML as runs of text."""

import re
from collections.abc import Callable, Iterable

from lxml import etree
from lxml.etree import _Element as Element

from normcheck.readers import bounds
from normcheck.readers.runs import Run, Script, figures_meet, join
from normcheck.readers.scripts import is_fit

OMML = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"

_SILENT = frozenset(("del", "moveFrom", "annotation", "annotation-xml", "mphantom"))
_LEAVES = frozenset(("t", "mi", "mn", "mo", "mtext", "ms"))
_SCRIPTS: dict[str, Script] = {"sub": "lowered", "sup": "raised", "lim": "lowered"}
_MATHML_SCRIPTS: dict[str, tuple[Script, ...]] = {
    "msub": ("lowered",),
    "msup": ("raised",),
    "msubsup": ("lowered", "raised"),
    "munderover": ("lowered", "raised"),
}
_FRACTIONS = frozenset(("f", "mfrac"))
_CONTROLS = re.compile("[\0-\x1f\ufffe\uffff]")
_SIGNS = "+-−–—"


def formula_runs(element: Element) -> list[Run]:
    name = _name(element)
    if name in _LEAVES:
        return [Run(element.text or "")]
    if name in _SILENT or name.endswith("Pr"):
        return []
    if name in _SCRIPTS:
        is_above = name == "lim" and _name(element.getparent()) == "limUpp"
        return [Run(join(_inside(element)), "raised" if is_above else _SCRIPTS[name])]
    return _CONSTRUCTS[name](element) if name in _CONSTRUCTS else _inside(element)


class MathBuilder:
    """Gathers MathML from the tags and text of an HTML page."""

    def __init__(self) -> None:
        self._open: list[Element] = []

    @property
    def is_open(self) -> bool:
        return bool(self._open)

    def start(self, tag: str) -> None:
        element = etree.Element(tag if re.fullmatch(r"[a-z][a-z-]*", tag) else "mrow")
        if self._open:
            self._open[-1].append(element)
        if len(self._open) < bounds.MAX_BLOCK_DEPTH:
            self._open.append(element)

    def add(self, text: str) -> None:
        self._open[-1].text = (self._open[-1].text or "") + _CONTROLS.sub("", text)

    def end(self, tag: str) -> list[Run]:
        """The formula, once its last tag is closed."""
        depths = [depth for depth, element in enumerate(self._open) if element.tag == tag]
        if not depths:
            return []
        closed = self._open[depths[-1]]
        del self._open[depths[-1] :]
        return [] if self._open else formula_runs(closed)


def fraction(numerator: str, denominator: str) -> list[Run]:
    """
    >>> join(fraction("a+b", "мм"))
    '(a+b)/мм'
    """
    parts = [numerator.strip(), denominator.strip()]
    if _are_stacked_deviations(parts):
        return stack(parts)
    return [Run("/".join(map(_bracketed, parts)))]


def stack(rows: list[str]) -> list[Run]:
    """Rows set one above another, which is how two deviations are often typed."""
    rows = [row.strip() for row in rows]
    if _are_stacked_deviations(rows):
        return [Run(rows[0], "raised"), Run(rows[1], "lowered")]
    return [Run("/".join(rows) if len(rows) == 2 and is_fit(*rows) else "; ".join(rows))]


def root(radicand: str, degree: str) -> list[Run]:
    sign = {"": "√", "2": "√", "3": "∛", "4": "∜"}.get(degree, f"[{degree}]√")
    return [Run(f"{sign}({radicand})")]


def adjoin(runs: list[Run], formula: list[Run]) -> None:
    """Add a formula to a line, with a space where two numbers would run into one, as in 1½."""
    if runs and formula and not formula[0].script and figures_meet(runs[-1].text, formula[0].text):
        runs.append(Run(" "))
    runs += formula


def _are_stacked_deviations(rows: list[str]) -> bool:
    return len(rows) == 2 and all(
        not row.strip("0,.") or (row[0] in _SIGNS and not row[1:].strip(" 0123456789,."))
        for row in rows
    )


def _bracketed(text: str) -> str:
    return f"({text})" if any(sign in text for sign in _SIGNS + "·∙⋅×*∗/ ") else text


def _name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _inside(elements: Iterable[Element]) -> list[Run]:
    runs: list[Run] = []
    previous = ""
    for child in elements:
        name, more = _name(child), formula_runs(child)
        if name in _FRACTIONS or previous in _FRACTIONS:
            adjoin(runs, more)
        else:
            runs += more
        previous = name if more else previous
    return runs


def _parts(element: Element) -> list[str]:
    return [join(formula_runs(child)) for child in element if not _name(child).endswith("Pr")]


def _setting(element: Element, name: str, default: str) -> str:
    found = element.find(f"{element.tag}Pr/{OMML}{name}")
    return default if found is None else str(found.get(f"{OMML}val", ""))


def _fraction(element: Element) -> list[Run]:
    numerator, denominator, *_ = [*_parts(element), "", ""]
    return fraction(numerator, denominator)


def _brackets(element: Element) -> list[Run]:
    runs = [Run(_setting(element, "begChr", "("))]
    for index, child in enumerate(element.iterfind(f"{OMML}e")):
        runs += [Run(_setting(element, "sepChr", "|") if index else ""), *_inside(child)]
    return [*runs, Run(_setting(element, "endChr", ")"))]


def _root(element: Element) -> list[Run]:
    parts = _parts(element)
    degree = ""
    if _name(element) == "mroot" and parts:
        degree = parts.pop()
    elif element.find(f"{OMML}deg") is not None:
        degree = parts.pop(0)
    return root("".join(parts), degree)


def _mathml_scripts(element: Element) -> list[Run]:
    scripts = zip(element[1:], _MATHML_SCRIPTS[_name(element)], strict=False)
    return _inside(element[:1]) + [Run(join(formula_runs(part)), side) for part, side in scripts]


def _rows(element: Element) -> list[Run]:
    return stack(_parts(element))


def _spaced(element: Element) -> list[Run]:
    return [Run(" ".join(_parts(element)))]


_CONSTRUCTS: dict[str, Callable[[Element], list[Run]]] = {
    **dict.fromkeys(_FRACTIONS, _fraction),
    "d": _brackets,
    "nary": lambda element: [Run(_setting(element, "chr", "∫")), *_inside(element)],
    "mspace": lambda _: [Run(" ")],
    **dict.fromkeys(("rad", "msqrt", "mroot"), _root),
    **dict.fromkeys(("eqArr", "m", "mtable"), _rows),
    **dict.fromkeys(("mr", "mtr", "func", "oMathPara"), _spaced),
    **dict.fromkeys(_MATHML_SCRIPTS, _mathml_scripts),
}
