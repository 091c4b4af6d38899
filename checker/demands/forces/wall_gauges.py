"""The moments across piers, and the forces on whole cores, from the cuts through the piers."""

from functools import cached_property

import numpy as np

from checker.base.arrays import Array, Indices
from checker.demands.members.cuts import CutGauge
from checker.demands.members.gauges import Gauge, Gauges
from checker.demands.members.model import MemberModel
from checker.solver import shells
from checker.solver.parts import TOLERANCE
from checker.solver.states import State
from checker.solver.system import System

_ELEMENTS_AT_ONCE = 1000


class _CornerSums:
    """For each of `count` cuts, a sum of the six forces at some elements' corners, each times its `weights`."""

    def __init__(self, count: int, cuts: Indices, elements: Indices, corners: Indices, weights: Array) -> None:
        self._count = count
        pairs, pair_of = np.unique(np.column_stack([cuts, elements]), axis=0, return_inverse=True)
        self._cuts, self._elements = pairs.T
        self._weights = np.zeros((len(pairs), 4, 6))
        self._weights[pair_of, corners] = weights
        self._rows: dict[System, Array] = {}

    def _on_displacements(self, system: System) -> Array:
        if system not in self._rows:
            sizes, sheets, axes, which = system.wall_shapes
            kinds, kind_of = np.unique(which[self._elements], return_inverse=True)
            matrices = shells.to_global(shells.rectangle_stiffness(sizes[kinds], sheets[kinds]), axes[kinds])
            self._rows[system] = self._weights.reshape(-1, 1, 24) @ matrices[kind_of]
        return self._rows[system]

    def read(self, state: State) -> Array:
        found = np.zeros((self._count, state.displacements.shape[2]))
        for first in range(0, len(self._cuts), _ELEMENTS_AT_ONCE):
            some = slice(first, first + _ELEMENTS_AT_ONCE)
            moved = state.strained_by(state.system.mesh.wall_nodes[self._elements[some]])
            forces = self._on_displacements(state.system)[some] @ moved.reshape(len(moved), 24, -1)
            np.add.at(found, self._cuts[some], forces[:, 0])
        return found


class _PierGauge:
    """M2 is the whole pier's moment about its own length."""

    def __init__(self, model: MemberModel, in_plane: CutGauge) -> None:
        self._model, self._in_plane = model, in_plane
        self.members, self.stations = in_plane.members, in_plane.stations

    @cached_property
    def _across(self) -> _CornerSums:
        cuts, elements, corners = self._in_plane.corners()
        weights = np.zeros((len(cuts), 6))
        weights[:, 3:5] = self._model.building.pier_layout.ways[self.members[cuts]]
        return _CornerSums(len(self.members), cuts, elements, corners, weights)

    def read(self, component: str, state: State) -> Array:
        return self._across.read(state) if component == "M2" else self._in_plane.read(component, state)


class _CoreGauge:
    """At the foot and the head, where all the legs are cut at one level. M3 compresses the +X side, and M2 the +Y."""

    def __init__(self, model: MemberModel, piers: CutGauge) -> None:
        layout, mesh = model.building.pier_layout, model.mesh
        cuts, elements, corners = piers.corners()
        points = mesh.nodes[mesh.wall_nodes[elements, corners]]
        levels = np.zeros(len(piers.members))
        levels[cuts] = points[:, 2]
        owners, whole = layout.core_of[piers.members], np.full(len(piers.members), -1, np.intp)
        sections = list[tuple[int, int]]()
        for number, core in enumerate(layout.cores):
            for station in (0, 1):
                own = np.flatnonzero((owners == number) & (piers.stations == station))
                own = own[abs(levels[own] - mesh.levels[core.storey + station]) <= TOLERANCE]
                if piers.members[own].tolist() == core.legs:
                    whole[own] = len(sections)
                    sections.append((number, station))
        self.members, stations = np.array(sections, np.intp).reshape(-1, 2).T
        self.stations = stations.astype(float)
        kept = whole[cuts] >= 0
        section = whole[cuts[kept]]
        centres = np.array([core.centre for core in layout.cores]).reshape(-1, 2)
        x, y = (points[kept, :2] - centres[self.members[section]]).T
        none, one, sign = 0 * x, np.ones(len(x)), 1 - 2 * self.stations[section, None]
        terms = {"N": (one, none, none), "M3": (x, none, -one), "M2": (y, one, none)}
        self._sums = {
            name: _CornerSums(
                len(sections), section, elements[kept], corners[kept], sign * np.column_stack([none, none, *own, none])
            )
            for name, own in terms.items()
        }

    def read(self, component: str, state: State) -> Array:
        return self._sums[component].read(state)


class GaugesWithCores(Gauges):
    @cached_property
    def _of_piers(self) -> _PierGauge:
        return _PierGauge(self._model, self._cuts["pier"])

    @cached_property
    def _of_cores(self) -> _CoreGauge:
        return _CoreGauge(self._model, self._cuts["pier"])

    def __getitem__(self, kind: str) -> Gauge:
        return self._of_piers if kind == "pier" else self._of_cores if kind == "core" else super().__getitem__(kind)
