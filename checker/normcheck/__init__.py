"""A GOST and ISO standards knowledge base and checker.

The names in `__all__` are the public interface; modules inside the package are not. Each is
imported on first use, so that `import normcheck` costs next to nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from normcheck.core.version import VERSION as __version__  # noqa: N811

if TYPE_CHECKING:
    from normcheck.api.answers import Answer
    from normcheck.api.checking import Explanation, Report, check, explain
    from normcheck.api.conformity import choose_schemes, schemes, standards
    from normcheck.api.gauging import fixture, gauge
    from normcheck.api.joints import bearing, gear, key, thread
    from normcheck.api.tables import table, tables
    from normcheck.core.errors import (
        DataError,
        DesignationError,
        NormcheckError,
        NotDefinedError,
        UnreadableFileError,
        UsageError,
    )
    from normcheck.core.findings import Finding
    from normcheck.core.settings import Settings
    from normcheck.subjects.blocks import operations as blocks
    from normcheck.subjects.chains.operations import chain
    from normcheck.subjects.general_tolerances.operations import general
    from normcheck.subjects.geometry import operations as geometry
    from normcheck.subjects.inspection.operations import plan, verdicts
    from normcheck.subjects.instruments import operations as instrument
    from normcheck.subjects.limits.bulk import bulk_explain, bulk_limits
    from normcheck.subjects.limits.lookup import limits
    from normcheck.subjects.measurement import operations as measure
    from normcheck.subjects.process.operations import process
    from normcheck.subjects.qms import operations as qms
    from normcheck.subjects.quality import operations as quality
    from normcheck.subjects.selection.operations import find_class, find_fit, find_size

__all__ = [
    "Answer",
    "DataError",
    "DesignationError",
    "Explanation",
    "Finding",
    "NormcheckError",
    "NotDefinedError",
    "Report",
    "Settings",
    "UnreadableFileError",
    "UsageError",
    "__version__",
    "bearing",
    "blocks",
    "bulk_explain",
    "bulk_limits",
    "chain",
    "check",
    "choose_schemes",
    "explain",
    "find_class",
    "find_fit",
    "find_size",
    "fixture",
    "gauge",
    "gear",
    "general",
    "geometry",
    "instrument",
    "key",
    "limits",
    "measure",
    "plan",
    "process",
    "qms",
    "quality",
    "schemes",
    "standards",
    "table",
    "tables",
    "thread",
    "verdicts",
]

# Modules of `api` that are public as a whole, each named as its group of commands.
_GROUPS = ("blocks", "geometry", "instrument", "measure", "qms", "quality")
_HOMES = {
    "api.answers": "Answer",
    "subjects.limits.bulk": "bulk_explain bulk_limits",
    "subjects.chains.operations": "chain",
    "api.checking": "Explanation Report check explain",
    "api.conformity": "choose_schemes schemes standards",
    "subjects.selection.operations": "find_class find_fit find_size",
    "api.gauging": "fixture gauge",
    "subjects.general_tolerances.operations": "general",
    "subjects.inspection.operations": "plan verdicts",
    "api.joints": "bearing gear key thread",
    "subjects.limits.lookup": "limits",
    "subjects.process.operations": "process",
    "api.tables": "table tables",
    "core.errors": (
        "DataError DesignationError NormcheckError NotDefinedError UnreadableFileError UsageError"
    ),
    "core.findings": "Finding",
    "core.settings": "Settings",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name in _GROUPS:
            return import_module(
                f"normcheck.subjects.{ {'measure': 'measurement', 'instrument': 'instruments'}.get(name, name) }.operations"
            )
        for home, names in _HOMES.items():
            if name in names.split():
                globals()[name] = getattr(import_module(f"normcheck.{home}"), name)
                return globals()[name]
        raise AttributeError(f"module 'normcheck' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
