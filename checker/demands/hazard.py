"""The site's seismic hazard: as stated, or looked up by its district."""

from checker.base.knowledge import knowledge
from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.base.units import GRAVITY
from checker.model.building import Building
from checker.model.districts import District, find_district, province_key

SITE = "seismic.tcvn9386"


def site_district(building: Building) -> District | None:
    name = building.get(f"{SITE}.district")
    return find_district(name, building.get(f"{SITE}.province")) if name else None


def reference_acceleration(building: Building) -> float:
    if stated := building.get(f"{SITE}.agR"):
        return stated
    if not (district := site_district(building)):
        raise MissingInputError(f"{SITE}.agR")
    agR = f"agR = {district.agR / GRAVITY:.2f} g"
    text = Text(
        f"{agR}, that of {district} in QCVN 02:2022 Table 6.1.",
        f"{agR.replace('.', ',')}, theo {district} ở bảng 6.1 của QCVN 02:2022.",
    )
    building.notes.assume(f"{SITE}.agR", text)
    return district.agR


def spectrum_of_province(building: Building) -> int:
    if not (district := site_district(building)):
        raise MissingInputError(f"{SITE}.spectrum")
    merged = knowledge("actions.yaml")["type_2_spectrum"]
    southern = {province_key(name) for new, old in merged.items() for name in (new, *old)}
    chosen = 2 if province_key(district.province) in southern else 1
    text = Text(
        f"The spectrum is of Type {chosen}, by Annex E for the province that {district.province} is now part of.",
        f"Dùng phổ loại {chosen}, theo phụ lục E cho tỉnh, thành mà {district.province} nay thuộc về.",
    )
    building.notes.assume(f"{SITE}.spectrum", text)
    return chosen
