"""An ETABS model drawn for the solver, as its author made it."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.demands import takedown
from checker.demands.members.drawing import Drawing
from checker.demands.response import Array
from checker.demands.takedown import Pattern
from checker.importers.etabs.loads import LATERAL
from checker.importers.etabs.model import Area, EtabsModel, Line, Load, Point3
from checker.model.building import Building
from checker.model.imported.walls import plan_ends
from checker.solver.bars import local_axes
from checker.solver.parts import NO_OFFSET, TOLERANCE, Bar, BarStiffness, Joint, LineLoad, Panel, Parts, Sheet, Slab
from checker.solver.plane import polygon_area
from checker.solver.slab_mesh import plane_axes

# What stands in for a stiffness of zero, which would leave loose nodes inside a shell.
_NEGLIGIBLE = 1e-4


def draw_etabs(building: Building) -> Drawing:
    model: EtabsModel = building.etabs
    ignored = {keyword.upper() for keyword in building.get("analysis.ignore") or []}
    if any(unread.blocks and keyword not in ignored for keyword, unread in model.unread.items()):
        raise MissingInputError
    if not (building.columns or building.walls) or any(
        line.section and not (line.section.properties and line.section.material) for line in model.lines
    ):
        raise MissingInputError
    return _Tracer(building, model).drawing()


class _Weights:
    """Each ETABS pattern, and self-weight, as a value for every one of our patterns."""

    def __init__(self, building: Building, model: EtabsModel) -> None:
        source, use = model.mass_source, building.need("analysis.live_use")
        self._of: dict[str, Array] = {}
        for name, pattern in model.patterns.items():
            if "LIVE" in pattern.kind:
                ours = takedown.live(1, takedown.LIVE_FACTOR, "roof" if "ROOF" in pattern.kind else use)
            elif "DEAD" in pattern.kind:
                ours = takedown.dead(1, takedown.FINISH_FACTOR)
            else:
                ours = takedown.dead(
                    0 if pattern.kind.startswith(LATERAL) else source.patterns.get(name, 0), takedown.FINISH_FACTOR
                )
            ours[Pattern.MASS_SOURCE], ours[Pattern.P_DELTA] = (
                source.patterns.get(name, 0),
                (model.p_delta or {}).get(name, 0),
            )
            self._of[name] = ours
        self._weight, self._mass = takedown.dead(1, takedown.CONCRETE_FACTOR), np.zeros(len(Pattern))
        self._weight[Pattern.MASS_SOURCE :] = sum(
            p.self_weight * self._of[name][Pattern.MASS_SOURCE :] for name, p in model.patterns.items()
        )
        self._mass[Pattern.MASS_SOURCE] = source.elements
        self._added = np.zeros(len(Pattern))
        self._added[[Pattern.GBJ11, Pattern.TCVN9386, Pattern.MASS_SOURCE]] = 1, 1, source.added
        if model.p_delta_from_mass:
            for values in (*self._of.values(), self._weight, self._mass, self._added):
                values[Pattern.P_DELTA] = values[Pattern.MASS_SOURCE]
        parts: list[Any] = [*model.lines, *model.areas, *model.points]
        loaded = {load.pattern for part in parts for load in part.loads if load.value}
        if idle := sorted(
            name for name in loaded if name in self._of and not self._of[name][: Pattern.MASS_SOURCE].any()
        ):
            text = Text(
                f"Load patterns that are neither dead nor live are left out of the combinations: {', '.join(idle)}.",
                f"Các loại tải không phải tĩnh tải hay hoạt tải không được đưa vào tổ hợp: {', '.join(idle)}.",
            )
            building.notes.warn("geometry", text)

    def of(self, pattern: str) -> Array:
        return self._of.get(pattern, 0 * self._mass)

    def total(self, loads: Iterable[Load], weight: float = 0, mass: float = 0, added: float = 0) -> Array:
        own = weight * self._weight + mass * self._mass + added * self._added
        return sum((load.value * self.of(load.pattern) for load in loads), own)


class _Tracer:
    def __init__(self, building: Building, model: EtabsModel) -> None:
        assert model.base
        self._building, self._model, self._weights = building, model, _Weights(building, model)
        self._cracking = building.get("analysis.stiffness_factor") or 1.0
        self._parts = Parts(
            [model.base.level, *(storey.level for storey in model.storeys)],
            len(Pattern),
            slab_mesh=1.25,
            loose_share=0.02,
        )
        self._names: dict[str, list[Any]] = {"bars": [], "panels": [], "slabs": []}
        self._meeting: dict[Point3, list[Line]] = {}
        for line in model.lines:
            for end in (line.start, line.end) if line.section else ():
                self._meeting.setdefault(end, []).append(line)
        self._openings = [area for area in model.areas if area.opening]

    def drawing(self) -> Drawing:
        building, model, drawn = self._building, self._model, dict[int, int]()
        for index, line in enumerate(model.lines):
            if line.section:
                drawn[index] = len(self._parts.bars)
                self._parts.bars.append(self._bar(line))
                self._names["bars"].append(line)
            else:
                self._parts.joints += self._loose_loads(line)
        for area in model.areas:
            if not area.opening and (area.section or area.loads or area.diaphragm):
                self._draw_area(area)
        for point in model.points:
            load = self._weights.total(point.loads, added=point.added_mass)
            if point.fixed or point.springs or point.diaphragm is not None or load.any():
                self._parts.joints.append(
                    Joint(point.at, point.fixed, point.springs, point.diaphragm, load if load.any() else None)
                )
        text = Text(
            "The ETABS model is analysed anew, with its own stiffnesses, supports and "
            "diaphragms. Its loads are taken as characteristic.",
            "Mô hình ETABS được phân tích lại với độ cứng, gối đỡ và sàn cứng của chính "
            "nó. Tải trọng trong đó được coi là tải tiêu chuẩn.",
        )
        building.notes.assume("geometry", text)
        bars_of = {
            kind: [drawn[member.parts[0]] for member in getattr(building, kind)]
            for kind in ("columns", "beams", "braces")
        }
        p_delta = building.get("analysis.p_delta")
        return Drawing(
            self._parts, self._names, bars_of, p_delta=model.p_delta is not None if p_delta is None else p_delta
        )

    def _end_offset(self, line: Line, end: Point3) -> float:
        """ETABS's own: to the face of the column for a beam, and to the soffit of the beams for a column's top."""
        found = [0.0]
        heading = math.atan2(line.end[1] - line.start[1], line.end[0] - line.start[0])
        for other in self._meeting[end]:
            assert other.section
            if line.kind == "beam" and other.kind == "column":
                turn = heading - other.angle
                sides = other.section.depth * abs(math.cos(turn)) + other.section.width * abs(math.sin(turn))
                found.append((other.section.depth if other.section.shape == "CIRCLE" else sides) / 2)
            elif line.kind == "column" and other.kind == "beam" and end[2] == max(line.start[2], line.end[2]):
                found.append(other.section.depth)
        return max(found)

    def _bar(self, line: Line) -> Bar:
        section = line.section
        assert section and section.material and section.properties
        material, length = section.material, math.dist(line.start, line.end)
        *factors, of_mass, of_weight = (
            own * assigned for own, assigned in zip(section.modifiers, line.modifiers, strict=True)
        )
        E = material.E * (self._cracking if material.kind == "concrete" else 1)
        G = E / (2 * (1 + material.poisson))
        values = [
            max(m * value * factor, 0)
            for m, value, factor in zip((E, E, E, G, G, G), section.properties, factors, strict=True)
        ]
        stiffness = BarStiffness(*values[:4], *(value or math.inf for value in values[4:]))
        first, second = line.end_offsets or (self._end_offset(line, line.start), self._end_offset(line, line.end))
        volume = section.properties[0] * (max(1 - (first + second) / length, 0) if line.weighed_clear else 1)
        weight = self._weights.total(
            (), volume * material.weight * of_weight, volume * material.mass * of_mass, line.added_mass
        )
        loads = [
            LineLoad(
                load.start,
                load.end,
                load.value * self._weights.of(load.pattern),
                load.end_value * self._weights.of(load.pattern),
            )
            for load in line.loads
        ]
        rigid = first * line.rigid_share, second * line.rigid_share
        return Bar(
            line.start,
            line.end,
            stiffness,
            weight,
            line.angle,
            line.releases,
            rigid,
            self._offsets(line),
            loads,
            line.springs,
        )

    def _offsets(self, line: Line) -> tuple[Any, Any]:
        """Insertion points 1 to 9 run from bottom left to top right; 10 and 11 are the centre."""
        if line.offsets is None or line.section is None:
            return NO_OFFSET, NO_OFFSET
        shift = np.zeros(3)
        if 1 <= line.insertion <= 9 and line.insertion != 5:
            axes, (row, column) = (
                local_axes(np.subtract([line.end], [line.start]), np.array([line.angle]))[0],
                divmod(line.insertion - 1, 3),
            )
            shift = (1 - row) * line.section.depth / 2 * axes[1] + (column - 1) * line.section.width / 2 * axes[2]
        return tuple((line.offsets[0] + shift).tolist()), tuple((line.offsets[1] + shift).tolist())

    def _loose_loads(self, line: Line) -> list[Joint]:
        """A line with no section only carries loads, to whatever lies under it."""
        joints, length = [], math.dist(line.start, line.end)
        for load in line.loads:
            count = max(1, math.ceil(length * (load.end - load.start)))
            for share in (np.arange(count) + 0.5) / count:
                at = np.add(
                    line.start, np.subtract(line.end, line.start) * (load.start + share * (load.end - load.start))
                )
                force = (load.value + share * (load.end_value - load.value)) * (
                    length * (load.end - load.start) / count or 1
                )
                joints.append(Joint(tuple(at.tolist()), load=force * self._weights.of(load.pattern)))
        return joints

    def _draw_area(self, area: Area) -> None:
        section, sheet, corners = area.section, None, np.array(area.corners)
        axes = (
            plane_axes(corners)
            if np.cross(corners - corners[0], np.roll(corners, -1, axis=0) - corners[0]).sum(axis=0).any()
            else None
        )
        if axes is None or polygon_area(corners @ axes[:2].T) < 1e-3:
            return
        weight = mass = 0.0
        if section:
            *factors, of_mass, of_weight = (
                own * assigned for own, assigned in zip(section.modifiers, area.modifiers, strict=True)
            )
            weight, mass = section.weight * of_weight, section.mass * of_mass
            if section.material and section.thickness:
                bending = max(factors[3], _NEGLIGIBLE) if section.bends else _NEGLIGIBLE * (abs(axes[2, 2]) < 0.05)
                in_plane = (max(factor, _NEGLIGIBLE) for factor in factors[:3])
                sheet = Sheet(
                    section.material.E * self._cracking, section.material.poisson, section.thickness, *in_plane, bending
                )  # type: ignore[call-arg]
        load = self._weights.total(area.loads, weight, mass, area.added_mass)
        if area.unmeshed and section and section.bends:
            load[Pattern.MASS_SOURCE] = 0
            text = Text(
                f"Floor {area.name} has over four sides and an n by m mesh. ETABS then appears to lose it, so it is "
                "left out of the designer's mass, and kept in the code's. Mesh it another way.",
                f"Sàn {area.name} có hơn bốn cạnh nhưng chia lưới n x m. Khi đó "
                "ETABS có vẻ bỏ sót sàn này, nên nó không "
                "được tính vào khối lượng của thiết kế mà chỉ vào khối lượng theo tiêu chuẩn. Hãy chia lưới cách khác.",
            )
            self._building.notes.warn(
                "geometry", text, next(a.location for a in self._model.areas if a.name == area.name)
            )
        holes = [
            o.corners
            for o in self._openings
            if abs(o.storey - area.storey) <= 1 and (abs((o.corners - corners[0]) @ axes[2]) <= 2 * TOLERANCE).all()
        ]
        if sheet and area.upright_rectangle:
            start, end = plan_ends(area)
            along = [
                (np.array(hole)[:, :2] - start) @ np.subtract(end, start) / math.dist(start, end) for hole in holes
            ]
            boxes = [
                (s.min(), s.max(), min(z for *_, z in hole), max(z for *_, z in hole))
                for s, hole in zip(along, holes, strict=True)
            ]
            self._parts.panels.append(Panel(start, end, corners[:, 2].min(), corners[:, 2].max(), sheet, load, boxes))
            self._names["panels"].append(area)
        else:
            span = area.angle if section and section.one_way else None
            self._parts.slabs.append(Slab(area.corners, sheet, load, area.diaphragm, span, area.bedding, holes))
            self._names["slabs"].append(area)
