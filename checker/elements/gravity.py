"""The kinds of gravity load."""

from typing import Literal, NamedTuple

Nature = Literal["concrete", "steel", "masonry", "finish", "live"]


class Gravity(NamedTuple):
    """What a code needs to know of a gravity load to factor it. `factor` is a load factor that the model states.

    `whole_storey` marks a storey's stated weight, which holds that of the structure.
    """

    nature: Nature
    factor: float | None = None
    use: str | None = None
    top_floor: bool = False
    whole_storey: bool = False
