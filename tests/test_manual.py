import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

from checker.base import limits

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(console|python|yaml model|yaml rules)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def text_of(page):
    return page.read_text(encoding="utf-8")


@pytest.mark.parametrize("page", [page for page in PAGES if BLOCK.search(text_of(page))], ids=lambda page: page.name)
def test_its_commands_and_models_run(page, cli, write, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for kind, block in BLOCK.findall(text_of(page)):
        if kind == "yaml rules":
            write(block, "office/walls.yaml")
        elif kind == "yaml model":
            assert cli("check", write(block, "shown.building.yaml"))[0] in (0, 1)
        elif kind == "python":
            runpy.run_path(str(write(block, "shown.py")))
        else:
            for command, *shown in (run.splitlines() for run in block.split("$ tallcheck ")[1:]):
                status, output, errors = cli(*shlex.split(command))
                assert status in ((0, 1) if command.startswith("check") else (0,)), errors
                printed = output.replace("\\", "/").splitlines()
                assert [line for line in shown if line != "…" and line not in printed] == []


def test_links_lead_somewhere():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\(([\w./-]+)[#)]", text_of(page))]
    assert links
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []


def test_the_reference_pages_are_current():
    pages = runpy.run_path(str(ROOT / "docs/generate.py"))["pages"]()
    assert [name for name, text in pages.items() if text_of(ROOT / "docs" / name) != text] == []


def test_every_limit_is_stated():
    page = text_of(ROOT / "docs/limits.md").replace(",", "")
    values = {name: value for name, value in vars(limits).items() if name.isupper() and name != "MEGABYTE"}
    written = {name: f"{v // limits.MEGABYTE} MB" if name.endswith("BYTES") else str(v) for name, v in values.items()}
    assert [name for name, text in written.items() if not re.search(rf"\b{text}\b", page)] == []
