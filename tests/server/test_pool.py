import multiprocessing
import os
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import httpx
import pytest
from fastapi import Request

from normcheck.server.app import create_app
from normcheck.server.caps import Caps

JOBS = {"pid": os.getpid, "endless": partial(time.sleep, 3600), "crash": partial(os._exit, 1)}
JOBS["unsendable"] = lambda: None


def with_jobs(**caps):
    """An application whose one worker for files also does the jobs above."""
    app = create_app(caps=Caps(workers=1, **caps))

    @app.get("/job/{name}")
    async def job(name: str, request: Request):
        return await app.state.service.file_workers.run(JOBS[name], request)

    return app


def workers():
    return {process.pid for process in multiprocessing.active_children()}


def test_a_check_is_stopped_at_the_time_cap_and_leaves_nothing(serve, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    http, before = serve(caps=Caps(seconds=0.05)), workers()
    answer = http.post("/v1/check", files={"files": ("a.txt", b"25H7/g6 M8-6g\n" * 200_000)})
    assert answer.status_code == 422
    assert "cap of 0.05 s" in answer.json()["detail"]
    assert workers() <= before
    assert not list(tmp_path.iterdir())


def test_lookups_go_on_beside_an_endless_job_which_ends_with_its_client(serve):
    http = serve(with_jobs(seconds=3600))
    first = http.get("/job/pid").json()
    assert first != os.getpid()
    assert http.get("/job/pid").json() == first
    http.get("/v1/explain?text=25H7")  # the first lookup loads tables, and may outlast the client
    with ThreadPoolExecutor() as threads:
        endless, answered = threads.submit(http.get, "/job/endless", timeout=1), 0
        while not endless.done():
            answered += http.get("/v1/explain?text=25H7").json()["kind"] == "size"
    with pytest.raises(httpx.ReadTimeout):
        endless.result()
    assert answered > 1
    assert http.get("/job/pid").json() != first
    assert first not in workers()


def test_a_crash_is_one_requests_problem(serve):
    http = serve(with_jobs())
    assert "ended the process" in http.get("/job/crash").json()["detail"]
    assert http.get("/job/pid").status_code == 200


def test_a_job_that_cannot_be_sent_leaves_no_worker_behind(serve):
    http, before = serve(with_jobs()), workers()
    assert http.get("/job/unsendable").status_code == 500
    assert workers() <= before


def test_a_request_that_gets_no_worker_in_time_is_told_to_come_back(serve):
    http = serve(with_jobs(seconds=0.3))
    with ThreadPoolExecutor(4) as threads:
        answers = list(threads.map(http.get, ["/job/endless"] * 4))
    assert {answer.status_code for answer in answers} == {422, 503}
    assert any("retry-after" in answer.headers for answer in answers)
