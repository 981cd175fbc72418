"""Reverse lookups."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query
from pydantic import BaseModel

from normcheck.server import schemas
from normcheck.server.responses import Json
from normcheck.server.service import Asked
from normcheck.subjects.selection import operations as finding

router = APIRouter(prefix="/v1/find", tags=["reverse lookups"])

_NUMBER = "With a decimal point or comma."
Figure = Annotated[str, Query(max_length=40, description=_NUMBER, examples=["40"])]


class FoundClass(schemas.SizeLimits):
    canonical: str
    preferred: bool | None


class FoundClasses(BaseModel):
    exact: list[FoundClass]
    inside: list[FoundClass]
    hint: str | None
    sources: list[schemas.Source]


class FoundFit(schemas.Clearance):
    canonical: str
    system: str
    standing: str | None


class FoundFits(BaseModel):
    fits: list[FoundFit]
    hint: str | None
    sources: list[schemas.Source]


class Neighbours(BaseModel):
    series: str
    below: float
    above: float
    source: schemas.Source


class FoundSizes(BaseModel):
    series: list[Neighbours]


@router.get("/class", response_model=FoundClasses)
def find_class(checker: Asked, text: Annotated[str, Query(examples=["25 +0.021/0"])]) -> Json:
    """The classes with exactly these limits or, if there are none, the widest inside them."""
    return Json(finding.find_class(text, checker.settings).to_dict())


@router.get("/fit", response_model=FoundFits)
def find_fit(
    checker: Asked,
    nominal_mm: Figure,
    min_um: Annotated[str, Query(max_length=40, description=_NUMBER, examples=["20"])],
    max_um: Annotated[str, Query(max_length=40, description=_NUMBER, examples=["70"])],
    of: Literal["clearance", "interference"] = "clearance",
) -> Json:
    """The fits that stay within a clearance or an interference, preferred ones first."""
    wanted = {f"{of}_um": (min_um, max_um)}
    return Json(finding.find_fit(nominal_mm, checker.settings, **wanted).to_dict())


@router.get("/size", response_model=FoundSizes)
def find_size(checker: Asked, value: Figure) -> Json:
    """The normal sizes and preferred numbers on either side of a value."""
    return Json(finding.find_size(value, checker.settings).to_dict())
