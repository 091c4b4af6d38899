"""Members of an imported model that lie on one another, and columns that stand on nothing."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from scipy.spatial import KDTree
from shapely.geometry.base import BaseGeometry

from checker.base.arrays import Array
from checker.base.vectors import area_vector
from checker.elements.model import Area, Elements, Line, Point3
from checker.model.imported.lines import kind_of, upward
from checker.model.plan.polygons import polygon, union

# In m: things that are nearer than this are in one place.
_TOUCHING = 0.025
# In m and m2: a smaller overlap is untidy drawing, and adds nothing that matters.
_LEAST_LENGTH, _LEAST_AREA = 0.3, 0.5
_WHOLLY = 0.99


class Overlap(NamedTuple):
    """A `copy` has the other's place and section."""

    first: Line | Area
    second: Line | Area
    copy: bool


def overlaps(model: Elements) -> list[Overlap]:
    lines = [line for line in model.lines if line.section]
    return [*_of_lines(lines), *_of_areas([area for area in model.areas if area.section])]


def _of_lines(lines: Sequence[Line]) -> Iterator[Overlap]:
    if not lines:
        return
    ends = np.array([(line.start, line.end) for line in lines])
    lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
    ways = (ends[:, 1] - ends[:, 0]) / np.maximum(lengths, 1e-9)[:, None]
    # The middle of the shorter of two lines that overlap is within the longer's length of its middle.
    near = KDTree(middles := ends.mean(axis=1)).query_ball_point(middles, lengths)
    long, short = np.repeat(np.arange(len(lines)), list(map(len, near))), np.concatenate(near).astype(np.intp)
    rank = np.argsort(np.argsort(-lengths, kind="stable"))
    ordered = rank[long] < rank[short]
    long, short = long[ordered], short[ordered]
    reach = ends[short] - ends[long, :1]
    along = np.einsum("pek,pk->pe", reach, ways[long])
    aside = np.linalg.norm(reach - along[..., None] * ways[long, None], axis=2).max(axis=1)
    shared = np.minimum(along.max(axis=1), lengths[long]) - np.maximum(along.min(axis=1), 0)
    for pair in np.flatnonzero((aside < _TOUCHING) & (shared > _LEAST_LENGTH)):
        first, second = lines[long[pair]], lines[short[pair]]
        alike = (first.section, first.offsets, first.insertion) == (second.section, second.offsets, second.insertion)
        yield Overlap(first, second, alike and shared[pair] > _WHOLLY * lengths[long[pair]])


def _plane(area: Area) -> tuple[tuple[float, ...], int, float]:
    """What the areas of one plane share, the axis to look along, and the cosine of that view."""
    vector = area_vector(area.corners)
    axis = max(range(3), key=lambda each: round(abs(vector[each]), 6))
    size = math.copysign(math.hypot(*vector) or 1, vector[axis])
    normal = [each / size for each in vector]
    offset = sum(a * b for a, b in zip(normal, area.corners[0], strict=True))
    return (*(round(each, 3) for each in normal), round(offset, 2)), axis, normal[axis]


def _seen_along(axis: int, area: Area) -> BaseGeometry:
    def flat(corners: Sequence[Point3]) -> BaseGeometry:
        return polygon([(*corner[:axis], *corner[axis + 1 :]) for corner in corners])

    return flat(area.corners) - union(map(flat, area.holes)) if area.holes else flat(area.corners)


def _of_areas(areas: Sequence[Area]) -> Iterator[Overlap]:
    planes: dict[tuple[tuple[float, ...], int], list[tuple[Area, float]]] = {}
    for area in areas:
        key, axis, cosine = _plane(area)
        planes.setdefault((key, axis), []).append((area, cosine))
    for (_, axis), own in planes.items():
        if len(own) < 2:
            continue
        corners = [np.delete(area.corners, axis, axis=1) for area, _ in own]
        low, high = (np.array([extreme(each, axis=0) for each in corners]) for extreme in (np.min, np.max))
        boxes = shapely.box(*(low + _TOUCHING).T, *(high - _TOUCHING).T)
        pairs = shapely.STRtree(boxes).query(boxes)
        pairs = pairs[:, pairs[0] < pairs[1]]
        shapes = {index: _seen_along(axis, own[index][0]) for index in np.unique(pairs).tolist()}
        for one, other in pairs.T.tolist():
            (first, cosine), (second, _) = own[one], own[other]
            if (shared := (shapes[one] & shapes[other]).area) > _LEAST_AREA * cosine:
                whole = shared > _WHOLLY * max(shapes[one].area, shapes[other].area)
                yield Overlap(first, second, whole and first.section == second.section)


def hanging_columns(model: Elements) -> list[Line]:
    """Those whose foot meets no support, link or member. One that is loose at both ends is a mechanism, and is left."""
    lines, areas = [line for line in model.lines if line.section], [area for area in model.areas if area.section]
    if not (columns := [line for line in lines if kind_of(line) == "column" and not line.springs]):
        return []
    ends = np.array([(line.start, line.end) for line in lines])
    joints = [
        *(end for line in lines for end in (line.start, line.end)),
        *(end for link in model.links for end in (link.start, link.end)),
        *(corner for area in areas for corner in area.corners),
        *(point.at for point in model.points if point.fixed or point.springs),
    ]
    # A column's own end is one of the joints.
    alone = KDTree(joints).query_ball_point([upward(line) for line in columns], _TOUCHING, return_length=True) < 2
    boxes = np.zeros((0, 2, 3))
    if alone[:, 0].any() and areas:
        boxes = np.array([(np.min(area.corners, axis=0), np.max(area.corners, axis=0)) for area in areas])

    def is_met(point: Point3) -> bool:
        around = np.flatnonzero(((boxes[:, 0] - _TOUCHING <= point) & (boxes[:, 1] + _TOUCHING >= point)).all(axis=1))
        return _lines_through(point, ends) > 1 or any(_lies_on(point, areas[index]) for index in around)

    return [
        line
        for line, (foot, top) in zip(columns, alone, strict=True)
        if foot and not is_met(upward(line)[0]) and (not top or is_met(upward(line)[1]))
    ]


def _lines_through(point: Point3, ends: Array) -> int:
    spans, reach = ends[:, 1] - ends[:, 0], np.array(point) - ends[:, 0]
    shares = np.clip((reach * spans).sum(axis=1) / np.maximum((spans**2).sum(axis=1), 1e-12), 0, 1)
    return int((np.linalg.norm(reach - shares[:, None] * spans, axis=1) < _TOUCHING).sum())


def _lies_on(point: Point3, area: Area) -> bool:
    axis, flat = _plane(area)[1], np.array(point)
    off = abs(np.dot(area.normal, flat - area.corners[0]))
    return bool(off < _TOUCHING and _seen_along(axis, area).distance(shapely.Point(np.delete(flat, axis))) < _TOUCHING)
