"""Finding ETABS's tables wherever they stand in a file, in one pass that holds only a few rows as text."""

from pathlib import Path
from typing import NamedTuple

from checker.base.problems import Location, refuse
from checker.base.text import Text
from checker.importers.tables.body import Body
from checker.importers.tables.cells import is_number, label
from checker.importers.tables.headings import headers, is_heading_row, nearly_a_table, title_in
from checker.importers.tables.sheets import EXPORT_AGAIN, Row, Sheet, read_sheets
from checker.importers.tables.table import Table


class TableFile(NamedTuple):
    """`others` are the titles of the tables and sheets in it that are of no known layout.

    `incomplete` says which of them lack only one column, and which column.
    """

    tables: list[Table]
    others: list[tuple[str, Location]]
    incomplete: list[tuple[Text, Location]]


def read_tables(path: Path, encoding: str | None = None) -> list[Table]:
    return read_table_file(path, encoding).tables


def read_table_file(path: Path, encoding: str | None = None) -> TableFile:
    sheets = [_tables_in(sheet) for sheet in read_sheets(path, encoding)]
    incomplete = [each for sheet in sheets for each in sheet.incomplete]
    if not (tables := [table for sheet in sheets for table in sheet.tables]):
        if incomplete:
            raise refuse(incomplete[0][1], "", incomplete[0][0], EXPORT_AGAIN)
        what = Text(
            "No ETABS table of drifts, forces, modes, masses or concrete design was found.",
            "Không thấy bảng ETABS nào về chuyển vị, nội lực, dao động, khối lượng hay thiết kế bê tông.",
        )
        mend = Text("Export one with its headings.", "Hãy xuất bảng kèm dòng tiêu đề.")
        raise refuse(Location(str(path), 1), "", what, mend)
    return TableFile(tables, [other for sheet in sheets for other in sheet.others], incomplete)


class _OtherTables:
    """Each run of rows with numbers that no known table accounts for, by the title or headings above it."""

    def __init__(self, sheet: str) -> None:
        self.found: list[tuple[str, Location]] = []
        self._sheet, self._title, self._reported = sheet, "", False

    def start_again(self, title: str = "") -> None:
        self._title, self._reported = title, False

    def take(self, row: Row, line: int) -> None:
        if row and (title := title_in(row[0])) is not None:
            self.start_again(title)
        elif self._reported:
            return
        elif any(map(is_number, row)):
            self._reported = True
            self.found.append((self._title or self._sheet, Location(self._sheet, line)))
        elif not self._title:
            self._title = " ".join(filter(None, map(label, row)))


def _tables_in(sheet: Sheet) -> TableFile:
    bodies, running, others, read = list[Body](), list[Body](), _OtherTables(sheet.name), 0
    incomplete: list[tuple[Text, Location]] = []
    for block in sheet.blocks:
        if len(running) == 1 and running[0].take_block(block, read + 1):
            others.start_again()
        else:
            for line, row in enumerate(block, read + 1):
                if not row:
                    continue
                has_headings = is_heading_row(row)
                taken = [body.take(row, line, has_headings) for body in running]
                started = [Body(sheet, header, row, line) for header in headers(row)] if has_headings else []
                if has_headings and not started and (near := nearly_a_table(row)):
                    text = Text(
                        "This {} table has no column {}.".format(*near), "Bảng {} này thiếu cột {}.".format(*near)
                    )
                    incomplete.append((text, Location(sheet.name, line)))
                bodies += started
                running = [body for body in running if body.is_open] + started
                others.start_again() if started or any(taken) else others.take(row, line)
        read += len(block)
    return TableFile([body.finish(read) for body in bodies], others.found, incomplete)
