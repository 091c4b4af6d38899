"""Like members gathered into the rows of a schedule."""

import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from checker.base.arrays import Array
from checker.detailing.required import Required, by_member
from checker.facts.table import Facts
from checker.model.piers import piers_of
from checker.model.rebar import Spaced
from checker.model.schedule.apply import value_at
from checker.model.schedule.fields import FIELDS, marker_of
from checker.model.schedule.items import Item, items_of

_MARKS = {"columns": "C", "beams": "B", "walls": "W", "lintels": "L"}
_MOST_STOREYS = {"columns": 5, "beams": 8, "walls": 5, "lintels": 8}
# Within a row, the greatest length or need is at most this many times the least.
_LENGTH_RATIO, _NEED_RATIO = 1.5, 1.6
# Smaller needs are all met by the lightest usual bars: 3d16 in m2, and two legs of d8 at 150 mm in m2/m.
_SMALL_AREA, _SMALL_AREA_PER_LENGTH = 6e-4, 6.7e-4


class Group(NamedTuple):
    """One row: some labels, each in every one of a run of storeys.

    `members` are indices in the building's list of that kind, or the numbers of lintels.
    """

    kind: str
    mark: str
    members: tuple[int, ...]


class Proposal(NamedTuple):
    """A group's values by path, written as in a model file, and the ids of the rules that it still fails."""

    values: Mapping[str, str]
    failing: Sequence[str] = ()


def group_members(facts: Facts, required: Required, traits: Mapping[str, Mapping[int, Hashable]] = {}) -> list[Group]:
    """Every concrete member is in one group. They are in order of kind and then of storey.

    Members whose `traits` differ, by kind and index, are kept apart.
    """
    return [group for kind in FIELDS for group in _groups_of(facts, kind, required[kind], traits.get(kind, {}))]


def _groups_of(facts: Facts, kind: str, needs: Mapping[str, Array], traits: Mapping[int, Hashable]) -> Iterator[Group]:
    items = items_of(facts.building, kind)
    if not items:
        return
    likeness = {index: (own, traits.get(index)) for index, own in _likeness(facts, kind, items).items()}
    measures, reach = _measures(facts, kind, items, needs)
    bands = _bands(items, _MOST_STOREYS[kind])
    alike: dict[tuple[int, int, Hashable], list[list[int]]] = {}
    for stack in (part for whole in _stacks(items, bands, likeness) for part in _parted(whole, measures, 2 * reach)):
        alike.setdefault((items[stack[0]].storey, len(stack), likeness[stack[0]]), []).append(stack)
    number = 0
    for key in sorted(alike, key=lambda key: key[:2]):
        for members in _clusters(alike[key], measures, reach):
            number += 1
            yield Group(kind, f"{_MARKS[kind]}-{number}", tuple(sorted(members)))


def _likeness(facts: Facts, kind: str, items: Mapping[int, Item]) -> dict[int, Hashable]:
    """What the members of a row share exactly: section, concrete, bars, a column's nearer axis and a beam's role."""
    roles = np.nan_to_num(by_member(facts, kind, facts["beam"]["role"])) if kind == "beams" else None
    specs = {id(item.spec): item.spec for item in items.values()}
    given = {code: tuple(value_at(spec, field.path) for field in FIELDS[kind]) for code, spec in specs.items()}
    proposed = facts.building.schedule.proposed.get(kind, ())
    return {
        index: (
            (item.size, item.concrete, given[id(item.spec)], index in proposed),
            45 < item.turn <= 135 if roles is None else roles[index],
        )
        for index, item in items.items()
    }


def _measures(facts: Facts, kind: str, items: Mapping[int, Item], needs: Mapping[str, Array]) -> tuple[Array, Array]:
    """The logarithms of each member's length and needs, and how far each may differ within a row."""
    lengths = np.zeros(max(items) + 1)
    for index, item in items.items():
        lengths[index] = item.length or 0
        if kind == "walls":
            piers = [(pier.end or 0) - (pier.start or 0) for pier in piers_of(facts.building.walls[index])]
            lengths[index] = min(piers, default=0)
    columns = [np.fmax(lengths, 0.1)]
    for path, need in needs.items():
        small = _SMALL_AREA_PER_LENGTH if isinstance(marker_of(kind, path), Spaced) else _SMALL_AREA
        columns.append(np.fmax(need[: len(lengths)], small))
    return np.log(np.column_stack(columns)), np.log([_LENGTH_RATIO, *[_NEED_RATIO] * len(needs)])


def _bands(items: Mapping[int, Item], most: int) -> dict[int, int]:
    """For each storey, the first of its run. A run ends where half of the members change."""
    held: dict[int, set[Hashable]] = {}
    for item in items.values():
        held.setdefault(item.storey, set()).add((item.label, item.size, item.concrete))
    runs: list[list[int]] = []
    for storey in sorted(held):
        below = held.get(storey - 1, set())
        if 2 * len(held[storey] & below) <= max(len(held[storey]), len(below)):
            runs.append([])
        runs[-1].append(storey)
    parts = (part.tolist() for run in runs for part in np.array_split(run, math.ceil(len(run) / most)))
    return {storey: part[0] for part in parts for storey in part}


def _stacks(items: Mapping[int, Item], bands: Mapping[int, int], likeness: Mapping[int, Hashable]) -> list[list[int]]:
    """The like members of one label in consecutive storeys of a run."""
    stacks: list[list[int]] = []
    ordered = sorted(items, key=lambda index: items[index][:2])
    for _, run in groupby(ordered, lambda index: (items[index].label, bands[items[index].storey], likeness[index])):
        last = None
        for index in run:
            if items[index].storey - 1 != last:
                stacks.append([])
            stacks[-1].append(index)
            last = items[index].storey
    return stacks


def _parted(stack: list[int], measures: Array, reach: Array) -> Iterator[list[int]]:
    """One storey that needs far more, such as a transfer floor, does not set the bars of the others."""
    first = 0
    for place in range(1, len(stack)):
        if (np.ptp(measures[stack[first : place + 1]], axis=0) > reach).any():
            yield stack[first:place]
            first = place
    yield stack[first:]


def _clusters(stacks: list[list[int]], measures: Array, reach: Array) -> list[list[int]]:
    """The heaviest first. Each stack joins the first row that stays within reach with it."""
    greatest = np.array([measures[stack].max(axis=0) for stack in stacks])
    lows, highs, rows = np.empty_like(greatest), np.empty_like(greatest), list[list[int]]()
    for place in np.argsort(-greatest.sum(axis=1), kind="stable").tolist():
        low, high = np.minimum(lows[: len(rows)], greatest[place]), np.maximum(highs[: len(rows)], greatest[place])
        fitting = np.flatnonzero((high - low <= reach).all(axis=1))
        if fitting.size:
            row = int(fitting[0])
            lows[row], highs[row] = low[row], high[row]
            rows[row] += stacks[place]
        else:
            lows[len(rows)] = highs[len(rows)] = greatest[place]
            rows.append(list(stacks[place]))
    return rows
