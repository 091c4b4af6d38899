"""A section and a material as the solver's stiffnesses."""

import math
from collections.abc import Sequence

from checker.model.sections import Section
from checker.solver.parts import BarStiffness

POISSON, STEEL_POISSON, STEEL_MODULUS = 0.2, 0.3, 206e6


def bar_stiffness(section: Section, upright: bool, E: float, poisson: float, factors: Sequence[float]) -> BarStiffness:
    """The factors are in the result's order. Axis 2 lies along a column's width, and along a beam's depth."""
    G = E / (2 * (1 + poisson))
    inertias, areas = [section.inertia, section.weak_inertia], [section.shear_area, section.weak_shear_area]
    if upright:
        inertias, areas = inertias[::-1], areas[::-1]
    gross = E * section.area, E * inertias[0], E * inertias[1], G * section.torsion, G * areas[0], G * areas[1]
    values = [value * factor for value, factor in zip(gross, factors, strict=True)]
    # A shear area that is not given, or is zero, means no shear deformation.
    return BarStiffness(*values[:4], *(value if value > 0 else math.inf for value in values[4:]))
