"""What holds up each span of beams, and which spans have to twist to hold up others."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from checker.base.arrays import Array, Indices, Mask, greatest_of_each
from checker.model.geometry import NEAR, SAME_FLOOR, Framing
from checker.model.member import Column

# Sines of the angle between two beams: under the first they are in line, and over the second they make a corner.
_IN_LINE, _CORNER = 0.05, 0.87
# Storeys are laid side by side, so that one search serves them all.
_STOREY_APART = 1e4


class Carried(NamedTuple):
    """For each beam: whether its span carries a column, and how far the farthest stands off its axis."""

    any: Mask
    offset: Array


class BeamSupports:
    """Arrays are by beam, and then by the two ends of its span. A beam with no place touches nothing."""

    def __init__(self, framing: Framing) -> None:
        self._framing, beams, runs = framing, framing.beams, framing.runs
        count = len(beams)
        self._placed = np.flatnonzero([bool(beam.start) for beam in beams])
        ends = np.array([run.ends or ((index, 0), (index, 1)) for index, run in enumerate(runs)], np.intp)
        ends = ends.reshape(-1, 2, 2)
        self.spans: Indices = ends[..., 0].min(axis=1)
        drawn = np.array([beam.ends if beam.start else ((0, 0), (1, 0)) for beam in beams], float).reshape(-1, 2, 2)
        shifts = np.array([(beam.storey * _STOREY_APART, 0) for beam in beams]).reshape(-1, 1, 2)
        self._lines = np.asarray(shapely.linestrings(drawn + shifts))
        self._tree = shapely.STRtree(self._lines[self._placed])
        self.upright: Mask = np.ones((count, 2), bool)
        self._seated = np.zeros((count, 2), bool)
        for index in (index for index, run in enumerate(runs) if run.ends and len(run.columns) < 2):
            for side, (piece, end) in enumerate(runs[index].ends):
                point = beams[piece].ends[end]
                self.upright[index, side] = framing.stands_at(beams[piece].storey, point)
                self._seated[index, side] = point in beams[piece].seats

        points, open_ends = drawn[ends[..., 0], ends[..., 1]].reshape(-1, 2), np.flatnonzero(~self.upright)
        near, others = self._touching(points[open_ends] + shifts[open_ends // 2, 0], NEAR)
        near, own = open_ends[near], open_ends[near] // 2
        planes = np.array([(beam.drop, *beam.slope) for beam in beams]).reshape(-1, 3)
        apart = planes[own] - planes[others]
        level = abs(apart[:, 0] + (apart[:, 1:] * points[near]).sum(axis=1)) <= SAME_FLOOR
        kept = level & (self.spans[own] != self.spans[others])
        # Each pair is an end that has no column or wall, and another span's beam that touches it.
        self._ends, self._others = near[kept], others[kept]
        headings = np.arctan2(*(drawn[:, 1] - drawn[:, 0]).T)
        self._sines = abs(np.sin(headings[self._ends // 2] - headings[self._others]))

    def _touching(self, points: Array, within: float | Array) -> tuple[Indices, Indices]:
        found, lines = self._tree.query(shapely.points(points.reshape(-1, 2)), "dwithin", within)
        return found, self._placed[lines]

    def _count(self, pairs: Mask) -> Indices:
        return np.bincount(self._ends[pairs], minlength=self.upright.size).reshape(-1, 2)

    def _whole_spans(self, beams: Indices) -> Mask:
        return np.isin(self.spans, self.spans[beams])

    @cached_property
    def _held(self) -> Mask:
        """By a column, a wall, a deeper beam, or a span that is itself held at both ends."""
        held, count = self.upright | self._seated, len(self.spans)
        own, other = self.spans[self._ends // 2], self.spans[self._others]
        # A span does not hold up one that it rests on.
        may_hold = (self._sines > _IN_LINE) & ~np.isin(own * count + other, other * count + own)
        while True:
            more = held | (self._count(held[self._others].all(axis=1) & may_hold) > 0)
            if (more == held).all():
                return held
            held = more

    @cached_property
    def cantilevers(self) -> Mask:
        """An edge beam between the tips of two is none itself."""
        touched = self._count(self._sines >= 0) > 0
        held = self._held.sum(axis=1)
        return (held == 1) | ((held == 0) & (touched.sum(axis=1) < 2))

    @cached_property
    def _propped(self) -> Mask:
        """The cantilevers that a held span crosses, which are a span and its overhang."""
        overhanging = np.intersect1d(np.flatnonzero(self.cantilevers), self._placed)
        own, others = self._tree.query(self._lines[overhanging], "dwithin", NEAR)
        own, others, count = overhanging[own], self._placed[others], len(self.spans)
        one, other = self.spans[self._ends // 2], self.spans[self._others]
        meet_at_an_end = np.isin(
            self.spans[own] * count + self.spans[others], [one * count + other, other * count + one]
        )
        return self._whole_spans(own[~meet_at_an_end & self._held[others].all(axis=1)])

    @cached_property
    def twisted(self) -> Mask:
        """The spans that hold a cantilever with no span behind it, and those that are curved in plan."""
        touching = self._count(self._sines >= 0)
        roots = (self.cantilevers & ~self._propped)[:, None] & np.where(
            self._held.any(axis=1, keepdims=True), self._held, touching > 0
        )
        unbalanced = (roots & (self._count(self._sines <= _IN_LINE) == 0)).ravel()[self._ends]
        alone = ((touching == 1) & ~self._held).ravel()[self._ends]
        bent = alone & (self._sines > _IN_LINE) & (self._sines < _CORNER)
        return self._whole_spans(np.append(self._others[unbalanced | bent], self._ends[bent] // 2))

    def carried(self, columns: Sequence[Column]) -> Carried:
        """Of several beams under a column, the one on most columns and walls carries it, and then the deepest."""
        framing, count = self._framing, len(self.spans)
        feet = [(column.storey - 1, column.foot or column.ends[0]) for column in columns if column.start]
        feet = [(storey, point) for storey, point in feet if storey >= 0 and not framing.stands_at(storey, point)]
        points = np.array([(x + storey * _STOREY_APART, y) for storey, (x, y) in feet]).reshape(-1, 2)
        sections = (beam.spec.section for beam in framing.beams)
        sizes = np.nan_to_num([(each.width, each.depth) if each else (0, 0) for each in sections]).reshape(-1, 2)
        owners, beams = self._touching(points, sizes[:, 0].max(initial=0) / 2 + NEAR)
        offsets = shapely.distance(shapely.points(points[owners]), self._lines[beams])
        within = offsets <= sizes[beams, 0] / 2 + NEAR
        owners, beams, offsets = owners[within], beams[within], offsets[within]
        best = greatest_of_each(owners, 100 * self.upright.sum(axis=1)[beams] + sizes[beams, 1] - offsets, len(feet))
        best, farthest = best[best >= 0], np.zeros(count)
        np.maximum.at(farthest, self.spans[beams[best]], np.where(offsets[best] > NEAR, offsets[best], 0))
        return Carried(self._whole_spans(beams[best]), farthest[self.spans])
