"""The register of standards, and schemes of certification."""

from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import BaseModel

from normcheck.api import conformity
from normcheck.core.sources import Trust
from normcheck.server import schemas
from normcheck.server.responses import Json
from normcheck.server.service import Asked
from normcheck.subjects.certification.schemes import Form, Output

router = APIRouter(prefix="/v1", tags=["standards and certification"])

System = Annotated[
    str | None, Query(max_length=200, description="eaeu, product or service.", examples=["eaeu"])
]


class Standard(BaseModel):
    designation: str
    title: str | None
    status: str
    as_of: str | None
    replaced_by: str | None
    equivalents: list[str]
    trust: Trust


class Standards(BaseModel):
    total: int
    standards: list[Standard]


class Activity(BaseModel):
    name: str
    title: str


class Scheme(BaseModel):
    scheme: str
    system: str
    system_title: str
    current: bool
    form: Form
    outputs: list[Output]
    evidence: Activity
    assessment_one_of: list[Activity]
    surveillance: list[Activity]
    advice: str | None
    sources: list[schemas.Source]


class Schemes(BaseModel):
    schemes: list[Scheme]


class Choice(Scheme):
    suits: bool
    reasons: list[str]


class Choices(BaseModel):
    schemes: list[Choice]


@router.get("/standards", response_model=Standards)
def search_standards(
    checker: Asked,
    words: Annotated[str, Query(max_length=200, examples=["metric thread"])],
    limit: Annotated[int, Query(ge=1, le=1000)] = 20,
) -> Json:
    """Standards by the words of their titles, or by number. The register is not a full index."""
    return Json(conformity.standards(words, checker.settings, limit=limit).to_dict())


@router.get("/certification/schemes", response_model=Schemes)
def list_schemes(
    checker: Asked,
    name: Annotated[str | None, Query(max_length=200, examples=["1с"])] = None,
    system: System = None,
) -> Json:
    """The schemes of that name and system, or all of them."""
    return Json(conformity.schemes(name, checker.settings, system=system).to_dict())


@router.get("/certification/choose", response_model=Choices)
def choose_scheme(
    checker: Asked,
    output: Output,
    certified_qms: bool = False,
    form: Form | None = None,
    system: System = None,
) -> Json:
    """Which schemes suit a kind of output, with reasons."""
    choices = conformity.choose_schemes(
        output, checker.settings, certified_qms=certified_qms, system=system, form=form
    )
    return Json(choices.to_dict())
