"""CSS, as far as it changes what a text shows."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from normcheck.readers.looks import BOLD_WEIGHTS, Look, points
from normcheck.readers.runs import Script

Declarations = tuple[tuple[str, str], ...]

_IMPORTANT = "!"  # opens the name of a declaration that outranks the others
_SIMPLE_SELECTOR = re.compile(r"(?:\*|[\w-]*+)(?:[.#][\w-]++)*+")
_MARK = re.compile(r"[.#]?[\w-]+")
_MOST_STEPS = 8
_SCREEN = re.compile(r"(?:only )?(?:screen|all)\s*(?:,|$)|.*,\s*screen\s*$")
_SCRIPTS: dict[str, Script] = {"super": "raised", "sub": "lowered"}
_SMALLER = {"smaller": "83%", "small": "10pt", "x-small": "7.5pt", "xx-small": "7pt"}
_FONT = re.compile(r"(.*?)([\d.]+(?:[a-z]+|%))(?:/\S+)?\s+(.+)")


class Tag(NamedTuple):
    """`marks` are its name, `.class` and `#id`, as a selector spells them."""

    name: str
    marks: frozenset[str]
    style: str
    implied: Declarations


class _Rule(NamedTuple):
    """`steps` go from the element to its ancestors; one that ends in `>` is a parent."""

    rank: tuple[int, ...]
    steps: tuple[frozenset[str], ...]
    declarations: Declarations


class StyleSheet:
    """Rules whose selectors are of names, classes and ids, nested or not."""

    def __init__(self) -> None:
        self._rules: defaultdict[str, list[_Rule]] = defaultdict(list)
        self._count = 0

    def add(self, source: str) -> None:
        for selectors, declarations in _rules(source):
            for selector in selectors.lower().split(","):
                self._add_rule(selector, declarations)

    def declarations(self, path: Sequence[Tag]) -> Declarations:
        """Those in force on the last of the open elements."""
        tag = path[-1]
        candidates = (rule for mark in (*tag.marks, "") for rule in self._rules.get(mark, ()))
        found = dict(tag.implied)
        for rule in sorted(rule for rule in candidates if _matches(rule.steps, path)):
            found.update(rule.declarations)
        found.update(declared(tag.style) if tag.style else ())
        found |= {name[1:]: value for name, value in found.items() if name[0] == _IMPORTANT}
        return tuple(found.items())

    def _add_rule(self, selector: str, declarations: Declarations) -> None:
        steps = re.sub(r"\s*>\s*", "> ", selector).split()[::-1]
        simple = (_SIMPLE_SELECTOR.fullmatch(step.removesuffix(">")) for step in steps)
        if not 0 < len(steps) <= _MOST_STEPS or not all(simple):
            return
        marks = [frozenset(_MARK.findall(step)) | ({">"} & {step[-1]}) for step in steps]
        self._count += 1
        rank = (selector.count("#"), selector.count("."), len(_MARK.findall(selector)), self._count)
        self._rules[min(marks[0], default="")].append(_Rule(rank, tuple(marks), declarations))


def _matches(steps: Sequence[frozenset[str]], path: Sequence[Tag]) -> bool:
    ancestors = reversed(path)
    if not steps[0] <= next(ancestors).marks:
        return False
    for step in steps[1:]:
        if ">" in step:
            parent = next(ancestors, None)
            if parent is None or not step - {">"} <= parent.marks:
                return False
        elif not any(step <= ancestor.marks for ancestor in ancestors):
            return False
    return True


def _rules(source: str) -> Iterator[tuple[str, Declarations]]:
    import tinycss2

    for outer in tinycss2.parse_stylesheet(source, skip_comments=True, skip_whitespace=True):
        rules = [outer]
        if outer.type == "at-rule" and outer.lower_at_keyword == "media":
            on_screen = _SCREEN.match(tinycss2.serialize(outer.prelude).strip().lower())
            rules = tinycss2.parse_rule_list(outer.content or []) if on_screen else []
        for rule in rules:
            if rule.type == "qualified-rule":
                yield tinycss2.serialize(rule.prelude), declared(tinycss2.serialize(rule.content))


@lru_cache(maxsize=1024)
def declared(source: str) -> Declarations:
    """
    >>> declared("Font-Family: 'Symbol'; /* up */ top: -4pt")
    (('font-family', '"symbol"'), ('top', '-4pt'))
    """
    import tinycss2

    parsed = tinycss2.parse_blocks_contents(source, skip_comments=True)
    return tuple(
        (_IMPORTANT * d.important + d.lower_name, tinycss2.serialize(d.value).strip().lower())
        for d in parsed
        if d.type == "declaration"
    )


@lru_cache(maxsize=1024)
def styled(look: Look, pairs: Declarations) -> Look:
    """The look of an element with these declarations, inside one with that look."""
    declarations = dict(pairs)
    get = {**_font_shorthand(declarations.get("font", "")), **declarations}.get
    changes: dict[str, Any] = {}
    if weight := get("font-weight"):
        changes["bold"] = weight in BOLD_WEIGHTS
    if family := get("font-family"):
        changes["font"] = family.partition(",")[0].strip("\"' ")
    if transform := get("text-transform"):
        changes["capitals"] = transform == "uppercase"
    if variant := get("font-variant-caps") or get("font-variant"):
        changes["small_capitals"] = "small-caps" in variant
    size = points(_SMALLER.get(get("font-size", ""), get("font-size")), look.size_pt)
    changes["size_pt"] = size = look.size_pt if size is None else size
    alignment = get("vertical-align", "")
    shift = points(alignment, size) or 0
    if get("position") == "relative":
        shift += -(points(get("top"), size) or 0) or points(get("bottom"), size) or 0
    decoration = get("text-decoration-line") or get("text-decoration", "")
    return look._replace(
        script=_SCRIPTS.get(alignment, look.script),
        rise_pt=look.rise_pt + shift,
        hidden=look.hidden or get("display") == "none" or get("visibility") == "hidden",
        struck=look.struck or "line-through" in decoration,
        **changes,
    )


def _font_shorthand(value: str) -> dict[str, str]:
    parts = _FONT.fullmatch(value[:200])
    if not parts:
        return {}
    weight = next((word for word in parts[1].split() if word in BOLD_WEIGHTS), "normal")
    return {
        "font-weight": weight,
        "font-variant": parts[1] or "normal",
        "font-size": parts[2],
        "font-family": parts[3],
    }
