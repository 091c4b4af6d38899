"""Packs restored from the cache are those that were compiled, and only the ones in use are restored."""

import os
import pickle
import subprocess
import sys
from pathlib import Path

import checker
from checker.rules.formula import formula
from checker.rules.nodes import Defined, walk
from checker.rules.sources import compile_packs

ROOT = Path(checker.__file__).parent.parent
CHECK_AND_LIST_MODULES = """
import sys, checker
checker.check(sys.argv[1])
print(*(name for name in sys.modules if name.startswith("checker.codes.") and "facts" in name))
"""


def written(packs):
    parts = [(rule.id, part) for pack in packs.values() for rule in pack.rules for part in (rule.when, rule.check)]
    return [(rule, formula(part, "en", expand=True)) for rule, part in parts if part]


def test_restored_packs_are_the_same_and_share_their_definitions(library):
    compiled = {name: compiler.pack for name, compiler in compile_packs().items()}
    restored = pickle.loads(pickle.dumps(library))
    assert written(restored) == written(compiled)
    definitions = {definition for pack in restored.values() for definition in pack.definitions.values()}
    checks = [rule.check for pack in restored.values() for rule in pack.rules]
    used = [node for node in walk(*checks) if isinstance(node, Defined)]
    assert {node.definition for node in used} <= definitions
    assert used and all(node.children[0] is node.definition.value for node in used)


def test_the_books_pack_loads_no_facts_of_another_code(library, examples):
    command = [sys.executable, "-c", CHECK_AND_LIST_MODULES, str(examples / "faulty.building.yaml")]
    run = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONPATH": str(ROOT)}, check=True)
    assert run.stdout.split() == [b"checker.codes.hoidap.facts"]
