import click

from normcheck.checking.checker import Checker
from normcheck.cli.options import require_extra, setting_option, with_checker
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.server.caps import Caps

_MEGABYTE = 1_000_000
_COUNT = click.IntRange(1)
_FILES = click.IntRange(1, 1000)  # the multipart parser takes no more
_BAD_TOKEN = Phrase(
    "a token is one or more Latin letters, digits or signs, with no spaces",
    "ключ доступа состоит из латинских букв, цифр и знаков, без пробелов, и не бывает пустым",
)
_READY = Phrase("normcheck is at {url} (Ctrl+C stops it)", "normcheck: {url} (остановить: Ctrl+C)")
_UNGUARDED = Phrase(
    "Anyone who can reach this machine can use it; NORMCHECK_TOKEN demands a token.",
    "Сервер доступен всем, кто видит эту машину; ключ доступа задаётся в NORMCHECK_TOKEN.",
)


@click.command("serve", context_settings={"show_default": True})
@click.option("--host", default="127.0.0.1", help="0.0.0.0 opens it to the network.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, help="0 takes a free one.")
@click.option("--token", envvar="NORMCHECK_TOKEN", show_envvar=True, help="Demand this token.")
@setting_option(
    "--allow-host",
    "allow_hosts",
    multiple=True,
    metavar="NAME",
    help="The name of a proxy before it.",
)
@click.option("--open", "opens", is_flag=True, help="Open the page in the browser.")
@click.option(
    "--max-upload",
    type=_COUNT,
    default=Caps.upload_bytes // _MEGABYTE,
    help="MB in the files of one request.",
)
@click.option("--max-files", "files", type=_FILES, default=Caps.files, help="In one request.")
@click.option("--max-batch", "batch", type=_COUNT, default=Caps.batch, help="Texts in one request.")
@click.option("--max-seconds", "seconds", type=_COUNT, default=Caps.seconds, help="For a request.")
@click.option("-j", "--jobs", "workers", type=_COUNT, default=Caps.workers, help="Checks at once.")
@with_checker
def command(
    checker: Checker, host: str, port: int, token: str | None, opens: bool, **most: int
) -> None:
    """Serve the page and the HTTP interface.

    \b
    Examples:
      normcheck serve --open
      normcheck serve --host 0.0.0.0 --port 8080 --lang ru
    """
    require_extra("serve", "server", "fastapi", "uvicorn", "python_multipart")
    if token is not None and not (token and all("!" <= sign <= "~" for sign in token)):
        raise UsageError(_BAD_TOKEN)
    from normcheck.server import listening
    from normcheck.server.app import create_app

    caps = Caps(upload_bytes=most.pop("max_upload") * _MEGABYTE, **most)
    with listening.listen(host, port) as listener:
        is_private = listening.is_private(listener)
        server = listening.server_for(
            create_app(checker.settings, caps, token, is_private=is_private)
        )
        url = listening.address(listener)
        click.echo(_READY.fill(url=url).render(checker.language))
        if not (token or is_private):
            click.echo(_UNGUARDED.render(checker.language), err=True)
        if opens:
            click.launch(url)
        server.run([listener])
