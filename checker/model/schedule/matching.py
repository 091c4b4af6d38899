"""The members that a row's storeys and labels stand for."""

import re
from collections.abc import Iterator

from checker.base.problems import BadValueError
from checker.base.text import Text, name_key
from checker.model.building import Building
from checker.model.schedule.headings import letters
from checker.model.schedule.items import items_of
from checker.model.storeys import StoreyNames, expand_range

ALL = Text("all", "tất cả")
_TO = re.compile(r"\.{2,}|->|[-–—…÷~→]| to | đến ", re.IGNORECASE)
_PARTING = re.compile(r"([,;\n])")
# A label may hold so many commas of its own.
_MOST_PIECES = 4


def means_all(text: str) -> bool:
    """`all (but C5)` does not."""
    return letters(text) in map(letters, ALL)


def storeys_in(text: str, names: StoreyNames) -> set[int]:
    """Names and ranges, as people write them: `L1..L5`, `L1 - L5`, `L1-5`, `L1, L3`. May raise BadValueError."""
    if (found := _run(text, names)) is not None:
        return set(found)
    parts = [part.strip() for part in _PARTING.split(text)[::2] if part.strip()]
    return {index for part in parts or [text] for index in _run(part, names) or names.select([part])}


def _run(text: str, names: StoreyNames) -> range | list[int] | None:
    if (only := names.find(text)) is not None:
        return [only]
    if means_all(text):
        return names.select(["all"])
    for sign in _TO.finditer(text[:200]):
        start, end = text[: sign.start()].strip(), text[sign.end() :].strip()
        first, last = names.find(start), names.find(end)
        if last is None and end.isdigit():
            last = names.find(start.rstrip("0123456789") + end)
        if first is not None and last is not None:
            return range(min(first, last), max(first, last) + 1)
    return None


class Roll:
    """The members of one kind. A label is a member's own, or else another name of some, such as their pier label."""

    def __init__(self, building: Building, kind: str) -> None:
        self.items = items_of(building, kind)
        own, others = dict[str, list[int]](), dict[str, list[int]]()
        for index, item in self.items.items():
            own.setdefault(name_key(item.label), []).append(index)
            for name in dict.fromkeys(building.members(kind)[index].labels if kind != "lintels" else ()):
                others.setdefault(name_key(name), []).append(index)
        self._own, self._others = own, others

    def find(self, text: str, storeys: set[int]) -> tuple[list[int], list[str]]:
        """The members, and the labels that match none in these storeys."""
        if means_all(text) and not self._knows(text):
            chosen = [index for index, item in self.items.items() if item.storey in storeys]
            return chosen, [] if chosen else [text]
        members, strange = dict[int, None](), []
        for label in self._labels(text):
            key = name_key(label)
            found = self._in(self._own.get(key, []), storeys) or self._in(self._others.get(key, []), storeys)
            members |= dict.fromkeys(found)
            strange += [] if found else [label]
        return list(members), strange

    def _in(self, members: list[int], storeys: set[int]) -> list[int]:
        return [index for index in members if self.items[index].storey in storeys]

    def _knows(self, label: str) -> bool:
        return name_key(label) in self._own or name_key(label) in self._others

    def _labels(self, text: str) -> Iterator[str]:
        pieces, place = _PARTING.split(text), 0
        while place < len(pieces):
            lengths = range(min(2 * _MOST_PIECES - 1, len(pieces) - place), 0, -2)
            length = next((n for n in lengths if self._knows("".join(pieces[place : place + n]))), 1)
            label, place = "".join(pieces[place : place + length]).strip(), place + length + 1
            if label:
                yield from [label] if self._knows(label) else self._several(label)

    def _several(self, text: str) -> list[str]:
        """Labels parted by spaces, or a range such as `C1..C4`."""
        if all(map(self._knows, text.split())):
            return text.split()
        try:
            return expand_range(text)
        except BadValueError:
            return [text]
