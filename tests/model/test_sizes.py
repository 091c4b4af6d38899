from itertools import product

import pytest

from checker.base import limits
from checker.base.problems import InputError
from checker.demands.study import Demands
from checker.model.load import load_building
from checker.solver import cholesky, sizes, slab_mesh
from tests.model.drawn import Drawing, box

HEAD = """\
PROGRAM "ETABS" VERSION "21.0.0"
UNITS "KN" "M" "C"
STORY "L1" HEIGHT 3
STORY "Base" ELEV 0
MATERIAL "M" TYPE "Concrete" WEIGHTPERVOLUME 25
MATERIAL "M" SYMTYPE "Isotropic" E 3E+07 U 0.2
FRAMESECTION "F" MATERIAL "M" SHAPE "Concrete Rectangular" D 0.5 B 0.5
SHELLPROP "S" PROPTYPE "Slab" MATERIAL "M" MODELINGTYPE "{kind}" SLABTYPE "Slab" SLABTHICKNESS 0.2
LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 1
"""


@pytest.fixture
def bay(write):
    """One square bay, with its third corner at `far` if that is given."""

    def load(side=9.0, far=None, origin=0.0, kind="ShellThin", more=""):
        text = HEAD.format(kind=kind)
        for n, (x, y) in enumerate([(0, 0), (side, 0), far or (side, side), (0, side)]):
            text += f'POINT "{n}" {origin + x} {origin + y}\nPOINTASSIGN "{n}" "Base" RESTRAINT "UX UY UZ RX RY RZ"\n'
            text += f'LINE "C{n}" COLUMN "{n}" "{n}" 1\nLINEASSIGN "C{n}" "L1" SECTION "F"\n'
            text += f'LINE "B{n}" BEAM "{n}" "{(n + 1) % 4}" 0\nLINEASSIGN "B{n}" "L1" SECTION "F"\n'
        text += 'AREA "A" FLOOR 4 "0" "1" "2" "3" 0 0 0 0\nAREAASSIGN "A" "L1" SECTION "S"\n'
        return load_building(write(text + more + "END\n", "bay.e2k"))

    return load


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"far": (9, 9000)}, r"bay.e2k:\d+: geometry: [BC]\d has a point at \(9, 9000, \d\) m, which is 9000 m from"),
        ({"far": (-3000, -3000), "origin": 3000}, r"has a point at \(0, 0, \d\) m"),
        ({"side": 9000}, "9000 m by 9000 m in plan and 3 m high.*UNITS"),
        ({"side": 900}, "beams are 900 m long.*UNITS"),
        ({"side": 0.09}, "0.09 m across.*UNITS"),
    ],
    ids=["stray corner", "left at the origin", "mm as m", "cm as m", "m as cm"],
)
def test_a_size_that_no_building_has_is_refused(bay, options, said):
    with pytest.raises(InputError, match=said):
        bay(**options)


def test_the_far_corners_of_a_model_that_is_too_large_are_no_stray_points(write):
    drawing = Drawing(write)
    drawing.columns(product(range(0, 1101, 55), (0, 100)))
    with pytest.raises(InputError, match=r"1100 m by 100 m.*UNITS"):
        drawing.building()


@pytest.mark.parametrize("height", [0.003, 0.03])
def test_storeys_in_too_small_a_unit_are_refused(write, height):
    drawing = Drawing(write, 3, height)
    drawing.columns(box(0, 0, 9, 9))
    with pytest.raises(InputError, match="UNITS"):
        drawing.building()


def said_of(building):
    return " ".join(note.text.en for note in building.notes if note.kind == "warning")


def test_a_stray_point_within_the_limits_is_named_in_a_warning(bay):
    assert "has a point at (9, 400" in said_of(bay(far=(9, 400)))
    assert not said_of(bay(side=90))


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ('AREALOAD "A" "L1" TYPE "UNIFF" DIR "GRAV" LC "D" FVAL -3\n', "acts upwards"),
        ('LINELOAD "B0" "L1" TYPE "UNIFF" DIR "Z" LC "D" FVAL 3\n', "acts upwards"),
        ('MATERIAL "M" SYMTYPE "Isotropic" E 3E+08 U 0.2\n', "modulus over 60 GPa: F"),
    ],
)
def test_a_wrong_sign_or_unit_that_lessens_the_drift_is_warned_of(bay, more, said):
    assert said in said_of(bay(more=more))


def period(building):
    return Demands(building).periods_along("x")[0]


def test_survey_coordinates_and_a_far_line_that_is_only_drawn_change_nothing(bay):
    drawn = 'POINT "X" 2303000 2300000\nLINE "N" BEAM "X" "0" 0\nLINEASSIGN "N" "L1" SECTION "NONE"\n'
    drawn += 'POINTASSIGN "X" "Base" RESTRAINT "UX UY UZ"\n'
    assert period(bay(origin=2.3e6, more=drawn)) == pytest.approx(period(bay()), rel=2e-3)


@pytest.mark.parametrize(
    ("limit", "value", "spared", "said"),
    [
        ("NODES", 40, (slab_mesh, "_mesh_plane"), "about 52 nodes. The limit is 40"),
        ("FACTOR_BYTES", 1000, (cholesky, "eliminate"), "MB of memory"),
    ],
)
def test_too_large_a_structure_is_refused_before_the_work(bay, monkeypatch, limit, value, spared, said):
    monkeypatch.setattr(limits, limit, value)
    monkeypatch.delattr(*spared)
    with pytest.raises(InputError, match=said):
        period(bay())


@pytest.mark.parametrize(("kind", "note", "size"), [("ShellThin", "warning", 2), ("Membrane", "assumption", 2.5)])
def test_very_large_floors_are_meshed_more_coarsely_unless_a_size_is_stated(
    bay, building, monkeypatch, kind, note, size
):
    def said(each):
        return [(n.kind, f"at {size} m" in n.text.en) for n in each.notes if n.field == "analysis.slab_mesh"]

    usual, large = bay(kind=kind), bay(kind=kind)
    stated, expected = building("geometry: bay.e2k\nanalysis: {slab_mesh: 1.25 m}"), period(usual)
    monkeypatch.setattr(sizes, "_SLAB_NODES", 5)
    assert period(large) == pytest.approx(expected, rel=0.02)
    assert period(stated) == pytest.approx(expected, rel=1e-9)
    assert [said(each) for each in (usual, large, stated)] == [[], [(note, True)], []]
