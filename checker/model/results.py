"""Results typed into the model file."""

from checker.base.problems import Location, Problem
from checker.base.text import Text
from checker.model.building import DIRECTIONS, Building, ResultKey, Supplied
from checker.model.storeys import StoreyNames


def add_typed_results(building: Building, names: StoreyNames, problems: list[Problem]) -> None:
    spec = building.spec.results
    if spec is None:
        return

    def add(key: ResultKey, value: float | None, where: Location, label: str) -> None:
        if value is None:
            return
        if key in building.results:
            line = building.results[key].location.line
            what = Text(f"This result is already given on line {line}.", f"Kết quả này đã có ở dòng {line}.")
            problems.append(Problem(where, f"results.{label}", what, Text("Keep one.", "Hãy giữ một giá trị.")))
        building.results[key] = Supplied(value, where)

    for direction, periods in zip(DIRECTIONS, spec.periods or ([], []), strict=True):
        for order, period in enumerate(sorted(periods or [], reverse=True)):
            add(ResultKey("period", "", direction, order), period, spec.where("periods"), "periods")
    for top in spec.top_displacements:
        add(
            ResultKey("displacement", top.action, top.direction, building.roof),
            top.value,
            top.where(),
            "top_displacements",
        )
    for drift in spec.drifts:
        for storey in names.selected(drift.storey, drift.where("storey"), "results.drifts.storey", problems):
            add(ResultKey("drift", drift.action, drift.direction, storey), drift.ratio, drift.where(), "drifts")
    for shear in spec.shears:
        values = {
            "shear": shear.total,
            "frame_shear": shear.frame,
            "frame_overturning_share": shear.frame_overturning_share,
        }
        for storey in names.selected(shear.storey, shear.where("storey"), "results.shears.storey", problems):
            for quantity, value in values.items():
                add(ResultKey(quantity, shear.action, shear.direction, storey), value, shear.where(), "shears")
