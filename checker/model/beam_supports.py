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
# Two beams cross only where both run on farther than this.
_PAST_AN_END = 0.3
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
        self._span_ends = points.reshape(-1, 2, 2) + shifts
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
    def _crossings(self) -> tuple[Indices, Indices]:
        """Each pair is a cantilever's span, and a beam of a held span that crosses it."""
        overhanging = np.intersect1d(np.flatnonzero(self.cantilevers), self._placed)
        own, others = self._tree.query(self._lines[overhanging], "dwithin", NEAR)
        own, others = overhanging[own], self._placed[others]
        where = shapely.get_coordinates(shapely.shortest_line(self._lines[own], self._lines[others]))[::2, None]
        from_ends = (np.linalg.norm(self._span_ends[each] - where, axis=2).min(axis=1) for each in (own, others))
        crossed = (np.minimum(*from_ends) > _PAST_AN_END) & self._held[others].all(axis=1)
        return self.spans[own[crossed]], others[crossed]

    @cached_property
    def _props(self) -> Indices:
        """How many spans cross each beam's span, if it is a cantilever."""
        own, others = self._crossings
        pairs = np.unique(np.transpose([own, self.spans[others]]), axis=0)
        return np.bincount(pairs[:, 0], minlength=len(self.spans))[self.spans]

    @cached_property
    def _bends(self) -> Mask:
        """The pairs that meet at a bend with no support."""
        alone = ((self._count(self._sines >= 0) == 1) & ~self._held).ravel()[self._ends]
        return alone & (self._sines > _IN_LINE) & (self._sines < _CORNER)

    @cached_property
    def irregular(self) -> Mask:
        """No straight span or plain cantilever: it is curved in plan, or runs on over a beam that is no deeper."""
        return self._whole_spans(np.append(self._others[self._bends], self._ends[self._bends] // 2)) | (self._props > 0)

    @cached_property
    def twisted(self) -> Mask:
        """The spans that hold a cantilever with no span behind it, and those that are curved in plan."""
        touching, rests = self._count(self._sines >= 0), self._held[:, 0] | self._held[:, 1]
        roots = (self.cantilevers & (self._props == 0))[:, None] & np.where(rests[:, None], self._held, touching > 0)
        # A second cantilever balances it only while both are loaded.
        behind = (self._sines <= _IN_LINE) & ~(self.cantilevers & ~self.upright.any(axis=1))[self._others]
        unbalanced = (roots & (self._count(behind) == 0)).ravel()[self._ends] & (self._sines > _IN_LINE)
        own, others = self._crossings
        pivots = others[(self._props[own] == 1) & ~rests[own] & ~touching[own].any(axis=1)]
        bent = self._bends
        return self._whole_spans(np.concatenate([self._others[unbalanced | bent], self._ends[bent] // 2, pivots]))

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
