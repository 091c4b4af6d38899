"""Features of the layout that a model describes in words and sizes, since its members do not show them."""

from typing import Annotated

from checker.files.fields import Flag, Label, Measure, Part, Word
from checker.files.spec import Spec
from checker.model.materials import Concrete, Material
from checker.model.rebar import Bars, Longitudinal, Spaced, SpacedBars

_NAME = Label("Name", "Tên")
_CORNER_BARS = Longitudinal("Diagonal slab bars at each re-entrant corner", "Thép xiên trong sàn tại mỗi góc lõm")
_CORNER_ANCHORAGE = Measure("mm", 50, 5000, "Anchorage of the diagonal bars", "Chiều dài neo thép xiên")


class ProjectionSpec(Spec):
    name: Annotated[str | None, _NAME] = None
    length: Annotated[
        float | None, Measure("m", 0.1, 400, "How far it stands out, t", "Chiều dài nhô ra t", role="size")
    ] = None
    width: Annotated[float | None, Measure("m", 0.5, 400, "Its width, b", "Chiều rộng b", role="size")] = None


class ToppingSpec(Spec):
    thickness: Annotated[
        float | None, Measure("mm", 0, 300, "Topping thickness; 0 mm for none", "Chiều dày lớp mặt; 0 mm nếu không có")
    ] = None
    concrete: Annotated[Material | None, Concrete("Topping concrete", "Bê tông lớp mặt")] = None
    mesh: Annotated[SpacedBars | None, Spaced("Topping mesh, each way", "Lưới thép lớp mặt, mỗi phương", legs=None)] = (
        None
    )


class SlabSpec(Spec):
    form: Annotated[
        str | None,
        Word("beam-and-slab ribbed flat-on-columns flat-on-walls", "Form of the floor (Q18)", "Dạng sàn (câu 18)"),
    ] = None
    span: Annotated[float | None, Measure("m", 1, 40, "Longest span", "Nhịp lớn nhất", role="size")] = None
    thickness: Annotated[float | None, Measure("mm", 40, 3000, "Slab thickness", "Chiều dày bản sàn", role="size")] = (
        None
    )
    concrete: Annotated[Material | None, Concrete()] = None
    prestressed: Annotated[bool | None, Flag("The floor is prestressed", "Sàn ứng suất trước", default="false")] = None
    rib_spacing: Annotated[float | None, Measure("m", 0.2, 6, "Spacing of the ribs", "Khoảng cách sườn")] = None
    precast: Annotated[bool | None, Flag("Made of precast units", "Sàn lắp ghép", fact=False)] = None
    weakened: Annotated[
        bool | None, Flag("Has large openings or long projections", "Có ô trống lớn hoặc đoạn vươn dài")
    ] = None
    gap: Annotated[
        float | None, Measure("mm", 0, 500, "Concreted gap between precast units", "Khe chèn bê tông giữa các tấm")
    ] = None
    gap_bars: Annotated[Bars | None, Longitudinal("Bars along each gap", "Cốt thép chạy suốt mỗi khe")] = None
    topping: Annotated[ToppingSpec | None, Part("Topping cast on precast units", "Lớp mặt đổ tại chỗ")] = None


class StairwellSpec(Spec):
    name: Annotated[str | None, _NAME] = None
    position: Annotated[
        str | None,
        Word("interior edge outer-corner re-entrant-corner neck", "Position in plan", "Vị trí trên mặt bằng"),
    ] = None
    enclosure: Annotated[
        str | None, Word("shear-walls frame masonry", "What encloses the well", "Kết cấu bao quanh giếng thang")
    ] = None
    corner_bars: Annotated[Bars | None, _CORNER_BARS] = None
    corner_anchorage: Annotated[float | None, _CORNER_ANCHORAGE] = None


class BlockLinkSpec(Spec):
    name: Annotated[str | None, _NAME] = None
    thickness: Annotated[
        float | None, Measure("mm", 40, 1500, "Thickness of the linking slab", "Chiều dày sàn phần nối", role="size")
    ] = None
    mesh: Annotated[
        SpacedBars | None, Spaced("Slab mesh each way, as 2d8a250", "Lưới thép sàn mỗi phương, như 2d8a250", legs=None)
    ] = None
    edge_bars: Annotated[Bars | None, Longitudinal("Tie bars along each edge", "Cốt giằng ngầm dọc mỗi biên")] = None
    edge_anchorage: Annotated[
        float | None, Measure("mm", 50, 5000, "Anchorage of the ties in the blocks", "Chiều dài neo giằng vào khối nhà")
    ] = None
    corner_bars: Annotated[Bars | None, _CORNER_BARS] = None
    corner_anchorage: Annotated[float | None, _CORNER_ANCHORAGE] = None


class BridgeSpec(Spec):
    name: Annotated[str | None, _NAME] = None
    support: Annotated[
        str | None,
        Word(
            "fixed sliding cantilevers",
            "Fixed at both ends, sliding at one, or two cantilevers with a joint",
            "Cố định hai đầu, một đầu di động, hoặc hai công xôn có khe",
        ),
    ] = None


class FloorStripSpec(Spec):
    name: Annotated[str | None, _NAME] = None
    purpose: Annotated[
        str | None, Word("shrinkage settlement", "What the strip is left for", "Mục đích của dải đổ sau")
    ] = None
    width: Annotated[float | None, Measure("mm", 100, 5000, "Strip width", "Chiều rộng dải")] = None
    spacing: Annotated[
        float | None,
        Measure("m", 3, 400, "Longest length cast between strips or ends", "Đoạn dài nhất giữa các dải hoặc đầu nhà"),
    ] = None
    delay: Annotated[
        float | None, Measure("day", 1, 2000, "Time until it is concreted", "Thời gian chờ đến khi đổ dải")
    ] = None
    lap: Annotated[float | None, Measure("mm", 50, 5000, "Lap of slab and wall bars", "Đoạn nối thép sàn và vách")] = (
        None
    )
    bar_diameter: Annotated[
        float | None, Measure("mm", 4, 60, "Largest lapped bar", "Đường kính thép nối lớn nhất")
    ] = None
