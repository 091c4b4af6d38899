"""Every verdict of a shipped rule that the bars have a say in must be marked when they are proposed."""

import numpy as np
import pytest

from checker.findings.review import Review
from checker.findings.selection import Selection
from checker.model.load import load_building
from checker.model.schedule.apply import lay_over
from checker.model.schedule.fields import FIELDS, whole_names
from checker.model.schedule.items import items_of
from checker.model.schedule.record import FilledCell
from checker.rules.verdicts import Status


@pytest.mark.parametrize("name", ["tcvn-members", "high-ductility", "frame-wall-cast"])
def test_a_verdict_that_changes_without_the_bars_is_marked(examples, library, name):
    path = examples.parent / f"tests/models/{name}.building.yaml"
    proposed, bare = load_building(path), load_building(path)
    proposed.schedule.cells = dict.fromkeys(whole_names(), FilledCell(proposed.spec.where(), "A1", True))
    for kind, fields in FIELDS.items():
        proposed.schedule.proposed[kind] = members = set(items_of(proposed, kind))
        lay_over(bare, kind, members, {field.path: None for field in fields})
    changed = {
        own.rule.id: own.proposed[np.isin(own.status, [Status.PASS, Status.FAIL]) & (own.status != other.status)]
        for own, other in zip(*(Review(each, library, Selection()).outcomes for each in (proposed, bare)), strict=True)
    }
    assert any(map(len, changed.values()))
    assert [rule for rule, marks in changed.items() if not marks.all()] == []
