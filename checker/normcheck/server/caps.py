"""How much one request may ask for."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Caps:
    """`upload_bytes` is for all the files of a request, `body_bytes` for any other body."""

    upload_bytes: int = 100_000_000
    body_bytes: int = 1_000_000
    files: int = 200
    batch: int = 1000
    seconds: float = 60
    workers: int = 2
