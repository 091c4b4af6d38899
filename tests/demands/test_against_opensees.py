"""Forces in piers, lintels and beams. The figures are from benchmarks/forces_in_opensees.py."""

import numpy as np
import pytest
from pytest import approx

from checker.demands.members.gauges import Gauges
from checker.demands.study import Demands
from checker.facts.table import Facts
from checker.model.load import load_building
from tests.demands.test_gravity_forces import ANALYSED
from tests.model.drawn import Drawing

# The length and the openings; each pier's N, V and M in the first storey; each lintel's V and M over the second.
WALLS = {
    "door in the middle": (6, [(2.3, 3.7, 0, 2.3)], [[1323, 300, 1017]] * 2, [[327, 223]]),
    "slender pier": (6, [(0.6, 1.8, 0, 2.2)], [[777, 37, 46], [777, 563, 4085]], [[181, 146]]),
    "door and window": (
        9,
        [(2, 3.2, 0, 2.2), (5.5, 7, 1.2, 2.2)],
        [[732, 140, 324], [296, 276, 318], [914, 184, 287]],
        [[174, 101], [227, 173]],
    ),
    "high windows": (6, [(2, 4, 2.1, 2.9)], [[1485, 300, 420]] * 2, [[327, 341]]),
    "shallow lintel": (10, [(4, 6, 0, 2.7)], [[506, 300, 1946]] * 2, [[93, 90]]),
    "unlike doors": (
        11,
        [(3, 4, 0, 2.2), (5.5, 8, 0, 2.7)],
        [[869, 282, 1090], [507, 115, 226], [362, 203, 1069]],
        [[229, 121], [65, 79]],
    ),
}
WALL = """
    structure: {{system: wall}}
    plan: {{outline: [[0 m, -1 m], [{length} m, -1 m], [{length} m, 1 m], [0 m, 1 m]]}}
    storeys: [{{name: L1..L{storeys}, height: 3.3 m, weight: 1000 kN}}]
    analysis: {{model: members}}
    grid: {{x: {{1: 0 m, 2: {length} m}}, y: {{A: 0 m}}}}
    walls:
      - {{name: W, from: A1, to: A2, storeys: all, thickness: 300 mm, concrete: B30, openings: [{openings}]}}
    {more}
    """


def wall_text(length, openings, storeys=6, more=""):
    listed = ", ".join(
        f"{{offset: {near} m, width: {far - near:.3f} m, sill: {sill} m, height: {head - sill:.3f} m}}"
        for near, far, sill, head in openings
    )
    return WALL.format(length=length, openings=listed, storeys=storeys, more=more)


def pushed(built):
    """Under 100 kN on each floor: each member's greatest forces, by storey."""
    model, storeys = Demands(built).members, len(built.storeys)
    gauges, state = Gauges(model), model.push("x", np.full(storeys, 100.0), None).state

    def greatest(kind, *components):
        found = np.zeros((gauges[kind].members.max() + 1, len(components)))
        forces = np.hstack([gauges[kind].read(component, state) for component in components])
        np.maximum.at(found, gauges[kind].members, abs(forces))
        return found.reshape(storeys, -1, len(components))

    return greatest


@pytest.mark.parametrize(("length", "openings", "piers", "lintels"), WALLS.values(), ids=WALLS)
def test_piers_and_lintels(building, length, openings, piers, lintels):
    greatest = pushed(building(wall_text(length, openings)))
    shares = greatest("pier", "N", "V2", "M3")[0] / piers
    assert shares[[0, -1], 0] == approx(1, abs=0.06)
    assert shares[:, 0] == approx(1, abs=0.15)
    assert 0.94 < shares[:, 1:].min() <= shares[:, 1:].max() < 1.15
    shares = greatest("lintel", "V2", "M3")[1] / lintels
    assert 0.95 < shares.min() <= shares.max() < 1.15


def test_the_tension_of_a_pier_between_a_stiff_lintel_and_a_soft_one(building):
    """Its axial force is the difference of their shears, which lintels of one element hide."""
    length, openings, piers, _ = WALLS["unlike doors"]
    assert pushed(building(wall_text(length, openings)))("pier", "N")[0, 1, 0] == approx(piers[1][0], rel=0.05)
    site = "seismic: {gbj11: {intensity: 9, site_class: III, source: near, category: C}}"
    text = wall_text(length, openings, more=site).replace("1000 kN", "250 kN")
    assert Facts(building(text))["pier"]["pier_N_min"][1] < 0


def test_a_beam_along_a_lintel_counts_in_its_forces(building):
    """By statics, the lintels' shears add up to the pier's axial force, and a symmetric one's moment is V L / 2."""
    beams = "beams: [{along: grid, storeys: all, section: 300x600 mm, concrete: B30}]"
    greatest = pushed(building(wall_text(*WALLS["shallow lintel"][:2], more=beams)))
    shears, moments = greatest("lintel", "V2", "M3")[:, 0].T
    assert shears.sum() == approx(greatest("pier", "N")[0, 0, 0], rel=1e-3)
    assert moments == approx(shears * 2 / 2, rel=1e-3)


def test_a_lintel_that_a_rigid_floor_holds_keeps_its_whole_moment(write):
    drawing = Drawing(write, 3)
    drawing.rows.append('DIAPHRAGM "D" TYPE RIGID')
    for start, end, foot in ((0, 3, None), (3, 5, 0.8), (5, 8, None)):
        drawing.wall((start, 0), (end, 0), foot)
    drawing.slab([(0, -1), (8, -1), (8, 1), (0, 1)], more='DIAPH "D"')
    drawing.support([(x, 0) for x in (0, 3, 5, 8)])
    shears, moments = pushed(load_building(drawing.path(basis=ANALYSED)))("lintel", "V2", "M3")[:, 0].T
    assert moments == approx(shears * 2 / 2, rel=1e-3)


@pytest.mark.parametrize("places", [[(0, 0), (4, 0), (6, 0.008)], [(0.004, 0), (0, 4), (0.004, 6)]])
def test_a_wall_whose_panels_are_a_little_out_of_line_carries_all_their_forces(write, places):
    drawing = Drawing(write, 2)
    drawing.wall(*places[:2])
    drawing.wall(*places[1:])
    drawing.support(places)
    model = Demands(load_building(drawing.path(basis=ANALYSED))).members
    gauge, along = Gauges(model)["wall"], "y" if places[1][1] else "x"
    state = model.push(along, np.array([0, 100.0]), "tcvn9386").state
    assert gauge.members.tolist() == [0, 0, 1, 1]
    assert [abs(gauge.read(name, state)[0, 0]) for name in ("V2", "M3")] == approx([100, 600], rel=0.01)


def test_a_wall_that_starts_a_little_over_its_floor_has_its_moment_read_there(write):
    drawing = Drawing(write)
    drawing.wall((0, 0), (4, 0), foot=2.8)
    drawing.support([(0, 0, 2.8), (4, 0, 2.8)], "L1")
    built = load_building(drawing.path(basis=ANALYSED))
    assert pushed(built)("wall", "M3").max() == approx(100 * 2.8, rel=0.01)


FRAME = """
    structure: {system: frame}
    plan: {length: 10 m, width: 5 m}
    loads: {floors: {F: {dead: 0 kN/m2, live: 0 kN/m2, use: office}}}
    storeys: [{name: L1..L2, height: 3.3 m, floor: F}]
    analysis: {model: members, beam_inertia_factor: 1}
    grid: {x: {1: 0 m, 2: 7 m, 3: 10 m}, y: {A: 0 m, B: 5 m}}
    columns: [{at: grid, storeys: all, section: 500x500 mm, concrete: B30}]
    beams: [{along: grid, storeys: all, section: 300x600 mm, concrete: B30}]
    """


def test_beams(building):
    built = building(FRAME)
    model, places = Demands(built).members, [beam.ends for beam in built.beams]
    gauge = Gauges(model)["beam"]

    def forces(state, case):
        shears, moments = (gauge.read(component, state)[:, case] for component in ("V2", "M3"))
        beams = (((0, 0), (7, 0)), ((7, 0), (10, 0)), ((0, 0), (0, 5)))
        stations = [gauge.members == places.index(ends) for ends in beams]
        return np.array([[abs(shears[own]).max(), *moments[own][[0, -1]]] for own in stations])

    weighed = [[16.06, -16.04, -18.19], [7.46, -5.42, -3.29], [11.25, -8.38, -8.38]]
    assert forces(model.gravity, model.weightings.used("quasi-permanent")) == approx(np.array(weighed), rel=0.01)
    swayed = [[10.16, 38.51, -32.64], [40.97, 58.13, -64.79], [0, 0, 0]]
    assert forces(model.push("x", np.full(2, 100.0), None).state, 0) == approx(np.array(swayed), rel=0.005, abs=0.01)
