"""TCVN 9386's envelopes and resistances of walls from a model file, against hand calculations."""

import numpy as np
import pytest
from pytest import approx

from checker.codes.tcvn9386.wall_envelopes import dual_shears, moment_envelope

FEET, TOP = np.arange(0.0, 18, 3), np.full(6, 18.0)
ABOVE, BELOW = np.array([1, 2, 3, 4, 5, -1]), np.arange(-1, 5)


@pytest.mark.parametrize(
    ("moments", "expected"),
    [
        ([900, 500, 200, 50, 60, 30], [900, 900, 800, 650, 500, 350]),
        ([900, 500, 200, 50, 660, 30], [900, 900, 860, 800, 740, 680]),
        ([100, 600, 200, 50, 60, 30], [600, 600, 600, 520, 400, 280]),
        ([900, 500, np.nan, 50, 60, 30], [900, 900, np.nan, np.nan, np.nan, np.nan]),
    ],
)
def test_the_moment_envelope_is_straight_and_shifted(moments, expected):
    found = moment_envelope(np.array(moments, float), FEET, TOP, np.full(6, 4.0), ABOVE, BELOW)
    assert found == approx(expected, nan_ok=True)


def test_a_dual_system_s_shear_falls_to_half_of_the_base_s():
    at_base, line = dual_shears(np.array([1000.0, 900, 800, 300, 100, 50]), FEET, TOP, ABOVE, BELOW)
    assert (at_base, line) == (approx([1000] * 6), approx([0, 0, 800, 725, 650, 575]))


def model(ductility, *storeys, more=""):
    walls = [
        f"{{name: W, type: W, storeys: {storey}, forces: {{N: 1000 kN, N_min: 1000 kN, {forces}}}{more}}}"
        for storey, forces in storeys
    ]
    return f"""
        structure: {{system: wall}}
        seismic: {{tcvn9386: {{agR: 0.1 g, ground: C, class: C2, spectrum: 1, q: 3, ductility: {ductility}}}}}
        storeys: [{{name: L1..L6, height: 3 m}}]
        types:
          walls:
            W: {{length: 4 m, thickness: 250 mm, concrete: B30, steel: CB400-V, hoop_steel: CB400-V,
                boundary_bars: 8d20, boundary_length: 500 mm, boundary_hoops: 3d10a100, vertical_bars: 2d12a200,
                horizontal_bars: 2d10a200}}
        walls: [{", ".join(walls)}]
    """


# By a stress block of 0.8 x at 17 MPa, with the end bars balancing and the web's 1188 kN yielding in tension.
BLOCK = (1000 + 1188) / (17000 * 0.25)
MRD = 2188 * (2 - BLOCK / 2) + 879.6 * 3.5


def test_an_upper_storey_carries_the_envelope_and_not_its_own_moment(findings):
    storeys = ("L1", "M: 9000 kN.m"), ("L2", "M: 5000 kN.m"), ("L3", "M: 2000 kN.m")
    found = {each.subject.storey: each for each in findings(model("DCM", *storeys), "tcvn9386.wall-moment-envelope")}
    assert (found["L3"].status, found["L3"].value, found["L3"].limit) == ("fail", approx(8000), approx(MRD, rel=0.03))
    [alone] = findings(model("DCM", storeys[2]), "tcvn9386.wall-moment-envelope")
    assert (alone.status, list(alone.missing)) == ("unknown", ["structure.all_members_listed"])


def test_the_shear_is_magnified(findings):
    """The bars pull 274.9 kN/m, over z = 3.2 m. DCM's strut may lie at cot θ = 2.5, and DCH's only at 45 degrees."""
    base = "L1", "M: 9000 kN.m, V: 700 kN"
    for ductility, limit in (("DCM", 2199), ("DCH", 879.6)):
        [found] = findings(model(ductility, base), "tcvn9386.wall-shear")
        assert (found.value, found.limit) == approx((1050, limit), rel=1e-3)
    [found] = findings(model("DCH", base), "tcvn9386.wall-web-crushing")
    assert found.limit == approx(0.4 * 0.25 * 3.2 * 0.6 * (1 - 24 / 250) * 17000 / 2)


def test_the_moment_ratio_is_computed_and_a_lower_stated_one_is_not_trusted(findings):
    def confined_length(moment, more=""):
        return findings(model("DCM", ("L1", moment), more=more).replace("N: 1000", "N: 5000"), RULE)[0].limit

    RULE = "tcvn9386.wall-confined-length"
    computed = confined_length(f"M: {0.6 * MRD:.0f} kN.m")
    assert computed == approx(confined_length("V: 0 kN", ", moment_ratio: 0.6"), rel=0.03)
    assert computed == confined_length(f"M: {0.6 * MRD:.0f} kN.m", ", moment_ratio: 0.2")
    assert computed < 0.9 * confined_length("V: 0 kN")


@pytest.mark.parametrize(("storey", "statuses"), [("L2", ["unknown"]), ("L4", [])])
def test_the_storey_above_the_critical_region_is_unknown_without_the_wall_below(findings, storey, statuses):
    found = findings(model("DCH", (storey, "V: 0 kN")), "tcvn9386.wall-confinement-above")
    assert [each.status for each in found] == statuses
