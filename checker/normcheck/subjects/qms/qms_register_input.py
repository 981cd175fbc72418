"""A quality system's documents and records, listed as YAML."""

from collections.abc import Iterator

from normcheck.core.facts import Fact, Found
from normcheck.core.schemas import validate
from normcheck.core.strict_yaml import Key, YamlFile
from normcheck.kb import KnowledgeBase
from normcheck.subjects.certification.required_items import required_items
from normcheck.subjects.qms.coverage import (
    Coverage,
    QmsText,
    Remark,
    cited_clause,
    cover,
    exclusion,
)
from normcheck.subjects.qms.edition import find_edition


def facts(file: YamlFile, kb: KnowledgeBase) -> Iterator[Found]:
    return register_coverage(file, kb).facts(file.place("documents"))


def register_coverage(file: YamlFile, kb: KnowledgeBase) -> Coverage:
    validate(file, "qms-register")
    with file.blamed("edition"):
        edition = find_edition(kb, file.data.get("edition") and str(file.data["edition"]))
    statements, remarks = [], []

    def remark(fact: Fact, text: str, *path: Key) -> None:
        remarks.append(Remark(file.name, Found(fact, file.place(*path), text)))

    for index, entry in enumerate(file.data["documents"]):
        title, form = entry["title"], entry.get("form", "document")
        numbers = [str(number).strip() for number in entry.get("clauses", ())]
        # A title says what a clause is about only where it stands for that clause alone.
        subject = title if len(numbers) == 1 else ""
        cited = [cited_clause(kb, edition, number, subject) for number in numbers]
        for position, clause in enumerate(cited):
            remark(clause, clause.clause, "documents", index, "clauses", position)
        right = tuple(c.clause for c in cited if c.exists and not c.of_other_edition)
        place = file.place("documents", index)
        statements.append(QmsText(title, file.name, place, True, right, form))
        if form != "record":
            given = {name for name, value in entry.items() if value and str(value).strip()}
            remark(required_items(kb, "qms-document", given), title, "documents", index)
    for index, entry in enumerate(file.data.get("exclusions", ())):
        number, reason = str(entry["clause"]).strip(), entry.get("reason") or ""
        remark(cited_clause(kb, edition, number), number, "exclusions", index)
        if edition.has(number):
            excluded = exclusion(edition, number, justified=bool(reason.strip()))
            remark(excluded, number, "exclusions", index)
    if "application" in file.data:
        submitted = file.data["application"]
        remark(required_items(kb, "qms-application", submitted), "application", "application")
    return cover(kb, edition, statements, remarks, with_records=True)
