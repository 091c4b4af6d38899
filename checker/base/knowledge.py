"""Reading the data files in `knowledge/`."""

from functools import cache
from typing import Any

import yaml

from checker.base.cache import cached
from checker.base.data import KNOWLEDGE


@cache
def knowledge(name: str) -> Any:
    content, loader = (KNOWLEDGE / name).read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return cached(name.replace("/", "-"), [content], lambda: yaml.load(content, loader))
