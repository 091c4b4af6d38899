"""Further facts of walls, piers and lintels."""

import math
from collections.abc import Iterator

import numpy as np

from checker.base.connected import connected_parts
from checker.facts import wall_junctions  # noqa: F401
from checker.facts.declare import collection, fact, link
from checker.facts.relations import members_of
from checker.facts.table import Table
from checker.facts.values import TRUTH, Members, Series, Values
from checker.facts.wall_plan import Setting, settings
from checker.model.geometry import NEAR, heading
from checker.model.member import Wall
from checker.model.piers import Pier, piers_of
from checker.model.spec.walls import OpeningSpec

_OFFSET = "walls[].openings[].offset"


@link("wall", "along", "storey_direction", "Its storey, in the direction within 45 degrees of the wall")
def _along(table: Table) -> list[int]:
    rows = {(row.storey, row.direction): i for i, row in enumerate(table.facts["storey_direction"].rows)}
    return [
        rows.get((wall.storey, "x" if abs(math.cos(heading(wall))) > 0.7071 else "y"), -1) if wall.start else -1
        for wall in table.items_of(Wall)
    ]


@collection("wall", "joined_walls", "wall", "Itself and the walls that run on from it in one line")
def _joined_walls(table: Table) -> Members:
    placed = settings(table)
    links = [
        (wall, setting.neighbours[sequel.other])
        for wall, setting in enumerate(placed)
        if setting
        for sequel in filter(None, setting.sequels)
    ]
    runs = {wall: run for run in connected_parts(table.size, links) for wall in run}
    unplaced = np.array([not setting for setting in placed], bool)
    return members_of((runs[wall] for wall in range(table.size)), {"walls[].from": unplaced})


@fact(
    "pier",
    "pier_centre",
    "m",
    "From the wall's start to the pier's centre",
    "Từ đầu vách đến tim chân vách",
    needs=_OFFSET,
)
def _pier_centre(table: Table) -> Values:
    return np.array([pier.start for pier in table.items_of(Pier)], float) + table["pier_length"] / 2


@fact(
    "pier",
    "unbroken_length",
    "m",
    "Pier length, with the piers of walls in line that abut it",
    "Chiều dài chân vách, kể cả các chân vách thẳng hàng nối liền",
    role="size",
)
def _unbroken_length(table: Table) -> Series:
    walls, placed = table.facts["wall"].items_of(Wall), settings(table)

    def reaches(pier: Pier, wall: int, end: int) -> bool:
        return (place := pier[end]) is None or abs(place - end * math.dist(*walls[wall].ends)) < NEAR

    def beyond(wall: int, end: int) -> Iterator[float]:
        setting: Setting | None = placed[wall]
        seen = {wall}
        while setting and (sequel := setting.sequels[end]) and setting.neighbours[sequel.other] not in seen:
            wall = setting.neighbours[sequel.other]
            seen.add(wall)
            piers = piers_of(walls[wall])
            if not piers or not reaches(pier := piers[-sequel.end], wall, sequel.end):
                return
            yield math.nan if pier.end is None or pier.start is None else pier.end - pier.start
            end = 1 - sequel.end
            setting = placed[wall] if pier.end is not None and reaches(pier, wall, end) else None

    added = np.array(
        [
            sum(sum(beyond(row.parent, end)) for end in (0, 1) if reaches(pier, row.parent, end))
            if placed[row.parent]
            else 0.0
            for row, pier in table.with_items(Pier)
        ],
        float,
    )
    own = table.series("pier_length")
    missing = dict(own.missing or {})
    missing[_OFFSET] = missing.get(_OFFSET, np.False_) | np.isnan(added)
    return Series(own.values + added, missing)


@fact(
    "opening",
    "pier_spacing",
    "m",
    "Between the centres of the piers on its two sides; 0 at the wall's end",
    "Khoảng cách tim hai chân vách ở hai bên lỗ; bằng 0 nếu lỗ ở đầu vách",
    needs=_OFFSET,
)
def _pier_spacing(table: Table) -> list[float | None]:
    walls = table.facts["wall"].items_of(Wall)

    def spacing(wall: Wall, offset: float | None) -> float | None:
        centres = [(a + b) / 2 for a, b in piers_of(wall) if a is not None and b is not None]
        if not centres or offset is None:
            return None
        before, after = [c for c in centres if c < offset], [c for c in centres if c > offset]
        return after[0] - before[-1] if before and after else 0.0

    return [spacing(walls[row.parent], opening.offset) for row, opening in table.with_items(OpeningSpec)]


@fact(
    "opening",
    "lintel_given",
    TRUTH,
    "The model describes the lintel",
    "Mô hình có khai báo lanh tô",
    needs="walls[].openings[].lintel.bars",
    role="given",
)
def _lintel_given(table: Table) -> list[bool]:
    return [opening.lintel is not None for opening in table.items_of(OpeningSpec)]


@fact("opening", "lintel_has_duct", TRUTH, "A duct passes through the lintel", "Có lỗ ống qua lanh tô", role="given")
def _lintel_has_duct(table: Table) -> list[bool]:
    return [bool(opening.lintel and opening.lintel.duct) for opening in table.items_of(OpeningSpec)]
