"""The book's frequent earthquake: GBJ 11-89, with Q56 to Q59."""

from functools import cached_property
from typing import Any

import numpy as np

from checker.base.knowledge import knowledge
from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.base.units import GRAVITY
from checker.demands.earthquake import Earthquake, StaticForces, static_forces
from checker.demands.hazard import reference_acceleration
from checker.demands.response import Array
from checker.model.building import Building

_LONGEST_PERIOD = 3.0
_BASE_SHEAR_METHOD_HEIGHT = 40.0
_EQUIVALENT_WEIGHT = 0.85
_MOST_TOP_FORCE = 0.15


def _tables() -> dict[str, Any]:
    return knowledge("actions.yaml")["gbj11"]


def influence(periods: Array, alpha_max: float, corner: float) -> Array:
    """The seismic influence coefficient alpha."""
    falling = np.maximum((corner / np.maximum(periods, corner)) ** 0.9, 0.2)
    return alpha_max * np.where(periods < 0.1, 0.45 + 5.5 * periods, falling)


def site_intensity(building: Building) -> int:
    """As stated, or from agR by QCVN 02:2022 Table 6.4."""
    if stated := building.get("seismic.gbj11.intensity"):
        return stated
    try:
        agR = reference_acceleration(building) / GRAVITY
    except MissingInputError:
        raise MissingInputError("seismic.gbj11.intensity") from None
    bands = knowledge("actions.yaml")["intensity_up_to"]
    intensity = next((degree for degree, most in bands.items() if agR <= most + 1e-9), None)
    if intensity is None:
        raise MissingInputError("seismic.gbj11.intensity")
    intensity = max(intensity, 6)
    text = Text(
        f"Intensity {intensity} is taken from agR = {agR:.3g} g by QCVN 02:2022 Table 6.4 (the book's least is 6).",
        f"Độ động đất {intensity} suy từ agR = {agR:.3g} g theo bảng 6.4 của QCVN 02:2022 (sách xét từ độ 6).",
    )
    building.notes.assume("seismic.gbj11.intensity", text)
    return intensity


def estimated_period(building: Building, longest: bool) -> float:
    """Eq. 3-5 to 3-7, at one end of the range."""
    per_storey = _tables()["period_per_storey"].get(building.get("structure.system"))
    if per_storey is None:
        raise MissingInputError("results.periods")
    period = per_storey[longest] * (building.roof - building.ground + 1)
    en, vi = ("wind", "gió") if longest else ("earthquake", "động đất")
    text = Text(
        f"For the book's {en}, T1 = {period:.3g} s is estimated from the number of storeys (Q48).",
        f"Khi tính {vi} theo sách, T1 = {period:.3g} s được ước tính theo số tầng (câu 48).",
    )
    building.notes.assume("results.periods", text)
    return period


class Gbj11(Earthquake):
    code = "gbj11"

    @cached_property
    def _site(self) -> tuple[float, float, str]:
        if self.building.get("seismic.none"):
            raise MissingInputError("seismic.gbj11")
        intensity = site_intensity(self.building)
        site_class, source = self.building.need("seismic.gbj11.site_class", "seismic.gbj11.source")
        if self.building.get("seismic.gbj11.category") == "A":
            text = Text(
                "Category A needs parameters from a special study (Q53); the ordinary spectrum is used.",
                "Công trình loại A cần tham số từ nghiên cứu riêng (câu 53); ở đây dùng phổ thông thường.",
            )
            self.building.notes.warn("seismic.gbj11.category", text)
        return _tables()["alpha_max"][intensity], _tables()["Tg"][source][site_class], site_class

    def acceleration(self, periods: Array) -> Array:
        return GRAVITY * influence(periods, *self._site[:2])

    @cached_property
    def period_factor(self) -> float:
        if stated := self.building.get("analysis.period_factor"):
            return stated
        factor = _tables()["period_factor"].get(self.building.get("structure.system"))
        if factor is None:
            raise MissingInputError("analysis.period_factor")
        text = Text(
            f"Periods are multiplied by {factor}, the low end of Q57's range for the system.",
            f"Chu kỳ được nhân với {factor}, cận dưới ở câu 57 cho hệ kết cấu này.",
        )
        self.building.notes.assume("analysis.period_factor", text)
        return factor

    @cached_property
    def T1(self) -> float:
        elastic = self.demands.fundamental_period(self.direction, self.code)
        period = elastic * self.period_factor if elastic else estimated_period(self.building, longest=False)
        if period > _LONGEST_PERIOD:
            text = Text(
                f"T1 along {self.direction} is past the 3 s to which the GBJ 11-89 spectrum is defined.",
                f"T1 theo phương {self.direction} vượt 3 s, giới hạn của phổ GBJ 11-89.",
            )
            self.building.notes.warn("seismic.gbj11", text)
        return period

    @cached_property
    def static(self) -> StaticForces:
        _, corner, site_class = self._site
        single_mass = len(self.building.storeys) - self.building.ground == 1
        total = float(self.acceleration(np.array(self.T1))) * self.mass * (1 if single_mass else _EQUIVALENT_WEIGHT)
        at_top = min(0.08 * self.T1 + _tables()["top_force"][site_class], _MOST_TOP_FORCE)
        at_top = at_top if 1.4 * corner * (1 - 1e-9) <= self.T1 else 0
        forces = self.by_height(total * (1 - at_top))
        forces[self.building.roof] += total * at_top
        if self.building.height > _BASE_SHEAR_METHOD_HEIGHT:
            text = Text(
                "The base-shear method is for buildings up to 40 m (Q56); its forces serve only for comparison.",
                "Phương pháp lực cắt đáy dùng cho nhà đến 40 m (câu 56); các lực này chỉ để so sánh.",
            )
            self.building.notes.warn("seismic.gbj11", text)
        result = static_forces(forces)
        return result._replace(shears=result.shears * self._tower_factors())

    def _tower_factors(self) -> Array:
        """Eq. 3-20 to 3-22. They raise the tower's shear and that of the two storeys under it, and go no lower."""
        ground, roof = self.building.ground, self.building.roof
        factors = np.ones(len(self.building.storeys))
        if roof + 1 == len(factors):
            return factors
        table, under = _tables()["tower"], _tables()["under_tower"]
        masses = self.demands.masses(self.code)
        values = np.array(table["factors"])
        try:
            springs = self.demands.storey_property("stiffness", self.direction)
            stiffness_ratio = springs[roof + 1] / springs[ground : roof + 1].mean()
        except MissingInputError:
            values, stiffness_ratio = values.max(axis=2, keepdims=True).repeat(4, axis=2), 0.1
            text = Text(
                "The tower's stiffness is taken as the worst of Table 3-7.", "Độ cứng tháp lấy bất lợi nhất ở bảng 3-7."
            )
            self.building.notes.assume("storeys[].stiffness", text)
        wanted = self.T1, masses[roof + 1 :].sum() / masses[ground : roof + 1].mean(), stiffness_ratio
        for value, key in zip(wanted, ("periods", "mass_ratios", "stiffness_ratios"), strict=True):
            if not table[key][0] <= value <= table[key][-1]:
                text = Text(
                    "The roof tower lies outside Table 3-7; the nearest entry is used.",
                    "Tháp mái nằm ngoài phạm vi bảng 3-7; dùng trị số gần nhất.",
                )
                self.building.notes.warn("storeys[].roof_tower", text)
            values = np.tensordot([np.interp(value, table[key], row) for row in np.eye(len(table[key]))], values, 1)
        factors[roof + 1 :] = values
        for storey, row in zip(range(roof, ground - 1, -1), under["factors"], strict=False):
            factors[storey] = np.interp(self.T1, under["periods"], row, left=1.0)
        return factors
