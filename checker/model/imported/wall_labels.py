"""What a pier label stands for: one pier, a part of one, or several walls that share its forces."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.base.arrays import Array
from checker.base.connected import connected_parts
from checker.base.text import Text, name_key
from checker.model.building import Building
from checker.model.geometry import along_and_off
from checker.model.imported.pier_section import Leg, plane_of, shares
from checker.model.imported.table_rows import TableRows
from checker.model.imported.targets import Target, Targets, on_line, turned, unknown_target
from checker.model.member import Wall
from checker.model.piers import piers_of
from checker.model.spec.places import Point

# How far a label's stretch of wall may miss the ends of the pier or lintel that it stands for.
FIT = 0.1
Place = tuple[str, int]
Stretch = tuple[float, float]

_NO_AXIS = Text(
    "a label covers walls in several planes, and its axes are not known. Add the Pier Section Properties table",
    "một nhãn bao các vách ở nhiều mặt phẳng mà chưa biết hệ trục của nó. Hãy thêm bảng Pier Section Properties",
)
_APART = Text(
    "a label covers walls that are not joined. Give each its own label",
    "một nhãn bao các vách không nối với nhau. Hãy gán cho mỗi vách một nhãn riêng",
)
_NO_SHAPE = Text(
    "a label covers several piers, or panels or columns, whose shape is not known. Give each pier its own label",
    "một nhãn bao nhiều chân vách, tấm hay cột chưa rõ hình dạng. Hãy gán cho mỗi chân vách một nhãn riêng",
)
_IN_PART = Text(
    "the table's labels cover only a part of the pier, or overlap. Label its whole length, and export each label",
    "các nhãn trong bảng chỉ bao một phần chân vách, hoặc chồng nhau. Hãy gán nhãn cả chiều dài và xuất đủ nhãn",
)


class PierAxes:
    """The angle of each pier label's axis 2, from the tables of Pier Section Properties."""

    def __init__(self, tables: Sequence[TableRows]) -> None:
        self._rows: dict[Place, tuple[TableRows, int]] = {}
        for rows in tables:
            known = rows.in_storeys(np.ones(len(rows.table.lines), bool))
            for row, storey in zip(known.tolist(), rows.storeys(known).tolist(), strict=True):
                for reading in rows.readings(rows.table.keys["pier"][row]):
                    self._rows.setdefault((name_key(reading), storey), (rows, row))

    def take(self, place: Place) -> float | None:
        if place not in self._rows:
            return None
        rows, row = self._rows[place]
        rows.ledger.use(["axisangle"], [row])
        return math.radians(rows.table.numbers["axisangle"][row])


class _Piece(NamedTuple):
    """A stretch of one pier under one label. Piers are numbered through the whole building."""

    wall: int
    pier: int
    stretch: Stretch


class _Share(NamedTuple):
    """A piece's N, V and M as factors on its label's forces, or why they are not known.

    One that has a label to itself also has the moment across its plane.
    """

    place: Place
    piece: _Piece
    mix: Array | Text
    in_one_wall: bool


def labelled_stretches(building: Building, wall: Wall, key: str) -> dict[str, list[Stretch]]:
    """The unbroken stretches of an imported wall under each of its pier or spandrel labels."""
    panels: dict[str, list[list[float]]] = {}
    for area in (building.elements.areas[part] for part in wall.parts):
        if not area.opening and (label := name_key(getattr(area, key))):
            panels.setdefault(label, []).append(sorted(along_and_off(wall, end)[0] for end in area.plan_ends))
    joined: dict[str, list[Stretch]] = {label: [] for label in panels}
    for label, runs in joined.items():
        for left, right in sorted(panels[label]):
            if runs and left < runs[-1][1] + FIT / 2:
                runs[-1] = runs[-1][0], max(right, runs[-1][1])
            else:
                runs.append((left, right))
    return joined


class PierLabels:
    """`shared` are the labels whose forces are shared among several piers or columns."""

    def __init__(self, building: Building, axes: PierAxes, wanted: set[Place]) -> None:
        self._building, self._axes = building, axes
        self.targets: Targets = {}
        self.shared: set[Place] = set()
        self._may_warp: set[Place] = set()
        self._piers = [(index, pier) for index, wall in enumerate(building.walls) for pier in piers_of(wall)]
        self._of_wall: dict[int, list[int]] = {}
        for number, (index, _) in enumerate(self._piers):
            self._of_wall.setdefault(index, []).append(number)
        self._columns: dict[Place, dict[int, list[int]]] = {}
        self._outlines: dict[Place, list[tuple[Point, Point] | None]] = {}
        if building.imported:
            self._find_drawn()
        pieces: dict[Place, list[_Piece]] = {}
        for place, piece in self._pieces():
            pieces.setdefault(place, []).append(piece)
        on_wall: dict[int, list[_Share]] = {}
        for place in (place for place in pieces if place in wanted):
            for share in self._shares(place, pieces[place]):
                on_wall.setdefault(share.piece.wall, []).append(share)
        for index, found in on_wall.items():
            self._add_wall(index, found)
        for place in wanted & self._columns.keys() - pieces.keys():
            (index, parts), *others = self._columns[place].items()
            if others or len(parts) < len(building.columns[index].parts):
                continue
            self.targets[place] = [on_line(building, "column", index, parts[0])._replace(stretch=(0, 1), length=0)]

    def _find_drawn(self) -> None:
        elements = self._building.elements
        for index, column in enumerate(self._building.columns):
            for part in column.parts:
                if label := name_key(elements.lines[part].pier):
                    self._columns.setdefault((label, column.storey), {}).setdefault(index, []).append(part)
        for area in elements.areas:
            if area.section and (label := name_key(area.pier)) and area.is_wall:
                ends = area.plan_ends if area.upright_rectangle else None
                self._outlines.setdefault((label, area.storey), []).append(ends)

    def _pieces(self) -> Iterator[tuple[Place, _Piece]]:
        for index, numbers in self._of_wall.items():
            wall = self._building.walls[index]
            stretches = {name_key(label): [(0.0, math.inf)] for label in (wall.name, *wall.labels)}
            if self._building.imported:
                stretches = labelled_stretches(self._building, wall, "pier")
            for number in numbers:
                start, end = self._stretch(number)
                for label, runs in stretches.items():
                    for own in ((max(left, start), min(right, end)) for left, right in runs):
                        if own[1] - own[0] > min(FIT, end - start) / 2:
                            yield (label, wall.storey), _Piece(index, number, own)

    def _stretch(self, pier: int) -> Stretch:
        """One whose place is not known has a nominal length."""
        start, end = self._piers[pier][1]
        return start or 0.0, end or 1.0

    def _shares(self, place: Place, pieces: list[_Piece]) -> list[_Share]:
        alone = place not in self._columns and None not in self._outlines.get(place, ())
        whole = alone and len({piece.wall for piece in pieces}) == 1
        wall = self._building.walls[pieces[0].wall]
        if alone and len(pieces) == 1:
            way = self._leg(pieces[0]).way if wall.length else (1.0, 0.0)
            angle = plane_of([Leg((0, 0), way, 1, 1)]) or 0.0
            sense = math.copysign(1, way[0] * math.cos(angle) + way[1] * math.sin(angle))
            return [_Share(place, pieces[0], turned()[[0, 1, 4, 3]] * [[1], *[[sense]] * 3], True)]
        mixes = self._section(place, pieces)
        if isinstance(mixes, Text):
            return [_Share(place, piece, mixes, whole) for piece in pieces]
        self.shared.add(place)
        return [_Share(place, piece, mix, whole) for piece, mix in zip(pieces, mixes, strict=False)]

    def _leg(self, piece: _Piece) -> Leg:
        wall, (left, right) = self._building.walls[piece.wall], piece.stretch
        start, end = np.array(wall.ends)
        way = (end - start) / math.dist(start, end)
        x, y = start + way * (left + right) / 2
        return Leg((x, y), (way[0], way[1]), right - left, wall.spec.peek("thickness") or math.nan)

    def _section(self, place: Place, pieces: list[_Piece]) -> Array | Text:
        import shapely

        building = self._building
        walls = [building.walls[index] for index in dict.fromkeys(piece.wall for piece in pieces)]
        outlines = self._outlines.get(place, [])
        placed = all(wall.length for wall in walls) and all(self._piers[piece.pier][1].end for piece in pieces)
        if not placed or None in outlines:
            return _NO_SHAPE
        legs = [self._leg(piece) for piece in pieces]
        angle = plane_of(legs)
        parallel = all(abs(leg.way[0] * legs[0].way[1] - leg.way[1] * legs[0].way[0]) < 0.01 for leg in legs)
        shapes = [shapely.LineString(ends).buffer(FIT / 2) for ends in (*outlines, *(wall.ends for wall in walls))]
        for index in self._columns.get(place, ()):
            legs.append(_column_leg(building, index, legs[0].way))
            shapes.append(shapely.Point(legs[-1].centre).buffer(np.nan_to_num(max(legs[-1][2:])) / 2))
        if np.isnan([leg.thickness for leg in legs]).any():
            return _NO_SHAPE
        if len(connected_parts(len(shapes), shapely.STRtree(shapes).query(shapes, "intersects").T)) > 1:
            return _APART
        planar = parallel and plane_of(legs) is not None
        if (angle := angle if planar else self._axes.take(place)) is None:
            return _NO_AXIS
        if not planar or len(pieces) > len(walls) or any(wall.spec.openings for wall in walls):
            self._may_warp.add(place)
        return shares(legs, angle, building.storeys[place[1]].height, planar)

    def _add_wall(self, index: int, found: list[_Share]) -> None:
        wall, numbers = self._building.walls[index], self._of_wall[index]
        arm = max((opening.height or 0 for opening in wall.spec.openings), default=0) / 2
        in_doubt = False
        for number in numbers:
            own = [share for share in found if share.piece.pier == number]
            for place, target in self._summed("pier", number, own, [number]):
                in_doubt |= target.unknown is not None
                self.targets.setdefault(place, []).append(target._replace(arm=arm * (place in self.shared)))
        for place, target in self._summed("wall", index, found, numbers):
            # A wall of which only some piers are in the table has nothing supplied for it as a whole.
            if in_doubt or not target.unknown:
                self.targets.setdefault(place, []).append(target)

    def _summed(self, kind: str, member: int, found: list[_Share], piers: list[int]) -> Iterator[tuple[Place, Target]]:
        """A label that covers all of these piers gives their forces alone. Labels on parts of them are added up."""
        stretches = [self._stretch(pier) for pier in piers]
        length, middle = sum(end - start for start, end in stretches), (stretches[0][0] + stretches[-1][1]) / 2
        labels: dict[Place, list[_Share]] = {}
        for share in found:
            labels.setdefault(share.place, []).append(share)
        covers = {
            place: sum(share.piece.stretch[1] - share.piece.stretch[0] for share in own)
            for place, own in labels.items()
        }
        enough = [place for place, cover in covers.items() if abs(cover - length) < FIT * len(piers)]
        tiled = abs(sum(covers.values()) - length) < FIT * len(piers)
        for place in enough or labels:
            own = labels[place]
            if enough and kind == "wall" and own[0].in_one_wall:
                yield place, Target(kind, member, stretch=(0, 1))
            elif isinstance(own[0].mix, Text):
                yield place, unknown_target(kind, member, own[0].mix)
            elif enough or tiled:
                parts, estimated = 1 if enough else len(labels), place in self._may_warp
                yield place, Target(kind, member, _about(middle, own), (0, 1), parts=parts, estimated=estimated)
            else:
                yield place, unknown_target(kind, member, _IN_PART)


def _about(middle: float, pieces: list[_Share]) -> Array:
    """The mix of some pieces of one wall together, with their moment about a point on it."""
    mix = np.zeros_like(turned())
    for share in pieces:
        axial, shear, moment, *across = np.asarray(share.mix)
        mix[3] += sum(across)
        mix[[0, 1, 4]] += [axial, shear, moment + axial * (sum(share.piece.stretch) / 2 - middle)]
    return mix


def _column_leg(building: Building, index: int, way: Point) -> Leg:
    """As a square of its own area, since its own stiffness is small beside a wall's."""
    column = building.columns[index]
    section = building.elements.lines[column.parts[0]].section
    side = math.sqrt(section.properties.area) if section and section.properties else math.nan
    return Leg(column.ends[0], way, side, side)
