"""Every verdict of a shipped rule that the bars have a say in must be marked when they are proposed."""

import numpy as np
import pytest

from checker.facts.table import Facts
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


@pytest.mark.parametrize("name", ["cores", "beam-details"])
def test_no_fact_is_carried_past_a_change_of_the_bars_that_it_reads(examples, library, name):
    building = load_building(examples.parent / f"tests/models/{name}.building.yaml")
    before = Review(building, library, Selection()).facts
    for kind, fields in FIELDS.items():
        # The zones of a beam are part of its table of forces.
        paths = [field.path for field in fields if not field.path.endswith(("end_zone", "reach"))]
        lay_over(building, kind, items_of(building, kind), dict.fromkeys(paths))
    carried, fresh = before.after_change(whole_names()), Facts(building)
    for kind, fact in list(carried.trail.fields):
        assert np.array_equal(*(each[kind].series(fact).values for each in (carried, fresh)), equal_nan=True), fact
