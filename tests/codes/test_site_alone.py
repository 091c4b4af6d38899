"""An ETABS model with only a site is still checked."""

import pytest

from checker.codes.tcvn9386.ductility import ductility_class

SITE = "seismic: {{tcvn9386: {{agR: 0.1 g, ground: C, class: C2, spectrum: 1{more}}}}}\n"


def office(examples, more=""):
    return f"geometry: {(examples / 'etabs' / 'office.e2k').as_posix()}\n" + SITE.format(more=more)


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ("", "DCM"),
        (", q: 1.5", "DCL"),
        (", q: {x: 1.5, y: 2}", "DCM"),
        (", q: 3.9", "DCM"),
        (", q: 4", "DCH"),
        (", q: 1.5, ductility: DCH", "DCH"),
    ],
)
def test_the_class_is_the_lowest_that_can_have_the_stated_q(building, examples, stated, expected):
    """Table 5.1 gives DCM at most 3.0 x 1.3."""
    model = building(office(examples, stated))
    assert ductility_class(model) == expected
    assert any(f"class is {expected}" in note.text.en for note in model.notes) == ("ductility" not in stated)


def test_a_typed_model_must_state_its_class_and_system(building):
    model = building("storeys: [{name: L1, height: 3 m}]\n" + SITE.format(more=", q: 3"))
    assert (ductility_class(model), model.main_material) == (None, None)


def test_the_members_show_the_material_unless_a_system_is_stated(building, examples):
    assert building(office(examples)).main_material == "concrete"
    assert building(office(examples) + "structure: {system: steel-moment-frame}").main_material == "steel"
