"""The page's own routes."""

import mimetypes
from functools import partial
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response, UploadFile
from fastapi.responses import FileResponse
from starlette.staticfiles import StaticFiles

from normcheck.core.version import VERSION
from normcheck.readers.formats import DRAWING_NAME
from normcheck.server.page.files import check_answer
from normcheck.server.page.lookup import lookup_answer, signs
from normcheck.server.page.parts import Parts
from normcheck.server.page.rules import rule_answer, rules_answer
from normcheck.server.page.tables import table_answer, tables_answer
from normcheck.server.problems import not_found_if_unknown
from normcheck.server.responses import Json
from normcheck.server.service import Asked, service_of
from normcheck.server.uploads import SUFFIXES, AskedSettings, with_uploads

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


@router.post("/page/check")
async def check(request: Request, settings: AskedSettings, files: list[UploadFile]) -> Response:
    work = partial(check_answer, settings, service_of(request).caps.seconds)
    return Response(await with_uploads(request, files, work), media_type=Json.media_type)
