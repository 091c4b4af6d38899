"""`tallcheck check`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import DataFormat, FormatOption, Lang, LangOption, PackOption, RulesOption, print_text, split


def check(
    models: Annotated[list[Path], typer.Argument()],
    pack: PackOption = None,
    rules: RulesOption = None,
    select: Annotated[list[str] | None, typer.Option()] = None,
    ignore: Annotated[list[str] | None, typer.Option()] = None,
    output_format: FormatOption = DataFormat.text,
    lang: LangOption = Lang.en,
    everything: Annotated[bool, typer.Option("--all")] = False,
) -> None:
    """Check models."""
    from checker.findings.review import Review
    from checker.findings.selection import Selection
    from checker.model.load import load_building
    from checker.reports.json_report import model_json
    from checker.reports.terminal import TerminalReport
    from checker.rules.library import load_packs

    library, selection = load_packs(rules or []), Selection(split(pack), split(select), split(ignore))
    selection.validate(library)
    review = Review(load_building(models[0]), library, selection)
    if output_format == DataFormat.json:
        sys.stdout.writelines(['{"format":1,"models":[', *model_json(review, lang.code, everything), "]}\n"])
    else:
        print_text(TerminalReport(review, lang.code, everything))
    raise typer.Exit(review.fails())
