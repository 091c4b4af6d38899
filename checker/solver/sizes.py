"""How large a mesh will be, worked out before the time and the memory are spent on it."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

from checker.base import limits
from checker.base.vectors import area_vector
from checker.solver.parts import Parts, Slab

# Where the slabs would have more nodes than this, their elements grow, up to so many times their usual size.
_SLAB_NODES = 24_000
_MOST_GROWTH_OF_PLATES, _MOST_GROWTH_OF_MEMBRANES = 1.6, 2.0
# A node of a rigid floor has half the freedoms, and takes no part in the search for modes.
_COST_IN_A_RIGID_FLOOR = 1 / 3


class TooLargeError(Exception):
    """It would need about `amount` nodes, or bytes of memory."""

    def __init__(self, what: Literal["nodes", "memory"], amount: float) -> None:
        super().__init__(what, amount)
        self.what = what
        self.amount = amount


class SlabSizes(NamedTuple):
    """The sides of the elements in slabs that bend, and in membranes."""

    plate: float
    membrane: float


def check_nodes(count: float) -> None:
    if count > limits.NODES:
        raise TooLargeError("nodes", count)


def slab_sizes(parts: Parts, slabs: Sequence[Slab], rigid: Sequence[bool], other_nodes: int) -> SlabSizes:
    """Membranes grow first, since they only hold the floor together and carry no load to the beams."""
    usual, kinds = parts.slab_mesh, np.array([slab.bends for slab in slabs], np.intp)
    nodes = np.array([math.hypot(*area_vector(slab.corners)) for slab in slabs]) / usual**2
    membranes, plates = np.bincount(kinds, nodes * np.where(rigid, _COST_IN_A_RIGID_FLOOR, 1), 2).tolist()

    def growth(cost: float, room: float, most: float) -> float:
        """In steps, so that a small change to a model leaves its mesh alone."""
        needed = math.ceil(5 * math.sqrt(cost / max(room, 1))) / 5
        return 1 if parts.slab_mesh_stated else min(max(needed, 1), most)

    membrane = growth(membranes, _SLAB_NODES - plates, _MOST_GROWTH_OF_MEMBRANES)
    plate = growth(plates, _SLAB_NODES - membranes / membrane**2, _MOST_GROWTH_OF_PLATES)
    check_nodes(other_nodes + (nodes / np.where(kinds, plate, membrane) ** 2).sum())
    return SlabSizes(usual * plate, usual * membrane)
