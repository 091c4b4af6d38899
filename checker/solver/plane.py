"""Plane geometry for meshing."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from checker.solver.parts import TOLERANCE, Array


def cross(first: Array, second: Array) -> Array:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def edges_of(polygon: Array) -> Array:
    return np.stack([polygon, np.roll(polygon, -1, axis=0)], axis=1)


def polygon_area(polygon: Array) -> float:
    return abs(float(cross(polygon - polygon[0], np.roll(polygon, -1, axis=0) - polygon[0]).sum())) / 2


def distance_to_segments(points: Array, segments: Array) -> Array:
    """By point and segment."""
    along, offsets = segments[:, 1] - segments[:, 0], points[:, None] - segments[:, 0]
    share = np.clip((offsets * along).sum(axis=2) / np.maximum((along**2).sum(axis=1), 1e-12), 0, 1)
    return np.linalg.norm(offsets - share[..., None] * along, axis=2)


def inside(points: Array, polygon: Array, with_edges: bool = False) -> NDArray[np.bool_]:
    found = np.zeros(len(points), bool)
    near = np.flatnonzero(
        ((points >= polygon.min(axis=0) - TOLERANCE) & (points <= polygon.max(axis=0) + TOLERANCE)).all(axis=1)
    )
    edges, chosen = edges_of(polygon), points[near, None]
    straddles = (edges[:, 0, 1] > chosen[..., 1]) != (edges[:, 1, 1] > chosen[..., 1])
    to_the_left = (cross(edges[:, 1] - edges[:, 0], chosen - edges[:, 0]) > 0) == (edges[:, 1, 1] > edges[:, 0, 1])
    found[near] = (straddles & to_the_left).sum(axis=1) % 2 == 1
    if with_edges:
        found[near] |= distance_to_segments(points[near], edges).min(axis=1, initial=np.inf) <= TOLERANCE
    return found


def crossings(segments: Array) -> Array:
    """The points where two segments cross, away from the ends of both."""
    along, found = segments[:, 1] - segments[:, 0], [np.zeros((0, 2))]
    lengths = np.linalg.norm(along, axis=1)
    for first in range(0, len(segments), 400):
        rows = slice(first, first + 400)
        apart, turn = segments[:, 0] - segments[rows, None, 0], cross(along[rows, None], along)
        turn = np.where(turn > 0.02 * lengths[rows, None] * lengths, turn, np.nan)
        own, other = cross(apart, along) / turn, cross(apart, along[rows, None]) / turn
        margin = 2 * TOLERANCE / lengths
        which, _ = hits = np.nonzero((abs(own - 0.5) < 0.5 - margin[rows, None]) & (abs(other - 0.5) < 0.5 - margin))
        found.append(segments[rows, 0][which] + own[hits][:, None] * along[rows][which])
    return np.vstack(found)


def stations(marks: Sequence[float] | Array, size: float, merge: float = TOLERANCE) -> Array:
    """The marks in order, less near repeats, with more between them so that no gap is over `size`."""
    ordered = np.sort(marks)
    ordered = ordered[np.append(True, np.diff(ordered) > merge)]
    counts = np.maximum(np.ceil(np.diff(ordered) / size - 1e-6), 1).astype(int)
    return np.interp(np.arange(counts.sum() + 1), np.append(0, np.cumsum(counts)), ordered)


def grid_axes(polygon: Array) -> Array:
    """Along its longest side, and across."""
    sides = np.roll(polygon, -1, axis=0) - polygon
    first = sides[np.argmax(np.round((sides**2).sum(axis=1), 6))]
    return np.array([first, [-first[1], first[0]]]) / np.linalg.norm(first)


def cells(polygon: Array, holes: Sequence[Array], size: float) -> tuple[Array, Array]:
    """The centres and areas of small cells that fill a polygon, on a grid along its longest side."""
    turn = grid_axes(polygon)
    outline, gaps = polygon @ turn.T, [hole @ turn.T for hole in holes]
    marks = np.clip(np.vstack([outline, *gaps]), outline.min(axis=0), outline.max(axis=0))
    size = max(min(size, np.ptp(outline, axis=0).min() / 4), np.ptp(outline, axis=0).max() / 400)
    u, v = (stations(marks[:, axis], size, 1e-6) for axis in (0, 1))
    centres = np.stack(np.meshgrid((u[:-1] + u[1:]) / 2, (v[:-1] + v[1:]) / 2), axis=-1).reshape(-1, 2)
    areas = np.outer(np.diff(v), np.diff(u)).ravel()
    kept = inside(centres, outline)
    if not kept.any():
        return polygon.mean(axis=0, keepdims=True), np.array([polygon_area(polygon)])
    # Cells cut by a slanting side are in or out whole, so the total is put right.
    areas = areas * polygon_area(polygon) / areas[kept].sum()
    for gap in gaps:
        kept &= ~inside(centres, gap)
    return centres[kept] @ turn, areas[kept]
