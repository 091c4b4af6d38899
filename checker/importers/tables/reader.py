"""Finding ETABS's tables wherever they stand in a file."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.base.problems import BadValueError, Location, refuse
from checker.base.text import Text, shorten
from checker.base.units import NUMBER, Dimension, factor_to
from checker.files.decode import tidy
from checker.importers.tables.layouts import LAYOUTS, SYNONYMS, Layout
from checker.importers.tables.sheets import EXPORT_AGAIN, Sheet, read_sheets

_WITH_UNIT = re.compile(r"(.+?)\s*(?:[(\[](.+)[)\]]|\n(.+))")
_MAYBE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2},\d{3}")


class Table(NamedTuple):
    """`numbers` are as written. `factors` turn a column into m, kN and t, where the table gives its unit."""

    kind: str
    location: Location
    lines: list[int]
    keys: dict[str, list[str]]
    numbers: dict[str, NDArray[np.float64]]
    dimensions: dict[str, Dimension]
    factors: dict[str, float]

    @property
    def cases(self) -> list[str]:
        return list(dict.fromkeys(self.keys.get("case", [])))


def read_tables(path: Path, encoding: str | None = None) -> list[Table]:
    tables = [table for sheet in read_sheets(path, encoding) for table in tables_in(sheet)]
    if not tables:
        what = Text(
            "No ETABS table of drifts, forces, modes or masses was found.",
            "Không thấy bảng ETABS nào về chuyển vị, nội lực, dao động hay khối lượng.",
        )
        mend = Text("Export one with its headings.", "Hãy xuất bảng kèm dòng tiêu đề.")
        raise refuse(Location(str(path), 1), "", what, mend)
    return tables


@lru_cache(maxsize=4096)
def _heading(cell: str) -> tuple[str, str]:
    """Its name, and its unit if it carries one. `Drift/` keeps its stroke, to tell it from `Drift`."""
    found = _WITH_UNIT.fullmatch(cell.strip())
    name, unit = (found[1], found[2] or found[3]) if found else (cell, "")
    name = re.sub(r"[^a-z0-9]", "", name.lower()) + "/" * name.strip().endswith("/")
    return SYNONYMS.get(name, name), unit


def _label(cell: Any) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return tidy(str(cell)).strip()


def _headers(row: list[Any]) -> Iterator[tuple[Layout, dict[str, int]]]:
    """Tables may stand side by side, each starting again with its own headings."""
    names = [_heading(cell)[0] if isinstance(cell, str) else "" for cell in row]
    starts = [place for place, name in enumerate(names) if name in ("story", "mode")]
    starts = [
        0,
        *(start for before, start in pairwise(starts) if names[start] == names[before] or "" in names[before:start]),
    ]
    for first, last in zip(starts, [*starts[1:], len(names)], strict=True):
        columns = {names[place]: place for place in reversed(range(first, last))}
        for layout in LAYOUTS:
            has_values = layout.numbers or columns.keys() & layout.optional
            if has_values and columns.keys() >= {*layout.keys, *layout.numbers} and not columns.keys() & layout.unlike:
                yield layout, columns
                break


def _is_heading_row(row: list[Any]) -> bool:
    """Mode is also a kind of step in the rows of other tables."""
    words = {cell.strip().lower()[:6] for cell in row if isinstance(cell, str)}
    return bool(words & {"story", "storey"}) or words >= {"mode", "period"}


def tables_in(sheet: Sheet) -> Iterator[Table]:
    marks = [number for number, row in enumerate(sheet.rows) if _is_heading_row(row)]
    for number in marks:
        for layout, columns in _headers(sheet.rows[number]):
            yield _read(sheet, layout, columns, number, marks)


def _read(sheet: Sheet, layout: Layout, columns: dict[str, int], header: int, marks: list[int]) -> Table:
    dimensions = layout.numbers | {name: dimension for name, dimension in layout.optional.items() if name in columns}
    keys = [name for name in layout.keys if name != "maxlocx"] + ["case"] * (
        layout.keys == ("mode",) and "case" in columns
    )
    places = [columns[name] for name in (*keys, *dimensions)]
    units = {name: _heading(sheet.rows[header][columns[name]])[1] for name in dimensions}
    span, width = (
        slice(min(places), max(places) + 1),
        max(place + 1 for place, cell in enumerate(sheet.rows[header]) if cell != ""),
    )
    last = next((mark for mark in marks if mark > header and _is_heading_row(sheet.rows[mark][span])), len(sheet.rows))
    lines, rows = list[int](), list[Any]()
    for number in range(header + 1, last):
        row = sheet.rows[number]
        cells = [row[place] if place < len(row) else "" for place in places]
        labels, values = [_label(cell) for cell in cells[: len(keys)]], cells[len(keys) :]
        if labels[0].upper().startswith("TABLE:"):
            break
        if not rows and not any(labels) and all(isinstance(value, str) for value in values):
            units |= {name: value.strip() for name, value in zip(dimensions, values, strict=True) if value.strip()}
        elif sheet.is_text and labels[0] and 1 < len(row) < width and (number == last - 1 or len(row) < span.stop - 1):
            raise refuse(
                Location(sheet.name, number + 1), "", Text("This row is cut short.", "Dòng này bị thiếu."), EXPORT_AGAIN
            )
        elif (
            sheet.is_text
            and all(labels)
            and any(cell.strip() for cell in row[width:])
            and not any(_has_letter(cell) for cell in row[width:])
        ):
            what = Text("This row has more cells than the headings.", "Dòng này có nhiều ô hơn dòng tiêu đề.")
            raise refuse(
                Location(sheet.name, number + 1),
                "",
                what,
                Text(
                    "With decimal commas, separate cells by semicolons.",
                    "Nếu dùng dấu phẩy thập phân, hãy ngăn ô bằng dấu chấm phẩy.",
                ),
            )
        elif all(labels):
            lines.append(number + 1)
            rows.append((*labels, *values))
    by_column = dict(zip((*keys, *dimensions), zip(*rows, strict=True) if rows else [()] * len(places), strict=True))
    return Table(
        layout.kind,
        Location(sheet.name, header + 1),
        lines,
        {name: list(by_column[name]) for name in keys},
        {name: _numbers(by_column[name], name, name in layout.optional, sheet.name, lines) for name in dimensions},
        dimensions,
        {
            name: _factor(units[name], name, dimension, Location(sheet.name, header + 2))
            for name, dimension in dimensions.items()
            if units[name] and dimension != NUMBER
        },
    )


def _has_letter(cell: str) -> bool:
    return bool(re.search("[a-df-zA-DF-Z]", cell))


def _factor(symbol: str, name: str, dimension: Dimension, where: Location) -> float:
    try:
        if factor := factor_to(dimension, symbol.strip("()[]")):
            return factor
    except BadValueError:
        pass
    raise refuse(
        where,
        name.upper(),
        Text(
            f"'{shorten(symbol)}' is not a unit for this column.", f"'{shorten(symbol)}' không phải đơn vị của cột này."
        ),
        EXPORT_AGAIN,
    )


def _numbers(cells: tuple[Any, ...], name: str, optional: bool, sheet: str, lines: list[int]) -> NDArray[np.float64]:
    values = []
    with_commas = [cell.strip() for cell in cells if isinstance(cell, str) and "," in cell]
    # One comma that cannot mark thousands settles that all of the column's mark decimals.
    doubtful = all(_MAYBE_THOUSANDS.fullmatch(cell) or "." in cell for cell in with_commas)
    for cell, line in zip(cells, lines, strict=True):
        if isinstance(cell, str) and doubtful and "," in cell:
            what = Text(
                f"In '{shorten(cell)}' the comma could mark decimals or thousands.",
                f"Trong '{shorten(cell)}', dấu phẩy có thể là thập phân hoặc hàng nghìn.",
            )
            raise refuse(
                Location(sheet, line),
                name.upper(),
                what,
                Text(
                    "Save the table with no thousands marks, or as xlsx.",
                    "Hãy lưu bảng không có dấu hàng nghìn, hoặc dạng xlsx.",
                ),
            )
        try:
            value = float(cell.replace(",", ".") if isinstance(cell, str) else cell)
        except (ValueError, TypeError):
            value = math.nan
        if not abs(value) < 1e30 and not (optional and not _label(cell)):
            what = Text(f"'{shorten(str(cell))}' is not a number.", f"'{shorten(str(cell))}' không phải là số.")
            raise refuse(Location(sheet, line), name.upper(), what, EXPORT_AGAIN)
        values.append(value)
    return np.array(values)
