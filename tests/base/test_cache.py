from checker.base.cache import cached


def test_an_entry_is_reused_only_for_the_same_sources_and_only_if_whole(tmp_path, monkeypatch):
    monkeypatch.setenv("TALLCHECK_CACHE", str(tmp_path))
    assert cached("entry", [b"a"], lambda: 1) == 1
    assert cached("entry", [b"a"], lambda: 2) == 1
    assert cached("entry", [b"b"], lambda: 3) == 3
    for path in tmp_path.iterdir():
        path.write_bytes(path.read_bytes()[:-2] + b"\x07.")
    assert cached("entry", [b"a"], lambda: 4) == 4


def test_a_cache_that_cannot_be_written_changes_nothing(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("TALLCHECK_CACHE", str(tmp_path / "file" / "folder"))
    assert cached("entry", [b"a"], lambda: 1) == 1
