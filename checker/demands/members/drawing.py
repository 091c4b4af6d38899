"""The solver's parts, with what is needed to speak of them as the building's members."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Protocol

from checker.base.problems import Location
from checker.solver.parts import Parts


class Labelled(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def storey(self) -> int: ...
    @property
    def location(self) -> Location: ...


class Drawing(NamedTuple):
    """`names` gives each part's name, storey and place in its file, under "bars", "panels" and "slabs".

    `bars_of` gives the drawn bar of each of the building's columns, beams and braces. `spread` are, for each storey,
    the joints that share a mass which is stated for it, and `corners` the pairs of joints (below, above) at which its
    drift is also wanted. `lacking` is what must be given before gravity forces mean anything.
    """

    parts: Parts
    names: Mapping[str, Sequence[Labelled]]
    bars_of: Mapping[str, Sequence[int]]
    spread: Sequence[Sequence[int]] = ()
    corners: Sequence[Sequence[tuple[int, int]]] = ()
    p_delta: bool = False
    lacking: tuple[str, ...] = ()
    only_seismic_weight: bool = False
