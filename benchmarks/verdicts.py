"""A million readings judged, against pandas only reading the same file."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
from timing import Result, best_seconds

import normcheck

_PARTS, _SIZES = 100_000, range(20, 30)
_PEAK = (
    "import atexit, re, runpy; atexit.register(lambda: print("
    "re.search(r'VmHWM:\\s+(\\d+)', open('/proc/self/status').read())[1]));"
    "runpy.run_module('normcheck', run_name='__main__')"
)


def measure() -> Iterator[Result]:
    random = np.random.default_rng(1)
    wide = pd.DataFrame({f"Ø{d}H7": random.normal(d + 0.011, 0.004, _PARTS) for d in _SIZES})
    wide = wide.round(3).rename_axis("part").reset_index()
    long = wide.melt("part", var_name="characteristic").sort_values("part", kind="stable")
    untidy = long.assign(
        part="SN-" + long["part"].astype(str),
        value=long["value"].astype(str).str.replace(".", ",").mask(long.index % 1000 == 0, "н/д"),
    )
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "readings.csv")
        for name, table, separator in (
            ("wide", wide, ","),
            ("long", long, ","),
            ("long, with commas and gaps", untidy, ";"),
        ):
            table.to_csv(path, index=False, sep=separator)
            yield _ratio(name, path, separator)
        if sys.platform == "linux":
            report = str(Path(folder, "report.html"))
            command = [sys.executable, "-c", _PEAK, "verdicts", str(path), "-o", report]
            output = subprocess.run(command, capture_output=True, check=False).stdout
            peak_mb = int(output.split()[-1]) / 1024
            yield Result("verdicts on a million readings, peak MB", peak_mb, at_most=1000)


def _ratio(name: str, path: Path, separator: str) -> Result:
    judging, reading = best_seconds(
        lambda: normcheck.verdicts(path).value.counts,
        lambda: pd.read_csv(path, sep=separator),
        rounds=3,
        clock=time.process_time,
    )
    return Result(f"verdicts / pandas.read_csv, {name}", judging / reading, at_most=3)
