"""The model files that a command line names: files, folders, and the patterns that Windows shells leave as typed."""

import glob
from collections.abc import Iterator, Sequence
from pathlib import Path

from checker.base.problems import InputError, Location, Problem
from checker.base.text import Text
from checker.files.tree import Map, read_tree

MODEL_ENDINGS = (".building.yaml", ".building.yml", ".building.json")


def _is_model(path: Path) -> bool:
    return path.name.lower().endswith(MODEL_ENDINGS)


def _models_in(folder: Path) -> list[Path]:
    return sorted(
        path
        for path in folder.rglob("*")
        if _is_model(path) and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    )


def expand(targets: Sequence[str], problems: list[Problem]) -> list[Path]:
    found: list[Path] = []
    for target in targets:
        paths = [Path(target)]
        if glob.has_magic(target) and not _exists(paths[0]):
            paths = sorted(map(Path, glob.glob(target, recursive=True)))  # noqa: PTH207  (Path.glob takes no drive)
        models = [model for path in paths for model in (_models_in(path) if _is_folder(path) else [path])]
        if not models:
            what = Text("No model file was found here.", "Không tìm thấy tệp mô hình nào.")
            mend = Text("A folder is searched for *.building.yaml.", "Trong thư mục chỉ tìm các tệp *.building.yaml.")
            problems.append(Problem(Location(target), "", what, mend))
        found += models
    return list({path.absolute(): path for path in found}.values())


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:
        return False


def _is_folder(path: Path) -> bool:
    return _exists(path) and path.is_dir()


def referred_files(model: Path) -> Iterator[Path]:
    """Read without checking the model, whose own faults are reported when it is checked."""
    try:
        tree = read_tree(model, [])
    except InputError:
        return

    def under(section: object, key: str) -> list[object]:
        values = [value for name, value in section.items() if name.lower() == key] if isinstance(section, Map) else []
        return [item for value in values for item in (value if isinstance(value, list) else [value])]

    names = under(tree, "geometry") + under(tree, "reinforcement")
    names += [name for results in under(tree, "results") for name in under(results, "tables")]
    names += [name for record in under(tree, "records") for name in under(record, "file")]
    types = [kinds for section in under(tree, "types") for kinds in under(section, "columns") if isinstance(kinds, Map)]
    columns = under(tree, "columns") + [entry for kinds in types for entry in kinds.values()]
    names += [name for entry in columns for part in under(entry, "strength") for name in under(part, "section_file")]
    yield from (model.parent / name.replace("\\", "/") for name in names if isinstance(name, str))


def affected_by(changed: Sequence[Path], rules: Sequence[Path] = ()) -> list[Path]:
    """The changed models, and every model under the current folder that refers to a changed file.

    A change in an office's `rules` affects them all.
    """
    if any(path.resolve().is_relative_to(each.resolve()) for path in changed for each in rules if not _is_model(path)):
        return list(dict.fromkeys([*filter(_is_model, changed), *_models_in(Path())]))
    others = {str(path.resolve()).casefold() for path in changed if not _is_model(path)}
    return [
        *filter(_is_model, changed),
        *(
            model
            for model in (_models_in(Path()) if others else ())
            if model not in changed and any(str(file.resolve()).casefold() in others for file in referred_files(model))
        ),
    ]
