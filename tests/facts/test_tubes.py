import numpy as np
import pytest

TUBE = """
structure: {system: tube-in-tube, all_members_listed: true}
storeys: [{name: L1, height: 4 m}]
grid: {x: {1: 0 m, 2: 3 m, 3: 6 m, 4: 9 m}, y: {A: 0 m, B: 3 m, C: 6 m, D: 9 m}}
columns:
  - {at: [A1..A4, D1..D4, B1..C1, B4..C4], section: 900x500 mm}
beams:
  - {name: face, along: [A, D, 1, 4], section: 400x900 mm}
  - {name: across, from: A2, to: D2, section: 300x600 mm}
  - {name: chamfer, from: A3, to: B4, section: 300x600 mm}
"""

LISTED = """
structure: {system: tube-in-tube}
storeys: [{name: L1, height: 4 m}]
beams: [{name: S1}, {name: B1}]
"""


def test_only_beams_between_neighbouring_outer_columns_are_spandrels(facts):
    assert list(facts(TUBE)["beam"]["in_outer_frame"]) == [1] * 12 + [0, 0]


def test_a_later_entry_details_the_beams_it_names(facts):
    entries = "tube: {spandrels: [{side_bars: d12a200}, {beams: [face A1-A2, chamfer], diagonal_bars: 4d20}]}"
    beams = facts(TUBE + entries)["beam"]
    assert list(beams["in_outer_frame"]) == [1] * 12 + [0, 1]
    assert list(beams["has_diagonal_bars"]) == [1] + [0] * 12 + [1]
    assert beams["spandrel_side_bars_spacing"] == pytest.approx([np.nan] + [0.2] * 11 + [np.nan] * 2, nan_ok=True)


def test_in_a_partial_list_spandrels_are_unknown_until_named(facts):
    assert np.isnan(facts(LISTED)["beam"]["in_outer_frame"]).all()
    assert list(facts(LISTED + "tube: {spandrels: [{beams: S1}]}")["beam"]["in_outer_frame"]) == [1, 0]


def test_a_misspelt_name_warns_and_excuses_no_beam(facts):
    found = facts(LISTED + "tube: {spandrels: [{beams: [S1, S2]}]}")
    assert found["beam"]["in_outer_frame"] == pytest.approx([1, np.nan], nan_ok=True)
    assert "tube.spandrels[].beams" in [note.field for note in found.building.notes]


def test_an_outer_columns_sides_follow_its_face(facts):
    columns = facts(TUBE)["column"]
    names = [row.name for row in columns.rows]
    sides = np.column_stack([columns["side_along_face"], columns["side_across_face"]])
    assert list(sides[names.index("A2")]) == [0.9, 0.5]
    assert list(sides[names.index("B1")]) == [0.5, 0.9]
    assert columns["greatest_inertia"] == pytest.approx(0.5 * 0.9**3 / 12)
