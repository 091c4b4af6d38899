"""A beam's moment diagram weighed by that of a unit load, which is what its deflection needs (Mohr's integral)."""

from typing import NamedTuple

import numpy as np

from checker.base.arrays import Array, Mask, greatest_of_each
from checker.base.problems import MissingInputError
from checker.demands.forces.rows import ForceRows
from checker.demands.forces.spans import Spans
from checker.demands.forces.table import Forces, Situation

# With fewer stations in a span, the sum over them is no fair measure of the diagram.
_LEAST_STRETCHES = 6
# Deflection over L² and the greatest curvature: of a simple span under an even load, and of a cantilever at the most.
_SIMPLE_SPAN, _CANTILEVER = 5 / 48, 1 / 3


class Weighed(NamedTuple):
    """Each beam's part of its span's deflection, at midspan or `at_tip`. All three are moments.

    The deflection is L² (`down` - `back`) / EI + `shear` / GA. `down` is from sagging in a span, and from hogging in a
    cantilever; `back` is from the moments of the other sign. Where only the greatest moments are known, it is `rough`.
    """

    down: Array
    back: Array
    shear: Array
    at_tip: Mask
    rough: Mask


def weighed_moments(forces: Forces, situation: Situation, may_overhang: Mask, overhangs: Mask) -> Weighed:
    spans = forces.spans
    assert spans
    hogging, sagging = (forces.envelope(name, situation) for name in ("M", "M_sagging"))
    found = _from_greatest(spans, hogging.values, sagging.values, overhangs)
    untyped = np.isnan(np.fmax(*(forces.typed_values(name, situation) for name in ("M", "M_sagging"))))
    sources = [(forces.tabled(situation), untyped)]
    if sagging.computed.any():
        try:
            sources.append((forces.computed(situation), untyped & sagging.computed))
        except MissingInputError:
            return found
    for rows, chosen in sources:
        if rows:
            exact = _from_diagram(spans, rows, may_overhang)
            whole = np.bincount(spans.numbers, ~(chosen & forces.covered(rows)), forces.count)[spans.numbers] == 0
            found = Weighed(*(np.where(whole & ~exact.rough, new, old) for new, old in zip(exact, found, strict=True)))
    return found


def _from_greatest(spans: Spans, hogging: Array, sagging: Array, overhangs: Mask) -> Weighed:
    def of_span(values: Array) -> Array:
        greatest = np.zeros(len(values))
        np.maximum.at(greatest, spans.numbers, values)
        return greatest[spans.numbers]

    hogging, sagging, share = of_span(hogging), of_span(sagging), abs(np.diff(spans.placed)[:, 0])
    at_tip = (hogging > sagging) & (overhangs | (sagging == 0))
    down = np.where(at_tip, _CANTILEVER * hogging, _SIMPLE_SPAN * sagging) + 0 * hogging
    return Weighed(share * down, 0 * down, share * (hogging + sagging), at_tip, np.ones(len(down), bool))


def _from_diagram(spans: Spans, rows: ForceRows, may_overhang: Mask) -> Weighed:
    count, bounds, placed = len(spans.numbers), rows["M3"], np.flatnonzero(~np.isnan(rows.stations))
    places, which = np.unique(2 * rows.members[placed] + rows.stations[placed], return_inverse=True)
    members = (places // 2).astype(np.intp)
    high, low = np.full(len(places), -np.inf), np.full(len(places), np.inf)
    np.maximum.at(high, which, bounds.high[placed])
    np.minimum.at(low, which, bounds.low[placed])
    x = spans.placed[members, 0] + places % 2 * np.diff(spans.placed)[members, 0]
    near = np.flatnonzero(members[1:] == members[:-1])
    owners, steps, numbers = members[near], x[near + 1] - x[near], spans.numbers

    def integral(values: Array) -> Array:
        return np.bincount(owners, (values[near] + values[near + 1]) / 2 * abs(steps), count).astype(float)

    def change(values: Array, slopes: Array) -> Array:
        return np.bincount(owners, (values[near + 1] - values[near]) * np.sign(steps) * slopes, count).astype(float)

    def of_span(values: Array) -> Array:
        return np.bincount(numbers, values, count).astype(float)[numbers]

    # A cantilever's root is at the end that hogs more.
    from_start = np.append(x, 0)[greatest_of_each(numbers[members], -low, count)][numbers] < 0.5
    to_tip, to_support = np.where(from_start[members], 1 - x, x), np.minimum(x, 1 - x) / 2
    middle = (
        integral(to_support * np.maximum(high, 0)),
        integral(to_support * np.maximum(-high, 0)),
        change(high, np.divide(to_support[near + 1] - to_support[near], steps, where=steps != 0, out=0 * steps)),
    )
    tip = (
        integral(to_tip * np.maximum(-low, 0)),
        integral(to_tip * np.maximum(low, 0)),
        change(low, np.where(from_start[owners], 1.0, -1.0)),
    )
    # A cantilever is allowed the deflection of a span twice as long.
    at_tip = may_overhang & (of_span(tip[0] - tip[1]) / 2 > np.maximum(of_span(middle[0] - middle[1]), 0))
    rough = of_span(np.bincount(owners, minlength=count).astype(float)) < _LEAST_STRETCHES
    down, back, shear = (np.where(at_tip, *pair) for pair in zip(tip, middle, strict=True))
    return Weighed(down, back, shear, at_tip, rough)
