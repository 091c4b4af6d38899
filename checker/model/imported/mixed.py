"""Members' forces by combination and station, worked out from a table's columns when they are asked for."""

from collections.abc import Sequence

import numpy as np

from checker.base.arrays import Array, Indices, Mask
from checker.model.imported.table_rows import TableRows
from checker.model.imported.targets import COLUMNS, COMPONENTS, Target

# How far a rounded force may stray from a straight line, as a share of the member's greatest.
_ROUNDING = 0.002


def _starts(*columns: Indices | Array) -> Indices:
    """Where each run of equal rows starts."""
    changes = np.zeros(len(columns[0]), bool)
    changes[0] = True
    for column in columns:
        changes[1:] |= column[1:] != column[:-1]
    return np.flatnonzero(changes)


def _spread(values: Array | Indices | Mask, starts: Indices, size: int) -> Array:
    """Each run's value, for each of its rows."""
    return np.repeat(values, np.diff(starts, append=size))


class Mixed:
    """`members`, `combinations`, `stations` and `sources` have one value for each row of forces, in that order.

    A piece is the table's rows of one label, combination and station. A row of forces is one piece, or for a pier
    under several labels their sum. `incomplete` are the members for which some sum lacks a piece.
    """

    def __init__(
        self,
        rows: TableRows,
        targets: Sequence[Target],
        in_table: Indices,
        own: Indices,
        combinations: Indices,
        stations: Array,
    ) -> None:
        self._rows, self._told = rows, dict[str, Mask]()
        self._mixes = np.array([target.mix for target in targets]).round(12)
        self._arms = np.array([target.arm for target in targets])
        parts, members = np.array([(target.parts, target.member) for target in targets]).T
        keys = members[own], combinations, np.nan_to_num(stations, nan=-1), own
        order = np.lexsort(keys[::-1])
        pieces = _starts(*(key[order] for key in keys))
        self._in_table, self._pieces = in_table[order].astype(np.int32), pieces.astype(np.int32)
        first = order[pieces]
        self._own = own[first].astype(np.int32)
        sums = _starts(*(key[first] for key in keys[:3]), np.where(parts[own] > 1, -1, own)[first])
        self._sums = sums if len(sums) < len(pieces) else None
        first = first[sums]
        self._lacking = np.diff(sums, append=len(pieces)) < parts[own[first]]
        self.incomplete = members[own[first[self._lacking]]]
        self._kept = np.ones(len(first), bool)
        if targets[0].kind == "column":
            self._kept = self._may_govern(members[own[first]], combinations[first], stations[first])
        first = first[self._kept]
        self.members, self.combinations = members[own[first]], combinations[first]
        self.stations, self.sources = stations[first], in_table[first]

    def _may_govern(self, members: Indices, combinations: Indices, stations: Array) -> Mask:
        """A station whose forces all lie between those of the column's two ends cannot be worse than both."""
        size, starts, own_starts = len(members), _starts(members, combinations), _starts(members)
        first, last = (
            _spread(ends, starts, size).astype(np.intp) for ends in (starts, np.append(starts[1:], size) - 1)
        )
        between = (stations > stations[first]) & (stations < stations[last])
        share = np.divide(stations - stations[first], stations[last] - stations[first], np.zeros(size), where=between)
        for component in COMPONENTS if between.any() else ():
            low, high = self.bounds(component)
            slack = _ROUNDING * _spread(np.maximum.reduceat(np.maximum(high, -low), own_starts), own_starts, size)
            for values in (high, -low):
                chord = values[first] + share * (values[last] - values[first])
                between &= values <= np.minimum(chord + slack, np.maximum(values[first], values[last]))
        return ~between

    def _factors(self, component: str) -> Array:
        """By the table's column, and by target. A beam's torque is the same however its section is turned."""
        if component == "T":
            return np.outer([column == "t" for column in COLUMNS], abs(self._mixes[:, 0, 0]))
        return self._mixes[:, COMPONENTS.index(component)].T

    def _of_pieces(self, component: str) -> Array:
        """The Max and Min rows of one station are each force's own extremes, which need not act together."""
        low, high = found = np.zeros((2, len(self._own)))
        in_table = self._in_table.astype(np.intp)
        for column, factors in zip(COLUMNS, self._factors(component), strict=True):
            if factors.any():
                values, shares = self._rows.values(column, in_table), factors[self._own]
                ends = [shares * extreme.reduceat(values, self._pieces) for extreme in (np.minimum, np.maximum)]
                np.add(low, np.minimum(*ends), out=low, where=shares != 0)
                np.add(high, np.maximum(*ends), out=high, where=shares != 0)
        return found

    def bounds(self, component: str) -> Array:
        """The least values, and the greatest."""
        found = self._of_pieces(component)
        if component == "M3" and self._arms.any():
            found += [[-1], [1]] * np.nan_to_num(abs(self._of_pieces("V2")).max(axis=0)) * self._arms[self._own]
        if self._sums is not None:
            found = np.add.reduceat(found, self._sums, axis=1)
        return np.where(self._lacking, np.nan, found)[:, self._kept]

    def use(self, component: str, chosen: Mask) -> None:
        """A station that cannot govern has had its say with the one before it."""
        told = self._told.setdefault(component, np.zeros(len(chosen), bool))
        if not (chosen := chosen & ~told).any():
            return
        told |= chosen
        chosen = chosen[self._kept.cumsum() - 1]
        if self._sums is not None:
            chosen = chosen.repeat(np.diff(self._sums, append=len(self._own)))
        sizes = np.diff(self._pieces, append=len(self._in_table))
        for column, factors in zip(COLUMNS, self._factors(component), strict=True):
            if (feeding := abs(factors) > 0).any() and self._rows.ledger.has(column):
                used = self._in_table[(chosen & feeding[self._own]).repeat(sizes)]
                self._rows.ledger.use([column], used.astype(np.intp))
