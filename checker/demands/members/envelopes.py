"""Members' design forces: the envelope of a code's combinations."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from checker.base.text import Text
from checker.demands.combinations import COMBINATIONS, Combination
from checker.demands.members.observers import Gauge, Gauges
from checker.demands.response import Array
from checker.model.piers import piers_of

if TYPE_CHECKING:
    from checker.demands.study import Demands


class Envelopes:
    def __init__(self, demands: "Demands") -> None:
        self._demands = demands
        self._model = demands.members
        self._gauges = Gauges(self._model)

    def force(self, action: str, kind: str, component: str) -> Array:
        """For each member of a kind. A column's shears and moments are asked for by plane, as in `V:x`."""
        demands, name = self._demands, component.partition(":")[0]
        combinations = demands.keep(COMBINATIONS[action], demands)
        seismic = [combination for combination in combinations if combination.seismic]
        if self._model.drawing.only_seismic_weight:
            text = Text(
                "A storey's stated weight is taken as its whole gravity load, spread evenly over the plan.",
                "Trọng lượng tầng đã cho được coi là toàn bộ tải trọng đứng, phân bố đều trên mặt bằng.",
            )
            demands.building.notes.assume("storeys[].floor", text)
        if name == "V_gravity":
            return self._gauges.simple_span_shears(kind) @ self._factors((seismic or combinations)[0])
        if name.endswith("_basic"):
            combinations = [combination for combination in combinations if not combination.seismic]
        elif name == "N_gravity":
            combinations = [(seismic or combinations)[0]._replace(lateral={}, vertical=0.0, srss=False)]
        elif name == "V_earthquake":
            combinations = [Combination({}, {(action, direction): 1.0}) for direction in "xy"]
        elif name in ("N", "M_sum") and action != "tcvn5574":
            combinations = seismic or combinations
        name, key = name.removesuffix("_basic"), (kind, re.sub("_(earthquake|gravity|min|basic)", "", component))
        gauge = demands.keep(self._gauges.gauge, *key)
        least, most = self._bounds(key, gauge, combinations, raised=name != "V_earthquake")
        signed = name.startswith("N") or (kind == "beam" and name in ("M", "M_sagging"))
        worst = -least if name == "N_min" else most if signed else np.maximum(most, -least)
        found = np.full(gauge.members, -np.inf)
        np.maximum.at(found, gauge.owners, worst.max(axis=1, initial=-np.inf))
        found[np.isinf(found)] = np.nan
        return -found if name == "N_min" else found if name.startswith("N") else np.maximum(found, 0)

    def _factors(self, combination: Combination) -> Array:
        factors = np.zeros(self._model.mesh.parts.patterns)
        factors[list(combination.gravity)] = list(combination.gravity.values())
        return factors

    def _gravity(self, key: tuple[str, str]) -> Array:
        return self._demands.keep(self._gauges.gauge, *key).read(self._model.gravity)

    def _lateral(self, key: tuple[str, str], action: str, direction: str) -> Array:
        gauge = self._demands.keep(self._gauges.gauge, *key)
        return self._demands.peak(action, direction, lambda sway: np.moveaxis(gauge.read(sway.state), -1, 0))  # type: ignore[attr-defined]

    def _bounds(
        self, key: tuple[str, str], gauge: Gauge, combinations: Sequence[Combination], raised: bool
    ) -> tuple[Array, Array]:
        if not len(gauge.owners):
            return np.zeros((0, 1)), np.zeros((0, 1))
        keep, lows, highs = self._demands.keep, [], []
        for combination in combinations:
            effects = [
                factor * keep(self._lateral, key, *case) * (keep(self._raises, key, *case) if raised else 1)
                for case, factor in combination.lateral.items()
            ]
            swing: Any = np.hypot(*effects) if combination.srss else sum(effects)
            steady = keep(self._gravity, key) @ self._factors(combination) if combination.gravity else 0
            if np.any(combination.vertical):
                shares = np.broadcast_to(combination.vertical, len(self._demands.building.storeys))
                weight = abs(keep(self._gravity, key)[..., next(iter(combination.gravity))])
                swing = swing + shares[self._demands.keep(self._storeys, key[0])[gauge.owners], None] * weight
            lows.append(steady - swing)
            highs.append(steady + swing)
        return np.min(lows, axis=0), np.max(highs, axis=0)

    def _raises(self, key: tuple[str, str], action: str, direction: str) -> Array | float:
        if action != "tcvn9386" or self._model.drawing.p_delta:
            return self._frame_factors(key, action, direction)
        # TCVN 9386, 4.4.2.2(3). Past 0.3 the building fails on theta itself.
        theta = self._demands.seismic(action, direction).sensitivity  # type: ignore[attr-defined]
        return self._of_points(key, np.where(theta > 0.1, 1 / (1 - np.minimum(theta, 0.3)), 1))

    def _of_points(self, key: tuple[str, str], by_storey: Array) -> Array:
        keep = self._demands.keep
        return by_storey[keep(self._storeys, key[0])[keep(self._gauges.gauge, *key).owners], None]

    def _frame_factors(self, key: tuple[str, str], action: str, direction: str) -> Array | float:
        """Q133 raises the earthquake's shears and moments in the frame of a frame-wall, but not its axial forces."""
        demands, building = self._demands, self._demands.building
        in_frame = key[0] in ("column", "beam") and key[1] != "N"
        if not (in_frame and action == "gbj11" and building.get("structure.system") in ("frame-wall", "frame-tube")):
            return 1.0
        shears = demands.governing(action, direction, "frame_shear")
        base = demands.governing(action, direction, "shear")[building.ground]
        least = min(0.2 * base, 1.5 * shears[building.ground : building.roof + 1].max())
        factors = np.maximum(least / np.where(shears > 0, shears, np.inf), 1)
        factors[: building.ground], factors[building.roof + 1 :] = 1, 1.5
        if key[0] == "beam":
            factors = (factors + np.append(factors[1:], factors[-1])) / 2
        if (factors > 1).any():
            text = Text(
                "The frame's computed earthquake shears and moments are raised to Q133's least storey shear.",
                "Lực cắt và mô men do động đất của khung được tăng tới mức lực cắt tầng tối thiểu ở câu 133.",
            )
            building.notes.assume("structure.system", text)
        return self._of_points(key, factors)

    def _storeys(self, kind: str) -> np.ndarray:
        building = self._demands.building
        if kind in ("pier", "lintel"):
            return np.array(
                [w.storey for w in building.walls for _ in (piers_of(w) if kind == "pier" else w.spec.openings)]
            )
        return np.array([member.storey for member in getattr(building, f"{kind}s")])
