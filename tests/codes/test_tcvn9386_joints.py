"""Joints and round columns from a model file, against hand calculations."""

import math

import numpy as np
import pytest
from pytest import approx

from checker.codes.tcvn5574.column_sections import evenly_reinforced

MODEL = """
    structure: {system: frame, all_members_listed: true}
    seismic: {tcvn9386: {agR: 0.1 g, ground: C, class: C2, spectrum: 1, q: 3, ductility: DCH}}
    storeys: [{name: L1..L2, height: 3.6 m}]
    grid: {x: {1: 0 m, 2: 6 m, 3: 12 m}, y: {A: 0 m, B: 6 m, C: 12 m}}
    columns:
      - {at: grid, storeys: all, section: 500x500 mm, concrete: B30, steel: CB400-V, hoop_steel: CB400-V, cover: 40 mm,
         bars: 16d20, hoops: 5d10a100, joint_hoops: 5d10a150, forces: {N: 1700 kN, N_min: 850 kN,
           V: 100 kN, V_earthquake: 100 kN}}
    beams:
      - {along: grid, storeys: all, section: 400x600 mm, concrete: B30, steel: CB400-V, cover: 40 mm, top_bars: 5d20,
         bottom_bars: 3d20}
    """
BAR = 350 * math.pi / 10


def of(found, name):
    return next(f for f in found if f.subject[1:3] == (name, "L1") and f.subject.direction in ("x", None))


@pytest.mark.parametrize(("name", "bars", "share"), [("B2", 8, 1), ("B1", 5, 0.8)])
def test_the_diagonal_compression(findings, name, bars, share):
    """fck is 24 MPa, νd is 0.4, bj is 500 mm and hjc is 400 mm."""
    found, eta = of(findings(MODEL, "tcvn9386.joint-compression"), name), 0.6 * (1 - 24 / 250)
    assert found.value == approx(1.2 * bars * BAR - 100)
    assert found.limit == approx(share * eta * 17e3 * math.sqrt(1 - 0.4 / eta) * 0.2)


def test_the_hoops_against_diagonal_tension(findings):
    """Eq. 5.36a gives 887 kN, and eq. 5.35 more. hjw is 500 mm."""
    found = of(findings(MODEL, "tcvn9386.joint-shear-hoops"), "B2")
    assert (found.value, found.limit) == approx((5 * 78.54e-6 * 500 / 150, 1.2 * 8 * BAR * 0.84 / 350e3), rel=1e-4)


def test_only_four_wide_beams_allow_twice_the_spacing(findings):
    found = findings(MODEL, "tcvn9386.joint-hoops")
    assert [of(found, name).status for name in ("B2", "B1")] == ["pass", "fail"]


@pytest.mark.parametrize("N", [0, 800, 2400])
def test_a_round_columns_greatest_moment_is_a_close_bound(findings, N):
    model = MODEL.replace("500x500", "D600").replace("N: 1700 kN, N_min: 850", f"N: {N} kN, N_min: {N}")
    model = model.replace("joint_hoops: 5d10a150", "middle_hoops: 5d10a100").replace(" 100 kN", " 900 kN")
    found = of(findings(model[: model.index("beams:")] + "beams: []", "tcvn9386.beamless-column-shear"), "B2")
    section = evenly_reinforced(True, 0.6, 0.6, 0.05, 30e3, 17e3, 350e3, 350e3, 2e8)
    factor = np.array([16 * math.pi * 1e-4 / section.placed.bar_areas.sum()])
    [exact] = section.symmetric.greatest_moment(np.array([N]), np.array([[1], [0]]), factor)
    assert 1 < found.value * 3.6 / (2 * 1.3) / exact < 1.2
