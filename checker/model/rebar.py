"""Reinforcement in engineers' notation: `8d25`, `2Φ25+1Φ20`, `d10a100`, `4d10a100`."""

import math
import re
from functools import lru_cache
from typing import NamedTuple, Unpack

from checker.base.problems import BadValueError
from checker.base.text import Text, shorten
from checker.files.fields import Facet, FieldOptions, Notation

_DIAMETER = r"(?:phi|fi|[dfφϕøΦØ∅⌀])(\d{1,2}(?:\.\d)?)"
_GROUP = rf"(?i)(\d{{1,3}})-?{_DIAMETER}"
_SPACED = rf"(?i)(?:(\d{{1,2}})[x×-]?)?{_DIAMETER}[as@](\d{{2,3}})(?:mm)?"
# The space between two numbers is kept, so that `2 4d25` is not read as 24 bars.
_IDLE_SPACE = re.compile(r"(?<![\d\s])\s+|(?<!\s)\s++(?!\d)")
_LEAST_DIAMETER, _MOST_DIAMETER, _LEAST_SPACING = 0.004, 0.06, 0.03


class Bars(NamedTuple):
    number: int
    area: float
    min_diameter: float
    max_diameter: float


class SpacedBars(NamedTuple):
    """`legs` is the leading number: the legs of a hoop, or the layers of a mesh."""

    legs: int | None
    diameter: float
    spacing: float

    @property
    def bar_area(self) -> float:
        return math.pi * self.diameter**2 / 4


def _diameter(digits: str, text: str) -> float:
    diameter = float(digits) / 1000
    if not _LEAST_DIAMETER <= diameter <= _MOST_DIAMETER:
        raise BadValueError(
            Text(f"The bar size in '{text}' is not plausible.", f"Đường kính trong '{text}' không hợp lý."),
            Text("Give it in mm, from 4 to 60.", "Hãy ghi theo mm, từ 4 đến 60."),
        )
    return diameter


def _unreadable(text: str, example: str) -> BadValueError:
    return BadValueError(
        Text(f"'{shorten(text)}' is not reinforcement notation.", f"'{shorten(text)}' không phải ký hiệu cốt thép."),
        Text(f"Write it as {example}, with sizes in mm.", f"Hãy viết như {example}, kích thước theo mm."),
    )


@lru_cache(maxsize=1024)
def read_bars(text: str) -> Bars:
    groups = []
    for part in _IDLE_SPACE.sub("", text).split("+"):
        found = re.fullmatch(_GROUP, part)
        if not found or not int(found[1]):
            raise _unreadable(text, "8d25, 2Φ25+1Φ20")
        groups.append((int(found[1]), _diameter(found[2], text)))
    diameters = [diameter for _, diameter in groups]
    area = sum(count * math.pi * diameter**2 / 4 for count, diameter in groups)
    return Bars(sum(count for count, _ in groups), area, min(diameters), max(diameters))


@lru_cache(maxsize=1024)
def read_spaced_bars(text: str) -> SpacedBars:
    found = re.fullmatch(_SPACED, _IDLE_SPACE.sub("", text))
    if not found or int(found[3]) / 1000 < _LEAST_SPACING or (found[1] and not int(found[1])):
        raise _unreadable(text, "d10a100, 4d10a100")
    return SpacedBars(int(found[1]) if found[1] else None, _diameter(found[2], text), int(found[3]) / 1000)


class Longitudinal(Notation):
    """A counted set of bars. For a field `bars`: facts `bars_number`, `bars_area`, `bars_min_diameter`..."""

    def __init__(self, en: str, vi: str, **options: Unpack[FieldOptions]) -> None:
        facets = (
            Facet("number", "", Text("number of bars", "số thanh")),
            Facet("area", "cm2", Text("area", "diện tích")),
            Facet("min_diameter", "mm", Text("smallest diameter", "đường kính nhỏ nhất")),
            Facet("max_diameter", "mm", Text("largest diameter", "đường kính lớn nhất")),
        )
        super().__init__(read_bars, "8d25, 2Φ25+1Φ20", en, vi, facets, **options)


class Spaced(Notation):
    """Hoops or a mesh. For a field `hoops`: facts `hoops_diameter`, `hoops_spacing`, `hoops_bar_area`, `hoops_legs`.

    Where the notation has no leading number, `legs` is assumed; with None the number is missing.
    """

    def __init__(self, en: str, vi: str, *, legs: int | None = 2, **options: Unpack[FieldOptions]) -> None:
        facets = (
            Facet("diameter", "mm", Text("diameter", "đường kính")),
            Facet("spacing", "mm", Text("spacing", "khoảng cách")),
            Facet("bar_area", "mm2", Text("area of one bar", "diện tích một thanh")),
            Facet("legs", "", Text("legs or layers", "số nhánh hoặc số lớp"), legs),
        )
        super().__init__(read_spaced_bars, "d10a100, 4d10a100", en, vi, facets, **options)
