"""`tallcheck demands`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import DataFormat, FormatOption, Lang, LangOption, print_json


def demands(
    model: Annotated[Path, typer.Argument(help="A model file, or an ETABS text model.")],
    output_format: FormatOption = DataFormat.text,
    lang: LangOption = Lang.en,
) -> None:
    """Show masses, periods, forces and drifts."""
    from checker.demands.study import Demands
    from checker.model.load import load_building
    from checker.reports.demands_data import demands_data

    print_json(demands_data(Demands(load_building(model)), lang.code))
