"""Declaring an operation, and finding those that the subjects declare."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, wraps
from importlib import import_module
from typing import Any, Literal, TypeVar, get_args

from normcheck.checking.checker import checker_of
from normcheck.core.arguments import OutputPath
from normcheck.core.figures import json_number
from normcheck.core.settings import Settings
from normcheck.core.subjects import offers
from normcheck.operations.answers import Answer, raise_failure
from normcheck.operations.parameters import Parameter, Surface

A = TypeVar("A", bound=Answer[Any])
# What an answer can show: `--working`, `--svg`, `--fail-on` and `--all` follow from these. One that
# shows `no-findings` says so when the rules find nothing, as its figures alone do not.
Shown = Literal["working", "pictures", "findings", "long-lists", "no-findings"]

_CHECKER = "checker"


@dataclass(frozen=True)
class Operation:
    """`call` takes the public arguments; `examples` are what follows the command's name."""

    command: str
    function: Callable[..., Answer[Any]]
    call: Callable[..., Answer[Any]]
    examples: Sequence[str]
    shows: Sequence[Shown]
    surfaces: Sequence[Surface]
    route: str
    tool: str
    guide: str
    is_lookup: bool

    def __reduce__(self) -> tuple[Callable[[str, str], "Operation"], tuple[str, str]]:
        """It goes to a worker by its name."""
        return _declared, (self.function.__module__, self.function.__name__)

    @property
    def description(self) -> str:
        """The docstring up to its Python examples."""
        return (inspect.getdoc(self.function) or "").partition("\n>>>")[0].strip()

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        declared = inspect.signature(self.function).parameters.values()
        return {each.name: Parameter.of(each) for each in declared if each.name != _CHECKER}


def operation(
    command: str,
    *examples: str,
    shows: Sequence[Shown] = (),
    surfaces: Sequence[Surface] = get_args(Surface),
    route: str = "",
    tool: str = "",
    guide: str = "",
    is_lookup: bool = False,
) -> Callable[[Callable[..., A]], Callable[..., A]]:
    """Make a typed function public. Its caller gives `settings` where it takes `checker`, and any
    spelling of a value, such as "25,5" for a `Decimal`.

    The command `blocks stack` is by default the route `/v1/blocks/stack` and the tool
    `blocks_stack`. `guide` is added to the tool's description, for an AI assistant. A server
    runs it in a worker, under the time cap, unless it `is_lookup`: quick whatever it is asked.
    """

    def declare(function: Callable[..., A]) -> Callable[..., A]:
        signature = inspect.signature(function)
        listed = sorted(map(_public, signature.parameters.values()), key=lambda each: each.kind)
        public = signature.replace(parameters=listed)

        def answered(*positional: Any, **named: Any) -> A:
            given = public.bind(*positional, **named).arguments
            checker = checker_of(given.pop("settings", None))
            values = {name: declared.parameters[name].read(each) for name, each in given.items()}
            return function(checker=checker, **values)

        @wraps(function)
        def call(*positional: Any, **named: Any) -> A:
            answer, own = answered(*positional, **named), declared.parameters
            if any(named.get(name) for name in own if own[name].item is OutputPath):
                raise_failure(answer)  # or a missing file would go unnoticed
            return answer

        names = (
            route or command.replace(" ", "/"),
            tool or command.replace(" ", "_").replace("-", "_"),
        )
        declared = Operation(
            command, function, answered, examples, shows, surfaces, *names, guide, is_lookup
        )
        call.__annotations__ = {name: each.annotation for name, each in public.parameters.items()}
        call.__annotations__["return"] = public.return_annotation
        vars(call).update(__signature__=public, operation=declared)
        return call

    return declare


def operations_in(module: str, surface: Surface) -> list[Operation]:
    found = (getattr(value, "operation", None) for value in vars(import_module(module)).values())
    return [each for each in found if isinstance(each, Operation) and surface in each.surfaces]


def all_operations(surface: Surface) -> list[Operation]:
    return [each for module in offers() for each in operations_in(module, surface)]


def _declared(module: str, name: str) -> Operation:
    found: Operation = getattr(import_module(module), name).operation
    return found


def _public(parameter: inspect.Parameter) -> inspect.Parameter:
    if parameter.name == _CHECKER:
        # It follows the positional parameters, even where their defaults put `checker` after `*`.
        kind = parameter.POSITIONAL_OR_KEYWORD
        return inspect.Parameter("settings", kind, default=None, annotation=Settings | None)
    if isinstance(parameter.default, Decimal):
        return parameter.replace(default=json_number(parameter.default))
    return parameter
