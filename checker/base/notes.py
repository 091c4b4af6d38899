"""What a run tells its reader beside the findings."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from checker.base.problems import Location
from checker.base.text import Text


class Note(NamedTuple):
    kind: Literal["assumption", "warning"]
    field: str
    text: Text
    location: Location | None = None


class Notes:
    """Assumptions and warnings, each kept once, in the order they arose."""

    def __init__(self) -> None:
        self._notes: dict[Note, None] = {}

    def assume(self, field: str, text: Text) -> None:
        """Record a default at the moment it is used. `field` is where the model could state its own value."""
        self._notes[Note("assumption", field, text)] = None

    def warn(self, field: str, text: Text, location: Location | None = None) -> None:
        """Record a method used outside its range, or input that was read but could not be used."""
        self._notes[Note("warning", field, text, location)] = None

    def __iter__(self) -> Iterator[Note]:
        return iter(self._notes)
