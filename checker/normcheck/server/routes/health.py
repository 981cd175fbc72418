"""For a proxy or a monitor."""

from typing import TypedDict

from fastapi import APIRouter

from normcheck.core.version import VERSION
from normcheck.server.responses import Json

router = APIRouter(prefix="/v1", tags=["server"])


class Health(TypedDict):
    status: str
    version: str


@router.get("/health")
async def health() -> Json:
    """Answers while the server runs, and needs no token."""
    return Json(Health(status="ok", version=VERSION))
