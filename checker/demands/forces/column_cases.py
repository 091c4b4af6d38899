"""A column's cases, with its computed moments and shears at the face of the joint at its top."""

from checker.base.arrays import Indices
from checker.demands.forces.cases import _Group
from checker.demands.forces.long_term_cases import LongTermCases
from checker.demands.forces.rows import ForceRows
from checker.demands.forces.table import Situation


class ColumnCases(LongTermCases):
    def _of_rows(self, situation: Situation, rows: ForceRows, picked: Indices, computed: bool) -> _Group:
        if not computed:
            return super()._of_rows(situation, rows, picked, computed)
        at_faces = ForceRows(
            rows.members,
            rows.combinations,
            rows.stations,
            rows.names,
            lambda component: rows[component if component == "N" else f"{component}_face"],
        )
        return super()._of_rows(situation, at_faces, picked, computed)
