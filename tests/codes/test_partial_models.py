"""A member that is not listed does not quietly put a rule out of scope."""

import pytest

MODEL = """
    structure: {{system: wall, all_members_listed: {complete}}}
    basements: [{{name: B1, height: 3 m}}]
    storeys: [{{name: L1, height: 3 m}}]
    walls: [{{name: W1, storeys: B1, from: [0 m, 0 m], to: [4 m, 0 m]}}]
    """


@pytest.mark.parametrize(("complete", "expected"), [("true", 0), ("false", float("nan"))])
def test_a_basement_wall_stops_there_only_if_all_members_are_listed(facts, complete, expected):
    assert facts(MODEL.format(complete=complete))["wall"]["rises_above_ground"] == pytest.approx(
        [expected], nan_ok=True
    )


@pytest.mark.parametrize("complete", ["true", "false"])
def test_no_frame_is_an_assumption_unless_all_members_are_listed(facts, complete):
    found = facts(MODEL.format(complete=complete))
    assert not found["building"]["has_free_columns"][0]
    assert any("has no frame" in note.text.en for note in found.building.notes) == (complete == "false")


@pytest.mark.parametrize("complete", ["true", "false"])
def test_that_a_beam_carries_no_column_is_an_assumption_unless_all_members_are_listed(facts, complete):
    beam = "beams: [{name: D1, storeys: L1, from: [0 m, 0 m], to: [4 m, 0 m], section: 300x600 mm}]"
    found = facts(MODEL.format(complete=complete) + beam)
    assert not found["beam"]["carries_column"][0]
    assert any("carry no column" in note.text.en for note in found.building.notes) == (complete == "false")
