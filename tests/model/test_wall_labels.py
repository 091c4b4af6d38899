"""Pier and spandrel labels of an ETABS model, and the forces that their rows give to piers and lintels."""

import numpy as np
import pytest

import checker
from checker.facts import catalogue  # noqa: F401
from checker.facts.table import Facts
from checker.model.imported.pier_section import Leg, shares
from checker.model.load import load_building

HEAD = """PROGRAM "ETABS" VERSION "21.0.0"
UNITS "KN" "M" "C"
STORY "T1" HEIGHT 3
STORY "Base" ELEV 0
MATERIAL "B30" TYPE "Concrete" WEIGHTPERVOLUME 25
MATERIAL "B30" SYMTYPE "Isotropic" E 3.25E+07 U 0.2
MATERIAL "B30" FC 22000
FRAMESECTION "C" MATERIAL "B30" SHAPE "Concrete Rectangular" D 0.5 B 0.8
SHELLPROP "V" PROPTYPE "Wall" MATERIAL "B30" MODELINGTYPE "ShellThin" WALLTHICKNESS 0.2
"""
MODEL = """
    structure: {system: frame-wall}
    seismic: {gbj11: {intensity: 7, site_class: II, source: near, category: C}}
    geometry: m.e2k
    materials: {B30: B30}
    results: {tables: [t.csv], cases: {CB: {action: gbj11}}}
    """
FORCES = "Story,{},Output Case,Location,P,V2,V3,T,M2,M3\n,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
AXES = "TABLE: Pier Section Properties\nStory,Pier,AxisAngle\nT1,P1,{}\n"


def panel(start, end, label, depth=0):
    """With a `depth` it hangs from the floor, over a door."""
    a, b = (f"{x}_{y}" for x, y in (start, end))
    text = f'POINT "{a}" {start[0]} {start[1]}\nPOINT "{b}" {end[0]} {end[1]}\n'
    corners = f'"{a}" "{b}" "{b}" "{a}" 1 1 0 0'
    if depth:
        text += f'POINT "{a}d" {start[0]} {start[1]} {depth}\nPOINT "{b}d" {end[0]} {end[1]} {depth}\n'
        corners = f'"{a}d" "{b}d" "{b}" "{a}" 0 0 0 0'
    return f'{text}AREA "W{a}{b}" PANEL 4 {corners}\nAREAASSIGN "W{a}{b}" "T1" SECTION "V" {label}\n'


def column(x, y, label):
    return f'POINT "c{x}" {x} {y}\nLINE "C{x}" COLUMN "c{x}" "c{x}" 1\nLINEASSIGN "C{x}" "T1" SECTION "C" {label}\n'


P1, P2 = 'PIER "P1"', 'PIER "P2"'
ANGLE = panel((0, 0), (6, 0), P1) + panel((0, 0), (0, 6), P1)
BOX = panel((0, 0), (6, 0), P1) + panel((0, 6), (6, 6), P1) + panel((0, 0), (0, 6), P1) + panel((6, 0), (6, 6), P1)


def with_door(label, head):
    return panel((0, 0), (2, 0), label) + panel((2, 0), (4, 0), head, 1) + panel((4, 0), (6, 0), label)


@pytest.fixture
def drawn(write):
    def save(objects, rows, key="Pier"):
        write(HEAD + "\n".join(dict.fromkeys(objects.splitlines())) + "\n$ END OF MODEL FILE\n", "m.e2k")
        write(FORCES.format(key) + rows, "t.csv")
        return MODEL

    return save


def greatest(building, kind, component):
    """In the order of the members and their stations."""
    (forces,) = (each for each in building.tabled_forces if each.kind == kind)
    return list(forces.bounds(component)[1])


def by_wall(building, component):
    middles = (tuple(np.mean(wall.ends, axis=0)) for wall in building.walls)
    return dict(zip(middles, greatest(building, "pier", component), strict=True))


def test_a_label_on_one_wall_gives_it_its_forces(drawn, building):
    found = building(drawn(panel((0, 0), (6, 0), P1), "T1,P1,CB,Bottom,-900,70,5,5,5,300\n"))
    assert [greatest(found, "pier", name) for name in ("N", "V2", "M3")] == [[900], [70], [300]]


@pytest.mark.parametrize(
    ("objects", "reason"),
    [
        (ANGLE, "Pier Section Properties"),
        (panel((0, 0), (2, 0), P1) + panel((4, 0), (6, 0), P1), "not joined"),
        (panel((0, 0), (2, 0), P1) + panel((2, 0), (6, 0), ""), "only a part"),
    ],
    ids=["no axes", "walls apart", "part of a wall"],
)
def test_forces_that_cannot_be_shared_are_unknown_and_never_computed(drawn, write, objects, reason):
    model = write(drawn(objects, "T1,P1,CB,Bottom,-2000,9000,0,0,0,100\n"))
    result = checker.check(model, select="hoidap.wall-panel-shear-limit")
    assert {finding.status for finding in result.findings} == {"unknown"}
    assert any(reason in text and "P1 T1" in text for text in result.warnings)


@pytest.mark.parametrize(("angle", "loaded", "other"), [(0, (3, 0), (0, 3)), (90, (0, 3), (3, 0))])
def test_an_angles_shear_goes_to_the_leg_along_its_axis(drawn, building, angle, loaded, other):
    # The centroid is 1.5 m from each leg, so a shear through the corner has this torque.
    torque = 1500 if angle == 0 else -1500
    found = building(drawn(ANGLE, f"T1,P1,CB,Bottom,-2000,1000,0,{torque},0,0\n" + AXES.format(angle)))
    shears = by_wall(found, "V2")
    assert (shears[loaded], shears[other]) == (pytest.approx(1000, rel=0.02), pytest.approx(0, abs=20))
    assert list(by_wall(found, "N").values()) == pytest.approx([1000, 1000])


def test_a_box_shares_by_plane_sections_and_by_bredts_flow(drawn, building):
    found = building(drawn(BOX, "T1,P1,CB,Bottom,-4000,1000,0,1200,0,9600\n" + AXES.format(0)))
    # I = 2 x 1.2 x 3^2 + 2 x 3.6 = 28.8 m4: a flange takes 9600 x 3 x 1.2 / 28.8, and a web 9600 x 3.6 / 28.8.
    assert by_wall(found, "N") == pytest.approx({(6, 3): 2200, (0, 3): -200, (3, 0): 1000, (3, 6): 1000}, abs=1)
    assert by_wall(found, "M3")[3, 0] == pytest.approx(1200, abs=1)
    # The flow is 1200 / (2 x 36) to the metre, so 100 kN in each side. The flanges take about 1% of V2.
    assert by_wall(found, "V2") == pytest.approx({(3, 0): 600, (3, 6): 400, (6, 3): 100, (0, 3): -100}, abs=8)


def test_the_shares_of_a_skew_section_are_in_equilibrium():
    legs = [Leg((0, 0), (1, 0), 5, 0.01), Leg((3, 2), (0.6, 0.8), 4, 0.02), Leg((-2, 2), (0, 1), 4, 0.01)]
    axial, shear, moment = (shares(legs, 0, 3, False) @ [-100, 30, 20, 70, 400, 500]).T
    places, ways = np.array([leg.centre for leg in legs], float), np.array([leg.way for leg in legs])
    places -= np.average(places, axis=0, weights=[leg.length * leg.thickness for leg in legs])
    assert axial.sum() == pytest.approx(100)
    assert axial @ places + moment @ ways == pytest.approx([500, 400], rel=1e-3)
    assert shear @ ways == pytest.approx([30, 20], rel=1e-3)
    assert shear @ (places[:, 0] * ways[:, 1] - places[:, 1] * ways[:, 0]) == pytest.approx(70, rel=1e-3)


def assert_shared_beside_a_door(found):
    # I = 2 x (0.4 x 2^2 + 0.2 x 2^3 / 12) = 52/15 m4. Each pier also bends under 100 kN over half of the 2 m door.
    assert greatest(found, "pier", "N") == pytest.approx([500 - 1200, 500 + 1200])
    assert greatest(found, "pier", "V2") == pytest.approx([100, 100])
    assert greatest(found, "pier", "M3") == pytest.approx([200 + 100, 200 + 100])
    assert greatest(found, "wall", "M3") == [5200]


def test_the_piers_beside_a_door_share_their_walls_label(drawn, building):
    assert_shared_beside_a_door(building(drawn(with_door(P1, P1), "T1,P1,CB,Bottom,-1000,200,0,0,0,5200\n")))


def test_a_typed_walls_piers_share_its_rows_too(write, building):
    write(FORCES.format("Pier") + "T1,W1,CB,Bottom,-1000,200,0,0,0,5200\n", "t.csv")
    found = building("""
        storeys: [{name: T1, height: 3 m}]
        walls: [{name: W1, from: [0 m, 0 m], to: [6 m, 0 m], storeys: T1, thickness: 200 mm,
                 openings: [{offset: 2 m, width: 2 m, height: 2 m}]}]
        results: {tables: [t.csv], cases: {CB: {action: gbj11}}}
        """)
    assert_shared_beside_a_door(found)


def checked_beside_a_door(drawn, write, analysis, row):
    supports = "".join(f'POINTASSIGN "{x}_0" "Base" RESTRAINT "UX UY UZ RX RY RZ"\n' for x in (0, 2, 4, 6))
    weight = 'LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 1\n'
    model = drawn(with_door(P1, P1) + supports + weight, f"T1,P1,CB,Bottom,{row}\n")
    return Facts(load_building(write(f"{model}analysis: {{model: {analysis}}}")))["pier"]


def test_a_share_of_a_section_with_openings_is_not_trusted_alone(drawn, write):
    # Each pier carries at least its own 30 kN, far above its half of the table's 2 kN.
    assert min(checked_beside_a_door(drawn, write, "members", "-2,0,0,0,0,0")["gbj11_pier_N"]) > 30
    assert list(checked_beside_a_door(drawn, write, "members", "-9000,0,0,0,0,0")["gbj11_pier_N"]) == [4500] * 2
    alone = checked_beside_a_door(drawn, write, "none", "-2,80,0,0,0,0")
    assert (np.isnan(alone["gbj11_pier_N"]).all(), list(alone["gbj11_pier_V"])) == (True, pytest.approx([40, 40]))


def test_two_labels_on_one_pier_are_added(drawn, building):
    rows = "T1,P1,CB,Bottom,-100,10,0,0,0,5\nT1,P2,CB,Bottom,-700,30,0,0,0,50\nT1,P2,CB,Top,-1,1,0,0,0,1\n"
    found = building(drawn(panel((0, 0), (2, 0), P1) + panel((2, 0), (6, 0), P2), rows))
    # About the middle: 5 + 50 - 100 x 2 + 700 x 1. The top lacks one label's row.
    for name, value in {"N": 800, "V2": 40, "M3": 555}.items():
        assert greatest(found, "pier", name) == pytest.approx([value, np.nan], nan_ok=True)
    assert any("lacks rows of one" in note.text.en for note in found.notes)


def test_columns_under_the_label_take_their_part(drawn, building):
    objects = panel((0, 0), (6, 0), P1) + column(0, 0, P1) + column(6, 0, P1)
    found = building(drawn(objects, "T1,P1,CB,Bottom,-2000,0,0,0,0,0\n"))
    assert greatest(found, "pier", "N") == pytest.approx([2000 * 1.2 / (1.2 + 2 * 0.4)])


def test_a_column_may_be_a_pier(drawn, building):
    found = building(drawn(column(0, 0, P1), "T1,P1,CB,Top,-800,1,2,0,3,4\nT1,P1,CB,Bottom,-900,1,2,0,3,4\n"))
    assert greatest(found, "column", "N") == [900, 800]


def test_a_lintel_may_have_a_label_on_each_half(drawn, building):
    halves = panel((2, 0), (3, 0), 'SPANDREL "S1"', 1) + panel((3, 0), (4, 0), 'SPANDREL "S2"', 1)
    rows = "T1,S1,CB,Left,0,10,0,0,0,1\nT1,S2,CB,Right,0,40,0,0,0,1\nT1,S1,CB,Right,0,20,0,0,0,1\n"
    found = building(drawn(panel((0, 0), (2, 0), "") + halves + panel((4, 0), (6, 0), ""), rows, "Spandrel"))
    assert (list(found.tabled_forces[0].stations), greatest(found, "lintel", "V2")) == ([0, 0.5, 1], [10, 20, 40])


def test_one_label_on_two_lintels_is_given_to_neither(drawn, building):
    second = panel((6, 0), (7, 0), 'SPANDREL "S1"', 1) + panel((7, 0), (9, 0), "")
    found = building(drawn(with_door("", 'SPANDREL "S1"') + second, "T1,S1,CB,Left,0,10,0,0,0,1\n", "Spandrel"))
    assert list(np.isnan(greatest(found, "lintel", "V2"))) == [True, True]
    assert any("several lintels" in note.text.en for note in found.notes)


def beam(start, end, label=""):
    return f'LINE "B1" BEAM "c{start}" "c{end}" 0\nLINEASSIGN "B1" "T1" SECTION "C" {label}\n'


def test_a_beam_may_be_a_spandrel(drawn, building):
    objects = column(0, 0, "") + column(2, 0, "") + beam(0, 2, 'SPANDREL "S1"')
    found = building(drawn(objects, "T1,S1,CB,Left,0,300,0,0,0,310\nT1,S1,CB,Right,0,300,0,0,0,-290\n", "Spandrel"))
    assert greatest(found, "beam", "M3") == [310, -290]


def test_a_piece_drawn_backwards_has_its_shear_turned(drawn, building):
    pieces = beam(0, 2) + beam(6, 2).replace("B1", "B2")
    objects = column(0, 0, "") + column(6, 0, "") + 'POINT "c2" 2 0\n' + pieces
    # Under its own load a span has V2 below zero at the support that a line starts from.
    rows = "T1,B1,CB,0,0,-60,0,0,0,0\nT1,B2,CB,0,0,-60,0,0,0,0\n"
    model = drawn(objects, rows, "Beam").replace("cases:", "units: {force: kN, length: m}, cases:")
    assert greatest(building(model), "beam", "V2") == [-60, 60]


def test_a_lone_pier_keeps_its_moment_across_the_plane(drawn, building):
    model = drawn(panel((0, 0), (6, 0), P1), "T1,P1,CB,Bottom,-900,50,0,0,70,400\n")
    assert greatest(building(model), "pier", "M2") == [70]
