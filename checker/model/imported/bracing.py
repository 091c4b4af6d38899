"""Columns and walls that pass a floor with nothing to hold them there, as in a hall two storeys high."""

from collections.abc import Sequence
from functools import cache

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from checker.elements.model import Elements, Point3
from checker.model.geometry import OTHER_LEVEL, near_key
from checker.model.imported.columns import Stack
from checker.model.imported.lines import kind_of
from checker.model.member import Wall

# A slab or a beam may be drawn to the column's face, and this much short of it.
_REACH = 0.3


def unbraced_heights(model: Elements, stacks: Sequence[Stack]) -> list[float | None]:
    """For each, the height between the floors that hold it, if that is more than its own. They run bottom first."""
    beams = [(line.start, line.end) for line in model.lines if line.section and kind_of(line) != "column"]
    held = {end for ends in beams for end in ends} | {p.at for p in model.points if p.fixed or p.springs}
    objects: list[Sequence[Point3]] = [*beams, *(area.corners for area in model.areas if not area.opening)]
    spans = [(min(z for *_, z in corners), max(z for *_, z in corners)) for corners in objects]

    @cache
    def at_level(level: float) -> tuple[shapely.STRtree, BaseGeometry]:
        near = (each for each, (low, high) in zip(objects, spans, strict=True) if _is_near(level, low, high))
        holes = (area.corners for area in model.areas if area.opening and not area.is_wall)
        cut = [_in_plan(hole) for hole in holes if _is_near(level, hole[0][2], hole[0][2])]
        return shapely.STRtree(list(map(_in_plan, near))), shapely.union_all(cut)

    def is_held(stack: Stack) -> bool:
        if stack.top in held:
            return True
        section = model.lines[stack.parts[-1]].section
        reach = _REACH + (max(section.depth, section.width) / 2 if section else 0)
        (shapes, holes), top = at_level(stack.top[2]), shapely.Point(stack.top[:2])
        touching = shapes.geometries[shapes.query(top, "dwithin", reach)]
        return any(holes.is_empty or shape.area == 0 or not holes.contains(top.buffer(reach)) for shape in touching)

    chains: list[list[Stack]] = []
    open_ends: dict[tuple[int, tuple[int, int]], list[Stack]] = {}
    for stack in stacks:
        chain = open_ends.pop((stack.storey - 1, near_key(stack.foot[:2])), [])
        chain = [] if chain and is_held(chain[-1]) else chain
        chain.append(stack)
        chains.append(chain)
        open_ends[stack.storey, near_key(stack.top[:2])] = chain
    return [round(chain[-1].top[2] - chain[0].foot[2], 4) if len(chain) > 1 else None for chain in chains]


def held_sideways(model: Elements, walls: Sequence[Wall]) -> list[bool]:
    """Whether a slab, a support or a beam that leaves its plane meets the top of each."""
    objects: list[Sequence[Point3]] = [
        *((line.start, line.end) for line in model.lines if line.section and kind_of(line) != "column"),
        *(area.corners for area in model.areas if not (area.opening or area.is_wall)),
    ]
    spans = [(min(z for *_, z in corners), max(z for *_, z in corners)) for corners in objects]
    supports = [point.at for point in model.points if point.fixed or point.springs]
    holes, levels = [area.corners for area in model.areas if area.opening and not area.is_wall], model.levels

    @cache
    def at_level(level: float) -> tuple[shapely.STRtree, BaseGeometry, BaseGeometry]:
        near = (each for each, span in zip(objects, spans, strict=True) if _is_near(level, *span))
        cut = shapely.union_all([_in_plan(hole) for hole in holes if _is_near(level, hole[0][2], hole[0][2])])
        held = shapely.MultiPoint([point[:2] for point in supports if _is_near(level, point[2], point[2])])
        return shapely.STRtree(list(map(_in_plan, near))), cut, held

    def is_held(wall: Wall) -> bool:
        (shapes, cut, held), line = at_level(levels[wall.storey + 1]), shapely.LineString(wall.ends)
        reach, (start, end) = _REACH + (wall.spec.thickness or 0) / 2, np.array(wall.ends)
        normal = (end - start)[::-1] * [1, -1] / line.length
        touching = shapes.geometries[shapes.query(line, "dwithin", reach)]
        left = (shape.difference(cut) if shape.area and not cut.is_empty else shape for shape in touching)
        return held.dwithin(line, reach) or any(
            shape.dwithin(line, reach) and np.ptp(shapely.get_coordinates(shape) @ normal) > _REACH for shape in left
        )

    return list(map(is_held, walls))


def _is_near(level: float, low: float, high: float) -> bool:
    return low - OTHER_LEVEL <= level <= high + OTHER_LEVEL


def _in_plan(corners: Sequence[Point3]) -> BaseGeometry:
    points = [corner[:2] for corner in corners]
    shape = shapely.Polygon(points) if len(points) > 2 else None
    return shape if shape and shape.is_valid else shapely.MultiPoint(points).convex_hull
