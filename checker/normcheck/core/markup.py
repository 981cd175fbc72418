"""Text and pictures that XML and HTML can hold."""

import base64
import re

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_text(text: str) -> str:
    return _FORBIDDEN.sub("\ufffd", text)


def image_uri(svg: str) -> str:
    """As an image, an SVG keeps its styles to itself, and can run and load nothing."""
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode(errors="replace")).decode()
