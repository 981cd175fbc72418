"""The command line."""

import os
import sys
from importlib import import_module
from typing import Any, get_args

import click

from normcheck.cli.console import prepare_streams
from normcheck.cli.options import chosen_language, shared_options
from normcheck.core.discovery import module_names
from normcheck.core.errors import NormcheckError
from normcheck.core.phrases import Phrase
from normcheck.core.subjects import Section, offers
from normcheck.core.version import VERSION

_COMMANDS = "normcheck.cli.commands"
_FIRST, _LAST = ("check", "explain"), "Tables, rules and servers"


class _Commands(click.Group):
    """Imports only the command that is run, and turns errors into one line and status 2."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        offered = (name for offer in offers().values() for name in offer.commands)
        return sorted({*module_names(_COMMANDS), *offered})

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name in module_names(_COMMANDS):
            command: click.Command = import_module(f"{_COMMANDS}.{cmd_name}").command
        elif homes := [home for home, offer in offers().items() if cmd_name in offer.commands]:
            from normcheck.cli.operations import command_from

            command = command_from(homes[0], cmd_name)
        else:
            return None
        for each in (command, *getattr(command, "commands", {}).values()):
            # click cuts a summary short unless it is given as one.
            each.short_help = " ".join((each.help or "").partition("\n\n")[0].split())
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        sections: dict[str, list[str]] = {title: [] for title in get_args(Section)}
        next(iter(sections.values())).extend(_FIRST)
        for offer in offers().values():
            sections[offer.section] += offer.commands
        listed = {name for names in sections.values() for name in names}
        sections[_LAST] = [name for name in self.list_commands(ctx) if name not in listed]
        width = max(map(len, self.list_commands(ctx)))
        for title, names in sections.items():
            commands = filter(None, (self.get_command(ctx, name) for name in names))
            if rows := [(f"{each.name:{width}}", each.short_help or "") for each in commands]:
                with formatter.section(title):
                    formatter.write_dl(rows)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        try:
            return super().parse_args(ctx, args)
        except KeyboardInterrupt:
            ctx.exit(130)  # click would give 1, which says that errors were found

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except NormcheckError as error:
            failure = error
        except BrokenPipeError:
            # The reader has gone; keep the flush at exit from failing too.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(2)
        except OSError as error:
            failure = NormcheckError(Phrase.from_data(error.strerror or str(error)), error.filename)
        except KeyboardInterrupt:
            ctx.exit(130)
        click.echo(f"normcheck: {failure.render(chosen_language(ctx))}", err=True)
        ctx.exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, message="normcheck %(version)s")
@shared_options
def cli() -> None:
    """Check engineering drawings and documents against GOST and ISO standards.

    \b
    Examples:
      normcheck explain "Ø25H7/g6"
      normcheck check drawings/
    """


def run() -> None:
    prepare_streams()
    # click would expand wildcards on Windows, and `*` also stands in designations.
    cli(prog_name="normcheck", windows_expand_args=False)
