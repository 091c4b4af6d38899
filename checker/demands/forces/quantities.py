"""The named forces that rules ask for, each as the worst of a member's rows."""

from typing import NamedTuple

import numpy as np

from checker.base.arrays import Array, Indices
from checker.demands.forces.rows import Bounds, ForceRows
from checker.demands.forces.spans import Spans
from checker.demands.forces.stretches import greatest_within

# The forces of a beam that are read at the supports of its whole span, or in the middle of it.
OF_SPANS = (
    "M_sum",
    "V_gravity",
    "V_middle_gravity",
    "M_sagging_end",
    "V_middle",
    "V_central",
    "M_middle",
    "M_inner",
    "M_face",
    "M_first",
    "M_last",
    "T_middle",
)
# The force that each is a part of.
WHOLES = {
    "M_sagging_end": "M_sagging",
    "V_middle": "V",
    "V_middle_gravity": "V_gravity",
    "V_central": "V",
    "M_middle": "M",
    "M_inner": "M",
    "M_face": "M",
    "M_first": "M",
    "M_last": "M",
    "T_middle": "T",
}
_STRETCHES = {
    "V_middle": "between_end_zones",
    "T_middle": "between_end_zones",
    "M_inner": "between_end_zones",
    "M_face": "between_faces",
    "V_central": "central_half",
    "M_middle": "beyond_top_bars",
}


class Worst(NamedTuple):
    """For each member. `rows` is -1 where no one row gives the value."""

    values: Array
    combinations: Indices
    rows: Indices


def component_of(name: str) -> str:
    """Of a force named as in a model file, with a column's plane after a colon."""
    across = name.endswith(":y")
    return {"N": "N", "T": "T", "V": "V3" if across else "V2", "M": "M2" if across else "M3"}[name[0]]


def sizes(name: str, kind: str, bounds: Bounds) -> Array:
    """Each row's value, signed so that more is worse. A beam's M is its hogging moment."""
    key = name.partition(":")[0]
    if key == "N_min":
        return -bounds.low
    if key.startswith("N"):
        return bounds.high
    if kind == "beam" and key in ("M", "M_sagging"):
        return np.maximum(-bounds.low if key == "M" else bounds.high, 0)
    return bounds.size


def worst_of(rows: ForceRows, name: str, kind: str, count: int, spans: Spans | None) -> Worst:
    key = name.partition(":")[0]
    if key in ("M_bottom", "M_top"):
        return _of_combinations(rows.at_end(int(key == "M_top"), component_of(name), count).size)
    if key == "V_gravity" and spans is None:
        # What the two ends hold up together is the load on the span.
        return _of_combinations(abs(rows.at_end(1, "V2", count).high - rows.at_end(0, "V2", count).high) / 2)
    if key in _STRETCHES and spans:
        stretches = getattr(spans, _STRETCHES[key])
        found, chosen = greatest_within(rows, sizes(WHOLES[key], kind, rows[component_of(name)]), stretches)
        return Worst(found, np.append(rows.combinations, 0)[chosen], chosen)
    if key in OF_SPANS and spans:
        first, last = _at_supports(rows, "M3", count, spans)
        if key == "M_sagging_end":
            return _of_combinations(np.maximum(np.maximum(first.high, last.high), 0))
        if key in ("M_first", "M_last"):
            return _of_combinations((first if key == "M_first" else last).size)
        if key == "M_sum":
            return _of_combinations(np.maximum(first.high - last.low, last.high - first.low))
        couple, upward = (last.high - first.high) / spans.lengths[:, None], 2 * spans.ends[..., None] - 1
        if key == "V_middle_gravity":
            simple = abs(rows["V2"].high + couple[rows.members, rows.combinations])
            found, chosen = greatest_within(rows, simple, spans.between_end_zones)
            return Worst(found, np.append(rows.combinations, 0)[chosen], chosen)
        shears = _at_supports(rows, "V2", count, spans)
        reactions = upward[:, 0] * shears[0].high - couple, upward[:, 1] * shears[1].high + couple
        return _of_combinations(np.maximum(abs(reactions[0]), abs(reactions[1])))
    values = sizes(name, kind, rows[component_of(name)])
    chosen = rows.greatest(values, count)
    found = np.append(values, np.nan)[chosen]
    return Worst(-found if key == "N_min" else found, np.append(rows.combinations, 0)[chosen], chosen)


def _at_supports(rows: ForceRows, component: str, count: int, spans: Spans) -> list[Bounds]:
    both = np.array([rows.at_end(end, component, count) for end in (0, 1)])
    return [Bounds(*(both[spans.ends[:, side], bound, spans.members[:, side]] for bound in (0, 1))) for side in (0, 1)]


def _of_combinations(values: Array) -> Worst:
    chosen = np.nan_to_num(values, nan=-np.inf).argmax(axis=1)
    return Worst(values[np.arange(len(values)), chosen], chosen, np.full(len(values), -1))
