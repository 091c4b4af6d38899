"""Units and dimensions. Inside the product every number is in m, kN, s and their products."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from checker.base.cache import cached
from checker.base.problems import BadValueError
from checker.base.text import Text, fold, shorten

GRAVITY = 9.81


class Dimension(NamedTuple):
    length: float = 0
    force: float = 0
    time: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return Dimension(*(round(own + power * theirs, 6) for own, theirs in zip(self, other, strict=True)))

    def to_the(self, power: float) -> "Dimension":
        return NUMBER.times(self, power)

    @property
    def symbol(self) -> str:
        """The coherent unit, as JSON reports name it."""
        if self in _SYMBOLS:
            return _SYMBOLS[self]
        powers = (("kN", self.force), ("m", self.length), ("s", self.time))
        above = ".".join(name + _power(power) for name, power in powers if power > 0)
        below = "".join("/" + name + _power(-power) for name, power in powers if power < 0)
        return (above or "1") + below


NUMBER = Dimension()
LENGTH = Dimension(length=1)
AREA = Dimension(length=2)
FORCE = Dimension(force=1)
PRESSURE = Dimension(length=-2, force=1)
MASS = Dimension(length=-1, force=1, time=2)

_SYMBOLS = {NUMBER: "", PRESSURE: "kPa", MASS: "t"}
# Engineers write T and kG for a force as readily as for a mass; the field's dimension tells which.
_AS_FORCE = {"t": "tf", "ton": "tf", "tonne": "tf", "tan": "tf", "kg": "kgf", "lb": "lbf", "lbs": "lbf"}
_SPELLINGS = str.maketrans(
    {"²": "2", "³": "3", "⁴": "4", "^": "", "·": ".", "*": ".", "-": ".", "%": "percent", "°": "deg"}
)
_TERM = re.compile(r"([./]?)([a-z]+)(\d?)")


class Unit(NamedTuple):
    factor: float
    dimension: Dimension


def _power(power: float) -> str:
    return "" if power == 1 else f"{power:g}"


@cache
def _named_units() -> dict[str, Unit]:
    definitions = Path(__file__).with_name("units.txt")

    def resolve() -> dict[str, Unit]:
        import pint

        registry: pint.UnitRegistry = pint.UnitRegistry(str(definitions))
        units = {}
        for name in registry:
            base = registry.Quantity(1.0, name).to_root_units()
            powers = (base.dimensionality.get(f"[{axis}]", 0) for axis in Dimension._fields)
            units[name] = Unit(float(base.magnitude), Dimension(*(float(str(power)) for power in powers)))
        return units

    return cached("units", [definitions.read_bytes()], resolve)


@lru_cache(maxsize=1024)
def readings(symbol: str) -> tuple[Unit, ...]:
    """What a unit may mean: as written, then with its masses read as weights."""
    text = re.sub(r" *([./]) *| +", lambda found: found[1] or ".", fold(symbol.strip()).translate(_SPELLINGS))
    text = text.removeprefix("1") if text.startswith("1/") else text
    terms = _TERM.findall(text)
    named = _named_units()
    if "".join(map("".join, terms)) != text or len(terms) > 6 or any(name not in named for _, name, _ in terms):
        raise BadValueError(
            Text(f"'{shorten(symbol)}' is not a known unit.", f"'{shorten(symbol)}' không phải đơn vị đã biết."),
            Text("Write one such as mm, m, kN, T, kN.m or MPa.", "Hãy viết đơn vị như mm, m, kN, T, kN.m hoặc MPa."),
        )
    found = []
    for swaps in ({}, _AS_FORCE):
        factor, dimension = 1.0, NUMBER
        for operator, name, digit in terms:
            unit = named[swaps.get(name, name)]
            power = int(digit or 1) * (-1 if operator == "/" else 1)
            factor, dimension = factor * unit.factor**power, dimension.times(unit.dimension, power)
        found.append(Unit(factor, dimension))
    return tuple(dict.fromkeys(found))


@lru_cache(maxsize=1024)
def unit(symbol: str) -> Unit:
    """A unit where no field says what is wanted: a lone `t` or `kg` is a mass, and `T` or `kG/cm2` a weight."""
    if symbol == "1/n":
        return Unit(1.0, NUMBER)
    options = readings(symbol)
    return options[-1] if re.search(r"(?<![A-Za-z])(T|kG|lb)(?![A-Za-z])", symbol) else options[0]


def factor_to(dimension: Dimension, symbol: str) -> float | None:
    """What turns a number in `symbol` into the coherent unit of `dimension`; None if it measures something else."""
    return next((option.factor for option in readings(symbol) if option.dimension == dimension), None)
