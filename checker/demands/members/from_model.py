"""The members of a model file, drawn for the solver."""

import math
from typing import Any

import numpy as np

from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.base.units import GRAVITY
from checker.demands import takedown
from checker.demands.masses import stated_masses
from checker.demands.members.drawing import Drawing
from checker.demands.members.sections import POISSON, STEEL_MODULUS, STEEL_POISSON, bar_stiffness
from checker.demands.response import Array
from checker.model.building import Building, Member, Outline
from checker.model.geometry import Framing, heading, side_along
from checker.model.materials import concrete_property
from checker.solver.parts import Bar, BarStiffness, Joint, LineLoad, Panel, Parts, Sheet, Slab

# The book's Table 5-3: an inner frame's beam, and an outer one's.
_BEAM_INERTIA = {"cast-in-place": (2.0, 1.5), "composite": (1.5, 1.2), "precast": (1.0, 1.0)}
_RELEASES = {None: 0, "none": 0, "start": 0o60, "end": 0o6000, "both": 0o6060}


def draw_model(building: Building) -> Drawing:
    return _Draughtsman(building).drawing()


class _Draughtsman:
    def __init__(self, building: Building) -> None:
        self.building = building
        storeys = building.storeys
        self.levels = [storeys[0].elevation - storeys[0].height, *(storey.elevation for storey in storeys)]
        self.parts = Parts(self.levels, len(takedown.Pattern), rigid_levels=range(1, len(self.levels)), fixed_base=True)
        self.cracking, self.rigid_share = building.need("analysis.stiffness_factor", "analysis.rigid_zones")
        self.floor_loads = takedown.floor_loads(building)
        self._known: dict[Any, Any] = {}

    def drawing(self) -> Drawing:
        building = self.building
        self._check_members()
        framing = Framing(building.columns, building.beams, ()) if self.rigid_share else None
        self._draw_columns(framing)
        self._draw_beams(framing)
        for brace in building.braces:
            ends: Any = (*brace.start, self.levels[brace.storey]), (*brace.end, self.levels[brace.storey + 1])  # type: ignore[misc]
            self.parts.bars.append(
                Bar(ends[0], ends[1], *self._section(brace, False), releases=_RELEASES[brace.spec.pinned or "both"])
            )
        self.parts.panels = [self._panel(wall) for wall in building.walls]
        spread, corners, lacking = self._draw_floors()
        text = Text(
            "The 3D model is linear, on centre lines, with shear deformation, "
            "Poisson's ratio 0.2, a fixed base and rigid floors.",
            "Mô hình 3D tuyến tính, theo đường tim, có biến dạng cắt, "
            "hệ số Poisson 0,2, ngàm ở đáy và sàn tuyệt đối cứng.",
        )
        building.notes.assume("analysis.model", text)
        groups: tuple[list[Member[Any]], ...] = building.columns, building.beams, building.braces
        starts = np.cumsum([0, *map(len, groups)]).tolist()
        return Drawing(
            self.parts,
            {"bars": [member for group in groups for member in group], "panels": building.walls},
            {
                kind: range(starts[place], starts[place + 1])
                for place, kind in enumerate(("columns", "beams", "braces"))
            },
            spread,
            corners,
            building.need("analysis.p_delta"),
            lacking,
            any(load is None for load in self.floor_loads),
        )

    def _check_members(self) -> None:
        building, missing = self.building, list[str]()
        if not (building.columns or building.walls):
            raise MissingInputError("columns", "walls")
        for kind in ("columns", "beams", "braces", "walls"):
            members = getattr(building, kind)
            if any(member.start is None for member in members):
                missing.append(f"{kind}[].{'at' if kind == 'columns' else 'from'}")
            for member in {id(member.spec): member for member in members}.values():
                spec = member.spec
                if kind == "walls":
                    missing += ["walls[].thickness"] * (spec.thickness is None)
                    missing += [
                        f"walls[].openings[].{k}"
                        for o in spec.openings
                        for k in ("offset", "width", "height")
                        if getattr(o, k) is None
                    ]
                elif spec.section is None or (kind != "braces" and math.isnan(sum(spec.section[4:7]))):
                    missing.append(f"{kind}[].section")
                if self._modulus(member) is None:
                    missing.append(f"{kind}[].concrete")
        if missing:
            raise MissingInputError(*dict.fromkeys(missing))

    def _modulus(self, member: Member[Any]) -> Any:
        if self.building.is_steel(member):
            self.building.notes.assume("material", Text("Steel has E = 206000 MPa.", "Thép có E = 206000 MPa."))
            return STEEL_MODULUS
        return member.spec.concrete and concrete_property(member.spec.concrete, "E", self.building.notes)

    def _section(
        self, member: Member[Any], upright: bool, slab_factor: float = 1.0
    ) -> tuple[BarStiffness, Array | None]:
        """Its stiffness, and its weight where the storey's weight is not simply stated."""
        spec, weighed = member.spec, self.floor_loads[member.storey] is not None
        key = id(spec), slab_factor, weighed
        if key not in self._known:
            steel, scale = self.building.is_steel(member), spec.modifiers
            axial, bending, shear, torsion = (
                (scale.axial, scale.bending, scale.shear, scale.torsion) if scale else (1,) * 4
            )
            section = spec.section._replace(
                **{k: 0.0 for k in spec.section._fields[4:7] if math.isnan(getattr(spec.section, k))}
            )
            E, poisson = (STEEL_MODULUS, STEEL_POISSON) if steel else (self._modulus(member) * self.cracking, POISSON)
            factors = axial, bending * (1 if steel else slab_factor), bending, torsion, shear, shear
            density = (
                (takedown.STEEL_WEIGHT, takedown.STEEL_FACTOR)
                if steel
                else (takedown.CONCRETE_WEIGHT, takedown.CONCRETE_FACTOR)
            )
            weight = takedown.dead(section.area * density[0], density[1]) if weighed else None
            self._known[key] = bar_stiffness(section, upright, E, poisson, factors), weight
        return self._known[key]

    def _draw_columns(self, framing: Framing | None) -> None:
        for index, column in enumerate(self.building.columns):
            (x, y), spec = column.start or (0, 0), column.spec
            depths = [framing.beams[beam].spec.section.depth for beam in framing.beams_on[index]] if framing else []
            rigid = 0.0, self.rigid_share * max((depth for depth in depths if depth > 0), default=0.0)
            ends: Any = (x, y, self.levels[column.storey]), (x, y, self.levels[column.storey + 1])
            self.parts.bars.append(
                Bar(ends[0], ends[1], *self._section(column, True), spec.angle, _RELEASES[spec.pinned], rigid)
            )

    def _draw_beams(self, framing: Framing | None) -> None:
        def zone(beam: Member[Any], point: Any) -> float:
            column = framing.column_at(beam.storey, point) if framing else None
            side = 0 if framing is None or column is None else side_along(framing.columns[column], heading(beam))
            return self.rigid_share * side / 2 if side > 0 else 0.0

        for beam, factor in zip(self.building.beams, self._slab_factors(), strict=True):
            spec, level = beam.spec, self.levels[beam.storey + 1]
            ends: Any = (*beam.start, level), (*beam.end, level)  # type: ignore[misc]
            rigid = (zone(beam, beam.start), zone(beam, beam.end)) if framing else (0.0, 0.0)
            loads = self._line_loads(beam) if spec.wall or spec.line_load else ()
            self.parts.bars.append(
                Bar(
                    ends[0],
                    ends[1],
                    *self._section(beam, False, factor),
                    0.0,
                    _RELEASES[spec.pinned],
                    rigid,
                    loads=loads,
                )
            )

    def _line_loads(self, beam: Member[Any]) -> list[LineLoad]:
        if self.floor_loads[beam.storey] is None:
            text = Text(
                "A storey with no floor has its stated weight only; loads on its beams are taken to be part of it.",
                "Tầng không khai báo floor chỉ có trọng lượng đã cho; tải trên dầm được coi là đã nằm trong đó.",
            )
            self.building.notes.assume("storeys[].floor", text)
            return []
        spec, above = beam.spec, self.building.storeys[beam.storey + 1 : beam.storey + 2]
        load = takedown.dead(spec.line_load or 0, takedown.FINISH_FACTOR)
        if spec.wall:
            clear = max(above[0].height - np.nan_to_num(spec.section.depth), 0) if above else 0
            load = load + takedown.wall_load(self.building.get("loads.walls")[spec.wall], clear)
        return [LineLoad(0, 1, load, load)]

    def _slab_factors(self) -> list[float]:
        """An outer beam has all the storey's members on one side of it."""
        building = self.building
        if (stated := building.get("analysis.beam_inertia_factor")) or not building.beams:
            return [stated] * len(building.beams)
        inner, outer = _BEAM_INERTIA[building.get("structure.construction") or "cast-in-place"]
        text = Text(
            f"Beams' inertia is multiplied by {inner:g} inside and {outer:g} at the edge, for the slab (Table 5-3).",
            f"Mô men quán tính của dầm nhân {inner:g} ở khung giữa và {outer:g} ở khung biên để xét sàn (bảng 5-3).",
        )
        building.notes.assume("analysis.beam_inertia_factor", text)
        points: dict[int, set[Any]] = {}
        members: list[Member[Any]] = [*building.columns, *building.beams, *building.walls]
        for member in members:
            points.setdefault(member.storey, set()).update((member.start, member.end))
        layouts = {storey: frozenset(found) for storey, found in points.items()}
        known: dict[Any, float] = {}
        for beam in building.beams:
            if (key := (layouts[beam.storey], beam.start, beam.end)) not in known:
                sides = (np.array(list(key[0])) - beam.start) @ [-math.sin(heading(beam)), math.cos(heading(beam))]
                known[key] = inner if sides.min() < -0.3 and sides.max() > 0.3 else outer
        return [known[layouts[beam.storey], beam.start, beam.end] for beam in building.beams]

    def _panel(self, wall: Member[Any]) -> Panel:
        spec, bottom, scale = wall.spec, self.levels[wall.storey], wall.spec.modifiers
        # A wall's bending in its plane is its vertical stretching, so both modifiers act on that.
        normal, shear = (scale.axial * scale.bending, scale.shear) if scale else (1.0, 1.0)
        sheet = Sheet(self._modulus(wall) * self.cracking, POISSON, spec.thickness, normal, normal, shear, normal)
        weighed = self.floor_loads[wall.storey] is not None
        load = takedown.dead(spec.thickness * takedown.CONCRETE_WEIGHT, takedown.CONCRETE_FACTOR) if weighed else None
        holes = [(o.offset, o.offset + o.width, bottom + o.sill, bottom + o.sill + o.height) for o in spec.openings]
        return Panel(wall.start, wall.end, bottom, self.levels[wall.storey + 1], sheet, load, holes)  # type: ignore[arg-type]

    def _draw_floors(self) -> tuple[list[range], list[list[tuple[int, int]]], tuple[str, ...]]:
        building, joints = self.building, self.parts.joints
        spread, corners, weights = [], [], stated_masses(building) * GRAVITY
        for index in range(len(building.storeys)):
            x, y, length, width, area = self._outline(index)
            below, level = self.levels[index : index + 2]
            rectangle = [(x, y), (x + length, y), (x + length, y + width), (x, y + width)]
            load = self.floor_loads[index]
            if load is None and weights[index] > 0:
                load = takedown.dead(weights[index] / area, 1.0)
            if load is not None:
                self.parts.slabs.append(
                    Slab([(*corner, level) for corner in rectangle], load=load * area / (length * width))
                )
            # Four equal masses at the Gauss points have the rectangle's own polar inertia.
            spread.append(range(len(joints), len(joints) + 4))
            joints += [
                Joint((x + length * (0.5 + i / 12**0.5), y + width * (0.5 + j / 12**0.5), level))
                for i in (-1, 1)
                for j in (-1, 1)
            ]
            corners.append([(len(joints) + 2 * place, len(joints) + 2 * place + 1) for place in range(4)])
            joints += [Joint((*corner, height)) for corner in rectangle for height in (below, level)]
        unloaded = any(load is None and not weight > 0 for load, weight in zip(self.floor_loads, weights, strict=True))
        return spread, corners, ("storeys[].weight",) if unloaded else ()

    def _outline(self, storey: int) -> Outline:
        if outline := self.building.storeys[storey].outline:
            return outline
        raise MissingInputError("plan.length", "plan.width")
