"""What an ETABS text file holds, in m, kN and s."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from checker.base.problems import Location
from checker.base.text import Text

Point3 = tuple[float, float, float]


class EtabsStorey(NamedTuple):
    name: str
    height: float
    level: float
    location: Location


class EtabsMaterial(NamedTuple):
    """`kind` is concrete, steel or other. `mass` is per volume, as a weight."""

    name: str
    kind: str
    E: float
    poisson: float
    weight: float
    mass: float
    fc: float
    fy: float
    fy_hoops: float


class ColumnBars(NamedTuple):
    """`per_face` are the bars on the faces in tension under bending towards axes 2 and 3, corners included."""

    total: int
    per_face: tuple[int, int] | None
    area: float
    corner_area: float
    cover: float
    fy: float
    fy_hoops: float
    hoop_area: float
    hoop_spacing: float
    legs: tuple[int, int] | None


class FrameSection(NamedTuple):
    """`depth` lies along axis 2. `properties` are A, I33, I22, J, As2 and As3, or None where they cannot be known.

    `modifiers` are on those six, then on mass and weight.
    """

    name: str
    material: EtabsMaterial | None
    shape: str
    depth: float
    width: float
    properties: tuple[float, ...] | None
    modifiers: tuple[float, ...]
    bars: ColumnBars | None


class ShellSection(NamedTuple):
    """`weight` and `mass` are per area. `modifiers` are f11, f22, f12, bending, mass and weight."""

    name: str
    material: EtabsMaterial | None
    thickness: float
    bends: bool
    one_way: bool
    weight: float
    mass: float
    modifiers: tuple[float, ...]


class Load(NamedTuple):
    """Downward. On a line it runs between two fractions of the length, and where these are equal is a point load."""

    pattern: str
    value: float
    end_value: float = 0.0
    start: float = 0.0
    end: float = 1.0


class Line(NamedTuple):
    """`storey` is -1 for the base. `end_offsets` are None where ETABS works them out. `added_mass` is as a weight."""

    name: str
    storey: int
    location: Location
    kind: str
    start: Point3
    end: Point3
    section: FrameSection | None
    angle: float
    modifiers: tuple[float, ...]
    releases: int
    rigid_share: float
    end_offsets: tuple[float, float] | None
    weighed_clear: bool
    offsets: tuple[Point3, Point3] | None
    insertion: int
    springs: Point3 | None
    added_mass: float
    loads: list[Load]


class Area(NamedTuple):
    """`unmeshed` marks a shell that ETABS was told to divide n by m, which it can do only with three or four sides."""

    name: str
    storey: int
    location: Location
    corners: tuple[Point3, ...]
    section: ShellSection | None
    opening: bool
    modifiers: tuple[float, ...]
    angle: float
    diaphragm: str | None
    pier: str
    spandrel: str
    bedding: float
    unmeshed: bool
    added_mass: float
    loads: list[Load]

    @property
    def is_wall(self) -> bool:
        """Upright, whatever its shape: it covers next to no area in plan."""
        (x0, y0, _), heights = self.corners[0], [z for _, _, z in self.corners]
        plan = sum((a[0] - x0) * (b[1] - y0) - (a[1] - y0) * (b[0] - x0) for a, b in pairwise(self.corners)) / 2
        return abs(plan) < 0.01 * (max(heights) - min(heights))

    @property
    def upright_rectangle(self) -> bool:
        plan = {(round(x, 3), round(y, 3)) for x, y, _ in self.corners}
        return len(self.corners) == 4 and len(plan) == 2 and len({round(z, 2) for _, _, z in self.corners}) == 2


class Point(NamedTuple):
    at: Point3
    fixed: int
    springs: tuple[float, ...] | None
    diaphragm: str | None
    added_mass: float
    loads: list[Load]


class LoadPattern(NamedTuple):
    kind: str
    self_weight: float


class MassSource(NamedTuple):
    elements: bool = True
    added: bool = True
    patterns: dict[str, float] = {}


class Unread(NamedTuple):
    """Something that was passed over. `blocks` says that the analysis would be wrong without it."""

    keyword: str
    what: Text
    location: Location
    blocks: bool


@dataclass
class EtabsModel:
    file: str
    version: str = ""
    units: str = ""
    guessed_encoding: str | None = None
    base: EtabsStorey | None = None
    storeys: list[EtabsStorey] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    areas: list[Area] = field(default_factory=list)
    points: list[Point] = field(default_factory=list)
    patterns: dict[str, LoadPattern] = field(default_factory=dict)
    cases: list[str] = field(default_factory=list)
    mass_source: MassSource = field(default_factory=MassSource)
    p_delta: dict[str, float] | None = None
    p_delta_from_mass: bool = False
    unread: dict[str, Unread] = field(default_factory=dict)
    unread_counts: Counter[str] = field(default_factory=Counter)

    def pass_over(self, keyword: str, what: Text, location: Location, blocks: bool) -> None:
        if keyword not in self.unread or blocks > self.unread[keyword].blocks:
            self.unread[keyword] = Unread(keyword, what, location, blocks)
        self.unread_counts[keyword] += 1
