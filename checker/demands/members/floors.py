"""The floors of a 3D model: loading them, and reading their sway."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy import sparse

from checker.base.arrays import Array
from checker.demands.response import from_above
from checker.model.building import DIRECTIONS
from checker.solver.mesh import Mesh
from checker.solver.parts import TOLERANCE, Indices, Mask
from checker.solver.states import State

# Two floors nearer than this, in m, are one floor with a step in it.
_LEAST_RISE = 1.5


class Floors:
    """Each floor's nodes, weighted by their masses. Its motion is the rigid one that fits them best.

    `within` are the nodes that count: all of them, or one tower's.
    """

    def __init__(self, mesh: Mesh, weights: Array, spins: Array, within: Mask) -> None:
        self.mesh, self.within = mesh, within
        on_floor = (mesh.level_of > 0) | ((weights > 0) & (mesh.floor_of > 0))
        count, nodes = len(mesh.levels) - 1, np.flatnonzero(on_floor & within)
        storey = mesh.floor_of[nodes] - 1
        self.masses = np.bincount(storey, weights[nodes], count)
        self.present: Mask = np.bincount(storey, minlength=count) > 0
        weights = np.where(self.masses[storey] > 0, weights[nodes], 1.0)
        shares = weights / np.bincount(storey, weights, count)[storey]
        self._mean = sparse.csr_array((shares, (storey, nodes)), (count, len(mesh.nodes)))
        self.centres = self._mean @ mesh.nodes[:, :2]
        arms = mesh.nodes[nodes, :2] - self.centres[storey]
        own = spins[nodes] / np.where(self.masses > 0, self.masses, np.inf)[storey]
        self.radii_squared = np.bincount(storey, shares * (arms**2).sum(axis=1) + own, count)
        inertia = np.maximum(self.radii_squared[storey], 1e-9)
        turning, self._spin = shares / inertia, sparse.csr_array((own / inertia, (storey, nodes)), self._mean.shape)
        self._turn = [
            sparse.csr_array((turning * arm, (storey, nodes)), self._mean.shape) for arm in (-arms[:, 1], arms[:, 0])
        ]

    def loads(self, forces: Array) -> Array:
        """Nodal loads from each floor's Fx, Fy and Mz at its centre; by component, floor and case."""
        loads = np.zeros((len(self.mesh.nodes), 6, forces.shape[2]))
        for axis in (0, 1):
            loads[:, axis] = self._mean.T @ forces[axis] + self._turn[axis].T @ forces[2]
        loads[:, 5] = self._spin.T @ forces[2]
        return loads.reshape(-1, forces.shape[2])

    def motion(self, state: State) -> Array:
        """Each floor's ux, uy and rz at its centre; by component, floor and case."""
        ux, uy, rz = (state.displacements[:, freedom] for freedom in (0, 1, 5))
        return np.array([self._mean @ ux, self._mean @ uy, self._turn[0] @ ux + self._turn[1] @ uy + self._spin @ rz])

    def relative_motion(self, state: State) -> Array:
        """Less that of the floor below, at the same point in plan."""
        motion, shift = self.motion(state), np.diff(self.centres, axis=0)[..., None]
        below = motion[:, :-1] + [-shift[:, 1] * motion[2, :-1], shift[:, 0] * motion[2, :-1], 0 * motion[2, :-1]]
        motion[:, 1:] -= below
        return motion


def drift_points(mesh: Mesh, on_floor: Mask) -> Indices:
    """For each storey, the pairs of nodes (below, above) at which a column or a wall meets two successive floors."""
    bars, z = mesh.bars, mesh.nodes[:, 2]
    upright = np.zeros(len(z), bool)
    upright[bars.nodes[bars.upright]] = upright[mesh.wall_nodes] = True
    nodes = np.flatnonzero(upright & on_floor)
    plan = np.unique((mesh.nodes[nodes, :2] * 50).round() @ [1, 1j], return_inverse=True)[1]
    least = np.minimum(_LEAST_RISE, np.diff(mesh.levels, prepend=-np.inf) - 2 * TOLERANCE)
    # The nodes of one place in plan stand together, from the lowest.
    keys = plan * (np.ptp(z) + 2 * _LEAST_RISE) + z[nodes]
    order = np.argsort(keys)
    under = np.searchsorted(keys[order], keys - least[mesh.floor_of[nodes]], "right") - 1
    plumb = np.column_stack([nodes[order[under]], nodes])[(under >= 0) & (plan[order[under]] == plan)]
    # A leaning column is read from end to end.
    drawn = bars.part[bars.part >= 0]
    leaning = np.unique(bars.part[bars.upright & (abs(bars.axes[:, 0, 2]) < 1 - 1e-6)])
    first, last = np.searchsorted(drawn, leaning), np.searchsorted(drawn, leaning, "right") - 1
    ends = np.column_stack([bars.nodes[first, 0], bars.nodes[last, 1]])
    ends = np.take_along_axis(ends, np.argsort(z[ends], axis=1), axis=1)
    pairs = np.vstack(
        [plumb, ends[on_floor[ends].all(axis=1) & (np.diff(z[ends])[:, 0] >= least[mesh.floor_of[ends[:, 1]]])]]
    )
    storey = mesh.floor_of[pairs[:, 1]] - 1
    near = z[pairs[:, 0]] > mesh.levels[storey] - least[storey + 1]
    return padded([pairs[near & (storey == each)] for each in range(len(mesh.levels) - 1)])


def with_mezzanines(mesh: Mesh, on_floor: Mask) -> Mask:
    """The storeys that have a floor between their two levels, other than a step in one of those."""
    nodes = np.flatnonzero(on_floor & mesh.connected & (mesh.level_of < 0) & (mesh.floor_of > 0))
    storeys, z = mesh.floor_of[nodes] - 1, mesh.nodes[nodes, 2]
    clear = np.minimum(z - mesh.levels[storeys], mesh.levels[storeys + 1] - z) >= _LEAST_RISE
    return np.bincount(storeys[clear], minlength=len(mesh.levels) - 1) > 0


def padded(by_storey: Sequence[Indices]) -> Indices:
    """Short lists repeat their pairs, and an empty one holds -1."""
    size = max(1, *map(len, by_storey))
    return np.array([np.resize(pairs if len(pairs) else -1, (size, 2)) for pairs in by_storey], np.intp)


class Sway:
    """A state of the 3D model, read storey by storey."""

    def __init__(self, state: State, floors: Callable[[int | None], Floors], points: Indices, frame: Indices) -> None:
        self.state, self._floors, self._points, self._frame = state, floors, points, frame
        self._heights = np.diff(state.system.mesh.levels)

    def without_in_frame(self, drawn_bars: Sequence[int]) -> "Sway":
        """The same, with these bars counted among the walls."""
        kept = ~np.isin(self.state.system.mesh.bars.part[self._frame], drawn_bars)
        return Sway(self.state, self._floors, self._points, self._frame[kept])

    def storeys(self, quantity: str, direction: str, tower: int | None = None) -> Array:
        axis, floors = DIRECTIONS.index(direction), self._floors(tower)
        mesh = floors.mesh
        if quantity in ("drift", "displacement"):
            points = self._points
            if tower is not None:
                points = padded([pairs[floors.within[pairs[:, 1]] & (pairs[:, 0] >= 0)] for pairs in points])
            at_points = np.moveaxis(self.state.displacements[:, axis][points], 3, 0)
            rises = np.maximum(np.diff(mesh.nodes[points, 2])[..., 0], TOLERANCE)
            values = np.diff(at_points)[..., 0] / rises if quantity == "drift" else at_points[..., 1]
            return np.where(points[..., 0] < 0, np.nan, values)
        if quantity == "centre_displacement":
            values = floors.motion(self.state)[axis].T
        elif quantity == "centre_drift":
            values = floors.relative_motion(self.state)[axis].T / self._heights
        elif quantity.startswith("frame_"):
            bars, values = mesh.bars, np.zeros((len(self._heights), self.state.applied.shape[2]))
            shears = np.einsum("ea,eac->ec", bars.axes[self._frame, :, axis], self.state.bar_forces[self._frame, 6:9])
            np.add.at(
                values,
                mesh.level_of[bars.nodes[self._frame]].max(axis=1) - 1,
                shears * np.sign(bars.axes[self._frame, :1, 2]),
            )
            values = values.T
        else:
            values = np.zeros((len(mesh.levels), self.state.applied.shape[2]))
            loaded = np.flatnonzero(self.state.applied[:, axis].any(axis=1) & floors.within)
            np.add.at(values, mesh.floor_of[loaded], self.state.applied[loaded, axis])
            values = from_above(values[1:].T)
        return (from_above(values * self._heights) if quantity.endswith("overturning") else values)[..., None]
