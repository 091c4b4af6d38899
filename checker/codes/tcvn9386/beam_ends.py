"""What a beam rests on, and the columns that stop on it."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from checker.base.text import Text
from checker.facts.declare import fact
from checker.facts.forces import in_turn, member_force
from checker.facts.frames import beam_supports, framing
from checker.facts.relations import ALL_MEMBERS
from checker.facts.table import Table, picked
from checker.facts.values import TRUTH, Series, Values

if TYPE_CHECKING:
    from checker.model.beam_supports import Carried

_PARTIAL = Text(
    "Not all members are listed, so each beam is taken to rest on columns or walls, and to carry no column.",
    "Chưa khai báo đủ cấu kiện, nên mỗi dầm được coi là tựa lên cột hoặc vách và không đỡ cột cấy.",
)


def _carried(table: Table) -> "Carried":
    return beam_supports(table).carried(framing(table).columns)


@fact("beam", "carries_column", TRUTH, "A column stops on its span", "Có cột cấy trên nhịp dầm", role="given")
def _carries_column(table: Table) -> Values:
    if not table.building.members_complete:
        table.assume(ALL_MEMBERS, _PARTIAL)
        return np.zeros(table.size)
    return table.keep(_carried, _carried).any.astype(float)


@fact(
    "beam",
    "carried_column_offset",
    "mm",
    "From its axis to a column on it",
    "Từ trục dầm đến trục cột cấy",
    role="given",
)
def _carried_column_offset(table: Table) -> Values:
    return table.keep(_carried, _carried).offset


@fact(
    "beam",
    "direct_supports",
    "",
    "Ends of its span on a column or a wall",
    "Số đầu nhịp tựa lên cột hoặc vách",
    role="given",
)
def _direct_supports(table: Table) -> Values:
    if not table.building.members_complete:
        table.assume(ALL_MEMBERS, _PARTIAL)
        return np.full(table.size, 2.0)
    return beam_supports(table).upright.sum(axis=1).astype(float)


@fact(
    "beam",
    "indirect_end_moment",
    "kN.m",
    "Moment in the earthquake at the end of its span that rests on another beam",
    "Mô men khi có động đất tại đầu nhịp tựa lên dầm khác",
    role="demand",
)
def _indirect_end_moment(table: Table) -> Series:
    ends = in_turn([member_force("tcvn9386", key, table) for key in ("M_first", "M_last")])
    return picked(ends, np.arange(table.size) + table.size * beam_supports(table).upright[:, 0])


fact(
    "beam",
    "middle_gravity_shear",
    "kN",
    "Shear from gravity between the end zones, as a simple span, when there is an earthquake",
    "Lực cắt do tải đứng ở đoạn giữa hai vùng đầu, như dầm đơn giản, khi có động đất",
    role="demand",
)(partial(member_force, "tcvn9386", "V_middle_gravity"))
