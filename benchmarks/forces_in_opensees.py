"""The forces in piers, lintels and beams, from OpenSees. tests/demands/test_against_opensees.py holds these figures.

Needs `pip install openseespy`, and on Debian libblas3, liblapack3 and libgfortran5.
"""

from itertools import product

import numpy as np
import openseespy.opensees as ops

STOREYS, HEIGHT, THICKNESS, E, POISSON, SIZE = 6, 3.3, 0.3, 32.5e6, 0.2, 0.05
# The wall's length, and its openings' near side, far side, sill and head.
WALLS = {
    "door in the middle": (6.0, [(2.3, 3.7, 0.0, 2.3)]),
    "slender pier": (6.0, [(0.6, 1.8, 0.0, 2.2)]),
    "door and window": (9.0, [(2.0, 3.2, 0.0, 2.2), (5.5, 7.0, 1.2, 2.2)]),
    "high windows": (6.0, [(2.0, 4.0, 2.1, 2.9)]),
    "shallow lintel": (10.0, [(4.0, 6.0, 0.0, 2.7)]),
    "unlike doors": (11.0, [(3.0, 4.0, 0.0, 2.2), (5.5, 8.0, 0.0, 2.7)]),
}


def solve() -> None:
    ops.system("UmfPack")
    ops.numberer("Plain")
    ops.constraints("Transformation")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    ops.analyze(1)


def wall(length: float, openings: list[tuple[float, float, float, float]]) -> dict[str, list[list[int]]]:
    """With 50 mm elements, under 100 kN spread along each floor.

    The greatest N, V and M of each pier of the first storey, at its floor and beside the openings' sills and heads.
    The greatest V and M at the ends of each lintel over the second storey.
    """
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.nDMaterial("ElasticIsotropic", 1, E, POISSON)
    across, up = round(length / SIZE), round(HEIGHT / SIZE)
    tags: dict[tuple[int, int], int] = {}
    cells: dict[tuple[int, int], int] = {}

    def node(column: int, row: int) -> int:
        if (column, row) not in tags:
            tags[column, row] = len(tags) + 1
            ops.node(len(tags), column * SIZE, row * SIZE)
        return tags[column, row]

    for row, column in product(range(STOREYS * up), range(across)):
        x, z = (column + 0.5) * SIZE, (row % up + 0.5) * SIZE
        if not any(near < x < far and sill < z < head for near, far, sill, head in openings):
            cells[column, row] = len(cells) + 1
            corners = [node(column + i, row + j) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))]
            ops.element("quad", len(cells), *corners, THICKNESS, "PlaneStress", 1)
    for tag in (tag for (_, row), tag in tags.items() if not row):
        ops.fix(tag, 1, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for storey, column, side in product(range(1, STOREYS + 1), range(across), (0, 1)):
        ops.load(tags[column + side, storey * up], 50 / across, 0.0)
    solve()

    def cut(normal: int, place: float, beyond: bool, start: float, end: float) -> list[float]:
        """Across axis `normal`, on the cells just beyond the place or just before it: N, V and M."""
        layer, total = round(place / SIZE) - (not beyond), np.zeros(3)
        for index, corner in product(range(round(start / SIZE), round(end / SIZE)), (0, 1)):
            cell, step = ((index, layer), (corner, not beyond)) if normal else ((layer, index), (not beyond, corner))
            force = np.reshape(ops.eleForce(cells[cell]), (4, 2))[((0, 0), (1, 0), (1, 1), (0, 1)).index(step)]
            total += force[normal], force[1 - normal], force[normal] * ((index + corner) * SIZE - (start + end) / 2)
        return list(abs(total))

    piers, lintels = [], []
    for start, end in np.reshape([0, *(side for opening in openings for side in opening[:2]), length], (-1, 2)):
        beside = [opening for opening in openings if start == opening[1] or end == opening[0]]
        places = [(0, True), *((each[2], True) for each in beside), *((each[3], False) for each in beside)]
        piers.append(np.max([cut(1, *place, start, end) for place in places], axis=0))
    for near, far, sill, head in openings:
        ends = [cut(0, *place, HEIGHT + head, 2 * HEIGHT + sill) for place in ((near, True), (far, False))]
        lintels.append(np.max(ends, axis=0)[1:])
    return {"piers": np.round(piers).astype(int).tolist(), "lintels": np.round(lintels).astype(int).tolist()}


def frame(lateral: bool) -> list[list[float]]:
    """Two storeys on rigid floors, of bays 7 m and 3 m by 5 m, under 25 kN/m3 or 100 kN along X at each floor's centre.

    V and the two end moments, sagging positive, of the first floor's beams along y = 0 and x = 0.
    """
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    places = list(product((0.0, 7.0, 10.0), (0.0, 5.0), (0.0, HEIGHT, 2 * HEIGHT)))
    for tag, place in enumerate(places, 1):
        ops.node(tag, *place)
        if not place[2]:
            ops.fix(tag, *[1] * 6)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for centre, z in ((101, HEIGHT), (102, 2 * HEIGHT)):
        ops.node(centre, 5.0, 2.5, z)
        ops.fix(centre, 0, 0, 1, 1, 1, 0)
        ops.rigidDiaphragm(3, centre, *(tag for tag, place in enumerate(places, 1) if place[2] == z))
        ops.load(centre, 100.0 * lateral, *[0.0] * 5)
    ops.geomTransf("Linear", 1, 0, 0, 1)
    ops.geomTransf("Linear", 2, 1, 0, 0)
    bars: dict[tuple[tuple[float, ...], ...], int] = {}
    for start, end in product(places, places):
        step = tuple(np.subtract(end, start).round(6))
        upright = step == (0, 0, HEIGHT)
        if upright or (start[2] and step in ((7, 0, 0), (3, 0, 0), (0, 5, 0))):
            bars[start, end], (b, h) = len(bars) + 1, (0.5, 0.5) if upright else (0.3, 0.6)
            twist, area = h * b**3 * (1 / 3 - 0.21 * b / h * (1 - (b / h) ** 4 / 12)), b * h
            section = E, E / 2 / (1 + POISSON), area, twist, b * h**3 / 12, h * b**3 / 12, area / 1.2, area / 1.2
            nodes = places.index(start) + 1, places.index(end) + 1
            ops.element("ElasticTimoshenkoBeam", len(bars), *nodes, *section, 1 + upright)
            if not lateral and upright:
                ops.load(nodes[1], 0.0, 0.0, -25 * area * HEIGHT / 2, 0.0, 0.0, 0.0)
                ops.load(nodes[0], 0.0, 0.0, -25 * area * HEIGHT / 2, 0.0, 0.0, 0.0)
            elif not lateral:
                ops.eleLoad("-ele", len(bars), "-type", "-beamUniform", 0.0, -25 * area)
    solve()
    found = []
    for start, end in (((0, 0), (7, 0)), ((7, 0), (10, 0)), ((0, 0), (0, 5))):
        forces = ops.eleResponse(bars[(*start, HEIGHT), (*end, HEIGHT)], "localForce")
        found.append(np.round([max(abs(forces[2]), abs(forces[8])), forces[4], -forces[10]], 2).tolist())
    return found


if __name__ == "__main__":
    print("frame under its weight", frame(False), "and pushed", frame(True))
    for name, drawn in WALLS.items():
        print(name, wall(*drawn))
