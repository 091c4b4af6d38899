"""The book's wind: Q45 to Q49."""

import math
from functools import partial

import numpy as np

from checker.base.arrays import Array
from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.codes.hoidap.earthquake import FIGURES, estimated_period
from checker.codes.hoidap.site import Gbj9Spec, Gbj11Spec
from checker.demands.analysis import Analysis
from checker.demands.exposure import Body, floor_forces, floor_levels
from checker.model.building import Building, require
from checker.model.plan.blocks import blocks_of


def wind_forces(analysis: Analysis, direction: str) -> Array:
    return floor_forces(analysis.building, direction, partial(_pressures, analysis, direction))


def _pressures(analysis: Analysis, direction: str, body: Body) -> Array:
    """Characteristic, at each floor, by eq. 3-3 and 3-4."""
    building, site = analysis.building, analysis.building.site(Gbj9Spec)
    require({"wind.gbj9.w0": site.w0, "wind.gbj9.terrain": site.terrain})
    plan, levels, height = body.plan, floor_levels(building), body.height
    breadth = plan.breadth or blocks_of(body.outline)[0].breadth
    pressure = building.given(site.w0, "wind.gbj9.w0") * _pressure_factor(building)
    by_height = _read(building, "wind_height_factor", "3-4", levels)
    vibration, slenderness = np.ones(len(levels)), height / breadth
    if height >= FIGURES.number("wind_vibration_from", "height") and slenderness > FIGURES.number(
        "wind_vibration_from", "slenderness"
    ):
        period = analysis.tower_period(direction, body.tower) or estimated_period(building, longest=True)
        pulsation = _read(building, "wind_pulsation", "3-3", np.array(pressure * period**2))
        vibration += levels / height * pulsation * FIGURES.number("wind_influence", site.terrain) / by_height
    return vibration * _shape_factor(body, direction) * by_height * pressure


def _pressure_factor(building: Building) -> float:
    stated = building.site(Gbj9Spec).pressure_factor
    if stated or not (building.design_basis.raised_wind or building.site(Gbj11Spec).category == "A"):
        return building.given(stated, "wind.gbj9.pressure_factor")
    factor = FIGURES.number("important_wind_factor")
    text = Text(
        f"w0 is raised by {factor:g} for an important building (Q45).",
        f"w0 được nhân {factor:g} cho nhà quan trọng (câu 45).",
    )
    building.notes.assume("wind.gbj9.pressure_factor", text)
    return factor


def _read(building: Building, figure: str, name: str, at: Array) -> Array:
    """Interpolated. Past the table's end its last two entries are carried on as a power law."""
    keys, values = FIGURES.array(figure, "at"), FIGURES.array(figure, building.site(Gbj9Spec).terrain)
    beyond = np.maximum(at, keys[-1]) / keys[-1]
    if (beyond > 1 + 1e-9).any():
        text = Text(
            f"The wind lies past the end of Table {name}, which is extrapolated.",
            f"Gió vượt phạm vi bảng {name}; đã ngoại suy.",
        )
        building.notes.warn("wind.gbj9", text)
    return np.interp(at, keys, values) * beyond ** (math.log(values[-1] / values[-2]) / math.log(keys[-1] / keys[-2]))


def _shape_factor(body: Body, direction: str) -> float:
    if stated := getattr(body.building.site(Gbj9Spec).shape_factor, direction, None):
        return stated
    return max(_factor_of(shape, body) for shape in sorted(_shapes(body), key=str))


def plan_shape_factor(building: Building) -> float:
    """The greatest that Q46 gives for any of the building's shapes. Those that it does not name are left out."""
    bodies = [Body(building, index) for index in range(len(building.towers))] if len(building.towers) > 1 else []
    factors = [
        _factor_of(shape, body)
        for body in bodies or [Body(building)]
        for shape in _shapes(body) - {None, "convex"}
        if shape != "rectangle" or body.plan.blocks
    ]
    if not factors:
        raise MissingInputError("plan.shape")
    return max(factors)


def _shapes(body: Body) -> set[str | None]:
    """The shape that is stated, and that of each block that is drawn."""
    building, plan = body.building, body.plan
    shapes = {plan.shape, building.plan.shape or plan.shape}
    shapes |= {block.shape for block in plan.drawn} if plan.shape != "round" or len(plan.drawn) > 1 else set()
    if not plan.drawn and plan.shape is None and plan.is_solid:
        building.notes.assume(
            "plan.shape", Text("For the wind, the plan is a rectangle.", "Khi tính gió, mặt bằng là hình chữ nhật.")
        )
        shapes = {"rectangle"}
    return shapes


def _factor_of(shape: str | None, body: Body) -> float:
    building, plan, factor = body.building, body.plan, partial(FIGURES.number, "wind_shape_factor")
    if shape == "rectangle" and plan.blocks:
        least_height, most_length = (FIGURES.number("wind_slender_rectangle", key) for key in ("height", "length"))
        is_slender = any(
            body.height / block.breadth > least_height + 1e-9 and block.length / block.breadth <= most_length + 1e-9
            for block in plan.blocks
        )
        return factor("other" if is_slender else "rectangle")
    if shape == "polygon":
        return factor("round") + factor("polygon") / math.sqrt(building.given(plan.sides, "plan.sides"))
    if shape in (None, "convex", "rectangle"):
        text = Text(
            f"The plan is not known to have one of Q46's shapes, so its wind factor is {factor('other'):g}, "
            "that of winged plans.",
            f"Chưa xác định mặt bằng thuộc hình nào của câu 46, nên lấy hệ số hình thể = {factor('other'):g} "
            "như mặt bằng có cánh.",
        )
        building.notes.assume("wind.gbj9.shape_factor", text)
    return factor("round" if shape == "round" else "other")
