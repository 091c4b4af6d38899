"""Numbers as an engineer reads them."""

import math

from checker.base.text import Language
from checker.base.units import AREA, LENGTH, PRESSURE, Dimension, unit

_SMALLER_AND_LARGER = {
    LENGTH: (2.0, "mm", "m"),
    AREA: (0.05, "cm2", "m2"),
    PRESSURE: (500.0, "kPa", "MPa"),
}
_FACTORS: dict[str, float] = {}


def usual_unit(dimension: Dimension, size: float) -> str:
    if dimension not in _SMALLER_AND_LARGER:
        return dimension.symbol
    threshold, smaller, larger = _SMALLER_AND_LARGER[dimension]
    return smaller if abs(size) < threshold else larger


def in_unit(value: float, symbol: str) -> float:
    if symbol not in _FACTORS:
        # A coherent unit with fractional powers has no name to look up.
        _FACTORS[symbol] = 1.0 if "0." in symbol or ".5" in symbol else unit(symbol).factor
    return value / _FACTORS[symbol]


def number(value: float, language: Language = "en", digits: int = 4) -> str:
    """No thousands marks, which the two languages write in opposite ways."""
    size = abs(value)
    if size != size:
        return "?"
    text = f"{value:.0f}" if 10 ** (digits - 1) <= size < 1e10 else f"{value + 0.0:.{digits}g}"
    return text.replace(".", ",") if language == "vi" else text


def show(value: float, symbol: str, language: Language = "en", digits: int = 4) -> str:
    # What is left of a zero after rounding errors.
    value = 0.0 if abs(value) < 1e-12 else value
    if symbol == "1/n":
        if 0 < abs(value) < 0.1:
            return f"{'-' if value < 0 else ''}1/{number(1 / abs(value), language, digits - 1)}"
        return number(value, language, digits)
    if not symbol or math.isnan(value):
        return number(value, language, digits)
    return f"{number(in_unit(value, symbol), language, digits)} {symbol}"


def show_apart(value: float, limit: float, symbol: str, language: Language = "en") -> tuple[str, str]:
    """Both with enough digits that a value just past its limit does not print as the limit."""
    for digits in range(4, 12):
        shown = show(value, symbol, language, digits), show(limit, symbol, language, digits)
        if shown[0] != shown[1] or math.isclose(value, limit, rel_tol=1e-9):
            break
    return shown
