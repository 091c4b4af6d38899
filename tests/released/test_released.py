"""Files as they were stored with a release. They are never edited."""

import json
from pathlib import Path

import pytest

RELEASES = sorted(Path(__file__).parent.glob("format-*"))


@pytest.mark.parametrize("folder", RELEASES, ids=lambda folder: folder.name)
def test_its_files_open_and_its_names_stand(folder, cli, library):
    model, stored = folder / "tower.building.yaml", folder / "report.json"
    status, output, _ = cli("check", model, "--rules", folder / "office.yaml", "--all", "--format", "json")
    [now], [then] = json.loads(output)["models"], json.loads(stored.read_bytes())["models"]
    assert (status, now["summary"]["waived"]) == (1, 1)
    assert now.keys() >= then.keys()
    assert {key for found in now["findings"] for key in found} >= {key for found in then["findings"] for key in found}
    assert "office.wall-thickness" in now["rules_applied"]
    assert cli("diff", stored, stored)[0] == 0
    rules = {rule.id for pack in library.values() for rule in pack.rules}
    assert set((folder / "rule-ids.txt").read_text().split()) - rules == set()
