"""How members meet in plan."""

import math
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.model.column_places import NEAR, SAME_FLOOR, ColumnPlaces, near_key
from checker.model.member import AnyMember, Beam, Column, Wall
from checker.model.spec.frames import BeamSpec
from checker.model.spec.places import Point
from checker.model.spec.walls import WallSpec

__all__ = ["NEAR", "SAME_FLOOR", "near_key"]

# What is farther than this above or below a floor is at another level.
OTHER_LEVEL = 1.0
_IN_LINE = 0.05
_CARRIES_ON = math.cos(math.radians(15))
# No wall or beam reaches farther than this from its centre line.
_WIDEST = 1.5


class Run(NamedTuple):
    """The straight run of beams between supports that a beam is part of, and the columns under the run's ends.

    `ends` are the beam at each end of the run, and which of its own ends that is: 0 for its start, 1 for its end.
    `offset` is how far it passes from a column's centre, and with a `free_end` it is a cantilever.
    """

    span: float | None
    columns: tuple[int, ...] = ()
    on_uprights: bool = False
    ends: tuple[tuple[int, int], ...] = ()
    offset: float = 0.0
    free_end: bool = False


def heading(member: AnyMember) -> float:
    assert member.start and member.end
    return math.atan2(member.end[1] - member.start[1], member.end[0] - member.start[0])


def along_and_off(member: AnyMember, point: Point) -> tuple[float, float]:
    """A point's distance along a member from its start, and its distance from the member's line."""
    assert member.start and member.end
    dx, dy = member.end[0] - member.start[0], member.end[1] - member.start[1]
    px, py, length = point[0] - member.start[0], point[1] - member.start[1], math.hypot(dx, dy)
    return (px * dx + py * dy) / length, abs(px * dy - py * dx) / length


def touches(member: AnyMember, point: Point) -> bool:
    along, off = along_and_off(member, point)
    return off <= NEAR and -NEAR <= along <= (member.length or 0) + NEAR


def _half_width(member: AnyMember) -> float:
    spec = member.spec
    if isinstance(spec, WallSpec):
        return (spec.thickness or 0) / 2
    return float(np.nan_to_num(spec.section.width)) / 2 if isinstance(spec, BeamSpec) and spec.section else 0


def overlap(member: AnyMember, other: AnyMember) -> tuple[float, float] | None:
    """The stretch of `member`, from its start, that `other` covers on the same line.

    Walls and beams that share a face have different centre lines, so it is enough that one's lies within the other.
    """
    if not (member.start and other.start and other.end):
        return None
    (first, first_off), (second, second_off) = along_and_off(member, other.start), along_and_off(member, other.end)
    low, high = max(min(first, second), 0), min(max(first, second), member.length or 0)
    if high - low <= NEAR or abs(first_off - second_off) > max(NEAR, _IN_LINE * abs(first - second)):
        return None
    off = max(first_off, second_off)
    return (low, high) if off <= NEAR or off <= max(_half_width(member), _half_width(other)) + 1e-6 else None


def side_along(column: Column, direction: float) -> float:
    """The length of a line through a column's centre, at this angle in plan, that lies inside it."""
    section = column.spec.section
    if section is None:
        return math.nan
    if section.shape == "round":
        return section.width
    turn = direction - column.spec.angle
    return min(section.width / max(abs(math.cos(turn)), 1e-9), section.depth / max(abs(math.sin(turn)), 1e-9))


class Framing:
    """`posts` are further columns that hold beams up and have no index here, such as those of steel."""

    def __init__(
        self, columns: Sequence[Column], beams: Sequence[Beam], walls: Sequence[Wall], posts: Sequence[Column] = ()
    ) -> None:
        self.columns = columns
        self.beams = beams
        self.walls_in: dict[int, list[Wall]] = {}
        for wall in walls:
            if wall.start:
                self.walls_in.setdefault(wall.storey, []).append(wall)
        self._places, self._posts = ColumnPlaces(columns), ColumnPlaces(posts)
        self._beams_at: dict[tuple[int, tuple[int, int]], list[int]] = {}
        for index, beam in enumerate(beams):
            for end in (beam.start, beam.end):
                if end:
                    self._beams_at.setdefault((beam.storey, near_key(end)), []).append(index)
        # Typical storeys have their walls at the same places, so each question is answered once for all of them.
        layouts: dict[Hashable, int] = {}
        self._layout = {
            storey: layouts.setdefault(tuple((wall.start, wall.end) for wall in walls), storey)
            for storey, walls in self.walls_in.items()
        }
        self._boxes: dict[int, np.ndarray] = {}
        self._touched: dict[tuple[int, Point], list[int]] = {}

    def column_at(self, storey: int, point: Point) -> int | None:
        """The column whose section holds a point."""
        return self._places.at(storey, point)

    def _column_under(self, beam: Beam, point: Point) -> int | None:
        """At one of its ends. A joist that meets a girder within a wide column rests on the girder."""
        if (found := self._places.centred_on(beam.storey, point)) is not None:
            return found
        if (found := self.column_at(beam.storey, point)) is None:
            return None
        centred = (
            self.beams[index] for index in self._beams_at.get((beam.storey, near_key(self.columns[found].ends[0])), [])
        )
        across = (other for other in centred if abs(math.sin(heading(other) - heading(beam))) > _IN_LINE)
        return None if any(touches(other, point) and not self._is_stub(other) for other in across) else found

    def _has_upright(self, storey: int, point: Point) -> bool:
        """A wall or a post."""
        return self._posts.at(storey, point) is not None or bool(self.walls_at(storey, point))

    def stands_at(self, storey: int, point: Point) -> bool:
        """Whether a column, a post or a wall is there."""
        return self.column_at(storey, point) is not None or self._has_upright(storey, point)

    def stops_at(self, index: int, column: int) -> bool:
        """Whether no beam carries on from this one, past a column under its span."""
        headings = self._headings
        return (
            sum(abs(math.cos(headings[other] - headings[index])) > _CARRIES_ON for other in self.beams_on[column]) < 2
        )

    @cached_property
    def _headings(self) -> list[float]:
        return [heading(beam) if beam.start else math.nan for beam in self.beams]

    def _is_stub(self, beam: Beam) -> bool:
        """It lies wholly within a column, as a link to a beam that is off its centre does."""
        first = self.column_at(beam.storey, beam.ends[0])
        return first is not None and first == self.column_at(beam.storey, beam.ends[1])

    def walls_at(self, storey: int, point: Point | None) -> list[int]:
        """Indices into `walls_in[storey]`."""
        if point is None or storey not in self._layout:
            return []
        key = self._layout[storey], point
        if key not in self._touched:
            self._touched[key] = [index for index, wall in enumerate(self.walls_in[storey]) if touches(wall, point)]
        return self._touched[key]

    def wall_at(self, storey: int, point: Point | None) -> Wall | None:
        return next((self.walls_in[storey][index] for index in self.walls_at(storey, point)), None)

    def lies_in_wall(self, beam: Beam) -> bool:
        """One that is itself the lintel of an opening does not."""
        at_start = self.walls_at(beam.storey, beam.start)
        holding = set(at_start).intersection(self.walls_at(beam.storey, beam.end)) if at_start else ()
        return any(not _bridges_opening(beam, self.walls_in[beam.storey][index]) for index in holding)

    def _walls_near(self, storey: int, beam: Beam) -> list[Wall]:
        """Those whose box in plan meets the beam's."""
        walls = self.walls_in.get(storey, [])
        if not (walls and beam.start and beam.end):
            return []
        if storey not in self._boxes:
            self._boxes[storey] = np.sort([(wall.start, wall.end) for wall in walls], axis=1)
        boxes, (low, high) = self._boxes[storey], np.sort([beam.start, beam.end], axis=0)
        return [
            walls[i]
            for i in np.flatnonzero(((boxes[:, 0] <= high + _WIDEST) & (boxes[:, 1] >= low - _WIDEST)).all(axis=1))
        ]

    def carries_wall(self, beam: Beam) -> bool:
        if self._layout.get(beam.storey + 1) in (None, self._layout.get(beam.storey)):
            return False

        def covered(walls: Iterable[Wall]) -> float:
            return sum(high - low for low, high in filter(None, (overlap(beam, wall) for wall in walls)))

        over = covered(wall for wall in self._walls_near(beam.storey + 1, beam) if not wall.founded)
        if over <= NEAR or beam.drop_at(beam.ends[0]) > OTHER_LEVEL:
            return False
        # A wall may be drawn to a column's centre in one storey, and to its face in the next.
        columns = {self.column_at(beam.storey, end) for end in beam.ends}
        in_columns = np.nansum([side_along(self.columns[c], heading(beam)) / 2 for c in columns if c is not None])
        under = covered(self._walls_near(beam.storey, beam))
        return bool(over > under + NEAR + (in_columns if under else 0))

    @cached_property
    def beams_on(self) -> list[list[int]]:
        """For each column, the beams at its top. Those of a landing part of the way up are not among them."""
        found: dict[int | None, list[int]] = {}
        for index, (beam, columns) in enumerate(zip(self.beams, self._columns_under, strict=True)):
            for column, end in zip(columns, beam.ends, strict=True) if columns[0] != columns[1] else ():
                if column is not None and beam.drop_at(end) - self.columns[column].drop <= OTHER_LEVEL:
                    found.setdefault(column, []).append(index)
        return [found.get(self._places.centred_on(c.storey, c.start), []) if c.start else [] for c in self.columns]

    @cached_property
    def _columns_under(self) -> list[tuple[int | None, int | None]]:
        """At each beam's start and end."""
        return [
            (self._column_under(beam, beam.start), self._column_under(beam, beam.end))
            if beam.start and beam.end
            else (None, None)
            for beam in self.beams
        ]

    @cached_property
    def runs(self) -> list[Run]:
        return [self._run(index) if beam.start else Run(None) for index, beam in enumerate(self.beams)]

    def _run(self, index: int) -> Run:
        beam, (first, last) = self.beams[index], self._columns_under[index]
        if first is not None and last is not None:
            if self._columns_touch(first, last):
                return Run(beam.length, ends=((index, 0), (index, 1)))
            if (self.columns[first].start, self.columns[last].start) == (beam.start, beam.end):
                return Run(beam.length, (first, last), True, ((index, 0), (index, 1)))
        ends = self._run_end(index, 0), self._run_end(index, 1)
        points = [self.beams[piece].ends[end] for piece, end in ends]
        first, last = (self._columns_under[piece][end] for piece, end in ends)
        if first is not None and first == last:
            return Run(math.dist(*points), ends=ends)
        span, offset = math.dist(*points), 0.0
        centres = [
            point if c is None else self.columns[c].ends[0] for c, point in zip((first, last), points, strict=True)
        ]
        if centres != points and max(map(math.dist, centres, points)) > NEAR:
            (near, near_off), (far, far_off) = (along_and_off(beam, centre) for centre in centres)
            span = round(abs(far - near), 9)
            offset = round(max(near_off * (first is not None), far_off * (last is not None)), 4)
        held = [c is not None or self._has_upright(beam.storey, p) for c, p in zip((first, last), points, strict=True)]
        is_free = not all(
            is_held or point in self.beams[piece].seats or self.column_at(beam.storey, point) is not None
            for is_held, point, (piece, _) in zip(held, points, ends, strict=True)
        )
        return Run(span, tuple(c for c in (first, last) if c is not None), any(held), ends, offset, is_free)

    def _columns_touch(self, first: int, last: int) -> bool:
        """Then a beam between them has no span, and is part of the joint."""
        one, other = self.columns[first], self.columns[last]
        (x0, y0), (x1, y1) = one.ends[0], other.ends[0]
        if (apart := math.hypot(x1 - x0, y1 - y0)) > 2 * _WIDEST:
            return False
        way = math.atan2(y1 - y0, x1 - x0)
        return first == last or apart <= (side_along(one, way) + side_along(other, way)) / 2 + NEAR

    def _leads_to_centre(self, stub: Beam, point: Point) -> bool:
        far = max(stub.ends, key=lambda end: math.dist(end, point))
        return self._is_stub(stub) and self._places.centred_on(stub.storey, far) is not None

    def onward(self, index: int, end: int) -> tuple[int, int] | None:
        """The beam that carries on in line from an end with no support, and which of its own ends it meets it with."""
        beam = self.beams[index]
        point, behind = beam.ends[end], beam.ends[1 - end]
        if self._places.centred_on(beam.storey, point) is not None or point in beam.seats:
            return None
        others = [other for other in self._beams_at[beam.storey, near_key(point)] if other != index]
        if not others or self._has_upright(beam.storey, point):
            return None
        in_column = self.column_at(beam.storey, point) is not None
        for other in others:
            ahead = self.beams[other]
            if abs(math.sin(heading(ahead) - heading(beam))) >= _IN_LINE:
                continue
            if in_column and not (self._leads_to_centre(beam, point) or self._leads_to_centre(ahead, point)):
                continue
            near = int(math.dist(ahead.ends[1], point) < math.dist(ahead.ends[0], point))
            beyond = math.dist(ahead.ends[1 - near], behind) > max(beam.length or 0, ahead.length or 0)
            level = abs(ahead.drop_at(point) - beam.drop_at(point)) <= SAME_FLOOR
            if beyond and level:
                return other, near
        return None

    def _run_end(self, index: int, end: int) -> tuple[int, int]:
        seen = {index}
        while True:
            # Every piece of a run asks for its way along all the others.
            if (index, end) not in self._onward:
                self._onward[index, end] = self.onward(index, end)
            if not (found := self._onward[index, end]) or found[0] in seen:
                return index, end
            index, end = found[0], 1 - found[1]
            seen.add(index)

    @cached_property
    def _onward(self) -> dict[tuple[int, int], tuple[int, int] | None]:
        return {}

    @cached_property
    def positions(self) -> list[str | None]:
        """By the widest angle around a column that holds none of its beams, or none of the other supports."""
        supports: dict[int, list[Point]] = {}
        for member in (*self.columns, *(wall for walls in self.walls_in.values() for wall in walls)):
            supports.setdefault(member.storey, []).extend(filter(None, {member.start, member.end}))
        known: dict[Hashable, str] = {}
        layouts: dict[Hashable, int] = {}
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


def _bridges_opening(beam: Beam, wall: Wall) -> bool:
    low, high = sorted(along_and_off(wall, end)[0] for end in beam.ends)
    return any(min(far, high) - max(near, low) > NEAR for near, far in wall.open_at_top)


def _widest_gap(centre: Point, points: Sequence[Point | None]) -> float:
    offsets = np.array(points) - centre
    offsets = offsets[np.hypot(*offsets.T) > NEAR]
    angles = np.sort(np.arctan2(offsets[:, 1], offsets[:, 0]))
    return float(np.diff(angles, append=angles[:1] + 2 * math.pi).max()) if len(angles) else 2 * math.pi
