"""The beams that hold a cantilever slab, with no slab behind to balance it."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
import shapely

from checker.base.arrays import Array, Mask
from checker.elements.model import Area, Point3
from checker.model.building import Building
from checker.model.geometry import NEAR, SAME_FLOOR
from checker.model.member import Beam
from checker.model.outline import Ring
from checker.model.plan.polygons import grown, polygon, union
from checker.model.spec.places import Point

# The slab is sought at these shares of a beam's length, and at these distances from its faces.
_STATIONS, _STEPS = np.linspace(0.2, 0.8, 5), np.arange(0.2, 6, 0.1)
_LEAST_STATIONS = 2
# A shorter overhang is a trim of the edge.
_LEAST_REACH = 0.5
# An edge that has another support within this share of its reach rests on that one.
_OWN_SHARE = 0.9
# With less of their stiffness than this, the slab and the beam pass each other too little of the moment.
_LEAST_STIFFNESS = 0.5


class Overhangs(NamedTuple):
    """For each beam: whether it holds such a slab, and whether the model's slab twists it as the real one does."""

    held: Mask
    analysed: Mask


class _Plate(NamedTuple):
    edge: Ring
    holes: tuple[Ring, ...]
    opening: bool
    bends: bool


def _plate(area: Area) -> _Plate:
    def ring(corners: Sequence[Point3]) -> Ring:
        return tuple((x, y) for x, y, _ in corners)

    factor = area.section.modifiers.times(area.modifiers) if area.section and area.section.bends else None
    bends = bool(factor and factor.bending and min(factor.m11, factor.m22))
    return _Plate(ring(area.corners), tuple(map(ring, area.holes)), area.opening, bends)


def _is_floor(area: Area) -> bool:
    return bool(area.opening or area.section or any(load.value for load in area.loads)) and not area.is_wall


def slab_overhangs(building: Building) -> Overhangs:
    model, measure = building.elements, cache(_measure)
    areas = list(filter(_is_floor, model.areas))
    heights = np.array([(min(zs := [z for *_, z in area.corners]), max(zs)) for area in areas]).reshape(-1, 2)
    uprights: dict[int, set[tuple[Point, Point]]] = {}
    for member in (*building.columns, *building.walls):
        uprights.setdefault(member.storey, set()).update([member.ends] if member.start else ())
    levels: dict[tuple[int, float], list[int]] = {}
    for index, beam in enumerate(building.beams):
        if beam.length:
            middle = (beam.ends[0][0] + beam.ends[1][0]) / 2, (beam.ends[0][1] + beam.ends[1][1]) / 2
            level = model.storeys[beam.storey].level - beam.drop_at(middle)
            levels.setdefault((beam.storey, round(level, 1)), []).append(index)

    held, analysed = np.zeros((2, len(building.beams)), bool)
    for (storey, level), own in levels.items():
        near = np.flatnonzero((heights[:, 0] <= level + SAME_FLOOR) & (heights[:, 1] >= level - SAME_FLOOR))
        beside = (each for (s, z), group in levels.items() if s == storey and abs(z - level) <= 1 for each in group)
        supports = uprights.get(storey, set()) | {building.beams[index].ends for index in beside}
        plates = frozenset(_plate(areas[index]) for index in near.tolist())
        beams = tuple((building.beams[index].ends, _width(building.beams[index])) for index in own)
        held[own], analysed[own] = measure(plates, frozenset(supports), beams)

    lines = building.lines_of("beams")
    for index in np.flatnonzero(analysed).tolist():
        drawn = (model.lines[line] for line in lines[index])
        factors = [line.section.modifiers.times(line.modifiers).torsion for line in drawn if line.section]
        analysed[index] = min(factors, default=0) >= _LEAST_STIFFNESS
    return Overhangs(held, analysed)


def _width(beam: Beam) -> float:
    return float(np.nan_to_num(beam.spec.section.width)) if beam.spec.section else 0.0


def _floor(plates: Sequence[_Plate]) -> shapely.Geometry:
    def whole(opening: bool) -> shapely.Geometry:
        return union(
            polygon(plate.edge).difference(union(map(polygon, plate.holes))) if plate.holes else polygon(plate.edge)
            for plate in plates
            if plate.opening == opening
        )

    floor = shapely.difference(grown(shapely.make_valid(whole(False)), NEAR / 2), whole(True))
    shapely.prepare(floor)
    return floor


def _covers(floor: shapely.Geometry, points: Array) -> Mask:
    return np.asarray(shapely.contains_xy(floor, points[..., 0], points[..., 1]))


def _measure(
    plates: frozenset[_Plate],
    supports: frozenset[tuple[Point, Point]],
    beams: tuple[tuple[tuple[Point, Point], float], ...],
) -> Overhangs:
    """One level. Typical storeys are equal in these, and are measured once."""
    ends, halves = np.array([each for each, _ in beams]), np.array([width / 2 for _, width in beams])
    along = ends[:, 1] - ends[:, 0]
    across = along[:, ::-1] * [-1, 1] / np.linalg.norm(along, axis=1, keepdims=True)
    stations = ends[:, None, 0] + _STATIONS[:, None] * along[:, None]
    floor, probes = _floor(sorted(plates)), (across * (halves + _STEPS[0])[:, None])[:, None]
    left, right = _covers(floor, stations + probes), _covers(floor, stations - probes)

    owners, places = np.nonzero(left != right)
    outward = across[owners] * np.where(left[owners, places], 1, -1)[:, None]
    rays = stations[owners, places, None] + (halves[owners, None] + _STEPS)[..., None] * outward[:, None]
    last = _covers(floor, rays).argmin(axis=1) - 1
    far = np.flatnonzero((last >= 0) & (_STEPS[last] >= _LEAST_REACH - 1e-6))
    lines = [shapely.LineString(pair) if pair[0] != pair[1] else shapely.Point(pair[0]) for pair in supports]
    tips = shapely.points(rays[far, last[far]])
    reaches = _OWN_SHARE * (halves[owners] + _STEPS[last])[far]
    free = np.delete(far, shapely.STRtree(lines).query(tips, "dwithin", reaches)[0])

    held = np.bincount(owners[free], minlength=len(beams)) >= _LEAST_STATIONS
    if not held.any():
        return Overhangs(held, held)
    limp = ~_covers(_floor([plate for plate in sorted(plates) if plate.bends]), rays[free, 0])
    return Overhangs(held, held & (np.bincount(owners[free][limp], minlength=len(beams)) == 0))
