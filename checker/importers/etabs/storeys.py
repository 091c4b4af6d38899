"""The storeys of each tower as one list of levels, and storeys for floors that are drawn above them all."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence

from checker.base import limits
from checker.base.problems import refuse
from checker.base.text import Text
from checker.elements.model import Elements, Level, Point3
from checker.importers.etabs.statements import Properties, Statement, properties_of

_SAME_LEVEL = 0.005
# Less than this above the floor below, flat members are a parapet or a plinth, and no storey.
_LEAST_HEADROOM = 2.0
_CHECK_HEIGHT = Text(
    "Check that height, and the length unit on the UNITS line.",
    "Hãy kiểm tra chiều cao đó, và đơn vị chiều dài ở dòng UNITS.",
)


class Storeys:
    """Levels are counted from the base, which is -1. Towers that share a level share its storey."""

    def __init__(self, statements: Sequence[Statement], length: float) -> None:
        towers = {name: _stacked(rows, length) for name, rows in _by_tower(statements).items()}
        self.levels: list[Level] = []
        for level in sorted((level for own in towers.values() for level in own), key=lambda level: level.level):
            if not self.levels or level.level - self.levels[-1].level > _SAME_LEVEL:
                self.levels.append(level._replace(height=level.level - self.levels[-1].level) if self.levels else level)
        if len(towers) == 1:
            self.levels = next(iter(towers.values()))
        self._heights = [level.level for level in self.levels]
        self._named: dict[str, set[int]] = {}
        for tower, own in towers.items():
            places = [self._place(level.level) for level in own]
            if places != list(range(places[0], places[-1] + 1)):
                raise statements[0].garbled(
                    Text(
                        "The towers have their floors at different levels, so each needs a file of its own.",
                        "Các tháp có cao độ sàn khác nhau, nên mỗi tháp cần một tệp riêng.",
                    )
                )
            for level, place in zip(own, places, strict=True):
                for name in (level.name, f"{tower}-{level.name}"):
                    self._named.setdefault(name.upper(), set()).add(place)
        if (
            len({level.name.upper() for level in self.levels}) < len(self.levels)
            or len(self.levels) > limits.STOREYS + 1
        ):
            raise statements[-1].garbled(_LAYOUT)

    def _place(self, level: float) -> int:
        return bisect_left(self._heights, level - _SAME_LEVEL) - 1

    def __contains__(self, name: str) -> bool:
        return name.upper() in self._named

    def find(self, name: str, user: Statement) -> int:
        if len(places := self._named.get(name.upper(), set())) != 1:
            raise user.garbled(Text(f"There is no storey '{name}'.", f"Không có tầng '{name}'."))
        return min(places)


_LAYOUT = Text(
    f"There should be 1 to {limits.STOREYS} storeys, each with its own name, and then the base.",
    f"Cần từ 1 đến {limits.STOREYS} tầng, mỗi tầng một tên, rồi đến cao độ đáy.",
)


def _by_tower(statements: Sequence[Statement]) -> dict[str, list[Properties]]:
    """A tower's storeys name it, or else run down to a base of their own."""
    towers: dict[str, list[Properties]] = {}
    bases = 0
    for row in (properties_of(statement, 1) for statement in statements):
        towers.setdefault(row.text("TOWER") or f"T{bases + 1}", []).append(row)
        bases += "ELEV" in row and "HEIGHT" not in row
    return towers


def _stacked(rows: Sequence[Properties], length: float) -> list[Level]:
    *upper, base = rows
    if "ELEV" not in base or not upper or len({row.name.upper() for row in rows}) < len(rows):
        raise base.first.garbled(_LAYOUT)
    level = base.number("ELEV") * length
    levels = [Level(base.name, 0, round(level, 6), base.location)]
    for storey in reversed(upper):
        if not 0.02 <= (height := storey.size("HEIGHT") * length) <= 100 or abs(level) > 1e4:
            what = Text(
                f"A storey height of {height:g} m is not plausible.", f"Chiều cao tầng {height:g} m không hợp lý."
            )
            raise refuse(storey.first.location, "STORY", what, _CHECK_HEIGHT)
        level += height
        levels.append(Level(storey.name, height, round(level, 6), storey.location))
    return levels


def add_upper_floors(model: Elements) -> None:
    """A model made by a script often has one low storey, and the whole building at joints above it."""
    top = model.storeys[-1]
    drawn = [*((line.start, line.end) for line in model.lines if line.section), *(area.corners for area in model.areas)]
    flat = {corners[0][2] for corners in drawn if _top(corners) - min(z for *_, z in corners) <= _SAME_LEVEL}
    is_floor = any(abs(z - top.level) <= _SAME_LEVEL for corners in drawn for *_, z in corners)
    levels = model.levels if is_floor else model.levels[:-1]
    kept = len(levels) - 1
    for level in sorted(flat):
        if level > top.level and level >= levels[-1] + _LEAST_HEADROOM:
            levels.append(level)
    if levels[-1] < top.level + _LEAST_HEADROOM or len(levels) > limits.STOREYS + 1:
        return
    first = len(model.storeys) - 1
    model.storeys[kept:] = [
        Level(f"{top.name}.{number}", round(level - below, 6), level, top.location, top.name)
        for number, (below, level) in enumerate(zip(levels[kept:-1], levels[kept + 1 :], strict=True), 1)
    ]

    def storey_of(storey: int, corners: Iterable[Point3]) -> int:
        found = bisect_left(levels, _top(corners) - _SAME_LEVEL) - 1
        return storey if storey < first else min(max(found, first), len(levels) - 2)

    model.lines = [line._replace(storey=storey_of(line.storey, (line.start, line.end))) for line in model.lines]
    model.links = [link._replace(storey=storey_of(link.storey, (link.start, link.end))) for link in model.links]
    model.areas = [area._replace(storey=storey_of(area.storey, area.corners)) for area in model.areas]
    names = f"{model.storeys[kept].name}..{model.storeys[-1].name}"
    text = Text(
        f"Floors are drawn above the top storey, {top.name}. Each is taken as a storey: {names}.",
        f"Có sàn được vẽ phía trên tầng cao nhất, {top.name}. Mỗi sàn đó được coi là một tầng: {names}.",
    )
    model.reading.warnings[text] = top.location


def _top(corners: Iterable[Point3]) -> float:
    return max(z for *_, z in corners)
