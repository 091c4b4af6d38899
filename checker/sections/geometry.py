"""A section's outline, holes and bars."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from checker.base.arrays import Array

# The polygon lies inside the circle, and has 0.16% less area.
_SIDES_OF_A_CIRCLE = 64


class Geometry(NamedTuple):
    """Points are measured from `centroid`, that of the outline less its holes.

    `rings` are the outline, anticlockwise, and then the holes, clockwise. None repeats its first point.
    """

    rings: tuple[Array, ...]
    bars: Array
    bar_areas: Array
    area: float
    centroid: Array

    def edges(self) -> tuple[Array, Array]:
        """The start and the end of each."""
        return np.vstack(self.rings), np.vstack([np.roll(ring, -1, axis=0) for ring in self.rings])

    def second_moments(self) -> Array:
        """The integrals of xx, xy and yy over the gross section, as a matrix."""
        start, end = self.edges()
        weights = (start[:, 0] * end[:, 1] - start[:, 1] * end[:, 0]) / 24
        return sum(((points.T * weights) @ points for points in (start, end, start + end)), np.zeros((2, 2)))


def _integrals(ring: Array) -> Array:
    """Of 1, x and y. They are negative if it runs clockwise."""
    following = np.roll(ring, -1, axis=0)
    areas = (ring[:, 0] * following[:, 1] - ring[:, 1] * following[:, 0]) / 2
    return np.append(areas.sum(), areas @ (ring + following) / 3)


def _ring(points: ArrayLike, sense: int) -> Array:
    ring = np.asarray(points, float)
    ring = ring[:-1] if (ring[0] == ring[-1]).all() else ring
    return ring if sense * _integrals(ring - ring[0])[0] >= 0 else np.roll(ring[::-1], 1, axis=0)


def geometry(outline: ArrayLike, bars: ArrayLike, bar_areas: ArrayLike, holes: Sequence[ArrayLike] = ()) -> Geometry:
    """The outline and the holes may run either way round. There must be at least one bar."""
    drawn = [_ring(outline, 1), *(_ring(hole, -1) for hole in holes)]
    origin = drawn[0].mean(axis=0)
    area, *first_moments = sum(_integrals(ring - origin) for ring in drawn) + np.zeros(3)
    centroid = origin + np.array(first_moments) / area
    rings = tuple(ring - centroid for ring in drawn)
    places = np.asarray(bars, float).reshape(-1, 2) - centroid
    return Geometry(rings, places, np.zeros(len(places)) + np.asarray(bar_areas, float), float(area), centroid)


def rectangle(x_side: float, y_side: float) -> Array:
    return np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * [x_side / 2, y_side / 2]


def circle(diameter: float, points: int = _SIDES_OF_A_CIRCLE) -> Array:
    """Evenly spaced, from the +X axis."""
    angles = np.arange(points) * 2 * np.pi / points
    return np.column_stack([np.cos(angles), np.sin(angles)]) * diameter / 2
