"""Each code's load combinations."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.base.units import GRAVITY
from checker.demands.gbj11 import site_intensity
from checker.demands.response import Array, from_above
from checker.demands.takedown import Pattern
from checker.demands.tcvn9386 import vertical_site_spectrum

if TYPE_CHECKING:
    from checker.demands.study import Demands

_WIND_WITH_EARTHQUAKE_FROM = 60.0
# TCVN 2737:2023, 10.1.6 and Table H.1
_WIND_FACTOR, _IMPORTANCE = 2.1, {"C1": 0.87, "C2": 1.0, "C3": 1.15}
_WIND_FACTOR_1995 = 1.2


class Combination(NamedTuple):
    """Gravity patterns, plus or minus the lateral actions, each keyed by (action, direction).

    `vertical` adds, for each storey, that share of the first pattern's effect for the vertical earthquake.
    """

    gravity: Mapping[Pattern, float]
    lateral: Mapping[tuple[str, str], float] = {}
    vertical: Array | float = 0.0
    seismic: bool = False
    srss: bool = False


def book_combinations(demands: "Demands") -> list[Combination]:
    """Table 3-9. Where gravity helps, its factor is 1."""
    building = demands.building
    seismic, windy = not building.get("seismic.none"), bool(building.get("wind.gbj9"))
    if not (windy or seismic):
        raise MissingInputError("wind.gbj9")
    if not windy:
        text = Text(
            "No wind is given, so the book's combinations have none.",
            "Chưa khai báo gió nên tổ hợp theo sách không có gió.",
        )
        building.notes.assume("wind.gbj9", text)
    found = [Combination({Pattern.DEAD: 1.25, Pattern.LIVE: 1.25})]
    vertical = _book_vertical(demands) if seismic else 0.0
    for direction in "xy":
        if windy:
            wind = {("gbj9", direction): 1.4}
            found += [Combination({Pattern.DEAD: 1.2, Pattern.LIVE: 1.2}, wind), Combination({Pattern.DEAD: 1.0}, wind)]
        if seismic:
            lateral = {("gbj11", direction): 1.3}
            if windy and building.height > _WIND_WITH_EARTHQUAKE_FROM:
                lateral["gbj9", direction] = 0.2 * 1.4
            found += [Combination({Pattern.GBJ11: factor}, lateral, 0.5 * vertical, True) for factor in (1.2, 1.0)]
    if np.any(vertical):
        found.append(Combination({Pattern.GBJ11: 1.2}, {}, 1.3 * vertical, True))
    return found


def _book_vertical(demands: "Demands") -> Array | float:
    if site_intensity(demands.building) < 9:
        return 0.0
    text = Text(
        "The vertical earthquake is 0.65 alpha_max on 0.75 of the weight, shared by height. The book does not give it; "
        "these values are unverified.",
        "Động đất phương đứng lấy 0,65 alpha_max trên 0,75 trọng lượng, phân bố theo chiều cao. Sách không nêu; "
        "các trị số này chưa được xác thực.",
    )
    demands.building.notes.assume("seismic.gbj11", text)
    action = demands.seismic("gbj11", "x")
    forces = action.by_height(0.65 * float(action.acceleration(np.array(0.1))) * 0.75 * action.mass)
    return from_above(forces) / (from_above(demands.masses("gbj11")) * GRAVITY)


def _vertical_share(demands: "Demands") -> float:
    """The building is taken as stiff enough, vertically, to sit on the design spectrum's plateau."""
    building = demands.building
    spectrum = vertical_site_spectrum(building)
    return float(spectrum.design(spectrum.TC, building.need("seismic.tcvn9386.vertical_q"))) / GRAVITY


def _earthquake_cases(demands: "Demands", directions: str) -> list[Combination]:
    """The earthquake alone: SRSS of the two directions, or each with 30% of the others."""
    x, y = ("tcvn9386", "x"), ("tcvn9386", "y")
    if directions == "srss":
        return [Combination({}, {x: 1.0, y: 1.0}, seismic=True, srss=True)]
    up = _vertical_share(demands) if directions == "100-30-30" else 0.0
    shares = [(1.0, 0.3, 0.3), (0.3, 1.0, 0.3), (0.3, 0.3, 1.0)][: 3 if up else 2]
    return [Combination({}, {x: along_x, y: along_y}, up * along_z, True) for along_x, along_y, along_z in shares]


def tcvn9386_combinations(demands: "Demands") -> list[Combination]:
    cases = _earthquake_cases(demands, demands.building.need("analysis.directions"))
    return [case._replace(gravity={Pattern.QUASI_PERMANENT: 1.0}) for case in cases]


def tcvn5574_combinations(demands: "Demands") -> list[Combination]:
    """TCVN 2737's basic combinations, and the seismic one where the building has an earthquake."""
    building = demands.building
    if demands.members.drawing.only_seismic_weight:
        raise MissingInputError("storeys[].floor")
    if not building.get("wind.tcvn2737"):
        raise MissingInputError("wind.tcvn2737")
    if not (building.get("seismic.tcvn9386") or building.get("seismic.none")):
        raise MissingInputError("seismic.tcvn9386")
    dead, live, shaken = Pattern.DEAD_DESIGN, Pattern.LIVE_DESIGN, not building.get("seismic.none")
    if building.need("analysis.combinations") == "tcvn2737-1995":
        # The forces of 2023 have 0.852 W0 where those of 1995 have W0.
        cases = [Combination({}, {("tcvn2737", direction): _WIND_FACTOR_1995 / 0.852}) for direction in "xy"]
        cases += _earthquake_cases(demands, "100-30-30") if shaken else []
        found = [Combination({dead: 1.0, live: 1.0})]
        for case in cases:
            reduced = {key: 0.9 * factor for key, factor in case.lateral.items()}
            found += [
                case._replace(gravity={dead: 1.0}),
                Combination({dead: 1.0, live: 0.9}, reduced, 0.9 * case.vertical, case.seismic),
            ]
        return found
    importance = _IMPORTANCE[building.need("wind.tcvn2737.consequence_class")]
    importance = max(importance, 1.2) if building.height > 250 else importance
    found = [Combination({dead: importance, live: importance})]
    for direction in "xy":
        wind = ("tcvn2737", direction)
        for of_live, of_wind in ((1.0, 0.9), (0.9, 1.0)):
            found.append(
                Combination({dead: importance, live: of_live * importance}, {wind: of_wind * _WIND_FACTOR * importance})
            )
        found.append(Combination({Pattern.DEAD: 0.9}, {wind: _WIND_FACTOR * importance}))
    return found + (tcvn9386_combinations(demands) if shaken else [])


COMBINATIONS = {"gbj11": book_combinations, "tcvn9386": tcvn9386_combinations, "tcvn5574": tcvn5574_combinations}
