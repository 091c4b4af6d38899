"""Numbers and words as a rule file writes them."""

import math
import re

from checker.base.problems import BadValueError
from checker.base.text import Text, shorten
from checker.base.units import unit
from checker.facts.values import Type, word_code, words
from checker.rules.nodes import Constant

DECIMAL = r"\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?"
_NUMBER = rf"([-+]?{DECIMAL})(?: */ *({DECIMAL}))? *([^\d\s.,].*)?"
# In a rule a point marks decimals; these forms are what someone who meant thousands would write.
_LOOKS_LIKE_THOUSANDS = r"[-+]?[1-9]\d{0,2}(?:,\d{3}|\.\d00(?= *[A-Za-z])).*"


def number_literal(text: str, default_unit: str = "") -> Constant:
    found = re.fullmatch(_NUMBER, text.strip(), re.ASCII) if len(text) < 100 else None
    if found and re.fullmatch(_LOOKS_LIKE_THOUSANDS, text):
        raise BadValueError(
            Text(f"'{text}' could have decimals or thousands.", f"'{text}' có thể là phần thập phân hoặc hàng nghìn."),
            Text("Write it as 1200 or as 1.2.", "Hãy viết 1200 hoặc 1.2."),
        )
    value = math.nan
    if found and (divisor := float((found[2] or "1").replace(",", "."))):
        symbol = found[3] or ("" if default_unit == "1/n" else default_unit)
        measure = unit(symbol)
        value = float(found[1].replace(",", ".")) / divisor * measure.factor
    if not (found and math.isfinite(value)):
        raise BadValueError(
            Text(f"'{shorten(text)}' is not a number.", f"'{shorten(text)}' không phải là số."),
            Text("Write it as 0.8, 160 mm or 1/650.", "Hãy viết như 0.8, 160 mm hoặc 1/650."),
        )
    shown = text.strip().replace(",", ".") + ("" if found[3] or not symbol else f" {symbol}")
    return Constant(value, Type("number", measure.dimension), shown)


def word_literal(word: str, choices: tuple[str, ...] = ()) -> Constant:
    return Constant(word_code(word), words(choices or [word]), word)
