import openpyxl
import pytest

import checker
from checker.importers.records import parse_motion

MODEL = """
    structure: {{system: frame, construction: cast-in-place, finish: ordinary, partitions: masonry}}
    seismic: {{gbj11: {{intensity: 8, site_class: II, source: near, category: C}}}}
    storeys: [{{name: L1..L2, height: 3 m}}]
    columns: [{{name: C1, storeys: L1, section: 500x500 mm, concrete: C30, clear_height: 2.5 m}}]
    results:
      tables: [{table}]
      cases: {{{case}}}
    """
DRIFTS = """Story,Output Case,Step Type,Direction,Drift
L2,EX,Max,X,0.001
L1,EX,Max,X,0.0015
L1,EX,Min,X,0.004
L1,W,Max,X,0.09
"""
FORCES = [
    ["Story", "Column", "Output Case", "Station", "P", "V2", "V3", "T", "M2", "M3"],
    ["", "", "", "m", "tonf", "tonf", "tonf", "tonf-m", "tonf-m", "tonf-m"],
    ["L1", "C1", "COMB", 0, -300, 1, 1, 0, 1, 1],
    ["L1", "C1", "COMB", 2.5, -290, 1, 1, 0, 1, 1],
    ["L1", "C8", "COMB", 0, -900, 1, 1, 0, 1, 1],
]


@pytest.mark.parametrize(
    "content",
    [
        DRIFTS.encode(),
        DRIFTS.replace(",", ";").replace(".", ",").encode("utf-8-sig"),
        DRIFTS.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        ("TABLE:  Story Drifts\n\n" + DRIFTS.replace("\nL1", "\n,,,,\n l1 ")).encode(),
    ],
    ids=["plain", "semicolons", "UTF-16", "title and blank rows"],
)
def test_drifts_are_enveloped_over_the_named_cases_alone(write, tmp_path, content):
    (tmp_path / "drifts.csv").write_bytes(content)
    found = checker.check(
        write(MODEL.format(table="drifts.csv", case="EX: {action: gbj11, direction: x}")), select="hoidap.storey-drift"
    ).findings
    assert {(f.subject.storey, f.subject.direction): f.value for f in found if f.value} == {
        ("L1", "x"): 0.004,
        ("L2", "x"): 0.001,
    }


def workbook(path, rows):
    book = openpyxl.Workbook()
    book.active.append(["Ghi chú của kỹ sư"])
    sheet = book.create_sheet("Sheet7")
    for line, row in enumerate(rows, 4):
        for column, cell in enumerate(row, 3):
            sheet.cell(line, column, cell)
    book.save(path)


def test_a_table_is_found_anywhere_and_compression_is_negative(write, tmp_path):
    workbook(tmp_path / "forces.xlsx", FORCES)
    result = checker.check(
        write(MODEL.format(table="forces.xlsx", case="COMB: {action: gbj11}")), select="column-axial-ratio"
    )
    assert result.findings[0].value == pytest.approx(300 * 9.81 / (0.25 * 15000), rel=1e-3)
    assert any("C8" in warning for warning in result.warnings)


def test_a_table_with_no_units_asks_for_them(write, tmp_path):
    workbook(tmp_path / "forces.xlsx", [FORCES[0], *FORCES[2:]])
    with pytest.raises(checker.InputError, match="units"):
        checker.check(write(MODEL.format(table="forces.xlsx", case="COMB: {action: gbj11}")))


@pytest.mark.parametrize(
    "text",
    [
        "PEER\nA place\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS=    4, DT= "
        "  .0200 SEC\n .1E-01-.2E-01 .3E-01\n .4E-01",
        "PEER\nA place\nACCELERATION TIME HISTORY IN UNITS OF G\n4    0.0200    NPTS, DT\n0.01 -0.02\n0.03 0.04",
        "0 0.01\n0.02 -0.02\n0.04 0.03\n0.06 0.04\n",
        "t;a\n0;0,01\n0,02;-0,02\n0,04;0,03\n0,06;0,04\n",
    ],
    ids=["PEER", "old PEER", "two columns", "CSV"],
)
def test_records(text):
    motion = parse_motion(text, "record")
    assert (list(motion.values), motion.step) == ([0.01, -0.02, 0.03, 0.04], pytest.approx(0.02))


def test_a_cut_off_record_is_refused():
    with pytest.raises(checker.InputError, match="record"):
        parse_motion("NPTS= 400, DT= .02 SEC\n0.01 0.02 0.03", "record")
