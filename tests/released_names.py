"""The names that users' programs, settings, baselines and own rules may hold. Run as a script on
a release, it prints `api/released.txt`."""

import asyncio
from pathlib import Path
from typing import get_args

import click

from normcheck.checking.checker import checker_for, fact_types
from normcheck.cli import cli
from normcheck.core.expressions import readable_fields
from normcheck.core.settings import Settings
from normcheck.mcp.server import create_server
from normcheck.server.app import create_app


def fact_fields(owner, depth):
    for name, hint in readable_fields(owner).items():
        yield name
        for inner in get_args(hint) or [hint]:
            is_ours = getattr(inner, "__module__", "").startswith("normcheck")
            if depth > 1 and is_ours and inner.__name__ not in ("Phrase", "Source", "Place"):
                yield from (f"{name}.{each}" for each in fact_fields(inner, depth - 1))


def commands(command, path):
    context = click.Context(command)
    options = [each for each in command.params if isinstance(each, click.Option)]
    yield f"command {path}", [flag for each in options for flag in each.opts]
    for name in command.list_commands(context) if isinstance(command, click.Group) else ():
        yield from commands(command.get_command(context, name), f"{path} {name}")


def names(depth=2):
    """Each thing with its members."""
    checker = checker_for(Settings())
    for rule in checker.rulebook.rules.values():
        yield f"rules {rule.subject}", [rule.id]
    for name in checker.kb.names():
        yield f"table {name}", checker.kb.entry(name).data.get("columns", [])
    for name, fact in fact_types().items():
        yield f"fact {name}", list(fact_fields(fact, depth))
    yield from commands(cli, "normcheck")
    for path, methods in create_app().openapi()["paths"].items():
        for method, route in methods.items():
            yield f"route {method} {path}", [each["name"] for each in route.get("parameters", [])]
    for tool in asyncio.run(create_server(folders=[Path()]).list_tools()):
        yield f"tool {tool.name}", list(tool.input_schema["properties"])


def members(depth=2):
    found = {}
    for name, own in names(depth):
        found.setdefault(name, set()).update(own)
    return found


if __name__ == "__main__":
    for name, own in sorted(members().items()):
        print(f"{name}: {' '.join(sorted(own))}".rstrip())
