import unicodedata

import pytest

import checker

MODEL = """format: 1
name: Tòa nhà Hưng Thịnh
structure: {system: frame, construction: cast-in-place}
plan: {length: 30 m, width: 7.5 m}
seismic:
  gbj11: {intensity: 8, site_class: II, source: near, category: C}
storeys:
  - {name: Tầng 1..Tầng 12, height: 3.3 m}
columns:
  - {name: Cột 1, storeys: Tầng 1, section: 600x600 mm, concrete: C30, clear_height: 2.7 m, forces: {N: 5200 kN}}
"""
TONE_MARKS = "\u0300\u0301\u0303\u0309\u0323"


def windows_1258(text):
    """It has the vowels whole, and their tones as separate marks."""
    letters = (unicodedata.normalize("NFD", letter) for letter in text)
    return "".join(
        unicodedata.normalize("NFC", "".join(c for c in letter if c not in TONE_MARKS))
        + "".join(c for c in letter if c in TONE_MARKS)
        for letter in letters
    ).encode("cp1258")


FORMS = {
    "byte-order mark": MODEL.encode("utf-8-sig"),
    "UTF-16": MODEL.encode("utf-16"),
    "Windows-1258": windows_1258(MODEL),
    "decomposed": unicodedata.normalize("NFD", MODEL).encode(),
    "CRLF": MODEL.replace("\n", "\r\n").encode(),
    "letter case": MODEL.replace("system: frame", "System: FRAME").replace("C30", "c30").encode(),
    "non-breaking spaces": MODEL.replace(" m", "\u00a0m").replace("\n", "  \n").encode(),
    "decimal commas": MODEL.replace("3.3", "3,3").replace("7.5", "7,5").replace("2.7", "2,7").encode(),
}


def verdicts(path, content):
    path.write_bytes(content)
    return [(found.rule, found.status, found.subject, found.value) for found in checker.check(path).findings]


@pytest.mark.parametrize("form", FORMS)
def test_the_same_result(tmp_path, form):
    path = tmp_path / "nhà ở.building.yaml"
    clean = verdicts(path, MODEL.encode())
    assert any(status == "fail" and subject.name == "Cột 1" for _, status, subject, _ in clean)
    assert verdicts(path, FORMS[form]) == clean
