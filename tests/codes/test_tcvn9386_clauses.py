"""TCVN 9386's rules on whole models. The expected values are worked by hand."""

import math

import pytest
from pytest import approx

REGULAR = "regular_in_plan: yes, regular_in_elevation: yes"
TOWER = "storeys: [{name: L1..L20, height: 3.3 m}]"
BARS = "concrete: B30, steel: CB400-V, hoop_steel: CB400-V"


def model(*lines, system="frame-wall", site="", listed=False):
    site = site or f"district: Thanh Xuân, class: C2, ductility: DCM, {REGULAR}"
    structure = f"structure: {{system: {system}, partitions: masonry, all_members_listed: {listed}}}"
    return "\n".join([structure, f"seismic: {{tcvn9386: {{ground: C, {site}}}}}", *lines])


def statuses(found):
    return [each.status for each in found]


@pytest.mark.parametrize(
    ("storeys", "status"),
    [
        ("storeys: [{name: L1..L25, height: 3 m}]", "pass"),
        ("storeys: [{name: L1..L25, height: 3 m}, {name: Top, height: 3 m, roof_tower: true}]", "fail"),
        ("storeys: [{name: L1..L5, height: 3 m}]\nbasements: [{name: B1..B5, height: 3.6 m}]", "fail"),
    ],
)
def test_the_class_follows_height_and_depth(findings, storeys, status):
    assert statuses(findings(model(storeys), "tcvn9386.consequence-class")) == [status]


@pytest.mark.parametrize(
    ("place", "status"),
    [
        ("province: Long An", "pass"),
        ("province: Ha Noi", "fail"),
        ("edition: 2025", "unknown"),
        ("province: Sai Gonn", "unknown"),
    ],
)
def test_the_province_fixes_the_spectrum(findings, place, status):
    text = model(TOWER, site=f"agR: 0.1 g, class: C2, spectrum: 2, {place}")
    assert statuses(findings(text, "tcvn9386.spectrum-type")) == [status]


def test_a_wall_building_does_not_get_a_frames_q_by_saying_so(findings):
    site = f"district: Thanh Xuân, class: C2, ductility: DCM, q: 3.9, system: frame, {REGULAR}"
    text = model(TOWER, "plan: {length: 30 m, width: 20 m}", system="wall", site=site)
    assert {(each.status, each.limit) for each in findings(text, "tcvn9386.behaviour-factor")} == {("fail", 3.0)}


def test_a_frame_has_one_bay_only_in_the_direction_that_has(findings):
    text = model(
        "storeys: [{name: L1..L2, height: 3.3 m}]",
        "grid: {x: {1: 0 m, 2: 6 m, 3: 12 m}, y: {A: 0 m, B: 6 m}}",
        "columns: [{at: grid, storeys: all, section: 500x500 mm}]",
        "beams: [{along: grid, storeys: all, section: 300x600 mm}]",
        system="frame",
        site=f"district: Thanh Xuân, class: C2, ductility: DCM, q: 3.9, {REGULAR}",
        listed=True,
    )
    assert [each.limit for each in findings(text, "tcvn9386.behaviour-factor")] == approx([3.6, 3.9])


@pytest.mark.parametrize(("section", "limit"), [("1200x300", 3.9), ("1500x300", 3.0)])
def test_blades_take_their_shear_as_walls(findings, section, limit):
    text = model(
        "storeys: [{name: L1..L4, height: 3.3 m, mass: 150 t}]",
        "analysis: {model: members}",
        "plan: {length: 8 m, width: 12 m}",
        "grid: {x: {1: 0 m, 2: 4 m, 3: 8 m}, y: {A: 0 m, B: 12 m}}",
        f"columns: [{{at: [A1, A3, B1, B3], storeys: all, section: {section} mm, concrete: B30, angle: 90 deg}},",
        f"  {{at: [A2, B2], storeys: all, section: {section} mm, concrete: B30}}]",
        "beams: [{along: grid, storeys: all, section: 300x600 mm, concrete: B30}]",
        site=f"district: Thanh Xuân, class: C2, ductility: DCM, q: 3.9, system: frame, {REGULAR}",
    )
    assert max(each.limit for each in findings(text, "tcvn9386.behaviour-factor")) == approx(limit)


def test_displacements_stop_at_the_elastic_spectrum(findings):
    """One mass with T = 2 s: Se = 2.5 x 1.5 x 0.25 x 1.2 / 4 = 0.28125 ag, where q Sd = 4 x 0.2 ag."""
    text = model(
        f"storeys: [{{name: L1, height: 10 m, mass: 1000 t, stiffness: {math.pi**2:.6f} MN/m}}]",
        "joints: [{kind: seismic, width: 50 mm, neighbour: {displacement: 0 mm}}]",
        site="agR: 1 m/s2, class: C2, spectrum: 2, q: 4",
    )
    ds = 0.28125 / math.pi**2
    assert findings(text, "tcvn9386.seismic-joint")[0].limit == approx(ds, rel=1e-4)
    assert findings(text, "tcvn9386.damage-limitation")[0].value == approx(0.5 * ds / 10, rel=1e-4)
    assert findings(text, "tcvn9386.theta")[0].value == approx(9.81 * ds / (0.2 * 10), rel=1e-3)


def test_a_column_at_a_walls_end_is_checked(findings):
    text = model(
        TOWER,
        f"columns: [{{at: [[0 m, 0 m]], storeys: L1, section: 500x500 mm, {BARS}, bars: 8d16,",
        "  forces: {N: 3400 kN}}]",
        "walls: [{from: [0 m, 0 m], to: [6 m, 0 m], storeys: L1, thickness: 250 mm}]",
    )
    assert findings(text, "tcvn9386.column-axial-load")[0].value == approx(0.8)
    assert statuses(findings(text, "tcvn9386.column-steel")) == ["fail"]


@pytest.mark.parametrize(("choice", "fcd"), [("", 17), (", gamma_c: 1.2", 20)])
def test_a_blade_has_a_walls_limit_under_either_strength(findings, choice, fcd):
    text = model(
        TOWER,
        "columns: [{storeys: L1, section: 250x2000 mm, concrete: B30, forces: {N: 5000 kN}}]",
        site=f"district: Thanh Xuân, class: C2, ductility: DCM{choice}",
    )
    (found,) = findings(text, "tcvn9386.column-axial-load")
    assert (found.value, found.limit) == approx((10 / fcd, 0.4))


def test_piers_with_no_forces_are_unknown(findings):
    opening = "openings: [{offset: 3 m, width: 1.2 m, height: 2.1 m}]"
    wall = f"walls: [{{storeys: L1, length: 7.2 m, thickness: 300 mm, {BARS}, {opening}, forces: {{N: 5000 kN}}}}]"
    assert statuses(findings(model(TOWER, wall), "tcvn9386.wall-axial-load")) == ["unknown"]


def test_a_column_is_confined_by_eq_5_15(findings):
    """b0 = 450; bars 140 apart; omega = 0.7854 x 8 / 450 x 350 / 17; mu = 1.5 (2 x 3.9 - 1); nu = 0.6."""
    column = f"section: 500x500 mm, {BARS}, bars: 12d20, hoops: 4d10a100, forces: {{N: 2550 kN}}"
    text = model(TOWER, f"columns: [{{storeys: L1, {column}}}]", system="frame")
    (found,) = findings(text, "tcvn9386.column-confinement")
    alpha = (1 - 12 * 140**2 / (6 * 450**2)) * (1 - 100 / 900) ** 2
    assert found.status == "fail"
    assert found.value == approx(alpha * 0.7854 * 8 / 450 * 350 / 17, rel=1e-4)
    assert found.limit == approx(30 * 10.2 * 0.6 * 0.00175 * 500 / 450 - 0.035)


def test_a_wall_is_confined_by_eq_5_20_above_and_below_the_ground(findings):
    """b0 = 250; nu = 0.35; omega_v = 0.7854 / 300 x 350 / 17; mu = 1.5 (2 x 3 - 1); hcr = 2 x 3.3 m."""
    bars = "boundary_length: 980 mm, boundary_bars: 12d20, boundary_hoops: 6d10a100, vertical_bars: 2d10a200"
    text = model(
        TOWER,
        "basements: [{name: B1..B3, height: 3.4 m}]",
        f"walls: [{{name: W, storeys: all, length: 6 m, thickness: 300 mm, {BARS}, {bars}, forces: {{N: 10710 kN}}}}]",
        system="wall",
    )
    found = findings(text, "tcvn9386.wall-confinement")
    alpha = (1 - (10 * 180**2 + 2 * 220**2) / (6 * 250 * 930)) * (1 - 100 / 500) * (1 - 100 / 1860)
    assert statuses(found) == ["fail"] * 4
    assert found[0].value == approx(alpha * 0.7854 * (6 / 930 + 2 / 250) * 350 / 17, rel=1e-4)
    assert found[0].limit == approx(30 * 7.5 * (0.35 + 0.7854 / 300 * 350 / 17) * 0.00175 * 1.2 - 0.035, rel=1e-4)


@pytest.mark.parametrize(("weak", "failures"), [("A2", 0), ("[A2, A3]", 2)])
def test_one_column_of_four_may_be_weak(findings, weak, failures):
    """An inner joint needs 1.3 x 2 x 206 kN.m. A column gives about 400 with 12d28, and 155 with 12d14."""
    column = f"section: 400x400 mm, {BARS}, forces: {{N: 500 kN, N_min: 500 kN}}"
    text = model(
        "storeys: [{name: L1..L3, height: 3.3 m}]",
        "grid: {x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m}, y: {A: 0 m}}",
        f"columns: [{{at: grid, storeys: all, {column}, bars: 12d28}},",
        f"  {{at: {weak}, storeys: L1..L2, {column}, bars: 12d14}}]",
        f"beams: [{{along: A, storeys: all, section: 300x600 mm, {BARS}, top_bars: 3d22, bottom_bars: 3d22}}]",
        system="frame",
        listed=True,
    )
    found = statuses(findings(text, "tcvn9386.strong-column"))
    assert (found.count("fail"), found.count("pass")) == (failures, 8 - failures)


def test_shears_follow_from_the_weaker_members_at_a_joint(findings):
    """The beam has 399.1 x (0.559 - 0.0391) = 207.5 kN.m either way, and the columns far more."""
    hoops = "hoops: d8a100, middle_hoops: d8a200, end_zone: 700 mm"
    text = model(
        "storeys: [{name: L1..L3, height: 3.6 m}]",
        "grid: {x: {1: 0 m, 2: 5.6 m}, y: {A: 0 m}}",
        f"columns: [{{at: grid, storeys: all, section: 600x600 mm, {BARS}, bars: 12d25, {hoops},",
        "  forces: {N: 900 kN, N_min: 600 kN}}]",
        f"beams: [{{along: A, storeys: all, section: 300x600 mm, {BARS}, top_bars: 3d22, bottom_bars: 3d22, {hoops},",
        "  forces: {V_gravity: 100 kN}}]",
        system="frame",
        listed=True,
    )
    beam = findings(text, "tcvn9386.beam-capacity-shear")[0]
    assert beam.value == approx(100 * (1 - 1.4 / 5) + 2 * 207.5 / 5, rel=1e-3)
    assert beam.limit == approx(0.9 * 0.559 * 2.5 * 100.53 / 200 * 350, rel=1e-3)
    # Two columns share a joint's moment, and at the roof one takes it all.
    shears = sorted(each.value for each in findings(text, "tcvn9386.column-capacity-shear"))
    assert shears[:4] == approx([1.1 * 207.5 / 3] * 2 + [1.1 * 1.5 * 207.5 / 3] * 2, rel=1e-3)
