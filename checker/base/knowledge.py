"""Reading the data files in `knowledge/`."""

from functools import cache
from typing import Any

import yaml

from checker.base.data import KNOWLEDGE


@cache
def knowledge(name: str) -> Any:
    with (KNOWLEDGE / name).open("rb") as stream:
        return yaml.load(stream, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
