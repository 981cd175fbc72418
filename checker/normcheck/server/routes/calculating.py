"""Gauges and dimension chains."""

from functools import partial
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Body, Query, Request
from pydantic import BaseModel, Field

from normcheck.designations.values import Side
from normcheck.server import schemas
from normcheck.server.jobs import solved_chain
from normcheck.server.responses import Json
from normcheck.server.service import Asked, service_of
from normcheck.subjects.chains.model import Method
from normcheck.subjects.gauges import operations as gauging
from normcheck.subjects.gauges.operations import Passes

router = APIRouter(prefix="/v1", tags=["calculations"])

_CHAIN = "normcheck: 1\nkind: chain\nincreasing: {A1: 60H11}\ndecreasing: {A2: 59h10}\n"
Measured = Annotated[str | None, Query(max_length=40, description="A measured size.")]
ChainText = Annotated[
    str,
    Body(embed=True, min_length=1, description="A chain file's YAML or JSON.", examples=[_CHAIN]),
]


class Judged(BaseModel):
    findings: list[schemas.Finding]
    unchecked: list[schemas.Unchecked]
    sources: list[schemas.Source]


class Gauge(BaseModel):
    name: str = Field(examples=["go", "no-go"])
    kind: Literal["plug", "snap", "check"]
    label: str
    max_mm: float
    min_mm: float
    worn_mm: float | None
    working_mm: float
    working_deviation_um: float


class Gauges(Judged):
    canonical: str
    gauges: list[Gauge]
    parts: list[schemas.SizeLimits]
    ungauged: list[dict[str, Any]] = Field(description="A fit's part with no gauge, and why.")
    working: list[dict[str, Any]]
    verdict: str | None = Field(None, description="On the measured gauge.")
    part_verdict: str | None = None


class ClosingLink(BaseModel):
    nominal_mm: float
    upper_um: float
    lower_um: float
    max_mm: float
    min_mm: float


class Chain(Judged):
    kind: str
    headline: str
    solved: bool = Field(description="If not, the findings say why.")
    closing: ClosingLink | None = Field(None, description="Of the first chain.")
    chains: list[dict[str, Any]] | None = None


@router.get("/gauge", response_model=Gauges)
def gauge(
    checker: Asked,
    text: Annotated[str, Query(description="A size or a fit.", examples=["60E9/k6"])],
    side: Side | None = None,
    go_mm: Measured = None,
    no_go_mm: Measured = None,
    passes: Passes | None = None,
) -> Json:
    """Limit gauges. `go_mm` and `no_go_mm` judge a measured gauge, and `passes` a part."""
    answer = gauging.gauge(
        text, checker.settings, side=side, go_mm=go_mm, no_go_mm=no_go_mm, passes=passes
    )
    return Json(answer.to_dict())


@router.post("/chain", response_model=Chain)
async def chain(
    request: Request,
    checker: Asked,
    text: ChainText,
    method: Annotated[Method | None, Query(description="Instead of the text's.")] = None,
) -> Json:
    """Solve a dimension chain."""
    job = partial(solved_chain, checker.settings, text, method)
    return Json(await service_of(request).calculation_workers.run(job, request))
