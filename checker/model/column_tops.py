"""What is drawn at the top of each column: its slab, with the slab's edges and openings, and any beams."""

import math
from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from checker.elements.model import Area
from checker.elements.sections import ShellSection
from checker.model.building import Building
from checker.model.geometry import NEAR, OTHER_LEVEL, heading
from checker.model.imported.materials import is_concrete
from checker.model.member import AnyMember, Beam, Column
from checker.model.plan.polygons import filled, grown, polygon, polygons_in, union, without_slivers

# A slab that is sunk or raised by less than this is part of the floor.
_STEP = 0.5
# A gap up to this wide is a fault of the drawing.
_GAP = 0.05
# A thinner slab is only the topping of a ribbed floor or a deck, as is one that spans one way.
_THINNEST = 0.1
_PARALLEL = math.sin(math.radians(30))


class Panel(NamedTuple):
    """One that is no solid concrete slab has no section."""

    shape: BaseGeometry
    section: ShellSection | None

    @property
    def thickness(self) -> float:
        return self.section.thickness if self.section else 0.0


def _joined(shapes: Sequence[BaseGeometry]) -> BaseGeometry:
    return grown(union(grown(shape, _GAP / 2) for shape in shapes), -_GAP / 2)


class Floor:
    """The slabs at one level."""

    def __init__(self, areas: Sequence[Area], building: Building) -> None:
        def panel(area: Area) -> Panel:
            shape, section = polygon([corner[:2] for corner in area.corners]), area.section
            for hole in area.holes:
                shape = shape.difference(polygon([corner[:2] for corner in hole]))
            is_solid = section and round(section.thickness, 3) >= _THINNEST and not section.one_way
            return Panel(
                shape,
                section
                if is_solid and section and section.material and is_concrete(section.material, building)
                else None,
            )

        self.panels = [panel(area) for area in areas if not area.opening]
        self._openings = [panel(area).shape for area in areas if area.opening]
        self._tree = shapely.STRtree([each.shape for each in self.panels])
        self._at_least: dict[float, BaseGeometry] = {}

    def touching(self, shape: BaseGeometry) -> list[Panel]:
        return [self.panels[index] for index in sorted(self._tree.query(shape, "dwithin", _GAP).tolist())]

    def at_least(self, thickness: float) -> BaseGeometry:
        """Where the concrete is so thick."""
        if thickness not in self._at_least:
            self._at_least[thickness] = _joined(
                [p.shape for p in self.panels if p.section and p.thickness >= thickness]
            )
        return self._at_least[thickness]

    @cached_property
    def plan(self) -> BaseGeometry:
        """All that lies within its outer edges."""
        return filled(self.at_least(0))

    @cached_property
    def voids(self) -> list[shapely.Polygon]:
        solid = self.at_least(0).difference(union(self._openings))
        return polygons_in(without_slivers(self.plan.difference(solid), 2 * _GAP))


class Top(NamedTuple):
    """`sides` are those of the column, or of its capital. `beam_lines` is 0, 1, or 2 for beams in several directions.

    A beam that is no deeper than the slab is not counted. A column that a brace meets is also `under_wall`.
    """

    floor: Floor
    panels: list[Panel]
    sides: tuple[float, float]
    beam_lines: int
    under_wall: bool


def _sides(column: Column, building: Building) -> tuple[float, float]:
    """A capital spreads the column's force at 45 degrees at most."""
    own = column.spec.section
    sides = (own.width, own.depth) if own else (math.nan, math.nan)
    if len(column.parts) < 2 or not (head := (line := building.elements.lines[column.parts[-1]]).section):
        return sides
    spread, turned = 2 * abs(line.end[2] - line.start[2]), abs(math.sin(line.plan_angle - column.spec.angle)) > 0.5
    x, y = (head.width, head.depth) if turned else (head.depth, head.width)
    return float(np.minimum(x, sides[0] + spread)), float(np.minimum(y, sides[1] + spread))


def _footprint(column: Column, sides: tuple[float, float]) -> BaseGeometry:
    half_x, half_y = np.fmax(np.array(sides) / 2, NEAR).tolist()
    cos, sin = math.cos(column.spec.angle), math.sin(column.spec.angle)
    return affinity.affine_transform(
        shapely.box(-half_x, -half_y, half_x, half_y), [cos, -sin, sin, cos, *column.ends[0]]
    )


def _in_plan(members: Sequence[AnyMember]) -> shapely.STRtree:
    return shapely.STRtree(
        np.asarray(shapely.linestrings(np.array([member.ends for member in members]).reshape(-1, 2, 2)))
    )


def _beam_lines(column: Column, beams: Sequence[Beam], thickness: float) -> int:
    def counts(beam: Beam) -> bool:
        section = beam.spec.section
        is_hidden = beam.spec.material != "steel" and section is not None and section.depth <= thickness + 0.001
        return not is_hidden and abs(beam.drop_at(column.ends[0]) - column.drop) <= OTHER_LEVEL

    ways = [heading(beam) for beam in beams if counts(beam)]
    return bool(ways) + any(abs(math.sin(way - ways[0])) > _PARALLEL for way in ways)


def column_tops(building: Building, columns: Sequence[Column]) -> list[Top]:
    """Typical floors share one `Floor`."""
    model = building.elements
    areas = [area for area in model.areas if not area.is_wall and (area.section or area.loads or area.opening)]
    heights = np.array([(min(zs := [z for *_, z in area.corners]), max(zs)) for area in areas]).reshape(-1, 2)
    alike, floors = dict[Hashable, Floor](), dict[float, Floor]()
    beams, walls = dict[int, list[Beam]](), dict[int, list[AnyMember]]()
    for beam in building.beams:
        beams.setdefault(beam.storey, []).append(beam)
    for wall in building.walls:
        walls.setdefault(wall.storey - 1, []).append(wall)
    for brace in building.braces:
        for storey in (brace.storey - 1, brace.storey):
            walls.setdefault(storey, []).append(brace)
    storeys = {column.storey for column in columns}
    beam_trees, wall_trees = ({s: _in_plan(found.get(s, [])) for s in storeys} for found in (beams, walls))

    def floor_at(level: float) -> Floor:
        if level not in floors:
            near = np.flatnonzero((heights[:, 0] - _STEP <= level) & (level <= heights[:, 1] + _STEP))
            own = [areas[index] for index in near.tolist()]
            key = tuple(
                (tuple(c[:2] for ring in (a.corners, *a.holes) for c in ring), a.section, a.opening) for a in own
            )
            floors[level] = alike[key] = alike.get(key) or Floor(own, building)
        return floors[level]

    def top(column: Column) -> Top:
        floor, sides = floor_at(round(model.levels[column.storey + 1] - column.drop, 2)), _sides(column, building)
        panels = floor.touching(footprint := _footprint(column, sides))
        meeting = [beams[column.storey][index] for index in beam_trees[column.storey].query(footprint, "intersects")]
        lines = _beam_lines(column, meeting, max((panel.thickness for panel in panels), default=0))
        return Top(floor, panels, sides, lines, len(wall_trees[column.storey].query(footprint, "intersects")) > 0)

    return list(map(top, columns))
