"""The page's own routes."""

import mimetypes
from functools import partial
from pathlib import Path
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response, UploadFile
from fastapi.responses import FileResponse
from starlette.staticfiles import StaticFiles

from normcheck.core import arguments
from normcheck.core.version import VERSION
from normcheck.designations.values import Side
from normcheck.readers.formats import DRAWING_NAME
from normcheck.server.page import finding
from normcheck.server.page.calculations import chain_answer, gauges_answer
from normcheck.server.page.files import check_answer
from normcheck.server.page.lookup import lookup_answer, signs
from normcheck.server.page.parts import Parts
from normcheck.server.page.rules import rule_answer, rules_answer
from normcheck.server.page.standards import standards_answer
from normcheck.server.page.tables import table_answer, tables_answer
from normcheck.server.problems import not_found_if_unknown
from normcheck.server.responses import Json
from normcheck.server.routes.calculating import ChainText
from normcheck.server.service import Asked, service_of
from normcheck.server.uploads import SUFFIXES, AskedSettings, with_uploads
from normcheck.subjects.chains.model import METHOD_NAMES
from normcheck.subjects.gauges.operations import gauge

router = APIRouter(include_in_schema=False)

_STATIC = Path(__file__).with_name("static")
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
Field = Annotated[str, Query(max_length=400)]


def static_files() -> StaticFiles:
    # Windows takes these from its registry, where other programs leave wrong ones.
    for suffix, media_type in _TYPES.items():
        mimetypes.add_type(media_type, suffix)
    return StaticFiles(directory=_STATIC)


@router.get("/")
async def index() -> FileResponse:
    return FileResponse(_STATIC / "index.html", media_type="text/html")


@router.get("/page/start")
def start(request: Request, checker: Asked) -> Json:
    service, cell = service_of(request), Parts(checker.language).cell
    profiles = map(checker.kb.entry, checker.kb.names("profiles"))
    return Json(
        {
            "version": VERSION,
            "language": service.settings.language,
            "suffixes": SUFFIXES,
            "drawingNames": DRAWING_NAME.pattern,
            "signs": signs(checker),
            "uploadBytes": service.caps.upload_bytes,
            "choices": {
                "methods": [(name, cell(label)) for name, label in METHOD_NAMES.items()],
                "profiles": [
                    (p.name.removeprefix("profiles/"), f"{cell(p.title)} ({p.source.standard})")
                    for p in profiles
                ],
            },
        }
    )


@router.get("/page/lookup")
def lookup(checker: Asked, text: Field) -> Json:
    return Json(lookup_answer(text, checker))


@router.get("/page/find")
def find(
    checker: Asked,
    what: Literal["fit", "class", "size"] = "fit",
    size: Field = "",
    of: Literal["clearance", "interference"] = "clearance",
    least: Field = "",
    most: Field = "",
    text: Field = "",
) -> Json:
    if what == "class":
        return Json(finding.classes_answer(text, checker))
    if what == "size":
        return Json(finding.series_answer(size, checker))
    return Json(finding.fits_answer(size.lstrip("Ø⌀∅øФф "), of, (least, most), checker))


@router.get("/page/gauges")
def gauges(
    checker: Asked, text: Field, side: Side | None = None, go: Field = "", no_go: Field = ""
) -> Json:
    go_mm, no_go_mm = (arguments.optional(each.strip() or None) for each in (go, no_go))
    answer = gauge(text, checker.settings, side=side, go_mm=go_mm, no_go_mm=no_go_mm)
    return Json(gauges_answer(answer, checker))


@router.post("/page/chain")
async def chain(request: Request, checker: Asked, text: ChainText) -> Json:
    job = partial(chain_answer, checker.settings, text)
    return Json(await service_of(request).calculation_workers.run(job, request))


@router.get("/page/tables")
def tables(checker: Asked, words: Field = "", name: Field = "") -> Json:
    if not name:
        return Json(tables_answer(words, checker))
    with not_found_if_unknown():
        entry = checker.kb.entry(name)
    return Json(table_answer(entry, words, checker.language))


@router.get("/page/rules")
def rules(checker: Asked, words: Field = "", name: Field = "") -> Json:
    if words or not name:
        return Json(rules_answer(words, checker))
    with not_found_if_unknown():
        rule = checker.rulebook.rule(name)
    return Json(rule_answer(rule, checker))


@router.get("/page/standards")
def standards(checker: Asked, words: Field) -> Json:
    return Json(standards_answer(words, checker))


@router.post("/page/check")
async def check(request: Request, settings: AskedSettings, files: list[UploadFile]) -> Response:
    work = partial(check_answer, settings, service_of(request).caps.seconds)
    return Response(await with_uploads(request, files, work), media_type=Json.media_type)
