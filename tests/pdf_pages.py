"""Small PDF files, written operator by operator. Every glyph is half a font size wide."""

from math import cos, radians, sin

A3, A4 = (1191, 842), (595, 842)


class Page:
    def __init__(self, size=A3, rotate=0):
        self.size, self.rotate = size, rotate
        self.operators, self.notes = [], []
        # The Windows-1252 glyph that a character is drawn with, where its shape matters.
        self.glyphs = {}
        # Fonts with no map to Unicode, whose texts are written as they are, in codes of two bytes.
        self.unmapped = set()
        # The TrueType files of such fonts, with the widths of their codes.
        self.embedded = {}
        # More of the page's dictionary, and its forms by name as (dictionary, page).
        self.entries, self.forms = "", {}

    def text(self, x, y, text, size=10, angle=0, font="Arial"):
        """Returns where the text ends, along its direction."""
        c, s = cos(radians(angle)), sin(radians(angle))
        self.operators.append(
            (font, f"{size} Tf {c:.5f} {s:.5f} {-s:.5f} {c:.5f} {x} {y} Tm", text)
        )
        return x + len(text) * size / 2

    def letters(self, x, y, text, size=10, angle=0):
        """One operator a letter and none for a blank, as KOMPAS-3D writes."""
        for index, letter in enumerate(text):
            step = index * size / 2
            if letter != " ":
                at = x + step * cos(radians(angle)), y + step * sin(radians(angle))
                self.text(*at, letter, size, angle)

    def line(self, *points):
        steps = [f"{x:.3f} {y:.3f} {'l' if at else 'm'}" for at, (x, y) in enumerate(points)]
        self.operators.append(" ".join(steps) + " S")

    def circle(self, x, y, radius):
        angles = [radians(angle) for angle in range(0, 361, 20)]
        self.line(*((x + radius * cos(angle), y + radius * sin(angle)) for angle in angles))

    def boxes(self, x, y, widths, height=20):
        for width in widths:
            self.operators.append(f"{x} {y} {width} {height} re S")
            x += width

    def raw(self, operators):
        self.operators.append(operators)

    def view(self):
        """Some hatching, so that the page holds a figure."""
        for step in range(0, 60, 10):
            self.line((60 + step, 700), (100 + step, 740))
        return self


def save(path, *pages, creator="", inherited=False):
    """Marks and dictionaries may name the layers `/On` and `/Off`, which are objects 3 and 4. A
    note is a dictionary, or one with the page that is its appearance."""
    layers = "/OCProperties<</OCGs[3 0 R 4 0 R]/D<</OFF[4 0 R]>>>>"
    objects = [f"<</Type/Catalog/Pages 2 0 R{layers}>>", "", *["<</Type/OCG/Name(Layer)>>"] * 2]

    def add(body):
        objects.append(body)
        return f"{len(objects)} 0 R"

    def stream(body, entries=""):
        return add(f"<<{entries}/Length {len(body)}>>stream\n{body}\nendstream")

    def unmapped_font(page, name):
        program, widths = page.embedded.get(name, (b"", {}))
        file = program and stream(program.hex(), "/Filter/ASCIIHexDecode")
        descriptor = f"/FontDescriptor<</Flags 4/FontFile2 {file}>>" if file else ""
        listed = " ".join(f"{code}[{width}]" for code, width in widths.items())
        return (
            f"/{name} <</Type/Font/Subtype/Type0/BaseFont/{name}/Encoding/Identity-H"
            f"/DescendantFonts[<</Type/Font/Subtype/CIDFontType2/BaseFont/{name}/DW 500"
            f"/W[{listed}]{descriptor}>>]>>"
        )

    def drawn(page):
        content, alphabets = _content(page)
        fonts = "".join(
            f"/{name} <</Type/Font/Subtype/TrueType/BaseFont/{name}/Encoding/WinAnsiEncoding"
            f"/FirstChar 0/LastChar 255/Widths[{'500 ' * 256}]/ToUnicode {stream(_map(codes))}>>"
            for name, codes in alphabets.items()
        ) + "".join(unmapped_font(page, name) for name in page.unmapped)
        forms = "".join(f"/{name} {form(*each)}" for name, each in page.forms.items())
        return content, (
            f"/Resources<</Font<<{fonts}>>/XObject<<{forms}>>/Properties<</On 3 0 R/Off 4 0 R>>"
            "/ExtGState<</Clear<</ca 0>>/Tint<</ca 0.4>>>>>>"
        )

    def form(entries, page):
        content, resources = drawn(page)
        box = f"/BBox[0 0 {page.size[0]} {page.size[1]}]"
        return stream(content, f"/Subtype/Form{box}{resources}{entries}")

    def note(each):
        return add(
            each if isinstance(each, str) else f"{each[0][:-2]}/AP<</N {form('', each[1])}>>>>"
        )

    kids, shared = [], ""
    for page in pages:
        content, own = drawn(page)
        own += f"/MediaBox[0 0 {page.size[0]} {page.size[1]}]"
        if inherited:
            own, shared = "", own
        kids.append(
            add(
                f"<</Type/Page/Parent 2 0 R{own}/Rotate {page.rotate}{page.entries}"
                f"/Contents {stream(content)}/Annots[{' '.join(map(note, page.notes))}]>>"
            )
        )
    objects[1] = f"<</Type/Pages{shared}/Count {len(kids)}/Kids[{' '.join(kids)}]>>"
    info = add(f"<</Creator({creator})>>")
    text, table = "%PDF-1.4\n", "0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{body}\nendobj\n"
    size = len(objects) + 1
    trailer = f"trailer<</Size {size}/Root 1 0 R/Info {info}>>"
    text += f"xref\n0 {size}\n{table}{trailer}\nstartxref\n{len(text)}\n"
    path.write_bytes(text.encode() + b"%%EOF")
    return path


def _content(page):
    lines, alphabets = ["0.4 w"], {}
    for operator in page.operators:
        if isinstance(operator, tuple):
            font, pose, text = operator
            if font in page.unmapped:
                shown = text.encode("utf-16-be")
            else:
                codes = alphabets.setdefault(font, {chr(code): code for code in range(32, 127)})
                codes |= page.glyphs
                shown = bytes(codes.setdefault(letter, len(codes) + 66) for letter in text)
            operator = f"BT /{font} {pose} <{shown.hex()}> Tj ET"
        lines.append(operator)
    return "\n".join(lines), alphabets


def _map(codes):
    pairs = [f"<{code:02x}> <{letter.encode('utf-16-be').hex()}>" for letter, code in codes.items()]
    blocks = "".join(f"1 beginbfchar {pair} endbfchar\n" for pair in pairs)
    return f"begincmap 1 begincodespacerange <00> <ff> endcodespacerange\n{blocks}endcmap"
