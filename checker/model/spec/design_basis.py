"""Choices that the designer made about loads and analysis."""

from typing import Annotated

from checker.files.fields import ByDirection, Count, Directional, Flag, Label, Measure, Part, Word
from checker.files.spec import Spec

_NAME = Label("Name", "Tên")


def _given(unit: str, least: float, most: float, en: str, vi: str, default: str | None = None) -> Measure:
    return Measure(unit, least, most, en, vi, default=default, role="given")


class RoomSpec(Spec):
    name: Annotated[str | None, _NAME] = None
    use: Annotated[
        str | None,
        Word("bar dance-hall showroom roof-garden storage kitchen laundry recreation gym", "Use", "Công năng"),
    ] = None
    live: Annotated[float | None, Measure("kN/m2", 0, 100, "Live load, characteristic", "Hoạt tải tiêu chuẩn")] = None
    long_term_factor: Annotated[
        float | None, Measure("", 0, 1, "Long-term share of the live load", "Hệ số giá trị dài hạn của hoạt tải")
    ] = None


class HelipadSpec(Spec):
    name: Annotated[str | None, _NAME] = None
    size: Annotated[str | None, Word("small medium", "Class of helicopter", "Loại trực thăng")] = None
    weight: Annotated[float | None, _given("kN", 3, 600, "Take-off weight", "Trọng lượng lúc cất cánh")] = None
    wheel_area: Annotated[
        float | None, _given("m2", 0.5, 100, "Area between the wheels", "Diện tích trong phạm vi các bánh xe")
    ] = None
    load: Annotated[
        float | None, Measure("kN/m2", 0, 500, "Load allowed for, characteristic", "Tải trọng tiêu chuẩn đã tính")
    ] = None


class CladdingSpec(Spec):
    name: Annotated[str | None, _NAME] = None
    position: Annotated[
        str | None,
        Word(
            "windward corner cantilever",
            "Windward face, corner zone, or a canopy or balcony",
            "Mặt đón gió, vùng góc, hoặc mái đua, ban công",
        ),
    ] = None
    shape_factor: Annotated[
        float | None, Measure("", -6, 6, "Local pressure coefficient used", "Hệ số áp lực gió cục bộ đã dùng")
    ] = None


class PaneSpec(Spec):
    name: Annotated[str | None, _NAME] = None
    glass: Annotated[str | None, Word("plain patterned", "Kind of glass", "Loại kính")] = None
    thickness: Annotated[float | None, Measure("mm", 2, 50, "Glass thickness", "Chiều dày kính")] = None
    width: Annotated[float | None, Measure("m", 0.1, 12, "Pane width", "Chiều rộng tấm kính")] = None
    height: Annotated[float | None, Measure("m", 0.1, 12, "Pane height", "Chiều cao tấm kính")] = None
    pressure: Annotated[
        float | None,
        _given(
            "kN/m2",
            0.05,
            20,
            "Characteristic wind pressure or suction, with the local coefficient",
            "Áp lực đẩy hoặc hút tiêu chuẩn của gió, đã kể hệ số cục bộ",
        ),
    ] = None
    overload_factor: Annotated[
        float | None, _given("", 1.3, 1.5, "Overload factor K1 of glass", "Hệ số vượt tải K1 của kính", "1.5")
    ] = None
    safety_factor: Annotated[
        float | None, _given("", 2, 3, "Safety factor K2 of glass", "Hệ số an toàn K2 của kính", "3")
    ] = None


class WallStepSpec(Spec):
    name: Annotated[str | None, _NAME] = None
    offset: Annotated[
        float | None, _given("m", 0.01, 20, "Distance between the parts' axes", "Độ lệch trục giữa các đoạn vách")
    ] = None
    thickness: Annotated[float | None, _given("mm", 80, 3000, "Wall thickness", "Chiều dày vách")] = None
    stiffness_factor: Annotated[
        float | None, Measure("", 0.01, 1, "Factor on the whole wall's stiffness", "Hệ số giảm độ cứng của cả vách")
    ] = None


class WallStripSpec(Spec):
    name: Annotated[str | None, _NAME] = None
    thickness: Annotated[float | None, _given("mm", 80, 3000, "Wall thickness", "Chiều dày vách")] = None
    beam_width: Annotated[float | None, _given("mm", 80, 3000, "Width of the beam", "Chiều rộng dầm")] = None
    width: Annotated[
        float | None, Measure("mm", 80, 20000, "Width of wall taken as a column", "Chiều rộng vách được coi là cột")
    ] = None


class DesignBasisSpec(Spec):
    structural_model: Annotated[
        str | None,
        Word(
            "space linked-planes separate-frames",
            "The designer's model: 3D, planes that share load by stiffness, or frames loaded by their spacing",
            "Sơ đồ tính của thiết kế: không gian, các hệ phẳng chia tải theo độ cứng, hoặc khung chia tải theo bước",
        ),
    ] = None
    seismic_method: Annotated[
        str | None,
        Word("base-shear modal", "The designer's method for the book's earthquake", "Phương pháp tính động đất"),
    ] = None
    modes_combined: Annotated[int | None, Count(1, 1000, "Modes combined", "Số dạng dao động được tổ hợp")] = None
    torsional_modes: Annotated[
        bool | None, Flag("The modes couple torsion with sway", "Các dạng dao động có xét xoắn")
    ] = None
    axis_systems: Annotated[
        int | None, Count(1, 36, "Pairs of axes along which the earthquake acts", "Số hệ trục đã tính động đất")
    ] = None
    time_history: Annotated[
        bool | None, Flag("A time-history analysis was made", "Đã phân tích theo lịch sử thời gian")
    ] = None
    complex_form: Annotated[
        bool | None,
        Flag(
            "Large overhangs or setbacks, or very uneven mass or stiffness",
            "Vươn ra, thu vào nhiều, hoặc khối lượng, độ cứng rất không đều",
        ),
    ] = None
    vertical_earthquake: Annotated[
        bool | None, Flag("The vertical earthquake is included", "Đã xét động đất theo phương đứng")
    ] = None
    has_cantilevers: Annotated[bool | None, Flag("There are horizontal cantilevers", "Có công xôn ngang")] = None
    roof_tower_factor: Annotated[
        float | None,
        Measure("", 1, 10, "Factor on a roof tower's earthquake force", "Hệ số tăng lực động đất của tháp"),
    ] = None
    raised_wind: Annotated[
        bool | None,
        Flag("Stands among tall buildings, or is very important", "Nằm trong nhóm nhà cao tầng, hoặc rất quan trọng"),
    ] = None
    beam_redistribution: Annotated[
        float | None,
        Measure("", 0.3, 1, "Factor on beams' hogging moments; 1 for none", "Hệ số điều chỉnh mô men âm đầu dầm"),
    ] = None
    lateral_moments_redistributed: Annotated[
        bool | None,
        Flag("That factor also acts on wind and earthquake moments", "Hệ số đó áp dụng cả cho mô men do tải ngang"),
    ] = None
    least_span_moment: Annotated[
        float | None,
        Measure(
            "%",
            0,
            100,
            "Least design moment at mid-span, as a share of a simple beam's",
            "Mô men thiết kế nhỏ nhất giữa nhịp, so với dầm đơn giản",
        ),
    ] = None
    patterned_live_load: Annotated[
        bool | None, Flag("Live load is placed in its worst patterns", "Đã xếp hoạt tải bất lợi")
    ] = None
    span_moment_factor: Annotated[
        float | None,
        Measure("", 1, 2, "Factor on mid-span moments for live load", "Hệ số tăng mô men giữa nhịp do hoạt tải"),
    ] = None
    lintel_stiffness_factor: Annotated[
        float | None,
        Measure("", 0.01, 1, "Factor on coupling beams' stiffness; 1 for none", "Hệ số giảm độ cứng của dầm nối"),
    ] = None
    lintel_redistribution: Annotated[
        float | None,
        Measure("", 0.1, 1, "Factor on coupling beams' forces; 1 for none", "Hệ số điều chỉnh nội lực của dầm nối"),
    ] = None
    supporting_column_shear: Annotated[
        ByDirection | None,
        Directional(
            Measure(
                "kN",
                0,
                1e5,
                "Least lateral shear, unfactored, for which a frame-supporting column is designed",
                "Lực cắt ngang nhỏ nhất, chưa nhân hệ số, dùng để thiết kế một cột khung đỡ",
                fact=False,
            )
        ),
    ] = None
    fishbone_walls: Annotated[
        bool | None,
        Flag(
            "The walls over the transfer floor form a fishbone", "Vách trên sàn chuyển dạng xương cá", default="false"
        ),
    ] = None
    rare_drift: Annotated[
        ByDirection | None,
        Directional(
            Measure(
                "1/n",
                0.0001,
                0.2,
                "Greatest elasto-plastic storey drift ratio under the rare earthquake",
                "Chuyển vị lệch tầng tương đối đàn dẻo lớn nhất do động đất hiếm gặp",
                fact=False,
            )
        ),
    ] = None
    columns_fully_hooped: Annotated[
        bool | None,
        Flag(
            "Columns have close hoops all the way up, at the top of the range of hoop ratios",
            "Cột có đai dày suốt chiều cao, với hàm lượng đai ở cận trên",
            default="false",
        ),
    ] = None
    rooms: Annotated[list[RoomSpec], Part("Rooms with special live loads", "Các phòng có hoạt tải riêng")] = []
    helipads: Annotated[list[HelipadSpec], Part("Helipads on the roof", "Bãi đỗ trực thăng trên mái")] = []
    claddings: Annotated[list[CladdingSpec], Part("Cladding and canopies", "Kết cấu bao che và mái đua")] = []
    panes: Annotated[list[PaneSpec], Part("Glass panes held on four sides", "Các tấm kính kê bốn cạnh")] = []
    wall_steps: Annotated[
        list[WallStepSpec], Part("Stepped walls analysed as one plane wall", "Vách lệch trục được tính như vách phẳng")
    ] = []
    wall_strips: Annotated[
        list[WallStripSpec], Part("Walls analysed as the column under a beam", "Vách được tính như cột đỡ dầm")
    ] = []
