"""Members' design forces: typed in the model, read from exported tables, or computed, in that order."""

from functools import partial
from typing import Any

import numpy as np

from checker.base.problems import MissingInputError
from checker.base.text import Text
from checker.facts.declare import Row, fact
from checker.facts.table import Series, Table
from checker.files.fields import Directional, Measure, described_fields
from checker.files.spec import Spec
from checker.model.building import DIRECTIONS
from checker.model.spec.forces import BeamForcesSpec, ColumnForcesSpec, LintelForcesSpec, WallForcesSpec

_FIELDS = {
    "column": "columns[].forces",
    "column_plane": "columns[].forces",
    "beam": "beams[].forces",
    "wall": "walls[].forces",
    "pier": "walls[].piers[].forces",
    "opening": "walls[].openings[].lintel.forces",
}


def _typed_forces(table: Table) -> list[Any]:
    def of_pier(row: Row) -> Any:
        wall = table.facts["wall"].items[row.parent].spec
        if len(wall.piers) > max(row.part - 1, 0):
            return wall.piers[max(row.part - 1, 0)].forces
        return None if wall.openings else wall.forces

    if table.kind.name == "pier":
        return [of_pier(row) for row in table.rows]
    if table.kind.name == "opening":
        return [opening.lintel and opening.lintel.forces for opening in table.items]
    return [member.spec.forces for member in table.items]


def _typed(table: Table, component: str) -> Any:
    values = [forces and getattr(forces, component) for forces in table.keep(_typed_forces, _typed_forces)]
    if table.kind.name != "column_plane":
        return np.array(values, float)
    along = np.array([both and both[index % 2] for index, both in enumerate(values)], float)
    return (
        np.where(np.isnan(along), np.maximum(_typed(table, "M_top"), _typed(table, "M_bottom")), along)
        if component == "M"
        else along
    )


def _worse_typed(table: Table, component: str) -> Any:
    """Of the combinations with and without the earthquake. Gravity and wind alone serve only where there is none."""
    stated, basic = _typed(table, component), _typed(table, f"{component}_basic")
    if (np.isnan(basic) & ~np.isnan(stated)).any():
        text = Text(
            f"A typed {component} with no {component}_basic is taken as the worst of all the TCVN 5574 combinations.",
            f"Khi thiếu {component}_basic, trị số {component} đã cho được coi "
            "là bất lợi nhất cho mọi tổ hợp TCVN 5574.",
        )
        table.assume(f"{_FIELDS[table.kind.name]}.{component}_basic", text)
    worse = (np.fmin if component == "N_min" else np.fmax)(stated, basic)
    return worse if table.building.get("seismic.none") else np.where(np.isnan(stated), np.nan, worse)


def _tabled(table: Table, action: str, component: str) -> Any:
    """A table's pier is a whole wall, or the one of its piers that carries that label."""
    results, kind = table.building.member_results, table.kind.name
    if not results:
        return np.nan
    keys = [f"{component}:{row.direction}" if row.direction else component for row in table.rows]
    return np.array(
        [
            results.get((action, kind.removesuffix("_plane"), key), {}).get((row.name, row.storey, row.part))
            for key, row in zip(keys, table.rows, strict=True)
        ],
        float,
    )


def _computed(table: Table, action: str, component: str) -> Any:
    kind, building, force = table.kind.name, table.building, table.facts.demands.member_force
    if kind in ("wall", "pier", "opening"):
        return force(action, "lintel" if kind == "opening" else kind, component)
    kind = kind.removesuffix("_plane")
    concrete = table.keep(
        "concrete", lambda _: np.array([not building.is_steel(m) for m in getattr(building, f"{kind}s")])
    )
    if kind == table.kind.name:
        return force(action, kind, component)[concrete]
    return np.column_stack([force(action, kind, f"{component}:{axis}")[concrete] for axis in DIRECTIONS]).ravel()


def member_force(action: str, component: str, table: Table) -> Series:
    values = _worse_typed(table, component) if action == "tcvn5574" else _typed(table, component)
    values = np.where(np.isnan(values), _tabled(table, action, component), values)
    absent, causes = np.isnan(values), [f"{_FIELDS[table.kind.name]}.{component}"]
    if absent.any():
        try:
            values = np.where(absent, _computed(table, action, component), values)
        except MissingInputError as lacking:
            causes = list(lacking.fields) or causes
    return Series(values, dict.fromkeys(causes, np.isnan(values)), absent)


def _declare(kind: str, spec: type[Spec], prefix: str = "") -> None:
    for component, marker in described_fields(spec).items():
        measure = marker.each if isinstance(marker, Directional) else marker
        assert isinstance(measure, Measure)
        owner = "column_plane" if isinstance(marker, Directional) else kind
        declare = fact(owner, prefix + component, measure.range.unit, *measure.about, role="demand")
        declare(partial(member_force, "gbj11", component))


_declare("column", ColumnForcesSpec)
_declare("beam", BeamForcesSpec)
_declare("wall", WallForcesSpec)
_declare("pier", WallForcesSpec, "pier_")
_declare("opening", LintelForcesSpec, "lintel_")
