"""A structure as it is drawn, before meshing. Units are m, kN and s, with Z up.

A load is downward, and is an array with one value for each of the structure's load patterns. A push is any other
force or moment: an array by global freedom and pattern. Only loads have mass.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
Point3 = tuple[float, float, float]
NO_OFFSET = (0.0, 0.0, 0.0)

# Points nearer than this are one node.
TOLERANCE = 0.005

# The bits of `Joint.fixed`, and of each end in `Bar.releases`: three translations, then three rotations.
NODE_FREEDOMS = 6
ALL_FREEDOMS = (1 << NODE_FREEDOMS) - 1
START_RELEASES, END_RELEASES = ALL_FREEDOMS, ALL_FREEDOMS << NODE_FREEDOMS


class BarStiffness(NamedTuple):
    """Axis 1 runs along the bar. Axis 2 points up, or for an upright bar along X. `EI3` is for bending towards 2."""

    EA: float
    EI3: float
    EI2: float
    GJ: float
    GA2: float
    GA3: float


class LineLoad(NamedTuple):
    """Per length, between two fractions of the bar's length. With `towards`, six global shares, it is a push."""

    start: float
    end: float
    at_start: Array
    at_end: Array
    towards: Array | None = None


class BarStep(NamedTuple):
    """What a tapered bar has in place of its own stiffness and weight, up to the fraction `end` of its length."""

    end: float
    stiffness: BarStiffness
    weight: Array


class Bar(NamedTuple):
    """`releases` has a bit for each of the 12 end forces. `offsets` lead from the nodes to the bar's own ends."""

    start: Point3
    end: Point3
    stiffness: BarStiffness
    weight: Array | None = None
    angle: float = 0.0
    releases: int = 0
    rigid: tuple[float, float] = (0.0, 0.0)
    offsets: tuple[Point3, Point3] = (NO_OFFSET, NO_OFFSET)
    loads: Sequence[LineLoad] = ()
    springs: Point3 | None = None
    steps: Sequence[BarStep] = ()


class Sheet(NamedTuple):
    """A shell's section. The factors are on horizontal, vertical and shear membrane stiffness, and on bending.

    `m11`, `m22` and `m12` are further factors on bending and twisting. `angle` turns the axes of all of them.
    """

    E: float
    poisson: float
    thickness: float
    f11: float = 1.0
    f22: float = 1.0
    f12: float = 1.0
    bending: float = 1.0
    m11: float = 1.0
    m22: float = 1.0
    m12: float = 1.0
    angle: float = 0.0


class Panel(NamedTuple):
    """An upright rectangle of wall. A hole is (from, to) along it from its start, then (bottom, top) as levels."""

    start: tuple[float, float]
    end: tuple[float, float]
    bottom: float
    top: float
    sheet: Sheet
    load: Array | None = None
    holes: Sequence[tuple[float, float, float, float]] = ()
    push: Array | None = None
    bedding: float = 0.0
    sliding: float = 0.0


class Slab(NamedTuple):
    """A flat polygon. With no bending stiffness it hands its load to the nearest beams and walls, or along `span`."""

    corners: Sequence[Point3]
    sheet: Sheet | None = None
    load: Array | None = None
    diaphragm: str | None = None
    span: float | None = None
    bedding: float = 0.0
    holes: Sequence[Sequence[Point3]] = ()
    sliding: float = 0.0
    push: Array | None = None

    @property
    def bends(self) -> bool:
        return bool(self.sheet and self.sheet.bending)


class Joint(NamedTuple):
    """`fixed` has a bit for each of the six freedoms. A diaphragm of "" keeps the joint out of any.

    `spin` is its inertia about the vertical, as a weight, by pattern.
    """

    at: Point3
    fixed: int = 0
    springs: Sequence[float] | None = None
    diaphragm: str | None = None
    load: Array | None = None
    push: Array | None = None
    spin: Array | None = None


class Spring(NamedTuple):
    """Six springs at the middle of a line, on its axes. With both ends at one point it joins the ground, axis 1 up."""

    start: Point3
    end: Point3
    stiffness: Sequence[float]
    angle: float = 0.0


class BaseSprings(NamedTuple):
    """In place of a fixed base: under each column, against its turning, and under each metre of wall. None is rigid."""

    column: float | None
    turning: float | None
    wall: float | None


@dataclass
class Parts:
    """`levels` are the base and then each floor. A level in `rigid_levels` is one diaphragm, whatever lies on it."""

    levels: Sequence[float]
    patterns: int
    bars: list[Bar] = field(default_factory=list)
    panels: list[Panel] = field(default_factory=list)
    slabs: list[Slab] = field(default_factory=list)
    joints: list[Joint] = field(default_factory=list)
    links: list[Spring] = field(default_factory=list)
    # The freedoms that no node has, as `Joint.fixed` gives them.
    inactive: int = 0
    rigid_levels: Sequence[int] = ()
    fixed_base: bool = False
    base_springs: BaseSprings | None = None
    # The ground holds so many of the lowest floors from moving sideways.
    buried: int = 0
    # Whether the lintels in wall panels are left out of the rigid floors.
    free_lintels: bool = False
    wall_mesh: float = 1.5
    slab_mesh: float = 1.5
    # Unless it is stated, very large floors get larger elements.
    slab_mesh_stated: bool = False
    # The share of the nodes that may be free to move, as the railings and lanterns of real ETABS models often are.
    loose_share: float = 0.0


class UnstableError(Exception):
    """`part` is ("bars" | "panels" | "slabs", index), or None where the whole structure buckles."""

    def __init__(self, part: tuple[str, int] | None) -> None:
        super().__init__(part)
        self.part = part
