"""The ZIP archive of XML parts that an Office or OpenDocument file is."""

import posixpath
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from typing import Self
from urllib.parse import unquote

from lxml import etree
from lxml.etree import _Element as Element

from normcheck.core.errors import UnreadableFileError
from normcheck.readers import bounds, refusals

_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError)
_ENCRYPTED_FLAG = 1
# An entity left unresolved would cut off the text after it; one from outside is refused.
_PARSING = {"resolve_entities": "internal", "remove_comments": True, "remove_pis": True}


class Package:
    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            self._archive = zipfile.ZipFile(path)
        except _ZIP_FAULTS as error:
            raise self.damaged() from error
        members = self._archive.infolist()
        self._members = {member.filename.replace("\\", "/"): member for member in members}
        self.names = list(self._members)
        self._names_by_case = {name.lower(): name for name in self.names}
        try:
            bounds.UNPACKED_MB.check(sum(m.file_size for m in members) / bounds.MEGABYTE, path)
            if any(member.flag_bits & _ENCRYPTED_FLAG for member in members):
                raise UnreadableFileError(refusals.ENCRYPTED, path)
        except UnreadableFileError:
            self._archive.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._archive.close()

    def __contains__(self, name: str) -> bool:
        return name in self._members

    def read(self, name: str) -> bytes:
        try:
            return self._archive.read(self._members[name])
        except (KeyError, *_ZIP_FAULTS) as error:
            raise self.damaged() from error

    def read_if_any(self, name: str) -> bytes:
        return self.read(name) if name in self else b""

    def xml(self, name: str) -> Element:
        return parse_xml(self.read(name), self.path)

    def related(self, kind: str, name: str = "") -> list[str]:
        """The parts that a part, or the package itself, points to. `kind` is the last word of the
        relationship's type, such as `worksheet`."""
        links = self._links(name)
        return [part for link, part in links if link.get("Type", "").rpartition("/")[2] == kind]

    def linked(self, name: str, elements: Iterable[Element]) -> Iterator[tuple[Element, str]]:
        """Those elements of a part that point to another, each with the name of the other."""
        parts = {link.get("Id", ""): part for link, part in self._links(name)}
        for element in elements:
            if part := parts.get(attribute(element, "id")):
                yield element, part

    def _links(self, name: str) -> Iterator[tuple[Element, str]]:
        folder, file = posixpath.split(name)
        listing = self._names_by_case.get(posixpath.join(folder, "_rels", f"{file}.rels").lower())
        for link in self.xml(listing) if listing else ():
            target = posixpath.join("/", folder, link.get("Target", "").replace("\\", "/"))
            target = posixpath.normpath(target).lstrip("/").lower()
            if part := self._names_by_case.get(target) or self._names_by_case.get(unquote(target)):
                yield link, part

    def with_parts(self, replaced: Mapping[str, bytes], *, compressed: bool = False) -> BytesIO:
        """A copy in memory, with some parts replaced."""
        copy = BytesIO()
        with zipfile.ZipFile(copy, "w") as archive:
            for name in self._members:
                is_stored = not compressed or name == "mimetype"  # as OpenDocument demands
                method = zipfile.ZIP_STORED if is_stored else zipfile.ZIP_DEFLATED
                archive.writestr(name, replaced.get(name) or self.read(name), method)
        copy.seek(0)
        return copy

    def damaged(self) -> UnreadableFileError:
        return _damaged(self.path)


def parse_xml(data: bytes, path: Path) -> Element:
    with _refusing_bad_xml(path):
        return etree.fromstring(data, etree.XMLParser(**_PARSING))


def stream_xml(data: bytes, path: Path, *tags: str) -> Iterator[Element]:
    """The elements with those tags, each emptied once it has been seen."""
    with _refusing_bad_xml(path):
        for _, element in etree.iterparse(BytesIO(data), tag=tags, **_PARSING):
            yield element
            element.clear()


def within(parent: Element, tag: str) -> Iterator[Element]:
    """The nearest descendants with that tag, through groups, content controls and the like."""
    for child in parent:
        if child.tag == tag:
            yield child
        else:
            yield from within(child, tag)


def attribute(element: Element, name: str) -> str | None:
    """In whichever namespace, as these differ between versions of Office."""
    return next((value for key, value in element.items() if key.endswith(f"}}{name}")), None)


@contextmanager
def _refusing_bad_xml(path: Path) -> Iterator[None]:
    try:
        yield
    except etree.XMLSyntaxError as error:
        if "text node" in str(error).lower():
            raise bounds.XML_TEXT_BYTES.refusal(path) from error
        raise bounds.XML_DEPTH.refusal(path) if "depth" in str(error) else _damaged(path) from error


def _damaged(path: Path) -> UnreadableFileError:
    return refusals.damaged(path.suffix[1:] or "ZIP", path)
