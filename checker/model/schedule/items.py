"""A building's members as a schedule names and describes them."""

import math
import zlib
from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from checker.base.text import name_key
from checker.files.spec import Spec
from checker.model.building import Building
from checker.model.member import Wall
from checker.model.piers import wall_length
from checker.model.schedule.apply import lintel_places
from checker.model.sections import Section


class Item(NamedTuple):
    """`label` is its own within a storey, `size` is its section in mm, and `spec` holds its bars.

    `length` is that of a beam or a wall, or the span of a lintel. `turn` is from the plan's X to a column's X side,
    in whole degrees under 180.
    """

    label: str
    storey: int
    size: str
    concrete: str
    length: float | None
    spec: Spec | None
    turn: int = 0


def items_of(building: Building, kind: str) -> dict[int, Item]:
    """The concrete members of a kind, by their indices in the building, or the lintels by their numbers."""
    if kind == "lintels":
        return _lintels(building)
    members, labels = building.members(kind), _labels(building, kind)
    items = {}
    for index in building.concrete[kind]:
        member, spec = members[index], members[index].spec
        if kind == "walls":
            size, length = _millimetres(spec.peek("thickness")), wall_length(building.walls[index])
        else:
            size = _size(spec.peek("section"))
            length = spec.peek("span") or member.length if kind == "beams" else None
        turn = round(math.degrees(spec.peek("angle"))) % 180 if kind == "columns" and "x" in size else 0
        items[index] = Item(labels[index], member.storey, size, _concrete(spec), length, spec, turn)
    return items


def stamp_of(building: Building, kind: str, items: Mapping[int, Item]) -> str:
    """A short code that changes when any label comes to stand for another place."""
    openings, lines = lintel_places(building), []
    for index, item in items.items():
        member = building.walls[openings[index][0]] if kind == "lintels" else building.members(kind)[index]
        place = [*(member.start or ()), *(member.end or ())]
        if kind == "lintels":
            place.append(member.spec.peek("openings")[openings[index][1]].peek("offset") or 0)
        lines.append(f"{item.label} {item.storey} {item.turn} {[round(each * 100) for each in place]}")
    return f"{zlib.crc32(ascii(sorted(lines)).encode()):08x}"


def _labels(building: Building, kind: str) -> list[str]:
    seen, labels = Counter[tuple[str, int]](), []
    for member in building.members(kind):
        key = name_key(member.name), member.storey
        seen[key] += 1
        labels.append(member.name if seen[key] == 1 else f"{member.name} ({seen[key]})")
    return labels


def _lintels(building: Building) -> dict[int, Item]:
    labels, items = _labels(building, "walls"), {}
    for number, (index, place) in enumerate(lintel_places(building)):
        wall = building.walls[index]
        opening = wall.spec.openings[place]
        thickness = opening.peek("lintel_thickness") or wall.spec.peek("thickness")
        size = _millimetres(thickness, _depth_to_floor(building, wall, place))
        items[number] = Item(
            f"{labels[index]} #{place + 1}",
            wall.storey,
            size,
            _concrete(wall.spec),
            opening.peek("width"),
            opening.peek("lintel"),
        )
    return items


def _depth_to_floor(building: Building, wall: Wall, place: int) -> float | None:
    opening = wall.spec.openings[place]
    height = opening.peek("height")
    return height and max(building.storeys[wall.storey].height - opening.peek("sill") - height, 0)


def _concrete(spec: Spec) -> str:
    concrete = spec.peek("concrete")
    return concrete.name if concrete else ""


def _size(section: Section | None) -> str:
    if section is None:
        return ""
    if section.shape == "round":
        return f"D{_millimetres(section.width)}"
    if section.shape == "rectangle" and (sides := _millimetres(section.width, section.depth)):
        return sides
    return f"A={section.area * 1e4:.0f} cm2"


def _millimetres(*sizes: float | None) -> str:
    known = [size for size in sizes if size is not None and math.isfinite(size)]
    return "x".join(f"{size * 1000:.0f}" for size in known) if len(known) == len(sizes) else ""
