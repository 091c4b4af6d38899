"""Options and output that the commands share."""

import json
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from checker.base.text import Language

if TYPE_CHECKING:
    from checker.reports.terminal import Writer


class Lang(StrEnum):
    en = "en"
    vi = "vi"

    @property
    def code(self) -> Language:
        return self.value


class DataFormat(StrEnum):
    text = "text"
    json = "json"


def _remember(context: typer.Context, value: Lang) -> Lang:
    context.obj["language"] = str(value)
    return value


LangOption = Annotated[
    Lang, typer.Option("--lang", envvar="TALLCHECK_LANG", case_sensitive=False, callback=_remember, help="Language.")
]
FormatOption = Annotated[DataFormat, typer.Option("--format", case_sensitive=False, help="Output format.")]
RulesOption = Annotated[
    list[Path] | None, typer.Option("--rules", metavar="DIR", help="Add an office's own rule files.")
]
PackOption = Annotated[list[str] | None, typer.Option("--pack", help="A rule pack, or all. Repeat it, or use commas.")]


def split(values: list[str] | None) -> list[str]:
    return [part.strip() for value in values or [] for part in value.split(",") if part.strip()]


def print_json(data: Any) -> None:
    sys.stdout.write(json.dumps(data, allow_nan=False, indent=1) + "\n")


def print_text(writer: "Writer") -> None:
    from rich.console import Console

    writer.print(Console())
