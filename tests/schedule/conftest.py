import textwrap

import openpyxl
import pytest

FRAME = """\
format: 1
name: Office
packs: [practice]
structure: {system: frame-wall, all_members_listed: true}
seismic: none
storeys: [{name: L1..L4, height: 3 m}]
grid: {x: {1: 0 m, 2: 6 m, 3: 9 m}, y: {A: 0 m, B: 6 m}}
columns:
  - {at: A1..A3, storeys: all, section: 400x400 mm, concrete: B30}
  - {at: A1, storeys: L1..L2, section: 600x600 mm, concrete: B30}
beams:
  - {along: A, storeys: all, section: 300x600 mm, concrete: B30}
walls:
  - {name: V1, from: B1, to: B2, storeys: all, thickness: 250 mm, concrete: B30,
     openings: [{offset: 2 m, width: 1 m, height: 2.2 m}]}
"""
# An office's pack, so that the expected areas are simple and depend on no code.
OFFICE = """\
pack: {name: office, title: {en: Office, vi: Office}, source: Office}
definitions:
  - {name: office_required_bars, for: column, about: &t {en: T, vi: T}, cite: &c {clause: 1}, value: 1 % * area}
  - {name: office_required_hoops, for: beam, about: *t, cite: *c, value: 0.2 % * 300 mm}
  - {name: office_required_top_bars, for: beam, about: *t, cite: *c, value: 20 cm2}
  - {name: office_required_boundary_bars, for: wall, about: *t, cite: *c, value: 20 cm2}
  - {name: office_required_lintel_bars, for: opening, about: *t, cite: *c, value: 10 cm2}
rules:
  - {id: office.bars, title: *t, cite: *c, level: shall, for: column, check: bars_area >= 1 % * area}
  - {id: office.size, title: *t, cite: *c, level: shall, for: column, check: area >= 0.1 m2}
  - {id: office.beams, title: *t, cite: *c, level: shall, for: column, check: "all(top_bars_number >= 2 for top_beams)"}
  - {id: office.lintel, title: *t, cite: *c, level: shall, for: opening, check: lintel_bars_number >= 2}
"""


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    (path := tmp_path_factory.mktemp("office") / "rules.yaml").write_text(OFFICE)
    return path.parent


@pytest.fixture
def model(write):
    return write(FRAME + "reinforcement: bars.xlsx\n", "frame.building.yaml")


@pytest.fixture
def sheets(tmp_path):
    """`sheets(Columns="a | b")` saves bars.xlsx from rows of text. `edit` gets the workbook before it is saved."""

    def save(edit=lambda book: None, **tables):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, text in tables.items():
            sheet = book.create_sheet(title)
            for line in textwrap.dedent(text).strip("\n").split("\n"):
                sheet.append([cell.strip() or None for cell in line.split("|")])
        edit(book)
        book.save(tmp_path / "bars.xlsx")

    return save
