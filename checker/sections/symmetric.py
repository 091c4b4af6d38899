"""The strength of a section with two axes of symmetry, for any total area of its bars."""

from functools import cached_property

import numpy as np

from checker.base.arrays import Array, Indices
from checker.sections.geometry import Geometry
from checker.sections.materials import Materials
from checker.sections.planes import LAST_STAGE, FailurePlanes

# Each has a power of two of steps, to be searched by halving. The contour turns fastest near the axes.
_ANGLES = np.pi / 2 * (np.linspace(0, 1, 33) - np.sin(np.linspace(0, 2 * np.pi, 33)) / 15)
_STAGES = np.concatenate([np.arange(24) / 24, 1 + (np.arange(80) / 80) ** 1.25, np.linspace(2, LAST_STAGE, 25)])


def _halvings(points: Array) -> list[int]:
    return [2**power for power in reversed(range((len(points) - 1).bit_length() - 1))]


class SymmetricStrength:
    """Far quicker to make than a `TabulatedStrength`, since a quarter of the planes of failure serve.

    The planes do not depend on the bars' area, so their forces are those of the concrete and a multiple of the bars'.
    """

    def __init__(self, geometry: Geometry, materials: Materials) -> None:
        self._geometry, self._materials = geometry, materials
        planes = FailurePlanes(geometry, materials)
        self._stretch, self.tension_limit, self.squash_load = planes.stretch, planes.tension_limit, planes.squash_load
        self._whole = planes.forces(_ANGLES[:, None], _STAGES).reshape(3, -1)

    @cached_property
    def _of_bars(self) -> Array:
        plain = FailurePlanes(self._geometry._replace(bar_areas=0 * self._geometry.bar_areas), self._materials)
        return self._whole - plain.forces(_ANGLES[:, None], _STAGES).reshape(3, -1)

    def greatest_moment(self, N: Array, moments: Array, steel_factor: Array | None = None) -> Array:
        """In each load's direction, and NaN where N is past a limit. `moments` are Mx and My, in two rows.

        `steel_factor` is on the area of every bar, load by load.
        """
        added = None if steel_factor is None else steel_factor - 1

        def force(row: int, planes: Indices) -> Array:
            drawn = self._whole[row].take(planes)
            return drawn if added is None else drawn + added * self._of_bars[row].take(planes)

        def on_contour(angles: Indices) -> list[Array]:
            below = angles * len(_STAGES)
            for step in _halvings(_STAGES):
                below += step * (force(0, below + step) <= N)
            low, high = force(0, below), force(0, below + 1)
            share = np.clip((N - low) / np.maximum(high - low, 1e-12), 0, 1)
            return [force(row, below) * (1 - share) + force(row, below + 1) * share for row in (1, 2)]

        turn = np.arctan2(abs(moments[1]), abs(moments[0]))
        along_x, along_y = self._stretch @ np.array([np.cos(turn), np.sin(turn)])
        first = before = np.zeros(len(N), np.intp)
        for step in _halvings(_ANGLES):
            x, y = on_contour(before + step)
            before = before + step * (y * along_x < x * along_y - 1e-9 * abs(x * along_x))
        (x0, y0), (x1, y1) = on_contour(before), on_contour(before + 1)
        short, past = abs(x0 * along_y - y0 * along_x), abs(x1 * along_y - y1 * along_x)
        share = short / np.maximum(short + past, 1e-300)
        reach = ((x0 + share * (x1 - x0)) * along_x + (y0 + share * (y1 - y0)) * along_y) / (along_x**2 + along_y**2)
        within = (force(0, first) <= N) & (force(0, first + len(_STAGES) - 1) >= N)
        return np.where(within, np.maximum(reach, 0), np.nan)
