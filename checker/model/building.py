"""A building as the later stages see it: every range expanded and every reference resolved."""

import math
import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from checker.base.notes import Notes
from checker.base.problems import Location, MissingInputError
from checker.base.text import Text, name_key
from checker.files.fields import Value, described_fields
from checker.files.spec import Spec, nested_spec
from checker.model.spec.frames import BeamSpec, ColumnSpec
from checker.model.spec.layout import StoreySpec
from checker.model.spec.member import BraceSpec
from checker.model.spec.places import Point
from checker.model.spec.root import ModelSpec
from checker.model.spec.walls import WallSpec

DIRECTIONS = ("x", "y")
_YES_NO = {"true": Text("yes", "có"), "false": Text("no", "không")}
MemberSpecT = TypeVar("MemberSpecT", bound=Spec)


class Outline(NamedTuple):
    """The rectangle around a floor: its corner of least X and Y, and its sizes along them."""

    x: float
    y: float
    length: float
    width: float
    area: float

    def size(self, direction: str) -> float:
        return self.length if direction == "x" else self.width

    def across(self, direction: str) -> float:
        return self.width if direction == "x" else self.length

    def holds(self, point: Point) -> bool:
        return -1e-3 <= point[0] - self.x <= self.length + 1e-3 and -1e-3 <= point[1] - self.y <= self.width + 1e-3


class Storey(NamedTuple):
    """`elevation` and `outline` are those of the floor on top of the storey. The ground is at zero."""

    name: str
    height: float
    elevation: float
    basement: bool
    outline: Outline | None
    spec: StoreySpec
    location: Location


class Member(NamedTuple, Generic[MemberSpecT]):
    """One member in one storey. A column starts and ends at one point; a member listed with no place has none.

    `parts` are the indices of the ETABS objects that it is made of.
    """

    name: str
    storey: int
    spec: MemberSpecT
    location: Location
    start: Point | None = None
    end: Point | None = None
    parts: tuple[int, ...] = ()

    @property
    def length(self) -> float | None:
        return math.dist(self.start, self.end) if self.start and self.end else None


class Supplied(NamedTuple):
    value: float
    location: Location


class ResultKey(NamedTuple):
    """`place` is a storey's index, or for a period the mode's order in its direction."""

    quantity: str
    action: str = ""
    direction: str = ""
    place: int = 0


@dataclass
class Building:
    spec: ModelSpec
    file: str
    storeys: list[Storey]
    outline: Outline | None
    notes: Notes
    columns: list[Member[ColumnSpec]] = field(default_factory=list)
    beams: list[Member[BeamSpec]] = field(default_factory=list)
    walls: list[Member[WallSpec]] = field(default_factory=list)
    braces: list[Member[BraceSpec]] = field(default_factory=list)
    results: dict[ResultKey, Supplied] = field(default_factory=dict)
    # From exported tables: (action, kind of member, component) to the value for each (name, storey, part).
    member_results: dict[tuple[str, str, str], dict[tuple[str | None, int, int], float]] = field(default_factory=dict)
    # For each wall of an ETABS model: the index of each of its panels, and the stretch that it covers.
    wall_panels: list[list[tuple[int, float, float]]] = field(default_factory=list)
    records: dict[str, Any] = field(default_factory=dict)
    etabs: Any = None
    inputs: list[Path] = field(default_factory=list)

    @cached_property
    def ground(self) -> int:
        """The index of the first storey above ground."""
        return sum(storey.basement for storey in self.storeys)

    @cached_property
    def roof(self) -> int:
        """The index of the top storey, roof towers aside."""
        return max(index for index, storey in enumerate(self.storeys) if not storey.spec.roof_tower)

    @property
    def height(self) -> float:
        return self.storeys[self.roof].elevation

    @property
    def analysis_model(self) -> str | None:
        if chosen := self.get("analysis.model"):
            return None if chosen == "none" else chosen
        if self.etabs:
            return "members"
        return "storeys" if all(storey.spec.stiffness for storey in self.storeys[self.ground :]) else None

    @property
    def members_complete(self) -> bool:
        """Whether the members listed are the whole building, so that they may be summed."""
        return bool(self.etabs or self.analysis_model == "members" or self.get("structure.all_members_listed"))

    def storey_index(self, name: str) -> int:
        """Of a name that has been checked."""
        return [name_key(storey.name) for storey in self.storeys].index(name_key(name))

    def is_steel(self, member: Member[Any]) -> bool:
        if isinstance(member.spec, WallSpec):
            return False
        if member.spec.material or member.spec.concrete:
            return member.spec.material == "steel"
        return (self.get("structure.system") or "").startswith("steel")

    def get(self, path: str) -> Any:
        """The value at a dotted path of the model file, or None."""
        value: Any = self.spec
        for key in path.split("."):
            value = value and getattr(value, key)
        return value

    def need(self, *paths: str) -> Any:
        """The values at these paths, or their defaults. Raises MissingInputError with all that have neither."""
        values = [self._or_default(path) if (value := self.get(path)) is None else value for path in paths]
        if missing := [path for path, value in zip(paths, values, strict=True) if value is None]:
            raise MissingInputError(*(path.replace("consequence_class", "class") for path in missing))
        return values if len(paths) > 1 else values[0]

    def _or_default(self, path: str) -> Any:
        *sections, key = path.split(".")
        spec: Any = ModelSpec
        for section in sections:
            spec = nested_spec(spec.model_fields[section].annotation)
        marker = described_fields(spec)[key]
        return assume_default(marker, path, self.notes) if isinstance(marker, Value) else None


def assume_default(marker: Value, path: str, notes: Notes) -> Any:
    if marker.default is None:
        return None
    value = _YES_NO.get(marker.default) or Text(marker.default, re.sub(r"(?<=\d)\.(?=\d)", ",", marker.default))
    notes.assume(path, Text(f"{marker.about.en}: {value.en}.", f"{marker.about.vi}: {value.vi}."))
    return marker.read(marker.default)
