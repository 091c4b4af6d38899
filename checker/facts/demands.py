"""Masses, periods, drifts and shears. A supplied result is used in place of a computed one."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.base.units import GRAVITY
from checker.facts.declare import Mask, Row, fact
from checker.facts.table import Series, Table
from checker.model.building import ResultKey, Supplied


def supplied_or_computed(
    table: Table, field: str, supplied: Callable[[Row], Supplied | None], computed: Callable[[Row], Any]
) -> Series:
    """A demand that cannot be computed names `field`, and also what the analysis lacks where one was asked for."""
    values, missing = np.full(table.size, np.nan), dict[str, Mask]()
    given = [supplied(row) for row in table.rows]
    for index, row in enumerate(table.rows):
        try:
            values[index] = found.value if (found := given[index]) else computed(row)
        except MissingInputError as absent:
            for cause in absent.fields if table.building.analysis_model else ():
                missing.setdefault(cause, np.zeros(table.size, bool))[index] = True
    explained = np.any(list(missing.values()), axis=0) if missing else np.False_
    missing[field] = np.isnan(values) & ~explained
    return Series(
        values, missing, np.array([not found for found in given]), [found and found.location for found in given]
    )


def storey_result(quantity: str, action: str, field: str, storey: str | None, table: Table) -> Series:
    """`storey` is "ground" or "roof" for a table that has no storeys of its own."""

    def index(row: Row) -> int:
        return getattr(table.building, storey) if storey else row.storey

    return supplied_or_computed(
        table,
        field,
        lambda row: table.building.results.get(ResultKey(quantity, action, str(row.direction), index(row))),
        lambda row: table.facts.demands.governing(action, str(row.direction), quantity)[index(row)],
    )


def declare_result(
    name: str, unit: str, about: Text, quantity: str, action: str, field: str, storey: str | None = None
) -> None:
    compute = partial(storey_result, quantity, action, f"results.{field}", storey)
    fact("direction" if storey else "storey_direction", name, unit, *about, role="demand")(compute)


for _action, _prefix, _en, _vi in (
    ("gbj11", "", "the book's frequent earthquake", "động đất thường gặp theo sách"),
    ("gbj9", "wind_", "the book's wind", "gió theo sách"),
    ("tcvn9386", "tcvn9386_", "the TCVN 9386 design spectrum", "phổ thiết kế TCVN 9386"),
    ("tcvn2737", "tcvn2737_", "TCVN 2737 wind", "gió TCVN 2737"),
):
    _about = Text(f"Elastic drift ratio under {_en}", f"Chuyển vị lệch tầng tương đối đàn hồi do {_vi}")
    declare_result(f"{_prefix}drift", "1/n", _about, "drift", _action, "drifts")
    _about = Text(f"Elastic roof displacement under {_en}", f"Chuyển vị đỉnh đàn hồi do {_vi}")
    declare_result(f"{_prefix}top_displacement", "mm", _about, "displacement", _action, "top_displacements", "roof")
    _about = Text(f"Storey shear under {_en}", f"Lực cắt tầng do {_vi}")
    declare_result(f"{_prefix}storey_shear", "kN", _about, "shear", _action, "shears")
    _about = Text(f"Base shear under {_en}", f"Lực cắt đáy do {_vi}")
    declare_result(f"{_prefix}base_shear", "kN", _about, "shear", _action, "shears", "ground")

_about = Text(
    "The columns' part of the storey shear, book's earthquake", "Phần lực cắt tầng do các cột chịu, theo sách"
)
declare_result("frame_shear", "kN", _about, "frame_shear", "gbj11", "shears[].frame")
_about = Text("The frame's share of the overturning moment at the base", "Phần mô men lật ở đáy do khung chịu")
declare_result(
    "frame_overturning_share",
    "%",
    _about,
    "frame_overturning_share",
    "gbj11",
    "shears[].frame_overturning_share",
    "ground",
)


def _period(order: int, table: Table) -> Series:
    def computed(row: Row) -> float:
        periods = table.facts.demands.periods_along(str(row.direction))
        return periods[order] if order < len(periods) else np.nan

    return supplied_or_computed(
        table,
        "results.periods",
        lambda row: table.building.results.get(ResultKey("period", "", str(row.direction), order)),
        computed,
    )


for _order in (1, 2, 3):
    _about = Text(
        f"Elastic period of mode {_order} in the direction", f"Chu kỳ đàn hồi của dạng {_order} theo phương xét"
    )
    fact("direction", f"T{_order}", "s", *_about, role="demand")(partial(_period, _order - 1))


def _of_storey(key: str, table: Table) -> Series:
    def stated(row: Row) -> Supplied | None:
        value = getattr(getattr(row.item.spec, key), str(row.direction), None)
        if value is None:
            return table.building.results.get(ResultKey(key, "", str(row.direction), row.storey))
        return Supplied(value, row.location)

    return supplied_or_computed(
        table,
        f"storeys[].{key}",
        stated,
        lambda row: table.facts.demands.storey_property(key, str(row.direction))[row.storey],
    )


fact(
    "storey_direction",
    "stiffness",
    "MN/m",
    "Storey shear over storey drift",
    "Lực cắt tầng chia chuyển vị lệch tầng",
    role="demand",
)(partial(_of_storey, "stiffness"))
fact(
    "storey_direction",
    "eccentricity_ratio",
    "",
    "Eccentricity over torsional radius (Q65)",
    "Độ lệch tâm chia bán kính xoắn (câu 65)",
    role="demand",
)(partial(_of_storey, "eccentricity_ratio"))


@fact(
    "storey_direction",
    "stated_stiffness",
    "MN/m",
    "Storey stiffness as given",
    "Độ cứng tầng đã cho",
    needs="storeys[].stiffness",
    role="demand",
)
def _stated_stiffness(table: Table) -> Series:
    values = np.array([getattr(row.item.spec.stiffness, str(row.direction), None) for row in table.rows], float)
    return Series(values, computed=np.isnan(values))


@fact(
    "storey",
    "storey_weight",
    "kN",
    "Seismic weight of the storey",
    "Trọng lượng tính động đất của tầng",
    needs="storeys[].weight",
    role="given",
)
def _storey_weight(table: Table) -> Any:
    return table.facts.demands.known_masses("gbj11") * GRAVITY


@fact(
    "building",
    "total_weight",
    "kN",
    "Seismic weight above ground",
    "Tổng trọng lượng tính động đất phần nổi",
    needs="storeys[].weight",
    role="given",
)
def _total_weight(table: Table) -> float:
    return table.facts["storey"]["storey_weight"][table.building.ground :].sum()


def _mode_node(order: int, node: int, table: Table) -> Series:
    def computed(row: Row) -> float:
        heights = table.facts.demands.mode_nodes(str(row.direction), order)
        return heights[node] if len(heights) == order else np.nan

    return supplied_or_computed(table, "analysis.model", lambda row: None, computed)


for _name, _order, _node, _about in (
    ("mode2_node", 1, 0, Text("Height at which mode 2 crosses zero", "Cao độ điểm không của dạng dao động 2")),
    ("mode3_lower_node", 2, 0, Text("Lower zero of mode 3", "Cao độ điểm không dưới của dạng dao động 3")),
    ("mode3_upper_node", 2, 1, Text("Upper zero of mode 3", "Cao độ điểm không trên của dạng dao động 3")),
):
    fact("direction", _name, "m", *_about, role="demand")(partial(_mode_node, _order, _node))


def _mode_shear(order: int, table: Table) -> Series:
    def computed(row: Row) -> float:
        shears = table.facts.demands.seismic("gbj11", str(row.direction)).base_shears_of_modes
        return shears[order] if order < len(shears) else np.nan

    return supplied_or_computed(table, "analysis.model", lambda row: None, computed)


for _order in (1, 2, 3):
    _about = Text(
        f"Base shear of mode {_order}, book's earthquake", f"Lực cắt đáy của dạng dao động {_order}, theo sách"
    )
    fact("direction", f"mode{_order}_base_shear", "kN", *_about, role="demand")(partial(_mode_shear, _order - 1))


@fact(
    "direction",
    "static_base_shear",
    "kN",
    "Base shear by the base-shear method (Q58)",
    "Lực cắt đáy theo phương pháp lực cắt đáy (câu 58)",
    role="demand",
)
def _static_base_shear(table: Table) -> Series:
    shears = [table.facts.demands.seismic("gbj11", str(row.direction)).static.base_shear for row in table.rows]
    return Series(shears, computed=np.ones(table.size, bool))
