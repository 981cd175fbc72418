"""Refusals as problem documents (RFC 9457)."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from http import HTTPStatus
from typing import Any, NotRequired, TypedDict, cast

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, ValidationError
from starlette.exceptions import HTTPException

from normcheck.core.errors import NormcheckError, UsageError
from normcheck.core.phrases import LANGUAGES, Language, Phrase
from normcheck.server.responses import Json

MEDIA_TYPE = "application/problem+json"
_MOST_COMPLAINTS = 5


class Problem(TypedDict):
    type: str
    title: str
    status: int
    detail: str
    line: NotRequired[int]


class Refusal(HTTPException):
    """Derived from HTTPException, as FastAPI lets nothing else out of reading a body."""

    def __init__(self, status: int, reason: Phrase, headers: dict[str, str] | None = None) -> None:
        super().__init__(status, str(reason), headers)
        self.reason = reason


@contextmanager
def not_found_if_unknown() -> Iterator[None]:
    """For looking up the name that a route's path ends with."""
    try:
        yield
    except UsageError as error:
        raise Refusal(404, error.reason) from None


def wrong_request(why: object) -> Refusal:
    return Refusal(422, _WRONG_REQUEST.fill(why=why))


def validated(model: type[BaseModel], given: object) -> BaseModel:
    try:
        return model.model_validate(given)
    except ValidationError as error:
        raise wrong_request(_complaints(error.errors(), 0)) from None


def language_of(request: Request) -> Language:
    asked = getattr(request.state, "language", request.query_params.get("lang"))
    default = request.app.state.service.settings.language
    return cast(Language, asked if asked in LANGUAGES else default)


def problem(request: Request, error: Exception) -> Json:
    status, reason = _status_and_reason(error)
    document: Problem = {
        "type": "about:blank",
        "title": HTTPStatus(status).phrase,
        "status": status,
        "detail": reason.render(language_of(request)),
    }
    # The line is the client's; the error's file is a path on the server, and stays there.
    if isinstance(error, NormcheckError) and error.line is not None:
        document["line"] = error.line
    headers = error.headers if isinstance(error, HTTPException) else None
    return Json(document, status, headers, MEDIA_TYPE)


def answer_with_problems(app: FastAPI) -> None:
    async def handler(request: Request, error: Exception) -> Json:
        return problem(request, error)

    for kind in (HTTPException, RequestValidationError, NormcheckError, Exception):
        app.add_exception_handler(kind, handler)


def _status_and_reason(error: Exception) -> tuple[int, Phrase]:
    match error:
        case Refusal():
            return error.status_code, error.reason
        case HTTPException():
            return error.status_code, Phrase.from_data(error.detail)
        case NormcheckError():
            return 422, error.reason
        case RequestValidationError():
            return 422, _WRONG_REQUEST.fill(why=_complaints(error.errors(), 1))
    return 500, _FAILED


def _complaints(errors: Sequence[Any], skipped: int) -> str:
    """FastAPI puts one step before a field's name: where in the request it stands."""
    return "; ".join(
        f"{'.'.join(map(str, each['loc'][skipped:] or each['loc']))}: {each['msg']}"
        for each in errors[:_MOST_COMPLAINTS]
    )


_WRONG_REQUEST = Phrase("wrong request: {why}", "неверный запрос: {why}")
_FAILED = Phrase(
    "normcheck failed on this request; the server's log says why",
    "сбой normcheck на этом запросе; причина записана в журнале сервера",
)
