"""The spectrum paper's Tables 5 to 8: ag = 0.0848 g on ground B, with q = 3.9. Values are in m/s2."""

import json

import numpy as np
import pytest

SITE = ("spectrum", "--agR", "0.0848 g", "--ground", "B", "--importance", "1", "--q", "3.9")
TABLES = {
    ("--elastic",): {
        0: 0.9983, 0.1: 1.9966, 0.15: 2.4957, 0.4: 2.4957, 0.6: 2.0798, 0.8: 1.5598, 1: 1.2479, 1.5: 0.8319, 2: 0.6239,
        2.5: 0.3993, 3: 0.2773, 4: 0.1559,
    },
    # The paper misprints 2.2461 and 0.6738.
    ("--elastic", "--vertical"): {
        0: 0.7487, 0.025: 1.4974, 0.05: 2.2461, 0.15: 2.2461, 0.2: 1.6846, 0.5: 0.6738, 1: 0.3369, 2: 0.0842, 3: 0.0374,
        4: 0.0210,
    },
    (): {0: 0.6655, 0.1: 0.6485, 0.15: 0.6399, 0.5: 0.6399, 0.6: 0.5333, 0.8: 0.4, 1: 0.32,
         1.5: 0.2133, 2: 0.1664, 4: 0.1664},
    ("--vertical",): {0: 0.4991, 0.01: 0.4953, 0.03: 0.4876, 0.05: 0.4799, 0.15: 0.4799, 0.2: 0.36,
                     0.4: 0.18, 0.6: 0.1497},
}  # fmt: skip


@pytest.mark.parametrize("options", TABLES)
def test_the_papers_tables(cli, options):
    spectrum = json.loads(cli(*SITE, *options, "--format", "json")[1])
    found = np.interp(list(TABLES[options]), spectrum["periods"], spectrum["accelerations"])
    assert found == pytest.approx(list(TABLES[options].values()), abs=2e-4)


def test_the_papers_vertical_q_is_flagged(cli):
    assert "vertical q of 1.5" in cli(*SITE, "--vertical")[2]


def test_the_table_for_etabs_is_in_g_and_has_a_plot(cli, tmp_path):
    assert cli(*SITE, "-o", tmp_path / "spectrum.txt", "--plot", tmp_path / "spectrum.png")[0] == 0
    assert dict(np.loadtxt(tmp_path / "spectrum.txt"))[1.0] == pytest.approx(0.32 / 9.81, rel=1e-3)
    assert (tmp_path / "spectrum.png").read_bytes().startswith(b"\x89PNG")


def test_a_missing_ground_is_named(cli):
    status, _, errors = cli("spectrum", "--agR", "0.1 g", "--class", "C2")
    assert status == 2
    assert "ground" in errors


def test_an_option_is_read_as_a_models_value_is(cli):
    status, _, errors = cli("spectrum", "--agR", "0.1", "--ground", "C")
    assert status == 2
    assert "agR: '0.1' has no unit" in errors
