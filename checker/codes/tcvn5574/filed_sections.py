"""Columns whose outline and bars are in a section file."""

import math
from pathlib import Path

import numpy as np

from checker.base.problems import refuse
from checker.base.text import Text, shorten
from checker.model.building import Building
from checker.model.imported.attach import beside
from checker.model.member import Column
from checker.sections.file import read_section_file
from checker.sections.geometry import Geometry

FIELD = "columns[].strength.section_file"
_TOLERANCE = 0.1
_OUTLINE_AND_BARS = Text(
    "A column's section file gives only its outline and bars. Each moment is tried with both signs.",
    "Tệp tiết diện của cột chỉ cho đường bao và cốt dọc. Mỗi mô men được xét với cả hai dấu.",
)


class SectionFiles:
    def __init__(self, building: Building) -> None:
        self._building, self._read = building, dict[str, Geometry]()

    def of(self, column: Column) -> Geometry:
        """It must agree with the column's own section, which also shows whether it is drawn the same way round."""
        spec, building = column.spec.strength, self._building
        assert spec and spec.section_file
        name, where = spec.section_file, spec.where("section_file")
        if name not in self._read:
            building.inputs.append(beside(Path(building.file), name, where, FIELD))
            self._read[name] = read_section_file(building.inputs[-1]).geometry
            building.notes.assume(FIELD, _OUTLINE_AND_BARS)
        placed, own = self._read[name], column.spec.section
        drawn = placed.area, *np.diag(placed.second_moments())
        stated = (own.area, own.weak_inertia, own.inertia) if own else drawn
        if any(abs(a / b - 1) > _TOLERANCE for a, b in zip(drawn, stated, strict=True) if not math.isnan(b)):
            what = Text(
                f"The area or the inertias of {shorten(name)} are not those of column {column.name}.",
                f"Diện tích hoặc mô men quán tính trong {shorten(name)} không khớp với cột {column.name}.",
            )
            mend = Text(
                "Draw the column's own section, with X along its axis 2.",
                "Hãy vẽ đúng tiết diện của cột, với X theo trục 2 của cột.",
            )
            raise refuse(where, FIELD, what, mend)
        return placed
