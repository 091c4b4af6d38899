import pytest

from checker.base.display import show, show_apart
from checker.base.problems import BadValueError
from checker.base.quantities import Range, read_quantity


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("3,3 m", "m", 3.3),
        ("330cm", "m", 3.3),
        ("10 ft", "m", 3.048),
        ("520 T", "kN", 520 * 9.81),
        ("520 T", "t", 520),
        ("95 daN/m2", "kPa", 0.95),
        ("170 kG/cm2", "MPa", 170 * 98.1),
        ("12 T.m", "kN.m", 12 * 9.81),
        ("0.1 g", "m/s2", 0.981),
        ("1/650", "1/n", 1 / 650),
        ("0,2 %", "1/n", 0.002),
        ("100 kip", "kN", 444.822),
    ],
)
def test_units_as_engineers_type_them(text, unit, expected):
    assert read_quantity(text, Range(unit)) == pytest.approx(expected, rel=1e-3)


def test_three_decimals_are_read_where_thousands_are_not_plausible():
    assert read_quantity("2.312 s", Range("s", 0.01, 20)) == 2.312


@pytest.mark.parametrize(
    ("text", "expected", "said"),
    [
        ("1,200 kN", Range("kN", 0, 1e6), "ambiguous"),
        ("3.500 mm", Range("m", 0.3, 30), "ambiguous"),
        ("3.5 mm", Range("m", 0.3, 30), "not plausible"),
        ("160", Range("mm"), "no unit"),
        ("160 kN", Range("mm"), "wrong thing"),
        ("nan m", Range("m"), "not a number"),
        ("1e999 m", Range("m"), "not plausible"),
        ("1/0", Range("1/n"), "not a number"),
    ],
)
def test_what_is_refused(text, expected, said):
    with pytest.raises(BadValueError, match=said):
        read_quantity(text, expected)


def test_numbers_are_shown_in_the_readers_language():
    assert show(0.2705, "mm", "vi") == "270,5 mm"
    assert show(1 / 650, "1/n") == "1/650"


def test_a_value_just_past_its_limit_does_not_print_as_the_limit():
    assert show_apart(0.800004, 0.8, "") == ("0.800004", "0.8")
