"""The bars of columns: one diameter, in one ring, evenly spaced."""

import math
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from checker.detailing.layout import (
    HOOP_MOVES,
    LAP_MOVES,
    Layout,
    Stage,
    Steps,
    bar_area,
    hoops,
    move,
    moved,
    round_up,
    splice_texts,
)
from checker.model.materials import USUAL_STEEL
from checker.model.sections import Section

_COVER = 40
_DIAMETERS = (16, 18, 20, 22, 25, 28, 32, 36, 40)
_PITCHES = (200, 175, 150, 125, 110, 100, 90, 80)
_LEAST_GAP = 50
# Fewer and thicker bars are worth this much more steel, for each step of pitch. Those over 32 mm are a last resort.
_PRICE_OF_A_STEP, _PRICE_OF_THICK_BARS = 1.04, 1.5
_LEAST_LINKS = 4


class _Ring(NamedTuple):
    """`faces` are the bars of a face in tension under bending along X, and along Y. Only a rectangle has them."""

    number: int
    diameter: int
    faces: tuple[int, int] | None
    price: float

    @property
    def area(self) -> float:
        return self.number * bar_area(self.diameter)


@cache
def _rings(shape: str, side_x: float, side_y: float, widest: int) -> list[_Ring]:
    rings: list[_Ring] = []
    for step, pitch in enumerate(each for each in _PITCHES if each <= widest):
        for diameter in _DIAMETERS:
            spans = [side - 2 * _COVER - diameter for side in (side_y, side_x)]
            if shape == "rectangle":
                x, y = (
                    max(math.ceil(span / pitch - 1e-9) + 1, 3 if span >= 2 * (diameter + _LEAST_GAP) else 2)
                    for span in spans
                )
                number, faces, closest = 2 * (x + y) - 4, (x, y), min(spans[0] / (x - 1), spans[1] / (y - 1))
            else:
                around = math.pi * spans[0] if shape == "round" else 2 * sum(spans)
                number, faces = max(2 * math.ceil(around / pitch / 2), 6), None
                closest = around / number
            if closest >= diameter + _LEAST_GAP or not rings:
                price = number * diameter**2 * _PRICE_OF_A_STEP**step * (_PRICE_OF_THICK_BARS if diameter > 32 else 1)
                rings.append(_Ring(number, diameter, faces, price))
    return sorted(rings, key=lambda ring: ring.price)


class ColumnLayout(Layout):
    stages = (
        Stage(("bars", "face_bars", "face_bars_y", "steel", "cover"), (move(1, bars=1), move(3, pitch=1))),
        Stage(
            ("hoops", "middle_hoops", "joint_hoops", "hoop_legs.x", "hoop_legs.y", "end_zone", "hoop_steel"),
            (*HOOP_MOVES, move(3, held=1), move(1, zone=1), move(6, pitch=1), move(4, cover=1)),
        ),
        Stage(
            ("detailing.splice", "detailing.lap", "punching.links"),
            (*LAP_MOVES, move(1, links=1), move(2, middle=1), move(3, thicker=1), move(9, tight_middle=1)),
        ),
    )
    tied = (("bars", "face_bars", "face_bars_y"), ("hoops", "hoop_legs.x", "hoop_legs.y"))

    def __init__(
        self, needs: Mapping[str, float], section: Section, clear_height: float, given_faces: tuple[int, int] | None
    ) -> None:
        """`given_faces` are the counts of bars that the model has already, which the hoops must hold."""
        super().__init__(needs)
        sides = (side if math.isfinite(side) else math.sqrt(section.area) for side in (section.width, section.depth))
        self._shape, self._sides = section.shape, tuple(round(side * 1000) for side in sides)
        self._height, self._given_faces = clear_height, given_faces

    def texts(self, steps: Steps) -> dict[str, str]:
        rings = _rings(self._shape, *self._sides, moved(_PITCHES, 0, steps["pitch"]))
        area = self.area("bars", rings[0].area, steps["bars"])
        ring = next((ring for ring in rings if ring.area >= area - 1e-6), max(rings, key=lambda ring: ring.area))
        faces = self._given_faces or ring.faces
        legs = [count if steps["held"] else count // 2 + 1 for count in faces or (2, 2)]
        links = hoops(max(min(legs), 2), self.area_per_length("hoops") * min(legs) / max(legs), 150, 250, steps)
        zone = min(
            round_up(max(*self._sides, self._height / 6, 500) * 1.25 ** steps["zone"]), round_up(self._height / 2)
        )
        texts = {
            "bars": f"{ring.number}d{ring.diameter}",
            **links.texts,
            "joint_hoops": links.texts["hoops"],
            "end_zone": f"{max(zone, 100)} mm",
            **splice_texts(steps),
            "steel": USUAL_STEEL,
            "hoop_steel": USUAL_STEEL,
            "cover": f"{_COVER + 5 * min(steps['cover'], 4)} mm",
        }
        if ring.faces:
            texts |= {
                path: f"{count}d{ring.diameter}"
                for path, count in zip(("face_bars", "face_bars_y"), ring.faces, strict=True)
            }
        if legs[0] != legs[1]:
            texts |= {"hoop_legs.x": str(min(legs[0], 30)), "hoop_legs.y": str(min(legs[1], 30))}
        if steps["links"] or self._needs.get("punching.links", 0) > 0:
            area = self.area("punching.links", 100 * _LEAST_LINKS, 2 * min(steps["links"], 30))
            texts["punching.links"] = f"{math.ceil(area / 100)} cm2"
        return texts
