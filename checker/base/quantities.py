"""Reading a typed value such as `3,3 m` or `1/650`."""

import math
import re
from typing import NamedTuple

from checker.base.display import show
from checker.base.problems import BadValueError
from checker.base.text import Text, shorten
from checker.base.units import NUMBER, factor_to, unit

_DIGITS = r"[-+]?(?:\d[\d.,]*(?: \d{3}(?!\d)[\d.,]*)*|[.,]\d+)(?:[eE][-+]?\d+)?"
_QUANTITY = re.compile(rf"({_DIGITS}) *(?:[/:] *({_DIGITS}))? *(\D.*)?", re.ASCII)
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([., ])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")


class Range(NamedTuple):
    """The plausible values of a field, in the unit in which it is usually given."""

    unit: str
    least: float = -math.inf
    most: float = math.inf


def read_quantity(text: str, expected: Range) -> float:
    found = _QUANTITY.fullmatch(text.strip()) if len(text) < 100 else None
    if not found:
        raise _unreadable(text, expected)
    digits, divisor, symbol = found.groups()
    usual = unit(expected.unit)
    if not symbol and (usual.dimension != NUMBER or expected.unit == "deg"):
        raise BadValueError(
            Text(f"'{text}' has no unit.", f"'{text}' thiếu đơn vị."),
            Text(f"Write it with one, such as {expected.unit}.", f"Hãy ghi kèm đơn vị, ví dụ {expected.unit}."),
        )
    factor = factor_to(usual.dimension, symbol) if symbol else 1.0
    if factor is None:
        wanted = expected.unit if usual.dimension != NUMBER else "1/500, 0.002, 0.2 %"
        raise BadValueError(
            Text(f"'{text}' measures the wrong thing.", f"'{text}' sai thứ nguyên."),
            Text(f"Give it in a unit such as {wanted}.", f"Hãy dùng đơn vị như {wanted}."),
        )
    try:
        values = [number * factor for number in _readings(digits)]
        if divisor:
            values = [value / number for value in values for number in _readings(divisor)]
    except (ValueError, ZeroDivisionError):
        raise _unreadable(text, expected) from None
    least, most = expected.least * usual.factor, expected.most * usual.factor
    plausible = [math.isfinite(v) and least - abs(least) * 1e-9 <= v <= most + abs(most) * 1e-9 for v in values]
    if any(plausible[1:]):
        raise BadValueError(
            Text(
                f"'{text}' is ambiguous: the mark could separate decimals or thousands.",
                f"'{text}' không rõ nghĩa: dấu này có thể là dấu thập phân hoặc dấu phân cách hàng nghìn.",
            ),
            Text(
                "Write thousands with no mark (1200), or decimals with other than three digits (1.2, 1.2345).",
                "Hãy viết hàng nghìn liền nhau (1200), hoặc phần thập phân khác ba chữ số (1,2 hoặc 1,2345).",
            ),
        )
    if not plausible[0]:
        raise _implausible(text, least, most, expected.unit)
    return values[0]


def _readings(digits: str) -> list[float]:
    """The number, and after it the other thing it may mean."""
    if digits.isdigit():
        return [float(digits)]
    if _MAYBE_THOUSANDS.fullmatch(digits):
        return [float(digits.replace(",", ".")), float(digits.replace(",", "").replace(".", ""))]
    if grouped := _GROUPED.fullmatch(digits):
        digits = digits.replace(grouped[1], "")
    return [float(digits.replace(",", "."))]


def _unreadable(text: str, expected: Range) -> BadValueError:
    example = "1/500" if expected.unit == "1/n" else f"2.5 {expected.unit}".strip()
    return BadValueError(
        Text(f"'{shorten(text)}' is not a number.", f"'{shorten(text)}' không phải là số."),
        Text(f"Write it in the form {example}.", f"Hãy viết theo dạng {example}."),
    )


def _implausible(text: str, least: float, most: float, symbol: str) -> BadValueError:
    low, high = show(least, symbol), show(most, symbol)
    return BadValueError(
        Text(f"'{text}' is not plausible here.", f"'{text}' không hợp lý ở đây."),
        Text(
            f"Check the number and its unit; it should lie from {low} to {high}.",
            f"Hãy kiểm tra trị số và đơn vị; giá trị cần nằm trong khoảng {low} đến {high}.",
        ),
    )
