"""The compressed zone of joined walls at the ultimate curvature, by equilibrium: clause 5.4.3.4.2(5)."""

import numpy as np

from checker.base.arrays import Array


def compressed_zones(
    ends: Array, thicknesses: Array, zones: Array, pushes: Array, end_pulls: Array, loads: Array
) -> Array:
    """For each leg, how far the compressed zone reaches along it from an end, and xu over the section's depth.

    The section is bent towards each end of each leg in turn. Each leg's concrete can give its `pushes`. The bars in
    each of its end `zones` give `end_pulls`, or push if compressed. `loads` are N with the pull of all the web bars.
    """
    spans = ends[:, 1] - ends[:, 0]
    ways = spans / np.hypot(*spans.T)[:, None]
    inward, tips = np.vstack([ways, -ways]), np.vstack([ends[:, 0], ends[:, 1]])
    starts = np.vstack([ends[:, 0], tips])
    stops = np.vstack([ends[:, 1], tips + inward * np.tile(zones, 2)[:, None]])
    aside = np.tile(abs(inward @ (ways[:, ::-1] * [1, -1]).T) * thicknesses / 2, 3)
    low, high = np.sort([inward @ starts.T, inward @ stops.T], axis=0) + np.array([-aside, aside])
    gains, needed = np.concatenate([pushes, 2 * end_pulls, 2 * end_pulls]), np.tile(loads, 2) + 2 * end_pulls.sum()
    edge, far = low.min(axis=1), high.max(axis=1)
    near, beyond = edge, far
    for _ in range(20):
        middle = (near + beyond) / 2
        enough = np.clip((middle[:, None] - low) / (high - low), 0, 1) @ gains >= needed
        near, beyond = np.where(enough, near, middle), np.where(enough, middle, beyond)
    reach = np.maximum(beyond - (inward * tips).sum(axis=1), 0)
    return np.asarray(np.array([reach, (reach > 0) * (beyond - edge) / (far - edge)]).reshape(2, 2, -1).max(axis=1))
