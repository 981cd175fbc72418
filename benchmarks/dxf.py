"""Checking DXF drawings, against the time that ezdxf takes just to open them."""

import os
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import ezdxf
from timing import Result, best_seconds

import normcheck


def measure() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as folder:
        yield _ratio("a generated drawing", [_generated(Path(folder, "plates.dxf"))])
    if corpus := os.environ.get("NORMCHECK_CORPUS"):
        yield _ratio("real drawings", sorted(Path(corpus).glob("samples/drawings/*.dxf")))


def _ratio(name: str, paths: list[Path]) -> Result:
    checking, opening = best_seconds(
        lambda: normcheck.check(paths),
        lambda: [ezdxf.readfile(path) for path in paths],
        rounds=3,
        clock=time.process_time,
    )
    return Result(f"check DXF / ezdxf.readfile, {name}", checking / opening)


def _generated(path: Path) -> Path:
    drawing = ezdxf.new("R2010")
    model = drawing.modelspace()
    for index in range(200):
        x, y, size = index % 20 * 300, index // 20 * 100, 20 + index
        for step in range(15):
            model.add_line((x, y + step), (x + size, y + step))
        model.add_circle((x + 10, y + 7), 4)
        model.add_text(f"Ra 1,6; 2 отв. %%c{index % 30 + 3}H12", dxfattribs={"insert": (x, y - 10)})
        model.add_linear_dim((x, y + 30), (x, y), (x + size, y), text="<>h9").render()
    drawing.saveas(path)
    return path
