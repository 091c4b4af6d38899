"""Drawn parts to nodes and elements."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain

import numpy as np

from checker.solver.bars import Bars, local_axes
from checker.solver.nodes import merged, nodes_along, search_tree
from checker.solver.parts import (
    END_RELEASES,
    NO_OFFSET,
    START_RELEASES,
    TOLERANCE,
    Array,
    BarStep,
    Indices,
    Mask,
    Parts,
    Slab,
)
from checker.solver.plane import crossings, region, region_at
from checker.solver.sizes import slab_sizes
from checker.solver.slab_mesh import mesh_slabs
from checker.solver.wall_mesh import mesh_walls

# A beam that ends in a wall's plane goes on into it for one element, this much stiffer, to hand over its moment.
_EMBEDDED = 10.0
_HEIGHT_FIRST = np.array([1, 1, 20.0])


def _table(rows: Sequence[tuple[object, ...]], *shape: int) -> Array:
    """As np.array, but several times faster on nested tuples."""
    flat: Iterable = rows
    for _ in shape:
        flat = chain.from_iterable(flat)
    return np.fromiter(flat, float).reshape(-1, *shape)


def _repeating(rows: Sequence[tuple[float, ...]], width: int) -> Array:
    """As `_table`, for rows that are mostly the same few objects."""
    _, first, which = np.unique(np.fromiter(map(id, rows), np.int64), return_index=True, return_inverse=True)
    return _table([rows[index] for index in first], width)[which]


class Mesh:
    """`diaphragm` numbers the rigid floor that each node belongs to, or is -1."""

    def __init__(self, parts: Parts) -> None:
        self.parts = parts
        self.levels = np.array(parts.levels)
        ends = _table([bar[:2] for bar in parts.bars], 2, 3)
        joints = _table([joint.at for joint in parts.joints], 3)
        links = _table([link[:2] for link in parts.links], 2, 3).reshape(-1, 3)
        points = [ends.reshape(-1, 3), joints, links, np.vstack([_beam_crossings(ends), _step_ends(parts)])]
        self.walls = mesh_walls(
            parts, np.vstack([points[0], links, joints[[bool(joint.fixed or joint.springs) for joint in parts.joints]]])
        )
        points.append(self.walls.corners.reshape(-1, 3))
        self._joint_diaphragms = {self._key(joint.at): joint.diaphragm for joint in parts.joints if joint.diaphragm}
        self._slab_diaphragms = [self._diaphragm_of(slab) for slab in parts.slabs]
        meshed = [
            index
            for index, slab in enumerate(parts.slabs)
            if slab.bends or (slab.sheet and not self._slab_diaphragms[index])
        ]
        rigid = [bool(self._slab_diaphragms[index] or parts.rigid_levels) for index in meshed]
        self.slab_sizes = slab_sizes(parts, [parts.slabs[index] for index in meshed], rigid, len(self.walls.part))
        self.slabs = mesh_slabs(parts, meshed, self.slab_sizes, np.vstack(points), ends)
        points.append(self.slabs.corners.reshape(-1, 3))
        self.nodes, index = merged(np.vstack(points))
        of_bars, self.joint_nodes, of_links, _, of_walls, of_slabs = np.split(
            index, np.cumsum([len(group) for group in points[:-1]])
        )
        self.wall_nodes, self.slab_nodes = of_walls.reshape(-1, 4), of_slabs.reshape(-1, 3)
        self.link_nodes = of_links.reshape(-1, 2)
        self.bars = self._with_embedded(self._split(of_bars.reshape(-1, 2)))

    @staticmethod
    def _key(point: tuple[float, float, float]) -> tuple[float, ...]:
        return tuple(round(value, 3) for value in point)

    def _diaphragm_of(self, slab: Slab) -> str | None:
        """Its own, or the one that all its corners are in. A sloping slab is in none."""
        heights = [corner[2] for corner in slab.corners]
        at_corners = {self._joint_diaphragms.get(self._key(corner)) for corner in slab.corners}
        return (
            slab.diaphragm or (at_corners.pop() if len(at_corners) == 1 else None)
            if max(heights) - min(heights) <= TOLERANCE
            else None
        )

    @cached_property
    def connected(self) -> Mask:
        """The nodes that have an element."""
        found = np.zeros(len(self.nodes), bool)
        for nodes in (self.bars.nodes, self.wall_nodes, self.slab_nodes, self.link_nodes):
            found[nodes] = True
        return found

    @cached_property
    def level_of(self) -> Indices:
        """Each node's level, or -1 between levels."""
        nearest = np.searchsorted((self.levels[:-1] + self.levels[1:]) / 2, self.nodes[:, 2])
        return np.where(abs(self.nodes[:, 2] - self.levels[nearest]) <= TOLERANCE, nearest, -1)

    @cached_property
    def floor_of(self) -> Indices:
        """The level that each node counts to: its own, or the next above it."""
        return np.minimum(np.searchsorted(self.levels, self.nodes[:, 2] - TOLERANCE), len(self.levels) - 1)

    @cached_property
    def buried(self) -> Mask:
        """The nodes at and under the highest floor that the ground holds."""
        return (self.floor_of <= self.parts.buried) & bool(self.parts.buried)

    @cached_property
    def in_lintel(self) -> Mask:
        """The nodes of a floor that lie on a lintel, or within its depth of one, where lintels are to be free."""
        found, walls = np.zeros(len(self.nodes), bool), self.walls
        pierced = [index for index, panel in enumerate(self.parts.panels) if panel.holes and self.parts.free_lintels]
        order = np.argsort(walls.part, kind="stable")
        starts = np.searchsorted(walls.part[order], np.arange(len(self.parts.panels) + 1))
        for index in pierced:
            panel, nodes = self.parts.panels[index], self.wall_nodes[order[starts[index] : starts[index + 1]]].ravel()
            along, z = np.linalg.norm(self.nodes[nodes, :2] - panel.start, axis=1), self.nodes[nodes, 2]
            inner = (along > TOLERANCE) & (along < math.dist(panel.start, panel.end) - TOLERANCE)
            for near, far, _, head in panel.holes:
                reach = panel.top - head + TOLERANCE
                found[nodes[inner & (along > near - reach) & (along < far + reach) & (z > head + TOLERANCE)]] = True
        return found & (self.level_of > 0)

    def nearest_connected(self, points: Array) -> Indices:
        """A node at the same height is preferred to one that is nearer in plan."""
        connected = np.flatnonzero(self.connected)
        return connected[search_tree(self.nodes[connected] * _HEIGHT_FIRST).query(points * _HEIGHT_FIRST)[1]]

    @cached_property
    def slab_areas(self) -> Array:
        corners = self.nodes[self.slab_nodes]
        return np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1) / 2

    def part_near(self, node: int) -> tuple[str, int] | None:
        distances = np.linalg.norm((self.nodes - self.nodes[node]) * [1, 1, 1000], axis=1)
        distances[~self.connected] = distances[np.setdiff1d(self.link_nodes, self.bars.nodes)] = np.inf
        node = int(np.argmin(distances))
        elements = ("bars", self.bars.nodes, self.bars.part), ("panels", self.wall_nodes, self.walls.part)
        for kind, nodes, parts in (*elements, ("slabs", self.slab_nodes, self.slabs.part)):
            if (found := parts[(nodes == node).any(axis=1) & (parts >= 0)]).size:
                return kind, int(found[0])
        return None

    def on_level(self, nodes: Indices, levels: Indices) -> Indices:
        """The node of a level that stands over or under each given one, or -1."""
        plan = np.unique((self.nodes[:, :2] / TOLERANCE).round() @ [1, 1j], return_inverse=True)[1]
        found = np.full((plan.max() + 1, len(self.levels) + 1), -1)
        found[plan, self.level_of] = np.arange(len(plan))
        return found[plan[nodes], levels]

    def at_height(self, height: float) -> Indices:
        return np.flatnonzero(abs(self.nodes[:, 2] - height) <= TOLERANCE)

    @cached_property
    def diaphragm(self) -> Indices:
        found = np.where(np.isin(self.level_of, self.parts.rigid_levels) & ~self.in_lintel, self.level_of, -1)
        numbers: dict[tuple[str, float], int] = {}

        def number(name: str, height: float) -> int:
            return numbers.setdefault((name, round(height, 2)), len(self.levels) + len(numbers))

        rigid_slabs: dict[float, list[tuple[Slab, int]]] = {}
        for slab, name in zip(self.parts.slabs, self._slab_diaphragms, strict=True):
            if name:
                rigid_slabs.setdefault(slab.corners[0][2], []).append((slab, number(name, slab.corners[0][2])))
        for height, slabs in rigid_slabs.items():
            nodes = self.at_height(height)
            outlines = [region(np.array(slab.corners)[:, :2]) for slab, _ in slabs]
            under = region_at(self.nodes[nodes, :2], outlines, TOLERANCE)
            found[nodes[under >= 0]] = np.array([body for _, body in slabs])[under[under >= 0]]
        for joint, node in zip(self.parts.joints, self.joint_nodes, strict=True):
            if joint.diaphragm is not None:
                found[node] = number(joint.diaphragm, joint.at[2]) if joint.diaphragm else -1
        return found

    def _split(self, ends: Indices) -> Bars:
        """A bar is cut at every node that lies on it."""
        drawn, count = self.parts.bars, len(ends)
        starts, vectors = self.nodes[ends[:, 0]], self.nodes[ends[:, 1]] - self.nodes[ends[:, 0]]
        # A bar whose ends have merged into one node gives no element.
        lengths = np.linalg.norm(vectors, axis=1).clip(TOLERANCE / 1000)
        bar, node = nodes_along(self.nodes, ends)
        share = ((self.nodes[node] - starts[bar]) * vectors[bar]).sum(axis=1) / lengths[bar] ** 2
        on = np.linalg.norm(starts[bar] + share[:, None] * vectors[bar] - self.nodes[node], axis=1) <= TOLERANCE
        bar = np.concatenate([bar[on], np.arange(count), np.arange(count)])
        node, share = np.concatenate([node[on], *ends.T]), np.concatenate([share[on], np.zeros(count), np.ones(count)])
        order = np.lexsort((share, bar))
        pairs = np.stack([order[:-1], order[1:]], axis=1)
        pairs = pairs[(bar[pairs[:, 0]] == bar[pairs[:, 1]]) & (node[pairs[:, 0]] != node[pairs[:, 1]])]
        part, extent, nodes = bar[pairs[:, 0]], share[pairs], node[pairs]

        offsets = np.zeros((len(part), 2, 3))
        if any(bar.offsets != (NO_OFFSET, NO_OFFSET) for bar in drawn):
            whole = _table([bar.offsets for bar in drawn], 2, 3)[part]
            offsets = whole[:, :1] + extent[:, :, None] * (whole[:, 1:] - whole[:, :1])
        # Rounded, so that typical storeys come out alike to the last bit and are factored once.
        vectors = np.diff(self.nodes[nodes] + offsets, axis=1)[:, 0].round(9)
        length = np.linalg.norm(vectors, axis=1)
        at_drawn_ends = (extent == [0, 1]) @ [START_RELEASES, END_RELEASES]
        releases = np.array([bar.releases for bar in drawn], np.intp)[part] & at_drawn_ends
        rigid = np.maximum(
            _table([bar.rigid for bar in drawn], 2)[part] - abs(extent - [0, 1]) * lengths[part, None], 0
        )
        rigid *= np.minimum(0.8 * length / np.maximum(rigid.sum(axis=1), 1e-12), 1)[:, None]
        axes = local_axes(vectors, np.array([bar.angle for bar in drawn])[part])
        stiffness = _repeating([bar.stiffness for bar in drawn], 6)[part]
        for element, step in steps_of(self.parts, part, extent):
            stiffness[element] = step.stiffness
        return Bars(
            nodes,
            part,
            extent,
            length,
            axes,
            stiffness,
            releases,
            rigid,
            offsets,
        )

    def _with_embedded(self, bars: Bars) -> Bars:
        """An embedded piece belongs to no drawn bar: its part is -1."""
        if not len(self.wall_nodes):
            return bars
        in_wall = np.zeros(len(self.nodes), bool)
        in_wall[self.wall_nodes] = True
        level = abs(bars.axes[:, 0, 2]) < 0.5
        touching = np.flatnonzero(level & in_wall[bars.nodes].any(axis=1))
        joined = {frozenset(pair) for pair in bars.nodes[touching].tolist()}
        edges = np.vstack([self.wall_nodes[:, pair] for pair in ([0, 1], [1, 0], [2, 3], [3, 2])])
        onward: dict[int, set[int]] = {}
        for node, other in edges[np.isin(edges[:, 0], bars.nodes[touching])].tolist():
            onward.setdefault(node, set()).add(other)
        candidates = [
            (element, node, other)
            for element, pair in zip(touching.tolist(), bars.nodes[touching].tolist(), strict=True)
            for node in pair
            if onward.get(node, set()).isdisjoint(pair)
            for other in onward.get(node, ())
            if frozenset((node, other)) not in joined
        ]
        table = np.array(candidates, np.intp).reshape(-1, 3)
        vectors = self.nodes[table[:, 2]] - self.nodes[table[:, 1]]
        length = np.linalg.norm(vectors, axis=1)
        share = ((vectors * bars.axes[table[:, 0], 0]).sum(axis=1) / length) ** 2
        table, vectors, length, share = (column[share > 0.01] for column in (table, vectors, length, share))
        count = len(table)
        stiffness = np.zeros((count, 6))
        stiffness[:, 1], stiffness[:, 4:] = bars.stiffness[table[:, 0], 1] * _EMBEDDED * share, np.inf
        nothing = np.zeros(count, np.intp)
        extra = (
            table[:, 1:],
            nothing - 1,
            np.zeros((count, 2)),
            length,
            local_axes(vectors, np.zeros(count)),
            stiffness,
            nothing,
        )
        return Bars._make(
            map(np.concatenate, zip(bars, (*extra, np.zeros((count, 2)), np.zeros((count, 2, 3))), strict=True))
        )


def _step_ends(parts: Parts) -> Array:
    tapered = (bar for bar in parts.bars if bar.steps)
    ends = [np.add(bar.start, step.end * np.subtract(bar.end, bar.start)) for bar in tapered for step in bar.steps[:-1]]
    return np.reshape(ends, (-1, 3))


def steps_of(parts: Parts, part: Indices, extent: Array) -> Iterator[tuple[int, BarStep]]:
    """Each element of a tapered bar, with the step that it lies in."""
    tapered = [index for index, bar in enumerate(parts.bars) if bar.steps]
    for element in np.flatnonzero(np.isin(part, tapered)).tolist():
        steps = parts.bars[part[element]].steps
        yield element, next((step for step in steps if step.end > extent[element].mean()), steps[-1])


def _beam_crossings(ends: Array) -> Array:
    level = ends[abs(ends[:, 0, 2] - ends[:, 1, 2]) <= TOLERANCE]
    heights = level[:, 0, 2].round(3)
    known: dict[bytes, Array] = {}
    found, (low, high) = [np.zeros((0, 3))], np.sort(ends[:, :, 2]).T
    for height in np.unique(heights):
        plan = level[heights == height, :, :2]
        if (layout := plan.tobytes()) not in known:
            known[layout] = crossings(plan)
        found.append(np.column_stack([known[layout], np.full(len(known[layout]), height)]))
        if (through := (low < height - TOLERANCE) & (high > height + TOLERANCE)).any():
            found.append(_piercings(ends[through], plan, height))
    return np.vstack(found)


def _piercings(ends: Array, beams: Array, height: float) -> Array:
    """Where columns and braces pass through the beams of one height, which are given in plan."""
    import shapely

    rises = ends[:, :, 2] - height
    points = ends[:, 0] + rises[:, :1] / -np.diff(rises) * (ends[:, 1] - ends[:, 0])
    on_beams = shapely.STRtree(np.asarray(shapely.linestrings(beams))).query(
        shapely.points(points[:, :2]), "dwithin", TOLERANCE
    )
    return points[np.unique(on_beams[0])]
