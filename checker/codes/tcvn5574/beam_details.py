"""Which checks a beam gets: of its bars or of the steel that it needs, and of torsion or not."""

from functools import partial

import numpy as np

from checker.base.arrays import Mask
from checker.base.text import Text
from checker.demands.forces.beam_cases import BeamCases
from checker.facts.declare import fact
from checker.facts.forces import forces_of, member_numbers, worst_force
from checker.facts.frames import beam_supports, framing
from checker.facts.members import specs_of
from checker.facts.table import Table
from checker.facts.values import TRUTH
from checker.model.materials import steel_grade

_USUAL_STEEL = "CB400-V"
_COMPATIBILITY = Text(
    "A beam needs its torsional strength only if it is curved in plan, holds a cantilever beam with no span behind, or "
    "has a typed T. The others shed their torque as they crack. Write torsion: equilibrium for one that holds a "
    "cantilever slab or a load off its axis.",
    "Dầm chỉ cần độ bền chịu xoắn khi cong trên mặt bằng, đỡ dầm công xôn không có nhịp nối tiếp, hoặc có T khai báo. "
    "Các dầm khác được giải phóng mô men xoắn khi nứt. Hãy ghi torsion: equilibrium cho dầm đỡ bản công xôn hoặc tải "
    "lệch trục.",
)


def _given(keys: tuple[str, ...], table: Table) -> list[bool]:
    return [all(spec.peek(key) for key in keys) for spec in specs_of(table)]


for _name, _keys, _about in (
    (
        "bars_given",
        ("top_bars", "bottom_bars"),
        Text("Its top and bottom bars are given", "Đã cho cốt trên và cốt dưới"),
    ),
    ("hoops_given", ("hoops",), Text("Its hoops are given", "Đã cho cốt đai")),
):
    fact("beam", _name, TRUTH, *_about, role="given")(partial(_given, _keys))


def _strength(key: str, field: str, name: str, table: Table) -> list[float]:
    absent = [not spec.peek(field) for spec in specs_of(table)]
    if any(absent):
        text = Text(
            f"Where a beam's {field} is not given, its required areas are those of {_USUAL_STEEL}.",
            f"Khi dầm chưa có {field}, diện tích cốt thép yêu cầu được tính với {_USUAL_STEEL}.",
        )
        table.assume(f"beams[].{field}", text)
    usual = dict(steel_grade(_USUAL_STEEL).values)[key]
    return [usual if lacks else own for lacks, own in zip(absent, table[name].tolist(), strict=True)]


for _key in ("Rs", "Rsc", "Rsw", "Es", "fyk"):
    _field, _name = ("hoop_steel", "Rsw_hoops") if _key == "Rsw" else ("steel", _key)
    _about = Text(f"{_key} for the required steel", f"{_key} dùng để tính cốt thép yêu cầu")
    fact("beam", f"design_{_key}", "MPa", *_about, needs=f"beams[].{_field}", role="given")(
        partial(_strength, _key, _field, _name)
    )


def _twisted(table: Table) -> Mask:
    specs = specs_of(table)
    typed = [
        bool(forces and (forces.peek("T") or forces.peek("T_basic"))) for forces in (s.peek("forces") for s in specs)
    ]
    stated = np.array([spec.peek("torsion") or "" for spec in specs])
    drawn = np.zeros(table.size, bool)
    if table.building.members_complete and any(run.free_end for run in framing(table).runs):
        drawn = beam_supports(table).twisted
    return np.where(stated == "", drawn | typed, stated == "equilibrium")


@fact(
    "beam",
    "needs_torsion",
    TRUTH,
    "It has to twist to carry its load",
    "Phải chịu xoắn mới cân bằng được tải",
    role="given",
)
def _needs_torsion(table: Table) -> Mask:
    if None in {spec.torsion for spec in specs_of(table)}:
        table.assume("beams[].torsion", _COMPATIBILITY)
    return table.keep(_twisted, _twisted)


@fact(
    "beam",
    "torque_known",
    TRUTH,
    "The analysis or a table gives its torque",
    "Phân tích hoặc bảng có mô men xoắn",
    role="given",
)
def _torque_known(table: Table) -> Mask:
    return ~np.isnan(worst_force("tcvn5574", "T", table, all_known=False).values)


def beam_cases(table: Table) -> BeamCases:
    """Torque, shear and moment must be those of one combination, where torsion is checked."""
    forces = forces_of(table, "tcvn5574")
    return BeamCases(forces, np.bincount(member_numbers(table), table.keep(_twisted, _twisted), forces.count) > 0)
