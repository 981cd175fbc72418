"""The application, put together."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache, partial

from fastapi import FastAPI

from normcheck.core.discovery import modules_in
from normcheck.core.settings import Settings
from normcheck.server.caps import Caps
from normcheck.server.guard import Guard
from normcheck.server.hosts import Hosts
from normcheck.server.jobs import as_json
from normcheck.server.openapi import described
from normcheck.server.operations import OperationRoutes
from normcheck.server.page import routes as page_routes
from normcheck.server.page.answers import answer_part
from normcheck.server.problems import answer_with_problems
from normcheck.server.service import ServerState
from normcheck.server.shortcut import LookupShortcut


def create_app(
    settings: Settings | None = None,
    caps: Caps | None = None,
    token: str | None = None,
    *,
    is_private: bool = True,
) -> FastAPI:
    """With a `token`, whatever reads the knowledge base or a file demands it.

    One that `is_private`, on the loopback interface, answers only under its own names. So does any
    whose settings list names.
    """
    service = ServerState(settings or Settings(), caps or Caps())
    names = service.settings.allow_hosts
    hosts = Hosts(names) if is_private or names else None

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        yield
        service.close()

    app = FastAPI(
        openapi_url="/v1/openapi.json",
        docs_url=None,  # both viewers load their scripts from the internet
        redoc_url=None,
        lifespan=lifespan,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.service = service
    for module in (*modules_in("normcheck.server.routes"), page_routes):
        app.include_router(module.router)
    operations = OperationRoutes({"/v1": as_json, "/page/answer": answer_part})
    app.router.default = operations.serve
    app.mount("/static", page_routes.static_files())
    answer_with_problems(app)
    app.add_middleware(LookupShortcut, service=service)
    # The last one added is the first that a request meets.
    app.add_middleware(Guard, caps=service.caps, token=token, hosts=hosts)
    app.openapi = cache(partial(described, app, operations, bool(token)))  # type: ignore[method-assign]
    return app
