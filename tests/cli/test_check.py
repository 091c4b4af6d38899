import json
import os
import shutil
import subprocess
import sys

import pytest

import checker


@pytest.fixture
def folder(examples, tmp_path, monkeypatch):
    for name in ("sound", "faulty"):
        shutil.copy(examples / f"{name}.building.yaml", tmp_path)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["sound.building.yaml"], 0),
        (["sound.building.yaml", "--strict"], 1),
        (["faulty.building.yaml"], 1),
        (["faulty.building.yaml", "--fail-on", "shall"], 0),
        (["faulty.building.yaml", "--select", "max-height"], 0),
        (["faulty.building.yaml", "--select", "max-hieght"], 2),
        (["faulty.building.yaml", "--pack", "tcvn"], 2),
        (["sound.building.yaml", "faulty.building.yaml"], 1),
        (["*.building.yaml"], 1),
        (["."], 1),
        (["*.building.json"], 2),
        (["absent.building.yaml"], 2),
    ],
)
def test_exit_status(cli, folder, arguments, status):
    assert cli("check", *arguments)[0] == status


def test_a_violation_shows_its_numbers_citation_and_line(cli, folder):
    output = cli("check", "faulty.building.yaml")[1]
    assert output.startswith("faulty.building.yaml: 3 violations")
    for part in ("150 mm < 270 mm", "6200 kN / (0.36 m2 × 17.5 MPa)", "Q114", "faulty.building.yaml:15", "unknown"):
        assert part in output
    assert "compliant" not in cli("check", "sound.building.yaml")[1].lower()


def test_one_bad_file_does_not_stop_a_batch(cli, folder, write):
    write("storeys: 3", "bad.building.yaml")
    for number in range(3):
        shutil.copy("sound.building.yaml", f"copy {number}.building.yaml")
    status, output, errors = cli("check", ".", "--format", "json")
    report = json.loads(output)
    assert (status, len(report["models"]), len(report["errors"])) == (2, 5, 1)
    assert "bad.building.yaml:1" in errors
    assert "6 models: 1 failing, 1 not checked" in cli("check", ".")[1]


def test_an_input_is_never_overwritten(cli, folder):
    before = (folder / "sound.building.yaml").read_bytes()
    assert cli("check", "faulty.building.yaml", "-o", "sound.building.yaml")[0] == 2
    assert cli("init", "sound.building.yaml")[0] == 2
    assert (folder / "sound.building.yaml").read_bytes() == before


@pytest.mark.parametrize("language", ["en", "vi"])
def test_the_starter_model_checks_as_it_is(cli, folder, language):
    assert cli("init", "--lang", language)[0] == 0
    assert cli("check", "tower.building.yaml")[0] == 0


def test_a_changed_table_brings_in_the_model_that_uses_it(cli, folder, examples):
    shutil.copytree(examples / "etabs", "project")
    assert cli("check", "--changed", "notes.txt") == (0, "", "")
    status, output, _ = cli("check", "--changed", "project/results.csv")
    assert status == 1
    assert "office.building.yaml" in output


def test_a_changed_office_rule_brings_in_every_model(cli, folder):
    (folder / "office").mkdir()
    (folder / "office" / "tall.yaml").write_text(
        "- {id: office.low, title: {en: T, vi: T}, cite: {source: S}, level: shall, for: building, check: H <= 1 m}"
    )
    assert cli("check", "--rules", "office", "--changed", "other.yaml") == (0, "", "")
    status, output, _ = cli("check", "--rules", "office", "--changed", "office/tall.yaml")
    assert status == 1
    assert "faulty.building.yaml" in output


def test_an_ending_of_no_format_is_refused(cli, folder):
    status, _, error = cli("check", "faulty.building.yaml", "-o", "r.pdf")
    assert (status, (folder / "r.pdf").exists()) == (2, False)
    assert "print the HTML report" in error


def test_vietnamese_on_a_legacy_console(folder):
    (folder / "faulty.building.yaml").rename("tòa nhà.building.yaml")
    command = [sys.executable, "-m", "checker", "check", "tòa nhà.building.yaml", "--lang", "vi"]
    environment = os.environ | {"PYTHONIOENCODING": "cp437", "PYTHONPATH": str(checker.__path__[0] + "/..")}
    run = subprocess.run(command, capture_output=True, env=environment, check=False)
    assert run.returncode == 1
    assert run.stdout.decode().startswith("tòa nhà.building.yaml: 3 vi phạm")


def test_an_inner_fault_is_neither_a_traceback_nor_a_verdict(cli, folder, monkeypatch):
    monkeypatch.delenv("TALLCHECK_DEBUG")
    monkeypatch.setattr("checker.cli.batch.load_building", lambda path: 1 / 0)
    status, _, errors = cli("check", "sound.building.yaml")
    assert status == 2
    assert "tallcheck itself failed" in errors


def test_the_public_interface(folder):
    assert checker.__all__ == ["Finding", "InputError", "Result", "__version__", "analyse", "check"]
    result = checker.check("faulty.building.yaml", lang="vi")
    assert (result.fails(), result.fails(fail_on="shall"), result.summary["fail"]) == (True, False, 3)
    assert isinstance(result.findings[0], checker.Finding)
