"""LaTeX source as a stream of tokens, with the file's own macros expanded."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from normcheck.core.document import Place
from normcheck.core.errors import UnreadableFileError
from normcheck.core.phrases import Phrase
from normcheck.readers import bounds

_TOKEN = re.compile(
    r"""(?P<code>\\begin\{(?P<listing>verbatim\*?|Verbatim|lstlisting|minted)\}
            (?s:.*?)(?:\\end\{(?P=listing)\}|\Z))
    | (?P<picture>\\begin\{(?P<drawing>tikzpicture|circuitikz|picture|pspicture)\}
            (?s:.*?)(?:\\end\{(?P=drawing)\}|\Z))
    | (?P<dropped>\\begin\{comment\}(?s:.*?)(?:\\end\{comment\}|\Z)
        | (?<![a-zA-Z])\\iffalse(?![a-zA-Z])(?s:.*?)(?:\\(?:fi|else)(?![a-zA-Z])|\Z)
        | %.*+(?:\n[ \t]*+(?!\n))?
        | \\(?:verb\*?(?![a-zA-Z])|lstinline)(?P<fence>[^\s{\[]).{0,999}?(?P=fence)
        | \\url\{[^{}]*+\})
    | (?P<command>\\[^\W\d_]++\*?[ \t]*+ | \\(?s:.))
    | (?P<break>\n[ \t]*+\n\s*+)
    | (?P<space>[ \t]*+\n(?![ \t]*+\n)[ \t]*+ | [ \t]++)
    | (?P<sign>\$\$|\#\d|[{}\[\]$&^_~])
    | (?P<text>---?|<<|>>|``|''|(?:[^\\%{}\[\]$&^_~\#\s<>`'-]++|\ (?=\w))++|.)""",
    re.VERBOSE,
)
_EXPANSION_PER_TOKEN = 20
_LEAST_EXPANSION = 50_000
_ENDLESS = Phrase("the macro {name} expands without end", "макрос {name} раскрывается без конца")


class Token(NamedTuple):
    """`kind` is a group name of the pattern above. A command's text has no trailing space."""

    kind: str
    text: str
    place: Place


class Macro(NamedTuple):
    arguments: int
    default: list[Token] | None
    body: list[Token]


class LatexSource:
    """What the streams of one file share."""

    def __init__(self, text: str, path: Path) -> None:
        self.path = path
        self.tokens = list(_tokens(text))
        self.macros: dict[str, Macro] = {}
        self.expansion_left = _LEAST_EXPANSION + _EXPANSION_PER_TOKEN * len(self.tokens)


class Stream:
    def __init__(self, source: LatexSource, tokens: list[Token]) -> None:
        self.source = source
        self._ahead = tokens[::-1]

    def __iter__(self) -> Iterator[Token]:
        while self._ahead:
            token = self._ahead.pop()
            if token.kind == "command" and token.text in self.source.macros:
                self._expand(token)
            else:
                yield token

    def next_is(self, sign: str) -> bool:
        return bool(self._ahead) and self._ahead[-1][:2] == ("sign", sign)

    def push(self, tokens: list[Token]) -> None:
        self._ahead += reversed(tokens)

    def option(self) -> list[Token] | None:
        """The argument in square brackets, if one follows."""
        if not self.next_is("["):
            return None
        opening = self._ahead.pop()
        tokens: list[Token] = []
        while self._ahead and self._ahead[-1].kind != "break" and len(tokens) < 200:
            if self.next_is("]"):
                self._ahead.pop()
                return tokens
            tokens.append(self._ahead.pop())
        self.push([opening, *tokens])
        return None

    def argument(self) -> list[Token]:
        """A group in braces, or else one command or character."""
        while self._ahead and self._ahead[-1].kind == "space":
            self._ahead.pop()
        if not self._ahead or self.next_is("}"):
            return []
        if self.next_is("{"):
            return self._group()
        token = self._ahead.pop()
        if token.kind == "text" and len(token.text) > 1:
            rest = Place(token.place.line, (token.place.column or 0) + 1)
            self._ahead.append(Token("text", token.text[1:], rest))
            return [token._replace(text=token.text[0])]
        return [token]

    def word(self) -> str:
        """An argument as it is typed, such as the name of an environment."""
        return typed(self.argument())

    def define(self, is_primitive: bool) -> None:
        r"""Take the rest of a `\newcommand`, or of a `\def` if it is the primitive."""
        name = self.word()
        arguments, default = 0, None
        if is_primitive:
            while self._ahead and not self.next_is("{") and self._ahead[-1].kind != "break":
                arguments += self._ahead.pop().text.startswith("#")
        else:
            declared = typed(self.option() or [])
            arguments = int(declared) if re.fullmatch("[1-9]", declared) else 0
            default = self.option()
        body = self.argument()
        # A body that names itself, or TeX's internals, is programming rather than text.
        if not any(token.text == name or "@" in token.text for token in body):
            self.source.macros[name] = Macro(arguments, default, body)

    def _group(self) -> list[Token]:
        self._ahead.pop()
        tokens: list[Token] = []
        depth = 1
        while self._ahead:
            token = self._ahead.pop()
            if token.kind == "sign":
                depth += (token.text == "{") - (token.text == "}")
                if not depth:
                    break
                bounds.BRACE_DEPTH.check(depth, self.source.path)
            tokens.append(token)
        return tokens

    def _expand(self, call: Token) -> None:
        macro = self.source.macros[call.text]
        values = []
        if macro.default is not None:
            given = self.option()
            values.append(macro.default if given is None else given)
        values += [self.argument() for _ in range(macro.arguments - len(values))]
        by_sign = {f"#{number}": value for number, value in enumerate(values, 1)}
        for token in reversed(macro.body):
            expansion = by_sign.get(token.text, [token._replace(place=call.place)])
            self.source.expansion_left -= len(expansion) + 1
            if self.source.expansion_left < 0:
                reason = _ENDLESS.fill(name=call.text)
                raise UnreadableFileError(reason, self.source.path, call.place.line)
            self.push(expansion)


def typed(tokens: list[Token]) -> str:
    return "".join(token.text for token in tokens)


def _tokens(text: str) -> Iterator[Token]:
    line, line_start = 1, 0
    for match in _TOKEN.finditer(text):
        kind, found = match.lastgroup or "", match[0]
        shown = found.rstrip() if kind in ("command", "code") else found
        if kind != "dropped":
            yield Token(kind, shown, Place(line, match.start() - line_start + 1))
        if "\n" in found:
            line += found.count("\n")
            line_start = match.start() + found.rindex("\n") + 1
