"""Grid lines, and the points and bays that their names stand for."""

import re
from functools import cached_property
from itertools import pairwise

from checker.base import limits
from checker.base.problems import BadValueError
from checker.base.text import Text, shorten, suggest
from checker.model.spec.places import GridSpec, Point

Named = tuple[str, Point]


def place_key(point: Point) -> tuple[int, int]:
    """Points within about a millimetre are one place."""
    return round(point[0] * 1000), round(point[1] * 1000)


def _key(name: str) -> str:
    return re.sub(r"[\s/-]", "", name).upper()


class Grid:
    def __init__(self, spec: GridSpec | None) -> None:
        self._x = dict(sorted(spec.x.items(), key=lambda line: line[1])) if spec else {}
        self._y = dict(sorted(spec.y.items(), key=lambda line: line[1])) if spec else {}

    def _crossing(self, x: str, y: str) -> Named:
        """The letter goes first, whichever axis has the letters."""
        first, second = (x, y) if y[:1].isdigit() and not x[:1].isdigit() else (y, x)
        return first + ("-" if first[-1:].isdigit() and second[:1].isdigit() else "") + second, (self._x[x], self._y[y])

    @cached_property
    def _crossings(self) -> list[Named]:
        if not (self._x and self._y) or len(self._x) * len(self._y) > limits.GRID_POINTS:
            raise BadValueError(
                Text("This needs a grid.", "Mục này cần có lưới trục."),
                Text(
                    f"Give grid.x and grid.y, with up to {limits.GRID_POINTS} crossings, or write a point as [x, y].",
                    f"Hãy khai báo grid.x và grid.y (tối đa {limits.GRID_POINTS} giao điểm), hoặc ghi điểm là [x, y].",
                ),
            )
        return [self._crossing(x, y) for y in self._y for x in self._x]

    @cached_property
    def _by_name(self) -> dict[str, Named]:
        exact = {name.upper(): (name, point) for name, point in self._crossings}
        swapped = {_key(x + y): self._crossing(x, y) for y in self._y for x in self._x}
        return swapped | {_key(name): named for name, named in exact.items()} | exact

    def named(self, place: str | Point) -> Named:
        if not isinstance(place, str):
            return f"({place[0]:g}, {place[1]:g})", place
        if found := self._by_name.get(place.upper()) or self._by_name.get(_key(place)):
            return found
        what = Text(f"There is no grid point '{shorten(place)}'.", f"Không có giao điểm trục '{shorten(place)}'.")
        raise BadValueError(what, suggest(place, [name for name, _ in self._crossings]))

    def point(self, place: str | Point) -> Point:
        return self.named(place)[1]

    def points(self, place: str | Point) -> list[Named]:
        """`grid`, a block such as `A1..C4`, or one point."""
        if isinstance(place, str) and place.lower() == "grid":
            return self._crossings
        if isinstance(place, str) and ".." in place:
            xs, ys = (
                sorted(pair) for pair in zip(*(self.point(end.strip()) for end in place.split("..", 1)), strict=True)
            )
            return [(name, (x, y)) for name, (x, y) in self._crossings if xs[0] <= x <= xs[1] and ys[0] <= y <= ys[1]]
        return [self.named(place)]

    def bays(self, line: str) -> list[tuple[Named, Named]]:
        """Between neighbouring crossings: of the whole `grid`, of lines that run along `x` or `y`, or of one line."""
        wanted = line.upper()
        names = {name.upper() for name in (*self._x, *self._y)}
        if not self._crossings or wanted not in {"GRID", "X", "Y", *names}:
            what = Text(f"There is no grid line '{shorten(line)}'.", f"Không có trục '{shorten(line)}'.")
            raise BadValueError(what, suggest(line, ["grid", *self._x, *self._y]))

        def chosen(name: str, runs_along: str) -> bool:
            return wanted == name.upper() if wanted in names else wanted in ("GRID", runs_along)

        runs = [[self._crossing(x, y) for x in self._x] for y in self._y if chosen(y, "X")]
        runs += [[self._crossing(x, y) for y in self._y] for x in self._x if chosen(x, "Y")]
        return [
            (start, end) for run in runs for start, end in pairwise(run) if place_key(start[1]) != place_key(end[1])
        ]
