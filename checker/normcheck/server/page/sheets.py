"""A drawing's pictures with their marks lifted off, for the page to filter and link."""

from lxml import etree
from lxml.etree import _Element as Element

from normcheck.core.markup import image_uri
from normcheck.core.pictures import Picture
from normcheck.server.page.parts import Part


def sheet_part(picture: Picture) -> Part:
    parser = etree.XMLParser(huge_tree=True, resolve_entities=False)
    root = etree.fromstring(picture.svg.encode(errors="replace"), parser)
    width, height = (max(float(side), 1) for side in root.get("viewBox").split()[2:])
    marks = []
    for group in root.findall("{*}g[@class='mark']"):
        marks.append(_mark(group, width, height))
        root.remove(group)
    source = image_uri(etree.tostring(root, encoding="unicode"))
    size = {"width": width, "aspect": width / height}
    return {"title": picture.title, "src": source, **size, "marks": marks}


def _mark(group: Element, width: float, height: float) -> Part:
    """`box` is left, top, width and height, as shares of the picture. The badge is tied to the
    box at `tie`, in shares of the box, and stands `away` from there, in the picture's units."""
    frame, leader = group.find("{*}rect"), group.find("{*}line")
    x, y, across, down = (float(frame.get(name)) for name in ("x", "y", "width", "height"))
    mark: Part = {
        "label": group.get("data-label"),
        "box": [x / width, y / height, across / width, down / height],
    }
    if leader is not None:
        x1, y1, x2, y2 = (float(leader.get(name)) for name in ("x1", "y1", "x2", "y2"))
        mark |= {"tie": [(x2 - x) / across, (y2 - y) / down], "away": [x1 - x2, y1 - y2]}
    return mark
