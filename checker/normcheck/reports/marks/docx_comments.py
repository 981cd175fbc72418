"""The comments of a Word file: adding ours, and taking earlier ones of ours away."""

import re
from collections.abc import Sequence
from datetime import UTC, datetime
from itertools import count
from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from lxml import etree
from lxml.etree import SubElement
from lxml.etree import _Element as Element

from normcheck.core.findings import SEVERITY_NAMES
from normcheck.core.phrases import LANGUAGES
from normcheck.readers.docx.styles import VALUE, W
from normcheck.readers.package import attribute
from normcheck.reports.marks.wording import AUTHOR

_ID = f"{W}id"
_START, _END, _REFERENCE = f"{W}commentRangeStart", f"{W}commentRangeEnd", f"{W}commentReference"
# What Word leaves of every name when it removes personal information.
_NOBODY = (None, "", "Author", "Автор")
_SEVERITY = "|".join(name.render(at) for name in SEVERITY_NAMES.values() for at in LANGUAGES)
_OUR_WORDING = re.compile(rf"\d+(?:\.\d+)?\. (?:{_SEVERITY}): .* \[[\w.-]+\]")
# Where Word keeps a comment's replies and state, and its date, by the ids of its paragraphs.
_SIDE_PARTS = ("commentsExtended", "commentsIds", "commentsExtensible")


class Comments:
    def __init__(self, document: Any) -> None:
        _ = document.comments  # makes the part if there is none
        self._part = document.part
        self._root = self._part.part_related_by(RELATIONSHIP_TYPE.COMMENTS).element
        taken = (each.get(_ID, "") for each in self._root)
        self._ids = count(max((int(each) for each in taken if each.isdecimal()), default=-1) + 1)
        self._date = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
        self._earlier = list(filter(_is_ours, self._root.iterchildren(f"{W}comment")))

    def add(self, paragraphs: Sequence[str]) -> tuple[Element, Element, Element]:
        """What is to stand in the text: the start, the end, and the run that follows the end."""
        number = {_ID: str(next(self._ids))}
        signed = {f"{W}author": AUTHOR, f"{W}initials": "NC", f"{W}date": self._date}
        comment = SubElement(self._root, f"{W}comment", number | signed)
        for index, text in enumerate(paragraphs):
            paragraph = SubElement(comment, f"{W}p")
            SubElement(SubElement(paragraph, f"{W}pPr"), f"{W}pStyle", {VALUE: "CommentText"})
            if not index:
                paragraph.append(self._sign(f"{W}annotationRef", {}))
            SubElement(SubElement(paragraph, f"{W}r"), f"{W}t").text = text
        make = self._root.makeelement
        return make(_START, number), make(_END, number), self._sign(_REFERENCE, number)

    def remove_earlier(self) -> None:
        """People's replies to them stay, as comments of their own."""
        ids = {comment.get(_ID) for comment in self._earlier}
        for sign in list(self._part.element.iter(_START, _END, _REFERENCE)):
            if sign.get(_ID) in ids:
                holder = sign.getparent()
                holder.remove(sign)
                if holder.tag == f"{W}r" and all(each.tag == f"{W}rPr" for each in holder):
                    holder.getparent().remove(holder)
        keys = {attribute(p, "paraId") for each in self._earlier for p in each.iter(f"{W}p")}
        for comment in self._earlier:
            self._root.remove(comment)
        parts = {link.reltype.rpartition("/")[2]: link for link in self._part.rels.values()}
        for kind in _SIDE_PARTS if keys - {None} else ():
            if kind in parts:
                _forget(parts[kind].target_part, keys)

    def _sign(self, tag: str, attributes: dict[str, str]) -> Element:
        run = self._root.makeelement(f"{W}r")
        SubElement(SubElement(run, f"{W}rPr"), f"{W}rStyle", {VALUE: "CommentReference"})
        SubElement(run, tag, attributes)
        return run


def _is_ours(comment: Element) -> bool:
    author = comment.get(f"{W}author")
    if author not in _NOBODY:
        return bool(author == AUTHOR)
    return bool(_OUR_WORDING.match("".join(text.text or "" for text in comment.iter(f"{W}t"))))


def _forget(part: Any, keys: set[str | None]) -> None:
    """Drop the entries with these keys, and add to them the ids by which the next part goes."""
    root = etree.fromstring(part.blob, etree.XMLParser(resolve_entities=False))
    for entry in list(root):
        own = {attribute(entry, "paraId"), attribute(entry, "durableId")} - {None}
        if own & keys:
            keys |= own
            root.remove(entry)
        for name, value in entry.items():
            if name.endswith("}paraIdParent") and value in keys:
                del entry.attrib[name]
    # python-docx holds a part that it does not know as bytes, and has no setter for them.
    part._blob = etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)
