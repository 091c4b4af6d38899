"""Gravity loads, each as one value for every pattern that a code asks for."""

from enum import IntEnum

import numpy as np

from checker.base.knowledge import knowledge
from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.demands.response import Array
from checker.files.fields import Value, described_fields
from checker.model.building import Building, assume_default
from checker.model.spec.loads import FloorLoadSpec, WallLoadSpec

CONCRETE_WEIGHT, STEEL_WEIGHT = 25.0, 78.5
# TCVN 2737:2023 Table 1 and 8.3.5
CONCRETE_FACTOR, STEEL_FACTOR, FINISH_FACTOR, LIVE_FACTOR = 1.1, 1.05, 1.3, 1.3


class Pattern(IntEnum):
    """The design patterns carry TCVN 2737's load factors. Those named for a code are its seismic weight."""

    DEAD = 0
    LIVE = 1
    DEAD_DESIGN = 2
    LIVE_DESIGN = 3
    QUASI_PERMANENT = 4
    GBJ11 = 5
    TCVN9386 = 6
    MASS_SOURCE = 7
    P_DELTA = 8


def dead(value: float, factor: float) -> Array:
    return value * np.array([1, 0, factor, 0, 1, 1, 1, 1, 1])


def live(value: float, factor: float, use: str, top_floor: bool = False) -> Array:
    codes = knowledge("actions.yaml")
    psi2, in_book = codes["tcvn9386"]["psi2"][use], codes["gbj11"]["live_share"][use]
    in_tcvn = psi2 * (1 if top_floor else codes["tcvn9386"]["phi"][use])
    return value * np.array([0, 1, 0, factor, psi2, in_book, in_tcvn, in_book, max(psi2, in_book)])


def floor_load(floor: FloorLoadSpec, building: Building, top_floor: bool = False) -> Array:
    """Per area."""
    if floor.live is None:
        raise MissingInputError("loads.floors.live")
    use = described_fields(FloorLoadSpec)["use"]
    assert isinstance(use, Value)
    load = dead((floor.slab or 0) * CONCRETE_WEIGHT, CONCRETE_FACTOR) + dead(floor.dead, FINISH_FACTOR)
    for layer in floor.layers:
        load += dead(layer.thickness * layer.unit_weight, layer.factor or FINISH_FACTOR)
    note_load_factors(building)
    chosen_use = floor.use or assume_default(use, "loads.floors.use", building.notes)
    return load + live(floor.live, floor.live_factor or LIVE_FACTOR, chosen_use, top_floor)


def wall_load(wall: WallLoadSpec, clear_height: float) -> Array:
    """Per length."""
    return dead(wall.thickness * (wall.height or clear_height) * wall.unit_weight, wall.factor or CONCRETE_FACTOR)


def note_load_factors(building: Building) -> None:
    text = Text(
        "Concrete weighs 25 kN/m3. Load factors not given are 1.1 on concrete and masonry, and 1.3 on finishes and "
        "live load. The book's seismic weight has half the live load (0.8 in "
        "stores, none on roofs), an unverified share.",
        "Bê tông nặng 25 kN/m3. Hệ số độ tin cậy không khai báo lấy 1,1 cho bê tông và khối xây, 1,3 cho lớp hoàn "
        "thiện và hoạt tải. Trọng lượng động đất theo sách gồm nửa hoạt tải (kho 0,8; mái 0), chưa được xác thực.",
    )
    building.notes.assume("loads", text)


def floor_loads(building: Building) -> list[Array | None]:
    """Each storey's, per area; None where it names no floor."""
    floors, last = building.get("loads.floors"), len(building.storeys) - 1
    return [
        floor_load(floors[storey.spec.floor], building, index == last) if storey.spec.floor else None
        for index, storey in enumerate(building.storeys)
    ]
