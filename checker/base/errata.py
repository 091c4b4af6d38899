"""Corrections to the sources, and doubts about values that are kept as printed."""

from functools import cache
from typing import NamedTuple

from checker.base.data import KNOWLEDGE
from checker.base.knowledge import knowledge
from checker.base.text import Text


class Erratum(NamedTuple):
    id: str
    place: Text
    printed: Text
    used: Text
    evidence: Text
    questions: tuple[str, ...]


def _text(entry: object) -> Text:
    return Text(str(entry["en"]), str(entry["vi"])) if isinstance(entry, dict) else Text(str(entry), str(entry))


@cache
def errata() -> dict[str, Erratum]:
    return {
        entry["id"]: Erratum(
            entry["id"],
            _text(entry["place"]),
            _text(entry["printed"]),
            _text(entry["used"]),
            _text(entry["evidence"]),
            tuple(map(str, entry.get("questions", []))),
        )
        for path in sorted((KNOWLEDGE / "errata").glob("*.yaml"))
        for entry in knowledge(f"errata/{path.name}")
    }
