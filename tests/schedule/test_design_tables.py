"""Against the office pack of conftest.py, whose required steel is simple to work out."""

import pytest

import checker

GEOMETRY = """\
PROGRAM "ETABS" VERSION "21.0.0"
UNITS "KN" "M" "C"
STORY "L1" HEIGHT 4
STORY "Base" ELEV 0
MATERIAL "B30" TYPE "Concrete" WEIGHTPERVOLUME 25
MATERIAL "B30" SYMTYPE "Isotropic" E 3E+07 U 0.25
FRAMESECTION "C" MATERIAL "B30" SHAPE "Concrete Rectangular" D 0.5 B 0.4
SHELLPROP "W" PROPTYPE "Wall" MATERIAL "B30" MODELINGTYPE "ShellThin" WALLTHICKNESS 0.2
POINT "1" 0 0
POINT "2" 6 0
POINT "3" 3 0
POINT "4" 0 5
POINT "5" 2 5
POINT "6" 3 5
POINT "7" 5 5
POINT "8" 2 5 1
POINT "9" 3 5 1
LINE "C1" COLUMN "1" "1" 1
LINE "C2" COLUMN "2" "2" 1
LINE "B1" BEAM "1" "3" 0
LINE "B2" BEAM "3" "2" 0
AREA "W1" PANEL 4 "4" "5" "5" "4" 1 1 0 0
AREA "W2" PANEL 4 "6" "7" "7" "6" 1 1 0 0
AREA "W3" PANEL 4 "8" "9" "6" "5" 0 0 0 0
LINEASSIGN "C1" "L1" SECTION "C"
LINEASSIGN "C2" "L1" SECTION "C"
LINEASSIGN "B1" "L1" SECTION "C"
LINEASSIGN "B2" "L1" SECTION "C"
AREAASSIGN "W1" "L1" SECTION "W" PIER "P1"
AREAASSIGN "W2" "L1" SECTION "W" PIER "P2"
AREAASSIGN "W3" "L1" SECTION "W" SPANDREL "S1"
END
"""


@pytest.fixture
def audit(write, office):
    def run(table, units="", rules=office):
        write(GEOMETRY, "frame.e2k")
        write(table, "design.csv")
        model = write(f"geometry: frame.e2k\npacks: [hoidap]\nresults: {{tables: [design.csv]{units}}}")
        result = checker.check(model, rules=rules, select=["audit.*steel*", "audit.design-errors"])
        return {finding.subject.name: finding for finding in result.findings}, result.unused

    return run


def verdicts(findings):
    return {name: (each.status, round(each.value * 1e4, 6)) for name, each in findings.items() if each.unit}


def test_columns_of_version_9(audit):
    table = """
        Story;ColLine;SecID;StnLoc;PMMCombo;As;VMajRebar;ErrMsg
        L1;C1;C;0;U1;0.0012;;No Message
        L1;C1;C;3;U1;0.0015;;No Message
        L1;C2;C;0;U2;0.0014;;No Message
        L1;C9;C;0;U2;0.0014;;No Message
    """
    findings, unused = audit(table, ", units: {force: T, length: m}")
    assert verdicts(findings) == {"C1 As": ("pass", 15), "C2 As": ("fail", 14)}
    assert (findings["C2 As"].limit, findings["C2 As"].location.line) == (pytest.approx(15e-4), 4)
    assert any("match no concrete member: C9 L1" in text for text in unused)
    assert any("PMMCombo" in text for text in unused)


def test_a_beam_in_two_pieces_is_compared_as_one_and_torsion_counts_twice(audit):
    table = """
        Story,Label,UniqueName,Station,AsTop,AsBot,VRebar,TTrnRebar
        ,,,m,cm²,cm²,cm²/m,cm²/m
        L1,B1,7,0,8,1,1,0
        L1,B2,8,3,16,1,2,1.5
    """
    findings, unused = audit(table)
    assert verdicts(findings)["B1+B2 As top"] == ("pass", 16)
    assert verdicts(findings)["B1+B2 Av/s"] == ("pass", 5)
    findings, unused = audit(table.rpartition("L1,B2")[0])
    assert findings == {}
    assert any("lacks other labels of the same member" in text for text in unused)


@pytest.mark.parametrize(
    ("heading", "good", "bad"),
    [
        ("PMMRatio", "1", "1.02"),
        ("Status", "No Message", "Overstressed"),
        ("Warnings", "Warning #5: slender", "Capacity ratio exceeds limit"),
    ],
)
def test_a_column_that_etabs_fails_with_no_error(audit, heading, good, bad):
    table = f"Story;Label;As;{heading};ErrMsg\nL1;C1;0.002;{good};No Message\nL1;C2;0.002;{bad};No Message"
    findings, _ = audit(table, ", units: {force: T, length: m}")
    assert (findings["C1"].status, findings["C2"].status) == ("pass", "fail")


def test_piers_and_spandrels(audit):
    findings, _ = audit("""
        TABLE:  Shear Wall Pier Design Summary
        Story,Pier Label,Station,Required Reinf. Percentage,Shear Rebar
        ,,,%,mm²/m
        L1,P1,Top,0.25,500
        L1,P2,Bottom,0.5,Not Needed
        TABLE:  Shear Wall Spandrel Design Summary
        Story,Spandrel,Station,TopRebar,BotRebar
        ,,,mm²,mm²
        L1,S1,Left,900,200
    """)
    # Four ends of 20 cm2 in two piers of 2 m by 200 mm are 1%.
    pier = findings["P1+P2 ρ"]
    assert (pier.status, pier.value, pier.limit) == ("fail", pytest.approx(0.005), pytest.approx(0.0075))
    assert (verdicts({"": findings["S1 As top"]}), findings["S1 As bottom"].status) == ({"": ("pass", 9)}, "fail")


def test_a_percentage_is_told_from_a_utilisation(audit):
    findings, unused = audit("Story,Label,Location,PMM Ratio or Rebar %\nL1,C1,Top,0.7 %\nL1,C2,Top,0.7\n")
    assert [(name, each.status, each.value) for name, each in findings.items()] == [
        ("C1 ρ", "fail", pytest.approx(0.007))
    ]
    assert any("C2 L1" in text for text in unused)


def test_what_etabs_could_not_design_fails(audit):
    findings, _ = audit("""
        Story,Label,Station,As,Errors
        ,,mm,mm²,
        L1,C1,0,2000,No Message
        L1,C1,3000,O/S #2,Reinforcing required exceeds maximum allowed
        L1,C2,0,2000,No Message
    """)
    assert {name: each.status for name, each in findings.items()} == {"C1": "fail", "C2": "pass", "C2 As": "pass"}
    assert "exceeds maximum allowed" in findings["C1"].message


def test_without_a_pack_that_asks_for_steel_the_comparison_is_unknown(audit):
    findings, _ = audit("Story,Label,As (mm2)\nL1,C1,2000\n", rules=())
    assert (findings["C1 As"].status, findings["C1 As"].missing) == ("unknown", ("packs",))
