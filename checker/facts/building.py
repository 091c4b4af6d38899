"""The building as a whole, its two directions, its storeys and its joints."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from checker.base.arrays import Indices
from checker.base.text import Text
from checker.facts.declare import collection, fact, kind, link
from checker.facts.fields import expose, listed
from checker.facts.relations import grouped, storeys_away
from checker.facts.table import Facts, Table
from checker.facts.values import TRUTH, Members, Row, words
from checker.model.building import DIRECTIONS
from checker.model.spec.layout import JointSpec, StoreySpec
from checker.model.spec.root import ModelSpec


@kind("building", "The building", "Công trình")
def _building(facts: Facts) -> Sequence[Row]:
    return [Row(None, facts.building.spec.where("structure"), facts.building.spec)]


@kind("direction", "The building along X or Y", "Công trình theo phương X hoặc Y", reported_as="building")
def _directions(facts: Facts) -> Sequence[Row]:
    return [Row(None, facts.building.spec.where("storeys"), direction=direction) for direction in DIRECTIONS]


@kind("storey", "A storey, basements included", "Một tầng, kể cả tầng hầm")
def _storeys(facts: Facts) -> Sequence[Row]:
    return [Row(storey.name, storey.location, storey, index) for index, storey in enumerate(facts.building.storeys)]


@kind(
    "storey_direction",
    "A storey above ground, along X or Y",
    "Một tầng nổi theo phương X hoặc Y",
    parents=["storey", "direction"],
    reported_as="storey",
)
def _storey_directions(facts: Facts) -> Sequence[Row]:
    rows = facts["storey"].rows[facts.building.ground :]
    return [row._replace(direction=direction) for direction in DIRECTIONS for row in rows]


def _no_joints(facts: Facts) -> bool:
    text = Text("No joints are listed; the building stands alone.", "Không khai báo khe; công trình đứng độc lập.")
    facts.building.notes.assume("joints", text)
    return False


expose("building", ModelSpec, lambda table: table.items, "")
expose("storey", StoreySpec, lambda table: [storey.spec for storey in table.items], "storeys[]")
listed(
    "joint",
    "A joint to a neighbour",
    "Khe với nhà bên cạnh",
    JointSpec,
    "joints",
    lambda building: building.spec.joints,
    expected=_no_joints,
)


def _storey_away(step: int, table: Table) -> list[int]:
    return storeys_away(table.rows, step, lambda row: row.direction)


for _kind in ("storey", "storey_direction"):
    link(_kind, "above", _kind, "The storey above")(partial(_storey_away, 1))
    link(_kind, "below", _kind, "The storey below")(partial(_storey_away, -1))


@collection("building", "storeys", "storey", "Every storey")
def _all_storeys(table: Table) -> Members:
    return grouped(table, "storey", lambda row: None)


@collection("building", "directions", "direction", "X and Y")
def _both_directions(table: Table) -> Members:
    return grouped(table, "direction", lambda row: None)


@collection("building", "joints", "joint", "Every joint")
def _all_joints(table: Table) -> Members:
    return grouped(table, "joint", lambda row: None)


@collection("direction", "storeys_along", "storey_direction", "The storeys above ground, in this direction")
def _storeys_along(table: Table) -> Members:
    return grouped(table, "storey_direction", lambda row: row.direction)


@fact(
    "building", "H", "m", "Height from the ground to the main roof", "Chiều cao từ mặt đất đến mái chính", role="size"
)
def _height(table: Table) -> float:
    return table.building.height


@fact(
    "building",
    "storey_count",
    "",
    "Storeys above ground, roof towers aside",
    "Số tầng nổi, không kể tháp mái",
    role="given",
)
def _storey_count(table: Table) -> int:
    return table.building.roof - table.building.ground + 1


@fact("building", "basement_count", "", "Basements listed", "Số tầng hầm đã khai báo", role="given")
def _basement_count(table: Table) -> int:
    return table.building.ground


@fact("building", "seismic", TRUTH, "Designed for earthquake", "Có thiết kế chống động đất", needs="seismic")
def _seismic(table: Table) -> bool | None:
    return table.building.seismic


@fact("direction", "axis", words("x y"), "The direction", "Phương đang xét")
def _axis(table: Table) -> list[str | None]:
    return [row.direction for row in table.rows]


@fact("storey", "storey_height", "m", "Storey height", "Chiều cao tầng", role="given")
def _storey_height(table: Table) -> list[float]:
    return [storey.height for storey in table.items]


@fact(
    "storey", "elevation", "m", "Level of the floor on top of the storey", "Cao độ sàn phía trên của tầng", role="given"
)
def _elevation(table: Table) -> list[float]:
    return [storey.elevation for storey in table.items]


@fact(
    "storey",
    "level",
    "",
    "1 for the ground storey, 0 for the one under it",
    "1 là tầng trệt, 0 là tầng ngay dưới",
    role="given",
)
def _level(table: Table) -> Indices:
    return np.arange(table.size) - table.building.ground + 1


@fact("storey", "basement", TRUTH, "Below ground", "Là tầng hầm")
def _basement(table: Table) -> list[bool]:
    return [storey.basement for storey in table.items]


@fact(
    "building",
    "transfer_level",
    "",
    "Level of the storey under the transfer floor",
    "Thứ tự tầng ngay dưới sàn chuyển",
    role="given",
)
def _transfer_level(table: Table) -> int:
    building = table.building
    return building.storey_index(building.given(building.transfer.storey, "transfer.storey")) - building.ground + 1


@fact(
    "building",
    "main_material",
    words("concrete steel"),
    "By the system, or else by most of an ETABS model's columns and walls",
    "Theo hệ kết cấu, nếu không thì theo phần lớn cột và vách của mô hình ETABS",
    needs="structure.system",
    role="given",
)
def _main_material(table: Table) -> str | None:
    return table.building.main_material


@fact(
    "building", "from_etabs", TRUTH, "The building is an ETABS model", "Công trình lấy từ mô hình ETABS", role="given"
)
def _from_etabs(table: Table) -> bool:
    return table.building.imported
