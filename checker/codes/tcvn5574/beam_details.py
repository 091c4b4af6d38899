"""Which of a beam's bars are given, and the steel that stands in for the required areas where none is."""

from functools import partial

from checker.base.text import Text
from checker.facts.declare import fact
from checker.facts.members import specs_of
from checker.facts.table import Table
from checker.facts.values import TRUTH
from checker.model.materials import steel_grade

_USUAL_STEEL = "CB400-V"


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
