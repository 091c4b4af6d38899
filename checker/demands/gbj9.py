"""The book's wind: Q45 to Q49."""

import math
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from checker.base.knowledge import knowledge
from checker.base.text import Text
from checker.demands.exposure import exposed_areas, floor_levels, typical_outline
from checker.demands.gbj11 import estimated_period
from checker.demands.response import Array
from checker.model.building import Building

if TYPE_CHECKING:
    from checker.demands.study import Demands


def wind_forces(demands: "Demands", direction: str) -> Array:
    """Characteristic forces on the floors, by eq. 3-3 and 3-4."""
    building, tables = demands.building, knowledge("actions.yaml")["gbj9"]
    basic, terrain = building.need("wind.gbj9.w0", "wind.gbj9.terrain")
    outline, levels, height = typical_outline(building), floor_levels(building), building.height
    pressure = basic * _pressure_factor(building)
    by_height = _read(building, "3-4", levels, tables["heights"], tables["height_factor"][terrain])
    vibration = np.ones(len(levels))
    if height >= 30 and height / min(outline.length, outline.width) > 1.5:
        period = demands.fundamental_period(direction) or estimated_period(building, longest=True)
        pulsation = _read(building, "3-3", pressure * period**2, tables["pulsation_at"], tables["pulsation"][terrain])
        vibration += levels / height * pulsation * tables["influence"][terrain] / by_height
    return vibration * _shape_factor(building, direction) * by_height * pressure * exposed_areas(building, direction)


def _pressure_factor(building: Building) -> float:
    important = building.get("design_basis.raised_wind") or building.get("seismic.gbj11.category") == "A"
    if not important or building.get("wind.gbj9.pressure_factor"):
        return building.need("wind.gbj9.pressure_factor")
    text = Text("w0 is raised by 1.2 for an important building (Q45).", "w0 được nhân 1,2 cho nhà quan trọng (câu 45).")
    building.notes.assume("wind.gbj9.pressure_factor", text)
    return 1.2


def _read(building: Building, name: str, at: ArrayLike, keys: list[float], values: list[float]) -> Array:
    """Interpolated. Past the table's end its last two entries are carried on as a power law."""
    beyond = np.maximum(at, keys[-1]) / keys[-1]
    if (beyond > 1 + 1e-9).any():
        text = Text(
            f"The wind lies past the end of Table {name}, which is extrapolated.",
            f"Gió vượt phạm vi bảng {name}; đã ngoại suy.",
        )
        building.notes.warn("wind.gbj9", text)
    return np.interp(at, keys, values) * beyond ** (math.log(values[-1] / values[-2]) / math.log(keys[-1] / keys[-2]))  # type: ignore[arg-type]


def _shape_factor(building: Building, direction: str) -> float:
    if stated := getattr(building.get("wind.gbj9.shape_factor"), direction, None):
        return stated
    shape = building.get("plan.shape")
    if shape is None:
        building.notes.assume(
            "plan.shape", Text("For the wind, the plan is a rectangle.", "Khi tính gió, mặt bằng là hình chữ nhật.")
        )
    if shape in (None, "rectangle"):
        breadth, length = sorted(typical_outline(building)[2:4])
        return 1.4 if building.height / breadth > 4 + 1e-9 and length / breadth <= 1.5 + 1e-9 else 1.3
    if shape == "polygon":
        return 0.8 + 1.2 / math.sqrt(building.need("plan.sides"))
    return 0.8 if shape == "round" else 1.4
