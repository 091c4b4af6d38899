"""ETABS's concrete design tables, matched to the members that their labels stand for."""

import re
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from checker.base.arrays import Array, Indices
from checker.base.connected import connected_parts
from checker.base.text import Text, name_key, some_of
from checker.importers.tables.layouts import DESIGN_MESSAGES, DESIGN_RATIOS
from checker.importers.tables.table import Table
from checker.model.building import Building
from checker.model.imported.spandrel_labels import spandrel_targets
from checker.model.imported.table_rows import TableRows
from checker.model.imported.targets import frame_targets
from checker.model.imported.wall_labels import Place, labelled_stretches
from checker.model.supplied import DesignedSteel, Supplied

# For each kind of table and each quantity: the columns whose greatest it is, with their factors.
_QUANTITIES: dict[str, dict[str, dict[str, float]]] = {
    "column-design": {"main": {"as": 1}, "ratio": {"ratiorebar": 0.01}, "shear": {"vmajrebar": 1, "vminrebar": 1}},
    "beam-design": {"top": {"astop": 1}, "bottom": {"asbot": 1}, "shear": {"vrebar": 1}},
    "pier-design": {"ratio": {"reinfpcent": 0.01, "reqratio": 1}, "shear": {"shearav": 1}},
    "spandrel-design": {"top": {"astop": 1}, "bottom": {"asbot": 1}, "shear": {"avert": 1}},
}
_NO_ERROR = ("", "no message", "no messages", "none", "-")
_FAILURE = re.compile(r"(?i)o/s|overstress|exceed|fail|inadequate|see errmsg")
_STRANGE = Text("they match no concrete member", "chúng không khớp với cấu kiện bê tông nào")
_IN_PART = Text("the table lacks other labels of the same member", "bảng thiếu các nhãn khác của cùng cấu kiện")
# The kind of member and its index.
_Member = tuple[str, int]


def designed_steel(rows: TableRows) -> Iterator[DesignedSteel]:
    """Labels and members that overlap are taken together, since a table's stations need not be ours."""
    table, building, kind = rows.table, rows.building, rows.table.kind.removesuffix("-design")
    key = next(key for key in (kind, "label") if key in table.keys)
    members, found, strange = _labelled(building, kind), dict[Place, list[int]](), list[int]()
    for group in table.groups(rows.in_storeys(np.ones(len(table.lines), bool)), ("story", key)):
        storey, readings = int(rows.storeys(group[:1])[0]), rows.readings(table.keys[key][group[0]])
        place = next((each for name in readings if (each := (name_key(name), storey)) in members), None)
        (found.setdefault(place, []) if place else strange).extend(group.tolist())
    rows.ledger.excuse(strange, _STRANGE, building.notes)
    in_part: list[int] = []
    for places in _overlapping(members, building.imported):
        if not (own := [row for place in places for row in found.get(place, ())]):
            continue
        name = some_of((table.keys[key][row] for row in own), 3).replace(", ", "+")
        kinds, indices = zip(*sorted({member for place in places for member in members[place]}), strict=True)
        steel = partial(DesignedSteel, kinds[0], indices, name, places[0][1])
        results = dict(_results(rows, np.array(own)))
        if len(set(kinds)) > 1 or any(place not in found for place in places):
            in_part += own
            results = {"errors": results["errors"]} if "errors" in results else {}
        yield from (steel(quantity, result) for quantity, result in results.items())
    rows.ledger.excuse(in_part, _IN_PART, building.notes)


def greatest_of_each(found: Sequence[DesignedSteel]) -> list[DesignedSteel]:
    """A summary and an envelope may both give the same steel."""
    kept: dict[tuple[str, tuple[int, ...], str], DesignedSteel] = {}
    for each in found:
        other = kept.get(key := (each.kind, each.members, each.quantity))
        kept[key] = other._replace(theirs=other.theirs.or_worse(each.theirs)) if other else each
    return list(kept.values())


def _labelled(building: Building, kind: str) -> dict[Place, list[_Member]]:
    if kind == "pier":
        labelled: dict[Place, list[_Member]] = {}
        for index, wall in enumerate(building.walls):
            for label in labelled_stretches(building, wall, "pier") if building.imported else [name_key(wall.name)]:
                labelled.setdefault((label, wall.storey), []).append(("walls", index))
        return labelled
    targets = spandrel_targets(building) if kind == "spandrel" else frame_targets(building, kind)
    concrete = {kinds: set(indices) for kinds, indices in building.concrete.items()}
    return {
        place: [(f"{target.kind}s", target.member) for target in found]
        for place, found in targets.items()
        if all(each.kind == "lintel" or each.member in concrete[f"{each.kind}s"] for each in found)
    }


def _overlapping(members: dict[Place, list[_Member]], imported: bool) -> list[list[Place]]:
    """A typed member's labels are other names for the whole of it, and an imported one's are its pieces."""
    places, first = list(members), dict[_Member, int]()
    links = [(first.setdefault(each, at), at) for at, place in enumerate(places) for each in members[place] if imported]
    return [[places[at] for at in part] for part in connected_parts(len(places), links)]


def _results(rows: TableRows, own: Indices) -> Iterator[tuple[str, Supplied]]:
    table, ledger = rows.table, rows.ledger
    for quantity, factors in _QUANTITIES[table.kind].items():
        columns = [name for name in factors if name in table.numbers]
        values = _greatest([rows.values(name, own) * factors[name] for name in columns], len(own))
        if quantity == "shear" and columns and "ttrnrebar" in table.numbers:
            # The steel for torsion is given for one leg.
            values, columns = values + 2 * np.nan_to_num(rows.values("ttrnrebar", own)), [*columns, "ttrnrebar"]
        if not (np.isnan(values).all() or np.isinf(values).any()):
            where = ledger.place(own[np.nanargmax(values)])
            yield quantity, Supplied(float(np.nanmax(values)), where, partial(ledger.use, columns, own))
    failed = np.any([np.isinf(numbers[own]) for numbers in table.numbers.values()], axis=0)
    messages = [_failure(table, row) for row in own.tolist()]
    failed |= list(map(bool, messages))
    if failed.any():
        first = int(failed.argmax())
        message = messages[first] or "O/S"
        use = partial(ledger.use, table.numbers, own[failed])
        yield "errors", Supplied(int(failed.sum()), ledger.place(own[first]), use, message)
    elif "errmsg" in table.keys:
        yield "errors", Supplied(0, ledger.place(own[0]))


def _failure(table: Table, row: int) -> str:
    """What says that the station failed. A member whose bars were checked may fail with no error."""
    for name in (name for name in (*DESIGN_MESSAGES, *DESIGN_RATIOS) if name in table.keys):
        text = table.keys[name][row]
        if text.lower() not in _NO_ERROR if name == "errmsg" else _FAILURE.search(text):
            return text
        if name in DESIGN_RATIOS and re.fullmatch(r"\d+([.,]\d+)?", text) and float(text.replace(",", ".")) > 1:
            return f"D/C = {text}"
    return ""


def _greatest(columns: Sequence[Array], count: int) -> Array:
    return np.fmax.reduce([np.full(count, np.nan), *columns])
