"""Design forces under the combinations for TCVN 5574, slab sections, and punching."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.demands.continuous import envelope
from checker.demands.takedown import Pattern, floor_load
from checker.facts.declare import TRUTH, Members, Row, Unlisted, collection, fact, kind
from checker.facts.fields import listed
from checker.facts.forces import member_force
from checker.facts.relations import children
from checker.facts.table import Facts, Series, Table
from checker.model.spec.strength import SlabSectionSpec

for _kind, _component, _unit, _about in (
    ("column", "N", "kN", Text("Greatest axial force", "Lực dọc lớn nhất")),
    ("column", "N_min", "kN", Text("Least axial force", "Lực dọc nhỏ nhất")),
    ("column_plane", "M", "kN.m", Text("Design moment", "Mô men tính toán")),
    ("column_plane", "V", "kN", Text("Design shear", "Lực cắt tính toán")),
):
    fact(_kind, f"tcvn5574_{_component}", _unit, *_about, role="demand")(partial(member_force, "tcvn5574", _component))


@kind(
    "column_case",
    "A column's plane of bending, under its greatest or its least axial force",
    "Một mặt phẳng uốn của cột, với lực dọc lớn nhất hoặc nhỏ nhất",
    parents=["column_plane"],
    reported_as="column",
)
def _column_cases(facts: Facts) -> Sequence[Row] | Unlisted:
    planes = facts["column_plane"]
    if planes.unlisted:
        return Unlisted(planes.unlisted)
    return [Row(*row[:5], index) for index, row in enumerate(planes.rows) for _ in range(2)]


@collection("column_plane", "cases", "column_case", "Under its greatest and its least axial force")
def _cases(table: Table) -> Members:
    return children(table, "column_case")


def _case_force(action: str, table: Table) -> Series:
    greatest = np.arange(table.size) % 2 == 0
    most, least = table.series(f"{action}_N"), table.series(f"{action}_N_min")
    missing: dict[str, Any] = {}
    for series, rows in ((most, greatest), (least, ~greatest)):
        for field, lacking in (series.missing or {}).items():
            missing[field] = missing.get(field, False) | (lacking & rows)
    return Series(np.where(greatest, most.values, least.values), missing, most.computed)


for _name, _action, _about in (
    ("case_N", "tcvn5574", Text("Axial force", "Lực dọc")),
    ("seismic_N", "tcvn9386", Text("Axial force in the earthquake", "Lực dọc khi có động đất")),
):
    fact("column_case", _name, "kN", *_about, role="demand")(partial(_case_force, _action))


def _beam_force(component: str, table: Table) -> Series:
    """A beam that is described as continuous is analysed alone, and the larger result is kept."""
    series = member_force("tcvn5574", component, table)
    described = [beam.spec.continuous for beam in table.items]
    if not any(described):
        return series
    alone = [
        getattr(envelope(loads.spans, span, loads.dead, loads.live), component) if loads and span > 0 else np.nan
        for loads, span in zip(described, table["span"], strict=True)
    ]
    text = Text(
        "A continuous beam is analysed on simple supports under its own loads, with no wind or earthquake.",
        "Dầm liên tục được tính trên các gối tựa đơn với tải của riêng nó, không kể gió và động đất.",
    )
    table.assume("beams[].continuous", text)
    return series._replace(values=np.fmax(series.values, alone))


for _component, _unit, _about in (
    ("M", "kN.m", Text("Design hogging moment", "Mô men âm tính toán")),
    ("M_sagging", "kN.m", Text("Design sagging moment", "Mô men dương tính toán")),
    ("V", "kN", Text("Design shear", "Lực cắt tính toán")),
):
    fact("beam", f"tcvn5574_{_component}", _unit, *_about, role="demand")(partial(_beam_force, _component))


def _has_concrete_floors(facts: Facts) -> bool:
    return not (facts.building.get("structure.system") or "").startswith("steel")


listed(
    "slab_section",
    "A strip of slab, one metre wide",
    "Một dải bản rộng 1 m",
    SlabSectionSpec,
    "slab_sections",
    expected=_has_concrete_floors,
)


def _design_load(table: Table, name: str | None) -> float:
    try:
        loads = floor_load(table.building.get("loads.floors")[name], table.building) if name else None
    except MissingInputError:
        return np.nan
    return np.nan if loads is None else loads[Pattern.DEAD_DESIGN] + loads[Pattern.LIVE_DESIGN]


def _slab_force(component: str, table: Table) -> Series:
    """A panel's shear is at most that of a strip that spans the short way, fixed at one end."""

    def from_load(spec: SlabSectionSpec) -> float:
        short, long, coefficient = np.array([spec.short_span, spec.long_span, spec.coefficient], float)
        return _design_load(table, spec.floor) * short * (coefficient * long if component == "M" else 5 / 8)

    stated = np.array([getattr(spec, component) for spec in table.items], float)
    absent = np.isnan(stated)
    return Series(np.where(absent, list(map(from_load, table.items)), stated), computed=absent)


for _component, _unit, _about in (
    ("M", "kN.m", Text("Design moment on one metre", "Mô men tính toán trên 1 m")),
    ("V", "kN", Text("Design shear on one metre", "Lực cắt tính toán trên 1 m")),
):
    _declare = fact("slab_section", _component, _unit, *_about, needs=f"slab_sections[].{_component}", role="demand")
    _declare(partial(_slab_force, _component))


@fact(
    "column",
    "punching_force",
    "kN",
    "Design punching force",
    "Lực chọc thủng tính toán",
    needs="columns[].punching.force",
    role="demand",
)
def _punching_force(table: Table) -> Any:
    stated = np.array([column.spec.punching and column.spec.punching.force for column in table.items], float)
    absent = np.isnan(stated)
    if not absent.any() or table.building.analysis_model != "members":
        return Series(stated, computed=absent)
    text = Text(
        "A column's punching force is its greatest axial force less that of the column above.",
        "Lực chọc thủng của cột lấy bằng lực dọc lớn nhất của nó trừ lực dọc của cột phía trên.",
    )
    table.assume("columns[].punching.force", text)
    axial = table["tcvn5574_N"]
    return Series(np.where(absent, abs(axial - np.append(axial, 0)[table.link("above")[1]]), stated), computed=absent)


@fact("column", "xi_R_is_stated", TRUTH, "The model states the limit on x/h0", "Mô hình có khai báo ξR", role="given")
def _xi_is_stated(table: Table) -> list[bool]:
    return [bool(column.spec.strength and column.spec.strength.xi_R) for column in table.items]
