import pytest

import checker

MODEL = "storeys: [{name: L1, height: 3 m}]\nwalls: [{name: W1, length: 4 m, thickness: 200 mm}]"


@pytest.fixture
def verdict(write):
    def run(check):
        rules = write(
            f"""
            - id: office.trial
              title: {{en: Trial, vi: Thử}}
              cite: {{source: Office, clause: "1"}}
              level: shall
              for: wall
              check: {check}
              examples: [{{given: {{}}, expect: unknown}}]
            """,
            "office/rules.yaml",
        )
        [finding] = checker.check(write(MODEL), rules=rules.parent, select="office").findings
        return finding

    return run


@pytest.mark.parametrize(
    ("check", "status"),
    [
        ("thickness >= 20 cm", "pass"),
        ("thickness > 20 cm", "fail"),
        ("thickness >= 1 m and fc > 1 MPa", "fail"),
        ("thickness >= 1 mm and fc > 1 MPa", "unknown"),
        ("thickness >= 1 mm or fc > 1 MPa", "pass"),
        ("not (fc > 1 MPa)", "unknown"),
        ("length / (thickness - 200 mm) >= 1", "unknown"),
        ("1 <= exp(length / 1 mm)", "unknown"),
        ("sqrt(0 - length / thickness) != 1", "unknown"),
        ("max(fc, 5 MPa) >= 1 MPa", "unknown"),
    ],
)
def test_logic_has_three_values_and_nothing_undefined_passes(verdict, check, status):
    assert verdict(check).status == status


def test_an_unknown_names_its_input(verdict):
    assert verdict("fc > 1 MPa").missing == ("walls[].concrete",)


@pytest.mark.parametrize(
    "check",
    [
        "thickness >= 160",
        "thikness >= 160 mm",
        "thickness + fc > 0",
        "__import__('os').getcwd() == 1",
        "thickness.__class__ == 1",
        "(" * 200 + "thickness" + ")" * 200 + " > 0",
    ],
)
def test_a_bad_expression_is_an_error_in_the_rule_file(verdict, check):
    with pytest.raises(checker.InputError, match=r"rules\.yaml:6"):
        verdict(check)
