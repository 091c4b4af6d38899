"""Slabs cut into triangles through the nodes that lie on them."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from checker.base.arrays import ranges
from checker.solver.nodes import search_tree
from checker.solver.parts import TOLERANCE, Array, Indices, Parts
from checker.solver.plane import cross, edges_of, region, region_at
from checker.solver.sizes import SlabSizes


class Triangles(NamedTuple):
    corners: Array
    part: Indices
    axes: Array


class _Flat(NamedTuple):
    """A plane's mesh. `triangles` number the given points and then the `added` ones; `owner` is each one's slab."""

    added: Array
    triangles: Indices
    owner: Indices


def plane_axes(corners: Array) -> Array:
    """Rows are two axes in a polygon's plane, the first of them level, and its normal."""
    if (corners[:, 2] == corners[0, 2]).all():
        return np.eye(3)
    normal = np.cross(corners - corners[0], np.roll(corners, -1, axis=0) - corners[0]).sum(axis=0)
    normal = normal / np.linalg.norm(normal)
    if abs(normal[2]) > 1 - 1e-8:
        return np.eye(3)
    normal *= np.sign(normal[np.argmax(abs(normal))])
    first = np.cross([0, 0, 1], normal) / np.hypot(*normal[:2])
    return np.array([first, np.cross(normal, first), normal])


def mesh_slabs(parts: Parts, chosen: Sequence[int], sizes: SlabSizes, nodes: Array, bars: Array) -> Triangles:
    """Slabs in one plane are meshed together, so that they join along their edges."""
    planes: dict[tuple[float, ...], tuple[Array, list[int]]] = {}
    for index in chosen:
        corners = np.array(parts.slabs[index].corners)
        axes = plane_axes(corners)
        planes.setdefault((*axes[2].round(3), round(corners[0] @ axes[2] / TOLERANCE / 2)), (axes, []))[1].append(index)
    found = [Triangles(np.zeros((0, 3, 3)), np.zeros(0, np.intp), np.zeros((0, 3, 3)))]
    layouts: dict[Hashable, _Flat] = {}
    # Level floors go first, so that a ramp finds the nodes along the edges that it shares with them.
    for axes, members in sorted(planes.values(), key=lambda plane: -plane[0][2, 2]):
        slabs = [parts.slabs[index] for index in members]
        height = np.array(slabs[0].corners[0]) @ axes[2]
        known = [nodes, *(mesh.corners.reshape(-1, 3) for mesh in found if axes[2, 2] < 1)]
        given = np.vstack(
            [*(some[abs(some @ axes[2] - height) <= TOLERANCE] for some in known), *(slab.corners for slab in slabs)]
        )
        given = given[np.unique((given @ axes[:2].T / TOLERANCE).round() @ [1, 1j], return_index=True)[1]]
        lines = bars[(abs(bars @ axes[2] - height) <= TOLERANCE).all(axis=1)] @ axes[:2].T
        polygons = [[np.array(each) @ axes[:2].T for each in (slab.corners, *slab.holes)] for slab in slabs]
        flat = given @ axes[:2].T
        size = sizes.plate if any(slab.bends for slab in slabs) else sizes.membrane
        layout = size, flat.tobytes(), lines.tobytes(), *(tuple(each.tobytes() for each in own) for own in polygons)
        if layout not in layouts:
            layouts[layout] = _mesh_plane(polygons, flat, lines, size)
        added, triangles, owner = layouts[layout]
        points = np.vstack([given, added @ axes[:2] + height * axes[2]])
        found.append(Triangles(points[triangles], np.array(members)[owner], np.tile(axes, (len(owner), 1, 1))))
    return Triangles(*(np.concatenate(column) for column in zip(*found, strict=True)))


def _mesh_plane(polygons: list[list[Array]], given: Array, bars: Array, size: float) -> _Flat:
    """Each slab is its outline and then its holes."""
    from scipy.spatial import Delaunay

    whole = [region(outline) for outline, *_ in polygons]
    pierced = [region(own[0], own[1:]) if own[1:] else shape for own, shape in zip(polygons, whole, strict=True)]
    on_slabs = np.flatnonzero(region_at(given, whole, TOLERANCE) >= 0)
    # Every slab of a floor may list all of its openings.
    distinct = {each.tobytes(): each for each in (*(own[0] for own in polygons), *(h for own in polygons for h in own))}
    along = _marks_along(np.vstack([bars, *map(edges_of, distinct.values())]), size)
    points = _added(given[on_slabs], along[region_at(along, whole, TOLERANCE) >= 0], 0.3 * size)
    grid = _grid(points.min(axis=0), points.max(axis=0), [own[0] for own in polygons], size)
    points = _added(points, grid[region_at(grid, pierced) >= 0], 0.7 * size)

    triangles = Delaunay(points - points.min(axis=0)).simplices
    corners = points[triangles]
    owner = region_at(corners.mean(axis=1), pierced)
    longest = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max(axis=1)
    kept = (owner >= 0) & (
        abs(cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])) > 2 * TOLERANCE * longest
    )
    added = points[len(on_slabs) :]
    return _Flat(added, np.append(on_slabs, len(given) + np.arange(len(added)))[triangles[kept]], owner[kept])


def _marks_along(lines: Array, size: float) -> Array:
    """Each line's start, and points that cut it into equal pieces."""
    vectors = lines[:, 1] - lines[:, 0]
    counts = np.maximum(np.ceil(np.linalg.norm(vectors, axis=1) / size - 1e-6), 1).astype(np.intp)
    steps, line = ranges(0 * counts, counts), np.arange(len(lines)).repeat(counts)
    return lines[line, 0] + steps[:, None] * (vectors / counts[:, None])[line]


def _grid(low: Array, high: Array, outlines: list[Array], size: float) -> Array:
    """The points of one grid over the whole floor, but only those near a slab: the slabs may lie far apart."""
    counts = np.maximum(np.ceil((high - low) / size - 1e-6), 1)
    step, near = np.maximum((high - low) / counts, 1e-9), np.zeros(counts.astype(np.intp)[::-1] + 1, bool)
    for outline in outlines:
        (left, bottom), (right, top) = ((np.array([outline.min(axis=0), outline.max(axis=0)]) - low) / step).tolist()
        near[max(int(bottom), 0) : int(top) + 2, max(int(left), 0) : int(right) + 2] = True
    return low + np.argwhere(near)[:, ::-1] * step


def _added(points: Array, candidates: Array, clearance: float) -> Array:
    """`points`, and those candidates that keep clear of them and of each other."""
    candidates = candidates[np.sort(np.unique(candidates.round(6) @ [1, 1j], return_index=True)[1])]
    candidates = candidates[search_tree(points).query(candidates, distance_upper_bound=2 * clearance)[0] > clearance]
    kept = [True] * len(candidates)
    for first, second in sorted(search_tree(candidates).query_pairs(clearance)):
        kept[second] &= not kept[first]
    return np.vstack([points, candidates[np.array(kept, bool)]])
