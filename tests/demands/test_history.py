import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from checker.demands.history import oscillator, record_spectrum
from checker.model.imported.records import Record

TIMES = np.arange(400) * 0.01
MOTION = np.sin(7 * TIMES) * np.sin(1.3 * TIMES) + 0.4 * np.sin(23 * TIMES)
SITE = "seismic: {tcvn9386: {agR: 0.1 g, ground: C, class: C2, spectrum: 1, q: 3}}\n"


@pytest.fixture
def history(demands, write):
    write("".join(f"{t:.2f} {a:.8f}\n" for t, a in zip(TIMES, MOTION, strict=True)), "motion.txt")

    def run(model, options=""):
        record = f"records: [{{name: r, file: motion.txt, unit: m/s2, direction: x{options}}}]\n"
        return demands(record + model)["history"]["r"]

    return run


def test_an_undamped_oscillator_under_a_ramp():
    omega = 2 * math.pi / 0.7
    exact = -(TIMES - np.sin(omega * TIMES) / omega) / omega**2
    assert oscillator(Record(TIMES, 0.01), 0.7, 0) == pytest.approx(exact, abs=1e-9)


def test_a_very_stiff_oscillator_follows_the_ground():
    assert record_spectrum(Record(MOTION, 0.01), np.array([0, 0.01])) == pytest.approx(abs(MOTION).max(), rel=0.01)


def test_two_storeys_against_direct_integration(history):
    stiffness = 200 * np.array([[2.0, -1], [-1, 1]])
    squares, shapes = np.linalg.eigh(stiffness)
    damping = shapes * (0.1 * np.sqrt(squares)) @ shapes.T

    def rates(t, state):
        return [*state[2:], *(-np.interp(t, TIMES, MOTION) - stiffness @ state[:2] - damping @ state[2:])]

    sway = solve_ivp(rates, (0, TIMES[-1]), [0] * 4, max_step=0.004).y
    found = history("storeys: [{name: L1..L2, height: 3 m, mass: 100 t, stiffness: 20 MN/m}]")
    assert found["top_displacement"] == pytest.approx(abs(sway[1]).max(), rel=3e-3)
    assert found["base_shear"] == pytest.approx(20000 * abs(sway[0]).max(), rel=3e-3)


def test_scaling_follows_the_site(history):
    model = "storeys: [{name: L1..L2, height: 3 m, mass: 100 t, stiffness: 20 MN/m}]\n"
    weak, strong = (history(model + site, ", scale_to: tcvn9386") for site in (SITE, SITE.replace("0.1 g", "0.2 g")))
    assert strong["base_shear"] == pytest.approx(2 * weak["base_shear"])
    assert weak["base_shear"] == pytest.approx(weak["scale"] * history(model)["base_shear"])
    assert weak["least_match"] < 1


def test_braces_lessen_the_sway_of_the_example(examples):
    import checker

    braced, unbraced = (
        checker.analyse(examples / f"braced/{name}.building.yaml")["history"]["artificial"]["top_displacement"]
        for name in ("braced", "unbraced")
    )
    assert braced < unbraced
