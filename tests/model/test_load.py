import json

import pytest

from checker import InputError
from checker.model.districts import districts, find_district
from checker.model.load import load_building


def test_every_fault_is_reported_in_one_run_with_its_line_and_mend(building):
    with pytest.raises(InputError) as raised:
        building("""
            structure: {sistem: frame}
            plan: {length: 36, width: 15 kN}
            storeys:
              - {name: L1, height: 3.5 mm}
              - {name: L2, height: 3 m, height: 4 m}
            columns:
              - {name: C1, storeys: L9}
            """)
    said = [(problem.location.line, problem.say()) for problem in raised.value.problems]
    for line, words in [
        (2, "Did you mean 'system'"),
        (3, "has no unit"),
        (3, "wrong thing"),
        (5, "not plausible"),
        (6, "height"),
        (8, "L9"),
    ]:
        assert any(at == line and words in text for at, text in said), (words, said)


def test_a_later_column_at_one_place_replaces_an_earlier(building):
    columns = building("""
        storeys: [{name: L1..L2, height: 3 m}]
        grid: {x: {1: 0 m, 2: 6 m}, y: {A: 0 m}}
        columns:
          - {at: grid, storeys: all, section: 600x600 mm}
          - {name: C7, at: A2, storeys: L1, section: 700x700 mm}
        """).columns
    assert [(c.name, c.storey, c.spec.section.width) for c in columns] == [
        ("A1", 0, 0.6),
        ("C7", 0, pytest.approx(0.7)),
        ("A1", 1, 0.6),
        ("A2", 1, 0.6),
    ]


def test_a_model_may_be_json(write):
    text = json.dumps({"format": 1, "storeys": [{"name": "NO", "height": "3 m"}]}, indent=1)
    assert load_building(write(text, "a.building.json")).storeys[0].name == "NO"


@pytest.mark.parametrize(
    ("name", "agR"),
    [
        ("Ba Đình", 0.10),
        ("quan thanh xuan", 0.12),
        ("LONG BIEN, Ha Noi", 0.08),
        ("Q.1, TP HCM", 0.06),
        ("Hồng Bàng", 0.14),
    ],
)
def test_districts_are_found_with_or_without_accents(name, agR):
    assert find_district(name).agR == pytest.approx(agR * 9.81)


def test_every_district_is_found_by_its_full_name():
    assert [each for each in districts() if find_district(str(each)) != each] == []


def test_an_ambiguous_district_lists_its_candidates(building):
    with pytest.raises(InputError, match=r"building.yaml:2.*An Giang.*Long An"):
        building("seismic: {tcvn9386: {district: Chau Thanh}}\nstoreys: [{name: L1, height: 3 m}]")
