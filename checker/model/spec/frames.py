"""Columns and beams."""

from typing import Annotated

from checker.files.fields import Label, Measure, Part, Several, Word
from checker.model.rebar import Bars, Longitudinal, Spaced, SpacedBars
from checker.model.spec.forces import BeamForcesSpec, ColumnForcesSpec
from checker.model.spec.member import FrameMemberSpec, RunSpec
from checker.model.spec.places import Place, Places, Point
from checker.model.spec.transfer import TransferBeamSpec, TransferColumnSpec


class ColumnSpec(FrameMemberSpec):
    at: Annotated[
        list[str | Point] | None, Places(Place("Where: grid, A1, A1..C4, [x, y]", "Vị trí: grid, A1, A1..C4, [x, y]"))
    ] = None
    angle: Annotated[
        float, Measure("deg", -360, 360, "Turn in plan, anticlockwise", "Góc xoay ngược chiều kim đồng hồ", fact=False)
    ] = 0.0
    role: Annotated[
        str | None, Word("frame frame-supporting", "What the column carries", "Vai trò của cột", fact=False)
    ] = None
    position: Annotated[
        str | None, Word("interior edge corner", "Position in plan", "Vị trí trên mặt bằng", fact=False)
    ] = None
    clear_height: Annotated[float | None, Measure("m", 0.2, 40, "Clear height", "Chiều cao thông thủy", fact=False)] = (
        None
    )
    bars: Annotated[Bars | None, Longitudinal("All main bars", "Toàn bộ cốt dọc")] = None
    face_bars: Annotated[Bars | None, Longitudinal("Main bars on one face", "Cốt dọc trên một cạnh")] = None
    hoops: Annotated[SpacedBars | None, Spaced("Hoops in the end zones", "Cốt đai vùng gia cường đầu cột")] = None
    middle_hoops: Annotated[SpacedBars | None, Spaced("Hoops between the end zones", "Cốt đai đoạn giữa cột")] = None
    joint_hoops: Annotated[SpacedBars | None, Spaced("Hoops in the joint above", "Cốt đai trong nút phía trên")] = None
    end_zone: Annotated[
        float | None, Measure("mm", 100, 40000, "Length of each close-hooped zone", "Chiều dài mỗi vùng đai dày")
    ] = None
    forces: Annotated[ColumnForcesSpec | None, Part("Design forces", "Nội lực thiết kế", fact=False)] = None
    transfer: Annotated[TransferColumnSpec | None, Part("Details under a transfer floor", "Cấu tạo cột khung đỡ")] = (
        None
    )


class BeamSpec(FrameMemberSpec, RunSpec):
    along: Annotated[
        list[str] | None, Several(Label("Grid lines: grid, x, y, or names", "Các trục: grid, x, y, tên"))
    ] = None
    role: Annotated[
        str | None, Word("frame secondary transfer", "What the beam does", "Vai trò của dầm", fact=False)
    ] = None
    span: Annotated[float | None, Measure("m", 0.3, 60, "Span between centres", "Nhịp theo trục", fact=False)] = None
    clear_span: Annotated[float | None, Measure("m", 0.2, 60, "Clear span", "Nhịp thông thủy", fact=False)] = None
    wall: Annotated[str | None, Label("A wall under `loads.walls` that it carries", "Tường trong `loads.walls`")] = None
    line_load: Annotated[
        float | None, Measure("kN/m", 0, 5000, "Further dead load, characteristic", "Tĩnh tải phân bố thêm", fact=False)
    ] = None
    top_bars: Annotated[Bars | None, Longitudinal("Top bars at the supports", "Cốt trên tại gối")] = None
    bottom_bars: Annotated[
        Bars | None, Longitudinal("Bottom bars, running to the supports", "Cốt dưới, kéo vào gối")
    ] = None
    hoops: Annotated[SpacedBars | None, Spaced("Hoops in the end zones", "Cốt đai vùng gia cường đầu dầm")] = None
    middle_hoops: Annotated[SpacedBars | None, Spaced("Hoops between the end zones", "Cốt đai đoạn giữa dầm")] = None
    end_zone: Annotated[
        float | None, Measure("mm", 100, 30000, "Length of each close-hooped zone", "Chiều dài mỗi vùng đai dày")
    ] = None
    forces: Annotated[BeamForcesSpec | None, Part("Design forces", "Nội lực thiết kế", fact=False)] = None
    transfer: Annotated[TransferBeamSpec | None, Part("Details of a transfer beam", "Cấu tạo dầm khung đỡ")] = None
