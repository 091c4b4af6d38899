from pathlib import Path

import pytest

from checker.base.data import RULES
from checker.facts.catalogue import KINDS
from checker.findings.review import Review
from checker.findings.selection import Selection
from checker.model.load import load_building
from checker.rules.sources import compile_packs
from checker.rules.testing import PackTest
from checker.rules.verdicts import Status

ROOT = Path(__file__).parents[2]
MODELS = sorted([*ROOT.glob("examples/**/*.building.yaml"), *ROOT.glob("tests/models/**/*.building.yaml")])


@pytest.mark.parametrize("name", sorted(path.name for path in RULES.iterdir()))
def test_examples_hold_reach_every_branch_and_notice_every_changed_limit(name):
    assert [problem.say() for problem in PackTest(compile_packs()[name]).run(mutate=True)] == []


def test_every_rule_is_reached_from_a_model_file(library):
    """The Hanoi example is a whole design, so it also leaves nothing unknown and breaks no rule."""
    unreached = {rule.id for pack in library.values() for rule in pack.rules}
    for path in MODELS:
        review = Review(load_building(path), library, Selection())
        assert not (path.name == "hanoi.building.yaml" and review.fails(strict=True))
        for outcome in review.outcomes:
            if {Status.PASS, Status.FAIL, Status.MANUAL} & set(outcome.status.tolist()):
                unreached.discard(outcome.rule.id)
    assert not unreached, "\n".join(sorted(unreached))


def test_no_fact_hides_one_of_a_parent():
    """A tower alone has its own height and plan under the building's names."""
    for kind in (kind for kind in KINDS.values() if not kind.name.startswith("tower")):
        names = [name for owner, _ in kind.lineage() for name in owner.facts]
        assert sorted(name for name in set(names) if names.count(name) > 1) == [], kind.name
