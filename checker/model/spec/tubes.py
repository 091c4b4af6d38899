"""Framed tubes and tube-in-tube buildings."""

from typing import Annotated

from checker.files.fields import Label, Measure, Part, Several, Word
from checker.files.spec import Spec
from checker.model.materials import Concrete, Material
from checker.model.rebar import Bars, Longitudinal, Spaced, SpacedBars


class SpandrelSpec(Spec):
    beams: Annotated[
        list[str] | None,
        Several(
            Label(
                "Names or types of the beams; if left out, all beams between neighbouring outer columns",
                "Tên hoặc kiểu dầm; nếu bỏ trống là mọi dầm nối hai cột ngoài liền kề",
            )
        ),
    ] = None
    side_bars: Annotated[SpacedBars | None, Spaced("Bars on the side faces", "Cốt sườn")] = None
    diagonal_bars: Annotated[Bars | None, Longitudinal("Bars of each diagonal", "Cốt xiên của mỗi nhánh")] = None
    diagonal_angle: Annotated[
        float | None, Measure("deg", 5, 85, "Slope of the diagonals", "Góc nghiêng của cốt xiên")
    ] = None
    corner_ties: Annotated[
        SpacedBars | None, Spaced("Ties round a diagonal, at the corners", "Đai bó cốt xiên ở bốn góc")
    ] = None
    ties: Annotated[SpacedBars | None, Spaced("Ties round a diagonal, elsewhere", "Đai bó cốt xiên ở đoạn còn lại")] = (
        None
    )


class TubeSpec(Spec):
    outer_frame: Annotated[
        str | None,
        Word(
            "tube ordinary",
            "A frame-tube's outer frame: a tube of close columns and spandrels, or an ordinary frame",
            "Khung ngoài của hệ khung - ống: tube là ống gồm cột dày và dầm biên, ordinary là khung thường",
            default="tube",
            role="given",
        ),
    ] = None
    floor_concrete: Annotated[Material | None, Concrete("Concrete of the floors", "Bê tông sàn")] = None
    spandrels: Annotated[
        list[SpandrelSpec] | None,
        Part("The outer tube's beams; a later entry prevails", "Dầm của ống ngoài; mục sau thay mục trước", fact=False),
    ] = None
