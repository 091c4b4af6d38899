"""Which fields of the model each fact was worked out from."""

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

Made = TypeVar("Made")


class Trail:
    """A fact has the fields that it names as needed, and those of every fact and shared work that it reads."""

    def __init__(self) -> None:
        self.fields: dict[Hashable, set[str]] = {}
        self._open: list[set[str]] = []

    def making(self, key: Hashable, make: Callable[[], Made]) -> Made:
        self._open.append(self.fields.setdefault(key, set()))
        try:
            return make()
        finally:
            self._open.pop()

    def needs(self, fields: Iterable[str]) -> None:
        if self._open:
            self._open[-1].update(fields)

    def reads(self, key: Hashable) -> None:
        if self._open:
            self._open[-1].update(self.fields[key])
