"""The TCVN 9386 action, as facts."""

from checker.demands import tcvn9386
from checker.demands.hazard import reference_acceleration
from checker.facts.declare import fact
from checker.facts.table import Table


def _action(table: Table, direction: str | None) -> tcvn9386.Tcvn9386:
    action = table.facts.demands.seismic("tcvn9386", str(direction))
    assert isinstance(action, tcvn9386.Tcvn9386)
    return action


@fact("building", "edition", "", "Year of the TCVN 9386 edition", "Năm ban hành TCVN 9386", role="given")
def _edition(table: Table) -> int:
    return int(tcvn9386.edition(table.building))


@fact("building", "agR", "g", "Reference ground acceleration", "Đỉnh gia tốc nền tham chiếu", role="given")
def _agR(table: Table) -> float:
    return reference_acceleration(table.building)


@fact("building", "ag", "g", "Design ground acceleration", "Gia tốc nền thiết kế", role="given")
def _ag(table: Table) -> float:
    return tcvn9386.design_acceleration(table.building)


@fact("direction", "q", "", "Behaviour factor", "Hệ số ứng xử", role="given")
def _q(table: Table) -> list[float]:
    return [_action(table, row.direction).q for row in table.rows]
