"""The order in which a building's freedoms are eliminated.

First the insides of each storey's walls and of each slab, by nested dissection in plan. Then the floors' remaining
freedoms, from the ground up, which makes the work grow in step with the number of storeys.
"""

import numpy as np
from scipy import sparse

from checker.solver.mesh import Mesh
from checker.solver.parts import Array, Indices

_SMALL_ENOUGH = 48


def elimination_groups(
    mesh: Mesh, node_of: Indices, is_master: np.ndarray, masters_last: bool
) -> tuple[list[Indices], int]:
    """The groups of freedoms, and how many of the first are insides. `node_of` gives each freedom's node."""
    elements = [nodes for nodes in (mesh.bars.nodes, mesh.wall_nodes, mesh.slab_nodes) if len(nodes)]
    pairs = np.vstack([nodes[:, [i, j]] for nodes in elements for i in range(nodes.shape[1]) for j in range(i)])
    # Levels have the even bands, and the storeys between them the odd ones.
    band = np.where(mesh.level_of >= 0, 2 * mesh.level_of, 2 * np.searchsorted(mesh.levels, mesh.nodes[:, 2]) - 1)
    crossing = band[pairs[:, 0]] != band[pairs[:, 1]]
    shared, in_wall = np.zeros((2, len(band)), bool)
    shared[pairs[crossing]], in_wall[mesh.wall_nodes] = True, True
    shared &= mesh.level_of >= 0
    within = pairs[~crossing].astype(np.int32)
    graph = sparse.csr_array(
        (np.ones(2 * len(within), np.float32), (within.ravel(), within[:, ::-1].ravel())), (len(band),) * 2
    )

    insides: list[Indices] = []
    known: dict[bytes, list[Indices]] = {}
    for number in np.unique(band[~shared & mesh.connected]):
        nodes = np.flatnonzero((band == number) & ~shared & mesh.connected)
        if (layout := mesh.nodes[nodes, :2].tobytes()) not in known:
            known[layout] = _dissect(graph[nodes][:, nodes], mesh.nodes[nodes, :2], np.arange(len(nodes)))
        insides += [nodes[part] for part in known[layout]]
    group = len(insides) + np.maximum(mesh.level_of, 0)
    for number, nodes in enumerate(insides):
        group[nodes] = number
    last = len(insides) + len(mesh.levels)
    of_freedom = np.where(is_master, last if masters_last else len(insides) + (band[node_of] + 1) // 2, group[node_of])
    # The nodes of walls stand together in their floor, so that a storey's update is added in few pieces.
    order = np.lexsort((~(in_wall[node_of] | is_master), of_freedom))
    return np.split(order, np.searchsorted(of_freedom[order], np.arange(1, max(last, of_freedom.max()) + 1))), len(
        insides
    )


def _dissect(graph: sparse.csr_array, points: Array, nodes: Indices) -> list[Indices]:
    """Two halves, each dissected in turn, and then the nodes that part them."""
    if len(nodes) <= _SMALL_ENOUGH:
        return [nodes]
    best = None
    for axis in (0, 1):
        low = points[nodes, axis] < np.median(points[nodes, axis]) - 1e-6
        for side in (low, ~low) if low.any() else ():
            other = np.zeros(len(points), np.float32)
            other[nodes[~side]] = 1
            parting = side & ((graph @ other)[nodes] > 0)
            cost = (parting.sum() + 1) / min(low.sum(), (~low).sum())
            if best is None or cost < best[0]:
                best = cost, side & ~parting, ~side, parting
    if best is None:
        return [nodes]
    return [*_dissect(graph, points, nodes[best[1]]), *_dissect(graph, points, nodes[best[2]]), nodes[best[3]]]
