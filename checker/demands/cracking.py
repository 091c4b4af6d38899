"""Whether a 3D model's concrete is softened for cracking."""

from checker.model.building import Building

# A few members left at gross stiffness, such as stubs and transfer beams, do not make a model uncracked.
_MOST_AT_GROSS = 0.1


def _bending_factors(building: Building) -> list[list[float]]:
    """Of the columns, the beams and the walls."""
    if not building.etabs:
        groups = building.columns, building.beams, building.walls
        return [
            [m.spec.modifiers.bending if m.spec.modifiers else 1 for m in group if not building.is_steel(m)]
            for group in groups
        ]
    drawn = [[line for line in building.etabs.lines if line.kind == kind] for kind in ("column", "beam")]
    drawn.append([area for area in building.etabs.areas if area.is_wall])
    return [
        [
            part.section.modifiers[1] * part.modifiers[1]
            for part in group
            if part.section and part.section.material and part.section.material.kind == "concrete"
        ]
        for group in drawn
    ]


def is_cracked(building: Building) -> bool:
    overall = building.get("analysis.stiffness_factor") or 1
    return all(
        sum(overall * factor >= 1 for factor in group) <= _MOST_AT_GROSS * len(group)
        for group in _bending_factors(building)
    )
