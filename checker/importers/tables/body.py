"""The rows under one table's headings, taken as they come."""

import re
from array import array
from collections.abc import Sequence

import numpy as np

from checker.base.problems import BadValueError, Location, refuse
from checker.base.text import Text, shorten
from checker.base.units import NUMBER, Dimension, factor_to
from checker.importers.tables.cells import (
    DesignColumn,
    LabelColumn,
    NumberColumn,
    is_number,
    label,
    refuse_doubtful_marks,
)
from checker.importers.tables.headings import Header, heading, is_heading_row, may_head, title_in
from checker.importers.tables.layouts import DESCRIPTIVE, DESIGN_MESSAGES, DESIGN_RATIOS, STEPS
from checker.importers.tables.sheets import BLOCK_ROWS, EXPORT_AGAIN, Cell, Row, Sheet
from checker.importers.tables.table import Table

_CUT_SHORT = Text("This row is cut short.", "Dòng này bị thiếu.")


class Body:
    """`is_open` until a title or other headings end the table."""

    def __init__(self, sheet: Sheet, header: Header, headings: Row, line: int) -> None:
        layout, columns, _ = header
        self._sheet, self._header, self._headings = sheet, header, headings
        self._where, self.is_open = Location(sheet.name, line), True
        self._dimensions = layout.numbers | {name: kind for name, kind in layout.optional.items() if name in columns}
        keys = [name for name in layout.keys if name != "maxlocx"]
        keys += ["case"] if layout.keys == ("mode",) and "case" in columns else []
        steps = [name for name in STEPS if name in columns and name not in self._dimensions]
        steps += [name for name in (*DESIGN_MESSAGES, *DESIGN_RATIOS) if layout.is_design and name in columns]
        self._keys, self._labels = len(keys), {name: LabelColumn() for name in (*keys, *steps)}
        column = DesignColumn if layout.is_design else NumberColumn
        self._numbers = {name: column(name, name in layout.optional, sheet) for name in self._dimensions}
        self._places = [columns[name] for name in (*self._labels, *self._numbers)]
        self._span = slice(min(self._places), max(self._places) + 1)
        self._width = max(place + 1 for place, cell in enumerate(headings) if cell != "")
        self._units = {name: heading(str(headings[columns[name]]))[1] for name in self._dimensions}
        self._lines, self._strays = array("i"), list[int]()
        self._waiting: list[Row] = []
        self._above: list[str] = []
        # A row that lacks only cells that are not read, which is a fault if the file ends with it.
        self._short: int | None = None

    def take_block(self, block: list[Row], line: int) -> bool:
        """Takes all of these rows at once if each is an ordinary one, and otherwise none."""
        lengths = set(map(len, block))
        if len(lengths) > 1 or min(lengths) < self._width:
            return False
        columns = list(zip(*block, strict=True))
        if self._sheet.is_text and any(map(any, columns[self._width :])):
            return False
        # Another table may start beside this one.
        beside = (*columns[: self._span.start], *columns[self._span.stop :])
        if any(may_head(cell) for cells in beside for cell in set(cells)):
            return False
        own = [columns[place] for place in self._places]
        if not all(label(cell) for cells in own[: self._keys] for cell in set(cells)):
            return False
        numbers = list(zip(self._numbers.values(), own[len(self._labels) :], strict=True))
        values = [column.plain(cells) for column, cells in numbers]
        if any(each is None for each in values):
            return False
        self._flush()
        lines = range(line, line + len(block))
        self._lines.extend(lines)
        for labels, cells in zip(self._labels.values(), own, strict=False):
            labels.extend(cells)
        for (column, cells), found in zip(numbers, values, strict=True):
            column.extend(cells, lines, found)
        self._above, self._short = [label(cells[-1]) for cells in own[: self._keys]], None
        return True

    def take(self, row: Row, line: int, has_headings: bool) -> bool:
        """Whether the row is accounted for as this table's."""
        cells = [row[place] if place < len(row) else "" for place in self._places]
        titled = any(title_in(cell) is not None for cell in (*row[:1], cells[0]))
        if titled or (has_headings and is_heading_row(row[self._span])):
            self.is_open = False
            return False
        labels = [label(cell) for cell in cells[: self._keys]]
        steps, values = cells[self._keys : len(self._labels)], cells[len(self._labels) :]
        if not all(labels):
            if not any(map(is_number, values)):
                if not any(labels):
                    self._take_units(values, line)
                if labels[0]:
                    self._check_length(row, line)
                return False
            if not (self._lines and self._lines[-1] == line - 1 and self._continues(labels, steps, values)):
                self._strays.append(line)
                return True
            labels = [own or above for own, above in zip(labels, self._above, strict=True)]
        self._check_length(row, line)
        self._above = labels
        self._lines.append(line)
        self._waiting.append((*labels, *steps, *values))
        if len(self._waiting) >= BLOCK_ROWS:
            self._flush()
        return True

    def _continues(self, labels: list[str], steps: Row, values: Row) -> bool:
        """Merged cells leave their label on the first of their rows. A lone number under a table is someone's total."""
        optional = self._header.layout.optional
        complete = all(is_number(value) or name in optional for name, value in zip(self._numbers, values, strict=True))
        return complete and (any(labels) or any(map(label, steps)) or sum(map(is_number, values)) > 2)

    def _take_units(self, cells: Sequence[Cell], line: int) -> None:
        units = {name: label(cell) for name, cell in zip(self._numbers, cells, strict=True) if label(cell).strip("-")}
        for name, unit in units.items():
            before, dimension = self._units[name], self._dimensions[name]
            factor = _factor(unit, dimension) if dimension != NUMBER else None
            if factor and (before or self._lines) and factor != _factor(before, dimension):
                what = Text(
                    f"The unit changes to '{shorten(unit)}' within the table.",
                    f"Đơn vị đổi thành '{shorten(unit)}' ở giữa bảng.",
                )
                mend = Text(
                    "Give each table its own headings and one row of units.",
                    "Mỗi bảng cần dòng tiêu đề riêng và một dòng đơn vị.",
                )
                raise refuse(Location(self._sheet.name, line), name.upper(), what, mend)
        if not self._lines:
            self._units |= units

    def _check_length(self, row: Row, line: int) -> None:
        if not self._sheet.is_text:
            return
        where = Location(self._sheet.name, line)
        self._short = line if 1 < len(row) < self._width else None
        if self._short and len(row) < self._span.stop - 1:
            raise refuse(where, "", _CUT_SHORT, EXPORT_AGAIN)
        beyond = "".join(map(str, row[self._width :]))
        if beyond.strip() and not re.search("[a-df-zA-DF-Z]", beyond):
            what = Text("This row has more cells than the headings.", "Dòng này có nhiều ô hơn dòng tiêu đề.")
            mend = Text(
                "With decimal commas, separate cells by semicolons.",
                "Nếu dùng dấu phẩy thập phân, hãy ngăn ô bằng dấu chấm phẩy.",
            )
            raise refuse(where, "", what, mend)

    def _flush(self) -> None:
        if self._waiting:
            columns, lines = list(zip(*self._waiting, strict=True)), self._lines[-len(self._waiting) :]
            for labels, cells in zip(self._labels.values(), columns, strict=False):
                labels.extend(cells)
            for numbers, cells in zip(self._numbers.values(), columns[len(self._labels) :], strict=True):
                numbers.extend(cells, lines)
            self._waiting = []

    def finish(self, last_line: int) -> Table:
        """`last_line` is the sheet's."""
        if self._short == last_line:
            raise refuse(Location(self._sheet.name, last_line), "", _CUT_SHORT, EXPORT_AGAIN)
        self._flush()
        refuse_doubtful_marks(list(self._numbers.values()), self._sheet)
        kind, dimensions = self._header.layout.kind, self._dimensions
        keys = {name: column.finish() for name, column in self._labels.items()}
        if kind == "max-average-drifts" and any(way.lower().startswith("diaph") for way in keys["direction"].names):
            # Without the columns that say where, only its items tell that this table holds ratios and not lengths.
            kind, dimensions = "diaphragm-drifts", dict.fromkeys(dimensions, NUMBER)
        numbers = {name: column.finish() for name, column in self._numbers.items()}
        lines, factors = np.frombuffer(self._lines, np.int32), self._factors(dimensions)
        return Table(kind, self._where, lines, keys, numbers, dimensions, factors, self._other_columns(), self._strays)

    def _factors(self, dimensions: dict[str, Dimension]) -> dict[str, float]:
        factors = {}
        for name, dimension in dimensions.items():
            if not (unit := self._units[name]) or (dimension == NUMBER and "drift" not in name):
                continue
            if (factor := _factor(unit, dimension)) is None:
                what = Text(
                    f"'{shorten(unit)}' is not a unit for this column.",
                    f"'{shorten(unit)}' không phải đơn vị của cột này.",
                )
                raise refuse(self._where._replace(line=(self._where.line or 0) + 1), name.upper(), what, EXPORT_AGAIN)
            factors[name] = factor
        return factors

    def _other_columns(self) -> list[str]:
        """A second column with the heading of one that is read is among them."""
        written = [label(self._headings[place]) for place in self._header.places if place not in self._places]
        worded = [text for text in written if text.lower() != "location" and not is_number(text)]
        return [text for text in worded if heading(text)[0] not in DESCRIPTIVE and self._lines]


def _factor(symbol: str, dimension: Dimension) -> float | None:
    symbol = symbol.strip("()[]")
    if dimension == NUMBER and symbol.lower() in ("", "-", "unitless", "ratio", "rad"):
        return 1.0
    try:
        return factor_to(dimension, symbol) or None
    except BadValueError:
        return None
