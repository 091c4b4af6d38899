"""What only a frame-wall building has."""

from typing import Annotated

from checker.files.fields import ByDirection, Directional, Flag, Measure, Part, Word
from checker.files.spec import Spec
from checker.model.materials import Concrete, Material
from checker.model.rebar import Bars, Longitudinal, Spaced, SpacedBars
from checker.model.sections import CrossSection, Section


class EdgeColumnSpec(Spec):
    section: Annotated[
        Section | None, CrossSection("Section: across by along the wall", "Tiết diện: cạnh vuông góc x cạnh dọc vách")
    ] = None
    position: Annotated[str | None, Word("interior edge corner", "Position in plan", "Vị trí trên mặt bằng")] = None
    bars: Annotated[Bars | None, Longitudinal("All main bars", "Toàn bộ cốt dọc")] = None
    hoops: Annotated[SpacedBars | None, Spaced("Hoops over the whole height", "Cốt đai suốt chiều cao")] = None


class EdgeBeamSpec(Spec):
    section: Annotated[Section | None, CrossSection("Section: width by depth", "Tiết diện: rộng x cao")] = None
    top_bars: Annotated[Bars | None, Longitudinal("Top bars", "Cốt dọc phía trên")] = None
    bottom_bars: Annotated[Bars | None, Longitudinal("Bottom bars", "Cốt dọc phía dưới")] = None
    hoops: Annotated[SpacedBars | None, Spaced("Hoops over the whole span", "Cốt đai suốt nhịp")] = None


class WallFrameSpec(Spec):
    column: Annotated[
        EdgeColumnSpec | None,
        Part(
            "The column at each end, if not under `columns`", "Cột ở mỗi đầu, nếu chưa có trong `columns`", fact=False
        ),
    ] = None
    beam: Annotated[
        EdgeBeamSpec | None,
        Part(
            "The beam or hidden beam on top, if not under `beams`",
            "Dầm hoặc dầm chìm ở đỉnh vách, nếu chưa có trong `beams`",
            fact=False,
        ),
    ] = None
    construction: Annotated[
        str | None, Word("cast-in-place composite", "How the wall is built", "Phương pháp thi công vách", fact=False)
    ] = None
    ties: Annotated[
        SpacedBars | None,
        Spaced("Ties between the two layers", "Thép giằng giữa hai lớp", legs=None, fact="panel_ties"),
    ] = None
    hook: Annotated[
        float | None,
        Measure("mm", 0, 2000, "Right-angle hook of the web bars", "Đoạn móc vuông của cốt phân bố", fact="panel_hook"),
    ] = None
    precast_columns: Annotated[
        bool | None, Flag("Its edge columns are precast", "Cột biên của vách là cột đúc sẵn", fact=False)
    ] = None
    splice: Annotated[
        str | None,
        Word(
            "welded lapped",
            "Splice of horizontal bars to a precast column",
            "Cách nối cốt ngang với cột đúc sẵn",
            fact="panel_splice",
        ),
    ] = None
    splice_length: Annotated[
        float | None,
        Measure(
            "mm",
            20,
            4000,
            "Length of that lap, or of the one-sided weld",
            "Chiều dài nối chồng, hoặc đường hàn một phía",
            fact="panel_splice_length",
        ),
    ] = None


class DiaphragmSpec(Spec):
    composite_slab: Annotated[
        bool | None,
        Flag(
            "A precast floor's planks and topping act as one composite slab",
            "Tấm đúc sẵn và lớp đổ tại chỗ làm việc như sàn bán lắp ghép",
            default="false",
        ),
    ] = None
    width: Annotated[
        ByDirection | None,
        Directional(
            Measure("m", 1, 800, "Floor's width along the force", "Chiều rộng sàn theo phương lực", fact=False)
        ),
    ] = None
    thickness: Annotated[
        float | None, Measure("mm", 30, 1500, "Equivalent thickness of the floor", "Chiều dày quy đổi của sàn")
    ] = None
    concrete: Annotated[Material | None, Concrete("Floor concrete", "Bê tông sàn")] = None
    load: Annotated[
        ByDirection | None,
        Directional(Measure("kN/m", 0.1, 1e4, "Lateral load on one floor", "Tải trọng ngang trên một sàn", fact=False)),
    ] = None


def _directional(unit: str, least: float, most: float, en: str, vi: str) -> Directional:
    return Directional(Measure(unit, least, most, en, vi, fact=False))


class FrameWallSpec(Spec):
    """In each pair, `x` is for the lateral force along X, and so for the walls that run along X."""

    wall_spacing: Annotated[
        ByDirection | None,
        _directional(
            "m",
            1,
            800,
            "Greatest spacing of the walls along the force",
            "Khoảng cách lớn nhất của các vách cùng phương",
        ),
    ] = None
    diaphragm: Annotated[DiaphragmSpec | None, Part("The floor between walls", "Sàn giữa các vách")] = None
    frame_stiffness: Annotated[
        ByDirection | None,
        _directional("kN", 1e3, 1e10, "Mean shear stiffness of the frames, Ck", "Tổng độ cứng bình quân của khung Ck"),
    ] = None
    wall_stiffness: Annotated[
        ByDirection | None,
        _directional(
            "kN.m2", 1e4, 1e14, "Equivalent stiffness of the walls, EJw", "Tổng độ cứng tương đương của vách EJw"
        ),
    ] = None
    least_frame_shear: Annotated[
        ByDirection | None,
        _directional(
            "kN",
            0,
            5e6,
            "Storey shear to which the frames' share was raised for design; 0 kN if it was not",
            "Lực cắt tầng của khung sau khi điều chỉnh; 0 kN nếu không điều chỉnh",
        ),
    ] = None
    tower_frame_shear_factor: Annotated[
        float | None,
        Measure("", 1, 10, "Factor on a roof tower's frame shear", "Hệ số tăng lực cắt khung của tháp mái"),
    ] = None
