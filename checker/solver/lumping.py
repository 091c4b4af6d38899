"""A structure's weight gathered at the nodes of its floors, as for mass."""

import numpy as np

from checker.solver.bars import MIDDLES
from checker.solver.loads import Loads
from checker.solver.mesh import Mesh
from checker.solver.nodes import search_tree
from checker.solver.parts import TOLERANCE, Array, Indices, Mask

# Beams and slabs between two levels are a floor of their own if they bear this share of an average storey's weight.
_OWN_FLOOR = 0.1
# A wall with less than this share of its bending stiffness is a membrane.
_MEMBRANE = 1e-3


class Lumped:
    """`weights` are by node and pattern. `on_floor` marks the nodes of the levels and of any floor between them."""

    def __init__(self, loads: Loads) -> None:
        mesh, total = loads.mesh, loads.on_nodes.copy()
        ends, along = _spans(mesh)
        np.add.at(total, ends, np.stack([1 - along, along], axis=1) @ loads.on_bars)
        np.add.at(total, mesh.wall_nodes, loads.on_walls[:, None] / 4)
        for node, bearer, load in loads.borne:
            total[node] += load
            total[bearer] -= load
        heights = _floor_heights(mesh, abs(total).sum(axis=1))
        above = np.searchsorted(heights, mesh.nodes[:, 2] - TOLERANCE).clip(max=len(heights) - 1)
        self.on_floor: Mask = (abs(heights[above] - mesh.nodes[:, 2]) <= TOLERANCE) & ~mesh.in_lintel
        held = self.on_floor & ~_on_free_membranes(mesh)
        self.on_floor &= held | ~np.isin(above, above[held & mesh.connected])
        # What lies between two floors is shared between them.
        between = np.flatnonzero(~self.on_floor & total.any(axis=1))
        place = np.interp(mesh.nodes[between, 2], heights, np.arange(len(heights)))
        for floor in range(len(heights)) if between.size else ():
            share = np.maximum(1 - abs(place - floor), 0)
            if (moved := between[share > 0]).size:
                nodes = np.flatnonzero((above == floor) & self.on_floor & mesh.connected)
                nearest = search_tree(mesh.nodes[nodes]).query(mesh.nodes[moved])[1]
                np.add.at(total, nodes[nearest], total[moved] * share[share > 0, None])
        total[between] = 0
        self.weights: Array = total


def _on_free_membranes(mesh: Mesh) -> Mask:
    """The nodes that only membranes in one plane hold, and beams along them. With mass they would flap across it."""
    bars, panels, count = mesh.bars, mesh.parts.panels, len(mesh.nodes)
    limp = np.array([panel.sheet.bending < _MEMBRANE for panel in panels], bool)[mesh.walls.part]
    if not limp.any() or mesh.parts.inactive:
        return np.zeros(count, bool)
    ways = np.array([np.subtract(panel.end, panel.start) for panel in panels]) @ [1, 1j]
    # With their angles doubled, the directions in one plane add up, whichever way each is drawn. A column's is zero.
    total, drawn = np.zeros(count, complex), bars.part >= 0
    np.add.at(total, mesh.wall_nodes, ((ways / abs(ways)) ** 2)[mesh.walls.part, None])
    np.add.at(total, bars.nodes[drawn], (bars.axes[drawn, 0] @ [1, 1j, 0])[:, None] ** 2)
    on_walls, on_bars = (np.bincount(nodes.ravel(), minlength=count) for nodes in (mesh.wall_nodes, bars.nodes[drawn]))
    free = (on_walls > 0) & (abs(total) > 0.999 * (on_walls + on_bars)) & (mesh.diaphragm < 0)
    supported = mesh.joint_nodes[[bool(joint.fixed or joint.springs) for joint in mesh.parts.joints]]
    for nodes in (mesh.wall_nodes[~limp], mesh.slab_nodes, mesh.link_nodes, supported):
        free[nodes] = False
    return free


def _spans(mesh: Mesh) -> tuple[Indices, Array]:
    """For each bar element, the two nodes that take its weight, and where its stretches lie between them.

    The nodes that only a membrane's mesh puts on a beam take none, so a floor has the same masses rigid or not.
    """
    bars, bends = mesh.bars, np.array([slab.bends for slab in mesh.parts.slabs], bool)
    passing = np.zeros(len(mesh.nodes), bool)
    passing[mesh.slab_nodes] = True
    passing[mesh.slab_nodes[bends[mesh.slabs.part]]] = passing[mesh.wall_nodes] = False
    passing &= np.bincount(bars.nodes.ravel(), minlength=len(passing)) == 2
    starts = ~(passing[bars.nodes[:, 0]] & (bars.extent[:, 0] > 0))
    span = np.cumsum(starts) - 1
    first, last = np.flatnonzero(starts)[span], np.flatnonzero(np.roll(starts, -1))[span]
    low, high = bars.extent[first, :1], bars.extent[last, 1:]
    along = (bars.extent[:, :1] + np.diff(bars.extent) * MIDDLES - low) / np.maximum(high - low, 1e-12)
    return np.column_stack([bars.nodes[first, 0], bars.nodes[last, 1]]), along


def _floor_heights(mesh: Mesh, weights: Array) -> Array:
    """Each has some connected node: the levels, the diaphragms, heavy floors, and the two ends of the structure."""
    z, held = mesh.nodes[:, 2], mesh.connected
    found = [*mesh.levels[np.unique(mesh.level_of[held & (mesh.level_of >= 0)])]]
    if not (off := held & (mesh.level_of < 0)).any():
        return np.array(found)
    flat = np.zeros(len(z), bool)
    for nodes in (mesh.bars.nodes[mesh.bars.part >= 0], mesh.slab_nodes):
        flat[nodes[np.ptp(z[nodes], axis=1) <= TOLERANCE]] = True
    heights, which = np.unique(z[off].round(3), return_inverse=True)
    borne = np.bincount(which, (weights * flat)[off])
    heavy = borne > _OWN_FLOOR * weights.sum() / (len(mesh.levels) - 1)
    found += [*heights[heavy | (np.bincount(which, mesh.diaphragm[off] >= 0) > 0)]]
    # With no floor over it, a storey's weight would otherwise all go down to the ground.
    if not found or (z[held].max() > max(found) and max(found) < mesh.levels[-1] - TOLERANCE):
        found.append(z[held].max())
    ordered = np.sort(found)
    return ordered[np.diff(ordered, prepend=-np.inf) > 2 * TOLERANCE]
