"""Workers shared between requests, each job under the time cap."""

import asyncio
import time
from collections.abc import Callable
from multiprocessing.connection import wait
from pathlib import Path
from typing import TypeVar, cast

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request

from normcheck.checking.workers import WorkerEndedError, Workers
from normcheck.core.phrases import Phrase
from normcheck.server.problems import Refusal

T = TypeVar("T")
_WATCH_SECONDS = 0.2
# Lookups, which stay in the server's own process, get the processor first.
_NICENESS = 10


class Pool:
    def __init__(self, size: int, seconds: float) -> None:
        self._seconds = seconds
        self._places = asyncio.Semaphore(size)
        self._workers = Workers(niceness=_NICENESS)

    async def run(self, job: Callable[[], T], request: Request, folder: Path | None = None) -> T:
        """The job's result. It is killed at the time cap, or when its client has gone."""
        try:
            async with asyncio.timeout(self._seconds):
                await self._places.acquire()
        except TimeoutError:
            raise Refusal(503, _BUSY, {"Retry-After": "10"}) from None
        try:
            return cast(T, await self._in_worker(job, request, folder))
        except WorkerEndedError:
            raise Refusal(422, _CRASHED) from None
        finally:
            self._places.release()

    def close(self) -> None:
        self._workers.close()

    async def _in_worker(
        self, job: Callable[[], object], request: Request, folder: Path | None
    ) -> object:
        pipe = await run_in_threadpool(self._workers.begin, job, folder)
        deadline = time.monotonic() + self._seconds
        try:
            while not await run_in_threadpool(wait, [pipe], _WATCH_SECONDS):
                if time.monotonic() > deadline or await request.is_disconnected():
                    raise out_of_time(self._seconds)
        except BaseException:
            await run_in_threadpool(self._workers.kill, [pipe])
            raise
        return await run_in_threadpool(self._workers.result, pipe)


def out_of_time(seconds: float) -> Refusal:
    return Refusal(422, _TOO_SLOW.fill(seconds=seconds))


_BUSY = Phrase(
    "the server is busy with other checks; try again shortly",
    "сервер занят другими проверками; повторите чуть позже",
)
_TOO_SLOW = Phrase(
    "stopped at this server's cap of {seconds} s; send less at once, or use the command line",
    "остановлено: сервер отводит на запрос {seconds} с; отправьте меньше за один раз или "
    "воспользуйтесь командной строкой",
)
_CRASHED = Phrase(
    "reading it ended the process; a file is damaged or too large for the memory",
    "чтение завершило процесс; файл повреждён или не помещается в память",
)
