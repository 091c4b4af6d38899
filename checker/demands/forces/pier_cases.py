"""A pier's cases, with those of the long-term loads alone."""

import contextlib

import numpy as np

from checker.base.problems import MissingInputError
from checker.demands.forces.cases import Cases, _Group
from checker.demands.forces.table import Forces, Situation


class PierCases(Cases):
    """The long-term loads alone make cases where a table gives them, or where the pier's other forces are computed."""

    def __init__(self, forces: Forces) -> None:
        super().__init__(forces, ("N", "V", "M", "M:y", "N_min"))

    def _all_groups(self, enveloped: bool) -> list[_Group]:
        forces, lasting, groups = self.forces, Situation.LONG_TERM_DESIGN, super()._all_groups(enveloped)
        if table := forces.tabled(lasting):
            groups.append(self._of_rows(lasting, table, np.arange(len(table.members)), False))
        axial = forces.envelope("N", Situation.BASIC)
        if (wanting := axial.computed & ~np.isnan(axial.values) & ~forces.covered(table)).any():
            with contextlib.suppress(MissingInputError):
                rows = forces.computed(lasting)
                groups.append(self._of_rows(lasting, rows, np.flatnonzero(wanting[rows.members]), True))
        return groups
