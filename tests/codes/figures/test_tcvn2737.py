"""TCVN 2737:2023, with the wind speeds of QCVN 02:2022."""

from math import exp, log, sqrt

import pytest
from pytest import approx

# zg, zmin and alpha of Table 8; then cr, l, epsilon, b and alpha of Table 10.
PROFILES = {"A": (213.36, 2.13, 11.5), "B": (274.32, 4.57, 9.5), "C": (365.76, 9.14, 7.0)}
TURBULENCE = {
    "A": (0.15, 198.12, 1 / 8, 0.80, 1 / 9),
    "B": (0.20, 152.40, 1 / 5, 0.65, 1 / 6.5),
    "C": (0.30, 97.54, 1 / 3, 0.45, 1 / 4),
}
FLOORS = "loads: {floors: {F: {live: 2 kN/m2}}}"


@pytest.fixture
def block(study):
    """With the wind along X on a face `b` wide."""

    def run(h, b=500, d=500, period=1, system="frame", **wind):
        site = ", ".join(f"{key}: {value}" for key, value in ({"zone": "II", "terrain": "B"} | wind).items())
        storeys = 20 if h > 10 else 1
        return study(f"""
            structure: {{system: {system}}}
            plan: {{length: {d} m, width: {b} m}}
            storeys: [{{name: L1..L{storeys}, height: {h / storeys} m}}]
            wind: {{tcvn2737: {{{site}}}}}
            results: {{periods: {period} s}}
            """)

    return run


def roof_pressure(demands):
    building = demands.building
    return demands.wind("tcvn2737", "x")[-1] / (building.storeys[-1].height / 2 * building.plan.width)


def k(terrain, z):
    zg, zmin, alpha = PROFILES[terrain]
    return 2.01 * (max(z, zmin) / zg) ** (2 / alpha)


def gust_factor(terrain, speed, h, b, d, period, damping):
    """Equations 13 to 24."""
    cr, length, epsilon, b_bar, alpha_bar = TURBULENCE[terrain]
    zs, n1 = 0.6 * h, 1 / period
    intensity, L, V = cr * (10 / zs) ** (1 / 6), length * (zs / 10) ** epsilon, b_bar * (zs / 10) ** alpha_bar * speed
    Q = sqrt(1 / (1 + 0.63 * ((b + h) / L) ** 0.63))
    Rn = 7.47 * (n1 * L / V) / (1 + 10.3 * n1 * L / V) ** (5 / 3)
    etas = 4.6 * n1 * h / V, 4.6 * n1 * b / V, 15.4 * n1 * d / V
    Rh, Rb, Rd = (1 / eta - (1 - exp(-2 * eta)) / (2 * eta**2) for eta in etas)
    R = sqrt(Rn * Rh * Rb * (0.53 + 0.47 * Rd) / damping)
    gR = sqrt(2 * log(3600 * n1)) + 0.577 / sqrt(2 * log(3600 * n1))
    return 0.925 * (1 + 1.7 * intensity * sqrt((3.4 * Q) ** 2 + (gR * R) ** 2)) / (1 + 1.7 * 3.4 * intensity)


@pytest.mark.parametrize(
    ("height", "printed"),
    [(10, (1.18, 1.00, 0.72)), (50, (1.56, 1.40, 1.14)), (150, (1.89, 1.77, 1.56)), (400, (1.99, 1.97, 1.98))],
)
def test_height_factor_against_table_9(block, height, printed):
    found = [roof_pressure(block(height, terrain=terrain, shape_factor=1)) for terrain in "ABC"]
    assert [pressure / (0.852 * 0.95 * 0.85) for pressure in found] == approx(printed, abs=0.005)


@pytest.mark.parametrize("terrain", "ABC")
def test_a_shed_takes_the_least_height_of_table_8(block, terrain):
    assert roof_pressure(block(2, terrain=terrain, shape_factor=1)) == approx(0.852 * 0.95 * k(terrain, 2) * 0.85)


def test_the_tests_gust_factor_against_another_programs():
    """A 100.2 m tower of 36 x 24 m, from the cross-check cases of the GitHub repository Cuong287/Portfolio."""
    assert gust_factor("C", 50, 100.2, 36, 24, 3.2, 0.02) == approx(0.94737, abs=1e-5)
    assert gust_factor("C", 50, 100.2, 24, 36, 2.8, 0.02) == approx(0.94061, abs=1e-5)


@pytest.mark.parametrize(
    ("zone", "W0", "speed", "terrain", "system", "damping", "period"),
    [
        ("I", 0.65, 36, "A", "frame", 0.02, 3),
        ("II", 0.95, 44, "B", "frame", 0.02, 1.005),
        ("III", 1.25, 50, "C", "frame", 0.02, 3),
        ("IV", 1.55, 56, "B", "steel-moment-frame", 0.01, 3),
        ("V", 1.85, 61, "C", "frame", 0.02, 3),
    ],
)
def test_pressure_on_a_flexible_tower(block, zone, W0, speed, terrain, system, damping, period):
    demands = block(100, 36, 24, period, system, zone=zone, terrain=terrain, shape_factor=1)
    gust = gust_factor(terrain, speed, 100, 36, 24, period, damping)
    assert roof_pressure(demands) == approx(0.852 * W0 * k(terrain, 100) * gust, rel=1e-9)


@pytest.mark.parametrize(("depth", "c"), [(500, 0.7 + 0.3), (96, 0.75 + 0.4), (60, 0.8 + 0.5), (20, 1.4), (12, 1.5)])
def test_aerodynamic_coefficient_by_table_f_4(block, depth, c):
    assert roof_pressure(block(60, d=depth)) == approx(0.852 * 0.95 * k("B", 60) * 0.85 * c)


@pytest.mark.parametrize(("height", "warned"), [(200, False), (201, True)])
def test_the_wind_clauses_end_at_200_m(block, said, height, warned):
    demands = block(height)
    assert roof_pressure(demands)
    assert said(demands, "covers wind up to") == warned


@pytest.mark.parametrize(("column", "factor"), [("concrete: B25", 1.1), ("material: steel", 1.05)])
def test_load_factor_on_the_structure_by_table_1(posts, column, factor):
    model = posts(FLOORS, "storeys: [{name: L1..L2, height: 4 m, floor: F}]", column=column).members
    assert model.storey_masses("design dead") == approx(factor * model.storey_masses("dead"))


def test_load_factors_on_a_floor_by_table_1_and_clause_8_3_5(posts):
    def design_weight(dead=0, live=0, wall=""):
        model = posts(f"""
            loads: {{floors: {{F: {{dead: {dead} kN/m2, live: {live} kN/m2}}}},
            walls: {{W: {{thickness: 100 mm, height: 1 m, unit_weight: 10 kN/m3}}}}}}
            storeys: [{{name: L1, height: 4 m, floor: F}}]
            beams: [{{along: grid, storeys: all, section: 300x600 mm, concrete: B25, {wall}}}]
            """).members
        return 9.81 * (model.storey_masses("design dead") + model.storey_masses("design live"))[0]

    bare = design_weight()
    assert design_weight(dead=1) - bare == approx(1.3 * 900)
    assert design_weight(live=1) - bare == approx(1.3 * 900)
    assert design_weight(wall="wall: W") - bare == approx(1.1 * 120)


def basic_combinations(posts, consequence="C2", storey=4, analysis=""):
    """The factors on design dead load, plain dead load, design live load and the wind towards +X."""
    demands = posts(
        FLOORS,
        f"storeys: [{{name: {'L1' if consequence == 'C1' else 'L1..L10'}, height: {storey} m, floor: F}}]",
        f"wind: {{tcvn2737: {{zone: II, terrain: B, class: {consequence}}}}}",
        analysis=analysis,
    )
    return demands, [
        [*(each.gravity.get(name, 0) for name in ("design dead", "dead", "design live")), wind]
        for each in demands.designs["tcvn5574"].without_earthquake(demands)
        if (wind := each.lateral.get(("tcvn2737", "x"), 0)) > 0 or not each.lateral
    ]


@pytest.mark.parametrize(
    ("consequence", "storey", "n"),
    [("C1", 4, 0.87), ("C2", 7.5, 1), ("C2", 7.51, 1.15), ("C3", 25, 1.15), ("C3", 25.1, 1.2)],
)
def test_basic_combinations_by_equation_1_and_table_h_1(posts, consequence, storey, n):
    expected = [[n, 0, n, 0], [n, 0, n, 0.9 * 2.1 * n], [n, 0, 0.9 * n, 2.1 * n], [0, 0.9, 0, 2.1 * n]]
    assert basic_combinations(posts, consequence, storey)[1] == [approx(row) for row in expected]


def test_stored_goods_stay_whole_when_the_wind_leads(posts):
    assert approx([1, 0, 1, 2.1]) in basic_combinations(posts, analysis="live_use: storage")[1]


def test_combinations_of_1995_say_that_their_wind_factor_is_unverified(posts, said):
    """The 0.9 is the response-spectrum paper's. No text was read for the 1.2, which this only holds still."""
    demands, found = basic_combinations(posts, analysis="combinations: tcvn2737-1995")
    wind = 1.2 / 0.852
    assert found == [approx(row) for row in ([1, 0, 1, 0], [1, 0, 0, wind], [1, 0, 0.9, 0.9 * wind])]
    assert said(demands, "unverified")
