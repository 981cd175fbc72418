"""LaTeX's commands within a paragraph as runs of text."""

from dataclasses import replace
from functools import cache

from pylatexenc.latex2text import LatexNodes2Text

from normcheck.readers import bounds
from normcheck.readers.formulas import fraction, stack
from normcheck.readers.latex.tokens import LatexSource, Stream, Token
from normcheck.readers.looks import USUAL_SIZE_PT, Look, points
from normcheck.readers.runs import Run, Script, join

_LIGATURES = {"--": "–", "---": "—", "<<": "«", ">>": "»", "``": "“", "''": "”"}
_SIGNS = {"~": " ", "&": " ", "$": "", "$$": ""}
_SYMBOLS = {
    **dict.fromkeys(("varnothing", "diameter", "oslash", "emptyset", "O"), "Ø"),
    **dict.fromkeys(("degree", "textdegree"), "°"),
    **dict.fromkeys(("celsius", "textcelsius"), "°C"),
    **dict.fromkeys(("", ",", ";", ":", "\\", "quad", "qquad", "newline", "hfill", "xspace"), " "),
    **dict.fromkeys(("!", "-", "/", "(", ")", "left", "right", "today", "maketitle"), ""),
    "No": "№",
    "textnumero": "№",
    "dotfill": "…",
    "sqrt": "√",
    "over": "/",
    "atop": " ",
    # The names that siunitx gives to prefixes and units.
    "nano": "n",
    "micro": "µ",
    "milli": "m",
    "centi": "c",
    "kilo": "k",
    "mega": "M",
    "giga": "G",
    "metre": "m",
    "meter": "m",
    "gram": "g",
    "kilogram": "kg",
    "second": "s",
    "minute": "min",
    "hour": "h",
    "newton": "N",
    "pascal": "Pa",
    "watt": "W",
    "volt": "V",
    "ampere": "A",
    "hertz": "Hz",
    "kelvin": "K",
    "joule": "J",
    "ohm": "Ω",
    "per": "/",
    "squared": "²",
    "cubed": "³",
    "degreeCelsius": "°C",
    **dict.fromkeys(("%", "percent"), "%"),
}
_SCRIPTS: dict[str, Script] = {
    "^": "raised",
    "_": "lowered",
    "textsuperscript": "raised",
    "textsubscript": "lowered",
}
_FRACTIONS = ("frac", "dfrac", "tfrac", "sfrac", "nicefrac", "cfrac")
_CAPITALS = ("textsc", "uppercase", "MakeUppercase", "MakeTextUppercase")
# How many leading arguments of a command are not text.
_SETTINGS = {
    **dict.fromkeys(("label", "ref", "eqref", "pageref", "cref", "autoref", "cite", "index"), 1),
    **dict.fromkeys(("hspace", "vspace", "color", "textcolor", "href", "parbox"), 1),
    **dict.fromkeys(("sout", "xout", "st", "cancel", "bcancel", "xcancel", "deleted"), 1),
    **dict.fromkeys(("pagestyle", "thispagestyle", "bibitem", "bibliography", "cline"), 1),
    **dict.fromkeys(("bibliographystyle", "selectlanguage", "rotatebox", "scalebox"), 1),
    **dict.fromkeys(("phantom", "rowcolor", "cellcolor", "lstinputlisting", "lstinline"), 1),
    **dict.fromkeys(("setlength", "addtocounter", "fontsize", "rule"), 2),
    **dict.fromkeys(("multirow", "resizebox"), 2),
    **dict.fromkeys(("addcontentsline", "newenvironment", "renewenvironment"), 3),
}
_TO_TEXT = LatexNodes2Text()


class Inline:
    """Gathers runs from the tokens that it is given."""

    def __init__(self, stream: Stream, depth: int = 0) -> None:
        self.runs: list[Run] = []
        self._stream = stream
        self._depth = depth
        self._looks = [Look()]

    @property
    def groups(self) -> int:
        return len(self._looks) - 1

    def add(self, token: Token) -> None:
        if token.kind == "text":
            self._write(_LIGATURES.get(token.text, token.text), token)
        elif token.kind in ("space", "break"):
            if self.runs and not self.runs[-1].text.endswith(" "):
                self._write(" ", token)
        elif token.kind == "sign":
            self._sign(token)
        elif token.kind == "command":
            self._command(token.text[1:].rstrip("*"), token)

    def runs_of(self, tokens: list[Token]) -> list[Run]:
        bounds.BRACE_DEPTH.check(self._depth + 1, self._stream.source.path)
        return runs_of(self._stream.source, tokens, self._depth + 1)

    def _write(self, text: str, token: Token, script: Script = "") -> None:
        if text:
            self.runs.append(self._looks[-1]._replace(script=script).run(text, token.place))

    def _argument(self) -> str:
        return join(self.runs_of(self._stream.argument()))

    def _sign(self, token: Token) -> None:
        if token.text == "{":
            self._looks.append(self._looks[-1])
        elif token.text == "}":
            if len(self._looks) > 1:
                self._looks.pop()
            if self._stream.next_is("{"):  # two arguments, as in \SI{25}{mm}
                self._write(" ", token)
        elif token.text in _SCRIPTS:
            self._write(self._argument(), token, _SCRIPTS[token.text])
        else:
            self._write(_SIGNS.get(token.text, token.text), token)

    def _command(self, name: str, token: Token) -> None:
        if name in _SCRIPTS and len(name) > 1:
            self._write(self._argument(), token, _SCRIPTS[name])
        elif name in _FRACTIONS:
            self._write_formula(fraction(self._argument(), self._argument()), token)
        elif name in ("substack", "shortstack"):
            self._write_formula(stack(self._rows()), token)
        elif name in ("textbf", "mathbf"):
            self.runs += [replace(run, bold=True) for run in self.runs_of(self._stream.argument())]
        elif name in _CAPITALS:
            runs = self.runs_of(self._stream.argument())
            self.runs += [replace(run, text=Look(capitals=True).run(run.text).text) for run in runs]
        elif name in ("bf", "bfseries"):
            self._looks[-1] = self._looks[-1]._replace(bold=True)
        elif name in ("sc", "scshape"):
            self._looks[-1] = self._looks[-1]._replace(small_capitals=True)
        elif name == "raisebox":
            self._raised_box()
        elif name in _SETTINGS:
            self._stream.option()
            for _ in range(_SETTINGS[name]):
                self._stream.argument()
        else:
            self._write(_symbol(name), token)

    def _raised_box(self) -> None:
        rise = points(self._stream.word().replace(",", "."), USUAL_SIZE_PT) or 0.0
        self._stream.option()
        self._stream.option()
        self.runs += [replace(run, rise_pt=rise) for run in self.runs_of(self._stream.argument())]

    def _write_formula(self, runs: list[Run], token: Token) -> None:
        if self.runs and self.runs[-1].text[-1].isdigit() and runs[0].text[:1].isdigit():
            self._write("" if runs[0].script else " ", token)
        for run in runs:
            self._write(run.text, token, run.script)

    def _rows(self) -> list[str]:
        rows: list[list[Token]] = [[]]
        for token in self._stream.argument():
            if token.text == "\\\\":
                rows.append([])
            else:
                rows[-1].append(token)
        return [join(self.runs_of(row)) for row in rows]


def runs_of(source: LatexSource, tokens: list[Token], depth: int = 0) -> list[Run]:
    stream = Stream(source, tokens)
    inline = Inline(stream, depth)
    for token in stream:
        inline.add(token)
    return inline.runs


@cache
def _symbol(name: str) -> str:
    """A command's character; nothing for one that only formats, or that is unknown."""
    if name in _SYMBOLS:
        return _SYMBOLS[name]
    known = _TO_TEXT.latex_context.get_macro_spec(name)
    text = getattr(known, "simplify_repl", None)
    return text if isinstance(text, str) and "%" not in text else ""
