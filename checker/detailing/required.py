"""The steel that each member needs, for every field of a schedule."""

from collections.abc import Sequence

from checker.base.arrays import Array
from checker.facts.table import Facts
from checker.model.schedule.fields import FACT_KINDS, FIELDS
from checker.rules.required import by_member, required_for
from checker.rules.rule import Pack

__all__ = ["FACT_KINDS", "Required", "by_member", "required_steel"]

# By kind and by field's path: m2 of counted bars, or m2/m of hoops and meshes, for each member. NaN is not known.
Required = dict[str, dict[str, Array]]


def required_steel(facts: Facts, packs: Sequence[Pack]) -> Required:
    """A field that no pack defines is left out."""
    return {
        kind: {field.path: found.values for field in fields if (found := required_for(facts, packs, kind, field.path))}
        for kind, fields in FIELDS.items()
    }
