"""6.7 and 6.8: a large area, or many floors, will not all carry the whole live load at once."""

import numpy as np

from checker.base.arrays import Array
from checker.codes.tcvn2737.wind import FIGURES
from checker.elements.gravity import Gravity

GROUPS = ("AB", "CD")


def is_in_group(group: str, load: Gravity) -> bool:
    return load.nature == "live" and not load.top_floor and load.use in FIGURES.words("reducible_uses", group)


def reduction_factors(group: str, areas: Array, floors: Array) -> Array:
    """Eq. 3 and 4 for one floor, and eq. 5 and 6 for more."""
    least_area, base = (FIGURES.number("live_reduction", group, key) for key in ("area", "base"))
    of_one = base + (1 - base) / np.sqrt(np.maximum(areas / least_area, 1))
    of_one = np.maximum(of_one, FIGURES.number("least_live_reduction", "area"))
    return np.maximum(base + (of_one - base) / np.sqrt(floors), FIGURES.number("least_live_reduction", "storeys"))
