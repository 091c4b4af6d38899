"""The ductility class that a building is checked for."""

from checker.base.text import Text
from checker.codes.tcvn9386.hazard import SITE
from checker.codes.tcvn9386.site import Tcvn9386Spec
from checker.codes.tcvn9386.spectra import FIGURES
from checker.model.building import Building


def ductility_class(building: Building) -> str | None:
    """As stated. An imported concrete building that states none has the lowest that its q allows, or else DCM."""
    site = building.site(Tcvn9386Spec)
    if site.ductility or not (building.imported and building.has_site(site.action)):
        return site.ductility
    if building.main_material != "concrete":
        return None
    q = max((each for each in site.q or () if each), default=None)
    most_in_dcm = max(FIGURES.array("basic_behaviour", kind, "DCM").prod() for kind in FIGURES.words("basic_behaviour"))
    if q is None:
        found, why = "DCM", Text("", "")
    else:
        found = "DCL" if q <= FIGURES.number("low_ductility_q") else "DCM" if q <= most_in_dcm + 1e-9 else "DCH"
        why = Text(", the lowest that can have the stated q", ", cấp thấp nhất có thể có q đã khai báo")
    text = Text(f"The ductility class is {found}{why.en}.", f"Cấp dẻo là {found}{why.vi}.")
    building.notes.assume(f"{SITE}.ductility", text)
    return found
