"""A workbook or a CSV file as sheets of cells."""

import csv
import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from checker.base import limits
from checker.base.problems import InputError, Location, refuse
from checker.base.text import Text
from checker.files.decode import read_bytes, read_pieces
from checker.files.legacy import stream_exported

if TYPE_CHECKING:
    from python_calamine import CalamineWorkbook

EXPORT_AGAIN = Text("Export the table from ETABS again.", "Hãy xuất lại bảng từ ETABS.")
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# Text, a number, or whatever else a workbook may hold.
Cell = object
Row = Sequence[Cell]
# Rows are handled so many at a time: few enough to stay in the processor's cache, and enough to handle by column.
BLOCK_ROWS = 512


class Sheet(NamedTuple):
    """`name` is how a location names it: the file, with a workbook's sheet in brackets. `blocks` can be read once."""

    name: str
    blocks: Iterator[list[Row]]
    is_text: bool
    # Where cells are not parted by commas, a comma may mark decimals and a point thousands.
    may_group_by_points: bool = False


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def read_sheets(path: Path, encoding: str | None = None) -> Iterator[Sheet]:
    if is_workbook(next(read_pieces(path, limits.IMPORTED_FILE_BYTES), b"")):
        yield from _workbook(read_bytes(path, limits.IMPORTED_FILE_BYTES), str(path))
    else:
        yield _delimited(stream_exported(path, limits.IMPORTED_FILE_BYTES, encoding), str(path))


def _delimited(pieces: Iterator[str], file: str) -> Sheet:
    first = next(pieces, "")
    header = next(
        (line for line in first.split("\n") if re.search(r"(?i)(store?y|mode)\W*[,;\t|]", line[:10_000])), first[:1000]
    )
    delimiter = max(",;\t|", key=header.count)
    lines = chain.from_iterable(map(io.StringIO, chain([first], pieces)))
    return Sheet(file, _csv_blocks(lines, delimiter, file), True, delimiter != ",")


def _csv_blocks(lines: Iterator[str], delimiter: str, file: str) -> Iterator[list[Row]]:
    reader, done = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 0
    try:
        while block := list[Row](islice(reader, BLOCK_ROWS)):
            if reader.line_num - done > len(block):
                _refuse_open_quotes(block, delimiter, Location(file, done + 1))
            done = reader.line_num
            yield block
    except csv.Error as error:
        what = Text(f"This is not a CSV file ({error}).", f"Đây không phải tệp CSV ({error}).")
        raise refuse(Location(file, reader.line_num), "", what, EXPORT_AGAIN) from None


def _refuse_open_quotes(block: list[Row], delimiter: str, start: Location) -> None:
    """A quotation mark that is not closed makes one cell of the rows after it."""
    for line, row in enumerate(block, start.line or 1):
        if any(str(cell).partition("\n")[2].count(delimiter) > 2 for cell in row):
            what = Text("A quotation mark on this line is not closed.", "Dấu ngoặc kép ở dòng này chưa được đóng.")
            raise refuse(Location(start.file, line), "", what, Text("Remove it.", "Hãy xóa dấu đó."))


@contextmanager
def refusing_damage(file: str, mend: Text = EXPORT_AGAIN) -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, GeneratorExit):
        raise
    # A fault deep in the reader arrives as a Rust panic, which is no Exception.
    except BaseException as error:
        what = Text(f"The workbook is damaged or locked ({error}).", f"Bảng tính bị hỏng hoặc bị khóa ({error}).")
        raise refuse(Location(file), "", what, mend) from None


def open_workbook(content: bytes, file: str) -> "CalamineWorkbook":
    from python_calamine import CalamineWorkbook

    if content.startswith(_ZIP):
        _check_size(content, file)
    return CalamineWorkbook.from_filelike(io.BytesIO(content))


def _workbook(content: bytes, file: str) -> Iterator[Sheet]:
    def blocks(name: str) -> Iterator[list[Row]]:
        with refusing_damage(file):
            sheet = book.get_sheet_by_name(name)
            rows = sheet.iter_rows() if sheet.start else iter(())
            while block := list[Row](islice(rows, BLOCK_ROWS)):
                yield block

    with refusing_damage(file):
        book = open_workbook(content, file)
    return (Sheet(f"{file}[{name}]", blocks(name), False) for name in book.sheet_names)


def _check_size(content: bytes, file: str) -> None:
    """A sheet is unpacked as a full rectangle, so one far-off cell costs as much as a huge table."""
    archive, most = zipfile.ZipFile(io.BytesIO(content)), limits.UNPACKED_WORKBOOK_BYTES
    too_large = sum(entry.file_size for entry in archive.infolist()) > most
    for entry in () if too_large else archive.infolist():
        if "worksheets/" in entry.filename:
            xml = archive.read(entry)
            last_row = re.match(rb' r="[A-Z]*(\d+)', xml[max(xml.rfind(b' r="'), 0) :][:30])
            wide = max(
                re.findall(rb' r="([A-Z]{2,3})\d', xml), key=lambda letters: (len(letters), letters), default=b"Z"
            )
            columns = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(wide)))
            too_large |= bool(last_row and int(last_row[1]) * columns > limits.SHEET_CELLS)
    if too_large:
        sizes = most // limits.MEGABYTE, limits.SHEET_CELLS
        what = Text(
            "The workbook passes the limit of {} MB unpacked, or {} cells to a sheet.".format(*sizes),
            "Bảng tính vượt giới hạn {} MB sau giải nén, hoặc {} ô mỗi trang.".format(*sizes),
        )
        raise refuse(
            Location(file), "", what, Text("Export fewer tables or cases.", "Hãy xuất ít bảng hoặc ít trường hợp hơn.")
        )
