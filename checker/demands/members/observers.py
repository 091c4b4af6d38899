"""The forces in columns, beams, walls, piers and lintels, read from a state of the 3D model."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from checker.demands.members.model import MemberModel
from checker.demands.response import Array
from checker.model.building import Member
from checker.model.piers import piers_of
from checker.solver.parts import TOLERANCE, Indices
from checker.solver.states import State


class Gauge(NamedTuple):
    """`read` gives signed values by place, reading and case; `owners` puts each place in one of so many `members`."""

    read: Callable[[State], Array]
    owners: Indices
    members: int


class Gauges:
    """Columns are numbered as the building's, piers and lintels wall by wall. Compression and sagging are positive."""

    def __init__(self, model: MemberModel) -> None:
        self._model, self._mesh, self._building = model, model.mesh, model.building
        self._pieces_of: dict[str, tuple[Indices, Indices]] = {}

    def _pieces(self, kind: str) -> tuple[Indices, Indices]:
        """Elements, in order along each member, and the member that each is in."""
        if kind not in self._pieces_of:
            bars, drawn = self._mesh.bars, np.array(self._model.drawing.bars_of[kind], np.intp)
            real = bars.part[bars.part >= 0]
            first, last = np.searchsorted(real, drawn), np.searchsorted(real, drawn, "right")
            owners = np.repeat(np.arange(len(drawn)), last - first)
            elements = first[owners] + np.arange(len(owners)) - np.searchsorted(owners, owners)
            if kind == "beams" and len(set(drawn.tolist())) < len(drawn):
                # One drawn beam that passes over columns is several members.
                ends = np.array([(beam.start, beam.end) for beam in self._building.beams])[owners]
                middles = self._mesh.nodes[bars.nodes[elements], :2].mean(axis=1)
                within = ((middles - ends[:, 0]) * (middles - ends[:, 1])).sum(axis=1) < 0
                elements, owners = elements[within], owners[within]
            self._pieces_of[kind] = elements, owners
        return self._pieces_of[kind]

    def gauge(self, kind: str, component: str) -> Gauge:
        if kind in ("wall", "pier", "lintel"):
            matrices, owners, count = self._cuts[kind]
            matrix = matrices["NVM".index(component[0])]
            return Gauge(
                lambda state: (matrix @ state.wall_forces.reshape(matrix.shape[1], -1))[:, None], owners, count
            )
        elements, owners = self._pieces(f"{kind}s")
        count = len(getattr(self._building, f"{kind}s"))
        first, last = np.diff(owners, prepend=-1) > 0, np.diff(owners, append=count) > 0

        def ends(places: list[int], signs: Any = 1.0, chosen: Any = slice(None)) -> Gauge:
            picked = elements[chosen, None]
            return Gauge(
                lambda state: state.bar_forces[picked, places] * np.reshape(signs, (-1, 1)), owners[chosen], count
            )

        if component.startswith("N"):
            return ends([0, 6], [1, -1])
        if kind == "column":
            name, _, axis = component.rpartition(":")
            shear, moment = (1, 5) if axis == "x" else (2, 4)
            if name in ("M_bottom", "M_top"):
                return ends([moment], chosen=first) if name == "M_bottom" else ends([moment + 6], chosen=last)
            return ends([moment, moment + 6] if name == "M" else [shear])
        if component == "M_sum":
            both = elements[first], elements[last]
            return Gauge(
                lambda state: (state.bar_forces[both[0], 5] + state.bar_forces[both[1], 11])[:, None],
                owners[first],
                count,
            )
        if component == "M_sagging":
            return Gauge(lambda state: state.sagging(elements)[:, ::2], owners, count)
        return ends([5, 11], [1, -1]) if component == "M" else ends([1, 7])

    def simple_span_shears(self, kind: str) -> Array:
        """Each beam's larger end shear from gravity, less the part that its end moments cause; by beam and pattern."""
        if kind == "lintel":
            # What the two ends hold up together is the load on the span.
            gauge = self.gauge(kind, "V")
            shears = np.full((gauge.members, self._mesh.parts.patterns), np.nan)
            shears[gauge.owners] = 0
            np.add.at(shears, gauge.owners, gauge.read(self._model.gravity)[:, 0] / 2)
            return abs(shears)
        (elements, owners), gravity = self._pieces("beams"), self._model.gravity
        count, forces = len(self._building.beams), gravity.bar_forces
        first, last = elements[np.diff(owners, prepend=-1) > 0], elements[np.diff(owners, append=count) > 0]
        present, shears = np.unique(owners), np.full((count, forces.shape[2]), np.nan)
        couple = (forces[first, 5] + forces[last, 11]) / np.bincount(owners, self._mesh.bars.length[elements])[
            present, None
        ]
        shears[present] = np.maximum(abs(forces[first, 1] - couple), abs(forces[last, 7] + couple))
        return shears

    @cached_property
    def _cuts(self) -> dict[str, tuple[list[sparse.csr_array], Indices, int]]:
        cuts = {kind: _Cuts() for kind in ("wall", "pier", "lintel")}
        levels = self._mesh.levels.tolist()
        for wall in self._building.walls:
            bottom, top = levels[wall.storey], levels[wall.storey + 1]
            on_line, start, sign = self._line_of(wall)
            openings = wall.spec.openings
            low = bottom + min((opening.sill for opening in openings), default=0)
            high = min((bottom + o.sill + (o.height or 0) for o in openings), default=top)
            low = max([low, *(bottom + o.sill for o in openings if bottom + o.sill < high)])
            cuts["wall"].across(on_line, start, start + sign * (wall.length or 0), bottom, top)
            for pier in piers_of(wall):
                cuts["pier"].across(
                    on_line, start + sign * (pier.start or 0), start + sign * (pier.end or 0), low, high
                )
            for opening in openings:
                near = start + sign * (opening.offset or 0)
                cuts["lintel"].down(
                    on_line,
                    near,
                    near + sign * (opening.width or 0),
                    bottom + opening.sill + (opening.height or 0),
                    top,
                )
        return {kind: found.matrices(self._mesh.walls.box) for kind, found in cuts.items()}

    @cached_property
    def _on_lines(self) -> list["_LineElements"]:
        walls = self._mesh.walls
        return [_LineElements(np.flatnonzero(walls.line == line), walls.box) for line in range(len(walls.lines))]

    @cached_property
    def _line_cache(self) -> dict[Any, tuple["_LineElements", float, float]]:
        return {}

    def _line_of(self, wall: Member[Any]) -> tuple["_LineElements", float, float]:
        if (key := (wall.start, wall.end)) not in self._line_cache:
            ends, lines = np.array(key), self._mesh.walls.lines
            line = int(np.argmin([candidate.off(ends).max() for candidate in lines]))
            start, end = lines[line].along(ends)
            self._line_cache[key] = self._on_lines[line], start, np.sign(end - start)
        return self._line_cache[key]


class _LineElements:
    """The wall elements on one line in plan, found by the level of their bottom or top edge."""

    def __init__(self, elements: Indices, boxes: Array) -> None:
        self.by_edge: tuple[dict[int, list[tuple[int, float, float, float]]], ...] = {}, {}
        for element, (left, right, bottom, top) in zip(elements.tolist(), boxes[elements].tolist(), strict=True):
            for edge, level in enumerate((bottom, top)):
                self.by_edge[edge].setdefault(round(level / TOLERANCE), []).append((element, left, right, top))

    def row(self, edge: int, level: float, left: float, right: float) -> list[tuple[int, float, float, float]]:
        key = round(level / TOLERANCE)
        near = (entry for step in (-1, 0, 1) for entry in self.by_edge[edge].get(key + step, ()))
        return [entry for entry in near if left < (entry[1] + entry[2]) / 2 < right]


class _Cuts:
    """Sections through members, each a sum of the forces at some corners of some elements."""

    def __init__(self) -> None:
        self._owners: list[int] = []
        self._count = 0
        # Cut, element, corner, and the point along the line that moments are taken about.
        self._level: list[tuple[int, int, int, float]] = []
        # Cut, element, corner, and half the clear span.
        self._upright: list[tuple[int, int, int, float]] = []

    def across(self, line: _LineElements, start: float, end: float, bottom: float, top: float) -> None:
        for edge, level in enumerate((bottom, top)):
            if row := line.row(edge, level, min(start, end), max(start, end)):
                self._level += [
                    (len(self._owners), entry[0], 2 * edge + c, (start + end) / 2) for entry in row for c in (0, 1)
                ]
                self._owners.append(self._count)
        self._count += 1

    def down(self, line: _LineElements, start: float, end: float, head: float, floor: float) -> None:
        """A lintel runs from the opening's head up to the floor, and on to the sill of an opening above."""
        left, right, level, rows = min(start, end), max(start, end), head, list[Any]()
        while level < floor + 2.0 and (row := line.row(0, level, left, right)):
            rows, level = [*rows, row], row[0][3]
        if level >= floor + 2.0:
            rows = [row for row in rows if row[0][3] <= floor + TOLERANCE]
        for pick, corners in ((min, (0, 3)), (max, (1, 2))) if rows else ():
            chosen = [pick(row, key=lambda entry: entry[1])[0] for row in rows]
            self._upright += [
                (len(self._owners), element, corner, (right - left) / 2) for element in chosen for corner in corners
            ]
            self._owners.append(self._count)
        self._count += 1

    def matrices(self, boxes: Array) -> tuple[list[sparse.csr_array], Indices, int]:
        """For N, V and M. A lintel bends about its middle, so its moment is its shear times half its span."""
        table = np.array(self._level or self._upright).reshape(-1, 4)
        cut, element, corner = table[:, :3].T.astype(np.intp)
        along, up, ones = 8 * element + 2 * corner, 8 * element + 2 * corner + 1, np.ones(len(table))
        terms = [(up, 0 * ones), (up, ones), (up, table[:, 3])]
        if self._level:
            arms = boxes[element, np.array([0, 1, 1, 0])[corner]] - table[:, 3]
            terms = [(up, np.where(corner < 2, 1.0, -1.0)), (along, ones), (up, arms)]
        shape = len(self._owners), 8 * len(boxes)
        return (
            [sparse.csr_array((values, (cut, columns)), shape) for columns, values in terms],
            np.array(self._owners, np.intp),
            self._count,
        )
