import numpy as np
import pytest
from pytest import approx
from scipy.linalg import eigh

from checker.solver.lanczos import Lanczos
from checker.solver.mesh import Mesh
from checker.solver.modes import ModeSearch, lowest_modes
from checker.solver.parts import Bar, BarStiffness, Parts, Sheet, Slab
from checker.solver.system import System

SPECTRA = {
    "falling": 1 / np.arange(1, 301) ** 2,
    "in fours": np.repeat(1 / np.arange(1, 76) ** 2, 4),
    "few that are not zero": np.append([5.0, 3, 3, 1], np.zeros(296)),
    "all equal": np.ones(300),
    "fewer than are asked for": 1 / np.arange(1, 22),
}


@pytest.mark.parametrize("spectrum", SPECTRA.values(), ids=SPECTRA)
def test_lanczos_finds_a_known_spectrum_and_goes_on_for_more(spectrum):
    turn = np.linalg.qr(np.random.default_rng(1).normal(size=(len(spectrum),) * 2))[0]
    matrix = turn * spectrum @ turn.T
    search = Lanczos(lambda block: matrix @ block, len(matrix))
    for count in (10, 40):
        values, vectors = search.largest(count)
        assert values == approx(spectrum[:count], rel=1e-4, abs=1e-12)
        assert vectors.T @ vectors == approx(np.eye(len(values)), abs=1e-9)
        assert vectors.T @ matrix @ vectors == approx(np.diag(values), abs=1e-9)


@pytest.fixture(scope="module")
def flexible_floors():
    """Three narrow slabs on six columns, and LAPACK's modes of the whole matrices."""
    parts, column = Parts([0, 3, 6, 9], 1, fixed_base=True), BarStiffness(9e6, 2e5, 3e5, 1e5, 3e6, 3e6)
    for z in parts.levels[1:]:
        parts.bars += [Bar((x, y, z - 3), (x, y, z), column) for x in (0, 15, 30) for y in (0, 4.5)]
        parts.slabs.append(Slab([(0, 0, z), (30, 0, z), (30, 4.5, z), (0, 4.5, z)], Sheet(3e7, 0.2, 0.2)))
    system = System(mesh := Mesh(parts))
    masses = np.outer((mesh.level_of > 0) * (1 + mesh.nodes[:, 0] / 30), [1, 1, 0, 0, 0, 0])
    lumped = system.expand.T @ masses.ravel()
    last = len(lumped) - 1
    values, vectors = eigh(np.diag(lumped), system.stiffness.toarray(), subset_by_index=(last - 29, last))
    return system, masses, values[::-1], system.expand @ (vectors / np.sqrt(values))[:, ::-1]


def test_the_modes_of_flexible_floors_against_lapack(flexible_floors):
    system, masses, values, expected = flexible_floors
    periods, shapes = lowest_modes(system, system.factor(for_modes=True), masses, 30)
    assert periods == approx(2 * np.pi * np.sqrt(values), rel=1e-5)
    assert abs(shapes.T @ (masses.reshape(-1, 1) * expected)) == approx(np.eye(30), abs=3e-3)


@pytest.mark.parametrize("share", [0.5, 0.9, 0.99])
def test_the_fewest_modes_that_hold_a_share_of_the_mass(flexible_floors, share):
    system, masses, _, shapes = flexible_floors
    held = np.min([np.cumsum((masses[:, axis] @ shapes[axis::6]) ** 2) for axis in (0, 1)], axis=0)
    expected = np.argmax(held >= share * masses[:, 0].sum()) + 1
    assert ModeSearch(system, system.factor(), masses).needed(range(1, 31), share, (0, 1)) == expected
