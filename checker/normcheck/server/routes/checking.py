"""Uploaded files."""

from functools import partial
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Request, Response, UploadFile

from normcheck.reports.formats import FORMAT_BY_SUFFIX
from normcheck.reports.marks.copies import marked_name
from normcheck.server.jobs import marked_copy, report_file
from normcheck.server.responses import Json, download
from normcheck.server.uploads import AskedSettings, with_uploads

router = APIRouter(prefix="/v1", tags=["files"])

Form = Literal["json", "text", "html", "sarif", "junit", "csv", "xlsx"]
_SUFFIXES = {form: suffix for suffix, form in FORMAT_BY_SUFFIX.items()}
_A_FILE: dict[int | str, dict[str, Any]] = {200: {"content": {"application/octet-stream": {}}}}


@router.post("/check", responses=_A_FILE)
async def check(
    request: Request,
    settings: AskedSettings,
    files: list[UploadFile],
    form: Annotated[
        Form, Query(alias="format", description="All but JSON come as files.")
    ] = "json",
) -> Response:
    """Check the files, each alone and against each other. One that is unreadable is a finding."""
    report = await with_uploads(request, files, partial(report_file, settings, form))
    if form == "json":
        return Response(report, media_type=Json.media_type)
    return download(report, f"normcheck-report{_SUFFIXES[form]}")


@router.post("/annotate", response_class=Response, responses=_A_FILE)
async def annotate(request: Request, settings: AskedSettings, files: list[UploadFile]) -> Response:
    """A marked copy of the first file: DXF, PDF or DOCX. Further files are compared with it."""
    copy = await with_uploads(request, files, partial(marked_copy, settings))
    return download(copy, marked_name(files[0].filename or "file"))
