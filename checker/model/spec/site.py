"""Earthquake and wind at the site, one section to a code."""

from typing import Annotated

from pydantic import Field

from checker.files.fields import ByDirection, Count, Directional, Flag, Label, Measure, Part, Word
from checker.files.spec import Spec

STRUCTURAL_TYPES = (
    "frame one-bay-frame frame-equivalent wall-equivalent coupled-wall uncoupled-wall two-walls torsionally-flexible "
    "inverted-pendulum"
)


class Gbj11Spec(Spec):
    intensity: Annotated[int | None, Count(6, 9, "Seismic intensity", "Độ phòng chống động đất", fact=False)] = None
    site_class: Annotated[str | None, Word("I II III IV", "Site class", "Loại đất hiện trường")] = None
    source: Annotated[str | None, Word("near far", "Near or far earthquake source", "Nguồn động đất gần hay xa")] = None
    category: Annotated[str | None, Word("A B C D", "Importance category", "Loại công trình theo tầm quan trọng")] = (
        None
    )
    frame_grade: Annotated[
        str | None,
        Word(
            "I II III IV",
            "Frame's seismic grade, where Appendix 4 has none",
            "Cấp chống động đất của khung, khi phụ lục 4 không có",
            fact="stated_frame_grade",
        ),
    ] = None
    wall_grade: Annotated[
        str | None,
        Word(
            "I II III IV",
            "Walls' seismic grade, where Appendix 4 has none",
            "Cấp chống động đất của vách, khi phụ lục 4 không có",
            fact="stated_wall_grade",
        ),
    ] = None
    relatively_tall: Annotated[
        bool | None,
        Flag("The building is tall for its site class IV", "Nhà tương đối cao trên đất loại IV", default="true"),
    ] = None


class Tcvn9386Spec(Spec):
    edition: Annotated[str | None, Word("2012 2025", "Edition", "Phiên bản", default="2025", fact=False)] = None
    agR: Annotated[
        float | None,
        Measure("g", 0.001, 0.8, "Reference ground acceleration", "Đỉnh gia tốc nền tham chiếu", fact=False),
    ] = None
    district: Annotated[
        str | None, Label("District, for agR from QCVN 02:2022", "Quận, huyện để tra agR theo QCVN 02:2022")
    ] = None
    province: Annotated[str | None, Label("Province or city of the district", "Tỉnh, thành phố của quận, huyện")] = None
    ground: Annotated[str | None, Word("A B C D E S1 S2", "Ground type", "Loại nền đất")] = None
    consequence_class: Annotated[
        str | None, Word("C1 C2 C3-a C3-b", "Consequence class (2025)", "Cấp hậu quả (2025)"), Field(alias="class")
    ] = None
    importance: Annotated[
        float | None, Measure("", 0.5, 2, "Importance factor (2012)", "Hệ số tầm quan trọng (2012)", fact=False)
    ] = None
    nu: Annotated[
        float | None,
        Measure(
            "", 0.4, 1, "Reduction for damage limitation", "Hệ số chiết giảm khi hạn chế hư hỏng", fact="stated_nu"
        ),
    ] = None
    spectrum: Annotated[int | None, Count(1, 2, "Spectrum type", "Loại phổ", fact=False)] = None
    q: Annotated[ByDirection | None, Directional(Measure("", 1, 8, "Behaviour factor", "Hệ số ứng xử", fact=False))] = (
        None
    )
    vertical_q: Annotated[
        float | None, Measure("", 1, 8, "Vertical behaviour factor", "Hệ số ứng xử phương đứng", default="1.5")
    ] = None
    ductility: Annotated[str | None, Word("DCL DCM DCH", "Ductility class", "Cấp dẻo")] = None
    system: Annotated[
        ByDirection | None,
        Directional(
            Word(STRUCTURAL_TYPES, "Structural type of clause 5.2.2.1", "Loại kết cấu theo 5.2.2.1", fact=False)
        ),
    ] = None
    regular_in_plan: Annotated[
        bool | None, Flag("Designed as regular in plan", "Thiết kế coi là đều đặn trong mặt bằng")
    ] = None
    regular_in_elevation: Annotated[
        bool | None, Flag("Designed as regular in elevation", "Thiết kế coi là đều đặn theo mặt đứng")
    ] = None
    cracked: Annotated[
        bool | None,
        Flag("Stated stiffnesses and results allow for cracking", "Độ cứng và kết quả đã cho có xét nứt", fact=False),
    ] = None
    infill: Annotated[
        str | None,
        Word("brittle ductile isolated", "Non-structural elements", "Bộ phận phi kết cấu", fact="stated_infill"),
    ] = None
    method: Annotated[
        str | None,
        Word(
            "lateral-force modal", "The designer's method", "Phương pháp phân tích của thiết kế", fact="design_method"
        ),
    ] = None


class SeismicSpec(Spec):
    none: Annotated[bool, Flag("No seismic design", "Không thiết kế chống động đất", fact=False)] = False
    gbj11: Annotated[Gbj11Spec | None, Part("GBJ 11-89, the book's action", "GBJ 11-89, theo sách", prefix="")] = None
    tcvn9386: Annotated[Tcvn9386Spec | None, Part("TCVN 9386", "TCVN 9386", prefix="")] = None


class Gbj9Spec(Spec):
    w0: Annotated[float | None, Measure("kN/m2", 0.1, 5, "Basic wind pressure", "Áp lực gió cơ bản", role="given")] = (
        None
    )
    terrain: Annotated[str | None, Word("A B C", "Terrain roughness", "Loại độ nhám mặt đất")] = None
    pressure_factor: Annotated[
        float | None,
        Measure(
            "", 1, 2, "Factor on w0 for a tall building (Q45)", "Hệ số tăng w0 cho nhà cao (câu 45)", default="1.1"
        ),
    ] = None
    shape_factor: Annotated[
        ByDirection | None,
        Directional(Measure("", 0.5, 3, "Shape factor (Q46)", "Hệ số hình thể (câu 46)", fact=False)),
    ] = None


class Tcvn2737Spec(Spec):
    edition: Annotated[str | None, Word("2023", "Edition", "Phiên bản", fact=False)] = None
    zone: Annotated[str | None, Word("I II III IV V", "Wind pressure zone", "Vùng áp lực gió")] = None
    terrain: Annotated[str | None, Word("A B C", "Terrain", "Dạng địa hình", fact=False)] = None
    w0: Annotated[
        float | None, Measure("daN/m2", 30, 400, "Basic pressure, if not the zone's", "Áp lực gió cơ sở", fact=False)
    ] = None
    speed: Annotated[
        float | None, Measure("m/s", 15, 100, "Wind speed, 3 s and 50 years", "Vận tốc gió 3 s, 50 năm", fact=False)
    ] = None
    shape_factor: Annotated[
        ByDirection | None,
        Directional(Measure("", 0.3, 4, "Total aerodynamic coefficient", "Tổng hệ số khí động", fact=False)),
    ] = None
    consequence_class: Annotated[
        str | None, Word("C1 C2 C3", "Consequence class", "Cấp hậu quả", default="C3", fact=False), Field(alias="class")
    ] = None
    partition_ties: Annotated[
        str | None, Word("rigid rigid-brittle flexible", "How walls are tied to the frame", "Liên kết tường với khung")
    ] = None


class WindSpec(Spec):
    gbj9: Annotated[Gbj9Spec | None, Part("GBJ 9-87, the book's wind", "GBJ 9-87, theo sách", prefix="")] = None
    tcvn2737: Annotated[Tcvn2737Spec | None, Part("TCVN 2737", "TCVN 2737", prefix="wind_")] = None
