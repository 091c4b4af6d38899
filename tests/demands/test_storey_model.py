import math

import numpy as np
import pytest

from checker.demands.response import correlations


def test_periods_of_a_uniform_shear_building(demands):
    found = demands("storeys: [{name: L1..L8, height: 3 m, mass: 500 t, stiffness: 800 MN/m}]")["periods"]["x"]
    exact = [math.pi / (40 * math.sin((2 * n - 1) * math.pi / 34)) for n in range(1, 9)]
    assert found == pytest.approx(exact)


def test_correlation_of_close_modes():
    # 8 z^2 (1 + r) r^1.5 / ((1 - r^2)^2 + 4 z^2 r (1 + r)^2) at r = 0.9, z = 0.05
    assert correlations(np.array([1.0, 0.9]))[0, 1] == pytest.approx(0.032445 / 0.06859, rel=1e-4)


def test_the_examinations_storey_forces(demands):
    found = demands("""
        structure: {system: steel-moment-frame}
        seismic: {tcvn9386: {edition: 2012, agR: 0.0848 g, importance: 1, ground: D, q: 4}}
        storeys:
          - {name: L1..L10, height: 3.5 m, mass: 160 t}
          - {name: Roof, height: 3.5 m, mass: 120 t}
        """)["seismic"]["tcvn9386"]["y"]
    assert found["T1"] == pytest.approx(1.314, abs=5e-4)
    assert found["static"]["base_shear"] == pytest.approx(624.89, rel=1e-3)
    assert found["static"]["forces"] == pytest.approx([*(9.88 * n for n in range(1, 11)), 81.51], rel=1e-3)


def test_the_books_base_shear_method_with_its_top_force(demands):
    found = demands("""
        seismic: {gbj11: {intensity: 8, site_class: II, source: near}}
        storeys: [{name: L1..L4, height: 4 m, weight: 10000 kN}]
        analysis: {period_factor: 0.6}
        results: {periods: 1 s}
        """)["seismic"]["gbj11"]["x"]["static"]
    total = 0.16 * (0.3 / 0.6) ** 0.9 * 0.85 * 40000
    assert found["base_shear"] == pytest.approx(total)
    at_top = found["forces"][3] - 4 * found["forces"][0]
    assert at_top / total == pytest.approx(0.08 * 0.6 + 0.01)


def test_theta_of_one_storey(findings):
    model = """
        seismic: {tcvn9386: {agR: 0.1 g, ground: C, class: C2, spectrum: 1, q: 3}}
        storeys: [{name: L1, height: 4 m, weight: 6000 kN, stiffness: 20 MN/m}]
        """
    found = findings(model, "tcvn9386.theta")[0]
    assert (found.status, found.value) == ("fail", pytest.approx(6000 * 3 / (20000 * 4)))


@pytest.mark.parametrize(
    ("system", "site", "q"),
    [
        ("frame", "ductility: DCM, regular_in_plan: yes, regular_in_elevation: yes", 3.0 * 1.3),
        ("frame", "ductility: DCH, regular_in_plan: no, regular_in_elevation: no", 4.5 * 1.15 * 0.8),
        ("frame", "ductility: DCM", 3.0 * 1.15 * 0.8),
        ("frame-wall", "ductility: DCM, regular_in_plan: yes, regular_in_elevation: yes", 3.0 * 1.2 * (1 + 1.5) / 3),
        ("wall", "ductility: DCH, system: two-walls, regular_in_plan: yes, regular_in_elevation: yes", 4.0 * 2.5 / 3),
        ("wall", "ductility: DCL", 1.5),
    ],
)
def test_q_by_table_5_1(demands, system, site, q):
    found = demands(f"""
        structure: {{system: {system}}}
        plan: {{length: 20 m, width: 20 m}}
        seismic: {{tcvn9386: {{district: Ba Dinh, ground: C, class: C2, {site}}}}}
        storeys: [{{name: L1..L10, height: 3 m, mass: 500 t}}]
        """)
    assert found["seismic"]["tcvn9386"]["x"]["q"] == pytest.approx(q)
