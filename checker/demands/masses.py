"""The seismic mass of each storey."""

import numpy as np

from checker.base.units import GRAVITY
from checker.demands.response import Array
from checker.model.building import Building


def stated_masses(building: Building) -> Array:
    specs = [storey.spec for storey in building.storeys]
    return np.array([spec.mass or (spec.weight and spec.weight / GRAVITY) for spec in specs], float)
