"""What a floor hands to a column: the step in its forces, from the foot of the column above to its own top."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from checker.base.arrays import Array, Indices, Mask
from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.demands.forces.rows import Bounds, ForceRows
from checker.demands.forces.table import Forces, Situation
from checker.demands.study import Demands

# A moment strains the slab about as much as a force of itself over the column's side. The live load is placed for the
# greatest force, and for the greatest sum of the force and these shares of the two moments, either way.
_MOMENT_WEIGHTS = np.array([(0, 0), *((k * x, k * y) for k in (1 / 3, 1) for x in (-1, 1) for y in (-1, 1))])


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


def _emptied(ways: list[Array], sides: Array) -> Array:
    """By force or moment, column and placing: the change from leaving some groups of bays empty.

    `ways` hold each group's step in the force and the two moments, for each way of grouping.
    """
    weights = np.concatenate(
        [np.ones((1, sides.shape[1], len(_MOMENT_WEIGHTS))), _MOMENT_WEIGHTS.T[:, None] / sides[..., None]]
    )
    best, gain = np.zeros(weights.shape), np.zeros(weights.shape[1:])
    for groups in ways:
        relieving = np.einsum("fcg,fcp->cgp", groups, weights) < 0
        change = -np.einsum("fcg,cgp->fcp", groups, relieving)
        own = (change * weights).sum(axis=0)
        best, gain = np.where(own > gain, change, best), np.fmax(own, gain)
    return best


def floor_actions(demands: Demands, forces: Forces, own: Indices, above: Indices) -> FloorActions:
    """Of the building's columns `own`, under those `above`, or under none where that is -1.

    Only the analysis of columns that are drawn upwards is relied on for the signs of moments.
    """
    building = demands.building
    angles = np.array([column.spec.angle for column in building.columns])
    turns, never = np.where(above < 0, 0, angles[above] - angles[own]), np.zeros(len(own), bool)
    parts, names, missing = [np.full((5, len(own), 1), np.nan)], [Text("", "")], list[str]()
    computed, known = never.copy(), ~never

    def steps_of(rows: ForceRows, signed: Mask) -> Array:
        return _steps(rows, forces.count, own, above, turns, signed)

    def add(steps: Array, their_names: Sequence[Text], wanted: Mask) -> Mask:
        parts.append(np.where(wanted[:, None], steps, np.nan))
        names.extend(their_names)
        return np.asarray(~np.isnan(parts[-1][0]).all(axis=1))

    def unsigned(rows: ForceRows | None, wanted: Mask) -> Mask:
        return add(steps_of(rows, never), [*rows.names] * 2, wanted) if rows and wanted.any() else never

    @cache
    def emptied() -> Array:
        sections = [building.columns[index].spec.section for index in own.tolist()]
        sides = np.array([(each.width, each.depth) if each else (np.nan, np.nan) for each in sections]).T
        groups = demands.load_cases.live_groups("column")
        return _emptied([steps_of(rows, ~never)[:3, :, : len(rows.names)] for rows in groups], sides)

    def analysed(situation: Situation, wanted: Mask) -> Mask:
        """The force and the moments of a case are those of one order of building, and one placing of the live load."""
        ranged, lines = forces.computed(situation), building.elements.lines
        upward = [all(lines[i].start[2] < lines[i].end[2] for i in each) for each in building.lines_of("columns")]
        rising, combinations = np.array([*upward, True]), forces.combinations(situation)
        signed, rows = rising[own] & rising[above], forces.in_each_order(combinations)
        found = add(whole := steps_of(rows, signed), [*rows.names] * 2, wanted & signed)
        factors = np.resize(demands.load_cases.patterned_factors(combinations), len(rows.names))
        for case in np.flatnonzero(factors).tolist():
            placed = whole[..., [case] * len(_MOMENT_WEIGHTS)]
            placed[:3] += factors[case] * emptied()
            add(placed, [rows.names[case]] * len(_MOMENT_WEIGHTS), wanted & signed)
        return found | unsigned(ranged, wanted & ~signed)

    for situation in forces.situations:
        filled = never
        found = unsigned(forces.tabled(situation), ~never)
        if not found.all():
            try:
                computed |= (filled := analysed(situation, ~found))
                found = found | filled
            except MissingInputError as lacking:
                missing += lacking.fields
        known &= found
    # The basic combinations came last. Where they are computed, so are the long-term loads.
    lasting, first = Situation.LONG_TERM_DESIGN, len(names)
    found = unsigned(forces.tabled(lasting), ~never)
    if (filled & ~found).any():
        analysed(lasting, filled & ~found)
    steps = np.where(known[:, None], np.concatenate(parts, axis=2), np.nan)
    return FloorActions(
        steps[0], steps[1:3], steps[3:], names, np.arange(len(names)) >= first, computed, known, missing
    )
