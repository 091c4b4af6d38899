"""The live load in parts, each of which may be there or not."""

from collections.abc import Callable, Iterator
from copy import copy
from functools import cached_property, partial

import numpy as np

from checker.solver.bars import MIDDLES
from checker.solver.loads import Loads
from checker.solver.mesh import Mesh
from checker.solver.parts import TOLERANCE, Array, Indices, Mask
from checker.solver.spans import Spans

# Supports nearer than this, in m, stand on one line.
_ONE_LINE = 1.0
# The grid is square unless a second direction has this share of the length of the beams and walls.
_ANOTHER_GRID = 0.15
# The two directions of a grid are at least this many degrees apart.
_LEAST_SKEW = 30
# Bays are in one group if they are a multiple of this many spans apart each way, and of this many storeys.
_SPANS, _STOREYS = 4, 3
# The sine of the angle past which a beam is off the grid.
_ASKEW = 0.1
# A span is short under this share of both its neighbours.
_SHORT = 1 / 3

# For points in plan and their floors, the share of each that is in each group.
Grouping = Callable[[Array, Indices], Array]


class Patterning:
    """`askew` says that many beams are off the grid. At the `carried` nodes a floor bears a tall column or wall."""

    def __init__(self, mesh: Mesh, foundation: int) -> None:
        """`foundation` is the highest level whose beams are ground beams."""
        self._mesh, directions, bars = mesh, _directions(mesh), mesh.bars
        level = ~bars.upright & (bars.part >= 0)
        off_grid = abs(bars.axes[level, 0, :2] @ np.transpose(directions)).min(axis=1) > _ASKEW
        self.askew = bool(bars.length[level] @ off_grid > _ANOTHER_GRID * bars.length[level].sum())
        self.carried = _carried(mesh, foundation)
        self._directions = directions

    @cached_property
    def _grid(self) -> list[tuple[Array, list[Array]]]:
        return [(direction, _support_lines(self._mesh, direction)) for direction in self._directions]

    @property
    def has_short_spans(self) -> bool:
        """Between long ones, whose columns shorten unequally under the floors above."""
        spans = (np.diff(marks) for _, lines in self._grid for marks in lines)
        return any((each[1:-1] < _SHORT * np.minimum(each[:-2], each[2:])).any() for each in spans if len(each) > 2)

    def ways(self, loads: Loads, pattern: int) -> list[Iterator[Loads]]:
        """Each way of grouping gives one pattern's downward load in parts, a case for each, some storeys at a time.

        A force is worst under the parts that add to it, in the way that adds most. Loads on walls, and pushes, are no
        bay's, and are in no part.
        """
        mesh, whole = self._mesh, loads.only([pattern])
        if not (whole.on_nodes.any() or whole.on_bars.any()):
            return []
        if not (self.askew or self.carried.size):
            return [_in_groups(whole, partial(_in_bays, self._grid))]
        # A carried column brings down the loads of all its floors, so a group keeps its place in plan.
        grid = [(direction, [_merged(np.concatenate(lines))] * len(lines)) for direction, lines in self._grid]
        return [_in_groups(whole, each) for each in (partial(_in_bays, grid), Spans(mesh, _SPANS**2).shares)]


def _carried(mesh: Mesh, foundation: int) -> Indices:
    bars, columns = mesh.bars, mesh.bars.nodes[mesh.bars.upright]
    columns = np.take_along_axis(columns, mesh.nodes[columns, 2].argsort(axis=1), axis=1)
    feet, heads, spanning = np.zeros((3, len(mesh.nodes)), bool)
    feet[columns[:, 0]] = feet[mesh.wall_nodes[:, :2]] = heads[columns[:, 1]] = heads[mesh.wall_nodes[:, 2:]] = True
    spanning[bars.nodes[~bars.upright & (bars.part >= 0)]] = spanning[mesh.slab_nodes] = True
    nodes = np.flatnonzero(feet & ~heads & spanning & (mesh.level_of > foundation))
    nodes = nodes[mesh.level_of[nodes] + _STOREYS + 1 < len(mesh.levels)]
    # One that carries fewer floors than this has at most one in each group.
    above = mesh.on_level(nodes, mesh.level_of[nodes] + _STOREYS + 1) if nodes.size else nodes
    return nodes[(above >= 0) & heads[above]]


def _in_bays(grid: list[tuple[Array, list[Array]]], points: Array, floors: Indices) -> Array:
    found = []
    for direction, lines in grid:
        # A load right on a line of supports is half in each span.
        sides = [_spans(lines, points @ direction + step, floors) % _SPANS for step in (-TOLERANCE, TOLERANCE)]
        found.append((np.eye(_SPANS)[sides[0]] + np.eye(_SPANS)[sides[1]]) / 2)
    return (found[0][..., None] * found[1][..., None, :]).reshape(*points.shape[:-1], _SPANS**2)


def _in_groups(whole: Loads, shares: Grouping) -> Iterator[Loads]:
    mesh = whole.mesh
    ends, of_bars = mesh.nodes[mesh.bars.nodes, :2], mesh.floor_of[mesh.bars.nodes].max(axis=1)[:, None]
    on_nodes = whole.on_nodes * shares(mesh.nodes[:, :2], mesh.floor_of)
    on_bars = whole.on_bars * shares(ends[:, :1] + MIDDLES[:, None] * (ends[:, 1:] - ends[:, :1]), of_bars)
    for storeys in range(_STOREYS):
        some = copy(whole)
        some.on_nodes = on_nodes * (mesh.floor_of % _STOREYS == storeys)[:, None]
        some.on_bars = on_bars * (of_bars % _STOREYS == storeys)[..., None]
        some.on_walls, some.at_bars = (
            np.zeros((*each.shape[:-1], _SPANS**2)) for each in (whole.on_walls, whole.at_bars)
        )
        some.at_nodes = None
        yield some


def _directions(mesh: Mesh) -> list[Array]:
    """Square to the two directions in which most of the beams and walls run."""
    bars, walls = mesh.bars, mesh.walls
    level = ~bars.upright & (bars.part >= 0)
    along = np.array([line.direction for line in walls.lines]).reshape(-1, 2)[walls.line]
    vectors = np.vstack([bars.axes[level, 0, :2], along])
    lengths = np.append(bars.length[level], walls.box[:, 1] - walls.box[:, 0])
    angles = np.arctan2(vectors[:, 1], vectors[:, 0])
    degrees = np.degrees(angles).round().astype(np.intp) % 180
    totals = np.bincount(degrees, lengths, 180)
    main = int(totals.argmax())
    others = np.where(abs((np.arange(180) - main + 90) % 180 - 90) >= _LEAST_SKEW, totals, 0)
    first = angles[degrees == main][0] if totals[main] else 0.0
    second = angles[degrees == others.argmax()][0] if others.max() > _ANOTHER_GRID * totals.sum() else first + np.pi / 2
    return [np.array([-np.sin(angle), np.cos(angle)]) for angle in (first, second)]


def _support_lines(mesh: Mesh, direction: Array) -> list[Array]:
    """For each floor, where along the direction its columns stand, and the walls that cross it or end."""
    bars, walls = mesh.bars, mesh.walls
    holding: Mask = np.zeros(len(mesh.nodes), bool)
    columns = bars.nodes[bars.upright]
    holding[np.take_along_axis(columns, mesh.nodes[columns, 2].argmax(axis=1)[:, None], axis=1)] = True
    tops = mesh.wall_nodes[:, 2:]
    across = abs(np.array([line.direction for line in walls.lines]).reshape(-1, 2) @ direction)[walls.line] < 0.2
    holding[tops[across]] = True
    holding |= np.bincount(tops.ravel(), minlength=len(holding)) == 1
    holding &= mesh.level_of >= 0
    return [
        _merged(mesh.nodes[holding & (mesh.floor_of == floor), :2] @ direction) for floor in range(len(mesh.levels))
    ]


def _merged(marks: Array) -> Array:
    marks, lines, first = np.sort(marks), [], 0
    while first < len(marks):
        last = int(np.searchsorted(marks, marks[first] + _ONE_LINE, "right"))
        lines.append(marks[first:last].mean())
        first = last
    return np.array(lines)


def _spans(lines: list[Array], places: Array, floors: Indices) -> Indices:
    """How many lines of its floor lie before each place."""
    low, reach = places.min(initial=0) - 1, np.ptp(np.append(places, 0)) + 2
    keys = np.concatenate([np.clip(marks - low, 0, reach - 0.5) + floor * reach for floor, marks in enumerate(lines)])
    return np.searchsorted(keys, places - low + floors * reach) - np.cumsum([0, *map(len, lines)])[floors]
