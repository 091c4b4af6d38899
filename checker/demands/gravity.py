"""Gravity loads, each held as one value for every way in which a code weighs it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from checker.base.arrays import Array
from checker.base.text import Text
from checker.elements.gravity import Gravity
from checker.model.building import Building


class Weighting(NamedTuple):
    """One sum of the gravity loads, such as their design value or a code's seismic weight.

    One that is named for a seismic action is that action's mass. `with_earthquake` names the action that it stands
    with in a combination. `symbol` is how the name of a combination writes it.

    One with a `reduction` is live load that is `part_of` another, and may be multiplied by what that gives for each
    member's area of one floor and number of floors. `greatest_pressure` is the most that its uses are known to have.
    """

    name: str
    symbol: str
    factor: Callable[[Gravity], float]
    with_earthquake: str = ""
    assumption: Callable[[], Text] | None = None
    part_of: str = ""
    reduction: Callable[[Building, Array, Array], Array] | None = None
    greatest_pressure: Callable[[], float] = lambda: np.inf


DEAD = Weighting("dead", "D", lambda load: load.nature != "live")
LIVE = Weighting("live", "L", lambda load: load.nature == "live")
# What is built storey by storey, at its characteristic value.
SELF_WEIGHT = Weighting("self-weight", "", lambda load: load.nature in ("concrete", "steel") or load.whole_storey)
# The structure's drawing fills these two, since they may follow the designer's own load patterns.
MASS_SOURCE = Weighting("mass source", "", lambda load: 0)
P_DELTA = Weighting("P-delta", "", lambda load: 0)


class Weightings:
    def __init__(self, building: Building, of_codes: Sequence[Weighting]) -> None:
        self._building = building
        # Every weighting is one more load case to solve.
        of_codes = [each for each in of_codes if not each.reduction or building.analysis.peek("live_reduction")]
        self.all = [DEAD, LIVE, SELF_WEIGHT, *of_codes, MASS_SOURCE, P_DELTA]
        self.places = {weighting.name: place for place, weighting in enumerate(self.all)}

    def of(self, load: Gravity) -> Array:
        """What one unit of this load adds to each. P-delta takes the most that stands with any of the earthquakes."""
        values = np.array([weighting.factor(load) for weighting in self.all], float)
        lasting = [place for place, each in enumerate(self.all) if self._building.has_site(each.with_earthquake)]
        lasting = lasting or [place for place, each in enumerate(self.all) if each.with_earthquake]
        values[self.places[P_DELTA.name]] = values[lasting].max(initial=DEAD.factor(load))
        return values

    def used(self, name: str) -> int:
        """The place of one that a result is about to rest on."""
        place, building = self.places[name], self._building
        if (assumption := self.all[place].assumption) and (building.imported or building.loads.peek("floors")):
            building.notes.assume("loads", assumption())
        return place
