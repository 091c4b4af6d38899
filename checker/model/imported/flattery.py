"""What a designer may have put in a model that makes the building look lighter or stiffer than it is."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence

from checker.base.text import Text, some_of
from checker.elements.model import Area, Elements, Line
from checker.model.building import Building
from checker.model.geometry import SAME_FLOOR

# In kN/m3. Taking off the overlap of beams and slabs, or a slab's voids, leaves more than this.
_LEAST_WEIGHT = 8.0
# In kN/m2. The stiffest concretes have about three quarters of it.
_GREATEST_MODULUS = 60e6
_SIDEWAYS, _UPWARD = 0b100011, 0b100
_WEIGHTLESS = Text(
    "Concrete of these sections has little or no weight in the model: {}. Check that a dead load stands for it.",
    "Bê tông của các tiết diện sau gần như không có trọng lượng trong mô hình: {}. "
    "Hãy kiểm tra đã có tĩnh tải thay thế.",
)
_STIFFENED = Text(
    "Modifiers make some columns or walls stiffer than their whole sections: {}. The analysis keeps them.",
    "Hệ số điều chỉnh làm một số cột hoặc vách cứng hơn tiết diện nguyên: {}. Phân tích vẫn giữ các hệ số đó.",
)
_HARDENED = Text(
    "Concrete of these sections has a modulus over 60 GPa: {}. Check it, and the file's units. The analysis keeps it, "
    "so the drifts may be too small.",
    "Bê tông của các tiết diện sau có mô đun đàn hồi trên 60 GPa: {}. Hãy kiểm tra trị số này và đơn vị của tệp. "
    "Phân tích vẫn giữ trị số đó, nên chuyển vị có thể quá nhỏ.",
)
_LIFTED = Text(
    "Dead or live load acts upwards on these floors and beams: {}. It makes the building lighter. Check its sign.",
    "Tĩnh tải hoặc hoạt tải hướng lên trên các sàn và dầm sau: {}. Công trình vì thế nhẹ hơn. Hãy kiểm tra dấu.",
)
_HELD = Text(
    "Supports hold these floors from moving sideways, though they are above ground: {}. Their drift and forces are "
    "too small, unless they are basements.",
    "Gối đỡ giữ các sàn sau không chuyển vị ngang, dù chúng ở trên mặt đất: {}. Chuyển vị và nội lực của chúng "
    "quá nhỏ, trừ khi đó là tầng hầm.",
)


def warn_of_flattery(building: Building) -> None:
    model = building.elements
    doubts = (_WEIGHTLESS, _marked(model, _is_weightless)), (_HARDENED, hardened(model))
    for text, found in (*doubts, (_STIFFENED, list(_stiffened(model)))):
        if listed := _sections(found):
            building.notes.warn("geometry", Text(text.en.format(listed), text.vi.format(listed)), found[0].location)
    lifted = _lifted(model, building.ground)
    if listed := some_of(each.name for each in lifted):
        building.notes.warn("geometry", Text(_LIFTED.en.format(listed), _LIFTED.vi.format(listed)), lifted[0].location)
    if listed := some_of(building.storeys[storey].name for storey in _held(model, building.ground)):
        building.notes.warn("geometry", Text(_HELD.en.format(listed), _HELD.vi.format(listed)))


def hardened(model: Elements) -> list[Line | Area]:
    return _marked(model, _is_hardened)


def _sections(members: Sequence[Line | Area]) -> str:
    return some_of(member.section.name for member in members if member.section)


def _marked(model: Elements, test: Callable[[Line | Area], bool]) -> list[Line | Area]:
    """A few beams do not count, as those that lie within walls are often given no weight, and some are rigid arms."""
    beams: list[Line | Area] = [line for line in model.lines if line.section and line.kind == "beam"]
    others: list[Line | Area] = [*(line for line in model.lines if line.kind != "beam"), *model.areas]
    found = list(filter(test, beams))
    return [*filter(test, others), *(found if len(found) > len(beams) / 2 else ())]


def _is_weightless(member: Line | Area) -> bool:
    if not ((section := member.section) and section.material and section.material.kind == "concrete"):
        return False
    return section.material.weight * section.modifiers.weight * member.modifiers.weight < _LEAST_WEIGHT


def _is_hardened(member: Line | Area) -> bool:
    """A floor does not count, as a sheet roof is often drawn so."""
    material = member.section.material if member.section and (isinstance(member, Line) or member.is_wall) else None
    return bool(material and material.kind == "concrete" and material.E > _GREATEST_MODULUS)


def _lifted(model: Elements, ground: int) -> list[Line | Area]:
    """Water may lift the floors at and under the ground, and a designer may cancel one load by another."""
    gravity, upward = {name for name, each in model.patterns.items() if each.gravity}, {"down": -1, "Z": 1}

    def lift(member: Line | Area) -> float:
        forces = (load for load in member.loads if load.pattern in gravity and not load.moment)
        return sum(upward.get(load.along, 0) * load.value for load in forces)

    members: list[Line | Area] = [*model.areas, *model.lines]
    return [member for member in members if member.loads and member.storey >= ground and lift(member) > 0]


def _stiffened(model: Elements) -> Iterator[Line | Area]:
    """Sections of several materials or sizes have factors of their own, which are no modifiers."""
    for line in model.lines:
        if line.kind == "column" and line.section:
            own = line.modifiers.times(line.section.modifiers) if line.section.origin == "sizes" else line.modifiers
            if max(own.area, own.I33, own.I22) > 1.05:
                yield line
    for area in model.areas:
        if area.section:
            factors = area.modifiers.times(area.section.modifiers)
            if max(factors.f11, factors.f22, factors.f12) > 1.2 and area.is_wall:
                yield area


def _held(model: Elements, ground: int) -> list[int]:
    """A support that holds a joint up, with no column under it, is a footing, as on a slope."""
    levels, fixed = model.levels, [point for point in model.points if point.fixed & _SIDEWAYS]
    heads = {line.end for line in model.lines if line.section and line.kind == "column"}
    heights = {point.at[2] for point in fixed if not point.fixed & _UPWARD or point.at in heads}
    above = (z for z in heights if z > levels[ground] + SAME_FLOOR)
    return sorted({min(bisect_left(levels, z - SAME_FLOOR), len(levels) - 1) - 1 for z in above})
