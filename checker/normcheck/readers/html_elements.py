"""The elements of a page that are open, and the look that they give its text."""

import re
from collections import Counter
from collections.abc import Mapping

from normcheck.readers import bounds, css
from normcheck.readers.looks import Look

CELLS = ("td", "th")
BLOCKS = frozenset(
    re.findall(
        r"\w+",
        "address article aside blockquote body caption center dd details div dl dt fieldset "
        "figcaption figure footer form header hr li main nav ol option p pre section summary "
        "table td th title tr ul h1 h2 h3 h4 h5 h6",
    )
)
_EMPTY = frozenset(re.findall(r"\w+", "area base br col embed hr img input link meta source wbr"))
_UNSEEN = (("display", "none"),)
_IMPLIED: dict[str, css.Declarations] = {
    **dict.fromkeys(("script", "style", "template", "title", "xml"), _UNSEEN),
    **dict.fromkeys(("del", "s", "strike"), (("text-decoration", "line-through"),)),
    **dict.fromkeys(("b", "strong", "th"), (("font-weight", "bold"),)),
    "sup": (("vertical-align", "super"),),
    "sub": (("vertical-align", "sub"),),
    "small": (("font-size", "smaller"),),
}
# End tags that may be left out: the elements that a start tag ends, and those that shield them.
_ENDED_BY = {
    "li": (("li",), ("ol", "ul", "table")),
    **dict.fromkeys(("dd", "dt"), (("dd", "dt"), ("dl", "table"))),
    **dict.fromkeys(CELLS, (CELLS, ("table",))),
    "tr": (("tr",), ("table",)),
    "option": (("option",), ()),
}
_TABLE_PARTS = ("table", "tr", *CELLS)
# As in a browser, these stay in force when the paragraph around them ends first.
_LASTING = frozenset(("b", "strong", "font", "s", "strike", "small"))
_MOST_REOPENED = 8
_DEEPEST = 4 * bounds.XML_DEPTH.most


class OpenElements:
    def __init__(self, look: Look) -> None:
        self.sheet = css.StyleSheet()
        self.look = look
        self.counts: Counter[str] = Counter()
        self._tags: list[css.Tag] = []
        self._looks_outside: list[Look] = []

    def open(self, name: str, attributes: Mapping[str, str]) -> Look:
        """Returns the element's look; one that has no content is closed at once."""
        if name in _ENDED_BY:
            self._close(*_ENDED_BY[name])
        if name in BLOCKS and self.counts.get("p"):
            self._close(("p",), CELLS)
        self._push(_tag(name, attributes))
        look = self.look
        if name in _EMPTY or len(self._tags) > _DEEPEST:
            self._cut(len(self._tags) - 1)
        return look

    def close(self, name: str) -> None:
        if self._tags and self._tags[-1].name == name:
            self._cut(len(self._tags) - 1)
        else:
            self._close((name,), ("table",))

    def _close(self, names: tuple[str, ...], shields: tuple[str, ...]) -> None:
        if not any(map(self.counts.get, names)):
            return
        for depth in reversed(range(len(self._tags))):
            name = self._tags[depth].name
            if name in names:
                inside = self._cut(depth)[1:]
                for tag in [t for t in inside if _outlasts(t.name, name)][-_MOST_REOPENED:]:
                    self._push(tag)
            if name in names or name in shields:
                return

    def _push(self, tag: css.Tag) -> None:
        self._tags.append(tag)
        self._looks_outside.append(self.look)
        self.counts[tag.name] += 1
        look = css.styled(self.look, self.sheet.declarations(self._tags))
        starts_a_line = (look.script or look.rise_pt) and tag.name in BLOCKS
        self.look = look._replace(script="", rise_pt=0) if starts_a_line else look

    def _cut(self, depth: int) -> list[css.Tag]:
        closed, self.look = self._tags[depth:], self._looks_outside[depth]
        del self._tags[depth:], self._looks_outside[depth:]
        for tag in closed:
            self.counts[tag.name] -= 1
        return closed


def _outlasts(inner: str, outer: str) -> bool:
    if inner in _LASTING:
        return outer not in _TABLE_PARTS
    return inner in BLOCKS and outer not in BLOCKS


def _tag(name: str, attributes: Mapping[str, str]) -> css.Tag:
    implied = _IMPLIED.get(name, ())
    if name == "font" and "face" in attributes:
        implied = (("font-family", attributes["face"]),)
    if "hidden" in attributes:
        implied = _UNSEEN
    classes = (f".{each}" for each in attributes.get("class", "").lower().split())
    marks = frozenset((name, *classes, "#" + attributes.get("id", "").lower()))
    return css.Tag(name, marks, attributes.get("style", ""), implied)
