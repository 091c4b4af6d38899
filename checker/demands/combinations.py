"""Load combinations, and the set of them that a code designs its members for."""

from collections.abc import Callable, Collection, Mapping
from typing import NamedTuple

import numpy as np

from checker.base.arrays import Array
from checker.base.display import number
from checker.base.text import Language, Text
from checker.demands.actions import Actions

# An action and the direction in which it acts.
Lateral = tuple[str, str]


class Combination(NamedTuple):
    """`gravity` holds the factor on each weighting, and `lateral` on each action that counts with its sign.

    The actions in `either_way` have no sign, as a spectrum's results have none: each force may be raised or lowered by
    their sum, or with `srss` by the root of their squares. `vertical` adds to that, for each storey, such a share of
    the first weighting's effect. With an `order`, "staged" or "one-step", the gravity forces are those of that one
    analysis under the whole load, and not a range.
    """

    gravity: Mapping[str, float]
    lateral: Mapping[Lateral, float] = {}
    either_way: Mapping[Lateral, float] = {}
    vertical: Array | float = 0.0
    srss: bool = False
    order: str = ""

    def with_both_senses(self) -> list["Combination"]:
        return [self, self._replace(lateral={case: -factor for case, factor in self.lateral.items()})]

    def name(self, actions: Actions) -> Text:
        return Text(self._written(actions, "en"), self._written(actions, "vi"))

    def _written(self, actions: Actions, language: Language) -> str:
        def term(factor: float, symbol: str) -> str:
            return symbol if abs(factor) == 1 else f"{number(abs(factor), language, 3)} {symbol}"

        def lateral(case: Lateral, factor: float) -> str:
            return term(factor, ("W" if actions.is_wind(case[0]) else "E") + case[1])

        symbols = {weighting.name: weighting.symbol for weighting in actions.weightings.all}
        swings = [lateral(*item) for item in self.either_way.items()]
        parts = [" + ".join(term(factor, symbols[name]) for name, factor in self.gravity.items())]
        parts += [f"{'-' if factor < 0 else '+'} {lateral(case, factor)}" for case, factor in self.lateral.items()]
        parts += [f"± SRSS({', '.join(swings)})"] if self.srss else [f"± {swing}" for swing in swings]
        return " ".join([*parts, *(["± Ez"] if np.any(self.vertical) else [])]).strip()


class Design(NamedTuple):
    """A table's combination counts for it if its case is listed under `seismic_action` or `wind_action`.

    A typed force in `typed_for_both` that has no basic value beside it is taken as the worst of all the combinations.
    `states` are further sets of combinations, by the `state` that a table's case may have. With `beams_at_faces`, a
    beam's computed hogging moment is that at the faces of its columns.
    """

    name: str
    seismic_action: str
    with_earthquake: Callable[[Actions], list[Combination]]
    wind_action: str = ""
    without_earthquake: Callable[[Actions], list[Combination]] | None = None
    typed_for_both: Collection[str] = ()
    states: Mapping[str, Callable[[Actions], list[Combination]]] = {}
    beams_at_faces: bool = False
