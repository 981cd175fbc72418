"""What a certificate, a declaration or an application must hold."""

from collections.abc import Container

from normcheck.core.facts import Sourced, fact_class
from normcheck.core.phrases import Phrase
from normcheck.core.sources import Source
from normcheck.kb import KnowledgeBase


@fact_class("required-items")
class RequiredItems(Sourced):
    """A form's list of items, set against those that were given."""

    form: str
    missing: tuple[str, ...]
    missing_titles: tuple[Phrase, ...]
    source: Source


def required_items(kb: KnowledgeBase, form: str, given: Container[str]) -> RequiredItems:
    table = kb.table("certification/required-items")
    rows = list(table.where(form=form))
    missing = [row for row in rows if row["item"] not in given]
    return RequiredItems(
        form,
        tuple(row["item"] for row in missing),
        tuple(Phrase.from_data(row) for row in missing),
        table.source_of(rows[0]) if rows else table.source,
    )
