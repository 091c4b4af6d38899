"""What columns, beams, walls and braces have in common."""

from typing import Annotated

from pydantic import Field

from checker.files.fields import Label, Measure, Part, Word
from checker.files.spec import Spec
from checker.model.materials import Concrete, Material, Steel
from checker.model.sections import CrossSection, Section
from checker.model.spec.places import Place, Point, Storeys

EXPOSURE = Word(
    "indoors humid outdoors ground",
    "Surroundings, for the cover; humid is over 75%",
    "Môi trường, để chọn lớp bảo vệ; humid là độ ẩm trên 75%",
    default="indoors",
    role="given",
)
LAPPED_SHARE = Measure(
    "%",
    1,
    100,
    "Share of the bars that are lapped at one section",
    "Tỷ lệ cốt thép nối chồng trong một tiết diện",
    default="50 %",
)


def _modifier(en: str, vi: str) -> Measure:
    return Measure("", 0.0001, 100, f"Factor on {en}", f"Hệ số điều chỉnh {vi}")


class ModifiersSpec(Spec):
    axial: Annotated[float, _modifier("axial stiffness", "độ cứng dọc trục")] = 1.0
    bending: Annotated[float, _modifier("bending stiffness", "độ cứng uốn")] = 1.0
    shear: Annotated[float, _modifier("shear stiffness", "độ cứng cắt")] = 1.0
    torsion: Annotated[float, _modifier("torsional stiffness", "độ cứng xoắn")] = 1.0


class MemberSpec(Spec):
    name: Annotated[str | None, Label("Name", "Tên")] = None
    type: Annotated[str | None, Label("A type under `types`, for what is left out", "Kiểu khai báo trong `types`")] = (
        None
    )
    storeys: Annotated[list[str] | None, Storeys()] = None
    concrete: Annotated[Material | None, Concrete()] = None
    steel: Annotated[Material | None, Steel("Main bars", "Cốt thép dọc")] = None
    hoop_steel: Annotated[Material | None, Steel("Hoops", "Cốt đai", suffix="_hoops")] = None
    cover: Annotated[
        float | None, Measure("mm", 10, 150, "Clear cover to the main bars", "Lớp bảo vệ cốt dọc", default="30 mm")
    ] = None
    exposure: Annotated[str | None, EXPOSURE] = None
    modifiers: Annotated[ModifiersSpec | None, Part("Stiffness modifiers", "Hệ số điều chỉnh độ cứng", fact=False)] = (
        None
    )


class FrameMemberSpec(MemberSpec):
    section: Annotated[
        Section | None,
        CrossSection("Section: X by Y side, or width by depth", "Tiết diện: cạnh X x Y, hoặc rộng x cao"),
    ] = None
    material: Annotated[str | None, Word("concrete steel", "Material", "Vật liệu", fact=False)] = None
    pinned: Annotated[
        str | None, Word("none start end both", "Ends released in bending", "Các đầu liên kết khớp", fact=False)
    ] = None


class RunSpec(Spec):
    start: Annotated[str | Point | None, Place("Start", "Điểm đầu"), Field(alias="from")] = None
    end: Annotated[str | Point | None, Place("End", "Điểm cuối"), Field(alias="to")] = None


class BraceSpec(FrameMemberSpec, RunSpec):
    """Runs from the floor below at its start to its own floor at its end."""
