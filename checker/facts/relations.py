"""Building blocks for links and collections."""

from collections.abc import Callable, Hashable, Iterable, Sequence

import numpy as np

from checker.base.arrays import Mask
from checker.facts.table import Table
from checker.facts.values import Members, Row

ALL_MEMBERS = "structure.all_members_listed"


def members_of(lists: Iterable[Iterable[int]], gaps: dict[str, Mask] | None = None) -> Members:
    """From the member rows of each owner in turn."""
    pairs = np.array([(owner, member) for owner, members in enumerate(lists) for member in members], np.intp)
    owners, members = pairs.reshape(-1, 2).T
    return Members(owners, members, gaps or {})


def grouped(owners: Table, target: str, key: Callable[[Row], Hashable], gaps: dict[str, Mask] | None = None) -> Members:
    """The rows of `target` that share each owner's key."""
    groups: dict[Hashable, list[int]] = {}
    for index, row in enumerate(owners.facts[target].rows):
        groups.setdefault(key(row), []).append(index)
    return members_of((groups.get(key(row), ()) for row in owners.rows), gaps)


def children(owners: Table, target: str) -> Members:
    parents = np.array([row.parent for row in owners.facts[target].rows], np.intp)
    return Members(parents, np.arange(len(parents)), {})


def unless_complete(table: Table) -> dict[str, Mask]:
    """A few listed members are never summed as if they were the whole building."""
    return {} if table.building.members_complete else {ALL_MEMBERS: np.ones(table.size, bool)}


def storeys_away(rows: Sequence[Row], step: int, key: Callable[[Row], Hashable]) -> list[int]:
    """For each row, the one with the same key `step` storeys higher."""
    storeys, keys = [row.storey for row in rows], list(map(key, rows))
    places = dict(zip(zip(storeys, keys, strict=True), range(len(rows)), strict=True))
    return [places.get((storey + step, own), -1) for storey, own in zip(storeys, keys, strict=True)]
