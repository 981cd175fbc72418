"""The tables and the rules."""

from typing import Annotated, Literal

from fastapi import APIRouter, Path, Query, Response

from normcheck.reports.rules import rule_dict
from normcheck.reports.spreadsheets import csv_text
from normcheck.reports.tables import entry_dict, entry_summary
from normcheck.server.problems import not_found_if_unknown
from normcheck.server.responses import Json, download
from normcheck.server.service import Asked

router = APIRouter(prefix="/v1", tags=["tables and rules"])

_LONGEST_NAME = 200


@router.get("/tables")
def list_tables(checker: Asked, subject: Annotated[str, Query(examples=["limits"])] = "") -> Json:
    """Every entry of the knowledge base, or those of one subject."""
    entries = map(checker.kb.entry, checker.kb.names(subject))
    return Json([entry_summary(entry, checker.language) for entry in entries])


@router.get("/tables/{name:path}", responses={200: {"content": {"text/csv": {}}}})
def show_table(
    checker: Asked,
    name: Annotated[str, Path(max_length=_LONGEST_NAME, examples=["limits/grades"])],
    form: Annotated[Literal["json", "csv"], Query(alias="format")] = "json",
) -> Response:
    """A table by its name in the list."""
    with not_found_if_unknown():
        entry = checker.kb.entry(name)
    if form == "json":
        return Json(entry_dict(entry, checker.language))
    table = checker.kb.table(name)
    text = csv_text([table.columns, *table.data["rows"]])
    return download(text.encode("utf-8-sig"), f"{name.replace('/', '-')}.csv", "text/csv")


@router.get("/rules")
def list_rules(
    checker: Asked,
    match: Annotated[
        str,
        Query(
            max_length=_LONGEST_NAME, description="An id, wildcard or subject.", examples=["fit-*"]
        ),
    ] = "*",
) -> Json:
    """The rules, by subject."""
    return Json([rule_dict(rule, checker) for rule in checker.rulebook.listed(match)])


@router.get("/rules/{rule}")
def show_rule(
    checker: Asked,
    rule: Annotated[str, Path(max_length=_LONGEST_NAME, examples=["fit-grades-far-apart"])],
) -> Json:
    """A rule by its id."""
    with not_found_if_unknown():
        return Json(rule_dict(checker.rulebook.rule(rule), checker))
