"""10,000 columns under the whole book, beside IfcTester on 10,000 columns with 20 specifications.

Needs `pip install ifctester`. Give another environment's Python as the argument to run IfcTester there.
"""

import sys
import tempfile
from pathlib import Path

import models
from speed import checking, run

COLUMNS, SPECIFICATIONS = 10_000, 20


def write_inputs(folder: str) -> None:
    import ifcopenshell
    from ifcopenshell import guid
    from ifctester import ids

    model = ifcopenshell.file(schema="IFC4")
    model.createIfcProject(guid.new(), Name="Tower", UnitsInContext=model.createIfcUnitAssignment([]))
    for number in range(COLUMNS):
        column = model.createIfcColumn(guid.new(), Name=f"C{number}")
        values = [
            model.createIfcPropertySingleValue(f"P{place}", None, model.createIfcReal(float(300 + number * 7919 % 400)))
            for place in range(5)
        ]
        properties = model.createIfcPropertySet(guid.new(), Name="Design", HasProperties=values)
        model.createIfcRelDefinesByProperties(
            guid.new(), RelatedObjects=[column], RelatingPropertyDefinition=properties
        )
    model.write(str(Path(folder, "columns.ifc")))
    rules = ids.Ids(title="Columns")
    for number in range(SPECIFICATIONS):
        specification = ids.Specification(name=f"Limit {number}", ifcVersion=["IFC4"])
        specification.applicability.append(ids.Entity(name="IFCCOLUMN"))
        least = ids.Restriction(options={"minInclusive": 300 + number}, base="double")
        specification.requirements.append(ids.Property("Design", f"P{number % 5}", least, dataType="IFCREAL"))
        rules.specifications.append(specification)
    rules.to_xml(str(Path(folder, "columns.ids")))


def main() -> None:
    python = sys.argv[1] if sys.argv[1:] else sys.executable
    with tempfile.TemporaryDirectory() as folder:
        run([python, __file__, "--write", folder], statuses=(0,))
        command = checking(models.listed_columns(COLUMNS), folder)
        ours = min(run(command)[0] for _ in range(3))
        files = [str(Path(folder, f"columns.{ending}")) for ending in ("ids", "ifc")]
        theirs = run([python, "-m", "ifctester", *files], statuses=(0,))[0]
    print(f"IfcTester {theirs:.1f} s, tallcheck {ours:.2f} s: {theirs / ours:.0f} times faster (target 20)")


if __name__ == "__main__":
    write_inputs(sys.argv[2]) if sys.argv[1:2] == ["--write"] else main()
