"""The designer's results beside our own."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.base.arrays import Array
from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.demands.gravity import MASS_SOURCE
from checker.facts.declare import fact, kind
from checker.facts.demands import supplied_or_computed
from checker.facts.table import Facts, Table
from checker.facts.values import Row, Series, words
from checker.model.building import DIRECTIONS
from checker.model.spec.actions import SEISMIC_CODES, WIND_CODES
from checker.model.supplied import ResultKey, Supplied

_QUANTITIES = "mass period shear drift centre_of_mass"


class _Result(NamedTuple):
    key: ResultKey
    theirs: Supplied


@kind(
    "result",
    "One of the designer's results that we also compute",
    "Một kết quả của thiết kế mà chương trình cũng tính",
    reported_as="result",
)
def _results(facts: Facts) -> Sequence[Row]:
    """Each storey's mass and centre, the first periods, and each case's base shear and greatest drift."""
    building = facts.building
    results, rows = building.results, []

    def named(key: ResultKey, case: str) -> str | None:
        return f"{key.action} {case}".strip() if len(results[key].by_case()) > 1 else key.action or None

    for key, supplied in results.items():
        of_storey = key.quantity in ("mass", "centre_of_mass") and key.place >= building.ground
        first = key.quantity in ("period", "shear") and key.place == (building.ground if key.action else 0)
        for case, own in supplied.by_case().items() if of_storey or first else ():
            name = building.storeys[key.place].name if of_storey else named(key, case)
            rows.append(Row(name, own.location, _Result(key, own), direction=key.direction or None))
    greatest: dict[tuple[str, str, str], _Result] = {}
    for key in (key for key in results if key.quantity == "drift"):
        for case, own in results[key].by_case().items():
            if (group := (key.action, key.direction, case)) not in greatest or own.value > greatest[group].theirs.value:
                greatest[group] = _Result(key, own)
    for (_, direction, case), found in greatest.items():
        rows.append(Row(named(found.key, case), found.theirs.location, found, found.key.place, direction))
    return rows


@fact("result", "quantity", words(_QUANTITIES), "What the result is", "Loại kết quả", role="given")
def _quantity(table: Table) -> list[str]:
    return [each.key.quantity for each in table.items_of(_Result)]


def _source_masses(facts: Facts) -> Array:
    if facts.building.imported:
        return facts.demands.members.storey_masses(MASS_SOURCE.name)
    return facts.demands.masses(facts.demands.main_code)


def _centre(facts: Facts, key: ResultKey) -> float:
    if facts.building.analysis_model != "members":
        raise MissingInputError("geometry")
    axis, centres = DIRECTIONS.index(key.direction), facts.demands.members.floors(facts.demands.main_code).centres
    return centres[key.place, axis] + facts.building.elements.origin[axis]


def _response(facts: Facts, key: ResultKey) -> float:
    return facts.demands.as_designed.governing(key.action, key.direction, key.quantity)[key.place]


def _static_shear(facts: Facts, key: ResultKey) -> float:
    if key.action in WIND_CODES:
        return _response(facts, key)
    return facts.demands.as_designed.seismic(key.action, key.direction).static.base_shear


def _ours(quantity: str, compute: Callable[[Facts, ResultKey], float], table: Table) -> Series:
    def computed(row: Row) -> float:
        key: ResultKey = row.item.key
        return compute(table.facts, key) if key.quantity == quantity else np.nan

    return supplied_or_computed(table, "geometry", lambda row: None, computed)


def _theirs(quantity: str, table: Table) -> Series:
    return supplied_or_computed(
        table, "results", lambda row: row.item.theirs if row.item.key.quantity == quantity else None, lambda row: np.nan
    )._replace(computed=None)


for _quantity_name, _name, _unit, _about, _compute in (
    ("mass", "mass", "t", Text("storey mass", "khối lượng tầng"), lambda facts, key: _source_masses(facts)[key.place]),
    ("centre_of_mass", "centre", "m", Text("centre of mass", "tâm khối lượng"), _centre),
    (
        "period",
        "period",
        "s",
        Text("first period", "chu kỳ cơ bản"),
        lambda facts, key: facts.demands.as_designed.periods_along(key.direction)[0],
    ),
    ("shear", "shear", "kN", Text("base shear", "lực cắt đáy"), _response),
    ("drift", "drift", "1/n", Text("drift", "chuyển vị lệch tầng"), _response),
):
    _declare = fact(
        "result",
        f"their_{_name}",
        _unit,
        f"The designer's {_about.en}",
        f"{_about.vi.capitalize()} của thiết kế",
        role="demand",
    )
    _declare(partial(_theirs, _quantity_name))
    _declare = fact(
        "result",
        f"our_{_name}",
        _unit,
        f"The computed {_about.en}",
        f"{_about.vi.capitalize()} tính lại",
        role="demand",
    )
    _declare(partial(_ours, _quantity_name, _compute))

fact(
    "result",
    "our_static_shear",
    "kN",
    "Base shear by the static method",
    "Lực cắt đáy theo phương pháp tĩnh",
    role="demand",
)(partial(_ours, "shear", _static_shear))


def _total_mass(pattern: Callable[[Facts], str], table: Table) -> float:
    if not table.building.imported:
        raise MissingInputError("geometry")
    return table.facts.demands.members.storey_masses(pattern(table.facts))[table.building.ground :].sum()


def _heaviest_code(facts: Facts) -> str:
    patterns = list(filter(facts.building.has_site, SEISMIC_CODES))
    if not patterns:
        raise MissingInputError("seismic")
    return max(patterns, key=lambda pattern: facts.demands.members.storey_masses(pattern).sum())


fact("building", "source_mass", "t", "Mass by the ETABS mass source", "Khối lượng theo mass source", needs="geometry")(
    partial(_total_mass, lambda facts: MASS_SOURCE.name)
)
fact(
    "building",
    "code_mass",
    "t",
    "Mass by the seismic code",
    "Khối lượng theo tiêu chuẩn",
    needs="geometry",
    role="demand",
)(partial(_total_mass, _heaviest_code))
