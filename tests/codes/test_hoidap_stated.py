"""Stated values that the book, or the model's own members, fix."""

import pytest
from pytest import approx

PLAN = "plan: {length: 30 m, width: 20 m, shape: rectangle}\n"
STOREY = "storeys: [{name: L1, height: 4 m, weight: 5000 kN, stiffness: 900 MN/m}]\n"


def statuses(found):
    return [each.status for each in found]


@pytest.mark.parametrize(
    ("site", "expected"),
    [
        ("tcvn9386: {agR: 0.1 g}, gbj11: {intensity: 6}", ["fail"]),
        ("tcvn9386: {agR: 0.1 g}, gbj11: {intensity: 7}", ["pass"]),
        ("tcvn9386: {agR: 0.1 g}, gbj11: {site_class: II}", []),
        ("gbj11: {intensity: 6}", []),
    ],
)
def test_a_stated_intensity_is_held_to_the_sites(findings, site, expected):
    assert statuses(findings(f"seismic: {{{site}}}\n{STOREY}", "hoidap.stated-intensity")) == expected


@pytest.mark.parametrize(
    ("shape", "expected"), [("rectangle", "fail"), ("L", "fail"), ("round", "pass"), ("convex", "unknown")]
)
def test_a_stated_shape_factor_is_held_to_the_plans(findings, shape, expected):
    model = PLAN.replace("rectangle", shape) + STOREY + "wind: {gbj9: {shape_factor: 0.8}}"
    assert set(statuses(findings(model, "hoidap.stated-shape-factor"))) == {expected}


def test_overturning_carries_the_factor_on_wind(findings):
    """0.5 kN/m2 x 1.1 x 1.3 x 0.8 on the upper 2 m of a 30 m face, 4 m up; and 5000 kN at 10 m."""
    model = PLAN + STOREY + "wind: {gbj9: {w0: 0.5 kN/m2, terrain: B}}"
    found = max(findings(model, "hoidap.wind-overturning"), key=lambda each: each.value)
    assert (found.value, found.limit) == approx((1.4 * 0.572 * 60 * 4, 50000))


def frame(first, second, system="frame"):
    """By Q29's formula the first storey, twice as high, has half the stiffness of the second."""
    return f"""
        structure: {{system: {system}, all_members_listed: true}}
        seismic: {{gbj11: {{intensity: 7}}}}
        storeys: [{{name: L1, {first}}}, {{name: L2, {second}}}]
        columns: [{{at: [0 m, 0 m], section: 500x500 mm, concrete: C30}}]
        """


@pytest.mark.parametrize(
    ("first", "second", "ratio"),
    [
        ("height: 6 m, stiffness: 500 MN/m", "height: 3 m, stiffness: 500 MN/m", 0.5),
        ("height: 6 m, stiffness: 5000 MN/m", "height: 3 m", 0.5),
        ("height: 3 m, stiffness: 10 MN/m", "height: 3 m", 1),
        ("height: 3 m, stiffness: 300 MN/m", "height: 3 m, stiffness: 500 MN/m", 0.6),
    ],
)
def test_a_given_stiffness_neither_hides_the_sections_nor_is_set_against_them(findings, first, second, ratio):
    assert [each.value for each in findings(frame(first, second), "hoidap.storey-stiffness")] == approx([ratio] * 2)


def test_a_frame_that_is_called_a_frame_wall(findings):
    model = frame("height: 3 m", "height: 3 m", "frame-wall")
    assert statuses(findings(model, "hoidap.stated-system-has-walls")) == ["fail"]


def test_a_frame_supported_building_that_is_called_a_wall_building(findings):
    model = """
        structure: {system: wall, all_members_listed: true}
        storeys: [{name: L1..L2, height: 3 m}]
        beams: [{storeys: L1, from: [0 m, 0 m], to: [6 m, 0 m], section: 400x1000 mm}]
        walls: [{storeys: L2, from: [0 m, 0 m], to: [6 m, 0 m], thickness: 200 mm}]
        """
    assert statuses(findings(model, "hoidap.stated-wall-system")) == ["fail"]


def test_a_stated_tip_resistance_stops_at_the_rocks(findings):
    """0.25 x 20 MPa on a pile of 1 m."""
    ground = "{tip_resistance: 9000 kPa, rock_strength: 20 MPa, weathering: moderate}"
    pile = f"{{type: drilled, bearing: end, size: 1 m, ground: {ground}, forces: {{N: 5000 kN}}}}"
    [found] = findings(f"{STOREY}foundation: {{piles: [{pile}]}}", "hoidap.pile-vertical-capacity")
    assert (found.status, found.limit) == ("fail", approx(3927, abs=1))


@pytest.mark.parametrize(("soil", "limit"), [("capacity: 200 kPa, ", 200 + 0.3 * 18 * 3 + 1.5 * 18 * 2), ("", 400)])
def test_a_stated_bearing_capacity_stops_at_equation_10_1(findings, soil, limit):
    soil += "corrected_capacity: 400 kPa, type: clay, weight_below: 18 kN/m3, weight_above: 18 kN/m3"
    raft = f"type: raft, length: 30 m, width: 20 m, depth: 3.5 m, soil: {{{soil}}}, pressures: {{mean: 300 kPa}}"
    [found] = findings(f"{STOREY}foundation: {{{raft}}}", "hoidap.bearing-pressure")
    assert found.limit == approx(limit)
