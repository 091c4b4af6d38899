"""A floor of any shape as spans: each point belongs to the span between its two nearest supports."""

import numpy as np

from checker.solver.mesh import Mesh
from checker.solver.nodes import search_tree
from checker.solver.parts import Array, Indices

# Supports nearer than this, in m, are one.
_ONE_SUPPORT = 2.0


class Spans:
    """The spans are put in `count` groups, so that those of one group lie far apart in plan on every floor."""

    def __init__(self, mesh: Mesh, count: int) -> None:
        self._count, bars = count, mesh.bars
        columns = bars.nodes[bars.upright]
        heads = np.take_along_axis(columns, mesh.nodes[columns, 2].argmax(axis=1)[:, None], axis=1)[:, 0]
        on_walls = np.bincount(mesh.wall_nodes[:, 2:].ravel(), minlength=len(mesh.nodes))
        # In the order in which they are kept: columns, the walls' ends and corners, and points along the walls.
        nodes = np.concatenate([heads, *map(np.flatnonzero, ((on_walls > 0) & (on_walls != 2), on_walls == 2))])
        nodes, known = nodes[mesh.level_of[nodes] >= 0], dict[bytes, Array]()
        self._supports = []
        for floor in range(len(mesh.levels)):
            places = mesh.nodes[nodes[mesh.level_of[nodes] == floor], :2]
            if (layout := places.tobytes()) not in known:
                known[layout] = _thinned(places)
            self._supports.append(known[layout])
        self._middles, self._groups = np.zeros((0, 2)), np.zeros(0, np.intp)

    def shares(self, points: Array, floors: Indices) -> Array:
        """By point and group."""
        flat, floors = points.reshape(-1, 2), np.broadcast_to(floors, points.shape[:-1]).ravel()
        middles = np.zeros_like(flat)
        for floor, supports in enumerate(self._supports):
            if len(supports) > 1:
                own = floors == floor
                middles[own] = supports[search_tree(supports).query(flat[own], 2)[1]].mean(axis=1)
        distinct, which = np.unique(middles.round(1) @ [1, 1j], return_inverse=True)
        groups = np.array([self._group_of(np.array([each.real, each.imag])) for each in distinct], np.intp)
        return np.eye(self._count)[groups[which]].reshape(*points.shape[:-1], self._count)

    def _group_of(self, middle: Array) -> int:
        """Its own if it has one, or else the group whose nearest span is the farthest."""
        distances = np.hypot(*(self._middles - middle).T)
        if (distances < _ONE_SUPPORT / 2).any():
            return int(self._groups[distances.argmin()])
        nearest = np.full(self._count, np.inf)
        np.minimum.at(nearest, self._groups, distances)
        self._middles, self._groups = np.vstack([self._middles, middle]), np.append(self._groups, nearest.argmax())
        return int(self._groups[-1])


def _thinned(places: Array) -> Array:
    """Each in turn, unless it is near one that is kept."""
    free = np.ones(len(places), bool)
    for index, place in enumerate(places):
        if free[index]:
            free[index + 1 :] &= np.hypot(*(places[index + 1 :] - place).T) >= _ONE_SUPPORT
    return places[free]
