import numpy as np
import pytest

STOREYS = "storeys: [{name: L1..L4, height: 3 m}]\n"
FLOORS = """
storeys:
  - {name: L1, height: 3 m, floor: store}
  - {name: L2, height: 3 m, floor: flat}
  - {name: L3, height: 3 m}
loads:
  floors:
    store: {slab: 200 mm, live: 4.5 kN/m2, use: storage}
    flat: {slab: 120 mm, live: 2 kN/m2, use: home}
"""
ROOM = "design_basis: {rooms: [{use: roof-garden, live: 5 kN/m2}]}\n"


def wall_in(storeys):
    return STOREYS + f"walls: [{{length: 4 m, thickness: 200 mm, storeys: {storeys}}}]\n"


def test_storage_floors_are_rooms(facts):
    rooms = facts(FLOORS + ROOM)["room"]
    assert [row.name for row in rooms.rows] == ["room 1", "store"]
    assert rooms["room_live"].tolist() == [5, 4.5]
    assert rooms["whole_floor"].tolist() == [0, 1]


@pytest.mark.parametrize(("text", "load"), [(FLOORS, 4.5), (FLOORS + ROOM, 5)])
def test_greatest_live_load(facts, text, load):
    assert facts(text)["building"]["greatest_live_load"][0] == load


@pytest.mark.parametrize(
    "text",
    [STOREYS + ROOM, FLOORS.replace("live: 2 kN/m2, ", ""), FLOORS + "design_basis: {rooms: [{use: gym}]}\n"],
)
def test_greatest_live_load_needs_every_load(facts, text):
    assert np.isnan(facts(text)["building"]["greatest_live_load"][0])


def test_slab_of_each_floor(facts):
    series = facts(FLOORS)["storey"].series("build_up_slab")
    np.testing.assert_allclose(series.values, [0.2, 0.12, np.nan])
    assert series.missing["storeys[].floor"].tolist() == [False, False, True]


@pytest.mark.parametrize(("storeys", "floors"), [("L3", [0, 1, 1, 0]), ("L1", [1, 0, 0, 0]), ("all", [0, 0, 0, 0])])
def test_floors_at_an_isolated_wall(facts, storeys, floors):
    found = facts(wall_in(storeys))
    assert found["storey"]["floor_at_isolated_wall"].tolist() == floors
    assert found["building"]["walls_listed"][0]


def test_basement_walls_do_not_count(facts):
    found = facts(wall_in("B1") + "basements: [{name: B1, height: 3 m}]\n")
    assert not found["building"]["walls_listed"][0]
    assert not found["storey"]["floor_at_isolated_wall"].any()


def test_tower_factor_is_read_from_its_table(facts):
    # The periods are 0.5 and 1 s, and the tower has 5% of a storey's mass and 1% of its stiffness.
    found = facts(
        """
seismic: {gbj11: {intensity: 7, site_class: II, source: near}}
storeys:
  - {name: L1..L4, height: 3 m, weight: 4000 kN, stiffness: 500 MN/m}
  - {name: Tower, height: 3 m, weight: 200 kN, stiffness: 5 MN/m, roof_tower: true}
analysis: {period_factor: 1}
results: {periods: {x: 0.5 s, y: 1 s}}
"""
    )
    np.testing.assert_allclose(found["direction"]["tabulated_tower_factor"], [2.4, 4.3])
    assert facts(STOREYS)["direction"]["tabulated_tower_factor"].tolist() == [1, 1]


def test_stated_factors_are_not_the_defaults(facts):
    silent = facts(STOREYS)["building"]
    assert np.isnan(silent["stated_period_factor"][0])
    assert not silent["pressure_factor_stated"][0]
    stated = facts(STOREYS + "analysis: {period_factor: 0.7}\nwind: {gbj9: {pressure_factor: 1}}\n")["building"]
    assert stated["stated_period_factor"][0] == 0.7
    assert stated["pressure_factor_stated"][0]


def test_origin_of_periods(facts):
    found = facts("storeys: [{name: L1..L4, height: 3 m, stiffness: 500 MN/m}]\nresults: {periods: {y: 0.4 s}}\n")
    assert found["building"]["shear_model"][0]
    assert found["direction"]["periods_supplied"].tolist() == [0, 1]
    assert not facts(STOREYS)["building"]["shear_model"][0]


def test_a_direction_left_out_is_unknown(facts):
    series = facts(STOREYS + "design_basis: {rare_drift: {x: 1/80}}\n")["direction"].series("rare_drift")
    np.testing.assert_allclose(series.values, [0.0125, np.nan])
    assert series.missing["design_basis.rare_drift"].tolist() == [False, True]


def test_twenty_supporting_columns_share_a_fifth_of_the_base_shear(findings):
    found = findings(
        STOREYS
        + """
structure: {system: frame-supported-wall, all_members_listed: true}
seismic: {gbj11: {intensity: 7}}
transfer: {storey: L1}
grid:
  x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m, 5: 24 m}
  y: {A: 0 m, B: 6 m, C: 12 m, D: 18 m}
columns: [{at: grid, storeys: L1, section: 600x600 mm}]
results:
  shears:
    - {action: gbj11, direction: x, storey: L1, total: 5000 kN}
    - {action: gbj11, direction: y, storey: L1, total: 7000 kN}
design_basis: {supporting_column_shear: 60 kN}
""",
        "hoidap.supporting-column-least-shear",
    )
    assert [(finding.status, finding.limit) for finding in found] == [
        ("fail", pytest.approx(70)),
        ("pass", pytest.approx(50)),
    ]


@pytest.mark.parametrize(("complete", "otherwise"), [("true", 0), ("false", np.nan)])
def test_walls_that_stand_on_walls(facts, complete, otherwise):
    walls = facts(
        STOREYS
        + f"structure: {{all_members_listed: {complete}}}"
        + """
walls:
  - {name: long, from: [0 m, 0 m], to: [8 m, 0 m], storeys: L1}
  - {name: short, from: [2 m, 0 m], to: [6 m, 0 m], storeys: L2}
  - {name: carried, from: [0 m, 0 m], to: [0 m, 6 m], storeys: L2}
  - {name: unplaced, length: 5 m, storeys: L1..L2}
"""
    )["wall"]
    found = {row.name: value for row, value in zip(walls.rows, walls["stands_on_walls"], strict=True) if row.storey}
    np.testing.assert_equal(found, {"short": 1, "carried": otherwise, "unplaced": 1})
