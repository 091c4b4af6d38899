import math

import numpy as np
import pytest

NAN = math.nan
STOREYS = "storeys: [{name: L1..L3, height: 3 m}]\n"


def same(values, expected):
    np.testing.assert_allclose(values, expected)


def missing(table, name):
    return [field for field, rows in table.series(name).missing.items() if rows.any()]


@pytest.mark.parametrize(
    ("more", "solid", "stepped", "body", "wings_wanted"),
    [
        ("", 1, 0, 20, False),
        (", shape: round", 1, 0, 20, False),
        (", shape: T", 0, 0, NAN, True),
        (", shape: arc, body_width: 12 m", 0, 0, 12, False),
        (", shape: Z", 0, 1, NAN, False),
        (", overlap: 8 m", 0, 1, NAN, False),
        (", body_width: 12 m", 0, 0, 12, True),
        (", body_width: 30 m", 1, 0, 20, False),
        (", projections: [{length: 4 m, width: 6 m}]", 0, 0, NAN, False),
        (", area: 600 m2", NAN, NAN, NAN, True),
    ],
)
def test_a_plan_is_a_rectangle_only_while_nothing_says_otherwise(facts, more, solid, stepped, body, wings_wanted):
    found = facts(STOREYS + f"plan: {{length: 40 m, width: 20 m{more}}}")
    same([found["building"][name][0] for name in ("plan_is_solid", "plan_is_stepped")], [solid, stepped])
    same(found["building"]["plan_body_width"], [body])
    assert bool(found["projection"].unlisted) == wings_wanted


def test_a_storey_changes_only_what_it_states_of_the_typical_slab(facts):
    slabs = facts("""
        basements: [{name: B1, height: 3 m}]
        storeys:
          - {name: L1, height: 3 m}
          - {name: L2, height: 3 m, slab: {span: 8 m, topping: {thickness: 0 mm}}}
          - {name: L3, height: 3 m, slab: {precast: false}}
        layout: {slab: {span: 6 m, precast: true, topping: {thickness: 50 mm}}}
    """)["slab"]
    same(slabs["level"], [1, 2, 3])
    same(slabs["span"], [6, 8, 6])
    same(slabs["precast"], [1, 1, 0])
    same(slabs["topped"], [1, 0, 1])


@pytest.mark.parametrize(("construction", "precast"), [("cast-in-place", 0), ("precast", 1), ("composite", NAN)])
def test_floors_follow_the_construction_unless_it_is_composite(facts, construction, precast):
    same(facts(STOREYS + f"structure: {{construction: {construction}}}")["building"]["some_floor_precast"], [precast])


def test_adjacent_outrigger_storeys_are_one_outrigger(facts):
    outriggers = facts("""
        storeys:
          - {name: L1..L4, height: 3 m}
          - {name: L5..L6, height: 4 m, outrigger: true}
          - {name: L7..L9, height: 3 m}
          - {name: L10, height: 4 m, outrigger: true}
    """)["outrigger"]
    same(outriggers["order"], [1, 2])
    same(outriggers["underside"], [12, 29])
    same(outriggers["elevation"], [20, 33])


@pytest.mark.parametrize(("complete", "expected"), [("true", [0, 0, 2, 0, 0]), ("false", [0, 0, NAN, 0, NAN])])
def test_a_break_in_a_wall_is_counted_only_when_every_wall_is_listed(facts, complete, expected):
    walls = facts(f"""
        structure: {{all_members_listed: {complete}}}
        storeys: [{{name: L1..L6, height: 3 m}}]
        walls:
          - {{name: A, from: [0 m, 0 m], to: [8 m, 0 m], storeys: L1}}
          - {{name: B, from: [0 m, 0 m], to: [6 m, 0 m], storeys: L2}}
          - {{name: C, from: [0 m, 0 m], to: [5 m, 0 m], storeys: L5}}
          - {{name: D, from: [0 m, 0 m], to: [5 m, 0 m], storeys: L6}}
          - {{name: E, from: [0 m, 4 m], to: [5 m, 4 m], storeys: L6}}
    """)["wall"]
    same(walls["storeys_missing_below"][np.argsort([row.name for row in walls.rows])], expected)


@pytest.mark.parametrize(("complete", "other"), [("true", 0), ("false", NAN)])
def test_a_beam_carries_a_tower_wall_that_nothing_else_holds(facts, complete, other):
    beams = facts(f"""
        structure: {{all_members_listed: {complete}}}
        storeys: [{{name: L1..L2, height: 3 m}}, {{name: T, height: 3 m, roof_tower: true}}]
        columns: [{{at: [[0 m, 0 m], [6 m, 0 m]], storeys: L1..L2}}]
        beams:
          - {{name: along, from: [0 m, 0 m], to: [6 m, 0 m], storeys: L2}}
          - {{name: end, from: [0 m, 4 m], to: [6 m, 4 m], storeys: L2}}
          - {{name: walled, from: [0 m, 9 m], to: [6 m, 9 m], storeys: L2}}
          - {{name: column, from: [6 m, 0 m], to: [12 m, 0 m], storeys: L2}}
          - {{name: low, from: [0 m, 0 m], to: [6 m, 0 m], storeys: L1}}
        walls:
          - {{from: [0 m, 0 m], to: [6 m, 0 m], storeys: T}}
          - {{from: [3 m, 4 m], to: [3 m, 7 m], storeys: T}}
          - {{from: [0 m, 9 m], to: [6 m, 9 m], storeys: all}}
    """)["beam"]
    found = dict(zip((row.name for row in beams.rows), beams["carries_tower_wall"], strict=True))
    same([found[name] for name in ("along", "end", "walled", "column", "low")], [1, 1, other, other, 0])


def test_roof_flexibility_under_a_triangular_load(facts):
    directions = facts("""
        storeys:
          - {name: L1..L2, height: 3 m, stiffness: {x: 100 MN/m, y: 200 MN/m}}
          - {name: T, height: 3 m, stiffness: 10 MN/m, roof_tower: true}
        layout: {equivalent_stiffness: {x: 3000000000 kN.m2}}
    """)["direction"]
    # The storeys carry the load above their mid-heights: 1 - (1/4)^2 and 1 - (3/4)^2.
    same(directions["roof_flexibility"], [1.375e-5, 0.6875e-5])
    same(directions["stated_equivalent_stiffness"], [3e9, NAN])


def test_roof_flexibility_needs_an_analysis(facts):
    assert missing(facts(STOREYS)["direction"], "roof_flexibility") == ["storeys[].stiffness"]


def test_a_wall_that_goes_on_in_parts_is_not_shortened(facts):
    walls = facts("""
        storeys: [{name: L1..L3, height: 3 m}]
        walls:
          - {name: A, from: [0 m, 0 m], to: [8 m, 0 m], storeys: L1}
          - {name: B, from: [0 m, 0 m], to: [5 m, 0 m], storeys: L2}
          - {name: C, from: [5 m, 0 m], to: [8 m, 0 m], storeys: L2}
          - {name: D, from: [0 m, 0 m], to: [4 m, 0 m], storeys: L3}
    """)["wall"]
    same(walls["shortened"][np.argsort([row.name for row in walls.rows])], [0, 0, 0, 1])


def test_a_roof_tower_is_measured_only_by_its_own_outline(facts):
    storeys = facts("""
        plan: {length: 40 m, width: 20 m}
        storeys:
          - {name: L1, height: 3 m, plan: {length: 30 m, width: 20 m}}
          - {name: T1, height: 3 m, roof_tower: true, plan: {length: 24 m, width: 18 m}}
          - {name: T2, height: 3 m, roof_tower: true}
    """)["storey"]
    same(storeys["share_of_roof"][1:], [0.8, NAN])


def test_a_podium_counts_in_the_length_between_joints(facts):
    building = facts("""
        plan: {length: 40 m, width: 20 m}
        basements: [{name: B1, height: 3 m, plan: {length: 90 m, width: 80 m}}]
        storeys: [{name: L1, height: 4 m, plan: {length: 50 m, width: 70 m}}, {name: L2, height: 3 m}]
    """)["building"]
    same(building["longest_floor"], [70])


def test_an_empty_list_of_stairwells_leaves_them_unknown(facts):
    assert facts(STOREYS + "layout: {stairwells: []}")["stairwell"].unlisted
