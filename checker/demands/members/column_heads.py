"""Where a slab rests on a column with no beam, the column holds it over its whole section and not at a point."""

import math
from collections.abc import Iterator

import numpy as np

from checker.elements.model import RELEASES, Line, Point3
from checker.solver.parts import TOLERANCE, Array, Indices, Panel, Parts, Sheet, Slab, Spring
from checker.solver.plane import region, region_at

# The corners and the middles of the sides, as shares of a section's two sizes.
_AROUND = np.array([(u, v) for u in (-0.5, 0, 0.5) for v in (-0.5, 0, 0.5) if u or v])
# An arm is this many times stiffer than the slab.
_RIGID = 100.0


def column_heads(parts: Parts, lines: list[Line]) -> list[Spring]:
    """Rigid arms from each such column's axis to its faces."""
    arms = []
    for slabs, bare in _bare_columns([slab for slab in parts.slabs if slab.bends], parts.panels, lines):
        faces = np.array([_faces(top, line) for top, line in bare])
        under = _slab_at(faces.reshape(-1, 2), slabs).reshape(len(bare), -1)
        for (top, _), points, owners in zip(bare, faces.tolist(), under.tolist(), strict=True):
            arms += [
                Spring(top, (x, y, top[2]), _stiffness(slabs[owner].sheet))
                for (x, y), owner in zip(points, owners, strict=True)
                if owner >= 0 and math.dist((x, y), top[:2]) > 10 * TOLERANCE
            ]
    return arms


def unheld_tops(parts: Parts, lines: list[Line]) -> list[Point3]:
    """The tops of such columns where the slab does not bend, unless they are drawn as pinned there."""
    found = []
    loaded = sorted(
        (slab for slab in parts.slabs if slab.load is not None and slab.load.any()), key=lambda slab: slab.bends
    )
    for slabs, bare in _bare_columns(loaded, parts.panels, lines):
        under = _slab_at(np.array([top[:2] for top, _ in bare]), slabs).tolist()
        for (top, line), owner in zip(bare, under, strict=True):
            pinned = line.releases & RELEASES["M3J" if top == line.end else "M3I"]
            found += [top] if owner >= 0 and not (slabs[owner].bends or pinned) else []
    return found


def _slab_at(points: Array, slabs: list[Slab]) -> Indices:
    regions = [region(np.array(slab.corners)[:, :2], [np.array(hole)[:, :2] for hole in slab.holes]) for slab in slabs]
    return region_at(points, regions, TOLERANCE)


def _bare_columns(
    slabs: list[Slab], panels: list[Panel], lines: list[Line]
) -> Iterator[tuple[list[Slab], list[tuple[Point3, Line]]]]:
    """For each height: its level slabs, and the tops of the columns that no beam or wall meets there."""
    import shapely

    plates: dict[float, list[Slab]] = {}
    for slab in slabs:
        heights = [z for _, _, z in slab.corners]
        if max(heights) - min(heights) <= TOLERANCE:
            plates.setdefault(round(heights[0], 2), []).append(slab)
    columns: dict[float, dict[Point3, Line]] = {height: {} for height in plates}
    framing: dict[float, list[tuple[tuple[float, ...], ...]]] = {height: [] for height in plates}
    for line in lines if plates else ():
        low, high = (line.start, line.end) if line.start[2] <= line.end[2] else (line.end, line.start)
        if line.section and (height := round(high[2], 2)) in plates:
            if line.kind == "column":
                columns[height][high] = line
            elif high[2] - low[2] <= TOLERANCE:
                framing[height].append((low[:2], high[:2]))
    for panel in panels:
        framing.get(round(panel.top, 2), []).append((panel.start, panel.end))
    for height, tops in columns.items():
        ends = {end for pair in framing[height] for end in pair}
        if doubtful := [(top, line) for top, line in tops.items() if top[:2] not in ends]:
            others = shapely.MultiLineString(framing[height])
            shapely.prepare(others)
            if bare := [
                each for each in doubtful if not shapely.dwithin(others, shapely.Point(each[0]), _reach(each[1]))
            ]:
                yield plates[height], bare


def _reach(column: Line) -> float:
    assert column.section
    return math.hypot(column.section.depth, column.section.width) / 2


def _faces(top: Point3, column: Line) -> list[list[float]]:
    assert column.section
    shares = _AROUND
    if column.section.shape != "rectangle":
        shares = shares / np.linalg.norm(shares, axis=1, keepdims=True) / 2
    cos, sin = math.cos(column.angle), math.sin(column.angle)
    return (top[:2] + shares * (column.section.depth, column.section.width) @ [[cos, sin], [-sin, cos]]).tolist()


def _stiffness(sheet: Sheet | None) -> list[float]:
    assert sheet
    return [_RIGID * sheet.E * sheet.thickness] * 3 + [_RIGID * sheet.E * sheet.thickness**3] * 3
