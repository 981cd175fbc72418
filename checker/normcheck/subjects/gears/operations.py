"""Cylindrical gears."""

import re
from decimal import Decimal
from typing import Annotated

from normcheck.calculations.given_figures import given
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.designations.gear import Gear
from normcheck.designations.parsing import read_as
from normcheck.operations import Answer, Argument, Checker, Option, answer_of, operation
from normcheck.reports.blocks import Heading, result_rows
from normcheck.subjects.gears import sizes

_DATA = "m and z, any of z2, x, beta, d, b, aw, k and W, and then the accuracy."
_TEMPERATURES = Option("Running temperatures in °C, of gears and housing.", metavar="GEARS HOUSING")
_EXPANSION = Option("In µm/(m·K). Default: steel in cast iron.", "--expansion", "GEARS HOUSING")
_INSPECT = Option("The indicators measured: Fr,Fvw,fpt,ff,Fbeta.", metavar="LIST")
_NEEDS_DATA = Phrase(
    "give the module and the teeth, as in m=2 z=25; `explain` reads an accuracy alone",
    "укажите модуль и число зубьев: m=2 z=25; одну степень точности читает `explain`",
)


@operation(
    "gear",
    "m=3 z=24 beta=15.59 x=0.2 --working",
    "m=3.5 z=50 aw=175 8-8-7-B --oil-film 35 --temperatures 70 40",
    shows=("working", "findings", "no-findings"),
)
def gear(
    text: Annotated[str, Argument(_DATA, metavar="DATA...", words=True, example="m=3.5 z=50")],
    checker: Checker,
    *,
    oil_film_um: Annotated[Decimal | None, "Backlash taken by the oil film."] = None,
    temperatures_c: Annotated[tuple[Decimal, Decimal] | None, _TEMPERATURES] = None,
    expansion_um_per_m_k: Annotated[tuple[Decimal, Decimal] | None, _EXPANSION] = None,
    inspect: Annotated[str | None, _INSPECT] = None,
    face_runout_um: Annotated[Decimal | None, "A handbook's value for d = 100 mm."] = None,
) -> Answer[sizes.GearInspection]:
    """Give a cylindrical gear's span and chord; judge its backlash and inspection plan.

    >>> gear("m=3,5 z=50")["span_mm"]
    59.2795
    """
    if "=" not in text:
        raise UsageError(_NEEDS_DATA)
    kb, wheel = checker.kb, read_as(text, Gear, checker.kb)
    results, need, norms = sizes.inspection_sizes(wheel), None, None
    if face_runout_um is not None:
        results["face_runout_um"] = sizes.face_runout(wheel, face_runout_um)
    usual = kb.table("gears/expansion")
    if oil_film_um is not None or temperatures_c:
        expansion = expansion_um_per_m_k or (usual.rows[0]["gears"], usual.rows[0]["housing"])
        need = sizes.backlash_need(kb, wheel, oil_film_um or Decimal(0), temperatures_c, expansion)
        results |= need.steps
    if inspect is not None:
        norms = tuple(sizes.inspected_norms(kb, wheel, re.findall(r"[^\s,;+]+", inspect)))
    assumed = (usual.source,) if temperatures_c and not expansion_um_per_m_k else ()
    found = sizes.GearInspection(wheel, results, need, norms, assumed)
    facts = (
        *given(kb, "oil-film", oil_film_um),
        *given(kb, "face-runout", face_runout_um),
        *given(kb, "expansion", *(expansion_um_per_m_k or ())),
        *filter(None, (wheel, need, *(norms or ()))),
    )
    blocks = Heading(wheel.shown), result_rows(found.steps)
    return answer_of(found, checker, blocks, facts)
