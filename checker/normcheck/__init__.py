"""A GOST and ISO standards knowledge base and checker.

The names in `__all__` are the public interface; modules inside the package are not. Each is
imported on first use, so that `import normcheck` costs next to nothing.
"""

from importlib import import_module

from normcheck.core.version import VERSION as __version__  # noqa: F401, N811

_OWN = {
    "api.checking": "Explanation Report check explain",
    "api.tables": "table tables",
    "core.errors": (
        "DataError DesignationError NormcheckError NotDefinedError UnreadableFileError UsageError"
    ),
    "core.findings": "Finding",
    "core.settings": "Settings",
    "operations.answers": "Answer",
}
_HOMES = {name: f"normcheck.{home}" for home, names in _OWN.items() for name in names.split()}


def __getattr__(name: str) -> object:
    if name == "__all__":
        return __dir__()
    from normcheck.core.subjects import python_homes

    if not (home := _HOMES.get(name) or python_homes().get(name)):
        raise AttributeError(f"module 'normcheck' has no attribute '{name}'")
    module = import_module(home)
    globals()[name] = getattr(module, name, module)
    return globals()[name]


def __dir__() -> list[str]:
    from normcheck.core.subjects import python_homes

    return sorted({"__version__", *_HOMES, *python_homes()})
