"""The planes of strain at which a section fails, and the forces that each one gives."""

import numpy as np

from checker.base.arrays import Array
from checker.sections.geometry import Geometry
from checker.sections.materials import Materials

LAST_STAGE = 3.0
_GAUSS_POINTS = (0.5 - 0.5 / 3**0.5, 0.5 + 0.5 / 3**0.5)
# Arrays of this many numbers stay in the processor's cache.
_NUMBERS_AT_ONCE = 12_000
_MOST_FLAT_FACES = 16


class FailurePlanes:
    """A plane is named by the `angle` in which compression grows, and by its `stage`, along which N grows.

    From stage 0 to 1 the farthest bar is at its limit. From 1 to 2 the concrete is, and the neutral axis moves to the
    far face. From 2 to 3 the whole section is compressed, more and more evenly.

    The section is first stretched to have the same inertia about every axis, so that evenly spaced angles suit a thin
    wall as well as a square. Moments are those of the stretched section: the real ones times `stretch`.
    """

    def __init__(self, geometry: Geometry, materials: Materials) -> None:
        self._materials, self._bends = materials, materials.concrete.bends()
        squares, axes = np.linalg.eigh(geometry.second_moments() / geometry.area)
        self.stretch: Array = axes / np.sqrt(squares) @ axes.T
        self._area_scale = np.sqrt(squares.prod())
        self._starts, self._ends = (points @ self.stretch for points in geometry.edges())
        self._bars, self._bar_areas = geometry.bars @ self.stretch, geometry.bar_areas
        self._bar_weights = np.vstack([np.ones(len(self._bars)), self._bars.T]) * self._bar_areas
        self.tension_limit, self.squash_load = map(float, self.forces(np.zeros(2), np.array([0, LAST_STAGE]))[0])

    def angles(self, count: int) -> Array:
        """Once round, evenly spaced, with those square to a flat face, where the strength has a ridge."""
        import shapely

        sides = np.diff(shapely.get_coordinates(shapely.MultiPoint(self._starts).convex_hull.reverse()), axis=0)
        faces = np.arctan2(-sides[:, 0], sides[:, 1]) if len(sides) <= _MOST_FLAT_FACES else np.zeros(0)
        turns = np.append(np.arange(count) / count, faces / (2 * np.pi))
        return np.append(np.unique((turns.round(9) % 1).round(9)), 1) * 2 * np.pi

    def forces(self, angles: Array, stages: Array) -> Array:
        """N and the two moments, along a new first axis."""
        angles, stages = np.broadcast_arrays(angles, stages)
        shape, angles, stages = angles.shape, angles.ravel(), stages.ravel()
        found = np.empty((3, len(angles)))
        step = max(_NUMBERS_AT_ONCE // max(len(self._starts), len(self._bars)), 16)
        for first in range(0, len(angles), step):
            part = slice(first, first + step)
            found[:, part] = self._forces(angles[part], stages[part])
        return found.reshape(3, *shape)

    def _forces(self, angles: Array, stages: Array) -> Array:
        cos, sin = np.cos(angles), np.sin(angles)
        along, across = np.array([cos, sin]), np.array([-sin, cos])
        heights, bar_heights = self._starts @ along, self._bars @ along
        at_centroid, curvature = self._plane(stages, heights.max(0), heights.min(0), bar_heights.min(0))
        bar_strains = at_centroid + curvature * bar_heights
        # A bar takes the place of its own area of concrete.
        net = self._materials.steel.stress(bar_strains) - self._materials.concrete.stress(bar_strains)
        offsets = self._starts @ across
        rises, runs = self._ends @ along - heights, self._ends @ across - offsets
        axial, moment, side_moment = self._concrete(heights, rises, offsets, runs, at_centroid, curvature)
        return self._bar_weights @ net + np.vstack([axial, moment * along + side_moment * across]) * self._area_scale

    def _plane(self, stages: Array, top: Array, bottom: Array, lowest_bar: Array) -> tuple[Array, Array]:
        """The strain at the centroid, and the curvature."""
        _, steel, crushing, uniform, rupture = self._materials
        yielded = max(steel.strains[0], -rupture)
        evenness = np.maximum(stages - 2, 0)
        top_strain = np.interp(stages, [0, 1, 2, LAST_STAGE], [yielded, crushing, crushing, uniform])
        depth, to_bar = top - bottom, top - lowest_bar
        shallowest = to_bar * crushing / (crushing + rupture)
        compressed = shallowest + (depth - shallowest) * np.clip(stages - 1, 0, 1)
        curvature = np.where(stages < 1, (top_strain + rupture) / to_bar, top_strain * (1 - evenness) / compressed)
        return top_strain - curvature * top, curvature

    def _concrete(
        self, heights: Array, rises: Array, offsets: Array, runs: Array, at_centroid: Array, curvature: Array
    ) -> Array:
        """The force, and its moments along and across the slope of the strain.

        The diagram is a sum of ramps, one from each bend. By Green's theorem a ramp's forces are integrals along the
        edges, of cubics at most, which two Gauss points give exactly.
        """
        strains, gains = at_centroid + curvature * heights, curvature * rises
        gains[gains == 0] = 1e-30
        rising, total = gains > 0, np.zeros((3, len(curvature)))
        for bend, slope in self._bends:
            excess = strains - bend
            crossing = np.clip(-excess / gains, 0, 1)
            first, length = crossing * rising, np.where(rising, 1 - crossing, crossing)
            weights = length * rises * (-slope / 2)
            for point in _GAUSS_POINTS:
                place = first + point * length
                offset = offsets + place * runs
                force = (excess + place * gains) * offset * weights
                total[0] += force.sum(0)
                total[1] += np.einsum("ij,ij->j", force, heights + place * rises)
                total[2] += np.einsum("ij,ij->j", force, offset) / 2
        return total
