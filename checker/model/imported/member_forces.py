"""Exported member forces, enveloped over cases, steps and stations, with compression turned positive."""

from typing import TYPE_CHECKING, Any

import numpy as np

from checker.base.text import Text, name_key
from checker.importers.tables.reader import Table
from checker.model.building import Building
from checker.model.piers import piers_of

if TYPE_CHECKING:
    from checker.model.imported.tables import TableResults

# A member's kind, name and part.
Target = tuple[str, str, int]


def add_member_forces(results: "TableResults", table: Table) -> None:
    building, key = results.building, table.kind.removesuffix("-forces")
    targets = _wall_targets(building, key) if key in ("pier", "spandrel") else _frame_targets(building, key)
    groups: dict[tuple[str, int, str, bool], list[int]] = {}
    for row, storey, case in results.rows(table):
        groups.setdefault((table.keys[key][row], storey, case.action, bool(case.direction)), []).append(row)
    columns = (
        {name: results.column(table, name) if name != "station" else values for name, values in table.numbers.items()}
        if groups
        else {}
    )
    unmatched: dict[str, None] = {}
    for (label, storey, action, lateral), rows in groups.items():
        if (name_key(label), storey) not in targets:
            unmatched[label] = None
            continue
        forces = _envelope(key, {name: values[rows] for name, values in columns.items()})
        if lateral:
            forces = {
                name.replace("V", "V_earthquake"): value
                for name, value in forces.items()
                if name[0] == "V" and action == "gbj11"
            }
        elif action == "gbj9":
            # Gravity and wind: a seismic building's shears and moments envelop these too.
            basic = {
                name.replace(":", "_basic:") if ":" in name else f"{name}_basic": value
                for name, value in forces.items()
            }
            forces, action = basic | (forces if building.get("seismic.none") else {}), "gbj11"
        for kind, name, part in targets[name_key(label), storey]:
            for component, value in forces.items():
                known = building.member_results.setdefault((action.replace("2737", "5574"), kind, component), {})
                worst = min if component.startswith("N_min") else max
                known[name, storey, part] = worst(value, known.get((name, storey, part), value))
    results.report_unmatched(Text("members", "các cấu kiện"), list(unmatched), table)


def _envelope(key: str, forces: dict[str, Any]) -> dict[str, float]:
    found = {"N": -forces["p"].min(), "N_min": -forces["p"].max()}
    if key == "column":
        stations = forces.get("station", np.full(1, np.nan))
        for axis, shear, moment in (("x", "v2", "m3"), ("y", "v3", "m2")):
            found |= {f"V:{axis}": abs(forces[shear]).max(), f"M:{axis}": abs(forces[moment]).max()}
            if stations.max() > stations.min():
                found[f"M_bottom:{axis}"] = abs(forces[moment][stations == stations.min()]).max()
                found[f"M_top:{axis}"] = abs(forces[moment][stations == stations.max()]).max()
    elif key == "beam":
        found |= {
            "V": abs(forces["v2"]).max(),
            "M": max(-forces["m3"].min(), 0),
            "M_sagging": max(forces["m3"].max(), 0),
        }
    else:
        found |= {"V": abs(forces["v2"]).max(), "M": abs(forces["m3"]).max()}
    return {name: float(value) for name, value in found.items()}


def _frame_targets(building: Building, kind: str) -> dict[tuple[str, int], list[Target]]:
    targets: dict[tuple[str, int], list[Target]] = {}
    for member in getattr(building, f"{kind}s"):
        label = building.etabs.lines[member.parts[0]].name if building.etabs else member.name
        targets.setdefault((name_key(label), member.storey), []).append((kind, member.name, 0))
    return targets


def _wall_targets(building: Building, key: str) -> dict[tuple[str, int], list[Target]]:
    """A label serves if it covers exactly one wall, pier or lintel. The forces of a whole core fit no one wall."""
    if not building.etabs:
        return {
            (name_key(wall.name), wall.storey): [
                ("wall", wall.name, 0),
                *([] if wall.spec.openings else [("pier", wall.name, 0)]),
            ]
            for wall in (building.walls if key == "pier" else [])
        }
    claims: dict[tuple[str, int], list[list[Target]]] = {}
    for wall, panels in zip(building.walls, building.wall_panels, strict=True):
        stretches: dict[str, list[float]] = {}
        for index, left, right in panels:
            stretches.setdefault(name_key(getattr(building.etabs.areas[index], key)), []).extend((left, right))
        openings = [(o.offset or 0, (o.offset or 0) + (o.width or 0)) for o in wall.spec.openings]
        pieces: list[tuple[str, int, Any]] = [("opening", number, ends) for number, ends in enumerate(openings, 1)]
        if key == "pier":
            pieces = [("pier", number if openings else 0, pier) for number, pier in enumerate(piers_of(wall), 1)]
            pieces.append(("wall", 0, (0, wall.length)))
        for label, edges in stretches.items():
            fitting = [
                (kind, wall.name, part)
                for kind, part, (a, b) in pieces
                if abs(a - min(edges)) + abs(b - max(edges)) < 0.1
            ]
            claims.setdefault((label, wall.storey), []).append(fitting)
    return {place: found[0] for place, found in claims.items() if len(found) == 1 and found[0]}
