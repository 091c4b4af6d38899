"""Wall panels cut into rectangles that share their nodes with each other and with the bars that meet them."""

import math
from bisect import bisect
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.base.arrays import ranges
from checker.solver.parts import TOLERANCE, Array, Indices, Mask, Panel, Parts
from checker.solver.plane import crossings, stations
from checker.solver.sizes import check_nodes

# A taller wall sways mostly by the stretching of its piers, so the costly cuts beside its openings change little.
_MOST_STOREYS_CUT_BESIDE = 40
# As a share of the elements' size.
_SLENDER_PIER = 0.75


class WallLine(NamedTuple):
    """A line in plan on which panels stand. All of them, in every storey, are cut at the same stations."""

    origin: Array
    direction: Array

    def along(self, points: Array) -> Array:
        return (points - self.origin) @ self.direction

    def off(self, points: Array) -> Array:
        return abs((points - self.origin) @ [-self.direction[1], self.direction[0]])


class Rectangles(NamedTuple):
    """`box` is (from, to) along the line and (bottom, top). Corners run anticlockwise from (from, bottom)."""

    corners: Array
    part: Indices
    line: Indices
    box: Array
    lines: list[WallLine]


def _lines(panels: Sequence[Panel]) -> tuple[list[WallLine], list[int]]:
    lines: list[WallLine] = []
    origins, normals = np.zeros((0, 2)), np.zeros((0, 2))
    known: dict[tuple[tuple[float, float], ...], int] = {}
    for ends in sorted(dict.fromkeys((panel.start, panel.end) for panel in panels), key=lambda ends: -math.dist(*ends)):
        points = np.array(sorted(ends))
        on = np.flatnonzero(abs(((points[:, None] - origins) * normals).sum(axis=2)).max(axis=0) <= TOLERANCE / 2)
        known[ends] = int(on[0]) if on.size else len(lines)
        if not on.size:
            direction = (points[1] - points[0]) / math.dist(*ends)
            lines.append(WallLine(points[0], direction))
            origins, normals = np.vstack([origins, points[0]]), np.vstack([normals, [-direction[1], direction[0]]])
    return lines, [known[panel.start, panel.end] for panel in panels]


def _boxes(panels: Sequence[Panel], lines: list[WallLine], line_of: list[int]) -> tuple[Array, Array]:
    """The panels and their holes, as `_Grid` takes them."""
    drawn, holes = list[tuple[float, ...]](), list[tuple[float, ...]]()
    for index, (panel, line) in enumerate(zip(panels, line_of, strict=True)):
        start, end = lines[line].along(np.array([panel.start, panel.end])).tolist()
        sign = math.copysign(1, end - start)
        drawn.append((index, line, *sorted((start, end)), panel.bottom, panel.top))
        for near, far, low, high in panel.holes:
            near, far, low, high = (
                max(near, 0),
                min(far, abs(end - start)),
                max(low, panel.bottom),
                min(high, panel.top),
            )
            if min(far - near, high - low) > TOLERANCE:
                holes.append((index, line, *sorted((start + sign * near, start + sign * far)), low, high))
    return np.reshape(drawn, (-1, 6)), np.reshape(holes, (-1, 6))


class _Grid:
    """The cells that the panels fill. Each line has its own `cuts`, and all have the same `rows`.

    `drawn` and `holes` have a row for each box: its panel, its line, from, to, bottom and top. Columns are numbered
    through all the lines, and the last of each line is empty.
    """

    def __init__(self, drawn: Array, holes: Array, cuts: list[Array], rows: Array) -> None:
        self._cuts, self.rows, self.along = cuts, rows, np.concatenate([np.zeros(0), *cuts])
        self.line_of_column = np.arange(len(cuts)).repeat([len(own) for own in cuts])
        self.panel, self.column, self.row = self._cells(drawn)
        if len(holes):
            shape = len(drawn), len(self.along), len(rows)
            filled, cut_out = (self.panel, self.column, self.row), self._cells(holes)
            kept = ~np.isin(np.ravel_multi_index(filled, shape), np.ravel_multi_index(cut_out, shape))
            self.panel, self.column, self.row = (each[kept] for each in filled)

    def _cells(self, boxes: Array) -> tuple[Indices, Indices, Indices]:
        columns, first = np.zeros((len(boxes), 2), np.intp), 0
        for line, cuts in enumerate(self._cuts):
            own = boxes[:, 1] == line
            columns[own], first = first + _nearest(cuts, boxes[own, 2:4]), first + len(cuts)
        rows = _nearest(self.rows, boxes[:, 4:])
        across = columns[:, 1] - columns[:, 0]
        counts = across * (rows[:, 1] - rows[:, 0])
        check_nodes(int(counts.sum()))
        box = np.arange(len(boxes)).repeat(counts)
        up, right = np.divmod(ranges(0 * counts, counts), across[box])
        return boxes[box, 0].astype(np.intp), columns[box, 0] + right, rows[box, 0] + up

    @cached_property
    def _filled(self) -> Mask:
        filled = np.zeros((len(self.along), len(self.rows)), bool)
        filled[self.column, self.row] = True
        return filled

    def openings(self, levels: Array) -> Array:
        """Each gap under a lintel, be it a hole or left between panels.

        Its line, from, to, bottom and top, and the length of the shorter pier beside it.
        """
        filled, rows = self._filled, self.rows
        on_level = np.isin(np.arange(len(rows)), _nearest(rows, levels))
        floors = on_level | np.pad(filled[:, :-1], ((0, 0), (1, 0)))
        head, column = np.nonzero((filled[:, 1:] & ~filled[:, :-1]).T)
        sill, head = np.maximum.accumulate(floors * np.arange(len(rows)), axis=1)[column, head], head + 1
        column, sill, head = (each[~(on_level[sill] & on_level[head])] for each in (column, sill, head))
        first = np.flatnonzero(np.diff([column - np.arange(len(column)), sill, head], prepend=-1).any(axis=0))
        left, right = column[first], column[first] + np.diff(first, append=len(column))
        sill, head, columns = sill[first], head[first], np.arange(len(filled))[:, None]
        starts = np.maximum.accumulate(np.where(filled, 0, columns + 1))[left - 1, head - 1] % len(filled)
        ends = np.minimum.accumulate(np.where(filled, len(filled), columns)[::-1])[::-1][right, head - 1]
        piers = np.array([self.along[left] - self.along[starts], self.along[ends] - self.along[right]])
        shorter = np.where(piers > 0, piers, np.inf).min(axis=0)
        return np.column_stack(
            [self.line_of_column[left], self.along[left], self.along[right], rows[sill], rows[head], shorter]
        )


def _nearest(marks: Array, values: Array) -> Indices:
    return np.searchsorted((marks[:-1] + marks[1:]) / 2, values)


def _with(marks: Array, wished: Array, clearance: float) -> list[float]:
    """The marks, and in turn each wished one that keeps clear of the others."""
    found = marks.tolist()
    for mark in dict.fromkeys(wished.tolist()):
        place = bisect(found, mark)
        if 0 < place < len(found) and min(mark - found[place - 1], found[place] - mark) > clearance:
            found.insert(place, mark)
    return found


def _refined(grid: _Grid, cuts: list[Array], levels: Array, size: float) -> tuple[list[Array], Array]:
    """Strain gathers at an opening's corners, and a lintel or a slender pier of few elements is too stiff.

    So a lintel has four elements along it and a pier three up it, with the small ones at the corners. A slender pier
    turns within its joint with the lintel, so that joint is cut too.
    """
    openings, finer = grid.openings(levels), []
    for line, marks in enumerate(cuts):
        left, right = openings[openings[:, 0] == line, 1:3].T
        within, beside = np.minimum((right - left) / 6, size / 4), size / 6
        wished = [(left + right) / 2, left + within, right - within]
        wished += [left - beside, right + beside] * (len(levels) - 1 <= _MOST_STOREYS_CUT_BESIDE)
        finer.append(stations(_with(marks, np.concatenate(wished), size / 11), size))
    sill, head, piers = openings[:, 3:].T
    lintels = np.append(levels, np.inf)[np.searchsorted(levels, head - TOLERANCE)] - head
    ends = np.minimum((head - sill) / 4, np.maximum(lintels / 2, size / 5))
    slender, raised = piers < _SLENDER_PIER * size, abs(sill - levels[_nearest(levels, sill)]) > TOLERANCE
    joints = np.append(head[slender] + size / 6, sill[slender & raised] - size / 6)
    rows = _with(np.array(_with(grid.rows, np.append(head - ends, sill + ends), size / 6)), joints, size / 11)
    return finer, stations(rows, size * 1.2)


def mesh_walls(parts: Parts, meeting: Array) -> Rectangles:
    """`meeting` are the points at which bars end or joints are given."""
    panels, levels = parts.panels, np.array(parts.levels, float)
    meeting = meeting if panels else meeting[:1]
    lines, line_of = _lines(panels)
    drawn, holes = _boxes(panels, lines, line_of)
    plans = np.unique(np.array([(panel.start, panel.end) for panel in panels]).reshape(-1, 2, 2), axis=0)
    points = np.vstack(
        [np.unique(meeting[:, :2] @ [1, 1j]).view(float).reshape(-1, 2), plans.reshape(-1, 2), crossings(plans)]
    )
    every, cuts = np.vstack([drawn, holes]), []
    heights = [levels, every[:, 4:].ravel()]
    between_floors = meeting[abs(meeting[:, 2] - levels[_nearest(levels, meeting[:, 2])]) > TOLERANCE]
    for number, line in enumerate(lines):
        ends = every[every[:, 1] == number, 2:4]
        cuts.append(stations(np.append(ends, line.along(points[line.off(points) <= TOLERANCE])), math.inf))
        heights.append(between_floors[line.off(between_floors[:, :2]) <= TOLERANCE, 2])
    coarse = _Grid(drawn, holes, cuts, stations(np.concatenate(heights), math.inf))
    grid = _Grid(drawn, holes, *_refined(coarse, cuts, levels, parts.wall_mesh))

    line_index, column, row = grid.line_of_column[grid.column], grid.column, grid.row
    box = np.column_stack([grid.along[column], grid.along[column + 1], grid.rows[row], grid.rows[row + 1]])
    frames = np.array(lines).reshape(-1, 2, 2)[line_index]
    plan = frames[:, None, 0] + box[:, [0, 1, 1, 0], None] * frames[:, None, 1]
    return Rectangles(np.dstack([plan, box[:, [2, 2, 3, 3]]]), grid.panel, line_index, box, lines)
