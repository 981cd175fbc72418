"""What one paragraph of a Word file shows."""

from copy import deepcopy
from dataclasses import replace

from lxml.etree import _Element as Element

from normcheck.core.document import Place
from normcheck.readers.docx.fields import OpenFields, character_of
from normcheck.readers.docx.styles import DocxStyles, W
from normcheck.readers.flow import UnreadPlaces
from normcheck.readers.formulas import OMML, adjoin, formula_runs
from normcheck.readers.looks import Look
from normcheck.readers.package import attribute, within
from normcheck.readers.runs import Run
from normcheck.readers.symbol_font import as_drawn

DELETED = frozenset((f"{W}del", f"{W}moveFrom"))
TEXT_BOX = f"{W}txbxContent"

_RUN, _TEXT, _RUN_FORMAT, _PARAGRAPH_FORMAT = f"{W}r", f"{W}t", f"{W}rPr", f"{W}pPr"
_FIELD_CODE, _FIELD_MARK = f"{W}instrText", f"{W}fldChar"
_FORMULAS = frozenset((f"{OMML}oMath", f"{OMML}oMathPara"))
_CHARACTERS = {
    f"{W}tab": "\t",
    f"{W}ptab": "\t",
    f"{W}br": "\n",
    f"{W}cr": "\n",
    f"{W}noBreakHyphen": "-",
}
_CHANGING_TEXT = [W + name for name in ("strike", "dstrike", "vanish", "caps", "rStyle")]
_PICTURES = ("{*}blip", "{*}imagedata", "{*}chart", "{*}relIds", "{*}contentPart")


class DocxLine:
    """`formula_runs` counts the runs that formulas gave."""

    def __init__(self, place: Place, look: Look, styles: DocxStyles, unread: UnreadPlaces) -> None:
        self.runs: list[Run] = []
        self.formula_runs = 0
        self.text_boxes: list[Element] = []
        self._place = place
        self._look = look
        self._styles = styles
        self._unread = unread
        self._fields = OpenFields(self.runs)

    def read(self, paragraph: Element) -> None:
        self._gather(paragraph)
        if self._fields.lack_a_result:
            self._unread.fields.append(self._place)

    def _gather(self, parent: Element) -> None:
        for child in parent:
            tag = child.tag
            if tag == _RUN:
                self._run(child)
            elif tag in _FORMULAS:
                self._formula(child)
            elif tag == f"{W}fldSimple":
                self._simple_field(child)
            elif tag != _PARAGRAPH_FORMAT and tag not in DELETED:
                self._gather(child)

    def _formula(self, formula: Element) -> None:
        if self._look.is_cancelled or next(formula.iter(*_CHANGING_TEXT), None) is not None:
            formula = self._as_shown(formula)
        before = len(self.runs)
        adjoin(self._fields.target, formula_runs(formula))
        self.formula_runs += len(self.runs) - before

    def _as_shown(self, formula: Element) -> Element:
        shown = deepcopy(formula)
        for run in shown.iter(f"{OMML}r"):
            properties = run.find(_RUN_FORMAT)
            look = self._look if properties is None else self._styles.look(self._look, properties)
            for text in run.iterchildren(f"{OMML}t"):
                letters = look._replace(font=None).run(text.text or "").text
                text.text = "" if look.is_cancelled else letters
        return shown

    def _simple_field(self, element: Element) -> None:
        properties = element.find(f"{_RUN}/{_RUN_FORMAT}")
        look = self._look if properties is None else self._styles.look(self._look, properties)
        self._fields.begin()
        self._fields.target.append(look._replace(font=None).run(element.get(f"{W}instr", "")))
        if len(element):
            self._fields.separate()
            self._gather(element)
        self._fields.end(not look.is_cancelled)

    def _run(self, run: Element) -> None:
        look = self._look
        for child in run:
            tag = child.tag
            if tag == _RUN_FORMAT:
                look = self._styles.look(look, child)
            elif tag == _FIELD_MARK:
                self._field_mark(child, look)
            elif not look.is_cancelled:
                self._piece(child, look)

    def _piece(self, piece: Element, look: Look) -> None:
        tag, target = piece.tag, self._fields.target
        if self._fields.rise_pt:
            look = look._replace(rise_pt=look.rise_pt + self._fields.rise_pt)
        if tag == _TEXT or (tag == _FIELD_CODE and self._fields.in_code):
            target.append(look.run(piece.text or ""))
        elif tag in _CHARACTERS:
            sign = _CHARACTERS[tag]
            target.append(Run(sign) if sign.isspace() else look._replace(font=None).run(sign))
        elif tag == f"{W}sym" or str(tag).endswith("}symEx"):
            target.append(replace(look.run(""), text=symbol_of(piece)))
        elif tag == f"{W}ruby":
            self._ruby(piece)
        elif len(piece) or tag == f"{W}contentPart":
            self._drawing(piece)

    def _field_mark(self, mark: Element, look: Look) -> None:
        kind = mark.get(f"{W}fldCharType")
        if kind == "begin":
            self._fields.begin(mark.find(f"{W}ffData"))
        elif kind == "separate":
            self._fields.separate()
        else:
            self._fields.end(not look.is_cancelled)

    def _ruby(self, ruby: Element) -> None:
        """A phonetic guide, which stands above its text."""
        for base in ruby.iterchildren(f"{W}rubyBase"):
            self._gather(base)
        start = len(self._fields.target)
        for guide in ruby.iterchildren(f"{W}rt"):
            self._gather(guide)
        for run in self._fields.target[start:]:
            run.script = "raised"

    def _drawing(self, element: Element) -> None:
        self.text_boxes += within(element, TEXT_BOX)
        for word_art in element.iterfind(".//{*}textpath[@string]"):
            self.runs.append(Run(f" {word_art.get('string')} "))
        if element.tag == f"{W}object":
            self._unread.objects.append(self._place)
            self._fields.target.append(Run(" "))
        elif next(element.iter(*_PICTURES), None) is not None:
            self._unread.pictures.append(self._place)


def symbol_of(element: Element) -> str:
    """The character of a `w:sym`."""
    try:
        code = int(attribute(element, "char") or "", 16)
    except ValueError:
        return "?"
    return as_drawn(character_of(code), attribute(element, "font"))
