import zipfile

import pytest

from checker.base import limits

STOREY = "storeys: [{name: L1, height: 3 m}]\n"
LAUGHS = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 10)
)
GRID = "grid:\n" + "".join(f"  {a}: {{{', '.join(f'{a}{n}_: {n} m' for n in range(60))}}}\n" for a in "xy")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("name: " + "[" * 100 + "]" * 100, str(limits.NESTING)),
        (LAUGHS, "Aliases"),
        ("storeys: [{name: L1..L999999999, height: 3 m}]", str(limits.STOREYS)),
        ("storeys: [{name: L1..L200, height: 3 m}]\n" + GRID + "columns: [{at: grid}]", str(limits.MEMBERS)),
    ],
    ids=["nesting", "aliases", "storeys", "members"],
)
def test_a_model_past_a_limit_is_refused(cli, write, text, said):
    status, _, errors = cli("check", write(text))
    assert status == 2
    assert said in errors


def test_a_file_that_is_too_large_is_refused(cli, write):
    status, _, errors = cli("check", write(STOREY + "#" * limits.YAML_FILE_BYTES))
    assert status == 2
    assert "32 MB" in errors


def test_a_workbook_that_unpacks_too_far_is_refused(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_WORKBOOK_BYTES", limits.MEGABYTE)
    with zipfile.ZipFile(tmp_path / "large.xlsx", "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/worksheets/sheet1.xml", " " * 2 * limits.MEGABYTE)
    status, _, errors = cli("inspect", tmp_path / "large.xlsx")
    assert status == 2
    assert "1 MB" in errors


def test_a_tag_runs_no_code(cli, write, tmp_path):
    status, _, _ = cli("check", write(STOREY + f"name: !!python/object/apply:os.mkdir ['{tmp_path}/made']"))
    assert status == 2
    assert not (tmp_path / "made").exists()
