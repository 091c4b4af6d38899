"""The steel that the designer's ETABS design asks for, beside what the packs ask."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from checker.base.arrays import Array, Mask
from checker.base.text import Text
from checker.facts.declare import fact, kind
from checker.facts.demands import supplied_or_computed
from checker.facts.table import Facts, Table
from checker.facts.values import Row, Series, Source, words
from checker.model.piers import piers_of
from checker.model.supplied import DesignedSteel

_SYMBOLS = {"main": " As", "top": " As top", "bottom": " As bottom", "ratio": " ρ", "shear": " Av/s", "errors": ""}
# The fields of a schedule whose greatest need stands against each quantity of the designer's.
_OURS = {
    ("columns", "main"): ("bars",),
    ("columns", "ratio"): ("bars",),
    ("columns", "shear"): ("hoops", "middle_hoops"),
    ("beams", "top"): ("top_bars", "through_bars"),
    ("beams", "bottom"): ("bottom_bars", "span_bars"),
    ("beams", "shear"): ("hoops", "middle_hoops"),
    ("walls", "ratio"): ("vertical_bars", "boundary_bars"),
    ("walls", "shear"): ("horizontal_bars",),
    ("lintels", "top"): ("bars",),
    ("lintels", "bottom"): ("bars",),
    ("lintels", "shear"): ("hoops",),
}


@kind(
    "designed_steel",
    "One kind of steel of one member, in a table of ETABS's concrete design",
    "Một loại cốt thép của một cấu kiện, trong bảng thiết kế bê tông của ETABS",
    reported_as="result",
)
def _rows(facts: Facts) -> Sequence[Row]:
    return [
        Row(each.name + _SYMBOLS[each.quantity], each.theirs.location, each, each.storey)
        for each in facts.building.designed_steel
    ]


@fact("designed_steel", "steel", words(list(_SYMBOLS)), "Which steel", "Loại cốt thép", role="given")
def _steel(table: Table) -> list[str]:
    return [each.quantity for each in table.items_of(DesignedSteel)]


def _theirs(table: Table) -> Series:
    found = supplied_or_computed(table, "results.tables", lambda row: row.item.theirs, lambda row: np.nan)

    def source(index: int) -> Source:
        """An error's message is shown where another finding has its combination."""
        theirs = table.rows[index].item.theirs
        message = Text(f"ETABS's message '{theirs.case}'", f"thông báo '{theirs.case}' của ETABS")
        return Source(message if theirs.case else None, location=theirs.location)

    return found._replace(computed=None, source=source)


def _ours(table: Table) -> Series:
    values, missing = np.full(table.size, np.nan), dict[str, Mask]()
    for row, each in enumerate(table.items_of(DesignedSteel)):
        paths, members = _OURS.get((each.kind, each.quantity), ()), list(each.members)
        found = {path: table.keep((each.kind, path), partial(_required, each.kind, path)) for path in paths}
        needs = {path: series for path, series in found.items() if series}
        causes = [
            cause for need in needs.values() for cause, rows in (need.missing or {}).items() if rows[members].any()
        ]
        for cause in causes if needs else ["packs"]:
            missing.setdefault(cause, np.zeros(table.size, bool))[row] = True
        if needs:
            measure = _ratio if each.quantity == "ratio" else _greatest
            values[row] = measure(table, each, {path: need.values[members] for path, need in needs.items()})
    return Series(values, missing)


def _required(kind: str, path: str, table: Table) -> Series | None:
    return table.facts.required(kind, path)


def _greatest(table: Table, steel: DesignedSteel, needs: dict[str, Array]) -> float:
    return float(np.max(list(needs.values())))


def _ratio(table: Table, steel: DesignedSteel, needs: dict[str, Array]) -> float:
    """A wall's end bars and web bars overlap by a length that is not known here, so the greater of the two counts."""
    building = table.building
    if steel.kind == "columns":
        sections = [building.columns[index].spec.section for index in steel.members]
        return float(np.max(needs["bars"] / [section.area if section else np.nan for section in sections]))
    walls = [building.walls[index] for index in steel.members]
    piers = [piers_of(wall) for wall in walls]
    lengths = np.array([sum((pier.end or np.nan) - (pier.start or 0) for pier in own) for own in piers])
    ends = 2 * np.array(list(map(len, piers))) * needs.get("boundary_bars", 0)
    areas = lengths * [wall.spec.thickness or np.nan for wall in walls]
    return float(np.maximum(ends, lengths * needs.get("vertical_bars", 0)).sum() / areas.sum())


for _name, _unit, _about in (
    ("area", "cm2", Text("area of main bars", "diện tích cốt dọc")),
    ("ratio", "%", Text("ratio of main bars", "hàm lượng cốt dọc")),
    ("shear_steel", "cm2/m", Text("area of shear steel over its spacing", "diện tích cốt ngang trên một đơn vị dài")),
):
    _vi = _about.vi.capitalize()
    fact(
        "designed_steel",
        f"their_{_name}",
        _unit,
        f"The greatest {_about.en} that the designer's table asks",
        f"{_vi} lớn nhất theo bảng của thiết kế",
        role="demand",
    )(_theirs)
    fact(
        "designed_steel",
        f"our_{_name}",
        _unit,
        f"The greatest {_about.en} that the model's packs ask",
        f"{_vi} lớn nhất theo các bộ quy tắc của mô hình",
        needs="analysis",
    )(lambda table: table.keep("ours", _ours))

fact(
    "designed_steel",
    "failed_stations",
    "",
    "Stations at which the designer's table gives O/S, an error or a ratio over 1",
    "Số tiết diện mà bảng của thiết kế ghi O/S, báo lỗi hoặc có tỷ số lớn hơn 1",
    role="demand",
)(_theirs)
