import math
import textwrap

import numpy as np
import pytest
from pytest import approx

from checker.codes.tcvn5574.diagrams import materials, two_line
from checker.sections.geometry import circle, geometry, rectangle
from checker.sections.strength import SolvedStrength

RULE = "tcvn5574.column-biaxial"
SQUARE = "section: 400x400 mm, cover: 25 mm, bars: 8d25"
D20, D25 = math.pi * 0.01**2, math.pi * 0.0125**2


@pytest.fixture
def model(write):
    """Each load is N, and the moments along X and Y."""

    def text(column, *loads, height=3):
        rows = [f"L1,C1,U{n},0,{-N},0,0,{My},{Mx}" for n, (N, Mx, My) in enumerate(loads, 1)]
        write("\n".join(["Story,Column,Load,Loc,P,V2,V3,M2,M3", ",,,m,kN,kN,kN,kN-m,kN-m", *rows]), "t.csv")
        cases = ", ".join(f"U{n + 1}: {{action: tcvn2737}}" for n in range(len(loads)))
        return f"""
            seismic: none
            storeys: [{{name: L1, height: {height} m}}]
            columns: [{{name: C1, storeys: L1, concrete: B25, steel: CB400-V, {column}}}]
            results: {{tables: [t.csv], cases: {{{cases}}}}}
            """

    return text


def solved(outline, bars, areas, N, Mx, My):
    laws = materials(two_line(0.85 * 14.5e3), 25e3, 350e3, 350e3, 2e8)
    return float(SolvedStrength(geometry(outline, bars, areas), laws).capacity(N, Mx, My).greatest)


def test_two_moments_fail_together_what_each_passes_alone(model, findings):
    text = model(SQUARE, (750, 220, 0), (750, 175, -175), (100, 50, 50))
    assert {found.status for found in findings(text, "tcvn5574.column-compression")} == {"pass"}
    [found] = findings(text, RULE)
    # kb = 0.15 / (2 x 0.8833); D = 5434 + 10888 kN.m2; Ncr = 12430 kN.
    assert (found.status, found.combination, found.value) == ("fail", "U2", approx(175 * 2**0.5 * 1.0642, rel=1e-4))
    bars = [(x, y) for x in (-0.1625, 0, 0.1625) for y in (-0.1625, 0, 0.1625) if x or y]
    assert found.limit == approx(solved(rectangle(0.4, 0.4), bars, D25, 750, 1, 1), rel=0.003)


def test_mixed_bars_are_placed_on_their_own_faces(model, findings):
    column = "section: 300x600 mm, cover: 27.5 mm, bars: 4d25+4d20, face_bars: 2d25+2d20, face_bars_y: 2d25"
    [found] = findings(model(column + ", strength: {eta: 1.2}", (500, 60, 200)), RULE)
    bars = [(x, y) for y in (-0.26, 0.26, -0.26 / 3, 0.26 / 3) for x in (-0.11, 0.11)]
    assert found.value == approx(1.2 * math.hypot(60, 200))
    assert found.limit == approx(solved(rectangle(0.3, 0.6), bars, [D25] * 4 + [D20] * 4, 500, 60, 200), rel=0.003)


def test_a_round_column_bends_under_its_resultant(model, findings):
    [found] = findings(model("section: D500 mm, cover: 30 mm, bars: 8d20", (1500, 90, 120)), RULE)
    # kb = 0.15; D = 13806 + 7759 kN.m2; Ncr = 16422 kN.
    assert (found.status, found.value) == ("pass", approx(150 * 1.1005, rel=1e-3))
    turned = [solved(circle(0.5), circle(0.42, 8), D20, 1500, np.cos(a), np.sin(a)) for a in np.linspace(0, 0.4, 3)]
    assert found.limit == approx(min(turned), rel=0.003)


@pytest.mark.parametrize(
    ("side", "height", "N", "M", "e0", "delta"),
    [
        (0.4, 3, 1500, 0, 0.4 / 30, 0.15),
        (0.4, 9, 300, 0, 9 / 600, 0.15),
        (0.25, 3, 500, 0, 0.01, 0.15),
        (0.4, 6, 300, 210, 0.7, 1.5),
        (0.4, 1.35, 1500, 150, 0.1, 0.25),
        (0.4, 1.34, 1500, 150, 0.1, None),
    ],
)
def test_the_design_moment(model, facts, side, height, N, M, e0, delta):
    text = model(SQUARE.replace("400", f"{side * 1000:.0f}"), (N, M, 0), height=height)
    rigidity = 0.15 / (2 * (0.3 + (delta or 0))) * 30e6 * side**4 / 12 + 0.7 * 2e8 * 6 * D25 * (side / 2 - 0.0375) ** 2
    eta = 1 / (1 - N * (1.2 * height) ** 2 / (math.pi**2 * rigidity)) if delta else 1
    assert facts(text)["column_biaxial_case"]["design_Mx"] == approx([N * e0 * eta], rel=1e-9)


@pytest.mark.parametrize(
    ("more", "height", "factor"), [("", 1.5, 1), ("", 1.51, 0.85), (", strength: {cast_upright: false}", 3, 1)]
)
def test_the_squash_load(model, facts, more, height, factor):
    found = facts(model(SQUARE + more, (900, 0, 0), height=height))["column_biaxial_case"]["section_Nu"]
    assert found == approx([factor * 14.5e3 * (0.16 - 8 * D25) + 350e3 * 8 * D25])


@pytest.mark.parametrize(("N", "height"), [(-1400, 3), (3400, 3), (1500, 12)])
def test_a_force_past_a_limit_fails_with_no_moment(model, findings, N, height):
    """The bars carry 1374 kN and the section 3298 kN. At 12 m the critical force is 1026 kN."""
    assert [found.status for found in findings(model(SQUARE, (N, 0, 0), height=height), RULE)] == ["fail"]


@pytest.mark.parametrize(
    ("column", "missing"),
    [
        ("section: 400x400 mm, cover: 25 mm", "columns[].bars"),
        ("section: 400x400 mm, cover: 25 mm, bars: 10d20", "columns[].face_bars"),
        ("section: 400x400 mm, cover: 25 mm, bars: 8d20, face_bars: 4d20, face_bars_y: 4d20", "columns[].face_bars"),
        ("section: 400x400 mm, cover: 25 mm, bars: 8d20, face_bars: 3d25", "columns[].face_bars"),
        ("cover: 25 mm, bars: 8d20", "columns[].section"),
    ],
)
def test_bars_that_cannot_be_placed_leave_it_unknown(model, findings, column, missing):
    [found] = findings(model(column, (750, 20, 20)), RULE)
    assert (found.status, list(found.missing)) == ("unknown", [missing])


def typed(column, forces, height=3):
    column = f"{column}, concrete: B25, steel: CB400-V, forces: {{{forces}}}"
    return f"seismic: none\nstoreys: [{{name: L1, height: {height} m}}]\ncolumns: [{{{column}}}]"


@pytest.mark.parametrize(
    ("M", "status"), [("100 kN.m", "pass"), ("200 kN.m", "unknown"), ("{x: 20 kN.m, y: 300 kN.m}", "fail")]
)
def test_typed_moments_pass_together_or_fail_alone(findings, M, status):
    """The section carries about 270 kN.m in one plane, and 160 kN.m in each of two."""
    [found] = findings(typed(SQUARE, f"N: 750 kN, N_min: 750 kN, M: {M}"), RULE)
    assert (found.status, list(found.missing)) == (status, ["results.tables"] * (status == "unknown"))


@pytest.mark.parametrize(("N", "rule"), [(100, "compression"), (-20, "tension")])
def test_limit_forces_only_advise_where_the_side_bars_carry_the_moment(model, findings, N, rule):
    """Five bars on a face give 350 x 1.571 x 0.53 = 291 kN.m. The six at the sides add about 170 kN.m."""
    text = model("section: 600x600 mm, cover: 25 mm, bars: 16d20", (N, 380, 0))
    assert [found.status for found in findings(text, RULE)] == ["pass"]
    assert [(each.subject.direction, each.status) for each in findings(text, f"tcvn5574.column-{rule}")] == [
        ("y", "pass")
    ]
    [advice] = findings(text, "tcvn5574.column-limit-forces")
    assert (advice.status, advice.level) == ("fail", "advice")
    assert (
        findings(model("section: 600x600 mm, bars: 16d20", (N, 600, 0)), f"tcvn5574.column-{rule}")[0].status == "fail"
    )


class TestWorkedExamples:
    """Columns 4.6 and 4.9 of Đoàn Thị Quỳnh Mai's guide, as Tuyen-lt/TCVN5574-2018 quotes them."""

    def test_a_large_eccentricity(self, findings):
        """The guide has Mu = 260.45 kN.m and η = 1.06. Part of its load is short-term, so η is a little more here."""
        text = typed(SQUARE, "N: 750 kN, N_min: 750 kN, M: {x: 220 kN.m, y: 0 kN.m}")
        found = findings(text, "tcvn5574.column-compression")[0]
        assert found.limit - 750 * 0.1625 == approx(260.45, rel=0.001)
        assert (found.value - 750 * 0.1625) / 220 == approx(1.06, abs=0.01)

    def test_a_small_eccentricity(self, findings):
        """The guide has η = 1.15, and Mu = 351.88 kN.m by limit forces. The nonlinear model gives less, and governs."""
        column = "section: 700x400 mm, cover: 25 mm, bars: 8d22, face_bars: 4d22, face_bars_y: 2d22"
        column += ", strength: {cast_upright: false, eta: 1.15}"
        text = typed(column, "N: 3905 kN, N_min: 3905 kN, M: {x: 300 kN.m, y: 0 kN.m}", 5)
        found = findings(text, "tcvn5574.column-compression")[0]
        assert (found.status, found.limit - 3905 * 0.314) == ("pass", approx(351.88, rel=0.002))
        assert [each.status for each in findings(text, RULE)] == ["fail"]


REQUIRED = "tcvn5574.column-required-steel"


@pytest.mark.parametrize("load", [(2000, 150, 90), (300, 250, 0), (-900, 30, 60), (3300, 0, 0), (1200, 0, 330)])
@pytest.mark.parametrize("is_round", [False, True])
def test_the_required_steel_just_carries_the_worst_load(model, findings, load, is_round):
    """Against the exact solution. The centres of the bars are 42.5 mm in, and at most 200 mm apart."""
    column = f"section: {'D480' if is_round else '400x480'} mm, strength: {{eta: 1.1}}"
    [found] = findings(model(column, (500, 20, 20), load, (100, 5, 5)), REQUIRED)
    N, Mx, My = load
    if is_round:
        outline, bars, turn = circle(0.48), circle(0.395, 8), math.atan2(My, Mx)
        Mx, My = max(math.hypot(Mx, My), N * 0.016) * np.array([math.cos(turn), math.sin(turn)])
    else:
        outline, bars = (
            rectangle(0.4, 0.48),
            [(x * 0.1575, y * 0.1975) for x in (-1, 0, 1) for y in (-1, 0, 1) if x or y],
        )
        Mx, My = max(Mx, N * 0.4 / 30), max(My, N * 0.016)
    M = math.hypot(Mx, My) * (1.1 if N > 0 else 1)
    assert (
        solved(outline, bars, 0.985 * found.value / 8, N, Mx, My)
        < M
        <= solved(outline, bars, found.value / 8, N, Mx, My)
    )
    assert found.combination == "U2"


def test_the_required_steel_stiffens_a_slender_column(model, findings):
    [found] = findings(model("section: 400x400 mm, cover: 25 mm", (750, 200, 0), height=6), REQUIRED)
    of_bars = 0.7 * 2e8 * 0.75 * found.value * 0.1625**2
    Mx, My = (
        M / (1 - 750 * 7.2**2 / math.pi**2 / (0.075 / (0.3 + delta) * 30e6 * 0.4**4 / 12 + of_bars))
        for M, delta in ((200, 2 / 3), (10, 0.15))
    )
    bars = [(x, y) for x in (-0.1625, 0, 0.1625) for y in (-0.1625, 0, 0.1625) if x or y]
    assert solved(rectangle(0.4, 0.4), bars, found.value / 8, 750, Mx, My) == approx(math.hypot(Mx, My), rel=0.006)


@pytest.mark.parametrize(
    ("N", "status", "area"), [(100, "pass", 0.16 * 0.0026075), (-700, "pass", 0.002), (9000, "fail", None)]
)
def test_the_least_steel_and_a_section_that_is_too_small(model, findings, N, status, area):
    """L0/i is 31.2. With no steel given, CB400-V carries the tension."""
    [found] = findings(model("section: 400x400 mm", (N, 0, 0)).replace("steel: CB400-V,", ""), REQUIRED)
    assert found.status == status
    assert area is None or found.value == approx(area, rel=0.003)


def test_a_round_column_carries_the_resultant_shear(findings):
    column = "section: D500 mm, cover: 30 mm, bars: 8d20, hoop_steel: CB400-V, middle_hoops: d8a100"
    text = typed(column, "N: 0 kN, N_min: 0 kN, V: {x: 90 kN, y: 120 kN}")
    h0, b, qsw = 0.25 + 0.42 / math.pi, 0.125 * math.pi, 280e3 * 2 * 50.27e-6 / 0.1 * math.pi / 4
    for found in findings(text, "tcvn5574.column-shear"):
        assert (found.value, found.limit) == approx((150, 0.5 * 1050 * b * h0 + 1.5 * qsw * h0), rel=1e-3)


L_SHAPE = [(0, 0), (0.8, 0), (0.8, 0.3), (0.3, 0.3), (0.3, 0.8), (0, 0.8)]
L_BARS = [(0.05, 0.05), (0.75, 0.05), (0.75, 0.25), (0.25, 0.25), (0.25, 0.75), (0.05, 0.75)]


@pytest.fixture
def l_column(model, write):
    corners, bars = (
        ", ".join(form % point for point in points)
        for form, points in (("[%s m, %s m]", L_SHAPE), ("{at: [%s m, %s m], diameter: 25 mm}", L_BARS))
    )
    write(f"format: 1\nconcrete: B60\nsteel: CB500-V\noutline: [{corners}]\nbars: [{bars}]", "l.section.yaml")
    return lambda area, file: model(f"section: {{area: {area} m2}}, strength: {{eta: 1, {file}}}", (1500, 200, 150))


def test_another_outline_is_read_from_a_section_file(l_column, findings):
    [found] = findings(l_column(0.39, "section_file: l.section.yaml"), RULE)
    each_way = [solved(L_SHAPE, L_BARS, D25, 1500, x, y) for x in (200, -200) for y in (150, -150)]
    assert (found.value, found.limit) == approx((250, min(each_way)), rel=0.01)
    assert [each.missing for each in findings(l_column(0.39, ""), RULE)] == [("columns[].strength.section_file",)]


@pytest.mark.parametrize(
    ("file", "words"), [("l.section.yaml", "not those of column C1"), ("no.yaml", "There is no file")]
)
def test_a_section_file_must_be_the_columns_own(l_column, write, cli, file, words):
    status, _, error = cli(
        "check", write("packs: [tcvn5574]\n" + textwrap.dedent(l_column(0.3, f"section_file: {file}")))
    )
    assert status == 2 and words in " ".join(error.split())
