"""Wall panels cut into rectangles that share their nodes with each other and with the bars that meet them."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.solver.parts import TOLERANCE, Array, Indices, Panel, Parts
from checker.solver.plane import crossings, stations


class WallLine(NamedTuple):
    """A line in plan on which panels stand. All of them, in every storey, are cut at the same stations."""

    origin: Array
    direction: Array

    def along(self, points: Array) -> Array:
        return (points - self.origin) @ self.direction

    def off(self, points: Array) -> Array:
        return abs((points - self.origin) @ [-self.direction[1], self.direction[0]])


class Rectangles(NamedTuple):
    """`box` is (from, to) along the line and (bottom, top). Corners run anticlockwise from (from, bottom)."""

    corners: Array
    part: Indices
    line: Indices
    box: Array
    lines: list[WallLine]


def _lines(panels: Sequence[Panel]) -> tuple[list[WallLine], list[int]]:
    lines: list[WallLine] = []
    origins, normals = np.zeros((0, 2)), np.zeros((0, 2))
    known: dict[tuple[tuple[float, float], ...], int] = {}
    for ends in sorted(dict.fromkeys((panel.start, panel.end) for panel in panels), key=lambda ends: -math.dist(*ends)):
        points = np.array(sorted(ends))
        on = np.flatnonzero(abs(((points[:, None] - origins) * normals).sum(axis=2)).max(axis=0) <= TOLERANCE / 2)
        known[ends] = int(on[0]) if on.size else len(lines)
        if not on.size:
            direction = (points[1] - points[0]) / math.dist(*ends)
            lines.append(WallLine(points[0], direction))
            origins, normals = np.vstack([origins, points[0]]), np.vstack([normals, [-direction[1], direction[0]]])
    return lines, [known[panel.start, panel.end] for panel in panels]


def _boxes(panel: Panel, line: WallLine) -> list[tuple[float, float, float, float]]:
    """The panel and then its holes, along the line."""
    start, end = line.along(np.array([panel.start, panel.end])).tolist()
    sign = math.copysign(1, end - start)
    spans = [(0, abs(end - start), panel.bottom, panel.top), *panel.holes]
    length = abs(end - start)
    spans = [(max(a, 0), min(b, length), max(low, panel.bottom), min(high, panel.top)) for a, b, low, high in spans]
    spans = spans[:1] + [(a, b, low, high) for a, b, low, high in spans[1:] if min(b - a, high - low) > TOLERANCE]
    return [(min(ends := (start + sign * a, start + sign * b)), max(ends), low, high) for a, b, low, high in spans]


def _beside(openings: Array, size: float) -> set[float]:
    """Further cuts on both sides of an opening or a lintel, where strain is concentrated."""
    return {mark for low, high in openings[:, :2].tolist() for mark in (low - size / 4, high + size / 4)}


def mesh_walls(parts: Parts, meeting: Array) -> Rectangles:
    """`meeting` are the points at which bars end or joints are given."""
    panels = parts.panels
    meeting = meeting if panels else meeting[:1]
    lines, line_of = _lines(panels)
    boxes = [_boxes(panel, lines[line]) for panel, line in zip(panels, line_of, strict=True)]
    plans = np.unique(np.array([(panel.start, panel.end) for panel in panels]).reshape(-1, 2, 2), axis=0)
    points = np.vstack(
        [np.unique(meeting[:, :2] @ [1, 1j]).view(float).reshape(-1, 2), plans.reshape(-1, 2), crossings(plans)]
    )
    on_line: dict[int, list[int]] = {}
    for index, line in enumerate(line_of):
        on_line.setdefault(line, []).append(index)
    cuts, extra_levels = {}, []
    between_floors = meeting[abs(meeting[:, 2:] - parts.levels).min(axis=1) > TOLERANCE]
    for line, members in on_line.items():
        every = np.array([box for index in members for box in boxes[index]])
        short = abs(every[:, 2:, None] - parts.levels).min(axis=2).max(axis=1) > TOLERANCE
        needed = np.append(every[:, :2], lines[line].along(points[lines[line].off(points) <= TOLERANCE]))
        wished = [
            mark for mark in _beside(every[short], parts.wall_mesh) if abs(needed - mark).min() > parts.wall_mesh / 8
        ]
        cuts[line] = stations(np.append(needed, wished), parts.wall_mesh)
        extra_levels += between_floors[lines[line].off(between_floors[:, :2]) <= TOLERANCE, 2].tolist()
    heights = [level for panel in boxes for box in panel for level in box[2:]]
    rows = stations([*parts.levels, *heights, *extra_levels], parts.wall_mesh * 1.2)

    found: list[tuple[float, ...]] = []
    for index, ((left, right, bottom, top), *holes) in enumerate(boxes):
        across, up = _within(cuts[line_of[index]], left, right), _within(rows, bottom, top)
        found += [
            (index, line_of[index], a, b, low, high)
            for low, high in pairwise(up)
            for a, b in pairwise(across)
            if not any(h[0] < (a + b) / 2 < h[1] and h[2] < (low + high) / 2 < h[3] for h in holes)
        ]
    table = np.array(found).reshape(-1, 6)
    part, line_index, box = table[:, 0].astype(np.intp), table[:, 1].astype(np.intp), table[:, 2:]
    frames = np.array(lines).reshape(-1, 2, 2)[line_index]
    plan = frames[:, None, 0] + box[:, [0, 1, 1, 0], None] * frames[:, None, 1]
    return Rectangles(np.dstack([plan, box[:, [2, 2, 3, 3]]]), part, line_index, box, lines)


def _within(marks: Array, low: float, high: float) -> list[float]:
    return marks[abs(marks - low).argmin() : abs(marks - high).argmin() + 1].tolist()
