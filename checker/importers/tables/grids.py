"""A small workbook that people edit, as whole sheets whose cells keep their addresses."""

from pathlib import Path
from typing import NamedTuple

from checker.base import limits
from checker.base.text import Text
from checker.files.decode import read_bytes
from checker.importers.tables.cells import label
from checker.importers.tables.markup import Markup, Place, read_markup
from checker.importers.tables.sheets import Cell, is_workbook, open_workbook, read_sheets, refusing_damage

_SAVE_AGAIN = Text("Save it again as .xlsx, with no password.", "Hãy lưu lại dạng .xlsx, không đặt mật khẩu.")


class BrokenFormula(str):
    """What is shown for a formula that gave an error, or was saved with no result."""


class Struck(str):
    """A cell with a line through some or all of its text."""


class Grid(NamedTuple):
    """`name` is the file with the sheet's `title` in brackets. Each of some merged cells has their value."""

    name: str
    title: str
    rows: dict[int, dict[int, Cell]]
    markup: Markup


def address(row: int, column: int) -> str:
    letters = ""
    while column >= 0:
        column, letter = divmod(column, 26)
        letters, column = chr(ord("A") + letter) + letters, column - 1
    return f"{letters}{row + 1}"


def read_grids(path: Path, encoding: str | None = None) -> list[Grid]:
    content = read_bytes(path, limits.IMPORTED_FILE_BYTES)
    if not is_workbook(content):
        rows = [row for sheet in read_sheets(path, encoding) for block in sheet.blocks for row in block]
        return [Grid(str(path), "", {place: dict(enumerate(row)) for place, row in enumerate(rows)}, Markup())]
    with refusing_damage(str(path), _SAVE_AGAIN):
        book, grids = open_workbook(content, str(path)), []
        markups = read_markup(content)
        for title in book.sheet_names:
            sheet, markup = book.get_sheet_by_name(title), markups.get(title, Markup())
            grid = Grid(f"{path}[{title}]", title, {}, markup)
            for row, cells in enumerate(sheet.to_python(skip_empty_area=False) if sheet.start else ()):
                if any(cell != "" for cell in cells):
                    grid.rows[row] = {column: cell for column, cell in enumerate(cells) if cell != ""}
            for (row, column), shown in markup.broken.items():
                grid.rows.setdefault(row, {})[column] = BrokenFormula(shown)
            for row, column in markup.struck:
                if column in grid.rows.get(row, ()):
                    grid.rows[row][column] = Struck(label(grid.rows[row][column]))
            _spread(grid, sheet.merged_cell_ranges or markup.merged)
            grids.append(grid)
    return grids


def _spread(grid: Grid, merged: list[tuple[Place, Place]]) -> None:
    """Nothing is spread past the last row and column that hold anything."""
    height, width = max(grid.rows, default=0), max(map(max, grid.rows.values()), default=0)
    for (top, left), (bottom, right) in merged:
        value = grid.rows.get(top, {}).get(left, "")
        for row in range(top, min(bottom, height) + 1):
            grid.rows.setdefault(row, {}).update(dict.fromkeys(range(left, min(right, width) + 1), value))
