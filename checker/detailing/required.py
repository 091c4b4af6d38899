"""The steel that the packs' definitions ask of each member."""

from collections.abc import Sequence

import numpy as np

from checker.base.arrays import Array
from checker.facts.table import Facts
from checker.model.schedule.apply import lintel_places
from checker.model.schedule.fields import FACT_KINDS, FIELDS
from checker.rules.evaluate import Evaluation
from checker.rules.nodes import Defined
from checker.rules.rule import Pack

# By kind and by field's path: m2 of counted bars, or m2/m of hoops and meshes, for each member. NaN is not known.
Required = dict[str, dict[str, Array]]


def required_steel(facts: Facts, packs: Sequence[Pack]) -> Required:
    """The greatest that any pack is known to ask. A field that no pack defines is left out."""
    return {kind: _of_kind(facts, packs, kind) for kind in FIELDS}


def by_member(facts: Facts, kind: str, values: Array) -> Array:
    """From the rows of a table of facts to the building's members, of which some may be steel."""
    building = facts.building
    count = len(lintel_places(building) if kind == "lintels" else building.members(kind))
    spread = np.full(count, np.nan)
    if count and not facts[FACT_KINDS[kind]].unlisted:
        spread[slice(None) if kind == "lintels" else building.concrete[kind]] = values
    return spread


def _of_kind(facts: Facts, packs: Sequence[Pack], kind: str) -> dict[str, Array]:
    table, found = facts[FACT_KINDS[kind]], dict[str, Array]()
    if table.unlisted or not table.size:
        return found
    for field in FIELDS[kind]:
        name = ("lintel_" if kind == "lintels" else "") + field.path.replace(".", "_")
        for pack in packs:
            if definition := pack.definitions.get((FACT_KINDS[kind], f"{pack.name}_required_{name}")):
                with np.errstate(all="ignore"):
                    values = by_member(facts, kind, Evaluation(table).spread(Defined(definition)))
                found[field.path] = np.fmax(values, found.get(field.path, np.nan))
    return found
