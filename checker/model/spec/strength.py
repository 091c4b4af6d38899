"""What the strength checks of TCVN 5574 need beyond a member's section and bars."""

from typing import Annotated

from checker.files.fields import ByDirection, Count, Directional, Flag, Label, Measure
from checker.files.spec import Spec
from checker.model.materials import Concrete, Material, Steel
from checker.model.rebar import Spaced, SpacedBars
from checker.model.spec.member import EXPOSURE


class ColumnStrengthSpec(Spec):
    section_file: Annotated[
        str | None,
        Label(
            "A section file with its outline and bars, in its own X and Y",
            "Tệp tiết diện ghi đường bao và cốt dọc của cột, theo trục X và Y của cột",
        ),
    ] = None
    effective_length: Annotated[
        float | None, Measure("m", 0.3, 100, "Effective length", "Chiều dài tính toán", fact="stated_effective_length")
    ] = None
    eta: Annotated[
        float | None,
        Measure("", 1, 5, "Second-order factor, if known", "Hệ số uốn dọc, nếu đã biết", fact="stated_eta"),
    ] = None
    xi_R: Annotated[
        float | None,
        Measure("", 0.3, 0.8, "Limit on x/h0, if not that of eq. 31", "ξR, nếu khác công thức 31", fact="stated_xi_R"),
    ] = None
    cast_upright: Annotated[
        bool | None,
        Flag(
            "It is cast upright, over a height of more than 1.5 m",
            "Cột được đổ bê tông theo phương đứng, cao hơn 1,5 m",
            fact="stated_cast_upright",
            role="given",
        ),
    ] = None


class PunchingSpec(Spec):
    force: Annotated[
        float | None, Measure("kN", 0, 1e5, "Design punching force", "Lực chọc thủng tính toán", fact=False)
    ] = None
    moment: Annotated[
        ByDirection | None,
        Directional(
            Measure("kN.m", 0, 1e5, "Sum of the column moments at the slab", "Tổng mô men cột tại sàn", role="demand")
        ),
    ] = None
    effective_depth: Annotated[
        float | None,
        Measure("mm", 40, 3000, "Mean effective depth of the slab", "Chiều cao làm việc trung bình của sàn"),
    ] = None
    links: Annotated[
        float | None,
        Measure(
            "cm2",
            0,
            5000,
            "All shear links within h0/2 of the perimeter",
            "Tổng cốt ngang trong phạm vi h0/2 hai bên đường bao",
            default="0 cm2",
        ),
    ] = None


class ContinuousSpec(Spec):
    """A beam of equal spans on simple supports, under design loads."""

    spans: Annotated[int, Count(1, 12, "Number of equal spans", "Số nhịp bằng nhau")]
    dead: Annotated[float, Measure("kN/m", 0, 5000, "Design dead load", "Tĩnh tải tính toán")]
    live: Annotated[float, Measure("kN/m", 0, 5000, "Design live load", "Hoạt tải tính toán")]


class SlabSectionSpec(Spec):
    """A strip of slab one metre wide."""

    name: Annotated[str | None, Label("Name", "Tên")] = None
    thickness: Annotated[float | None, Measure("mm", 40, 3000, "Slab thickness", "Chiều dày bản", role="size")] = None
    centroid: Annotated[
        float | None, Measure("mm", 10, 300, "From the face to the bars' centre", "Từ mép bản đến tâm cốt thép")
    ] = None
    bars: Annotated[SpacedBars | None, Spaced("Bars in tension", "Cốt chịu kéo", legs=None)] = None
    concrete: Annotated[Material | None, Concrete()] = None
    steel: Annotated[Material | None, Steel("Bars", "Cốt thép")] = None
    exposure: Annotated[str | None, EXPOSURE] = None
    M: Annotated[
        float | None, Measure("kN.m", 0, 1e5, "Design moment on one metre", "Mô men tính toán trên 1 m", fact=False)
    ] = None
    V: Annotated[
        float | None, Measure("kN", 0, 1e5, "Design shear on one metre", "Lực cắt tính toán trên 1 m", fact=False)
    ] = None
    coefficient: Annotated[
        float | None,
        Measure(
            "",
            0.001,
            0.5,
            "Plate table's M / (q l1 l2), in place of M",
            "Hệ số M / (q l1 l2) tra bảng, thay cho M",
            fact=False,
        ),
    ] = None
    short_span: Annotated[
        float | None, Measure("m", 0.3, 30, "The panel's l1", "Cạnh ngắn l1 của ô bản", fact=False)
    ] = None
    long_span: Annotated[float | None, Measure("m", 0.3, 60, "The panel's l2", "Cạnh dài l2 của ô bản", fact=False)] = (
        None
    )
    floor: Annotated[str | None, Label("Its floor under `loads.floors`", "Loại sàn trong `loads.floors`")] = None
