"""A small workbook that people edit, as whole sheets whose cells keep their addresses."""

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from checker.base import limits
from checker.base.text import Text
from checker.files.decode import read_bytes
from checker.importers.tables.sheets import Cell, is_workbook, open_workbook, read_sheets, refusing_damage

_SAVE_AGAIN = Text("Save it again as .xlsx, with no password.", "Hãy lưu lại dạng .xlsx, không đặt mật khẩu.")
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
# A row and a column, from zero.
Place = tuple[int, int]


class BrokenFormula(NamedTuple):
    """A cell whose formula gave an error, or was saved with no result."""

    shown: str

    def __str__(self) -> str:
        return self.shown


class Grid(NamedTuple):
    """`name` is the file with the sheet's `title` in brackets. Each of some merged cells has their value."""

    name: str
    title: str
    rows: dict[int, dict[int, Cell]]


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
        return [Grid(str(path), "", {place: dict(enumerate(row)) for place, row in enumerate(rows)})]
    with refusing_damage(str(path), _SAVE_AGAIN):
        book, grids = open_workbook(content, str(path)), []
        merged, broken = _unread_by_calamine(content)
        for title in book.sheet_names:
            sheet, grid = book.get_sheet_by_name(title), Grid(f"{path}[{title}]", title, {})
            for row, cells in enumerate(sheet.to_python(skip_empty_area=False) if sheet.start else ()):
                if any(cell != "" for cell in cells):
                    grid.rows[row] = {column: cell for column, cell in enumerate(cells) if cell != ""}
            for (row, column), cell in broken.get(title, {}).items():
                grid.rows.setdefault(row, {})[column] = cell
            _spread(grid, sheet.merged_cell_ranges or merged.get(title, []))
            grids.append(grid)
    return grids


def _spread(grid: Grid, merged: list[tuple[Place, Place]]) -> None:
    """Nothing is spread past the last row and column that hold anything."""
    height, width = max(grid.rows, default=0), max(map(max, grid.rows.values()), default=0)
    for (top, left), (bottom, right) in merged:
        value = grid.rows.get(top, {}).get(left, "")
        for row in range(top, min(bottom, height) + 1):
            grid.rows.setdefault(row, {}).update(dict.fromkeys(range(left, min(right, width) + 1), value))


def _unread_by_calamine(
    content: bytes,
) -> tuple[dict[str, list[tuple[Place, Place]]], dict[str, dict[Place, BrokenFormula]]]:
    """By sheet: an OpenDocument file's merged cells, and the broken formulas, which would pass for empty cells."""
    if not content.startswith(b"PK"):
        return {}, {}
    archive = zipfile.ZipFile(io.BytesIO(content))
    if "xl/workbook.xml" in archive.namelist():
        return {}, {title: dict(_broken_in_excel(xml)) for title, xml in _excel_sheets(archive)}
    merged, broken = dict[str, list[tuple[Place, Place]]](), dict[str, dict[Place, BrokenFormula]]()
    for title, (row, column), cell in _open_document_cells(archive) if "content.xml" in archive.namelist() else ():
        down, across = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
        if down or across:
            merged.setdefault(title, []).append(((row, column), (row + down, column + across)))
        if any(key.endswith("}value-type") and value == "error" for key, value in cell.items()):
            broken.setdefault(title, {})[row, column] = BrokenFormula("".join(cell.itertext()))
    return merged, broken


def _excel_sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, bytes]]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        yield sheet.get("name", ""), archive.read(target[1:] if target.startswith("/") else f"xl/{target}")


def _broken_in_excel(xml: bytes) -> Iterator[tuple[Place, BrokenFormula]]:
    if not re.search(rb't="e"|[<:]f[ >]', xml):
        return
    for cell in ElementTree.fromstring(xml).iterfind(".//{*}c"):
        formula, result = cell.findtext("{*}f"), cell.findtext("{*}v")
        unsolved = formula is not None and not result and cell.get("t") not in ("str", "inlineStr")
        if (cell.get("t") == "e" or unsolved) and (found := re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", ""))):
            column = sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(found[1])))
            yield (int(found[2]) - 1, column - 1), BrokenFormula(result or f"={formula}")


def _open_document_cells(archive: zipfile.ZipFile) -> Iterator[tuple[str, Place, ElementTree.Element]]:
    for table in ElementTree.fromstring(archive.read("content.xml")).iter(f"{_TABLE}table"):
        row = 0
        for cells in table.iter(f"{_TABLE}table-row"):
            column = 0
            for cell in cells:
                yield table.get(f"{_TABLE}name", ""), (row, column), cell
                column += int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            row += int(cells.get(f"{_TABLE}number-rows-repeated", 1))
