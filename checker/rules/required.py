"""The steel that the packs' definitions ask of each member."""

from collections.abc import Sequence

import numpy as np

from checker.base.arrays import Array, Mask
from checker.facts.table import Facts
from checker.facts.values import Series
from checker.model.schedule.apply import lintel_places
from checker.model.schedule.fields import FACT_KINDS, whole_names
from checker.rules.evaluate import Evaluation
from checker.rules.nodes import Defined
from checker.rules.rule import Pack


def by_member(facts: Facts, kind: str, values: Array) -> Array:
    """From the rows of a table of facts to the building's members, of which some may be steel."""
    building = facts.building
    count = len(lintel_places(building) if kind == "lintels" else building.members(kind))
    spread = np.full(count, np.nan)
    if count and not facts[FACT_KINDS[kind]].unlisted:
        spread[slice(None) if kind == "lintels" else building.concrete[kind]] = values
    return spread


def required_for(facts: Facts, packs: Sequence[Pack], kind: str, path: str) -> Series | None:
    """For one field of a schedule, the greatest that any pack asks of each member. None if no pack defines it."""
    table, name = facts[FACT_KINDS[kind]], ("lintel_" if kind == "lintels" else "") + path.replace(".", "_")
    definitions = (pack.definitions.get((FACT_KINDS[kind], f"{pack.name}_required_{name}")) for pack in packs)
    nodes = [Defined(definition) for definition in definitions if definition]
    if table.unlisted or not table.size or not nodes:
        return None
    on, missing = Evaluation(table), dict[str, Mask]()
    with np.errstate(all="ignore"):
        # Where one pack's need is unknown, another's least amount must not pass for the whole need.
        values = np.max([on.spread(node) for node in nodes], axis=0)
        for node in nodes if np.isnan(values).any() else ():
            causes = on.causes(node, np.isnan(values))
            # The need is known without the bars, so it is not they that are wanted.
            for cause, rows in ((cause, rows) for cause, rows in causes.items() if cause not in whole_names()):
                missing[cause] = missing.get(cause, np.False_) | (by_member(facts, kind, rows.astype(float)) == 1)
    return Series(by_member(facts, kind, values), missing)
