"""What the ways of laying out bars share. Sizes are in mm here, as a schedule writes them.

A layout holds only what can be built, and what is usual. Whether it is enough is for the rules to say.
"""

import math
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import ClassVar, NamedTuple, TypeVar

# How far each choice, such as `top` or `closer`, has moved from where the layout starts.
Steps = Counter[str]
Option = TypeVar("Option")

# One step of an area.
GROWTH = 1.08
MAIN_DIAMETERS = (14, 16, 18, 20, 22, 25, 28, 32)
HOOP_DIAMETERS = (8, 10, 12, 14, 16)
_SPACINGS = (300, 250, 200, 175, 150, 125, 100)
_TIGHT_SPACINGS = (90, 80, 70, 60, 50)
_SPLICES = ("lapped", "mechanical", "welded")


class Move(NamedTuple):
    """`cost` ranks it against the other moves: a dear one is taken only where it helps that much more."""

    steps: Mapping[str, int]
    cost: float


class Stage(NamedTuple):
    """Fields that are settled together, and the moves that may settle them."""

    paths: Sequence[str]
    moves: Sequence[Move]


class Layout(ABC):
    """Of one row of the schedule. `tied` fields make sense only together, so a given one leaves out the others."""

    stages: ClassVar[Sequence[Stage]]
    tied: ClassVar[Sequence[Sequence[str]]] = ()

    def __init__(self, needs: Mapping[str, float]) -> None:
        self._needs = needs

    @abstractmethod
    def texts(self, steps: Steps) -> dict[str, str]:
        """By path. A choice that is moved past its end stays there."""

    def area(self, path: str, least: float, step: int) -> float:
        """In mm2, from the required steel."""
        return max(self._needs.get(path, 0) * 1e6, least) * GROWTH**step

    def area_per_length(self, path: str) -> float:
        return self._needs.get(path, 0) * 1e3


def move(cost: float, **steps: int) -> Move:
    return Move(steps, cost)


HOOP_MOVES = (
    move(1, closer=1),
    move(1, middle=1),
    move(2.2, closer=1, middle=1),
    move(3, thicker=1),
    move(8, tight=1),
    move(9, tight_middle=1),
)
LAP_MOVES = (move(1, lap=1), move(40, splice=1))


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def count_for(area: float, diameter: float) -> int:
    return math.ceil(area / bar_area(diameter) - 1e-9)


def round_up(length: float, to: int = 50) -> int:
    return math.ceil(length / to - 1e-9) * to


def moved(options: Sequence[Option], start: int, step: int) -> Option:
    return options[min(max(start + step, 0), len(options) - 1)]


def spacing(widest: float, closer: int, tight: int) -> int:
    """Under 100 mm concrete is hard to place, so only `tight` goes there."""
    options = [each for each in (*_SPACINGS, *_TIGHT_SPACINGS) if each <= widest] or [_TIGHT_SPACINGS[-1]]
    last_usual = max(sum(each in _SPACINGS for each in options) - 1, 0)
    return moved(options, last_usual, tight) if tight else options[min(closer, last_usual)]


class Hoops(NamedTuple):
    legs: int
    diameter: int
    at_ends: int
    in_middle: int

    @property
    def texts(self) -> dict[str, str]:
        start = f"{self.legs}d{self.diameter}a"
        return {"hoops": f"{start}{self.at_ends}", "middle_hoops": f"{start}{self.in_middle}"}


def hoops(legs: int, need: float, widest_at_ends: float, widest_in_middle: float, steps: Steps) -> Hoops:
    """They start with the thinnest bar that gives `need`, in mm2/mm, at a usual spacing."""
    first = sum(legs * bar_area(diameter) / _SPACINGS[-1] < need for diameter in HOOP_DIAMETERS[:-1])
    diameter = moved(HOOP_DIAMETERS, first, steps["thicker"])
    in_middle = spacing(widest_in_middle, steps["middle"], steps["tight_middle"])
    return Hoops(legs, diameter, min(spacing(widest_at_ends, steps["closer"], steps["tight"]), in_middle), in_middle)


def splice(steps: Steps) -> str:
    return moved(_SPLICES, 0, steps["splice"])


def lap(steps: Steps) -> str:
    """In bar diameters."""
    return str(min(30 + 5 * steps["lap"], 100))


def splice_texts(steps: Steps) -> dict[str, str]:
    """Of a beam or a column."""
    return {"detailing.splice": splice(steps)} | ({"detailing.lap": lap(steps)} if splice(steps) == "lapped" else {})
