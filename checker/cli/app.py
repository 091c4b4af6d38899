"""The commands, and how a run ends."""

import os
import sys

import typer

from checker.base.problems import InputError
from checker.base.version import __version__
from checker.cli import check, demands, files, rules

MOST_PROBLEMS = 50

app = typer.Typer(
    help="Check tall buildings against cited rules. Exit status: 0 no violation, 1 violations, 2 bad input.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _version(asked: bool) -> None:
    if asked:
        print(f"tallcheck {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: bool = typer.Option(False, "--version", callback=_version, is_eager=True, help="Show the version."),
) -> None:
    pass


for _command in (
    check.check,
    demands.demands,
    files.init,
    files.inspect,
    rules.rules,
    rules.explain,
    rules.search,
    rules.coverage,
    rules.facts,
    rules.test_rules,
):
    app.command()(_command)


def run(arguments: list[str]) -> int:
    state = {"language": "en"}
    try:
        # Typer would expand wildcards on Windows, which spoils patterns such as --select "wall-*".
        typer.main.get_command(app).main(arguments, "tallcheck", obj=state, windows_expand_args=False)
    except SystemExit as end:
        return int(end.code or 0)
    except InputError as error:
        language = "vi" if state["language"] == "vi" else "en"
        for problem in error.problems[:MOST_PROBLEMS]:
            print(problem.say(language), file=sys.stderr)  # type: ignore[arg-type]
        if len(error.problems) > MOST_PROBLEMS:
            print(f"… +{len(error.problems) - MOST_PROBLEMS}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 2
