import gc
import itertools
import os
import tempfile
import textwrap
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("TALLCHECK_CACHE", str(Path(tempfile.gettempdir(), "tallcheck-test-cache")))
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# By default the collector walks the compiled rules and the loaded libraries over and over.
gc.set_threshold(50_000, 10, 10)

# FUZZ=20000 pytest tests/test_fuzz.py searches at length, from a new seed.
settings.register_profile(
    "tallcheck",
    max_examples=int(os.environ.get("FUZZ", 40)),
    derandomize="FUZZ" not in os.environ,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("tallcheck")


@pytest.fixture(scope="session")
def library():
    from checker.rules.library import load_packs

    return load_packs()


@pytest.fixture
def write(tmp_path):
    """Saves indented text as a file, by default a model with its `format` line added."""
    numbers = itertools.count(1)

    def save(text, name=None):
        path = tmp_path / (name or f"model-{next(numbers)}.building.yaml")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(("" if name else "format: 1\n") + textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return save


@pytest.fixture
def building(write):
    from checker.model.load import load_building

    return lambda text: load_building(write(text))


@pytest.fixture
def facts(building):
    """`facts(text)["column"]["area"]` is a model's array of that fact."""
    from checker.facts import catalogue  # noqa: F401
    from checker.facts.table import Facts

    return lambda text: Facts(building(text))


@pytest.fixture
def findings(building, library):
    """`findings(text, rule_id)` lists that rule's findings on a model, the failures first."""
    from checker.findings.review import Review
    from checker.findings.selection import Selection

    def run(text, rule):
        review = Review(building(text), library, Selection([rule.split(".")[0]], [rule]))
        return [finding for finding in review.findings() if finding.rule == rule]

    return run


@pytest.fixture
def demands(write):
    """`demands(text)` is what `tallcheck demands --format json` prints for a model."""
    import checker

    return lambda text: checker.analyse(write(text))


@pytest.fixture
def examples():
    return Path(__file__).parent.parent / "examples"


@pytest.fixture
def cli(capsys, monkeypatch):
    """`cli("check", path)` gives the exit status, the standard output and the standard error."""
    from checker.cli.app import run

    monkeypatch.setenv("TALLCHECK_DEBUG", "1")

    def call(*arguments):
        status = run(list(map(str, arguments)))
        return status, *capsys.readouterr()

    return call
