import ast
from pathlib import Path

import checker

STAGES = ["base", "files", "importers", "model", "solver", "demands", "facts", "rules", "findings", "reports", "cli"]


def test_a_stage_imports_only_earlier_ones():
    root, backward = Path(checker.__file__).parent, []
    assert {path.parent.name for path in root.glob("*/__init__.py")} == set(STAGES)
    for place, stage in enumerate(STAGES):
        for path in (root / stage).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_bytes())):
                if isinstance(node, ast.ImportFrom | ast.Import):
                    names = [
                        f"{getattr(node, 'module', '')}.{alias.name}".lstrip(".").split(".") for alias in node.names
                    ]
                    backward += [(path.name, n) for n in names if n[0] == "checker" and n[1] not in STAGES[: place + 1]]
    assert backward == []
