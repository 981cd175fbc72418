"""A certification plan, a certificate or a declaration."""

from collections.abc import Iterator

from normcheck.core.document import Document, Passage
from normcheck.core.facts import FileSubject, Found, fact_class
from normcheck.core.json_fields import json_fields
from normcheck.core.phrases import Phrase
from normcheck.core.schemas import validate
from normcheck.core.strict_yaml import YamlFile
from normcheck.extract.scanning import scan
from normcheck.kb import KnowledgeBase
from normcheck.subjects.certification.record import record_facts

_STAGES = {
    "plan": Phrase("plan of conformity assessment", "план подтверждения соответствия"),
    "certificate": Phrase("certificate of conformity", "сертификат соответствия"),
    "declaration": Phrase("declaration of conformity", "декларация о соответствии"),
}


@json_fields("stage system scheme")
@fact_class("certification")
class Certification(FileSubject):
    stage: str
    system: str
    scheme: str

    @property
    def headline(self) -> Phrase:
        return Phrase(
            "{stage}, scheme {scheme} ({system})",
            "{stage}, схема {scheme} ({system})",
            stage=_STAGES[self.stage],
            scheme=self.scheme,
            system=self.system,
        )


def facts(file: YamlFile, kb: KnowledgeBase) -> Iterator[Found]:
    validate(file, "certification")
    data = file.data
    yield Found(Certification(data["stage"], data["system"], str(data["scheme"])), file.place())
    yield from record_facts(file, kb)
    written = data.get("requirements") or []
    texts = [written] if isinstance(written, str) else written
    # Running text, since a title or a clause may stand beside a designation.
    passages = (Passage(str(text), file.place("requirements", i)) for i, text in enumerate(texts))
    yield from scan(Document("yaml", "text", tuple(passages)), kb)
