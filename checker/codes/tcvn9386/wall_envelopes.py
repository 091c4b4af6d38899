"""The design envelopes of a wall's moments and shears over its height, clause 5.4.2.4."""

from collections.abc import Iterator

import numpy as np

from checker.base.arrays import Array, Indices
from checker.codes.tcvn9386.spectra import FIGURES


def _stacks(above: Indices, below: Indices) -> Iterator[tuple[Indices, Indices]]:
    """Each run of sections from its base upwards, with the places in it of those whose own run it is."""
    runs: dict[tuple[int, ...], list[int]] = {}
    up, down = above.tolist(), below.tolist()
    for start in range(len(up)):
        lower, upper = [start], [start]
        while down[lower[-1]] >= 0:
            lower.append(down[lower[-1]])
        while up[upper[-1]] >= 0:
            upper.append(up[upper[-1]])
        runs.setdefault((*reversed(lower), *upper[1:]), []).append(len(lower) - 1)
    return ((np.array(run), np.array(places)) for run, places in runs.items())


def moment_envelope(moments: Array, feet: Array, top: Array, shifts: Array, above: Indices, below: Indices) -> Array:
    """At each section's foot: the least outline of straight lines round the moments, moved up by its shift.

    The outline falls to nothing at the `top` of the wall. It is unknown above a section whose moment is.
    """
    found = np.full(len(moments), np.nan)
    for run, places in _stacks(above, below):
        levels, values = np.append(feet[run], top[run[-1]]), np.append(np.nan_to_num(moments[run]), 0)
        corners = [len(values) - 1 - int(values[::-1].argmax())]
        while (last := corners[-1]) < len(values) - 1:
            slopes = (values[last + 1 :] - values[last]) / (levels[last + 1 :] - levels[last])
            corners.append(last + 1 + int(slopes.argmax()))
        own = run[places]
        found[own] = np.interp(feet[own] - shifts[own], levels[corners], values[corners])
        found[own] += 0 * np.cumsum(moments[run])[places]
    return found


def dual_shears(shears: Array, feet: Array, top: Array, above: Indices, below: Indices) -> tuple[Array, Array]:
    """For each section, the shear at its wall's base, and the straight line of Figure 5.4 over the upper part."""
    at_base, line = np.full((2, len(shears)), np.nan)
    for run, places in _stacks(above, below):
        own, base, end = run[places], feet[run[0]], top[run[-1]]
        start = base + FIGURES.number("dual_envelope_start") * (end - base)
        at_start = shears[run[np.searchsorted(feet[run], start, "right") - 1]]
        at_base[own], at_top = shears[run[0]], FIGURES.number("dual_top_shear") * shears[run[0]]
        line[own] = np.where(feet[own] < start, 0, np.interp(feet[own], [start, end], [at_start, at_top]))
    return at_base, line
