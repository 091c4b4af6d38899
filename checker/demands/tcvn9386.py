"""The TCVN 9386 design earthquake."""

from functools import cached_property

import numpy as np

from checker.base.knowledge import knowledge
from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.base.units import GRAVITY
from checker.demands.behaviour import derived_factor
from checker.demands.earthquake import Earthquake, Observer, StaticForces, static_forces
from checker.demands.hazard import SITE, reference_acceleration, spectrum_of_province
from checker.demands.response import Array, Response, from_above
from checker.demands.spectra import Spectrum, horizontal_spectrum, vertical_spectrum
from checker.demands.takedown import Pattern
from checker.model.building import Building

_FORMULA_HEIGHT = 40.0
_ACCIDENTAL = 0.05


def edition(building: Building) -> str:
    if building.get(f"{SITE}.edition") is None and building.get(f"{SITE}.importance"):
        text = Text(
            "With an importance factor given, the edition is 2012.", "Đã cho hệ số tầm quan trọng nên dùng bản 2012."
        )
        building.notes.assume(f"{SITE}.edition", text)
        return "2012"
    return building.need(f"{SITE}.edition")


def design_acceleration(building: Building) -> float:
    if building.get(SITE) is None:
        raise MissingInputError(SITE)
    if edition(building) == "2012":
        return reference_acceleration(building) * building.need(f"{SITE}.importance")
    by_class = knowledge("actions.yaml")["tcvn9386"]["importance"]
    return reference_acceleration(building) * by_class[building.need(f"{SITE}.consequence_class")]


def spectrum_type(building: Building) -> int:
    if building.get(f"{SITE}.spectrum") is None and edition(building) == "2012":
        building.notes.assume(f"{SITE}.spectrum", Text("The spectrum is of Type 1.", "Dùng phổ loại 1."))
        return 1
    return building.get(f"{SITE}.spectrum") or spectrum_of_province(building)


def site_spectrum(building: Building) -> Spectrum:
    ag, ground = design_acceleration(building), building.need(f"{SITE}.ground")
    if ground in ("S1", "S2"):
        text = Text(f"Ground {ground} needs a special study (3.1.2).", f"Nền {ground} cần nghiên cứu riêng (3.1.2).")
        building.notes.warn(f"{SITE}.ground", text)
        raise MissingInputError("results")
    return horizontal_spectrum(ag, ground, spectrum_type(building))


def vertical_site_spectrum(building: Building) -> Spectrum:
    return vertical_spectrum(design_acceleration(building), spectrum_type(building))


class Tcvn9386(Earthquake):
    code = "tcvn9386"

    @cached_property
    def spectrum(self) -> Spectrum:
        return site_spectrum(self.building)

    @cached_property
    def q(self) -> float:
        stated = getattr(self.building.get(f"{SITE}.q"), self.direction, None)
        return stated or derived_factor(self.demands, self.direction)

    def elastic_acceleration(self, periods: Array) -> Array:
        return self.spectrum.elastic(periods)

    @cached_property
    def gravity_loads(self) -> Array:
        """On each storey, from all the floors that it carries, in the seismic design situation."""
        masses = self.demands.masses(self.code)
        if self.building.analysis_model == "members":
            masses = np.maximum(masses, self.demands.members.storey_masses(Pattern.QUASI_PERMANENT))
        return GRAVITY * from_above(masses)

    @cached_property
    def sensitivity(self) -> Array:
        """Each storey's theta, by eq. 4.28."""
        shears = self.modal("shear")
        return self.gravity_loads * self.q * self.modal("centre_drift") / np.where(shears > 0, shears, np.inf)

    def acceleration(self, periods: Array) -> Array:
        return self.spectrum.design(periods, self.q)

    @cached_property
    def _accidental_torsion(self) -> Response:
        """4.3.3.3.3: the lateral forces, 5% of the floor's size off centre."""
        sizes = [storey.outline.across(self.direction) if storey.outline else 0 for storey in self.building.storeys]
        return self.demands.members.twist(_ACCIDENTAL * np.array(sizes) * self._lateral_forces, self.code)

    def governing(self, observe: Observer) -> Array:
        modal = self.combined(observe)
        if self.building.analysis_model == "members":
            return modal + abs(observe(self._accidental_torsion)[0])
        text = Text(
            "The storey model does not twist, so its drift is a floor's average, with no accidental torsion.",
            "Mô hình tầng không xét xoắn, nên chuyển vị là trị số trung bình của sàn, chưa có xoắn ngẫu nhiên.",
        )
        self.building.notes.assume("analysis.model", text)
        return modal

    @cached_property
    def T1(self) -> float:
        if period := self.demands.fundamental_period(self.direction, self.code):
            return period
        coefficients = knowledge("actions.yaml")["tcvn9386"]["period_coefficient"]
        Ct = coefficients.get(self.building.need("structure.system"), 0.05)
        text = Text(f"T1 = {Ct} H^0.75 (TCVN 9386, 4.3.3.2.2).", f"T1 = {Ct} H^0.75 (TCVN 9386, 4.3.3.2.2).")
        self.building.notes.assume("results.periods", text)
        if self.building.height > _FORMULA_HEIGHT:
            text = Text(
                "The formula for T1 is for buildings up to 40 m.", "Công thức T1 chỉ dùng cho nhà cao đến 40 m."
            )
            self.building.notes.warn("results.periods", text)
        return Ct * self.building.height**0.75

    @cached_property
    def _lateral_forces(self) -> Array:
        storeys = len(self.building.storeys) - self.building.ground
        correction = 0.85 if 2 * self.spectrum.TC >= self.T1 and storeys > 2 else 1.0
        return self.by_height(float(self.acceleration(np.array(self.T1))) * self.mass * correction)

    @cached_property
    def static(self) -> StaticForces:
        if min(4 * self.spectrum.TC, 2.0) < self.T1 or self.building.get(f"{SITE}.regular_in_elevation") is False:
            text = Text(
                f"Along {self.direction} the lateral force method is outside its range (TCVN 9386, 4.3.3.2.1).",
                f"Theo phương {self.direction}, phương pháp tĩnh lực ngang ngoài phạm vi (TCVN 9386, 4.3.3.2.1).",
            )
            self.building.notes.warn(SITE, text)
        return static_forces(self._lateral_forces)
