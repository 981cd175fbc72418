"""Office files built from the XML that their programs write."""

import struct
import zipfile

_SCHEMAS = "http://schemas.openxmlformats.org"
_WORD = (
    f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main" '
    f'xmlns:m="{_SCHEMAS}/officeDocument/2006/math" '
    f'xmlns:mc="{_SCHEMAS}/markup-compatibility/2006" xmlns:v="urn:schemas-microsoft-com:vml"'
)
_WORD_ROOTS = {"styles": "styles", "numbering": "numbering", "header": "hdr"}
_WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_OPEN_DOCUMENT = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in {
        **{name: name for name in ("office", "text", "table", "style")},
        "draw": "drawing",
        "fo": "xsl-fo-compatible",
    }.items()
)


def write_zip(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def write_docx(path, body, **parts):
    """`parts` are the insides of the styles, numbering, header and footnotes parts."""
    names = {"document": "document.main", **{name: name for name in parts}}
    types = "".join(
        f'<Override PartName="/word/{name}.xml" ContentType="{_WORD_TYPE}.{kind}+xml"/>'
        for name, kind in names.items()
    )
    members = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">{types}'
        '<Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/></Types>',
        "_rels/.rels": _relationships({"officeDocument": "word/document.xml"}),
        "word/_rels/document.xml.rels": _relationships({name: f"{name}.xml" for name in parts}),
        "word/document.xml": f"<w:document {_WORD}><w:body>{body}</w:body></w:document>",
    }
    for name, inside in parts.items():
        root = _WORD_ROOTS.get(name, name)
        members[f"word/{name}.xml"] = f"<w:{root} {_WORD}>{inside}</w:{root}>"
    return write_zip(path, members)


def run(text, formatting=""):
    return f'<w:r><w:rPr>{formatting}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def raised(text):
    return run(text, '<w:vertAlign w:val="superscript"/>')


def lowered(text):
    return run(text, '<w:vertAlign w:val="subscript"/>')


def paragraph(*content, settings=""):
    runs = (piece if piece.startswith("<") else run(piece) for piece in content)
    return f"<w:p><w:pPr>{settings}</w:pPr>{''.join(runs)}</w:p>"


def text_box(text):
    box = f"<w:pict><v:shape><w:txbxContent>{paragraph(text)}</w:txbxContent></v:shape></w:pict>"
    choices = f'<mc:Choice Requires="v">{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>'
    return f"<w:r><mc:AlternateContent>{choices}</mc:AlternateContent></w:r>"


def write_open_document(path, body, styles="", kind="text", members=None):
    media_type = f"application/vnd.oasis.opendocument.{kind}"
    content = (
        f'<office:document-content {_OPEN_DOCUMENT} xmlns:xlink="http://www.w3.org/1999/xlink">'
        f"<office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:{kind}>{body}</office:{kind}></office:body>"
        "</office:document-content>"
    )
    usual = {"mimetype": media_type, "content.xml": content, "META-INF/manifest.xml": "<manifest/>"}
    return write_zip(path, usual | (members or {}))


def text_style(name, properties):
    return (
        f'<style:style style:name="{name}" style:family="text">'
        f"<style:text-properties {properties}/></style:style>"
    )


def _relationships(targets):
    links = "".join(
        f'<Relationship Id="r{kind}" Target="{target}" '
        f'Type="{_SCHEMAS}/officeDocument/2006/relationships/{kind}"/>'
        for kind, target in targets.items()
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'


def compound_file(stream, content=b""):
    """The smallest OLE container: a header, one FAT sector, a directory and one stream."""
    free, end = 0xFFFFFFFF, 0xFFFFFFFE
    content = content and content.ljust(4096, b"\0")  # a shorter one would need a second FAT

    def entry(name, kind, child, start=end, size=0):
        label = (name + "\0").encode("utf-16-le")
        links = (free, free, child)
        return struct.pack("<64sHBB3I36xIQ", label, len(label), kind, 1, *links, start, size)

    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H6x10I", 0x3E, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, end, 0, end, 0, 0
    )
    chain = (0xFFFFFFFD, end, *((*range(3, 10), end) if content else ()))
    sectors = b"".join(
        s.ljust(512, b"\xff") for s in (header, struct.pack(f"<{len(chain)}I", *chain))
    )
    directory = entry("Root Entry", 5, 1) + entry(
        stream, 2, free, 2 if content else end, len(content)
    )
    return sectors + directory.ljust(512, b"\0") + content
