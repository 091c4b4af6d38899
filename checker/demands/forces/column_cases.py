"""A column's cases, with its computed moments and shears at the face of the joint at its top."""

from collections.abc import Sequence

import numpy as np

from checker.base.arrays import Indices
from checker.demands.forces.cases import Cases, _Group
from checker.demands.forces.rows import ForceRows
from checker.demands.forces.table import Forces, Situation


class ColumnCases(Cases):
    """The long-term loads alone make cases where a table gives them, or where the other basic forces are computed."""

    def __init__(self, forces: Forces, names: Sequence[str]) -> None:
        self._analysed = np.zeros(forces.count, bool)
        super().__init__(forces, names)

    def _all_groups(self, enveloped: bool) -> list[_Group]:
        forces, lasting, groups = self.forces, Situation.LONG_TERM_DESIGN, super()._all_groups(enveloped)
        if table := forces.tabled(lasting):
            groups.append(self._of_rows(lasting, table, np.arange(len(table.members)), False))
        if (wanting := self._analysed & ~forces.covered(table)).any():
            rows = forces.computed(lasting)
            groups.append(self._of_rows(lasting, rows, np.flatnonzero(wanting[rows.members]), True))
        return groups

    def _of_rows(self, situation: Situation, rows: ForceRows, picked: Indices, computed: bool) -> _Group:
        if not computed:
            return super()._of_rows(situation, rows, picked, computed)
        if situation is Situation.BASIC:
            self._analysed[rows.members[picked]] = True
        at_faces = ForceRows(
            rows.members,
            rows.combinations,
            rows.stations,
            rows.names,
            lambda component: rows[component if component == "N" else f"{component}_face"],
        )
        return super()._of_rows(situation, at_faces, picked, computed)
