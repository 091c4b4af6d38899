"""Cells that can be read, but that the rest of their row shows to mean something else."""

import re
from collections.abc import Iterable, Iterator, Mapping

from checker.base.problems import Problem
from checker.base.text import Text, shorten
from checker.model.rebar import Bars, SpacedBars
from checker.model.schedule.entries import Entry
from checker.model.schedule.notation import names_legs, usual_legs

# Legs or layers that would stand closer than this are more likely a count of the hoops or bars.
_CLOSEST_LEGS = 0.08
# With no boundary length given, a wall's end is taken as so many thicknesses long.
_END_THICKNESSES = 3
_ROUNDING = 1.001


def slips(entry: Entry, general: Entry | None, sizes: Iterable[str]) -> Iterator[Problem]:
    """`sizes` are the sections of the row's members."""
    if not entry.proposed:
        yield from _counts_for_legs(entry, sizes)
    values = (general.values if general else {}) | entry.values
    if entry.kind == "columns":
        yield from _in_a_column(entry, values)
    elif entry.kind == "beams":
        yield from _in_a_beam(entry, values)


def _in_a_column(entry: Entry, values: Mapping[str, object]) -> Iterator[Problem]:
    """Such as when the bars are changed, and the cells that went with the old ones are left."""
    bars = values.get("bars")
    faces = [face for path in ("face_bars", "face_bars_y") if isinstance(face := values.get(path), Bars)]
    if isinstance(bars, Bars) and faces:
        ring = 2 * sum(face.number for face in faces) - 4 * (len(faces) - 1)
        if ring > bars.number or any(face.max_diameter > bars.max_diameter for face in faces):
            what = Text(
                "This row has more or larger bars along the sides.", "Dòng này ghi cốt trên các cạnh nhiều hoặc to hơn."
            )
            yield entry.problem("bars", what, Text("Make them agree.", "Hãy sửa cho khớp."))
    hoops, legs = values.get("hoops"), [values.get(f"hoop_legs.{axis}") for axis in "xy"]
    if isinstance(hoops, SpacedBars) and hoops.legs and all(isinstance(n, int) and n > hoops.legs for n in legs):
        what = Text("This row gives more legs along both sides.", "Dòng này ghi số nhánh dọc cả hai cạnh nhiều hơn.")
        mend = Text("Make them agree, or empty those two cells.", "Hãy sửa cho khớp, hoặc xóa hai ô đó.")
        yield entry.problem("hoops", what, mend)


def _in_a_beam(entry: Entry, values: Mapping[str, object]) -> Iterator[Problem]:
    top, through, cover = values.get("top_bars"), values.get("through_bars"), values.get("cover")
    if isinstance(top, Bars) and isinstance(through, Bars) and through.area > top.area * _ROUNDING:
        what = Text("These are fewer than the bars running through.", "Lượng cốt này ít hơn cốt trên chạy suốt.")
        mend = Text(
            "Give all the top bars at a support, with those that run through.",
            "Hãy ghi toàn bộ cốt trên tại gối, kể cả cốt chạy suốt.",
        )
        yield entry.problem("top_bars", what, mend)
    for path in ("top_centroid", "bottom_centroid"):
        if isinstance(depth := values.get(path), float) and isinstance(cover, float) and depth <= cover:
            what = Text("The bars' centroid lies within their cover.", "Trọng tâm cốt thép nằm trong lớp bảo vệ.")
            mend = Text("Measure it from the face of the concrete.", "Hãy đo từ mặt ngoài của bê tông.")
            yield entry.problem(path, what, mend)


def _counts_for_legs(entry: Entry, sizes: Iterable[str]) -> Iterator[Problem]:
    """On a drawing, 15Φ8a100 is fifteen hoops."""
    sides = [re.findall(r"\d+", size) for size in sizes if "=" not in size]
    width = min((int(side) for own in sides for side in own[: 2 if entry.kind == "columns" else 1]), default=0) / 1000
    for path, value in entry.values.items():
        if not isinstance(value, SpacedBars) or (legs := value.legs or 0) <= usual_legs(path):
            continue
        room = entry.values.get("boundary_length", _END_THICKNESSES * width) if path == "boundary_hoops" else width
        if isinstance(room, float) and room < legs * _CLOSEST_LEGS and not names_legs(entry.texts[path]):
            text = shorten(entry.texts[path])
            what = Text(
                f"'{text}' would be {legs} legs or layers, which is very many for this section.",
                f"'{text}' sẽ được hiểu là {legs} nhánh hoặc lớp, quá nhiều so với tiết diện này.",
            )
            mend = Text(
                f"The first number is the legs or layers, and not how many hoops or bars there are. If it is right, "
                f"write '{legs} legs' before the size.",
                f"Số đầu là số nhánh hoặc số lớp, không phải số đai hay số thanh. Nếu đúng như vậy, hãy ghi "
                f"'{legs} nhánh' trước đường kính.",
            )
            yield entry.problem(path, what, mend)
