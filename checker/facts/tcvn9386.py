"""The TCVN 9386 action and the building's response to it, as facts."""

from functools import partial
from typing import Any

import numpy as np

from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.demands import behaviour, tcvn9386
from checker.demands.cracking import is_cracked
from checker.demands.hazard import SITE, reference_acceleration, site_district
from checker.facts.declare import TRUTH, Row, fact, words
from checker.facts.demands import supplied_or_computed
from checker.facts.forces import member_force
from checker.facts.table import Series, Table
from checker.model.building import DIRECTIONS, ResultKey
from checker.model.spec.site import STRUCTURAL_TYPES

_REGULARITY = f"{SITE}.regular_in_plan", f"{SITE}.regular_in_elevation"


def _action(table: Table, direction: str | None) -> tcvn9386.Tcvn9386:
    action = table.facts.demands.seismic("tcvn9386", str(direction))
    assert isinstance(action, tcvn9386.Tcvn9386)
    return action


@fact("building", "edition", "", "Year of the TCVN 9386 edition", "Năm ban hành TCVN 9386", role="given")
def _edition(table: Table) -> int:
    return int(tcvn9386.edition(table.building))


@fact("building", "agR", "g", "Reference ground acceleration", "Đỉnh gia tốc nền tham chiếu")
def _agR(table: Table) -> float:
    return reference_acceleration(table.building)


@fact(
    "building",
    "district_agR",
    "g",
    "agR of the district",
    "agR của quận, huyện",
    needs=f"{SITE}.district",
    role="given",
)
def _district_agR(table: Table) -> float | None:
    district = site_district(table.building)
    return district.agR if district else None


@fact("building", "ag", "g", "Design ground acceleration", "Gia tốc nền thiết kế", role="given")
def _ag(table: Table) -> float:
    return tcvn9386.design_acceleration(table.building)


@fact("building", "TC", "s", "End of the spectrum's plateau", "Chu kỳ cuối đoạn nằm ngang của phổ", role="given")
def _corner_period(table: Table) -> float:
    return tcvn9386.site_spectrum(table.building).TC


@fact("building", "avg", "g", "Vertical design ground acceleration", "Gia tốc nền thiết kế phương đứng", role="given")
def _avg(table: Table) -> float:
    return tcvn9386.vertical_site_spectrum(table.building).ag


@fact(
    "building",
    "cracked",
    TRUTH,
    "The analysis uses cracked stiffness",
    "Phân tích dùng độ cứng có nứt",
    needs=f"{SITE}.cracked",
)
def _cracked(table: Table) -> bool | None:
    building = table.building
    if building.analysis_model != "members" or any(key.quantity == "drift" for key in building.results):
        return building.get(f"{SITE}.cracked")
    return is_cracked(building)


@fact("building", "p_delta", TRUTH, "The analysis includes P-delta", "Phân tích có xét P-delta")
def _p_delta(table: Table) -> bool:
    building = table.building
    analysed = building.analysis_model == "members"
    return table.facts.demands.members.drawing.p_delta if analysed else bool(building.get("analysis.p_delta"))


@fact("direction", "q", "", "Behaviour factor", "Hệ số ứng xử")
def _q(table: Table) -> list[float]:
    return [_action(table, row.direction).q for row in table.rows]


@fact("direction", "q_stated", TRUTH, "The model states q", "Mô hình có khai báo q", role="given")
def _q_stated(table: Table) -> list[bool]:
    return [getattr(table.building.get(f"{SITE}.q"), axis, None) is not None for axis in DIRECTIONS]


@fact("direction", "allowed_q", "", "The q of clause 5.2.2.2", "Trị số q theo điều 5.2.2.2", role="given")
def _allowed_q(table: Table) -> list[float]:
    regular = (True, True) if table.building.get(f"{SITE}.ductility") == "DCL" else table.building.need(*_REGULARITY)
    return [behaviour.behaviour_factor(table.facts.demands, axis, *regular) for axis in DIRECTIONS]


@fact("direction", "regular_q", "", "The same, were the building regular", "Như trên, nếu nhà đều đặn", role="given")
def _regular_q(table: Table) -> list[float]:
    return [behaviour.behaviour_factor(table.facts.demands, axis, True, True) for axis in DIRECTIONS]


@fact("direction", "q0", "", "Basic behaviour factor", "Trị số cơ bản của hệ số ứng xử", role="given")
def _q0(table: Table) -> list[float]:
    """Detailing grows with q0, so what is not said to be irregular is taken as regular."""
    regular = [table.building.get(path) is not False for path in _REGULARITY]
    return [behaviour.basic_factor(table.facts.demands, axis, *regular) for axis in DIRECTIONS]


@fact("direction", "structural_type", words(STRUCTURAL_TYPES), "Structural type", "Loại kết cấu", role="given")
def _structural_type(table: Table) -> list[str]:
    demands = table.facts.demands
    return [demands.keep(behaviour.structural_type, demands, axis) for axis in DIRECTIONS]


@fact("direction", "tcvn9386_T1", "s", "Fundamental period", "Chu kỳ dao động cơ bản", role="demand")
def _fundamental_period(table: Table) -> Series:
    return supplied_or_computed(
        table,
        "results.periods",
        lambda row: table.building.results.get(ResultKey("period", "", str(row.direction))),
        lambda row: _action(table, row.direction).T1,
    )


@fact(
    "direction", "modal_mass", "%", "Mass of the modes used", "Khối lượng hữu hiệu của các dạng đã xét", role="demand"
)
def _modal_mass(table: Table) -> Series:
    def computed(row: Row) -> float:
        return table.facts.demands.lateral.modes("tcvn9386").mass_ratios(str(row.direction)).sum()

    def supplied(row: Row) -> Any:
        return table.building.results.get(ResultKey("modal_mass", "", str(row.direction)))

    return supplied_or_computed(table, "results.tables", supplied, computed)


@fact(
    "storey_direction", "theta", "", "Drift sensitivity θ, eq. 4.28", "Hệ số độ nhạy θ, công thức 4.28", role="demand"
)
def _theta(table: Table) -> Series:
    """Supplied drifts are used with their own shears, and never with computed ones."""

    def computed(row: Row) -> float:
        action, results = _action(table, row.direction), table.building.results
        drift, shear = (
            results.get(ResultKey(q, "tcvn9386", str(row.direction), row.storey)) for q in ("drift", "shear")
        )
        if drift and shear:
            return action.gravity_loads[row.storey] * action.q * drift.value / np.float64(shear.value)
        return action.sensitivity[row.storey]

    return supplied_or_computed(table, "results.shears", lambda row: None, computed)


def _storey_property(name: str, table: Table) -> Series:
    def computed(row: Row) -> float:
        return table.facts.demands.storey_property(name, str(row.direction))[row.storey]

    if table.building.analysis_model != "members":
        raise MissingInputError("analysis.model")
    return supplied_or_computed(table, "analysis.model", lambda row: None, computed)


for _name, _property, _about in (
    ("torsional_radius", "radius", Text("Torsional radius", "Bán kính xoắn")),
    (
        "gyration_radius",
        "gyration",
        Text("The floor mass's radius of gyration", "Bán kính quán tính của khối lượng sàn"),
    ),
):
    fact("storey_direction", _name, "m", *_about, role="demand")(partial(_storey_property, _property))


@fact(
    "joint",
    "design_displacement",
    "mm",
    "This building's ds at the joint",
    "Chuyển vị ds của nhà tại khe",
    role="demand",
)
def _joint_displacement(table: Table) -> Series:
    building, demands = table.building, table.facts.demands
    levels = [0, *(storey.elevation for storey in building.storeys[building.ground :])]

    def along(direction: str, height: float) -> float:
        top = building.results.get(ResultKey("displacement", "tcvn9386", direction, building.roof))
        if top:
            return _action(table, direction).q * top.value
        sways = demands.governing("tcvn9386", direction, "displacement")[building.ground :]
        return _action(table, direction).q * float(np.interp(height, levels, [0, *sways]))

    def computed(row: Row) -> float:
        height = (row.item.neighbour and row.item.neighbour.height) or building.height
        return float(np.max([along(direction, height) for direction in row.item.direction or DIRECTIONS]))

    return supplied_or_computed(table, "results.top_displacements", lambda row: None, computed)


for _kind, _component, _about in (
    ("column", "N", Text("Greatest axial force in the earthquake", "Lực dọc lớn nhất khi có động đất")),
    ("column", "N_min", Text("Least axial force in the earthquake", "Lực dọc nhỏ nhất khi có động đất")),
    ("wall", "N", Text("Greatest axial force in the earthquake", "Lực dọc lớn nhất khi có động đất")),
):
    fact(_kind, f"tcvn9386_{_component}", "kN", *_about, role="demand")(partial(member_force, "tcvn9386", _component))


@fact("wall", "solid_length", "m", "Length less the openings", "Chiều dài trừ các lỗ mở", role="size")
def _solid_length(table: Table) -> Any:
    piers, members = table.collection("piers")
    return np.bincount(members.owners, piers["pier_length"][members.members], table.size) + 0 * table["length"]
