"""Sparse Cholesky factorisation by dense fronts.

scipy has no sparse Cholesky, and its LU takes a hundred times longer on a tower with shell walls. Here the work is
done by LAPACK on one group of freedoms at a time, and a group that repeats an earlier one, as in a typical storey, is
not factored again.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from checker.solver.parts import Array, Indices

_MOST_RUNS = 14


class NotPositiveError(Exception):
    def __init__(self, freedom: int) -> None:
        super().__init__(freedom)
        self.freedom = freedom


class _Front(NamedTuple):
    """The factor's columns for one group: `own` on its diagonal, and `coupling` in the rows of `border`."""

    pivots: slice
    border: Indices
    own: Array
    coupling: Array


class _Update(NamedTuple):
    """What eliminating a group adds to the freedoms of its border. `kind` is equal for equal matrices."""

    border: Indices
    matrix: Array
    kind: int


class Cholesky:
    """The groups are eliminated in order. The first `repeating` of them may be alike; the later ones build up."""

    def __init__(self, matrix: sparse.csr_array, groups: Sequence[Indices], repeating: int = 0) -> None:
        self._order = np.concatenate(groups)
        self._fronts: list[_Front] = []
        place = np.empty(len(self._order), np.int32)
        place[self._order] = np.arange(len(place))
        rows = matrix[self._order]
        starts = np.cumsum([0, *map(len, groups)])
        waiting: dict[int, list[_Update]] = {}
        known: dict[tuple, tuple[Array, Array, Array, int]] = {}
        buffer = np.empty(0)
        for number, (first, last) in enumerate(pairwise(starts.tolist())):
            if first == last:
                continue
            entries = slice(rows.indptr[first], rows.indptr[last])
            columns, updates = place[rows.indices[entries]], waiting.pop(number, [])
            reached = np.unique(np.concatenate([columns[columns >= last], *(update.border for update in updates)]))
            border, kept = reached[reached >= last], columns >= first
            freedoms = np.concatenate([np.arange(first, last), border])
            local = (
                np.searchsorted(freedoms, columns[kept]),
                np.repeat(np.arange(last - first), np.diff(rows.indptr[first : last + 1]))[kept],
            )
            values, places = rows.data[entries][kept], [np.searchsorted(freedoms, update.border) for update in updates]
            key: tuple = (number,)
            if number < repeating:
                key = (*(array.tobytes() for array in (*local, values, *places)), *(update.kind for update in updates))
            if key not in known:
                # Fresh memory costs more than the arithmetic on it, so one buffer serves every front.
                size = len(freedoms) ** 2
                buffer = buffer if size <= len(buffer) else np.empty(size * 3 // 2)
                front = buffer[:size].reshape((len(freedoms),) * 2, order="F")
                front.fill(0)
                front[local] = values
                for update, where in zip(updates, places, strict=True):
                    _add_lower(front, where, update.matrix)
                known[key] = (*self._eliminate(front, last - first, first), number)
            own, coupling, remainder, kind = known[key] if number < repeating else known.pop(key)
            self._fronts.append(_Front(slice(first, last), border, own, coupling))
            if border.size:
                parent = int(np.searchsorted(starts, border[0], "right")) - 1
                waiting.setdefault(parent, []).append(_Update(border, remainder, kind))

    def _eliminate(self, front: Array, count: int, first: int) -> tuple[Array, Array, Array]:
        own, failed = lapack.dpotrf(front[:count, :count], lower=1)
        if failed:
            raise NotPositiveError(int(self._order[first + failed - 1]))
        if count == len(front):
            return own, np.zeros((0, count)), np.zeros((0, 0))
        coupling = blas.dtrsm(1.0, own, front[count:, :count], side=1, lower=1, trans_a=1)
        return own, coupling, blas.dsyrk(-1.0, coupling, 1.0, front[count:, count:], lower=1)

    @property
    def last_group(self) -> Indices:
        return self._order[self._fronts[-1].pivots]

    def flexibility(self, loads: Array) -> Array:
        """loads' K^-1 loads, for loads that act on the last group alone and are given in its order."""
        half = blas.dtrsm(1.0, self._fronts[-1].own, loads, lower=1)
        return half.T @ half

    def solve(self, loads: Array) -> Array:
        values = np.ascontiguousarray(loads.reshape(len(loads), -1)[self._order])
        for front in self._fronts:
            if values[front.pivots].any():
                values[front.pivots] = blas.dtrsm(1.0, front.own, values[front.pivots], lower=1)
                values[front.border] -= front.coupling @ values[front.pivots]
        for front in reversed(self._fronts):
            remaining = values[front.pivots] - front.coupling.T @ values[front.border]
            values[front.pivots] = blas.dtrsm(1.0, front.own, remaining, lower=1, trans_a=1)
        result = np.empty_like(values)
        result[self._order] = values
        return result.reshape(loads.shape)


def _add_lower(front: Array, places: Indices, update: Array) -> None:
    """Slices are several times faster than an index array, where the places lie in a few unbroken runs."""
    cuts = [0, *(np.flatnonzero(np.diff(places) > 1) + 1).tolist(), len(places)]
    runs = [(slice(a, b), slice(places[a], places[a] + b - a)) for a, b in pairwise(cuts)]
    for index, (columns, to_columns) in enumerate(runs):
        if len(runs) > _MOST_RUNS:
            front[places[columns.start :], to_columns] += update[columns.start :, columns]
            continue
        for rows, to_rows in runs[index:]:
            front[to_rows, to_columns] += update[rows, columns]
