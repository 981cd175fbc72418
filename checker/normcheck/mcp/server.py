"""The server, on the official SDK."""

import inspect
import threading
from collections.abc import Callable, Sequence
from contextlib import nullcontext
from functools import wraps
from inspect import Parameter
from pathlib import Path
from typing import Any

from mcp.server import MCPServer
from mcp.server.mcpserver.exceptions import ToolError
from mcp.types import ToolAnnotations

from normcheck.core.arguments import FileOrText
from normcheck.core.errors import NormcheckError
from normcheck.core.settings import Settings
from normcheck.core.version import VERSION
from normcheck.extract.neighbours import only_among
from normcheck.mcp.folders import OpenFolders
from normcheck.mcp.shortening import Json, fitted
from normcheck.mcp.tools import OwnTools
from normcheck.operations.declaring import Operation, all_operations
from normcheck.operations.remote import arguments_of, inputs, needs_file, typed_inputs

_INSTRUCTIONS = """\
GOST and ISO tables, checks and calculations for mechanical engineering. Parts are machined to
these figures, so call a tool for every deviation, limit or status; never give one from memory.
Quote the standard in `sources` with each figure, and tell the user when its `trust` is `computed`
or `unverified`. Pass on `findings`, and `unchecked`, which lists what could not be judged. Where a
tool refuses or gives null, the tables hold no value: say so, and do not extrapolate. `omitted`
counts what a long list lost: do not judge the whole by the rest. Fields ending in _mm are
millimetres, in _um micrometres. Interference is negative clearance."""
_PATHS = " Name a file by its path in the opened folders, also in place of a file's text."
_READS_ONLY = ToolAnnotations(read_only_hint=True, open_world_hint=False)


class _StrictServer(MCPServer[Any]):
    """The SDK drops a misspelt argument, which would leave its figure out of a calculation."""

    arguments_by_tool: dict[str, list[str]]

    async def call_tool(self, name: str, arguments: dict[str, Any], context: Any = None) -> Any:
        known = self.arguments_by_tool.get(name, [*arguments])
        if unknown := sorted(arguments.keys() - known):
            raise ToolError(f"{name} takes no {', '.join(unknown)}; it takes {', '.join(known)}")
        return await super().call_tool(name, arguments, context)


def create_server(settings: Settings | None = None, folders: Sequence[Path] = ()) -> MCPServer[Any]:
    """Files are read only under `folders`; with none, no tool that needs a file is offered."""
    settings = settings or Settings()
    opened = OpenFolders(folders, settings)
    own = OwnTools(settings, opened)
    tools: list[Callable[..., Json]] = [own.explain, own.table, own.check_text]
    tools += [own.check_files] if folders else []
    tools += (
        _tool(each, opened) for each in all_operations("mcp") if folders or not needs_file(each)
    )
    server = _StrictServer(
        "normcheck",
        version=VERSION,
        instructions=_INSTRUCTIONS + _PATHS * bool(folders),
        log_level="WARNING",
    )
    server.arguments_by_tool = {t.__name__: [*inspect.signature(t).parameters] for t in tools}
    # The SDK runs tools in threads, and the PDF library must not be entered by two at once.
    turn = threading.Lock()

    def guarded(tool: Callable[..., Json]) -> Callable[..., Json]:
        @wraps(tool)
        def call(**given: Any) -> Json:
            try:
                with turn:
                    return tool(**given)
            except NormcheckError as error:
                raise ToolError(error.render(settings.language)) from error

        return call

    for tool in tools:
        server.add_tool(guarded(tool), description=inspect.getdoc(tool), annotations=_READS_ONLY)
    return server


def _tool(operation: Operation, folders: OpenFolders) -> Callable[..., Json]:
    locate = folders.locate if folders.paths else None

    def tool(**given: Any) -> Json:
        arguments = arguments_of(inputs(operation, "mcp"), given, locate)
        # A file may name those beside it; a text lies in no folder, and so can name none.
        is_text = any(isinstance(each, FileOrText) for each in arguments.values())
        with only_among({}) if is_text else nullcontext():
            return fitted(operation.call(settings=folders.settings, **arguments).to_dict())

    typed = typed_inputs(operation, "mcp", locate and str)
    parameters = [
        Parameter(
            name,
            Parameter.KEYWORD_ONLY,
            annotation=kind,
            default=Parameter.empty if default is ... else default,
        )
        for name, (kind, default) in typed.items()
    ]
    tool.__name__ = operation.tool
    tool.__doc__ = f"{operation.description}\n\n{operation.guide}".strip()
    vars(tool)["__signature__"] = inspect.Signature(parameters, return_annotation=Json)
    return tool
