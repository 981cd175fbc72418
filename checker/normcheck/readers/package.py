"""The ZIP archive of XML parts that an Office or OpenDocument file is."""

import posixpath
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from io import BytesIO
from pathlib import Path
from typing import NamedTuple, Self
from urllib.parse import unquote

from lxml import etree
from lxml.etree import _Element as Element

from normcheck.core.errors import UnreadableFileError
from normcheck.readers import bounds, refusals

_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError)
_ENCRYPTED_FLAG = 1
# An entity left unresolved would cut off the text after it; one from outside is refused.
_PARSING = {"resolve_entities": "internal", "remove_comments": True, "remove_pis": True}


class Related(NamedTuple):
    """`kind` is the last word of the relationship's type, such as `worksheet`."""

    kind: str
    name: str


class Package:
    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            self._archive = zipfile.ZipFile(path)
        except _ZIP_FAULTS as error:
            raise self.damaged() from error
        members = self._archive.infolist()
        self._members = {member.filename.replace("\\", "/"): member for member in members}
        try:
            bounds.check_unpacked_size(sum(member.file_size for member in members), path)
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

    @property
    def names(self) -> list[str]:
        return list(self._members)

    def read(self, name: str) -> bytes:
        try:
            return self._archive.read(self._members[name])
        except (KeyError, *_ZIP_FAULTS) as error:
            raise self.damaged() from error

    def read_if_any(self, name: str) -> bytes:
        return self.read(name) if name in self else b""

    def xml(self, name: str) -> Element:
        return parse_xml(self.read(name), self.path)

    def related(self, name: str = "") -> dict[str, Related]:
        """The parts that a part, or the package itself, points to, by the relationship's id."""
        folder, file = posixpath.split(name)
        listing = self._names_by_case.get(posixpath.join(folder, "_rels", f"{file}.rels").lower())
        found = {}
        for link in self.xml(listing) if listing else ():
            target = posixpath.join("/", folder, link.get("Target", "").replace("\\", "/"))
            target = posixpath.normpath(target).lstrip("/").lower()
            if part := self._names_by_case.get(target) or self._names_by_case.get(unquote(target)):
                found[link.get("Id", "")] = Related(link.get("Type", "").rpartition("/")[2], part)
        return found

    def related_of_kind(self, kind: str, name: str = "") -> list[str]:
        return [part.name for part in self.related(name).values() if part.kind == kind]

    def linked(self, name: str, elements: Iterable["Element"]) -> Iterator[tuple["Element", str]]:
        """Those elements of a part that point to another, each with the name of the other."""
        parts = self.related(name)
        for element in elements:
            link = next((value for key, value in element.items() if key.endswith("}id")), "")
            if link in parts:
                yield element, parts[link].name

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

    @cached_property
    def _names_by_case(self) -> dict[str, str]:
        return {name.lower(): name for name in self._members}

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


@contextmanager
def _refusing_bad_xml(path: Path) -> Iterator[None]:
    try:
        yield
    except etree.XMLSyntaxError as error:
        if "text node" in str(error).lower():
            raise bounds.text_too_long(path) from error
        raise bounds.nested_too_deeply(path) if "depth" in str(error) else _damaged(path) from error


def _damaged(path: Path) -> UnreadableFileError:
    return refusals.damaged(path.suffix[1:] or "ZIP", path)
