"""The command line. Each command imports the science only when it runs, so help comes at once."""

import sys
from importlib import import_module
from importlib.util import find_spec
from typing import Annotated

import typer

from oqsubduction.cli.output import BAD_INPUT, CHECK_FAILED, say
from oqsubduction.constants import VERSION
from oqsubduction.errors import EngineError, InputError

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
for name in (
    "zones",
    "init",
    "build",
    "verify",
    "report",
    "compare",
    "audit",
    "combine",
    "mmax",
    "deficit",
    "forerunners",
    "recurrence",
):
    if find_spec(f"{__name__}.{name}"):
        app.command()(getattr(import_module(f"{__name__}.{name}"), name))


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"oqsubduction {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Moment-balanced subduction interface sources, logic trees and jobs for OpenQuake."""


def main(arguments: list[str] | None = None) -> None:
    """Run a command, and exit with 0, with 1 if a check failed, or with 2 for bad input."""
    try:
        app(arguments, prog_name="oqsubduction")
    except InputError as error:
        for problem in error.problems:
            say(f"error: {problem}")
        sys.exit(BAD_INPUT)
    except EngineError as error:
        say(f"error: {error}")
        sys.exit(CHECK_FAILED)
