"""Shear walls, with their openings, piers and lintels."""

from typing import Annotated

from checker.files.fields import Measure, Part, Word
from checker.files.spec import Spec
from checker.model.rebar import Bars, Longitudinal, Spaced, SpacedBars
from checker.model.spec.forces import LintelForcesSpec, WallForcesSpec
from checker.model.spec.frame_wall import WallFrameSpec
from checker.model.spec.member import MemberSpec, RunSpec
from checker.model.spec.transfer import TransferWallSpec


class LintelSpec(Spec):
    bars: Annotated[Bars | None, Longitudinal("Lintel bars on each of top and bottom", "Cốt dọc mỗi mặt lanh tô")] = (
        None
    )
    hoops: Annotated[SpacedBars | None, Spaced("Lintel hoops", "Cốt đai lanh tô")] = None
    forces: Annotated[LintelForcesSpec | None, Part("Design forces", "Nội lực thiết kế", fact=False)] = None


class OpeningSpec(Spec):
    offset: Annotated[
        float | None, Measure("m", 0, 300, "From the wall's start to the near edge", "Từ đầu vách đến mép lỗ gần nhất")
    ] = None
    width: Annotated[
        float | None, Measure("m", 0.05, 30, "Opening width", "Chiều rộng lỗ", fact="opening_width", role="size")
    ] = None
    height: Annotated[
        float | None, Measure("m", 0.05, 20, "Opening height", "Chiều cao lỗ", fact="opening_height", role="size")
    ] = None
    sill: Annotated[float, Measure("m", 0, 20, "Height of the sill above the floor", "Cao độ mép dưới so với sàn")] = (
        0.0
    )
    lintel: Annotated[LintelSpec | None, Part("The coupling beam above", "Dầm nối (giằng) phía trên")] = None


class PierSpec(Spec):
    forces: Annotated[WallForcesSpec | None, Part("Design forces", "Nội lực thiết kế", fact=False)] = None


class WallSpec(MemberSpec, RunSpec):
    length: Annotated[float | None, Measure("m", 0.2, 300, "Length", "Chiều dài", fact=False)] = None
    thickness: Annotated[float | None, Measure("mm", 50, 3000, "Thickness", "Chiều dày", role="size")] = None
    design: Annotated[
        str | None,
        Word(
            "solid coupled",
            "Designed as solid, or as piers and lintels",
            "Tính liền khối hay có giằng",
            default="solid",
        ),
    ] = None
    place: Annotated[
        str | None,
        Word(
            "ordinary stair lift gable end-bay",
            "Where the wall stands; all but ordinary are strengthened over their height (Q144)",
            "Vị trí vách; trừ ordinary, các vị trí khác đều gia cường suốt chiều cao (câu 144)",
            role="given",
        ),
    ] = None
    openings: Annotated[list[OpeningSpec], Part("Openings in each storey", "Lỗ mở ở mỗi tầng", fact=False)] = []
    piers: Annotated[list[PierSpec], Part("Piers, from the start", "Các chân vách, từ đầu vách", fact=False)] = []
    horizontal_bars: Annotated[SpacedBars | None, Spaced("Horizontal web bars", "Cốt phân bố ngang", legs=None)] = None
    vertical_bars: Annotated[SpacedBars | None, Spaced("Vertical web bars", "Cốt phân bố đứng", legs=None)] = None
    boundary_bars: Annotated[Bars | None, Longitudinal("Bars at each end of a pier", "Cốt dọc mỗi đầu chân vách")] = (
        None
    )
    boundary_hoops: Annotated[SpacedBars | None, Spaced("Hoops at the ends of a pier", "Cốt đai đầu chân vách")] = None
    boundary_length: Annotated[
        float | None, Measure("mm", 100, 10000, "Length of each boundary element", "Chiều dài mỗi cấu kiện biên")
    ] = None
    forces: Annotated[WallForcesSpec | None, Part("Design forces", "Nội lực thiết kế", fact=False)] = None
    frame: Annotated[WallFrameSpec | None, Part("The wall's edge frame", "Khung biên của vách", prefix="")] = None
    transfer: Annotated[TransferWallSpec | None, Part("Details at a transfer floor", "Cấu tạo ở tầng chuyển")] = None
