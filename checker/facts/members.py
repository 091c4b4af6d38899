"""What the tables of columns, beams and walls share."""

from collections.abc import Hashable, Sequence
from functools import partial
from typing import Any

from checker.base.text import Text
from checker.facts.declare import Members, Row, Unlisted, collection, link
from checker.facts.relations import grouped, storeys_away, unless_complete
from checker.facts.table import Facts, Table
from checker.model.grid import place_key


def member_rows(facts: Facts, key: str, systems_without: Sequence[str]) -> Sequence[Row] | Unlisted:
    building = facts.building
    members = getattr(building, key)
    left_out = not members and building.get(key) is None and not building.members_complete
    if left_out and building.get("structure.system") not in systems_without:
        return Unlisted(key)
    concrete = [member for member in members if not building.is_steel(member)]
    if count := len(members) - len(concrete):
        text = Text(
            f"{count} of the {key} are steel. They are analysed, but no member rule checks them.",
            f"{count} cấu kiện trong {key} bằng thép: có trong phân tích nhưng không có quy tắc cấu kiện nào kiểm tra.",
        )
        building.notes.warn(key, text)
    return [Row(member.name, member.location, member, member.storey) for member in concrete]


def specs_of(table: Table) -> list[Any]:
    return table.keep("specs", lambda _: [member.spec for member in table.items])


def place_of(row: Row) -> Hashable:
    """A member is found again in another storey by its place, or failing that by its name."""
    member = row.item
    return frozenset((place_key(member.start), place_key(member.end))) if member.start else member.name


def declare_member_relations(kind: str) -> None:
    def away(step: int, table: Table) -> list[int]:
        return storeys_away(table.rows, step, place_of)

    def in_storey(table: Table) -> Members:
        return grouped(table, kind, lambda row: row.storey, unless_complete(table))

    def in_building(table: Table) -> Members:
        return grouped(table, kind, lambda row: None, unless_complete(table))

    link(kind, "above", kind, f"The {kind} at the same place in the storey above")(partial(away, 1))
    link(kind, "below", kind, f"The {kind} at the same place in the storey below")(partial(away, -1))
    collection("storey", f"{kind}s", kind, f"The storey's {kind}s")(in_storey)
    collection("building", f"all_{kind}s", kind, f"The {kind}s of every storey")(in_building)
