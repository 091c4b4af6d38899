"""Cells gathered into compact columns of text and of numbers."""

import math
import re
from array import array
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from checker.base.arrays import Array
from checker.base.problems import Location, refuse
from checker.base.text import Text, shorten
from checker.files.decode import tidy
from checker.importers.tables.sheets import EXPORT_AGAIN, Cell, Sheet
from checker.importers.tables.table import Labels

_NUMBER = re.compile(r"[-+]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?")
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_LARGEST = 1e30
_OVERSTRESSED = re.compile(r"(?i)o/s|overstress")
_NO_VALUE = re.compile(r"(?i)n/[ac]|not (?:calculated|applicable)|-+")
_RATIO_OR_PERCENTAGE = "RATIOREBAR"
_MARKS = {",": Text("comma", "dấu phẩy"), ".": Text("point", "dấu chấm")}


def label(cell: Cell) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return tidy(str(cell)).strip()


def is_number(cell: Cell) -> bool:
    return bool(_NUMBER.fullmatch(cell.strip())) if isinstance(cell, str) else isinstance(cell, int | float)


class LabelColumn:
    def __init__(self) -> None:
        self._names: dict[str, int] = {}
        self._of_cell: dict[Cell, int] = {}
        self._codes = array("i")

    def extend(self, cells: Sequence[Cell]) -> None:
        for cell in dict.fromkeys(cells):
            if cell not in self._of_cell:
                self._of_cell[cell] = self._names.setdefault(label(cell), len(self._names))
        self._codes.fromlist(list(map(self._of_cell.__getitem__, cells)))

    def finish(self) -> Labels:
        return Labels(list(self._names), np.frombuffer(self._codes, np.int32))


class _Doubt(NamedTuple):
    column: str
    cell: str
    line: int


class NumberColumn:
    """`decimal` has each mark that some cell shows to be a decimal one, and `doubts` the first that could be either."""

    def __init__(self, name: str, optional: bool, sheet: Sheet) -> None:
        self._name, self._optional, self._sheet = name.upper(), optional, sheet
        self._values = array("d")
        self.decimal: set[str] = set()
        self.doubts: dict[str, _Doubt] = {}

    def plain(self, cells: Sequence[Cell]) -> Array | None:
        """The values, if each cell is an ordinary number."""
        try:
            if not self._sheet.is_text and set(map(type, cells)) <= {float, int}:
                values = np.array(cells, float)
            else:
                texts: Iterable[str] = cells if self._sheet.is_text else map(str, cells)  # type: ignore[assignment]
                try:
                    values = np.array(list(map(float, texts)))
                except ValueError:
                    values = np.array([float(str(cell).replace(",", ".")) for cell in cells])
        except ValueError:
            return None
        return values if abs(values).max(initial=0) < _LARGEST else None

    def extend(self, cells: Sequence[Cell], lines: Sequence[int], values: Array | None = None) -> None:
        """`values` are those from `plain`, if it has been asked."""
        if values is None and (values := self.plain(cells)) is None:
            values = np.array([self._one(cell, line) for cell, line in zip(cells, lines, strict=True)])
        self._values.frombytes(values.tobytes())
        if self._sheet.is_text or str in set(map(type, cells)):
            self._note_marks(cells, lines)

    def _one(self, cell: Cell, line: int) -> float:
        try:
            value = float(label(cell).replace(",", "."))
        except ValueError:
            value = math.nan
        if abs(value) < _LARGEST or (self._optional and not label(cell)):
            return value
        written, mend = shorten(str(cell)), _NO_THOUSANDS if is_number(cell) and math.isnan(value) else EXPORT_AGAIN
        what = Text(f"'{written}' is not a number.", f"'{written}' không phải là số.")
        raise refuse(Location(self._sheet.name, line), self._name, what, mend)

    def _note_marks(self, cells: Sequence[Cell], lines: Sequence[int]) -> None:
        texts: Iterable[str] = cells if self._sheet.is_text else map(str, cells)  # type: ignore[assignment]
        joined = "".join(texts)
        for mark in (mark for mark in _MARKS if mark not in self.decimal and mark in joined):
            for cell, line in zip(cells, lines, strict=True):
                if isinstance(cell, str) and mark in cell:
                    if not _MAYBE_THOUSANDS.fullmatch(label(cell)):
                        self.decimal.add(mark)
                        break
                    self.doubts.setdefault(mark, _Doubt(self._name, cell, line))

    def finish(self) -> Array:
        return np.frombuffer(self._values, float)


class DesignColumn(NumberColumn):
    """An overstressed section needs endless steel. Other words of ETABS's give no value."""

    def plain(self, cells: Sequence[Cell]) -> Array | None:
        return None if self._name == _RATIO_OR_PERCENTAGE else super().plain(cells)

    def _one(self, cell: Cell, line: int) -> float:
        text = label(cell)
        if _OVERSTRESSED.match(text):
            return math.inf
        # Without its sign, this is the utilisation of a column that was checked and not designed.
        if _NO_VALUE.fullmatch(text) or (self._name == _RATIO_OR_PERCENTAGE and is_number(text)):
            return math.nan
        return 0.0 if text.lower() == "not needed" else super()._one(text.removesuffix("%"), line)


_NO_THOUSANDS = Text(
    "Save the table with no thousands marks, or as xlsx.", "Hãy lưu bảng không có dấu hàng nghìn, hoặc dạng xlsx."
)


def refuse_doubtful_marks(columns: Sequence[NumberColumn], sheet: Sheet) -> None:
    """A mark is a decimal one if its own column shows that, or if the table shows it of this mark and not the other."""
    shown = {mark for column in columns for mark in column.decimal}
    settled = shown if len(shown) == 1 else set() if shown or sheet.may_group_by_points else {"."}
    for column in columns:
        for mark, doubt in column.doubts.items():
            if mark not in settled | column.decimal:
                what = Text(
                    f"In '{shorten(doubt.cell)}' the {_MARKS[mark].en} could mark decimals or thousands.",
                    f"Trong '{shorten(doubt.cell)}', {_MARKS[mark].vi} có thể là thập phân hoặc hàng nghìn.",
                )
                raise refuse(Location(sheet.name, doubt.line), doubt.column, what, _NO_THOUSANDS)
