"""The behaviour factor that TCVN 9386 allows a concrete building: clause 5.2.2."""

from typing import TYPE_CHECKING

import numpy as np

from checker.base.knowledge import knowledge
from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.demands.exposure import floor_levels
from checker.demands.hazard import SITE
from checker.model.building import DIRECTIONS

if TYPE_CHECKING:
    from checker.demands.study import Demands

FRAME_TYPES = ("frame", "frame-equivalent", "one-bay-frame")
_USUAL_TYPES = {"frame": "frame", "wall": "uncoupled-wall", "frame-supported-wall": "uncoupled-wall"}
_LEAST_Q = 1.5


def structural_type(demands: "Demands", direction: str) -> str:
    building = demands.building
    if stated := getattr(building.get(f"{SITE}.system"), direction, None):
        return stated
    system = building.need("structure.system")
    if system.startswith("steel"):
        raise MissingInputError(f"{SITE}.q")
    if building.analysis_model == "members":
        found, how = _by_analysis(demands, direction), Text("the analysis", "kết quả phân tích")
    else:
        found, how = _USUAL_TYPES.get(system, "wall-equivalent"), Text("structure.system", "structure.system")
    text = Text(
        f"Along {direction} the structural type of TCVN 9386 is {found}, judged from {how.en}.",
        f"Theo phương {direction}, loại kết cấu của TCVN 9386 là {found}, xét theo {how.vi}.",
    )
    building.notes.assume(f"{SITE}.system", text)
    return found


def _by_analysis(demands: "Demands", direction: str) -> str:
    """5.1.2 and 5.2.2.1, with the base shear shared as it is under forces that grow with height."""
    building, members = demands.building, demands.members
    storeys = slice(building.ground, building.roof + 1)
    gyration = members.storey_property("gyration", direction)[storeys]
    if any((members.storey_property("radius", axis)[storeys] < gyration).any() for axis in DIRECTIONS):
        return "torsionally-flexible"
    sway = members.push(direction, demands.masses("tcvn9386") * floor_levels(building), "tcvn9386")
    frame, whole = (sway.storeys(name, direction)[0, building.ground, 0] for name in ("frame_shear", "shear"))
    if frame > 0.5 * whole:
        return "frame" if frame > 0.65 * whole else "frame-equivalent"
    return "wall-equivalent" if frame >= 0.35 * whole else "uncoupled-wall"


def _wall_factor(demands: "Demands", direction: str) -> float:
    """Eq. 5.2 and 5.3. Where the walls are not all listed, none can be longer than the plan."""
    building = demands.building
    walls = [
        w for w in building.walls if w.storey == building.ground and building.members_complete and w.start and w.end
    ]
    runs = np.array([abs(np.subtract(wall.end, wall.start)) for wall in walls]).reshape(-1, 2)  # type: ignore[arg-type]
    along = runs[:, DIRECTIONS.index(direction)] >= runs.max(axis=1, initial=0)
    if along.any():
        length = np.hypot(*runs[along].T).mean()
    elif building.outline:
        length = building.outline.size(direction)
    else:
        raise MissingInputError("plan.length", "plan.width")
    return float(np.clip((1 + building.height / length) / 3, 0.5, 1))


def basic_factor(demands: "Demands", direction: str, regular_in_plan: bool, regular_in_elevation: bool) -> float:
    """q0."""
    building, tables = demands.building, knowledge("actions.yaml")["behaviour"]
    ductility = building.need(f"{SITE}.ductility")
    if ductility == "DCL":
        return tables["low_ductility"]
    kind = demands.keep(structural_type, demands, direction)
    q0, overstrength = tables["types"][kind][ductility]
    if kind in FRAME_TYPES and building.roof == building.ground:
        overstrength = tables["one_storey_frame"]
    overstrength = overstrength if regular_in_plan else (1 + overstrength) / 2
    return q0 * overstrength * (1 if regular_in_elevation else tables["irregular_in_elevation"])


def behaviour_factor(demands: "Demands", direction: str, regular_in_plan: bool, regular_in_elevation: bool) -> float:
    """Eq. 5.1."""
    q0 = basic_factor(demands, direction, regular_in_plan, regular_in_elevation)
    if q0 <= _LEAST_Q or demands.keep(structural_type, demands, direction) in (*FRAME_TYPES, "inverted-pendulum"):
        return max(q0, _LEAST_Q)
    return max(q0 * _wall_factor(demands, direction), _LEAST_Q)


def derived_factor(demands: "Demands", direction: str) -> float:
    """For a model that states no q. What is not said to be regular is taken as irregular."""
    building = demands.building
    if building.get(f"{SITE}.ductility") is None:
        raise MissingInputError(f"{SITE}.q")
    regular = [building.get(f"{SITE}.regular_in_{where}") for where in ("plan", "elevation")]
    q = behaviour_factor(demands, direction, *map(bool, regular))
    doubt = Text(", as irregular unless stated otherwise", ", coi là không đều đặn nếu không khai báo khác")
    doubt = doubt if None in regular else Text("", "")
    text = Text(
        f"Along {direction}, q = {q:.3g} by TCVN 9386 clause 5.2.2.2{doubt.en}.",
        f"Theo phương {direction}, q = {q:.3g}".replace(".", ",") + f" theo điều 5.2.2.2 của TCVN 9386{doubt.vi}.",
    )
    building.notes.assume(f"{SITE}.q", text)
    return q
