"""Exported tables as supplied results. The model file says what each case means; a name is never guessed from."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from checker.base.problems import BadValueError, Location, Problem, refuse
from checker.base.text import Text, name_key, shorten, suggest
from checker.base.units import FORCE, LENGTH, NUMBER, factor_to
from checker.importers.tables.reader import Table
from checker.model.building import DIRECTIONS, Building, ResultKey, Supplied
from checker.model.imported.member_forces import add_member_forces
from checker.model.spec.analysis import CaseSpec
from checker.model.storeys import StoreyNames

_STEP = re.compile(r" (max|min|\d+)$")
# The quantity that each table of storeys gives, and its column for each direction.
_BY_STOREY = {
    "story-drifts": ("drift", "drift"),
    "diaphragm-drifts": ("drift", "maxdrift"),
    "max-average-drifts": ("drift", "maxdrift"),
    "max-average-displacements": ("displacement", "maximum"),
    "story-forces": ("shear", "v"),
}


class TableResults:
    def __init__(self, building: Building, names: StoreyNames, problems: list[Problem]) -> None:
        assert building.spec.results
        self.building, self._spec, self._names, self._problems = building, building.spec.results, names, problems
        self._cases = {name_key(name): case for name, case in self._spec.cases.items()}
        self._cases_met: set[str] = set()
        self._found: dict[ResultKey, Supplied] = {}

    def add(self, tables: Sequence[Table]) -> None:
        kinds = {table.kind for table in tables}
        for table in tables:
            if table.kind in _BY_STOREY:
                self._add_by_storey(table, superseded=table.kind != "story-drifts" and "story-drifts" in kinds)
            elif table.kind.endswith("-forces"):
                add_member_forces(self, table)
            elif table.kind == "modes":
                self._add_modes(table)
            elif table.kind in ("masses", "centres"):
                self._add_masses(table, superseded=table.kind == "centres" and "masses" in kinds)
            else:
                list(self.rows(table))
        self.building.results = self._found | self.building.results
        known = [case for table in tables for case in table.cases]
        for name, case in self._spec.cases.items():
            if name_key(name) not in self._cases_met:
                what = Text(
                    f"No table has the case '{shorten(name)}'.", f"Không bảng nào có trường hợp '{shorten(name)}'."
                )
                self._problems.append(Problem(case.where(), "results.cases", what, suggest(name, known)))
        if known and not self._cases:
            text = Text(
                "No case is given a meaning, so no drift or force is taken from the tables.",
                "Chưa nêu ý nghĩa trường hợp tải nào nên chưa lấy chuyển vị hay nội lực từ bảng.",
            )
            self.building.notes.warn("results.cases", text, self._spec.where("tables"))

    def _case(self, name: str) -> CaseSpec | None:
        """Older layouts add Max, Min or a step's number to a case's name."""
        for key in (name_key(name), _STEP.sub("", name_key(name))):
            if key in self._cases and (key == name_key(name) or not self._is_own_case(name)):
                self._cases_met.add(key)
                return self._cases[key]
        return None

    def _is_own_case(self, name: str) -> bool:
        return name[-1].isdigit() and (
            not self.building.etabs or name_key(name) in map(name_key, self.building.etabs.cases)
        )

    def rows(self, table: Table) -> Iterator[tuple[int, int, Any]]:
        """Each row whose case has a meaning and whose storey is known: its index, its storey and its case."""
        cases = {name: self._case(name) for name in table.cases}
        storeys = {name: self._names.find(name) for name in set(table.keys.get("story", []))}
        unmatched: dict[str, None] = {}
        base = self.building.etabs and name_key(self.building.etabs.base.name)
        for row, name in enumerate(table.keys.get("story", [])):
            case, storey = cases[table.keys["case"][row]] if cases else True, storeys[name]
            if case and storey is not None:
                yield row, storey, case
            elif case and name_key(name) not in (base, "base"):
                unmatched[name] = None
        self.report_unmatched(Text("storeys", "các tầng"), list(unmatched), table)

    def report_unmatched(self, what: Text, names: Sequence[str], table: Table) -> None:
        if names:
            listed = ", ".join(names[:8]) + (f" (+{len(names) - 8})" if len(names) > 8 else "")
            text = Text(
                f"These {what.en} of the {table.kind} table match nothing: {listed}.",
                f"Bảng {table.kind} có {what.vi} không khớp với mô hình: {listed}.",
            )
            self.building.notes.warn("results.tables", text, table.location)

    def column(self, table: Table, name: str) -> Any:
        dimension, units = table.dimensions[name], self._spec.units
        if dimension == NUMBER or name in table.factors:
            return table.numbers[name] * table.factors.get(name, 1)
        if units is None:
            what = Text(
                f"The {table.kind} table at {table.location} has no row of units.",
                f"Bảng {table.kind} tại {table.location} không có dòng đơn vị.",
            )
            raise refuse(
                self._spec.where("tables"),
                "results.units",
                what,
                Text(
                    "Add units: {force: kN, length: m}, as exported.",
                    "Hãy thêm units: {force: kN, length: m} đúng như khi xuất.",
                ),
            )
        factors = []
        for key, wanted in (("force", FORCE), ("length", LENGTH)):
            try:
                factors.append(factor_to(wanted, getattr(units, key)))
            except BadValueError:
                factors.append(None)
            if not factors[-1]:
                what = Text(f"This is no unit of {key}.", "Đơn vị này không đúng thứ nguyên.")
                raise refuse(
                    units.where(key),
                    f"results.units.{key}",
                    what,
                    Text("Write one such as kN, T, m or mm.", "Hãy viết như kN, T, m hoặc mm."),
                )
        return table.numbers[name] * factors[0] ** dimension.force * factors[1] ** dimension.length  # type: ignore[operator]

    def _keep_largest(self, key: ResultKey, value: float, table: Table, row: int) -> None:
        if not np.isnan(value) and (key not in self._found or value > self._found[key].value):
            self._found[key] = Supplied(float(value), Location(table.location.file, table.lines[row]))

    def _add_by_storey(self, table: Table, superseded: bool) -> None:
        (quantity, stem), columns = _BY_STOREY[table.kind], dict[str, Any]()
        for row, storey, case in self.rows(table):
            named = table.keys["direction"][row][-1].lower() if "direction" in table.keys else case.direction
            name = stem if stem in table.numbers else f"{stem}{named}"
            if case.direction and named == case.direction and name in table.numbers:
                if name not in columns:
                    columns[name] = abs(self.column(table, name))
                value = columns[name][row] / (
                    self.building.storeys[storey].height if table.kind == "max-average-drifts" else 1
                )
                if not (superseded and quantity == "drift"):
                    self._keep_largest(ResultKey(quantity, case.action, named, storey), value, table, row)

    def _add_modes(self, table: Table) -> None:
        """Of several modal cases the first is taken."""
        cases = table.keys.get("case", [""] * len(table.lines))
        rows = np.flatnonzero(np.array(cases) == cases[0]) if cases else np.zeros(0, int)
        # Version 9 gives percentages.
        ratios: dict[str, np.ndarray] = {
            key: table.numbers[key][rows] / (100 if table.numbers["sumux"].max(initial=0) > 1.5 else 1)
            for key in ("ux", "uy", "rz")
            if key in table.numbers
        }
        periods = table.numbers["period"][rows]
        for direction in DIRECTIONS if len(rows) else ():
            own = ratios[f"u{direction}"]
            first = int(own.argmax())
            later = np.flatnonzero(
                (own >= np.nanmax(list(ratios.values()), axis=0)) & (own > 1e-3) & (periods < 0.6 * periods[first])
            )
            for order, mode in enumerate([first, *later][:3] if periods[first] > 0 < own[first] else []):
                self._keep_largest(ResultKey("period", "", direction, order), periods[mode], table, rows[mode])
            self._keep_largest(ResultKey("modal_mass", "", direction), own.sum(), table, rows[-1])

    def _add_masses(self, table: Table, superseded: bool) -> None:
        """A storey with several diaphragms has their sum, and their common centre."""
        rows: dict[int, list[int]] = {}
        for row, storey, _ in self.rows(table):
            rows.setdefault(storey, []).append(row)
        for storey, own in rows.items():
            masses = self.column(table, "ux" if table.kind == "masses" else "massx")[own]
            if masses.sum() > 0 and not superseded:
                self._keep_largest(ResultKey("mass", place=storey), masses.sum(), table, own[0])
            for direction in DIRECTIONS if masses.sum() > 0 else ():
                if f"{direction}cm" in table.numbers:
                    centre = self.column(table, f"{direction}cm")[own] @ masses / masses.sum()
                    self._keep_largest(ResultKey("centre_of_mass", "", direction, storey), centre, table, own[0])
