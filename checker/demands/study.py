"""All the demands on one building, each worked out when first asked for."""

import contextlib
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from checker.base.problems import MissingInputError
from checker.demands import gbj9, tcvn2737
from checker.demands.earthquake import Earthquake, Observer
from checker.demands.gbj11 import Gbj11
from checker.demands.masses import stated_masses
from checker.demands.response import Array, LateralModel, Response
from checker.demands.storey_model import StoreyModel
from checker.demands.tcvn9386 import Tcvn9386
from checker.files.tree import collector_paused
from checker.model.building import Building, ResultKey

if TYPE_CHECKING:
    from checker.demands.members.model import MemberModel

Kept = TypeVar("Kept")
_EARTHQUAKES = {"gbj11": Gbj11, "tcvn9386": Tcvn9386}
_WINDS = {"gbj9": gbj9.wind_forces, "tcvn2737": tcvn2737.wind_forces}


class Demands:
    """A demand that the model does not give enough for raises MissingInputError."""

    def __init__(self, building: Building) -> None:
        self.building = building
        self._kept: dict[tuple[Any, ...], Any] = {}

    def keep(self, make: Callable[..., Kept], *arguments: Any) -> Kept:
        key = (make, *arguments)
        if key not in self._kept:
            try:
                self._kept[key] = make(*arguments)
            except MissingInputError as absent:
                self._kept[key] = absent
        if isinstance(self._kept[key], MissingInputError):
            raise MissingInputError(*self._kept[key].fields)
        return self._kept[key]

    @property
    def main_code(self) -> str:
        """Whose masses the periods are reported with."""
        return (
            "tcvn9386" if self.building.get("seismic.tcvn9386") and not self.building.get("seismic.gbj11") else "gbj11"
        )

    def known_masses(self, code: str) -> Array:
        """NaN where a storey's is not known."""
        stated = stated_masses(self.building)
        if not np.isnan(stated).any():
            return stated
        with contextlib.suppress(MissingInputError):
            if self.building.members_complete and (self.building.etabs or self.building.get("loads.floors")):
                return self.members.known_masses(code)
        return stated

    def masses(self, code: str) -> Array:
        masses = self.known_masses(code)
        if np.isnan(masses[self.building.ground :]).any():
            raise MissingInputError("storeys[].weight")
        return np.nan_to_num(masses)

    @property
    def members(self) -> "MemberModel":
        return self.keep(self._member_model)

    def _member_model(self) -> "MemberModel":
        # Imported here because scipy takes longer to load than a small check takes to run.
        from checker.demands.members.model import MemberModel

        if self.building.etabs:
            from checker.demands.members.from_etabs import draw_etabs as draw
        else:
            from checker.demands.members.from_model import draw_model as draw

        with collector_paused():
            return MemberModel(self.building, draw(self.building), self.main_code)

    def member_force(self, action: str, kind: str, component: str) -> Array:
        """The envelope of the action's combinations, for each member of the kind."""
        if self.building.analysis_model != "members":
            raise MissingInputError
        from checker.demands.members.envelopes import Envelopes

        return self.keep(self.keep(Envelopes, self).force, action, kind, component)

    @cached_property
    def lateral(self) -> LateralModel:
        if self.building.analysis_model is None:
            raise MissingInputError("storeys[].stiffness")
        if self.building.analysis_model == "members":
            return self.members
        return StoreyModel(self.building, self.masses)

    def periods_along(self, direction: str, code: str = "") -> Array:
        code = code or self.main_code
        return self.lateral.modes(code).periods[self.lateral.along(code, direction)]

    def fundamental_period(self, direction: str, code: str = "") -> float | None:
        """Supplied or computed; None where there is no analysis, and a code's estimate must serve."""
        if supplied := self.building.results.get(ResultKey("period", "", direction)):
            return supplied.value
        return float(self.periods_along(direction, code)[0]) if self.building.analysis_model else None

    def mode_shape(self, direction: str, order: int) -> Array:
        """The floors' displacements, the largest being 1. Empty where there is no such mode."""
        modes = self.lateral.along(self.main_code, direction)
        if order >= len(modes):
            return np.zeros(0)
        shape = self.lateral.modes(self.main_code).shapes.storeys("centre_displacement", direction)[modes[order], :, 0]
        return shape / abs(shape).max() * (np.sign(shape[self.building.roof]) or 1)

    def mode_nodes(self, direction: str, order: int) -> list[float]:
        """The heights at which a mode crosses zero."""
        shape = self.mode_shape(direction, order)[self.building.ground : self.building.roof + 1]
        levels = [storey.elevation for storey in self.building.storeys[self.building.ground :]]
        crossings = np.flatnonzero(shape[:-1] * shape[1:] < 0)
        return [levels[i] + (levels[i + 1] - levels[i]) * shape[i] / (shape[i] - shape[i + 1]) for i in crossings]

    def seismic(self, code: str, direction: str) -> Earthquake:
        return self.keep(_EARTHQUAKES[code], self, direction)

    def wind(self, code: str, direction: str) -> Array:
        return self.keep(_WINDS[code], self, direction)

    def _blown(self, code: str, direction: str) -> Response:
        return self.lateral.push(direction, self.wind(code, direction), None)

    def peak(self, action: str, direction: str, observe: Observer) -> Array:
        """The size of a linear quantity under an action, with all that its code adds."""
        if action in _WINDS:
            return abs(observe(self.keep(self._blown, action, direction))[0])
        return self.seismic(action, direction).governing(observe)

    def governing(self, action: str, direction: str, quantity: str) -> Array:
        """For each storey, at its worst point."""
        return self.keep(self._governing, action, direction, quantity)

    def _governing(self, action: str, direction: str, quantity: str) -> Array:
        if quantity == "frame_overturning_share":
            whole = self.governing(action, direction, "overturning")
            return self.governing(action, direction, "frame_overturning") / np.where(whole > 0, whole, np.nan)
        return self.peak(action, direction, lambda response: response.storeys(quantity, direction)).max(axis=-1)

    def storey_property(self, name: str, direction: str) -> Array:
        """The storey model has only `stiffness`."""
        if name == "stiffness" and isinstance(self.lateral, StoreyModel):
            return np.pad(self.lateral.stiffness(direction), (self.building.ground, 0), constant_values=np.nan)
        return self.lateral.storey_property(name, direction)
