"""The properties of the section shapes that ETABS gives by their sizes: A, I33, I22, J, As2 and As3."""

import math
from collections.abc import Callable, Sequence

# A plate of a built-up shape: its sizes along axes 2 and 3, and its centre on them.
Plate = tuple[float, float, float, float]


def rectangle_torsion(a: float, b: float) -> float:
    short, long = sorted((a, b))
    return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))


def _built_up(plates: Sequence[Plate], shear: tuple[float, float], torsion: float | None = None) -> tuple[float, ...]:
    area = sum(d * b for d, b, _, _ in plates)
    inertias = []
    for axis in (0, 1):
        centre = sum(plate[0] * plate[1] * plate[2 + axis] for plate in plates) / area
        inertias.append(sum(p[0] * p[1] * (p[axis] ** 2 / 12 + (p[2 + axis] - centre) ** 2) for p in plates))
    return area, *inertias, torsion or sum(rectangle_torsion(d, b) for d, b, _, _ in plates), *shear


def shape_properties(shape: str, size: Callable[[str], float], gap: float) -> tuple[float, ...] | None:
    """`shape` is in upper case, less the name of its material. None for a shape that is not known."""
    if shape in ("CIRCLE", "ROD", "PIPE"):
        outer = size("D")
        inner = max(outer - 2 * size("T"), 0) if shape == "PIPE" else 0
        area, inertia = math.pi * (outer**2 - inner**2) / 4, math.pi * (outer**4 - inner**4) / 64
        return area, inertia, inertia, 2 * inertia, *[area * (0.5 if inner else 0.9)] * 2
    if shape in ("RECTANGULAR", "PLATE"):
        d, b = size("D"), size("B")
        return _built_up([(d, b, 0, 0)], (d * b / 1.2, d * b / 1.2))
    if shape not in ("I/WIDE FLANGE", "CHANNEL", "TEE", "T", "ANGLE", "L", "DOUBLE ANGLE", "TUBE", "BOX/TUBE", "BOX"):
        return None
    d, b, flange, web = size("D"), size("B"), size("TF"), size("TW")
    flanges, edge, clear = (
        [(flange, b, (d - flange) / 2 * side, 0.0) for side in (1, -1)],
        (b - web) / 2,
        max(d - 2 * flange, d / 1e3),
    )
    if shape in ("I/WIDE FLANGE", "CHANNEL"):
        return _built_up([*flanges, (clear, web, 0, edge * (shape == "CHANNEL"))], (d * web, 2 * b * flange / 1.2))
    if "TUBE" in shape or shape == "BOX":
        torsion = (
            2 * flange * web * (b - web) ** 2 * (d - flange) ** 2 / max((b - web) * web + (d - flange) * flange, 1e-12)
        )
        return _built_up(
            [*flanges, (clear, web, 0, edge), (clear, web, 0, -edge)], (2 * d * web, 2 * b * flange), torsion
        )
    stem = max(d - flange, d / 1e3)
    if shape == "DOUBLE ANGLE":
        leg = max(b - gap, web) / 2
        halves = [
            [(flange, leg, flanges[0][2], s * (gap + leg) / 2), (stem, web, -flange / 2, s * (gap + web) / 2)]
            for s in (1, -1)
        ]
        return _built_up(halves[0] + halves[1], (2 * d * web, 2 * leg * flange))
    return _built_up(
        [flanges[0], (stem, web, -flange / 2, edge * (shape in ("ANGLE", "L")))], (d * web, b * flange / 1.2)
    )
