"""Real PDF and STEP files against their model-labelled callouts."""

import re
from collections import Counter, defaultdict
from ctypes import CFUNCTYPE
from decimal import Decimal

import pytest
from pypdfium2 import raw

import normcheck
from normcheck.extract.documents import read_document
from normcheck.readers import pdf

MM_PER_INCH = Decimal("25.4")
INCH_MODELS = {"nist-ctc-03-ap242.stp"}
CORRECTED = {
    "⌖ Ø0.75 A B C": "⌖ Ø0.75Ⓟ50 A B C",  # the label omits the model's projected zone
    "⊥ Ø0.254 K": "⊥ Ø0.25 K",  # the model shows two decimals (NR2 1.2)
}


def labels(corpus, suffix):
    lines = (corpus / "samples/drawings/callouts.tsv").read_text("utf-8").splitlines()
    for name, _, text, kind, _ in (line.split("\t") for line in lines[2:]):
        if kind == "general-tolerance":
            text = re.sub(r"^\d\.? ", "", text)
        if name.endswith(suffix):
            yield name, kind, in_mm(text) if name in INCH_MODELS else CORRECTED.get(text, text)


def in_mm(text):
    return re.sub(r"[\d.]+", lambda n: f"{(Decimal(n[0]) * MM_PER_INCH).normalize():f}", text)


def bare(text):
    return re.sub(r"[\s|]", "", text).replace("x", "×")


def must_be_found(kind, text):
    if kind == "size":
        return bool(re.search(r"[-+±]", text)) and "DEEP" not in text and "DIN" not in text
    return kind in ("fit", "thread", "roughness", "general-tolerance", "geometric")


@pytest.mark.parametrize("suffix", [".pdf", ".stp"])
def test_every_listed_callout_is_read_as_a_person_sees_it(corpus, suffix):
    passages = {}
    unread = []
    for name, kind, text in labels(corpus, suffix):
        if name not in passages:
            document = read_document(corpus / "samples/drawings" / name)
            passages[name] = [bare(each.text) for each in document.passages]
        wanted = bare(text.removesuffix("2 фаски").replace("√:", ":"))
        if must_be_found(kind, text) and not any(wanted in each for each in passages[name]):
            unread.append((name, text))
    assert passages
    assert unread == []


@pytest.mark.parametrize("suffix", [".pdf", ".stp"])
def test_nineteen_in_twenty_of_each_kind_are_recognised(corpus, suffix):
    recognised, listed, missed = {}, Counter(), defaultdict(list)
    for name, kind, text in labels(corpus, suffix):
        if name not in recognised:
            report = normcheck.check([corpus / "samples/drawings" / name]).to_dict()
            recognised[name] = [(each["kind"], bare(each["text"])) for each in report["recognized"]]
        if must_be_found(kind, text):
            kinds = ("size", "fit") if kind in ("size", "fit") else (kind,)
            listed[kind] += 1
            if not any(found in kinds and covers(each, text) for found, each in recognised[name]):
                missed[kind].append(text)
    print({kind: f"{count - len(missed[kind])}/{count}" for kind, count in listed.items()}, missed)
    assert listed
    assert {kind: texts for kind, texts in missed.items() if len(texts) > listed[kind] / 20} == {}


def covers(found, label):
    """The label may have words or a count around the callout, but no more figures of its own."""
    if found.endswith(bare(label)) and not re.search(r"\d", found.removesuffix(bare(label))):
        return True
    before, callout, after = bare(label.replace("√:", ":")).partition(found)
    return bool(callout) and not before[-1:].isdigit() and not re.match(r"[\d.,/+-]\d", after)


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("drawings/kompas-gear-wheel.pdf", "drawing"),
        ("drawings/inventor-wheel-adapter.pdf", "drawing"),
        ("documents/spec-bevel-gearbox.pdf", "document"),
        ("documents/tz19-discount-app.pdf", "document"),
    ],
)
def test_drawings_are_told_from_documents(corpus, name, kind):
    assert read_document(corpus / "samples" / name).kind == kind


def test_cyrillic_in_a_font_that_the_file_does_not_embed(corpus):
    passages = read_document(corpus / "samples/drawings/kompas-old-plate.pdf").passages
    assert "Сталь 10 ГОСТ 1050-88" in [each.text for each in passages]


def test_codes_cut_to_16_bits_as_on_windows_read_the_same(corpus, monkeypatch):
    def texts():
        paths = sorted(corpus.glob("samples/drawings/kompas-*.pdf"))
        return [text.text for path in paths for ink in pdf.read(path).inks for text in ink.texts]

    whole, code_of = texts(), raw.FPDFText_GetUnicode
    cut = CFUNCTYPE(code_of.restype, *code_of.argtypes)(lambda *place: code_of(*place) & 0xFFFF)
    monkeypatch.setattr(raw, "FPDFText_GetUnicode", cut)
    assert {"×", "№"} < set(whole)
    assert texts() == whole


def test_table_cells_do_not_leak_into_the_text(corpus):
    passages = read_document(corpus / "samples/documents/tu-battery-pack.pdf").passages
    assert {each.role for each in passages if each.text in ("3.4.1", "ООО «ИЦБ»")} == {"cell"}
