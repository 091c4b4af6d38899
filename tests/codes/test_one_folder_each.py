"""A code is its folder under `checker/codes` and its folder under `rules`. Nothing else knows of it."""

import json
import os
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

import checker
from checker.rules.nodes import FactValue, walk

ROOT = Path(checker.__file__).parent.parent
FRAME = """
    format: 1
    structure: {system: frame, construction: cast-in-place, finish: ordinary, partitions: masonry}
    plan: {length: 12 m, width: 6 m}
    loads: {floors: {all: {slab: 150 mm, dead: 2 kN/m2, live: 2 kN/m2}}}
    storeys: [{name: L1..L3, height: 3.6 m, floor: all}]
    analysis: {model: members}
    grid: {x: {1: 0 m, 2: 6 m, 3: 12 m}, y: {A: 0 m, B: 6 m}}
    columns: [{at: grid, section: 400x400 mm, concrete: B30, steel: CB400-V, cover: 30 mm, bars: 8d18, hoops: d8a100}]
    beams: [{along: grid, section: 250x500 mm, concrete: B30, steel: CB400-V, cover: 30 mm, top_bars: 3d20}]
    """
BY_THE_BOOK = """
    seismic: {gbj11: {intensity: 8, site_class: II, source: near, category: C}}
    wind: {gbj9: {w0: 0.45 kN/m2, terrain: B}}
    """
BY_TCVN = """
    packs: [tcvn9386, tcvn2737, tcvn5574]
    seismic: {tcvn9386: {agR: 0.15 g, ground: C, class: C2, spectrum: 1, ductility: DCM}}
    wind: {tcvn2737: {zone: II, terrain: B, class: C2}}
    """
TOY = {
    "checker/codes/toy/__init__.py": "",
    "checker/codes/toy/site.py": """
        from typing import Annotated
        from checker.base.text import Text
        from checker.files.fields import Measure, Part
        from checker.model.spec.site import SiteSpec

        class ToySpec(SiteSpec):
            group = "wind"
            action = "toy"
            title = Text("Toy wind", "Gió thử")
            part = Part("Toy", "Thử", prefix="toy_")
            push: Annotated[float | None, Measure("kN", 0, 1000, "Force on each floor", "Lực mỗi sàn")] = None

        SITES = [ToySpec]
        """,
    "checker/codes/toy/demands.py": """
        import numpy as np
        from checker.base.figures import Figures
        from checker.codes.toy.site import ToySpec
        from checker.demands.code import Code
        from checker.demands.combinations import Combination, Design

        def wind(analysis, direction):
            building = analysis.building
            return np.full(len(building.storeys), building.given(building.site(ToySpec).push, "wind.toy.push"))

        def combinations(actions):
            return Combination({}, {("toy", "y"): Figures("toy").number("toy_factor")}).with_both_senses()

        CODE = Code(winds={"toy": wind}, designs=[Design("toy", "toy", combinations)])
        """,
    "checker/codes/toy/facts.py": """
        from checker.base.text import Text
        from checker.facts.demands import declare_sway
        from checker.facts.forces import declare_cases

        declare_sway("toy", Text("the toy wind", "gió thử"))
        declare_cases("toy", "toy_case", "column_plane", Text("A case", "Một tổ hợp"), ["N", "V"], collected_as="toys")
        """,
    "rules/toy/figures.yaml": """
        figures:
          toy_factor: {about: {en: Factor on wind, vi: Thử}, cite: {clause: 1}, value: 2}
        """,
    "rules/toy/pack.yaml": """
        pack: {name: toy, title: {en: Toy, vi: Thử}, source: The toy code, uses: [common]}
        rules:
          - {id: toy.base-shear, title: {en: Base shear, vi: Thử}, cite: {clause: 2}, level: shall, for: direction,
             check: toy_base_shear <= 50 kN}
          - {id: toy.column-shear, title: {en: Column shear, vi: Thử}, cite: {clause: 3}, level: shall, for: toy_case,
             when: axis == y, check: case_V <= 1 MN}
        """,
}


@pytest.fixture
def product(tmp_path):
    for folder in ("checker", "rules", "knowledge"):
        shutil.copytree(ROOT / folder, tmp_path / "product" / folder)
    return tmp_path / "product"


def findings_by(product, model):
    command = [sys.executable, "-m", "checker", "check", str(model), "--format", "json", "--all"]
    environment = os.environ | {"PYTHONPATH": str(product), "TALLCHECK_CACHE": str(product / "cache")}
    run = subprocess.run(command, cwd=product, env=environment, capture_output=True, encoding="utf-8", check=False)
    assert run.returncode in (0, 1), run.stdout + run.stderr
    return json.loads(run.stdout)["models"][0]["findings"]


def rounded(findings):
    """The last bit of a solution depends on how many load cases are solved together."""
    found = json.loads(json.dumps(findings), parse_float=lambda text: float(f"{float(text):.9g}"))
    return sorted(found, key=lambda finding: (finding["rule"], str(finding["subject"])))


@pytest.mark.parametrize(
    ("removed", "site", "decided"),
    [
        (["hoidap"], BY_TCVN, {"tcvn5574.column-compression", "tcvn9386.damage-limitation"}),
        (["tcvn9386", "tcvn2737", "tcvn5574"], BY_THE_BOOK, {"hoidap.column-axial-ratio", "hoidap.storey-drift"}),
    ],
    ids=["no book", "no TCVN"],
)
def test_the_others_give_the_same_findings_without_a_code(product, cli, write, removed, site, decided):
    model = write(FRAME + site.lstrip(" "), "frame.building.yaml")
    whole = json.loads(cli("check", model, "--format", "json", "--all")[1])["models"][0]["findings"]
    for name in removed:
        shutil.rmtree(product / "checker/codes" / name)
        shutil.rmtree(product / "rules" / name)
    assert rounded(findings_by(product, model)) == rounded(whole)
    assert decided <= {finding["rule"] for finding in whole if finding["status"] in ("pass", "fail")}


def test_a_new_code_changes_no_other_file(product, write):
    for name, text in TOY.items():
        (product / name).parent.mkdir(exist_ok=True)
        (product / name).write_text(textwrap.dedent(text), encoding="utf-8")
    found = findings_by(product, write(FRAME + "packs: [toy]\n    wind: {toy: {push: 20 kN}}", "toy.building.yaml"))
    assert [(f["status"], f["value"]) for f in found if f["rule"] == "toy.base-shear"] == [
        ("fail", pytest.approx(60))
    ] * 2
    shears = [f for f in found if f["rule"] == "toy.column-shear" and f["subject"]["storey"] == "L1"]
    assert sum(finding["value"] for finding in shears) == pytest.approx(2 * 60)
    assert {finding["combination"].lstrip("+- ") for finding in shears} == {"2 Wy"}


def test_no_shipped_rule_writes_a_former_name(library):
    from checker.facts.catalogue import KINDS

    nodes = [node for pack in library.values() for rule in pack.rules for node in walk(rule.when, rule.check)]
    facts = {KINDS[node.kind].facts[node.name] for node in nodes if isinstance(node, FactValue)}
    assert facts and [fact.name for fact in facts if fact.now_called] == []
