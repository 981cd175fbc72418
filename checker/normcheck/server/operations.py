"""Routes made from the subjects' operations."""

import json
from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import cached_property, partial
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, InstanceOf, WithJsonSchema, create_model
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile
from starlette.requests import Request
from starlette.routing import Route, Router
from starlette.types import Receive, Scope, Send

from normcheck.core.arguments import number_words
from normcheck.core.phrases import Language, Phrase
from normcheck.operations.declaring import Operation, all_operations
from normcheck.operations.parameters import Parameter
from normcheck.operations.remote import arguments_of, inputs, typed_inputs
from normcheck.server.jobs import Presenter, answered
from normcheck.server.problems import validated, wrong_request
from normcheck.server.responses import Json
from normcheck.server.service import service_of
from normcheck.server.uploads import NO_UPLOADS, Uploads, stored

# The field for the files that an uploaded file names, such as an assembly's parts.
COMPANIONS = "files"
_UPLOAD = Annotated[InstanceOf[Path], WithJsonSchema({"type": "string", "format": "binary"})]
_FORMS = ("multipart/", "application/x-www-form-urlencoded")


class OperationRoutes:
    """Those of all the subjects, which are imported for the first request that needs one."""

    def __init__(self, presenters: Mapping[str, Presenter]) -> None:
        self._presenters = presenters

    @cached_property
    def all(self) -> list["OperationRoute"]:
        return list(map(OperationRoute, all_operations("http")))

    @cached_property
    def _router(self) -> Router:
        return Router(
            [
                Route(
                    f"{prefix}/{each.operation.route}",
                    partial(each.answer, present),
                    methods=each.methods,
                )
                for prefix, present in self._presenters.items()
                for each in self.all
            ]
        )

    async def serve(self, scope: Scope, receive: Receive, send: Send) -> None:
        await self._router(scope, receive, send)


class OperationRoute:
    """Its arguments may come in the query, in a JSON object or in a form, with files as uploads."""

    def __init__(self, operation: Operation) -> None:
        self.operation = operation
        self.inputs = inputs(operation, "http")
        parameters = self.inputs.values()
        self.takes_files = any(each.is_input_file for each in parameters)
        needs_body = any(each.is_input_file and each.is_required for each in parameters)
        self.methods = ["GET"] * (not needs_body) + ["POST"] * any(map(is_bulky, parameters))

    @cached_property
    def model(self) -> type[BaseModel]:
        return self.model_with(_UPLOAD if self.takes_files else None)

    def model_with(self, file: Any) -> type[BaseModel]:
        fields: dict[str, Any] = typed_inputs(self.operation, "http", file)
        if file is not None:
            fields.setdefault(COMPANIONS, (list[file], []))
        # A misspelt name must not leave a figure out of a calculation. To a lookup, spreadsheets
        # and scripts add names of their own, to get past caches.
        config = ConfigDict(extra="ignore" if self.operation.is_lookup else "forbid")
        return create_model("Asked", __config__=config, lang=(Language | None, None), **fields)

    async def answer(self, present: Presenter, request: Request) -> Json:
        pairs: list[tuple[str, Any]] = list(request.query_params.multi_items())
        if request.method != "POST":
            return await self._answer(present, request, self._gathered(pairs))
        if not request.headers.get("content-type", "").lower().startswith(_FORMS):
            given = self._gathered(pairs) | _json_object(await request.body())
            return await self._answer(present, request, given)
        async with request.form() as form:
            files = [value for _, value in form.multi_items() if isinstance(value, UploadFile)]
            async with stored(request, files) as uploads:
                paths, fields = (path for path, _ in uploads.jobs), form.multi_items()
                pairs += ((name, v if isinstance(v, str) else next(paths)) for name, v in fields)
                return await self._answer(present, request, self._gathered(pairs), uploads)

    async def _answer(
        self,
        present: Presenter,
        request: Request,
        given: dict[str, Any],
        uploads: Uploads = NO_UPLOADS,
    ) -> Json:
        service, asked = service_of(request), dict(validated(self.model, given))
        request.state.language = asked["lang"]  # for a refusal too, though it came in the body
        arguments = arguments_of(self.inputs, asked)
        settings = service.checker(asked["lang"]).settings
        job = partial(answered, self.operation, settings, arguments, present, uploads.jobs)
        if self.operation.is_lookup and not uploads.jobs:
            return Json(await run_in_threadpool(job))
        workers = service.file_workers if uploads.jobs else service.calculation_workers
        return Json(await workers.run(job, request, uploads.folder))

    def _gathered(self, pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
        """A list repeats its name, or parts its numbers by spaces or semicolons; a dictionary
        repeats `NAME=VALUE`."""
        given: dict[str, Any] = {}
        for name, value in pairs:
            parameter = self.inputs.get(name)
            shape = parameter.shape if parameter else "list" if name == COMPANIONS else "one"
            if shape == "one":
                self._put(given, name, value)
            elif shape == "named":
                key, _, item = value.rpartition("=") if isinstance(value, str) else ("", "", value)
                self._put(given.setdefault(name, {}), key.strip(), item)
            elif parameter and parameter.item in (Decimal, int) and isinstance(value, str):
                given.setdefault(name, []).extend(number_words(value) or [""])
            else:
                given.setdefault(name, []).append(value)
        return given

    def _put(self, given: dict[str, Any], name: str, value: object) -> None:
        if given.get(name, value) != value and not self.operation.is_lookup:
            raise wrong_request(_TWICE.fill(name=name))
        given[name] = value


def is_bulky(parameter: Parameter) -> bool:
    """Whether it may be too long for an address."""
    return parameter.is_input_file or parameter.shape in ("list", "named")


def _json_object(body: bytes) -> dict[str, Any]:
    try:
        found = json.loads(body or "{}", parse_float=str)  # every digit stays as it was written
    except (ValueError, RecursionError):
        found = None
    if not isinstance(found, dict):
        raise wrong_request(_NO_OBJECT)
    return found


_TWICE = Phrase("'{name}' is given twice", "«{name}» задано дважды")
_NO_OBJECT = Phrase("the body is not a JSON object", "тело запроса — не объект JSON")
