"""Compiled rules, definitions and packs."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple

from checker.base.problems import Location
from checker.base.text import Language, Text
from checker.rules.nodes import Node

if TYPE_CHECKING:
    from checker.rules.tables import LookupTable

Level = Literal["shall", "should", "advice"]
LEVELS: tuple[Level, ...] = ("shall", "should", "advice")

_PARTS = {
    "questions": Text("Q{}", "câu {}"),
    "clauses": Text("clause {}", "điều {}"),
    "tables": Text("Table {}", "bảng {}"),
    "equations": Text("eq. {}", "công thức {}"),
    "appendices": Text("Appendix {}", "phụ lục {}"),
}


class Citation(NamedTuple):
    source: str
    provenance: str = "read"
    questions: tuple[str, ...] = ()
    clauses: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()
    equations: tuple[str, ...] = ()
    appendices: tuple[str, ...] = ()

    def say(self, language: Language) -> str:
        parts = [
            form.say(language).format(", ".join(getattr(self, key)))
            for key, form in _PARTS.items()
            if getattr(self, key)
        ]
        return ", ".join([self.source, "; ".join(parts)] if parts else [self.source])


class Definition:
    """A named expression that the rules of a pack share. Where `value` is unknown, `default` is used and reported."""

    __slots__ = ("about", "assumption", "citation", "default", "errata", "kind", "location", "name", "unit", "value")

    def __init__(
        self,
        name: str,
        kind: str,
        about: Text,
        citation: Citation,
        errata: Sequence[str],
        location: Location,
        unit: str,
        value: Node,
        default: Node | None,
        assumption: Text | None,
    ) -> None:
        self.name, self.kind, self.about, self.citation, self.errata = name, kind, about, citation, errata
        self.location, self.unit, self.value, self.default, self.assumption = location, unit, value, default, assumption


class Rule(NamedTuple):
    """A rule with no `check` is manual: `note` says what the engineer must judge."""

    id: str
    pack: str
    kind: str
    level: Level
    title: Text
    citation: Citation
    location: Location
    when: Node | None
    check: Node | None
    unit: str
    note: Text | None
    errata: tuple[str, ...]
    remedies: tuple[str, ...] | None


class Pack(NamedTuple):
    name: str
    title: Text
    source: str
    notice: Text | None
    shipped: bool
    rules: list[Rule]
    definitions: dict[tuple[str, str], Definition]
    tables: dict[str, "LookupTable"]
