import math
from pathlib import Path

import pytest

from checker.base.problems import InputError
from checker.findings.review import Review
from checker.findings.selection import Selection

STOREYS = "storeys: [{name: L1..L10, height: 3 m}]\n"


def model(foundation):
    return f"{STOREYS}foundation: {foundation}\n"


@pytest.fixture
def asked(building, library):
    """The inputs that the foundation rules ask a model for."""
    rules = {rule.id for rule in library["hoidap"].rules if Path(rule.location.file).parent.name == "foundations"}

    def run(text):
        review = Review(building(text), library, Selection(["hoidap"], sorted(rules)))
        return {field for finding in review.findings() if finding.rule in rules for field in finding.missing}

    return run


def test_a_model_with_no_foundation_is_asked_for_that_alone(asked):
    assert asked(STOREYS) == {"foundation"}


def test_a_raft_is_not_asked_about_piles_or_a_box(asked):
    fields = asked(model("{raft: {blinding: 100 mm}}"))
    assert "foundation.pressures.mean" in fields
    assert not [field for field in fields if any(word in field for word in ("pile", "cap.", "caps", "box", "ties"))]


@pytest.mark.parametrize(
    ("foundation", "wanted"),
    [
        ("{type: piled-box}", {"foundation.box", "foundation.piles"}),
        ("{type: pile-caps}", {"foundation.caps", "foundation.piles"}),
        ("{caps: [{tied: both}]}", {"foundation.ties", "foundation.piles"}),
        ("{box: {area: 500 m2}}", {"foundation.box.walls", "foundation.box.openings"}),
        ("{piles: [{type: drilled, bearing: friction}]}", {"foundation.type", "foundation.piles[].layers"}),
    ],
)
def test_a_type_is_asked_for_its_parts(asked, foundation, wanted):
    assert wanted <= asked(model(foundation))


@pytest.mark.parametrize(
    ("foundation", "piled", "basement"),
    [
        ("{type: raft, basement: false}", 0, 0),
        ("{type: raft, piles: [{size: 1 m}], basement: true}", 1, 1),
        ("{type: piled-box}", 1, 1),
        ("{depth: 3 m}", math.nan, math.nan),
    ],
)
def test_piles_and_basement_follow_from_what_is_given(facts, foundation, piled, basement):
    table = facts(model(foundation))["foundation"]
    assert [*table["piled"], *table["has_basement"]] == pytest.approx([piled, basement], nan_ok=True)


def test_a_box_may_say_that_it_has_no_openings(asked):
    assert "foundation.box.openings" not in asked(model("{box: {openings: []}}"))


def test_a_slab_of_no_stated_type_is_not_skipped(findings):
    (finding,) = findings(model("{base_slab: {thickness: 1 m}}"), "hoidap.base-slab-long-through-bars")
    assert list(finding.missing) == ["foundation.type"]


@pytest.mark.parametrize(
    ("podium", "depth"),
    [
        ("", 6),
        (", podium: {joined: true}", 6),
        (", podium: {joined: false, joint_filled: true}", 6),
        (", podium: {joined: false, joint_filled: false, depth: 5 m}", 1),
    ],
)
def test_an_open_joint_gives_no_embedment(findings, podium, depth):
    seismic = "seismic: {gbj11: {intensity: 7, site_class: II, source: near, category: C}}\n"
    (finding,) = findings(seismic + model(f"{{type: raft, depth: 6 m{podium}}}"), "hoidap.foundation-embedment")
    assert (finding.value, finding.limit) == pytest.approx((depth, 2.5))


def test_sections_of_piles(facts):
    piles = """{piles: [
        {type: drilled, size: 1 m}, {type: precast, shape: square, size: 400 mm},
        {type: precast, shape: round, size: 500 mm, wall: 100 mm},
        {type: steel-pipe, size: 600 mm}, {type: precast, size: 400 mm}]}"""
    table = facts(model(piles))["pile"]
    assert table["perimeter"] == pytest.approx([3.1416, 1.6, 1.5708, 1.885, math.nan], rel=1e-4, nan_ok=True)
    assert table["area"] == pytest.approx([0.7854, 0.16, 0.12566, math.nan, math.nan], rel=1e-4, nan_ok=True)


def test_each_pile_sums_its_own_layers_or_rests_on_rock(findings):
    piles = """{piles: [
        {name: A, type: precast, shape: square, size: 400 mm, bearing: friction, ground: {tip_resistance: 2000 kPa},
         layers: [{thickness: 10 m, friction: 20 kPa}, {thickness: 5 m, friction: 40 kPa}], forces: {N: 900 kN}},
        {name: B, type: drilled, size: 1 m, bearing: end, ground: {rock_strength: 20 MPa, weathering: slight},
         layers: [{thickness: 10 m, friction: 30 kPa}], forces: {N: 900 kN}}]}"""
    limits = sorted(finding.limit for finding in findings(model(piles), "hoidap.pile-vertical-capacity"))
    assert limits == pytest.approx([960, 3141.6], rel=1e-4)


def test_a_cap_takes_the_size_of_the_piles_it_names(findings):
    text = """{caps: [{pile: b, width: 1 m}],
        piles: [{name: A, type: drilled, size: 400 mm}, {name: B, type: drilled, size: 800 mm}]}"""
    assert [finding.limit for finding in findings(model(text), "hoidap.cap-width")] == pytest.approx([1.6])


@pytest.mark.parametrize(
    ("foundation", "message"),
    [
        ("{type: raft, box: {height: 4 m}}", "has no `box`"),
        ("{raft: {blinding: 100 mm}, box: {height: 4 m}}", "Both a raft and a box"),
        ("{piles: []}", "too short"),
        ("{piles: [{name: A}, {name: B}], caps: [{width: 1 m}]}", "which piles"),
        ("{piles: [{name: A}], caps: [{pile: C}]}", "which piles"),
        ("{piles: [{length: 10 m, layers: [{thickness: 11 m}]}]}", "add up to more"),
        ("{piles: [{size: 400 mm, wall: 200 mm}]}", "fills the whole pile"),
        ("{piles: [{type: drilled, bell: {height: 1 m}}]}", "Only a belled pile"),
        ("{piles: [{size: 1 m, bell: {diameter: 900 mm}}]}", "no wider"),
        ("{pressures: {seismic_mean: 300 kPa, seismic_edge: 200 kPa}}", "less than the mean"),
        ("{base_slab: {thickness: 500 mm, effective_depth: 500 mm}}", "effective depth"),
    ],
)
def test_contradictions_are_refused(building, foundation, message):
    with pytest.raises(InputError) as error:
        building(model(foundation))
    assert message in error.value.problems[0].say()
