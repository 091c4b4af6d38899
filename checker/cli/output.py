"""Writing reports to files without losing anything of the user's."""

from collections.abc import Iterable
from pathlib import Path

from checker.base.atomic import write_atomically
from checker.base.problems import InputError, Location, refuse
from checker.base.text import Text

_INPUT_SUFFIXES = (".yaml", ".yml", ".e2k", ".$et", ".edb", ".at2")


def cannot_write(path: Path, error: OSError) -> InputError:
    what = Text(f"The file cannot be written ({error.strerror}).", f"Không ghi được tệp ({error.strerror}).")
    mend = Text(
        "Close it in other programs, and check its folder.", "Hãy đóng tệp ở chương trình khác và kiểm tra thư mục."
    )
    return refuse(Location(str(path)), "", what, mend)


def save(path: Path, content: bytes | Iterable[bytes], inputs: Iterable[Path]) -> None:
    try:
        is_input = path.exists() and (
            path.name.lower().endswith((*_INPUT_SUFFIXES, ".building.json"))
            or any(each.exists() and path.samefile(each) for each in inputs)
        )
        if is_input:
            what = Text("This is an input file, and is left as it is.", "Đây là tệp đầu vào và được giữ nguyên.")
            raise refuse(Location(str(path)), "-o", what, Text("Name another.", "Hãy chọn tên khác."))
        if path.exists() and not path.is_file() and not path.is_dir():
            with path.open("wb") as device:
                device.writelines([content] if isinstance(content, bytes) else content)
        else:
            write_atomically(path.resolve(), content)
    except OSError as error:
        raise cannot_write(path, error) from None
