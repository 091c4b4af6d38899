"""Refusing a drawing that no building has the size of, before anything is measured or meshed."""

import math
from collections.abc import Sequence

import numpy as np

from checker.base import limits
from checker.base.problems import InputError, refuse
from checker.base.text import Text
from checker.elements.model import Area, Elements, Line, Link, Point3

# If no more than this share of the points lie far out, they have strayed. If more do, the unit is wrong.
_STRAY_SHARE = 0.25
# A stray point lies this many times as far from the middle as the others. Within the limits, it is warned of past this.
_FAR_OUT, _DOUBTFUL_METRES = 4, 100
_MOVE_BACK = Text(
    "Move the point back, or delete what is on it.", "Hãy đưa điểm về đúng chỗ, hoặc xóa các cấu kiện ở đó."
)
_CHECK_UNITS = Text(
    "Check the length unit on the UNITS line, and that of the points' coordinates.",
    "Hãy kiểm tra đơn vị chiều dài ở dòng UNITS và đơn vị của tọa độ các điểm.",
)


def check_extent(model: Elements) -> None:
    """Lines and areas that hold nothing and carry nothing are only drawn, and may lie anywhere."""
    lines = [line for line in model.lines if line.section or line.loads]
    areas = [area for area in model.areas if area.section or area.loads or area.diaphragm]
    owners: dict[Point3, Line | Area | Link] = {corner: area for area in areas for corner in area.corners}
    straight: Sequence[Line | Link] = [*model.links, *lines]
    owners |= {end: each for each in straight for end in (each.start, each.end)}
    if not owners:
        return
    points, most = np.array(list(owners)), np.array([limits.PLAN_METRES, limits.PLAN_METRES, limits.HEIGHT_METRES])
    sizes = np.ptp(points, axis=0)
    away = abs(points - np.quantile(points, 0.5, axis=0, method="lower"))
    furthest, stray = int((away / most).max(axis=1).argmax()), (away > most / 2).any(axis=1)
    owner = list(owners.values())[furthest]
    too_large = (sizes > most).any()
    distances = np.linalg.norm(away, axis=1)
    place = _place(owner, (points[furthest] + (*model.origin, 0)).tolist(), float(distances[furthest]))
    # The far corners of a model that is too large all over have not strayed.
    apart = distances[furthest] > _FAR_OUT * np.quantile(distances, 1 - _STRAY_SHARE, method="lower")
    if too_large and apart and 0 < stray.mean() <= _STRAY_SHARE:
        what = Text(f"{place.en} {_limits().en}", f"{place.vi} {_limits().vi}")
        raise refuse(owner.location, "geometry", what, _MOVE_BACK)
    lengths = sorted(math.dist(line.start, line.end) for line in lines if line.section and line.kind == "beam")
    if too_large:
        raise _wrong_size(owner, sizes.tolist(), model.reading.units)
    if lengths and (usual := lengths[(len(lengths) - 1) // 2]) > limits.USUAL_BEAM_METRES:
        what = Text(
            f"Half of the beams are {usual:.6g} m long or more. The limit is {limits.USUAL_BEAM_METRES} m.",
            f"Một nửa số dầm dài từ {usual:.6g} m trở lên. Giới hạn là {limits.USUAL_BEAM_METRES} m.",
        )
        raise refuse(owner.location, "geometry", what, _CHECK_UNITS)
    tallest = max(storey.height for storey in model.storeys)
    is_low = tallest < limits.LEAST_METRES and len(model.storeys) > 1
    if is_low or ((lengths or areas) and sizes[:2].max() < limits.LEAST_METRES):
        what = Text(
            f"Read in {model.reading.units}, the model is {sizes[:2].max():.3g} m across and its tallest storey is "
            f"{tallest:.3g} m high. Each must be at least {limits.LEAST_METRES} m.",
            f"Đọc theo đơn vị {model.reading.units}, mô hình rộng {sizes[:2].max():.3g} m và tầng cao nhất là "
            f"{tallest:.3g} m. Mỗi trị số phải từ {limits.LEAST_METRES} m trở lên.",
        )
        raise refuse(owner.location, "geometry", what, _CHECK_UNITS)
    if apart and np.hypot(*away[furthest, :2]) > _DOUBTFUL_METRES:
        text = Text(
            f"{place.en} It counts in the analysis. If it has strayed, move it back.",
            f"{place.vi} Phân tích vẫn xét điểm này. Nếu điểm bị lạc, hãy đưa về đúng chỗ.",
        )
        model.reading.warnings[text] = owner.location


def _place(owner: Line | Area | Link, point: list[float], distance: float) -> Text:
    at = ", ".join(f"{value:.10g}" for value in np.round(point, 3))
    return Text(
        f"{owner.name} has a point at ({at}) m, which is {distance:.0f} m from the rest of the model.",
        f"{owner.name} có một điểm tại ({at}) m, cách phần còn lại của mô hình {distance:.0f} m.",
    )


def _wrong_size(owner: Line | Area | Link, sizes: list[float], units: str) -> InputError:
    length, width, height = (f"{size:.7g}" for size in sizes)
    what = Text(
        f"Read in {units}, the model is {length} m by {width} m in plan and {height} m high. {_limits().en}",
        f"Đọc theo đơn vị {units}, mô hình có mặt bằng {length} m × {width} m và cao {height} m. {_limits().vi}",
    )
    return refuse(owner.location, "geometry", what, _CHECK_UNITS)


def _limits() -> Text:
    plan, height = limits.PLAN_METRES, limits.HEIGHT_METRES
    return Text(
        f"A model may measure up to {plan} m in plan and {height} m in height.",
        f"Mô hình được phép tới {plan} m trên mặt bằng và {height} m theo chiều cao.",
    )
