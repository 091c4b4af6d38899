"""Where an imported model rests on the ground."""

from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from checker.elements.model import Elements, Point3
from checker.model.geometry import NEAR, SAME_FLOOR
from checker.model.imported.lines import kind_of, upward
from checker.model.spec.places import Point

_VERTICAL = 2


def supported_points(model: Elements) -> list[Point3]:
    """Those that a restraint or a spring holds up."""
    return [
        point.at
        for point in model.points
        if point.fixed >> _VERTICAL & 1 or (point.springs and point.springs[_VERTICAL])
    ]


def foundation_storeys(model: Elements) -> int:
    """How many of the lowest storeys have no column or wall in them. Their floor is the foundation."""
    feet = [upward(line)[0][2] for line in model.lines if line.section and kind_of(line) != "beam"]
    feet += [min(z for *_, z in area.corners) for area in model.areas if area.section and area.is_wall]
    return sum(storey.level <= min(feet) + NEAR for storey in model.storeys[:-1]) if feet else 0


def supported_storeys(model: Elements) -> list[int]:
    """The lowest that has columns or walls, and those over it with supports at their foot."""
    first, heights = foundation_storeys(model), {point[2] for point in supported_points(model)}
    return [
        storey
        for storey, level in enumerate(model.levels[:-1])
        if storey == first or (storey > first and any(abs(height - level) <= SAME_FLOOR for height in heights))
    ]


class Footings:
    """What holds a wall up, other than the members that are checked."""

    def __init__(self, model: Elements) -> None:
        self._model, self._first = model, foundation_storeys(model)
        self._levels: dict[int, tuple[shapely.STRtree, BaseGeometry]] = {}

    @cached_property
    def _beds(self) -> list[tuple[float, BaseGeometry]]:
        """Each with its level: beams and slabs on springs, and the tops of wall panels that are no rectangles."""
        beds: list[tuple[float, BaseGeometry]] = [
            (line.start[2], shapely.LineString([line.start[:2], line.end[:2]]))
            for line in self._model.lines
            if line.springs and line.springs[1] and kind_of(line) == "beam"
        ]
        for area in self._model.areas:
            if area.bedding or (area.section and not area.upright_rectangle and area.is_wall):
                top = max(z for *_, z in area.corners)
                plan = shapely.MultiPoint([corner[:2] for corner in area.corners]).convex_hull
                if not (area.bedding and area.is_wall):
                    beds.append((top, plan))
        return beds

    def _at(self, storey: int) -> tuple[shapely.STRtree, BaseGeometry]:
        if storey not in self._levels:
            level = self._model.levels[storey]
            points = {(x, y) for x, y, z in supported_points(self._model) if abs(z - level) <= SAME_FLOOR}
            beds = [shape.buffer(NEAR) for z, shape in self._beds if abs(z - level) <= SAME_FLOOR]
            self._levels[storey] = shapely.STRtree([shapely.Point(p) for p in points]), shapely.union_all(beds)
        return self._levels[storey]

    def hold(self, storey: int, start: Point, end: Point) -> bool:
        """Whether they lie under most of a wall. A beam between two supports is a ground beam."""
        if storey <= self._first:
            return True
        (points, beds), line = self._at(storey), shapely.LineString([start, end])
        places = [line.project(points.geometries[index]) for index in points.query(line, "dwithin", SAME_FLOOR)]
        between = max(places) - min(places) if places else 0
        return max(between, line.intersection(beds).length) > line.length / 2
