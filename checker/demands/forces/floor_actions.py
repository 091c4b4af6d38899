"""What a floor hands to a column: the step in its forces, from the foot of the column above to its own top."""

from typing import NamedTuple

import numpy as np

from checker.base.arrays import Array, Indices, Mask
from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.demands.forces.rows import Bounds, ForceRows
from checker.demands.forces.table import Forces, Situation
from checker.model.building import Building


class FloorActions(NamedTuple):
    """By column and case; NaN where a column has no such case. The moments come first by axis, in the column's own.

    A positive moment compresses the column's +X or +Y side. It may differ from `moments` by `swings`, either way.
    `missing` are the fields that would give forces to the columns that are not `known`. The `long_term` cases
    have only long-term loads.
    """

    force: Array
    moments: Array
    swings: Array
    names: list[Text]
    long_term: Mask
    computed: Mask
    known: Mask
    missing: list[str]


def _steps(rows: ForceRows, count: int, own: Indices, above: Indices, turns: Array, signed: Mask) -> Array:
    """The force, two moments and two swings. Each combination gives two cases, at the ends of its range of N."""

    def at_floor(component: str) -> tuple[Bounds, Bounds]:
        top, foot = (rows.at_end(end, component, count) for end in (1, 0))
        over = (np.where(above[:, None] < 0, 0, bound[above]) for bound in foot)
        return Bounds(top.low[own], top.high[own]), Bounds(*over)

    under, over = at_floor("N")
    force = np.hstack([under.high - over.high, under.low - over.low])
    bounds = np.array([at_floor("M3"), at_floor("M2")]).swapaxes(0, 1)
    middles, swings = bounds.mean(axis=2), (bounds[:, :, 1] - bounds[:, :, 0]) / 2
    turning = np.array([[np.cos(turns), -np.sin(turns)], [np.sin(turns), np.cos(turns)]])[..., None]
    lower, upper = middles[0], (turning * middles[1]).sum(axis=1)
    swing = swings[0] + (abs(turning) * swings[1]).sum(axis=1) + ~signed[:, None] * (abs(lower) + abs(upper))
    return np.concatenate([force[None], np.tile([*(signed[:, None] * (lower - upper)), *swing], 2)])


def floor_actions(building: Building, forces: Forces, own: Indices, above: Indices) -> FloorActions:
    """Of the building's columns `own`, under those `above`, or under none where that is -1.

    Only the analysis of columns that are drawn upwards is relied on for the signs of moments.
    """
    angles = np.array([column.spec.angle for column in building.columns])
    turns, never = np.where(above < 0, 0, angles[above] - angles[own]), np.zeros(len(own), bool)
    parts, names, missing = [np.full((5, len(own), 1), np.nan)], [Text("", "")], list[str]()
    computed, known = never.copy(), ~never

    def add(rows: ForceRows, signed: Mask, wanted: Mask) -> Mask:
        parts.append(np.where(wanted[:, None], _steps(rows, forces.count, own, above, turns, signed), np.nan))
        names.extend([*rows.names] * 2)
        return np.asarray(~np.isnan(parts[-1][0]).all(axis=1))

    def analysed(situation: Situation, wanted: Mask) -> Mask:
        rows, lines = forces.computed(situation), building.elements.lines
        upward = [all(lines[i].start[2] < lines[i].end[2] for i in each) for each in building.lines_of("columns")]
        rising = np.array([*upward, True])
        return add(rows, rising[own] & rising[above], wanted)

    for situation in forces.situations:
        filled = never
        found = add(table, never, ~never) if (table := forces.tabled(situation)) else never
        if not found.all():
            try:
                computed |= (filled := analysed(situation, ~found))
                found = found | filled
            except MissingInputError as lacking:
                missing += lacking.fields
        known &= found
    # The basic combinations came last. Where they are computed, so are the long-term loads.
    lasting, first = Situation.LONG_TERM_DESIGN, len(names)
    found = add(table, never, ~never) if (table := forces.tabled(lasting)) else never
    if (filled & ~found).any():
        analysed(lasting, filled & ~found)
    steps = np.where(known[:, None], np.concatenate(parts, axis=2), np.nan)
    return FloorActions(
        steps[0], steps[1:3], steps[3:], names, np.arange(len(names)) >= first, computed, known, missing
    )
