"""What a building keeps of the schedule that was read into it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from checker.base.problems import Location


class FilledCell(NamedTuple):
    location: Location
    label: str
    proposed: bool


@dataclass
class ScheduleRecord:
    """`proposed` has, by kind, the members whose values were proposed and are not confirmed.

    `cells` has the first cell that gave each field, by the field's whole name in a model file.
    """

    proposed: dict[str, set[int]] = field(default_factory=dict)
    cells: dict[str, FilledCell] = field(default_factory=dict)

    @property
    def proposed_count(self) -> int:
        return sum(map(len, self.proposed.values()))
