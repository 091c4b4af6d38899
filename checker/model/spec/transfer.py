"""Frame-supported walls and their transfer floor."""

from typing import Annotated

from checker.files.fields import Label, Measure
from checker.files.spec import Spec


class TransferColumnSpec(Spec):
    pass


class TransferBeamSpec(Spec):
    pass


class TransferWallSpec(Spec):
    pass


class TransferSpec(Spec):
    storey: Annotated[str | None, Label("The storey under the transfer floor", "Tầng ngay dưới sàn chuyển")] = None
    axial_factor: Annotated[
        float | None,
        Measure(
            "",
            1.2,
            1.5,
            "Factor on a frame-supporting column's axial force (Q152)",
            "Hệ số tăng lực dọc cột khung đỡ (câu 152)",
            default="1.5",
            role="given",
        ),
    ] = None
