"""Designations: one, a batch, or one figure of one."""

import asyncio
import time
from decimal import Decimal
from typing import Annotated, Literal, TypedDict

from fastapi import APIRouter, Body, Query, Request
from fastapi.responses import PlainTextResponse

from normcheck.checking import explaining
from normcheck.core.errors import DesignationError, NotDefinedError, UsageError
from normcheck.core.figures import plain
from normcheck.core.phrases import Phrase
from normcheck.designations.values import Clearance, SizeLimits
from normcheck.server.pool import out_of_time
from normcheck.server.problems import Refusal
from normcheck.server.responses import Json
from normcheck.server.service import Asked, service_of

router = APIRouter(prefix="/v1", tags=["designations"])

Text = Annotated[str, Query(description="A designation; write + as %2B.", examples=["Ø25H7"])]
Figure = Literal[
    "nominal_mm",
    "upper_um",
    "lower_um",
    "tolerance_um",
    "max_mm",
    "min_mm",
    "max_clearance_um",
    "min_clearance_um",
]


class Explanations(TypedDict):
    results: list[explaining.Explanation]


@router.get("/explain")
async def explain(checker: Asked, text: Text) -> Json:
    """A designation's limits, clearances, findings and sources."""
    return Json(explaining.explain(text, checker).to_dict())


@router.post("/explain")
async def explain_batch(
    request: Request,
    checker: Asked,
    texts: Annotated[list[str], Body(embed=True, examples=[["Ø25H7/g6", "M8-6g"]])],
) -> Json:
    """An answer for each text, in order. One that cannot be read has `kind` null."""
    caps = service_of(request).caps
    if len(texts) > caps.batch:
        raise Refusal(413, _TOO_MANY.fill(count=len(texts), most=caps.batch))
    deadline, results = time.monotonic() + caps.seconds, []
    for text in texts:
        if time.monotonic() > deadline:
            raise out_of_time(caps.seconds)
        results.append(explaining.explain(text, checker).to_dict())
        await asyncio.sleep(0)  # single lookups get their turn
    return Json({"results": results})


@router.get("/value", response_class=PlainTextResponse)
async def value(
    checker: Asked,
    text: Text,
    field: Figure,
    name: Annotated[
        str | None, Query(description="Which size or fit, where there are several: hole, d2.")
    ] = None,
    decimal: Literal["point", "comma"] = "point",
) -> PlainTextResponse:
    """One figure as plain text, for a spreadsheet. A designation with an error is refused."""
    explanation = explaining.explain(text, checker)
    for finding in explanation.findings:
        if finding.severity == "error" or explanation.value is None:
            raise DesignationError(Phrase.from_data(finding.message))
    holders: tuple[Clearance | SizeLimits, ...] = (
        explanation.fits if field.endswith("clearance_um") else explanation.sizes
    )
    chosen = [holder for holder in holders if name in (None, holder.name)]
    if holders and len(chosen) != 1:
        raise UsageError(_WHICH.fill(names=[holder.name for holder in holders]))
    figure: Decimal | None = getattr(chosen[0], field) if chosen else None
    if figure is None:
        raise NotDefinedError(_NOT_SET.fill(text=text, field=field))
    return PlainTextResponse(plain(figure, comma=decimal == "comma"))


_TOO_MANY = Phrase(
    "{count} texts were sent; this server takes {most} at once",
    "отправлено обозначений: {count}; за один раз сервер принимает не больше {most}",
)
_WHICH = Phrase("'name' must be one of: {names}", "в «name» нужно одно из: {names}")
_NOT_SET = Phrase("'{text}' sets no {field}", "«{text}» не задаёт {field}")
