from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from checker.solver.mesh import Mesh
from checker.solver.parts import Panel, Parts, Sheet
from checker.solver.system import System

LEVELS, SHEET = [3.3 * level for level in range(7)], Sheet(30e6, 0.2, 0.3)
# The length and the doors; then the roof's sway and each pier's N, V and M from benchmarks/piers_in_opensees.py.
WALLS = {
    "door in the middle": (6, [(2.3, 3.7, 2.3)], 6.2397, [[-1323.3, 300, 1016.9], [1323.3, 300, 1016.9]]),
    "slender pier": (6, [(0.6, 1.8, 2.2)], 6.8575, [[-777.4, 36.6, 46.5], [777.4, 563.4, 4085]]),
    "two doors": (
        8,
        [(1, 2.1, 2.2), (3, 4.1, 2.2)],
        3.4487,
        [[-618, 64.7, 103.7], [-314.9, 69.8, 93], [933, 465.5, 2200.9]],
    ),
    "shallow lintel": (12, [(5, 7, 2.7)], 1.9347, [[-378.7, 300, 2139.6], [378.7, 300, 2139.6]]),
}


def piers(length, doors):
    return np.reshape([0, *(side for door in doors for side in door[:2]), length], (-1, 2)).tolist()


def with_holes(length, doors, low, top):
    return [Panel((0, 0), (length, 0), low, top, SHEET, holes=[(a, b, low, low + head) for a, b, head in doors])]


def in_pieces(length, doors, low, top):
    lintels = [Panel((b, 0), (a, 0), low + head, top, SHEET) for a, b, head in doors]
    return [*lintels, *(Panel((a, 0), (b, 0), low, top, SHEET) for a, b in piers(length, doors))]


def analysed(length, doors, draw=with_holes, size=1.5):
    panels = [panel for low, top in pairwise(LEVELS) for panel in draw(length, doors, low, top)]
    system = System(mesh := Mesh(Parts(LEVELS, 1, panels=panels, fixed_base=True, wall_mesh=size)))
    loads, tops = np.zeros((len(mesh.nodes), 6)), mesh.wall_nodes[mesh.level_of[mesh.wall_nodes[:, 2]] > 0, 2:]
    np.add.at(loads[:, 0], tops, 50 / length * abs(np.diff(mesh.nodes[tops, 0])))
    moved = system.displacements(system.factor(), loads.ravel())
    reactions, x, found = (system.matrix_of() @ moved).reshape(-1, 6), mesh.nodes[:, 0], []
    for start, end in piers(length, doors):
        own = (mesh.level_of == 0) & (x > start - 0.01) & (x < end + 0.01)
        moment = reactions[own, 2] @ (x[own] - (start + end) / 2) - reactions[own, 4].sum()
        found.append([reactions[own, 2].sum(), -reactions[own, 0].sum(), moment])
    return 1000 * moved[-6], np.array(found)


@pytest.mark.parametrize(
    ("size", "on_sway", "on_axial", "on_others"), [(1.5, 0.07, 0.07, 0.16), (0.15, 0.015, 0.015, 0.015)]
)
@pytest.mark.parametrize("wall", WALLS.values(), ids=WALLS)
def test_piers_converge_on_opensees(wall, size, on_sway, on_axial, on_others):
    sway, forces = analysed(*wall[:2], size=size)
    assert sway == approx(wall[2], rel=on_sway)
    assert forces[:, 0] == approx(np.array(wall[3])[:, 0], rel=on_axial)
    assert forces[:, 1:] == approx(np.array(wall[3])[:, 1:], rel=on_others)
    assert (forces[:, 1:] > 0.93 * np.array(wall[3])[:, 1:]).all()


def test_a_door_left_between_panels_is_meshed_as_a_hole_is():
    assert analysed(*WALLS["two doors"][:2], in_pieces)[1] == approx(analysed(*WALLS["two doors"][:2])[1])


def test_a_wall_drawn_in_small_panels_is_cut_no_further():
    panels = [Panel((x / 2, 0), (x / 2 + 0.5, 0), z, z + 1.1, SHEET) for x in range(8) for z in (0, 1.1, 2.2)]
    assert len(Mesh(Parts(LEVELS[:2], 1, panels=panels)).wall_nodes) == len(panels)
