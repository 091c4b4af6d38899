"""A section's strength on a coarse, fixed grid of planes, for the many distinct sections of a building's walls."""

import numpy as np

from checker.base.arrays import Array, Indices
from checker.sections.geometry import Geometry
from checker.sections.materials import Materials
from checker.sections.planes import LAST_STAGE
from checker.sections.strength import Strength, changes_of_side

_ANGLES_IN_A_QUARTER = 12
# Closest where the neutral axis has just entered the section, since the forces change fastest there.
_STAGES = np.concatenate(
    [
        np.linspace(0, 1, 12, endpoint=False),
        1 + np.linspace(0, 1, 32, endpoint=False) ** 1.5,
        np.linspace(2, LAST_STAGE, 13),
    ]
)


class GridStrength(Strength):
    """Straight lines join the grid's points, and run on the safe side of a convex surface.

    A `symmetric` section is so about both axes. Only a quarter of its surface is made, so no moment may be negative.
    """

    def __init__(self, geometry: Geometry, materials: Materials, symmetric: bool = False) -> None:
        super().__init__(geometry, materials)
        self._symmetric = symmetric
        quarter = np.linspace(0, np.pi / 2, _ANGLES_IN_A_QUARTER + 1)
        angles = quarter if symmetric else self._planes.angles(4 * _ANGLES_IN_A_QUARTER)
        axial, x, y = self._planes.forces(angles[:, None], _STAGES)
        self._meridians = list(zip(np.maximum.accumulate(axial, axis=1), x + 1j * y, strict=True))

    def _crossings(self, axial: Array, directions: Array) -> tuple[Indices, Array]:
        points = np.array([np.interp(axial, levels, moments) for levels, moments in self._meridians]).T
        if self._symmetric:
            points = np.hstack([points, -points[:, [0, -1]], points[:, :1]])
        sides = points.imag * directions[0, :, None] - points.real * directions[1, :, None]
        own, before = changes_of_side(sides)
        here, there = abs(sides[own, before]), abs(sides[own, before + 1])
        along = np.divide(here, here + there, out=np.zeros(len(own)), where=here > 0)
        found = points[own, before] * (1 - along) + points[own, before + 1] * along
        return own, np.array([found.real, found.imag])
