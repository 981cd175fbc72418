"""Processes that do jobs, each of which can be killed in the middle of one.

`ProcessPoolExecutor` does not survive that: its workers share one pipe, on which it may then wait
for ever, and its thread prints a traceback if a job was cancelled meanwhile. Pebble is made for
it, but is under the LGPL.
"""

import multiprocessing
import os
import pickle
import signal
import sys
import tempfile
import threading
import time
import traceback
from collections import deque
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from pathlib import Path
from typing import Any, TypeVar

from normcheck.core.errors import NormcheckError

T = TypeVar("T")
_GRACE_SECONDS = 1
_STANDARD_ERROR = 2


class JobError(Exception):
    """A fault of normcheck's in a job; the text is its traceback."""


class WorkerEndedError(Exception):
    """A job ended its process, as a crash in a library or a lack of memory does."""


class Workers:
    """They start on demand and stay, since importing the readers takes a second or two. Each is
    known by its pipe, which is ready to be read when its job is over."""

    def __init__(self, *, forked: bool = False, niceness: int = 0) -> None:
        """A `forked` one is ready at once, but is unsafe beside threads and unknown to Windows."""
        self._context: Any = multiprocessing.get_context("fork" if forked else "spawn")
        self._niceness = niceness
        self._processes: dict[Connection, Any] = {}
        self._idle: list[Connection] = []

    def begin(self, job: Callable[[], object], folder: Path | None = None) -> Connection:
        """The job's own temporary files go to `folder`, so that killing it leaves none behind."""
        # First, so that a job which cannot be sent takes no worker.
        message, pipe = pickle.dumps((job, folder)), self._free_worker()
        with suppress(ConnectionError):  # `result` tells that the process has ended
            pipe.send_bytes(message)
        return pipe

    def result(self, pipe: Connection) -> Any:
        """Return or raise what the job did."""
        try:
            message = pipe.recv_bytes()
        except (EOFError, OSError):
            self.kill([pipe])
            raise WorkerEndedError from None
        self._idle.append(pipe)
        if isinstance(outcome := pickle.loads(message), Exception):
            raise outcome
        return outcome

    def kill(self, pipes: Collection[Connection]) -> None:
        """They are given a moment to end the converters that they have started."""
        with _ctrl_c_held():
            deadline = time.monotonic() + _GRACE_SECONDS
            processes = [self._processes.pop(pipe) for pipe in pipes if pipe in self._processes]
            for process in processes:
                process.terminate()
            for process in processes:
                process.join(max(deadline - time.monotonic(), 0))
                process.kill()
                process.join()

    def close(self) -> None:
        self._idle.clear()
        self.kill(list(self._processes))

    def _free_worker(self) -> Connection:
        with suppress(IndexError):  # none is idle; another thread may take the last at any time
            while not self._processes[pipe := self._idle.pop()].is_alive():
                self.kill([pipe])
            return pipe
        if self._context.get_start_method() == "spawn" and sys.platform != "win32":
            resource_tracker.ensure_running()  # starting it lets a held Ctrl-C through
        pipe, far_end = multiprocessing.Pipe()
        process = self._context.Process(target=_work, args=(far_end, self._niceness), daemon=True)
        with _ctrl_c_held(), far_end:
            process.start()
            self._processes[pipe] = process
        return pipe


def in_parallel(
    jobs: Sequence[Callable[[], T]], count: int, on_done: Callable[[], object]
) -> list[T | None]:
    """The results in the order of `jobs`; None for a job that ends the process that runs it."""
    results: dict[int, T] = {}
    # Memory may have run out because of the others; alone, a job shows if it was the cause.
    for at_once in (count, 1):
        waiting = deque(number for number in range(len(jobs)) if number not in results)
        busy: dict[Any, int] = {}
        with closing(Workers(forked=multiprocessing.get_start_method() == "fork")) as workers:
            while waiting or busy:
                while waiting and len(busy) < at_once:
                    number = waiting.popleft()
                    busy[workers.begin(jobs[number])] = number
                done: Any = wait(busy)[0]
                number = busy.pop(done)
                with suppress(WorkerEndedError):
                    results[number] = workers.result(done)
                    on_done()
    return [results.get(number) for number in range(len(jobs))]


@contextmanager
def _ctrl_c_held() -> Iterator[None]:
    """Ctrl-C comes after the block, and never to a process started in it. Not on Windows."""
    if sys.platform == "win32":
        yield
    else:
        before = signal.pthread_sigmask(signal.SIG_BLOCK, ())
        try:
            signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _work(pipe: Connection, niceness: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent handles Ctrl-C
    signal.signal(signal.SIGTERM, _leave)
    if sys.platform != "win32":
        os.nice(niceness)
    threading.Thread(target=_leave_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        while True:
            job, folder = pipe.recv()
            tempfile.tempdir = folder and str(folder)
            pipe.send(_outcome(job))


def _outcome(job: Callable[[], object]) -> object:
    try:
        return job()
    except NormcheckError as error:
        return error
    except Exception:
        return JobError(traceback.format_exc())


def _leave(*_: object) -> None:
    # Raised inside a finalizer or a class's creation, the exit would be printed as a traceback.
    os.dup2(os.open(os.devnull, os.O_WRONLY), _STANDARD_ERROR)
    sys.exit(1)


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
