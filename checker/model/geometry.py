"""How members meet in plan."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from checker.model.building import Member
from checker.model.spec.places import Point

NEAR = 0.02


class Run(NamedTuple):
    """The straight run of beams between supports that a beam is part of, and the columns under the run's ends."""

    span: float | None
    columns: tuple[int, ...] = ()
    on_uprights: bool = False


def near_key(point: Point) -> tuple[int, int]:
    # The odd offset keeps round coordinates away from the edges of the cells.
    return math.floor(point[0] / NEAR + 0.4321), math.floor(point[1] / NEAR + 0.4321)


def heading(member: Member[Any]) -> float:
    assert member.start and member.end
    return math.atan2(member.end[1] - member.start[1], member.end[0] - member.start[0])


def along_and_off(member: Member[Any], point: Point) -> tuple[float, float]:
    """A point's distance along a member from its start, and its distance from the member's line."""
    assert member.start and member.end
    dx, dy = member.end[0] - member.start[0], member.end[1] - member.start[1]
    px, py, length = point[0] - member.start[0], point[1] - member.start[1], math.hypot(dx, dy)
    return (px * dx + py * dy) / length, abs(px * dy - py * dx) / length


def touches(member: Member[Any], point: Point) -> bool:
    along, off = along_and_off(member, point)
    return off <= NEAR and -NEAR <= along <= (member.length or 0) + NEAR


def overlap(member: Member[Any], other: Member[Any]) -> tuple[float, float] | None:
    """The stretch of `member`, from its start, that `other` covers on the same line."""
    if not (member.start and other.start and other.end):
        return None
    (first, first_off), (second, second_off) = along_and_off(member, other.start), along_and_off(member, other.end)
    low, high = max(min(first, second), 0), min(max(first, second), member.length or 0)
    return (low, high) if max(first_off, second_off) <= NEAR and high - low > NEAR else None


def side_along(column: Member[Any], direction: float) -> float:
    """The length of a line through a column's centre, at this angle in plan, that lies inside it."""
    section = column.spec.section
    if section is None:
        return math.nan
    if section.shape == "round":
        return section.width
    turn = direction - column.spec.angle
    return min(section.width / max(abs(math.cos(turn)), 1e-9), section.depth / max(abs(math.sin(turn)), 1e-9))


class Framing:
    def __init__(
        self, columns: Sequence[Member[Any]], beams: Sequence[Member[Any]], walls: Sequence[Member[Any]]
    ) -> None:
        self.columns = columns
        self.beams = beams
        self.walls_in: dict[int, list[Member[Any]]] = {}
        for wall in walls:
            if wall.start:
                self.walls_in.setdefault(wall.storey, []).append(wall)
        self._column_at = {(c.storey, near_key(c.start)): index for index, c in enumerate(columns) if c.start}
        self._beams_at: dict[tuple[int, tuple[int, int]], list[int]] = {}
        for index, beam in enumerate(beams):
            for end in (beam.start, beam.end):
                if end:
                    self._beams_at.setdefault((beam.storey, near_key(end)), []).append(index)
        # Typical storeys have their walls at the same places, so each question is answered once for all of them.
        layouts: dict[Any, int] = {}
        self._layout = {
            storey: layouts.setdefault(tuple((wall.start, wall.end) for wall in walls), storey)
            for storey, walls in self.walls_in.items()
        }
        self._boxes: dict[int, np.ndarray] = {}
        self._touched: dict[tuple[int, Point], list[int]] = {}

    def column_at(self, storey: int, point: Point) -> int | None:
        return self._column_at.get((storey, near_key(point)))

    def walls_at(self, storey: int, point: Point | None) -> list[int]:
        """Indices into `walls_in[storey]`."""
        if point is None or storey not in self._layout:
            return []
        key = self._layout[storey], point
        if key not in self._touched:
            self._touched[key] = [index for index, wall in enumerate(self.walls_in[storey]) if touches(wall, point)]
        return self._touched[key]

    def wall_at(self, storey: int, point: Point | None) -> Member[Any] | None:
        return next((self.walls_in[storey][index] for index in self.walls_at(storey, point)), None)

    def lies_in_wall(self, beam: Member[Any]) -> bool:
        at_start = self.walls_at(beam.storey, beam.start)
        return bool(at_start) and not set(at_start).isdisjoint(self.walls_at(beam.storey, beam.end))

    def _walls_near(self, storey: int, beam: Member[Any]) -> list[Member[Any]]:
        """Those whose box in plan meets the beam's."""
        walls = self.walls_in.get(storey, [])
        if not (walls and beam.start and beam.end):
            return []
        if storey not in self._boxes:
            self._boxes[storey] = np.sort([(wall.start, wall.end) for wall in walls], axis=1)
        boxes, (low, high) = self._boxes[storey], np.sort([beam.start, beam.end], axis=0)
        return [
            walls[i] for i in np.flatnonzero(((boxes[:, 0] <= high + NEAR) & (boxes[:, 1] >= low - NEAR)).all(axis=1))
        ]

    def carries_wall(self, beam: Member[Any]) -> bool:
        if self._layout.get(beam.storey + 1) in (None, self._layout.get(beam.storey)):
            return False

        def covered(storey: int) -> float:
            stretches = filter(None, (overlap(beam, wall) for wall in self._walls_near(storey, beam)))
            return sum(high - low for low, high in stretches)

        return covered(beam.storey + 1) > covered(beam.storey) + NEAR

    @cached_property
    def beams_on(self) -> list[list[int]]:
        return [self._beams_at.get((c.storey, near_key(c.start)), []) if c.start else [] for c in self.columns]

    @cached_property
    def runs(self) -> list[Run]:
        runs: list[Run] = []
        for index, beam in enumerate(self.beams):
            if not (beam.start and beam.end):
                runs.append(Run(None))
                continue
            (start, held_start), (end, held_end) = self._run_end(index, beam.start), self._run_end(index, beam.end)
            columns = (self.column_at(beam.storey, start), self.column_at(beam.storey, end))
            runs.append(Run(math.dist(start, end), tuple(c for c in columns if c is not None), held_start or held_end))
        return runs

    def _run_end(self, index: int, point: Point) -> tuple[Point, bool]:
        """Follow beams in line from this end to a column or wall, or to where they stop."""
        beam, seen = self.beams[index], {index}
        while self.column_at(beam.storey, point) is None and not self.walls_at(beam.storey, point):
            meeting = self._beams_at[beam.storey, near_key(point)]
            in_line = [
                b for b in meeting if b not in seen and abs(math.sin(heading(self.beams[b]) - heading(beam))) < 0.05
            ]
            if not in_line or (len(meeting) > len(in_line) + 1 and self._rests_on_another(beam, meeting)):
                return point, False
            seen.add(in_line[0])
            onward = self.beams[in_line[0]]
            point = max(filter(None, (onward.start, onward.end)), key=lambda end: math.dist(end, point))
        return point, True

    def _rests_on_another(self, beam: Member[Any], meeting: list[int]) -> bool:
        depths = [self.beams[other].spec.section.depth for other in meeting if self.beams[other].spec.section]
        return bool(beam.spec.section) and max(depths) > beam.spec.section.depth + NEAR

    @cached_property
    def positions(self) -> list[str | None]:
        """By the widest angle around a column that holds none of its beams, or none of the other supports."""
        supports: dict[int, list[Point]] = {}
        for member in (*self.columns, *(wall for walls in self.walls_in.values() for wall in walls)):
            supports.setdefault(member.storey, []).extend(filter(None, {member.start, member.end}))
        known: dict[Any, str] = {}
        layouts: dict[Any, int] = {}
        layout_of = {storey: layouts.setdefault(tuple(points), storey) for storey, points in supports.items()}
        found: list[str | None] = []
        for index, column in enumerate(self.columns):
            if column.start is None:
                found.append(None)
                continue
            ends = tuple(end for b in self.beams_on[index] for end in (self.beams[b].start, self.beams[b].end))
            key = layout_of[column.storey], column.start, ends
            if key not in known:
                gaps = [_widest_gap(column.start, supports[column.storey])]
                gaps += [_widest_gap(column.start, ends)] if len(ends) > 2 else []
                known[key] = (
                    "corner" if gaps[0] > 1.25 * math.pi else "edge" if max(gaps) > 0.9 * math.pi else "interior"
                )
            found.append(known[key])
        return found


def _widest_gap(centre: Point, points: Sequence[Any]) -> float:
    offsets = np.array(points) - centre
    offsets = offsets[np.hypot(*offsets.T) > NEAR]
    angles = np.sort(np.arctan2(offsets[:, 1], offsets[:, 0]))
    return float(np.diff(angles, append=angles[:1] + 2 * math.pi).max()) if len(angles) else 2 * math.pi
