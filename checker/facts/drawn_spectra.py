"""The settings of the designer's response-spectrum cases."""

import math
from collections.abc import Sequence

import numpy as np

from checker.base.figures import COMMON
from checker.elements.cases import SpectrumSettings
from checker.facts.declare import fact, kind
from checker.facts.demands import supplied_or_computed
from checker.facts.table import Facts, Table
from checker.facts.values import TRUTH, Row, Series
from checker.model.building import DIRECTIONS
from checker.model.supplied import ResultKey


@kind(
    "spectrum_direction",
    "The designer's spectrum cases along one direction",
    "Các trường hợp phổ của thiết kế theo một phương",
    reported_as="building",
)
def _directions(facts: Facts) -> Sequence[Row]:
    """The cases that shake the building mainly along one direction."""
    cases, rows = facts.building.elements.design_cases.spectra if facts.building.imported else [], []
    for direction, share in zip(DIRECTIONS, (math.cos, math.sin), strict=True):
        if own := [case for case in cases if any(share(angle) ** 2 > 0.499 for angle in case.angles)]:
            rows.append(Row(None, own[0].location, own, direction=direction))
    return rows


@fact(
    "spectrum_direction",
    "their_eccentricity",
    "%",
    "Greatest accidental eccentricity of the designer's cases",
    "Độ lệch tâm ngẫu nhiên lớn nhất trong các trường hợp phổ của thiết kế",
    needs="geometry",
)
def _eccentricity(table: Table) -> list[float]:
    """Designers keep cases with none beside the others, for drifts or for scaling."""

    def greatest(cases: list[SpectrumSettings]) -> float:
        known = max(abs(case.eccentricity) for case in cases)
        return known if known or not any(case.by_diaphragm for case in cases) else math.nan

    return [greatest(cases) for cases in table.items]


def _fewest_modes(row: Row) -> int | None:
    return min((case.modes for case in row.item if not case.ritz), default=None)


@fact(
    "spectrum_direction",
    "modes_need_estimate",
    TRUTH,
    "A case uses modes, not Ritz vectors, and no other rule reads their mass from the designer's table",
    "Có trường hợp dùng dạng dao động riêng, không phải véc tơ Ritz, và chưa có quy tắc khác đọc khối lượng từ bảng",
    role="given",
)
def _need_estimate(table: Table) -> list[bool]:
    building = table.building
    return [
        _fewest_modes(row) is not None
        and not (ResultKey("modal_mass", "", str(row.direction)) in building.results and building.has_site("tcvn9386"))
        for row in table.rows
    ]


@fact(
    "spectrum_direction",
    "mass_in_their_modes",
    "%",
    "Mass in as many of our modes as the designer uses",
    "Khối lượng hữu hiệu tính lại với số dạng dao động mà thiết kế dùng",
    role="demand",
)
def _modal_mass(table: Table) -> Series:
    demands = table.facts.demands

    def computed(row: Row) -> float:
        if (count := _fewest_modes(row)) is None:
            return np.nan
        code, direction, source = demands.main_code, str(row.direction), table.building.elements.mass_source
        demands.lateral.along(code, direction)
        ratios = demands.lateral.modes(code).mass_ratios(direction)
        share = float(ratios[:count].sum())
        if share >= COMMON.number("enough_modal_mass"):
            # With vertical mass, some of the designer's modes are the floors' bouncing, which we do not find.
            return np.nan if source and source.vertical else share
        return share if count <= len(ratios) else np.nan

    return supplied_or_computed(table, "results.tables", lambda row: None, computed)
