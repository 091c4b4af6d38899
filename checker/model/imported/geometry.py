"""A building whose storeys and members come from an ETABS model, and whose model file adds what ETABS lacks."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from checker.base.problems import BadValueError, Problem
from checker.base.text import Text, name_key, shorten, suggest
from checker.files.fields import ByDirection
from checker.importers.etabs.model import ColumnBars, EtabsModel, FrameSection, Line
from checker.model.building import Building, Member, Outline, Storey
from checker.model.imported.materials import concrete_of, steel_of
from checker.model.imported.walls import MergedWall, merge_walls
from checker.model.members import spans_between, with_type
from checker.model.rebar import Bars, SpacedBars
from checker.model.sections import Section, circle, rectangle
from checker.model.spec.frames import BeamSpec, ColumnSpec
from checker.model.spec.layout import StoreySpec
from checker.model.spec.member import BraceSpec
from checker.model.spec.root import ModelSpec
from checker.model.spec.walls import OpeningSpec, WallSpec
from checker.model.storeys import StoreyNames, stacked, storey_problems

_FIXED_BY_ETABS = (
    "at",
    "along",
    "start",
    "end",
    "section",
    "thickness",
    "length",
    "openings",
    "angle",
    "modifiers",
    "pinned",
)
_LEAVE_OUT = Text("Leave it out, or change it in ETABS.", "Hãy bỏ đi, hoặc sửa trong ETABS.")


def imported_storeys(spec: ModelSpec, model: EtabsModel, problems: list[Problem]) -> list[Storey]:
    names, outlines = StoreyNames([storey.name for storey in model.storeys]), _outlines(model)
    storeys = [
        Storey(
            storey.name, storey.height, 0, False, outline, StoreySpec.model_construct(name=storey.name), storey.location
        )
        for storey, outline in zip(model.storeys, outlines, strict=True)
    ]
    for key in ("basements", "storeys"):
        for entry in getattr(spec, key):
            where, label = entry.where() if entry.where().file else spec.where(key), f"{key}[{shorten(entry.name)}]"
            problems += storey_problems(entry, label)
            for index in names.selected([entry.name], where, label, problems):
                storey = storeys[index]
                if entry.floor or abs((entry.height or storey.height) - storey.height) > 0.002:
                    what = Text(
                        "A storey's height and loads come from the ETABS model.",
                        "Chiều cao và tải của tầng lấy từ mô hình ETABS.",
                    )
                    problems.append(Problem(where, label, what, _LEAVE_OUT))
                storeys[index] = storey._replace(
                    spec=entry.over(storey.spec), basement=storey.basement or key == "basements"
                )
    if [storey.basement for storey in storeys] != sorted((storey.basement for storey in storeys), reverse=True):
        what = Text("A basement stands above a storey that is not one.", "Có tầng hầm nằm trên một tầng nổi.")
        problems.append(
            Problem(
                spec.where("basements"),
                "basements",
                what,
                Text("List every storey below ground.", "Hãy nêu đủ các tầng ngầm."),
            )
        )
    return stacked(storeys, spec, problems)


def _outlines(model: EtabsModel) -> list[Outline | None]:
    points: list[list[Any]] = [[] for _ in model.storeys]
    for line in model.lines:
        points[line.storey] += [line.start, line.end] if line.storey >= 0 and line.section else []
    for area in model.areas:
        points[area.storey] += area.corners if area.storey >= 0 and area.section else []
    outlines: list[Outline | None] = []
    for found in points:
        (x, y), (length, width) = (
            (np.min(found, axis=0)[:2].tolist(), np.ptp(found, axis=0)[:2].round(4).tolist()) if found else [(0, 0)] * 2
        )
        outlines.append(Outline(x, y, length, width, length * width) if min(length, width) > 0.1 else None)
    return outlines


def typical_outline(building: Building) -> Outline | None:
    """That of the storey of middle size, so that neither a podium nor a roof tower sets it."""
    found = sorted(
        (s.outline for s in building.storeys[building.ground :] if s.outline), key=lambda outline: outline.area
    )
    if not found:
        return None
    outline = found[(len(found) - 1) // 2]
    text = Text(
        f"The plan is the {outline.length:.4g} by {outline.width:.4g} m rectangle around the typical ETABS storey.",
        f"Mặt bằng là hình chữ nhật {outline.length:.4g} x {outline.width:.4g} m bao tầng điển hình trong ETABS.",
    )
    building.notes.assume("plan", text)
    return outline


class ImportedMembers:
    def __init__(self, building: Building, model: EtabsModel, names: StoreyNames, problems: list[Problem]) -> None:
        self._building, self._model, self._names, self._problems = building, model, names, problems
        self._specs: dict[Any, Any] = {}
        self._types_used: set[tuple[str, str]] = set()

    def add(self) -> None:
        building, model = self._building, self._model
        framed = [(index, line) for index, line in enumerate(model.lines) if line.section and line.storey >= 0]
        framed.sort(key=lambda entry: entry[1].storey)
        building.columns = [
            self._frame(i, line, "columns", line.end[:2], line.end[:2]) for i, line in framed if line.kind == "column"
        ]
        building.braces = [
            self._frame(i, line, "braces", line.start[:2], line.end[:2]) for i, line in framed if line.kind == "brace"
        ]
        building.beams = list(self._beams([(index, line) for index, line in framed if line.kind in ("beam", "line")]))
        merged = list(merge_walls(model))
        building.walls = [self._wall(wall) for wall in merged]
        building.wall_panels = [wall.panels for wall in merged]
        if count := sum(bool(a.section) and a.is_wall for a in model.areas) - len(
            {p[0] for w in merged for p in w.panels}
        ):
            text = Text(
                f"{count} wall panels are parapets, lone spandrels or not rectangles. "
                "They are analysed, but not checked as walls.",
                f"{count} tấm vách là lan can, dầm nối đứng riêng hoặc không phải hình chữ nhật: "
                "có trong phân tích nhưng không kiểm tra như vách.",
            )
            building.notes.warn("geometry", text)
        for kind in ("columns", "beams", "walls", "braces"):
            self._apply_entries(kind)
        self._check_names()

    def _typed(self, kind: str, section: str, spec: Any) -> Any:
        """A type that has a section's name describes every member of that section."""
        types = {name_key(name): found for name, found in (self._building.get(f"types.{kind}") or {}).items()}
        self._types_used.add((kind, name_key(section)))
        found = types.get(name_key(section))
        return self._without_geometry(found, f"types.{kind}.{shorten(section)}").over(spec) if found else spec

    def _without_geometry(self, entry: Any, label: str) -> Any:
        for key in entry.model_fields_set.intersection(_FIXED_BY_ETABS):
            written = {"start": "from", "end": "to"}.get(key, key)
            what = Text("This comes from the ETABS model.", "Mục này lấy từ mô hình ETABS.")
            self._problems.append(Problem(entry.where(written), f"{label}.{written}", what, _LEAVE_OUT))
        return entry

    def _frame(self, index: int, line: Line, kind: str, start: Any, end: Any) -> Member[Any]:
        section, rise = line.section, line.end[2] - line.start[2]
        assert section
        partial = kind == "columns" and abs(abs(rise) - self._model.storeys[line.storey].height) > 0.01
        key = kind, section.name, line.angle if kind == "columns" else 0, round(abs(rise), 3) if partial else None
        if key not in self._specs:
            concrete = section.material is not None and section.material.kind == "concrete"
            values: dict[str, Any] = {
                "material": "concrete" if concrete else "steel",
                "section": _section(section, kind == "columns"),
            }
            if section.material and concrete:
                values["concrete"] = concrete_of(section.material, self._building)
            if kind == "columns":
                values |= {
                    "angle": line.angle,
                    "clear_height": key[3],
                    **(_reinforcement(section.bars) if section.bars else {}),
                }
            specs: dict[str, Any] = {"columns": ColumnSpec, "beams": BeamSpec, "braces": BraceSpec}
            spec = specs[kind].model_construct(**values)
            self._specs[key] = self._typed(kind, section.name, spec)
        return Member(line.name, line.storey, self._specs[key], line.location, start, end, (index,))

    def _beams(self, lines: list[tuple[int, Line]]) -> Iterator[Member[Any]]:
        columns: dict[int, list[Member[Any]]] = {}
        for column in self._building.columns:
            columns.setdefault(column.storey, []).append(column)
        known: dict[Any, Any] = {}
        layouts = {storey: frozenset(column.start for column in found) for storey, found in columns.items()}
        for index, line in lines:
            if math.dist(line.start[:2], line.end[:2]) > 0.01:
                if (key := (layouts.get(line.storey), line.name, line.start[:2], line.end[:2])) not in known:
                    known[key] = spans_between(*key[1:], columns.get(line.storey, []))
                yield from (self._frame(index, line, "beams", s.start, s.end)._replace(name=s.name) for s in known[key])

    def _wall(self, wall: MergedWall) -> Member[Any]:
        section, areas = wall.main.section, [self._model.areas[index] for index, _, _ in wall.panels]
        assert section
        keys = ("offset", "width", "sill", "height")
        values: dict[str, Any] = {
            "thickness": section.thickness,
            "concrete": section.material and concrete_of(section.material, self._building),
            "openings": [
                OpeningSpec.model_construct(None, **dict(zip(keys, opening, strict=True))) for opening in wall.openings
            ],
        }
        if wall.openings and any(area.spandrel for area in areas):
            values["design"] = "coupled"
            text = Text(
                "A wall with a labelled spandrel is designed as piers and lintels.",
                "Vách có gán nhãn spandrel được tính theo chân vách và giằng.",
            )
            self._building.notes.assume("walls[].design", text)
        name = "+".join(area.name for area in areas) if len(areas) <= 3 else f"{areas[0].name}..{areas[-1].name}"
        spec = self._typed("walls", section.name, WallSpec.model_construct(**values))
        return Member(
            name,
            wall.storey,
            spec,
            wall.main.location,
            wall.start,
            wall.end,
            tuple(index for index, _, _ in wall.panels),
        )

    def _labels(self, kind: str, member: Member[Any]) -> set[str]:
        if kind == "walls":
            return {
                member.name,
                *(
                    label
                    for part in member.parts
                    for label in (self._model.areas[part].name, self._model.areas[part].pier)
                ),
            }
        return {member.name, self._model.lines[member.parts[0]].name}

    def _apply_entries(self, kind: str) -> None:
        """An entry adds to the members of its ETABS label, or with no name to all of them."""
        members, entries = getattr(self._building, kind), getattr(self._building.spec, kind) or []
        labelled: dict[str, list[int]] = {}
        for index, member in enumerate(members if entries else []):
            for label in {name_key(label) for label in self._labels(kind, member) if label}:
                labelled.setdefault(label, []).append(index)
        for number, entry in enumerate(entries, 1):
            label = f"{kind}[{shorten(entry.name) if entry.name else number}]"
            storeys = set(
                self._names.selected(
                    entry.storeys or ["all"], entry.where("storeys"), f"{label}.storeys", self._problems
                )
            )
            try:
                entry = self._without_geometry(with_type(entry, kind, self._building), label)
                self._types_used.add((kind, name_key(entry.type or "")))
                chosen = [
                    i
                    for i in (labelled.get(name_key(entry.name), []) if entry.name else range(len(members)))
                    if members[i].storey in storeys
                ]
                if storeys and not chosen:
                    what = Text(
                        "The ETABS model has no such member in these storeys.",
                        "Mô hình ETABS không có cấu kiện này ở các tầng đã nêu.",
                    )
                    raise BadValueError(what, suggest(entry.name or "", [label.upper() for label in labelled]))
            except BadValueError as error:
                self._problems.append(error.at(entry.where(), label))
                continue
            merged: dict[int, Any] = {}
            for index in chosen:
                spec = members[index].spec
                merged[id(spec)] = merged.get(id(spec)) or (entry.over(spec), spec)
                members[index] = members[index]._replace(spec=merged[id(spec)][0])

    def _check_names(self) -> None:
        spec, model = self._building.spec, self._model
        sections = [part.section for part in (*model.lines, *model.areas) if part.section]  # type: ignore[attr-defined]
        materials = {section.material.name for section in sections if section.material}
        for name in spec.materials:
            if name_key(name) not in map(name_key, materials):
                what = Text(
                    f"No member is of the material '{shorten(name)}'.",
                    f"Không cấu kiện nào dùng vật liệu '{shorten(name)}'.",
                )
                self._problems.append(
                    Problem(spec.where("materials"), "materials", what, suggest(name, sorted(materials)))
                )
        for kind in ("columns", "beams", "walls"):
            for name, found in (self._building.get(f"types.{kind}") or {}).items():
                if (kind, name_key(name)) not in self._types_used:
                    text = Text(
                        f"Type {name} is no ETABS section in use, and no entry names it.",
                        f"Kiểu {name} không trùng tiết diện ETABS nào và không được dùng.",
                    )
                    self._building.notes.warn(f"types.{kind}", text, found.where())


def _section(section: FrameSection, is_column: bool) -> Section | None:
    """A column's axis 2, along ETABS's depth, is its X."""
    if section.properties is None:
        return None
    sides = (section.depth, section.width) if is_column else (section.width, section.depth)
    if section.shape in ("RECTANGULAR", "CIRCLE"):
        return rectangle(*sides) if section.shape == "RECTANGULAR" else circle(section.depth)
    area, strong, weak, torsion, shear, weak_shear = section.properties
    bending = (weak, strong, torsion, weak_shear, shear) if is_column else (strong, weak, torsion, shear, weak_shear)
    # The outline of a T or an L is not the solid that rules about sides and shear have in mind.
    return Section("general", sides[0] if is_column else math.nan, sides[1] or math.nan, area, *bending)


def _reinforcement(bars: ColumnBars) -> dict[str, Any]:
    def diameter(area: float) -> float:
        return round(2 * math.sqrt(area / math.pi), 4)

    def group(count: int, corners: int) -> Bars:
        sizes = [diameter(bars.corner_area)] * bool(corners) + [diameter(bars.area)] * (count > corners)
        return Bars(count, corners * bars.corner_area + (count - corners) * bars.area, min(sizes), max(sizes))

    if bars.total < 4:
        return {}
    values = {
        "bars": group(bars.total, 4 if bars.per_face else 0),
        "cover": bars.cover,
        "steel": steel_of(bars.fy),
        "hoop_steel": steel_of(bars.fy_hoops),
    }
    if bars.per_face:
        values |= {"face_bars": group(bars.per_face[0], 2), "face_bars_y": group(bars.per_face[1], 2)}
    if bars.hoop_area and bars.hoop_spacing > 0:
        values["hoops"] = SpacedBars(bars.legs and min(bars.legs), diameter(bars.hoop_area), bars.hoop_spacing)
        values["hoop_legs"] = bars.legs and ByDirection(*bars.legs)
    return values
