"""The results that an engineer supplies, each able to record that it was used."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from checker.base.arrays import Array, Indices, Mask
from checker.base.notes import Notes
from checker.base.problems import Location
from checker.base.text import Text, some_of
from checker.importers.tables.layouts import MEMBER_KEYS
from checker.importers.tables.table import Table
from checker.model.spec.analysis import CaseSpec

_RUNS = 8


class Supplied(NamedTuple):
    """`use` records that a result rests on it. A value of NaN was meant to be supplied, and could not be read.

    `case` is the table's load case. One that is the worst of several has them all in `of`.
    """

    value: float
    location: Location
    use: Callable[[], object] = lambda: None
    case: str = ""
    of: "tuple[Supplied, ...]" = ()

    def taken(self) -> float:
        self.use()
        return self.value

    def or_worse(self, other: "Supplied") -> "Supplied":
        """The greater of two results for one thing. Both have then had their say."""
        worse = other if other.value > self.value or np.isnan(self.value) else self
        return worse._replace(use=lambda: (self.use(), other.use()), of=(*(self.of or [self]), *(other.of or [other])))

    def by_case(self) -> "dict[str, Supplied]":
        """For results whose greatest is not always the worst."""
        found: dict[str, Supplied] = {}
        for each in self.of or [self]:
            found[each.case] = found[each.case].or_worse(each) if each.case in found else each
        return found


class DesignedSteel(NamedTuple):
    """What a design table asks of some members of one kind, at its worst station. `name` is their label in it.

    `quantity` is an area (`main`, `top`, `bottom`), a `ratio`, an area over a spacing (`shear`), or `errors`.
    """

    kind: str
    members: tuple[int, ...]
    name: str
    storey: int
    quantity: str
    theirs: Supplied


class ResultKey(NamedTuple):
    """`place` is a storey's index, or for a period the mode's order in its direction."""

    quantity: str
    action: str = ""
    direction: str = ""
    place: int = 0


class Ledger:
    """Which cells of one exported table have been used, and which rows are already known to be of no use."""

    def __init__(self, table: Table) -> None:
        self.kind, self.where, self._table = table.kind, table.location, table
        self._used = {column: np.zeros(len(table.lines), bool) for column in table.numbers if column != "station"}
        self._excused = np.zeros(len(table.lines), bool)

    def place(self, row: int) -> Location:
        return Location(self.where.file, int(self._table.lines[row]))

    def names(self, rows: Sequence[int] | Indices) -> str:
        """The first few members, storeys or modes that these rows are about."""
        keys = self._table.keys
        subjects = [key for key in (*MEMBER_KEYS, "label", "story", "mode") if key in keys]
        examples = np.sort(self._table.kinds(np.asarray(rows, np.intp), subjects)[0])
        return some_of(" ".join(keys[key][row] for key in subjects) for row in examples.tolist())

    def has(self, column: str) -> bool:
        return column in self._used

    def use(self, columns: Iterable[str], rows: Sequence[int] | Indices) -> None:
        for column in columns:
            self._used[column][rows] = True

    def excuse(self, rows: Sequence[int] | Indices, why: Text, notes: Notes, names: Iterable[str] = ()) -> None:
        """Report these rows as unused. They are known by `names`, or else by their own."""
        if len(rows):
            self._excused[rows] = True
            listed, lines = some_of(names) or self.names(rows), self._lines_of(rows)
            text = Text(
                f"Rows of the {self.kind} table are not used ({len(rows)}), as {why.en}: {listed} (line {lines}).",
                f"Có {len(rows)} dòng của bảng {self.kind} không được dùng, vì {why.vi}: {listed} (dòng {lines}).",
            )
            notes.unused("results.tables", text, self.place(int(np.min(rows))))

    def _lines_of(self, rows: Sequence[int] | Indices) -> str:
        lines = np.sort(self._table.lines[rows])
        breaks = np.flatnonzero(np.diff(lines) > 1)
        firsts, lasts = lines[np.append(0, breaks + 1)], lines[np.append(breaks, -1)]
        runs = [f"{a}-{b}" if b > a else str(a) for a, b in zip(firsts[:_RUNS], lasts[:_RUNS], strict=True)]
        return ", ".join(runs) + (f" (+{len(firsts) - _RUNS})" if len(firsts) > _RUNS else "")

    def close(self, notes: Notes) -> None:
        """Report whatever no verdict rests on."""
        used = np.any([np.zeros_like(self._excused), *self._used.values()], axis=0)
        why = Text("no check that was decided reads them", "không phép kiểm nào có kết luận dùng đến chúng")
        self.excuse(np.flatnonzero(~used & ~self._excused), why, notes)
        for column, rows in self._used.items():
            if (idle := np.flatnonzero(used & ~rows & ~self._excused)).size:
                heading, listed = column.upper(), self.names(idle)
                lines = self._lines_of(idle)
                text = Text(
                    f"Column {heading} of the {self.kind} table is not used in {idle.size} rows, "
                    f"as {why.en}: {listed} (line {lines}).",
                    f"Cột {heading} của bảng {self.kind} không được dùng ở {idle.size} dòng, "
                    f"vì {why.vi}: {listed} (dòng {lines}).",
                )
                notes.unused("results.tables", text, self.place(int(idle[0])))


class TabledForces(NamedTuple):
    """The forces of one kind of member from one table, by member, combination and station, in that order.

    A station is a fraction of the member's length, or NaN. `bounds` gives a component's least and greatest values,
    which differ in a combination with a spectrum. They are NaN where the table has forces for the member that cannot
    be told apart from those of others. `use` records that a verdict rests on a component of some rows, and `sources`
    has for each row one of the table's. The `estimated` members have only a share of a larger section's forces.
    """

    kind: str
    members: Indices
    combinations: Indices
    stations: Array
    cases: list[tuple[str, CaseSpec]]
    ledger: Ledger
    sources: Indices
    bounds: Callable[[str], tuple[Array, Array]]
    use: Callable[[str, Mask], None]
    estimated: list[int]
