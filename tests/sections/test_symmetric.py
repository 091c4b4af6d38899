import numpy as np
import pytest

from checker.codes.tcvn5574.column_sections import evenly_reinforced
from checker.sections.strength import SolvedStrength


@pytest.mark.parametrize(
    ("sides", "cube", "Rb", "Rs", "factor"),
    [((0.4, 0.4), 25, 12, 350, 1), ((0.25, 1.5), 40, 19, 435, 0.2), ((1.6, 0.9), 90, 37, 520, 5)],
)
def test_against_the_exact_solution(sides, cube, Rb, Rs, factor):
    """The error is on the whole load, as for the table: 0.2% on the unsafe side and 1% on the safe one."""
    section = evenly_reinforced(False, *sides, 0.045, cube * 1e3, Rb * 1e3, Rs * 1e3, min(Rs, 400) * 1e3, 2e8)
    exact = SolvedStrength(section.placed._replace(bar_areas=factor * section.placed.bar_areas), section.laws)
    random = np.random.default_rng(1)
    N = np.append(np.linspace(exact.tension_limit, 0, 20), np.linspace(0, exact.squash_load, 60)) * 0.995
    turn = np.where(np.arange(80) % 4, random.uniform(0, 2 * np.pi, 80), random.integers(4, size=80) * np.pi / 2)
    ways = np.array([sides[0] * np.cos(turn), sides[1] * np.sin(turn)])
    found = section.symmetric.greatest_moment(N, ways, np.full(80, factor))
    loads = np.array([N, *(found * ways / np.hypot(*ways))])
    assert exact.capacity(*loads * 0.998).utilisation.max() <= 1
    assert exact.capacity(*loads * 1.01).utilisation.min() > 1
