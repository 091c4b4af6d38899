import copy
import random
import re
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from checker import InputError
from checker.findings.review import Review
from checker.findings.selection import Selection
from checker.model.load import load_building
from checker.rules.verdicts import Status

ROOT = Path(__file__).parent.parent.parent
# Each has failures, and is quick for having no 3D analysis.
MODELS = [
    path
    for path in (ROOT / "examples/faulty.building.yaml", *sorted((ROOT / "tests/models").glob("*.yaml")))
    if "model: members" not in path.read_text(encoding="utf-8")
]
OTHER_UNITS = {
    "mm": [("m", 1e-3), ("cm", 0.1), ("in", 1 / 25.4)],
    "m": [("mm", 1e3), ("ft", 1 / 0.3048)],
    "kN": [("daN", 100), ("MN", 1e-3), ("N", 1e3)],
    "kPa": [("MPa", 1e-3), ("daN/m2", 100)],
}


@pytest.fixture
def verdicts(library, tmp_path):
    def run(tree):
        path = tmp_path / "trial.building.yaml"
        path.write_text(yaml.dump(tree, Dumper=yaml.CSafeDumper, sort_keys=False), encoding="utf-8")
        review = Review(load_building(path), library, Selection())
        found = {
            (outcome.rule.id, outcome.subject(row), row * (outcome.rule.kind == "column_case")): Status(status)
            for outcome in review.outcomes
            for row, status in enumerate(outcome.status.tolist())
        }
        return found, {note.field for note in review.notes if note.kind == "assumption"}

    return run


def tree_of(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.CBaseLoader)


def in_other_units(value, chance):
    if isinstance(value, dict):
        return {key: in_other_units(inner, chance) for key, inner in value.items()}
    if isinstance(value, list):
        return [in_other_units(inner, chance) for inner in value]
    if found := re.fullmatch(r"(-?[\d.]+) (mm|m|kN|kPa)", value):
        unit, factor = chance.choice(OTHER_UNITS[found[2]])
        return f"{float(found[1]) * factor:.14f} {unit}"
    return value


@settings(max_examples=settings().max_examples // 3)
@given(st.sampled_from(MODELS), st.integers())
def test_verdicts_are_the_same_in_any_units_and_member_order(verdicts, path, seed):
    tree, chance = tree_of(path), random.Random(seed)
    changed = in_other_units(tree, chance)
    for members in (changed.get(kind, []) for kind in ("columns", "beams", "walls")):
        # Order has a meaning where one entry may replace another at the same place.
        if all("name" in member and not {"at", "from", "along"} & member.keys() for member in members):
            chance.shuffle(members)
    assert verdicts(changed)[0] == verdicts(tree)[0]


def keys_in(value, path=()):
    items = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, inner in items:
        if isinstance(value, dict):
            yield (*path, key)
        yield from keys_in(inner, (*path, key))


def silent_passes(verdicts, tree, before, assumed, path):
    changed = holder = copy.deepcopy(tree)
    for step in path[:-1]:
        holder = holder[step]
    del holder[path[-1]]
    try:
        after, now_assumed = verdicts(changed)
    except InputError:
        return []
    passes = [key for key, status in before.items() if status == Status.FAIL and after.get(key) == Status.PASS]
    named = any(path[-1] in field or path[0] == field.partition("[")[0] for field in now_assumed)
    return [] if now_assumed - assumed or named else [(path, key[0]) for key in passes[:1]]


@pytest.mark.parametrize("model", MODELS, ids=lambda path: path.name.partition(".")[0])
def test_removing_an_input_turns_no_fail_into_a_pass_without_an_assumption(verdicts, model):
    tree = tree_of(model)
    before, assumed = verdicts(tree)
    # Without a grid line, or a roof tower's mark, the model is complete and describes another building.
    paths = [path for path in keys_in(tree) if not (path[0] == "grid" and path[2:]) and path[-1] != "roof_tower"]
    chosen = random.Random(0).sample(paths, min(len(paths), settings().max_examples // 6))
    assert [found for path in chosen for found in silent_passes(verdicts, tree, before, assumed, path)] == []


def test_a_wall_that_passes_for_want_of_beams_shows_the_assumption(verdicts):
    tree = {"format": "1", "packs": ["tcvn9386"], "structure": {"system": "frame-wall"}}
    tree |= {"seismic": {"tcvn9386": {"ductility": "DCM"}}, "storeys": [{"name": "L1", "height": "3 m"}]}
    assert "walls[].transfer.on_beam" in verdicts(tree | {"walls": [{"name": "W1", "length": "4 m"}]})[1]
