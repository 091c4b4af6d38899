"""The contours on which a slab may punch through, by clause 8.1.6.1. Points are in a column's own axes."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from checker.base.arrays import Array
from checker.base.figures import Figures
from checker.model.column_tops import Floor, Panel
from checker.model.plan.polygons import grown, polygons_in, union
from checker.model.spec.places import Point

_FIGURES = Figures("tcvn5574")
_PIECES = 48
_SLACK = 0.01
_PAST_ANY_OPENING = 1000


class Contour(NamedTuple):
    """`moduli` are Wb of eq. 134, for the moments along X and Y."""

    length: float
    centroid: Array
    moduli: Array


def _measured(pieces: Array) -> Contour:
    """By piece, end and axis."""
    middles, runs = pieces.mean(axis=1), pieces[:, 1] - pieces[:, 0]
    lengths = np.hypot(*runs.T)
    centroid = lengths @ middles / lengths.sum()
    inertia = lengths @ ((middles - centroid) ** 2 + runs**2 / 12)
    return Contour(float(lengths.sum()), centroid, inertia / np.maximum(abs(pieces - centroid).max((0, 1)), _SLACK))


def _pieces(points: Array) -> Array:
    return np.stack([points[:-1], points[1:]], axis=1)


def _sides(box: Array, left_open: Sequence[bool]) -> Iterator[Array]:
    """Of a box that is given by its two corners. The sides are in the order -X, -Y, +X, +Y."""
    for side in (side for side, is_open in enumerate(left_open) if not is_open):
        ends = box.copy()
        ends[:, side % 2] = box[side // 2, side % 2]
        yield _pieces(np.linspace(ends[0], ends[1], _PIECES + 1))


class Surroundings:
    """The floor around one column. A loaded area is a box, as its least and its greatest corner."""

    def __init__(self, floor: Floor, centre: Point, angle: float, sides: tuple[float, float], is_round: bool) -> None:
        self._floor, self._centre, self._angle, self._is_round = floor, centre, angle, is_round
        self.column = np.outer([-0.5, 0.5], sides)

    def _on_plan(self, box: Array) -> BaseGeometry:
        turned = affinity.rotate(shapely.box(*box.ravel()), self._angle, (0, 0), use_radians=True)
        return affinity.translate(turned, *self._centre)

    def _local(self, shape: BaseGeometry) -> BaseGeometry:
        moved = affinity.translate(shape, -self._centre[0], -self._centre[1])
        return affinity.rotate(moved, -self._angle, (0, 0), use_radians=True)

    def slab(self) -> Panel:
        """The thickest that holds the whole contour. A drop may be drawn over a slab, or set into it."""
        panels = sorted(self._floor.touching(self._on_plan(self.column)), key=lambda panel: -panel.thickness)
        panel = panels[0]
        while True:
            around = grown(self._on_plan(self.column), panel.thickness / 2)
            rest = grown(around.difference(self._floor.at_least(panel.thickness)), -2 * _SLACK)
            thinner = [p for p in self._floor.touching(around) if 0 < p.thickness < panel.thickness]
            if not (thinner := [each for each in thinner if each.shape.intersects(rest)]):
                return panel
            panel = max(thinner, key=lambda each: each.thickness)

    def drop(self, thickness: float, others: BaseGeometry) -> tuple[Array, Panel] | None:
        """The thicker part that this column has to itself, as a box of equal area, and the thinnest slab around it."""
        column = self._on_plan(self.column)
        part = union(each for each in polygons_in(self._floor.at_least(thickness)) if each.intersects(column))
        if part.is_empty or part.intersects(others):
            return None
        if not (around := [panel for panel in self._floor.touching(part) if 0 < panel.thickness < thickness]):
            return None
        box = np.reshape(self._local(part).bounds, (2, 2))
        filling = math.sqrt(min(part.convex_hull.area / np.ptp(box, axis=0).prod(), 1))
        box = box.mean(axis=0) + (box - box.mean(axis=0)) * filling
        whole = np.array([np.minimum(box[0], self.column[0]), np.maximum(box[1], self.column[1])])
        return whole, min(around, key=lambda panel: panel.thickness)

    def contours(self, loaded: Array, h0: float) -> list[Contour]:
        """The closed one where it fits, and those that run out to each edge nearby.

        A slab that is drawn only to the column's centre is taken to reach its outer face.
        """
        is_round, outward = self._is_round and loaded is self.column, np.array([[-1], [1]])
        closed, window = loaded + outward * h0 / 2, loaded + outward * (np.ptp(loaded, axis=0).max() + 2 * h0)
        slab = self._local(self._floor.plan.intersection(self._on_plan(window)))
        drawn = np.column_stack([_extent(slab, closed, window, axis) for axis in (0, 1)])
        if np.isnan(drawn).any():
            return []
        edges = outward * np.maximum(outward * drawn, outward * loaded)
        fits, near = (outward * (edges - closed) >= -_SLACK).ravel(), (outward * (window - edges) > _SLACK).ravel()
        inside, shadows, found = grown(slab, _SLACK / 10), self._openings_near(loaded, h0), list[Contour]()
        choices = [[False] * int(fit) + [True] * int(edge) for fit, edge in zip(fits, near, strict=True)]
        for left_open in product(*choices):
            box, pieces = np.where(np.reshape(left_open, (2, 2)), edges, closed), np.zeros((0, 2, 2))
            if is_round and not any(left_open):
                turns = np.linspace(0, 2 * np.pi, 4 * _PIECES + 1)
                pieces = _pieces(closed[1] * np.column_stack([np.cos(turns), np.sin(turns)]))
            elif not all(left_open):
                # A square of the circle's perimeter.
                box = box - outward * loaded[1] * (1 - np.pi / 4) * is_round
                pieces = np.vstack(list(_sides(box, left_open)))
            middles, start = pieces.mean(axis=1), loaded.mean(axis=0)
            rays = np.stack([start + 0 * middles, start + (middles - start) * _PAST_ANY_OPENING], axis=1)
            kept = shapely.contains_xy(inside, *middles.clip(*drawn).T)
            if (kept := kept & ~shapely.intersects(shadows, shapely.linestrings(rays))).any():
                found.append(_measured(pieces[kept]))
        return found

    def _openings_near(self, loaded: Array, h0: float) -> BaseGeometry:
        area, reach = self._on_plan(loaded), _FIGURES.number("punching_opening_reach") * h0
        near = union(void for void in self._floor.voids if void.distance(area) <= reach)
        # A slab may be cut around the column itself.
        return self._local(near.difference(grown(self._on_plan(self.column), 5 * _SLACK)))


def _extent(slab: BaseGeometry, closed: Array, window: Array, axis: int) -> Array:
    """How far the slab reaches along one axis, within the contour's width."""
    strip, contour = closed.copy(), shapely.box(*closed.ravel())
    strip[:, axis] = window[:, axis]
    parts = polygons_in(slab.intersection(shapely.box(*strip.ravel())))
    return np.array(union(part for part in parts if part.intersects(contour)).bounds)[axis::2]
