"""What routes work with: the settings, the caps and the workers."""

from dataclasses import replace
from typing import Annotated

from fastapi import Depends, Query, Request

from normcheck.checking.checker import Checker, checker_for
from normcheck.core.phrases import LANGUAGES, Language
from normcheck.core.settings import Settings
from normcheck.server.caps import Caps
from normcheck.server.pool import Pool


class ServerState:
    def __init__(self, settings: Settings, caps: Caps) -> None:
        self.settings = settings
        self.caps = caps
        # Apart, so that a calculation never waits behind a file.
        self.file_workers = Pool(caps.workers, caps.seconds)
        self.calculation_workers = Pool(caps.workers, caps.seconds)
        self._checkers = {each: checker_for(replace(settings, language=each)) for each in LANGUAGES}
        for checker in self._checkers.values():
            _ = checker.rulebook  # a broken rule stops the start, not a request

    def checker(self, language: Language | None) -> Checker:
        return self._checkers[language or self.settings.language]

    def close(self) -> None:
        self.file_workers.close()
        self.calculation_workers.close()


def service_of(request: Request) -> ServerState:
    service: ServerState = request.app.state.service
    return service


async def _checker(
    request: Request,
    lang: Annotated[
        Language | None, Query(description="Of messages. Default: the server's.")
    ] = None,
) -> Checker:
    return service_of(request).checker(lang)


# A route's parameter of this type is the checker for the language that was asked for.
Asked = Annotated[Checker, Depends(_checker)]
