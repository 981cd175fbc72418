"""Word's fields. Most show a stored result; a few show what their code says."""

import re
from dataclasses import dataclass, field, replace

from lxml.etree import _Element as Element

from normcheck.readers.counters import whole_number
from normcheck.readers.docx.equations import equation_runs
from normcheck.readers.docx.styles import VALUE, W, is_on, value_of
from normcheck.readers.formulas import adjoin
from normcheck.readers.runs import Run
from normcheck.readers.symbol_font import as_drawn

KEPT_PREFIX = "KEPT"  # put before a field's name, it hides the field from LibreOffice
_NAME = re.compile(rf"\s*(?:{KEPT_PREFIX})?([a-z]*)", re.IGNORECASE)
_SYMBOL = re.compile(r"\s*SYMBOL\s+(0x[\da-f]{1,4}|\d{1,5})", re.IGNORECASE)
_SYMBOL_FONT = re.compile(r'\\f\s*(?:"([^"]*)"|(\w+))', re.IGNORECASE)
_MOVE = re.compile(r"\\([ud])\s*(\d{1,3})")
_RISE = {"u": 1, "d": -1}
_BUTTON = re.compile(r"\s*\w+\s+\S+\s?")
# Index entries, settings, page numbers and the remains of old formulas say nothing to check.
_SAYS_NOTHING = re.compile(
    r"\s*(?:$|(?:TC|XE|TA|RD|SET|ASK|PRIVATE|ADDIN|ADVANCE|PAGE|NUMPAGES|PAGEREF|TOC|SHAPE)\b"
    r"|QUOTE\b|SEQ\b.*\\h)",
    re.IGNORECASE,
)
_SURROGATES = range(0xD800, 0xE000)


@dataclass(slots=True)
class _Field:
    """`result_start` is where its stored result starts among the runs around it."""

    form: Element | None
    code: list[Run] = field(default_factory=list)
    result_start: int | None = None

    @property
    def text(self) -> str:
        return "".join([run.text for run in self.code])

    @property
    def name(self) -> str:
        match = _NAME.match(self.text)
        return match[1].upper() if match else ""


class OpenFields:
    """The open fields of one paragraph. `target` is where its next run belongs, and `rise_pt` how
    far ADVANCE fields have moved the line."""

    def __init__(self, shown: list[Run]) -> None:
        self.target = self._shown = shown
        self.lack_a_result = False
        self.rise_pt = 0
        self._open: list[_Field] = []

    @property
    def in_code(self) -> bool:
        return self.target is not self._shown

    def begin(self, form: Element | None = None) -> None:
        self._open.append(_Field(form))
        self._retarget()

    def separate(self) -> None:
        if self._open:
            self._open[-1].result_start = 0
            self._retarget()
            self._open[-1].result_start = len(self.target)

    def end(self, is_shown: bool = True) -> None:
        if not self._open:
            return
        ended = self._open.pop()
        self._retarget()
        start = len(self.target) if ended.result_start is None else ended.result_start
        if not is_shown or (self.target[start:] and ended.name != "EQ"):
            return
        if ended.name == "ADVANCE":
            self.rise_pt += sum(
                _RISE[way] * int(pt) for way, pt in _MOVE.findall(ended.text.lower())
            )
        runs = _drawn_from_code(ended)
        if runs is not None:
            del self.target[start:]
            adjoin(self.target, runs)
        elif ended.result_start is None and not _SAYS_NOTHING.match(ended.text):
            self.lack_a_result = True

    def _retarget(self) -> None:
        codes = (each.code for each in reversed(self._open) if each.result_start is None)
        self.target = next(codes, self._shown)


def _drawn_from_code(ended: _Field) -> list[Run] | None:
    text, name = ended.text, ended.name
    if name == "EQ":
        return equation_runs(_from(ended.code, text.upper().index(name) + len(name)))
    if name in ("MACROBUTTON", "GOTOBUTTON") and (button := _BUTTON.match(text)):
        return _from(ended.code, button.end())
    if symbol := _SYMBOL.match(text):
        code = int(symbol[1], 16 if "x" in symbol[1].lower() else 10)
        font = _SYMBOL_FONT.search(text)
        sign = as_drawn(character_of(code), font and (font[1] or font[2]))
        return [replace(ended.code[-1], text=sign)]
    return None if ended.form is None else _choice(ended.form)


def character_of(code: int) -> str:
    return "?" if code in _SURROGATES or not 0 < code <= 0x10FFFF else chr(code)


def _choice(form: Element) -> list[Run] | None:
    """What a form's drop-down list or tick box shows."""
    if (box := form.find(f"{W}checkBox")) is not None:
        states = [*box.iterchildren(f"{W}checked"), *box.iterchildren(f"{W}default")]
        return [Run("☒" if states and is_on(states[0]) else "☐")]
    if (choices := form.find(f"{W}ddList")) is None:
        return None
    chosen = whole_number(value_of(choices, "result") or value_of(choices, "default"), 0)
    entries = choices.findall(f"{W}listEntry")
    return [Run(entry.get(VALUE, "")) for entry in entries[chosen : chosen + 1]]


def _from(runs: list[Run], offset: int) -> list[Run]:
    rest = []
    for run in runs:
        if offset < len(run.text):
            rest.append(replace(run, text=run.text[max(offset, 0) :]))
        offset -= len(run.text)
    return rest
