"""Member entries expanded to one member for each place and storey."""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeVar, cast

from checker.base import limits
from checker.base.problems import BadValueError, InputError, Problem
from checker.base.text import Text, name_key, shorten, suggest
from checker.model.building import Building
from checker.model.grid import Grid, Named, place_key
from checker.model.joining import physical_beams, physical_walls
from checker.model.member import AnyMember, Beam, Column, Member, Wall
from checker.model.spec.frames import BeamSpec, ColumnSpec
from checker.model.spec.member import MemberSpec, RunSpec
from checker.model.spec.places import Point
from checker.model.storeys import StoreyNames

Entry = TypeVar("Entry", bound=MemberSpec)
Asked = TypeVar("Asked")
Found = TypeVar("Found")
# What says where an entry is, and not what it is like.
_PLACE = {"origin", "type", "storeys", "start", "end", "along", "openings"}
# What is said of one piece alone, and would be wrong for a longer or shorter member.
_OF_ONE_PIECE = {"forces", "piers", "length", "span", "clear_span", "pinned", "continuous"}


class Spot(NamedTuple):
    """`from_grid` marks a place that was not named on its own, and so gives way to a floor's outline."""

    name: str
    start: Point | None = None
    end: Point | None = None
    from_grid: bool = False
    labels: tuple[str, ...] = ()


# The one spot of an entry that gives no place.
_NOWHERE = [Spot("")]
_Keyed = tuple[str, Hashable, Point | None, Point | None, tuple[str, ...]]


class _FieldError(Exception):
    def __init__(self, key: str, error: BadValueError) -> None:
        self.key = key
        self.error = error


def _at(key: str, look_up: Callable[[Asked], Found], value: Asked) -> Found:
    try:
        return look_up(value)
    except BadValueError as error:
        raise _FieldError(key, error) from None


def types_of(building: Building, kind: str) -> Mapping[str, MemberSpec]:
    return getattr(building.spec.types, kind, {})


def with_type(entry: Entry, kind: str, building: Building) -> Entry:
    if entry.type is None:
        return entry
    types = types_of(building, kind)
    if entry.type not in types:
        what = Text(f"There is no type '{shorten(entry.type)}'.", f"Không có kiểu '{shorten(entry.type)}'.")
        raise BadValueError(what, suggest(entry.type, types))
    return entry.over(cast(Entry, types[entry.type]))


def _keyed(spots: list[Spot], own_name: str | None, unnamed: str, directed: bool) -> Iterator[_Keyed]:
    """Each member's name, what identifies it within a storey, its ends and its other names."""
    for spot in spots:
        name = (f"{own_name} {spot.name}" if own_name and len(spots) > 1 else own_name or spot.name) or unnamed
        if spot.start and spot.end:
            ends = place_key(spot.start), place_key(spot.end)
            yield name, ends if directed else tuple(sorted(ends)), spot.start, spot.end, spot.labels
        else:
            yield name, name_key(name), spot.start, spot.end, spot.labels


class MemberExpander:
    def __init__(self, building: Building, grid: Grid, names: StoreyNames, problems: list[Problem]) -> None:
        self._building = building
        self._grid = grid
        self._names = names
        self._problems = problems
        self._count = 0

    def expand(self) -> None:
        building = self._building
        building.columns = self._members("columns", building.spec.columns, self._column_spots)
        self._columns_in: dict[int, list[Column]] = {}
        for column in building.columns:
            if column.start:
                self._columns_in.setdefault(column.storey, []).append(column)
        building.walls = physical_walls(self._members("walls", building.spec.walls, self._run), _alike_walls)
        beams = self._members("beams", building.spec.beams, self._beam_spots)
        building.beams = physical_beams(beams, building.columns, building.walls, _may_cut, _alike)
        building.braces = self._members("braces", building.spec.braces, self._run)
        for kind in ("columns", "beams", "walls"):
            named = {entry.type for entry in getattr(building.spec, kind) or ()}
            for name in [name for name in types_of(building, kind) if name not in named]:
                text = Text(f"No entry names the type {shorten(name)}.", f"Không mục nào dùng kiểu {shorten(name)}.")
                building.notes.unused(f"types.{kind}", text, types_of(building, kind)[name].where())

    def _members(
        self, kind: str, listed: list[Entry] | None, spots_of: Callable[[Entry], list[Spot]]
    ) -> list[Member[Entry]]:
        members: dict[tuple[int, Hashable], Member[Entry]] = {}
        entries: list[Entry] = []
        for number, entry in enumerate(listed or [], 1):
            try:
                if entry.type is not None:
                    entry = _at("type", lambda typed: with_type(typed, kind, self._building), entry)
                entries.append(entry)
                storeys = _at("storeys", self._names.select, self._storeys_of(entry, kind))
                self._place(members, kind, entry, f"{kind[:-1]} {number}", spots_of(entry), storeys)
            except _FieldError as fault:
                label = f"{kind}[{shorten(entry.name) if entry.name else number}].{fault.key}"
                self._problems.append(fault.error.at(entry.where(fault.key), label))
        kept = {id(member.spec) for member in members.values()}
        for entry in (entry for entry in entries if id(entry) not in kept):
            text = Text(
                f"This entry of {kind} gives no member: later entries replace it, or it lies outside the floors.",
                f"Mục này của {kind} không tạo cấu kiện nào: đã bị các mục sau thay thế, hoặc nằm ngoài sàn.",
            )
            self._building.notes.unused(kind, text, entry.where())
        return _told_apart(sorted(members.values(), key=lambda member: member.storey))

    def _storeys_of(self, entry: MemberSpec, kind: str) -> Sequence[str]:
        if entry.storeys is not None:
            return entry.storeys
        text = Text("A member that names no storeys is in all of them.", "Cấu kiện không ghi tầng có ở mọi tầng.")
        self._building.notes.assume(f"{kind}[].storeys", text)
        return ["all"]

    def _place(
        self,
        members: dict[tuple[int, Hashable], Member[Entry]],
        kind: str,
        entry: Entry,
        unnamed: str,
        spots: list[Spot],
        storeys: list[int],
    ) -> None:
        where = entry.where()
        self._count += len(spots) * len(storeys)
        if self._count > limits.MEMBERS:
            what = Text(
                f"This passes the limit of {limits.MEMBERS} members.", f"Vượt giới hạn {limits.MEMBERS} cấu kiện."
            )
            raise InputError(
                [*self._problems, Problem(where, kind, what, Text("Split the model.", "Hãy tách mô hình."))]
            )
        placed: list[_Keyed] = []
        if spots == _NOWHERE:
            name = entry.name or unnamed
            split, typical, placed = False, True, [(name, name_key(name), None, None, ())]
        else:
            split = isinstance(entry, BeamSpec) and entry.role != "transfer"
            # Typical storeys take a grid's members at the same places, which are then worked out once.
            typical = not any(self._building.storeys[storey].spec.plan for storey in storeys) and not (
                split and any(spot.start and not spot.from_grid for spot in spots)
            )
        for storey in storeys:
            if not (typical and placed):
                placed = list(_keyed(list(self._on_floor(spots, storey, split)), entry.name, unnamed, kind == "braces"))
            for name, place, start, end, labels in placed:
                if not start and (storey, place) in members:
                    floor = self._building.storeys[storey].name
                    what = Text(f"{name} is already listed in {floor}.", f"{name} đã có ở tầng {floor}.")
                    mend = Text("Give each its own name or storeys.", "Hãy đặt tên hoặc dải tầng khác nhau.")
                    raise _FieldError("name", BadValueError(what, mend))
                members[storey, place] = Member(name, storey, entry, where, start, end, (), labels)

    def _on_floor(self, spots: list[Spot], storey: int, split: bool) -> Iterator[Spot]:
        floor = self._building.storeys[storey]
        outline = floor.outline if floor.spec.plan or (floor.outline and floor.outline.is_drawn) else None
        for spot in spots:
            if not (spot.start and spot.end):
                yield spot
            elif spot.from_grid:
                if outline is None or outline.takes(spot.start, spot.end):
                    yield spot
            elif split:
                yield from spans_between(spot.name, spot.start, spot.end, self._columns_in.get(storey, []))
            else:
                yield spot

    def _column_spots(self, entry: ColumnSpec) -> list[Spot]:
        if not entry.at:
            return _NOWHERE
        groups: list[list[Named]] = [_at("at", self._grid.points, place) for place in entry.at]
        return [Spot(name, point, point, len(group) > 1) for group in groups for name, point in group]

    def _beam_spots(self, entry: BeamSpec) -> list[Spot]:
        if not entry.along:
            return self._run(entry)
        if entry.start or entry.end:
            what = Text("Both along and from/to are given.", "Có cả along và from/to.")
            raise _FieldError("along", BadValueError(what, Text("Keep one.", "Hãy giữ một cách.")))
        bays = [bay for line in entry.along for bay in _at("along", self._grid.bays, line)]
        return [Spot(f"{first}-{second}", start, end, True) for (first, start), (second, end) in bays]

    def _run(self, entry: RunSpec) -> list[Spot]:
        if entry.start is None and entry.end is None:
            return _NOWHERE
        if entry.start is None or entry.end is None:
            what = Text("Only one end is given.", "Mới có một đầu.")
            raise _FieldError(
                "to" if entry.end else "from", BadValueError(what, Text("Give both.", "Hãy ghi đủ hai đầu."))
            )
        (first, start), (second, end) = (
            _at("from", self._grid.named, entry.start),
            _at("to", self._grid.named, entry.end),
        )
        if math.dist(start, end) < 0.01:
            what = Text("Both ends are at one point.", "Hai đầu trùng nhau.")
            raise _FieldError("to", BadValueError(what, Text("Check from and to.", "Hãy kiểm tra from và to.")))
        return [Spot(f"{first}-{second}", start, end)]


def spans_between(name: str, start: Point, end: Point, columns: Sequence[Column]) -> list[Spot]:
    """A beam that passes over columns is one member for each span."""
    length = math.dist(start, end)
    stops = {0.0: start, length: end}
    for column in columns:
        assert column.start
        along = math.dist(start, column.start)
        if 0.01 < along < length - 0.01 and along + math.dist(column.start, end) - length < 1e-6:
            stops[along] = column.start
    spans = list(pairwise(point for _, point in sorted(stops.items())))
    if len(spans) == 1:
        return [Spot(name, start, end)]
    return [Spot(f"{name}/{number}", *span, labels=(name,)) for number, span in enumerate(spans, 1)]


def _may_cut(beam: Beam) -> bool:
    spec = beam.spec
    return not (spec.along or spec.role == "transfer" or spec.model_fields_set & _OF_ONE_PIECE)


def _alike(first: AnyMember, second: AnyMember) -> bool:
    """Pieces that are given names of their own stay apart, since findings and waivers are known by those names."""
    keys = (first.spec.model_fields_set | second.spec.model_fields_set) - _PLACE
    return not keys & _OF_ONE_PIECE and all(getattr(first.spec, key) == getattr(second.spec, key) for key in keys)


def _alike_walls(first: Wall, second: Wall) -> bool:
    """A piece with a faulty opening stays as it is, to be reported in its own terms."""
    placed = all(
        opening.offset is not None and opening.width and opening.offset + opening.width <= (wall.length or 0) + 1e-6
        for wall in (first, second)
        for opening in wall.spec.openings
    )
    return placed and _alike(first, second)


def _told_apart(members: list[Member[Entry]]) -> list[Member[Entry]]:
    """Findings are known by name and storey, so members that share both also take their place."""
    seen = Counter(member[:2] for member in members)
    for index, member in enumerate(members) if len(seen) < len(members) else ():
        if seen[member.name, member.storey] > 1 and member.start and member.end:
            x, y = ((a + b) / 2 for a, b in zip(member.start, member.end, strict=True))
            members[index] = member._replace(name=f"{member.name} ({x:g}, {y:g})", labels=(*member.labels, member.name))
    return members
