"""The braced-frame paper's example. Its yield displacement and its rounded damping are given as inputs."""

import json

import pytest

MODEL = """
    seismic: {tcvn9386: {edition: 2012, agR: 0.1893 g, importance: 1, ground: B}}
    storeys: [{name: L1..L7, height: 3.5 m, mass: 990 t}]
    ddbd:
      drift: 0.6 %
      shape: linear
      bay: 7 m
      layout: cross
      frames: 2
      slenderness: 2
      yield_displacement: 11 mm
      damping: 12 %
      braces: [{storeys: L1..L4, area: 19.1 cm2, fy: 400 MPa, compression: 764 kN}]
    """


def test_the_papers_design_and_table_4(cli, write):
    found = json.loads(cli("ddbd", write(MODEL), "--format", "json")[1])
    printed = {"design_displacement": 0.105, "effective_mass": 5544, "effective_height": 17.5, "ductility": 1.91}
    printed |= {"effective_period": 1.94, "effective_stiffness": 58137.7, "base_shear": 6104.5}
    assert {key: found[key] for key in printed} == pytest.approx(printed, rel=5e-4)
    assert found["forces"] == pytest.approx([109.008, 218.016, 327.024, 436.033, 545.041, 654.049, 763.057], rel=1e-4)
    assert found["shears"] == pytest.approx(
        [3052.228, 2943.22, 2725.204, 2398.179, 1962.147, 1417.106, 763.057], rel=1e-4
    )


def test_damping_and_yield_by_the_equations(demands):
    assert demands(MODEL.replace("damping: 12 %", ""))["ddbd"]["damping"] == pytest.approx(
        0.03 + (0.23 - 2 / 15) * (0.105 / 0.055 - 1)
    )
    without = demands(MODEL.replace("yield_displacement: 11 mm", ""))["ddbd"]
    assert without["yield_displacement"] == pytest.approx(5 * 0.0175)


def test_the_papers_braces_fail_its_own_equation_15(findings):
    found = findings(MODEL, "ddbd.brace-capacity")
    assert [finding.status for finding in found] == ["fail"] * 4 + ["unknown"] * 3
    assert found[0].limit == pytest.approx(2 * 764 * 7 / 7.826, rel=1e-3)


def test_a_drift_that_the_earthquake_cannot_reach_is_refused(cli, write):
    status, _, errors = cli("ddbd", write(MODEL.replace("0.6 %", "2 %")))
    assert status == 2
    assert "smaller design drift" in errors
