"""The plain lookup, answered before the router, whose own work would nearly double its time."""

from urllib.parse import unquote_to_bytes

from pydantic_core import to_json
from starlette.types import ASGIApp, Receive, Scope, Send

from normcheck.checking.checker import Checker
from normcheck.checking.explaining import explain
from normcheck.core.phrases import LANGUAGES
from normcheck.server.service import ServerState

_JSON = (b"content-type", b"application/json")


class LookupShortcut:
    """Takes `text=...` with or without `&lang=...`; any other request goes on to its route."""

    def __init__(self, app: ASGIApp, service: ServerState) -> None:
        self._app = app
        self._by_rest: dict[bytes, Checker] = {b"": service.checker(None)}
        self._by_rest |= {f"lang={each}".encode(): service.checker(each) for each in LANGUAGES}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("path") == "/v1/explain" and scope["method"] == "GET":
            first, _, rest = scope["query_string"].partition(b"&")
            if first.startswith(b"text=") and (checker := self._by_rest.get(rest)):
                quoted = first.removeprefix(b"text=").replace(b"+", b" ")
                text = unquote_to_bytes(quoted).decode(errors="replace")
                body = to_json(explain(text, checker).to_dict())
                headers = [_JSON, (b"content-length", b"%d" % len(body))]
                await send({"type": "http.response.start", "status": 200, "headers": headers})
                await send({"type": "http.response.body", "body": body})
                return
        await self._app(scope, receive, send)
