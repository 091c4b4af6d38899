"""The members that have forces."""

from collections.abc import Sequence

from checker.model.building import Building
from checker.model.member import AnyMember
from checker.model.piers import piers_of


def carriers(building: Building, kind: str) -> Sequence[AnyMember]:
    """The members of a kind. A pier or a lintel stands as its wall, and a core as its first."""
    if kind == "core":
        return [building.walls[building.pier_layout.walls[core.legs[0]]] for core in building.pier_layout.cores]
    if kind in ("pier", "lintel"):
        return [wall for wall in building.walls for _ in (piers_of(wall) if kind == "pier" else wall.spec.openings)]
    return building.members(f"{kind}s")
