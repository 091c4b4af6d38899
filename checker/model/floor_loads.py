"""The floor build-ups and masonry walls of a model file, as characteristic loads."""

from checker.base.figures import COMMON
from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.elements.gravity import Gravity
from checker.model.building import Building
from checker.model.spec.loads import FloorLoadSpec, WallLoadSpec


def floor_loads(floor: FloorLoadSpec, building: Building, top_floor: bool = False) -> list[tuple[Gravity, float]]:
    """Per area."""
    if floor.live is None:
        raise MissingInputError("loads.floors.live")
    concrete, use = COMMON.number("unit_weight", "concrete"), building.given(floor.use, "loads.floors.use")
    building.notes.assume("loads", Text(f"Concrete weighs {concrete:g} kN/m3.", f"Bê tông nặng {concrete:g} kN/m3."))
    if floor.slab is None:
        text = Text(
            "A floor that gives no slab has the slab's weight in its other dead loads.",
            "Loại sàn không khai báo bản sàn được coi là đã gộp trọng lượng bản vào các tĩnh tải khác.",
        )
        building.notes.assume("loads.floors[].slab", text)
    if not floor.layers and "dead" not in floor.model_fields_set:
        text = Text(
            "A floor that gives no layers and no dead load carries no finishes or partitions.",
            "Loại sàn không khai báo lớp cấu tạo và tĩnh tải khác được coi là không có lớp hoàn thiện và vách ngăn.",
        )
        building.notes.assume("loads.floors[].dead", text)
    return [
        (Gravity("concrete"), (floor.slab or 0) * concrete),
        (Gravity("finish"), floor.dead),
        *((Gravity("finish", layer.factor), layer.thickness * layer.unit_weight) for layer in floor.layers),
        (Gravity("live", floor.live_factor, use, top_floor), floor.live),
    ]


def wall_load(wall: WallLoadSpec, clear_height: float) -> tuple[Gravity, float]:
    """Per length."""
    return Gravity("masonry", wall.factor), wall.thickness * (wall.height or clear_height) * wall.unit_weight
