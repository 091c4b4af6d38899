"""The parts of an imported model's floors that carry no finishes, or no live load."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from checker.base.problems import Location
from checker.elements.model import Area, Elements, Line
from checker.model.imported.lines import kind_of
from checker.model.plan.polygons import polygon, union

# In m2. Less than this of a slab is a sliver between two drawn edges.
_SLIVER = 0.05


class BareFloor(NamedTuple):
    storey: int
    nature: str
    area: float
    slabs: list[Area]
    location: Location


def bare_floors(model: Elements) -> Iterator[BareFloor]:
    """A load may also lie on an area with no section, drawn over the slab. A slab on springs is a foundation."""
    areas: dict[int, list[Area]] = {}
    for area in model.areas:
        if area.storey >= 0 and not area.is_wall:
            areas.setdefault(area.storey, []).append(area)
    patterns = {nature: _patterns(model, nature) for nature in ("finish", "live")}
    on_beams = {nature: _loaded_through_beams(model, nature, patterns) for nature in patterns}
    for storey, own in sorted(areas.items()):
        if not (slabs := [area for area in own if area.section and not area.bedding]):
            continue
        for nature, names in patterns.items():
            bare = [] if storey in on_beams[nature] else _without(names, slabs, own)
            where = bare[0][0] if bare else slabs[0]
            yield BareFloor(storey, nature, sum(size for _, size in bare), [slab for slab, _ in bare], where.location)


def _patterns(model: Elements, nature: str) -> set[str]:
    """As in the analysis, a pattern of no kind that the designer counts as mass is a dead load."""
    in_mass = model.mass_source.patterns if model.mass_source and nature == "finish" else {}
    return {
        name
        for name, pattern in model.patterns.items()
        if (pattern.gravity.nature == nature if pattern.gravity else not pattern.lateral and in_mass.get(name))
    }


def _carries(member: Area | Line, patterns: set[str]) -> bool:
    return any(
        load.pattern in patterns and load.along == "down" and not load.moment and max(load.value, load.end_value) > 0
        for load in member.loads
    )


def _loaded_through_beams(model: Elements, nature: str, patterns: dict[str, set[str]]) -> set[int]:
    """The storeys where the designer hands the floor's load to the beams.

    A dead load on beams is usually that of walls, so it counts only where the slabs have no load of either kind.
    """
    on_slabs = patterns["live"] | patterns[nature]
    beams = {line.storey for line in model.lines if _carries(line, patterns[nature]) and kind_of(line) == "beam"}
    return beams - {area.storey for area in model.areas if _carries(area, on_slabs)}


def _without(patterns: set[str], slabs: Sequence[Area], areas: Sequence[Area]) -> list[tuple[Area, float]]:
    """Each slab that lacks the load, with the area that does."""
    if not (unloaded := [slab for slab in slabs if not _carries(slab, patterns)]):
        return []
    covered = union(_plan(area.corners) for area in areas if area.opening or _carries(area, patterns))
    left = ((slab, _plan(slab.corners) - union(map(_plan, slab.holes)) - covered) for slab in unloaded)
    return [(slab, shape.area) for slab, shape in left if shape.area > _SLIVER]


def _plan(corners: Sequence[Sequence[float]]) -> BaseGeometry:
    return polygon([corner[:2] for corner in corners])
