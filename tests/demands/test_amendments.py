"""What the codes' analysis does beyond the drawn structure: the ground, flat slabs, towers and left-out freedoms."""

import json
import math

import numpy as np
import pytest
from pytest import approx

from checker.base.problems import MissingInputError
from checker.demands.combinations import Combination
from checker.demands.forces.computed import LoadCases
from checker.demands.members.gauges import Gauges
from checker.demands.study import Demands
from checker.model.load import load_building
from tests.model.drawn import BASIS, Drawing, box

EI = 30e6 * 0.6**4 / 12
CELLAR = """
    plan: {{length: 2 m, width: 2 m}}
    basements: [{{name: B1, height: 3 m, mass: 50 t}}]
    storeys: [{{name: L1, height: 4 m, mass: 100 t}}]
    analysis: {{model: members, {options}}}
    columns:
      - {{at: [1 m, 1 m], storeys: [B1, L1], section: 600x600 mm, concrete: {{E: 30000 MPa}},
         modifiers: {{shear: 100}}}}
    """
WINDY = """structure: {system: frame}
    wind: {tcvn2737: {zone: II, terrain: B, class: C2}}
    """


def said(demands, words):
    return any(words in note.text.en for note in demands.building.notes)


@pytest.mark.parametrize(("options", "flexibility"), [("", 4**3 / 3 + 4**2 * 3 / 4), ("basements: free", 7**3 / 3)])
def test_the_ground_holds_a_basement(building, options, flexibility):
    demands = Demands(building(CELLAR.format(options=options)))
    sway = demands.members.push("x", np.array([0, 1.0]), None)
    assert sway.storeys("centre_displacement", "x")[0, -1, 0] == approx(flexibility / EI, rel=1e-3)
    assert said(demands, "The ground holds") == (not options)


def test_a_held_basement_has_no_mass_in_the_modes_and_keeps_its_own_stiffness(building):
    held, free = (Demands(building(CELLAR.format(options=options))) for options in ("", "basements: free"))
    assert held.periods_along("x") == approx([2 * math.pi * math.sqrt(100 * (4**3 / 3 + 12) / EI)], rel=1e-3)
    assert held.storey_property("stiffness", "x") == approx(free.storey_property("stiffness", "x"), rel=1e-6)


def test_springs_under_a_typed_model(building):
    demands = Demands(building(CELLAR.format(options="basements: free, base_springs: {column_rotation: 500 MN.m}")))
    sway = demands.members.push("x", np.array([0, 1.0]), None)
    assert sway.storeys("centre_displacement", "x")[0, -1, 0] == approx(7**3 / 3 / EI + 7**2 / 5e5, rel=1e-3)


FLAT = """
    plan: {{corner: [-0.25 m, -0.25 m], length: 12.5 m, width: 12.5 m}}
    layout: {{slab: {{form: flat-on-columns, thickness: 200 mm, {concrete}}}}}
    loads: {{floors: {{F: {{dead: 0 kN/m2, live: 10 kN/m2, use: office}}}}}}
    storeys: [{{name: L1, height: 3 m, floor: F}}]
    analysis: {{model: members}}
    grid: {{x: {{1: 0 m, 2: 6 m, 3: 12 m}}, y: {{A: 0 m, B: 6 m, C: 12 m}}}}
    columns: [{{at: grid, section: 500x500 mm, concrete: {{E: 30000 MPa}}}}]
    """


def test_a_flat_slab_bends_its_edge_columns(building):
    """Against OpenSees with 0.125 m shells: benchmarks/flat_plate_in_opensees.py."""
    model = Demands(building(FLAT.format(concrete="concrete: {E: 30000 MPa}"))).members
    gauge, places = Gauges(model)["column"], [column.start for column in model.building.columns]
    tops = [
        np.flatnonzero((gauge.members == places.index(at)) & (gauge.stations == 1))[0]
        for at in ((0, 0), (0, 6), (6, 6))
    ]
    axial, moment = (gauge.read(name, model.gravity)[tops, model.weightings.places["live"]] for name in ("N", "M3"))
    assert axial == approx([93.7, 190.8, 424.6], rel=0.02)
    assert abs(moment[:2]) == approx([67.1, 125.1], rel=0.05)


def test_a_flat_slab_of_unknown_concrete_gives_no_forces(building):
    with pytest.raises(MissingInputError) as absent:
        _ = Demands(building(FLAT.format(concrete=""))).members.gravity
    assert absent.value.fields == ("layout.slab.concrete",)


ANALYSED = BASIS.replace("analysis: {model: none}", "wind: {tcvn2737: {zone: II, terrain: B, class: C2}}").replace(
    "tcvn9386]", "tcvn9386, tcvn2737]"
)


def towers(write, *wanted, diaphragms="AB", weak=(7, 0.4), wide=12):
    """A tall stiff tower and a short weak one."""
    drawing = Drawing(write, 12 if "A" in wanted else weak[0])
    for name, ring, top, size in (("A", box(12 - wide, 0, 12, wide), 12, 1.5), ("B", box(30, 0, 40, 10), *weak)):
        if name in wanted:
            storeys, diaphragm = range(1, top + 1), diaphragms["AB".index(name)]
            drawing.rows.append(f'DIAPHRAGM "{diaphragm}" TYPE RIGID')
            drawing.columns(ring, (size, size), storeys=storeys)
            drawing.beams([*ring, ring[0]], storeys=storeys, size=(size, 0.3))
            drawing.slab(ring, storeys, f'DIAPH "{diaphragm}"')
            drawing.support(ring)
    return drawing


def analysed(drawing):
    return Demands(load_building(drawing.path(basis=ANALYSED)))


@pytest.mark.parametrize("diaphragms", ["AB", "DD"])
def test_a_tower_sways_as_it_would_alone(write, diaphragms):
    alone = analysed(towers(write, "B"))
    drift = alone.members.push("x", np.full(7, 10.0), None).storeys("drift", "x")[0].max(axis=1)
    theta = alone.seismic("tcvn9386", "x").sensitivity
    both = analysed(towers(write, "A", "B", diaphragms=diaphragms))
    # The wind is shared by the breadths of 12 m and 10 m, whatever the masses.
    sway = both.members.push("x", np.full(12, 22.0), None)
    assert sway.storeys("drift", "x", 1)[0, :7].max(axis=1) == approx(drift, rel=1e-6)
    assert both.seismic("tcvn9386", "x").sensitivity[:7] == approx(theta, rel=0.02)
    assert said(both, "One rigid diaphragm") == (diaphragms == "DD")


def test_each_tower_twists_as_it_would_alone(write):
    def ratios(*wanted):
        members = analysed(towers(write, *wanted)).members
        return members.storey_property("radius", "x") / members.storey_property("gyration", "x")

    tall, short = ratios("A"), ratios("B")
    assert ratios("A", "B") == approx([*np.minimum(tall[:7], short), *tall[7:]], rel=1e-6)


def test_a_short_towers_sway_is_held_against_its_own_height(write):
    found = towers(write, "A", "B").findings("tcvn2737.top-sway", basis=ANALYSED)
    assert {(each.subject.name, round(each.limit, 3)) for each in found} == {("A", 0.072), ("B", 0.042)}


def test_freedoms_that_the_designer_left_out_are_kept_for_a_plane_frame_alone(write):
    solid = towers(write, "B")
    solid.rows.append('ACTIVEDOF "UX UZ RY"')
    assert analysed(solid).periods_along("y")[0] == approx(analysed(towers(write, "B")).periods_along("y")[0])
    plane = Drawing(write, 2)
    plane.columns([(0, 0), (6, 0)])
    plane.beams([(0, 0), (6, 0)])
    plane.support([(0, 0), (6, 0)])
    plane.rows.append('ACTIVEDOF "UX UZ RY"')
    demands = analysed(plane)
    assert demands.periods_along("x")[0] > 0
    with pytest.raises(MissingInputError):
        demands.governing("tcvn9386", "y", "drift")


@pytest.mark.parametrize("code", ["tcvn2737", "gbj9"])
def test_a_tower_takes_the_wind_that_it_would_alone(write, code):
    """With its own height, breadth and period. The stiff neighbour has most of the mass."""

    def drifts(*wanted, tower=None):
        path = towers(write, *wanted, weak=(11, 0.35)).path(
            basis=ANALYSED.replace("wind: {", "wind: {gbj9: {w0: 0.5 kN/m2, terrain: B}, ")
        )
        return Demands(load_building(path)).governing(code, "x", "drift", tower)[:11]

    assert drifts("A", "B", tower=1) == approx(drifts("B"), rel=1e-4)


def test_a_low_block_too_small_to_be_a_tower_does_not_lean_on_its_neighbour(write):
    def drifts(*wanted):
        drawing = towers(write, *wanted, diaphragms="DD", weak=(2, 0.25), wide=40)
        demands = analysed(drawing)
        assert len(demands.building.towers) == 1
        forces = np.zeros(len(demands.building.storeys))
        forces[:2] = 10 + 40 * ("A" in wanted)
        return abs(demands.members.push("x", forces, None).storeys("drift", "x")[0, :2]).max(axis=1)

    assert drifts("A", "B") == approx(drifts("B"), rel=1e-4)


@pytest.mark.parametrize(("weak", "warned"), [((2, 0.25), True), ((7, 0.4), False)])
def test_a_block_with_no_theta_of_its_own_is_named(write, weak, warned):
    demands = analysed(towers(write, "A", "B", weak=weak, wide=40))
    assert demands.seismic("tcvn9386", "x").sensitivity.all()
    assert said(demands, "small blocks that stand apart from the main floor in L1, L2") == warned


def test_twin_towers_on_a_podium_have_the_same_theta(write):
    """Each tower's first storey drifts from the podium's roof, and not from the ground."""
    drawing, rings = Drawing(write, 9), (box(0, 0, 10, 10), box(20, 0, 30, 10))
    for ring in rings:
        drawing.block(ring)
        drawing.support(ring)
    drawing.slab(box(10, 0, 20, 10), [1, 2, 3])
    for y in (0, 10):
        drawing.beams([(10, y), (20, y)], storeys=[1, 2, 3])
    earthquake = analysed(drawing).seismic("tcvn9386", "x")
    west, east = (earthquake.modal("centre_drift", tower)[3:] for tower in (0, 1))
    assert east == approx(west, rel=0.01)
    assert earthquake.sensitivity[3] < 1.2 * earthquake.sensitivity[2]


@pytest.mark.parametrize(("options", "at_foot"), [("", 7), ("basements: held", 2), ("basements: free", 7)])
def test_a_basements_members_do_not_count_on_the_ground(building, options, at_foot):
    """A force 4 m over the ground. Held, half of its moment there is carried over, and its shear is doubled."""
    text = CELLAR.format(options=options) + WINDY
    demands = Demands(building(text))
    rows = LoadCases(demands).combined("column", [Combination({}, {("tcvn2737", "x"): 1.0})], False)
    force = demands.wind("tcvn2737", "x")[1]
    assert rows["M3"].size[0] / force == approx(at_foot, rel=1e-2)
    assert rows["V2"].size[0] / force == approx(1 if "free" in options else 2, rel=1e-2)


def test_a_spring_under_walls_is_unused_where_there_are_none(write, cli):
    path = write(CELLAR.format(options="base_springs: {column: 500 MN/m, wall: 50 MN/m2}") + WINDY)
    report = json.loads(cli("check", path, "--pack", "tcvn2737", "--format", "json")[1])
    unused = " ".join(note["text"] for note in report["models"][0]["unused"])
    assert "base_springs.wall" in unused
    assert "base_springs.column" not in unused


@pytest.mark.parametrize(("column", "known"), [("", False), (", pinned: end", True)])
def test_a_floor_with_no_beams_and_no_stated_form_gives_no_column_moments(building, column, known):
    text = FLAT.format(concrete="").replace("form: flat-on-columns, ", "").replace("at: grid", "at: grid" + column)
    demands = Demands(building(text))
    rows = LoadCases(demands).combined("column", [Combination({"live": 1.0})], False)
    assert np.isfinite(rows["N"].high).all()
    assert (np.isfinite(rows["M3"].high) == known).all()
    assert said(demands, "flat-on-columns") != known


@pytest.mark.parametrize("length", [2.8, 6])
def test_a_wall_rocks_on_its_springs_as_a_rigid_footing_does(building, length):
    """By M / (k L^3 / 12), for a wall that is much stiffer than its bed."""
    text = f"""
        plan: {{length: {length} m, width: 2 m}}
        storeys: [{{name: L1, height: 3 m, mass: 50 t}}]
        walls: [{{name: W, from: [0 m, 1 m], to: [{length} m, 1 m], thickness: 300 mm, concrete: B30}}]
        analysis: {{model: members, base_springs: {{wall: 2 MN/m2}}}}
        """
    sway = Demands(building(text)).members.push("x", np.array([1.0]), None)
    assert sway.storeys("centre_displacement", "x")[0, 0, 0] == approx(3**2 / (2000 * length**3 / 12), rel=0.02)
