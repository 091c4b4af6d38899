from pathlib import Path

import numpy as np
import pytest

GRID = """
storeys: [{name: L1..L3, height: 3.6 m}]
grid: {x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m}, y: {A: 0 m, B: 6 m}}
"""
COMPLETE = GRID + "structure: {system: frame, all_members_listed: true}\n"
MODELS = Path(__file__).parents[1] / "models"


def missing(table, name):
    return {field for field, rows in table.series(name).missing.items() if rows.any()}


def column(facts, fields):
    return facts(GRID + f"columns: [{{at: A1, storeys: L1, section: 500x700 mm, {fields}}}]")


def test_stated_legs_serve_only_hoops_written_alike(facts):
    found = column(facts, "hoops: 4d10a100, middle_hoops: 2d8a200, joint_hoops: 4d12a100, hoop_legs: {x: 5}")["column"]
    legs = [found[f"{key}_legs_{axis}"][0] for key in ("hoops", "middle_hoops", "joint_hoops") for axis in "xy"]
    assert legs == [5, 4, 2, 2, 5, 4]


def test_legs_are_unknown_without_hoops(facts):
    assert missing(column(facts, "hoop_legs: 4")["column"], "hoops_legs_x") == {"columns[].hoops"}


@pytest.mark.parametrize(
    ("fields", "numbers"),
    [
        ("bars: 12d20", [4, 4]),
        ("bars: 12d20, face_bars: 4d20", [4, 4]),
        ("bars: 14d20, face_bars: 5d20, face_bars_y: 4d20", [5, 4]),
    ],
)
def test_bars_on_the_tension_face(facts, fields, numbers):
    planes = column(facts, fields)["column_plane"]
    assert planes["tension_bars_number"].tolist() == numbers
    assert planes["tension_bars_area"] == pytest.approx(np.array(numbers) * 314.16e-6, rel=1e-4)


@pytest.mark.parametrize(
    ("fields", "field"),
    [("concrete: C30", "bars"), ("bars: 14d20", "face_bars"), ("bars: 14d20, face_bars: 5d20", "face_bars_y")],
)
def test_an_unsettled_face_names_its_field(facts, fields, field):
    assert missing(column(facts, fields)["column_plane"], "tension_bars_area") == {f"columns[].{field}"}


def test_a_wall_joins_a_column_in_one_plane(facts):
    found = facts(GRID + "columns: [{at: [A1, A2], storeys: L1}]\nwalls: [{from: A1, to: B1, storeys: L1}]")
    assert found["column_plane"]["along_wall"].tolist() == [0, 1, 0, 0]


def test_a_column_is_not_at_the_roof_because_the_next_is_unlisted(facts):
    columns = "columns: [{at: A1, storeys: L1..L2}, {at: A2, storeys: L3}]"
    np.testing.assert_array_equal(facts(GRID + columns)["column"]["roof_column"], [0, np.nan, 1])
    assert facts(COMPLETE + columns)["column"]["roof_column"].tolist() == [0, 1, 1]


def test_column_widths_are_taken_across_the_beam(facts):
    members = """
columns: [{at: A1, storeys: L1, section: 500x700 mm}, {at: A2, storeys: L1, section: 900x400 mm}]
beams: [{from: A1, to: A2, storeys: L1}, {from: A1, to: B1, storeys: L1}, {from: B3, to: B4, storeys: L1}]
"""
    beams = facts(COMPLETE + members)["beam"]
    assert beams["column_width"] == pytest.approx([0.7, 0.5, 0])
    assert beams["narrow_column_width"] == pytest.approx([0.4, 0.5, 0])
    assert missing(facts(GRID + members)["beam"], "column_width") == {"structure.all_members_listed"}


def test_only_the_outer_spans_stop_at_a_column(facts):
    found = facts(COMPLETE + "columns: [{at: grid, storeys: L1}]\nbeams: [{along: A, storeys: L1}]")
    assert found["beam"]["stops_at_column"].tolist() == [1, 0, 1]


def test_midspan_bars_are_the_bottom_bars_unless_stated(facts):
    beams = "beams: [{name: B1, storeys: L1, bottom_bars: 2d20}, {name: B2, storeys: L1, span_bars: 2d20+1d28}]"
    found = facts(GRID + beams)["beam"]
    assert found["span_bars_area"] == pytest.approx([628.3e-6, 1244.1e-6], rel=1e-4)
    assert found["span_bars_max_diameter"] == pytest.approx([0.02, 0.028])


# Beams of 5d22 over 3d22 yield at 636.7 and 382.0 kN, 518 mm apart. Columns have 5d25 to a face and h0 = 557.5 mm.
@pytest.mark.parametrize(
    ("rule", "value", "limit"),
    [
        # 1.25 (636.7 + 382.0) (1 - 0.518 / 3), against 0.35 x 1.5 x 17.5 MPa x 0.5 m x 0.6 m / 0.9
        ("joint-shear-section", 1053.5, 3062.5),
        # Two columns of 2000 (0.3 - 0.0641) + 822.2 x 0.515, against 1.2 x 1018.7 x 0.518
        ("strong-column-ultimate", 1790.5, 633.2),
    ],
)
def test_an_inner_joint_worked_by_hand(findings, rule, value, limit):
    model = (MODELS / "frames-grade-1.building.yaml").read_text(encoding="utf-8").replace("format: 1\n", "")
    found = [f for f in findings(model, f"hoidap.{rule}") if (f.subject.name, f.subject.storey) == ("B2", "L5")]
    assert [(f.value, f.limit) for f in found] == [pytest.approx((value, limit), rel=1e-3)] * 2


def test_gravity_and_wind_get_no_seismic_adjustment(findings):
    # 4d20 at 310 MPa on an arm of 520 mm resist 202.6 kN.m, or 270.1 kN.m over the seismic factor of 0.75.
    model = """
    structure: {system: frame}
    seismic: {gbj11: {intensity: 7, site_class: II, source: near, category: C}}
    storeys: [{name: L1..L8, height: 3.6 m}]
    beams:
      - {name: B, storeys: L1, section: 300x600 mm, concrete: C30, steel: II, cover: 30 mm,
         top_bars: 4d20, bottom_bars: 4d20, forces: {M: 240 kN.m, M_basic: 240 kN.m}}
    """
    rules = "hoidap.beam-hogging-strength", "hoidap.beam-basic-hogging-strength"
    assert [findings(model, rule)[0].status for rule in rules] == ["pass", "fail"]
