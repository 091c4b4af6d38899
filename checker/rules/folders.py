"""Finding rule files."""

import os
from pathlib import Path

DEFAULT_PACK = "hoidap"
COMMON_PACK = "common"


def rule_files(root: Path) -> list[Path]:
    if root.is_file():
        return [root]
    found = []
    for folder, folders, files in os.walk(root):
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += [Path(folder, name) for name in files if _is_rule_file(name.lower())]
    return sorted(found)


def _is_rule_file(name: str) -> bool:
    return name.endswith((".yaml", ".yml")) and not name.endswith(".building.yaml") and not name.startswith(".")
