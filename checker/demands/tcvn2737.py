"""The wind of TCVN 2737:2023, clause 10.2."""

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from checker.base.knowledge import knowledge
from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.demands.exposure import exposed_areas, floor_levels, typical_outline
from checker.demands.response import Array
from checker.model.building import Building

if TYPE_CHECKING:
    from checker.demands.study import Demands

_SITE = "wind.tcvn2737"
_DECANEWTON, _TO_TEN_YEARS = 0.01, 0.852
_STIFF_PERIOD, _STIFF_GUST, _PEAK = 1.0, 0.85, 3.4
_TALLEST = 200.0


def _tables() -> dict[str, Any]:
    return knowledge("actions.yaml")["tcvn2737"]


def wind_forces(demands: "Demands", direction: str) -> Array:
    """Characteristic forces on the floors: eq. 10, with the pressure at each floor's level."""
    building = demands.building
    if building.get(_SITE) is None:
        raise MissingInputError(_SITE)
    terrain = _tables()["terrain"][building.need(f"{_SITE}.terrain")]
    pressure = building.get(f"{_SITE}.w0") or _tables()["zones"][building.need(f"{_SITE}.zone")][0] * _DECANEWTON
    outline, height = typical_outline(building), building.height
    if height > _TALLEST:
        text = Text("TCVN 2737 covers wind up to 200 m (10.1.1).", "TCVN 2737 chỉ xét gió cho nhà đến 200 m (10.1.1).")
        building.notes.warn(_SITE, text)
    levels = np.maximum(equivalent_heights(floor_levels(building), height, outline.across(direction)), terrain["zmin"])
    by_height = np.minimum(2.01 * (levels / terrain["zg"]) ** (2 / terrain["alpha"]), terrain["most_k"])
    gust = _gust_factor(demands, direction, terrain, pressure)
    shape = _shape_factor(building, direction)
    return _TO_TEN_YEARS * pressure * by_height * shape * gust * exposed_areas(building, direction)


def equivalent_heights(levels: Array, height: float, breadth: float) -> Array:
    """10.2.4. A roof tower stands above `height` and keeps its own level."""
    upper = np.maximum(levels, height)
    if height <= breadth:
        return upper
    return np.where(levels <= breadth + 1e-9, breadth, np.where(levels >= height - breadth - 1e-9, upper, levels))


def _shape_factor(building: Building, direction: str) -> float:
    if stated := getattr(building.get(f"{_SITE}.shape_factor"), direction, None):
        return stated
    faces, slenderness = _tables()["faces"], building.height / typical_outline(building).size(direction)
    text = Text(
        "The TCVN 2737 wind acts on a rectangular block, with the coefficients of Table F.4 (second-hand).",
        "Gió TCVN 2737 tính cho khối chữ nhật, với hệ số khí động ở bảng F.4 (theo nguồn thứ cấp).",
    )
    building.notes.assume(f"{_SITE}.shape_factor", text)
    if slenderness > faces["at"][-1] or building.get("plan.shape") not in (None, "rectangle"):
        text = Text(
            "Table F.4 is for rectangles up to five times as tall as deep; give the aerodynamic coefficient.",
            "Bảng F.4 chỉ dùng cho nhà chữ nhật cao đến 5 lần chiều sâu; hãy khai báo hệ số khí động.",
        )
        building.notes.warn(f"{_SITE}.shape_factor", text)
    return float(sum(np.interp(slenderness, faces["at"], faces[face]) for face in ("windward", "leeward")))


def _speed(building: Building, pressure: float) -> float:
    if stated := building.get(f"{_SITE}.speed"):
        return stated
    pressures, speeds = np.array(list(_tables()["zones"].values()), float).T
    pressures *= _DECANEWTON
    speed = float(np.interp(pressure, pressures, speeds / np.sqrt(pressures)) * math.sqrt(pressure))
    text = Text(
        f"The 3 s, 50-year wind speed is {speed:.0f} m/s, that of the zone in QCVN 02:2022 Table 5.1.",
        f"Vận tốc gió 3 s, 50 năm lấy {speed:.0f} m/s theo vùng gió ở bảng 5.1 của QCVN 02:2022.",
    )
    building.notes.assume(f"{_SITE}.speed", text)
    return speed


def _admittance(eta: float) -> float:
    return 1 / eta - (1 - math.exp(-2 * eta)) / (2 * eta**2)


def _gust_factor(demands: "Demands", direction: str, terrain: dict[str, float], pressure: float) -> float:
    """10.2.7."""
    building, period = demands.building, demands.fundamental_period(direction)
    if period is None:
        raise MissingInputError("results.periods")
    if period <= _STIFF_PERIOD:
        return _STIFF_GUST
    outline, h, frequency = typical_outline(building), building.height, 1 / period
    b, d, level = outline.across(direction), outline.size(direction), 0.6 * h / 10
    damping = _tables()["damping"]["steel" if building.need("structure.system").startswith("steel") else "concrete"]
    turbulence = terrain["cr"] / level ** (1 / 6)
    eddy = terrain["l"] * level ** (1 / terrain["one_over_eps"])
    speed = terrain["b"] * level ** (1 / terrain["one_over_alpha"]) * _speed(building, pressure)
    background = 1 / (1 + 0.63 * ((b + h) / eddy) ** 0.63)
    reduced = frequency * eddy / speed
    Rh, Rb, Rd = (_admittance(size * frequency / speed) for size in (4.6 * h, 4.6 * b, 15.4 * d))
    resonant = 7.47 * reduced / (1 + 10.3 * reduced) ** (5 / 3) * Rh * Rb * (0.53 + 0.47 * Rd) / damping
    root = math.sqrt(2 * math.log(3600 * frequency))
    response = math.sqrt(_PEAK**2 * background + (root + 0.577 / root) ** 2 * resonant)
    return 0.925 * (1 + 1.7 * turbulence * response) / (1 + 1.7 * _PEAK * turbulence)
