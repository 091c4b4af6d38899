"""The rows of a schedule's tables, with their cells read. Nothing here needs the building."""

import datetime
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from checker.base.notes import Notes
from checker.base.problems import BadValueError, Location, Problem, refuse
from checker.base.text import Text, shorten, some_of
from checker.importers.tables.cells import label
from checker.importers.tables.grids import BrokenFormula, Grid, address, read_grids
from checker.importers.tables.sheets import Cell
from checker.model.schedule.fields import FIELDS
from checker.model.schedule.headings import (
    CONFIRMED,
    GENERAL,
    HEADINGS,
    INSTRUCTIONS,
    PROPOSED,
    fields_of,
    in_brackets,
    key_of,
    plain,
    says,
    table_kinds,
)
from checker.model.schedule.notation import read_cell, written

FIELD = "reinforcement"
_BLANKS = ("", "-", "–", "—", "--")
# These are for people to read, so whatever they hold does no harm.
_NOT_READ = ("mark", "count", "length", "note", "required")
_YES = ("xacnhan", "ok", "yes", "co", "x")
# A title or a remark over a table has fewer cells than this.
_CELLS_OF_A_ROW = 3


class Entry(NamedTuple):
    """One row. `texts` are its filled cells and `cells` the names of all, by their headings' keys."""

    kind: str
    location: Location
    texts: dict[str, str]
    cells: dict[str, str]
    values: dict[str, object]
    proposed: bool = False

    def problem(self, key: str, what: Text, mend: Text) -> Problem:
        return Problem(self.location, self.cells.get(key, ""), what, mend)


def read_entries(path: Path, encoding: str | None, notes: Notes, problems: list[Problem]) -> list[Entry]:
    readers = [_SheetReader(grid, notes, problems) for grid in read_grids(path, encoding)]
    entries = [entry for reader in readers for entry in reader.entries()]
    if not any(reader.kind for reader in readers):
        what = Text("No table of a schedule was found in this file.", "Không thấy bảng cốt thép nào trong tệp này.")
        mend = Text(
            "Write one with `tallcheck schedule`, and keep its headings.",
            "Hãy tạo bằng `tallcheck schedule` và giữ nguyên dòng tiêu đề.",
        )
        raise refuse(Location(str(path)), "", what, mend)
    proposals = {(entry.kind, entry.texts["proposal"]) for entry in entries if "proposal" in entry.texts}
    offered = [(kind, set(text.split("; "))) for kind, text in proposals]
    return [entry._replace(proposed=_is_proposed(entry, offered, problems)) for entry in entries]


def is_blank_schedule(path: Path) -> bool:
    """Whether it has no bars, no notes and nothing beside its tables. Raises InputError if it is no schedule."""
    notes, problems = Notes(), list[Problem]()
    entries = read_entries(path, None, notes, problems)
    return not any([problems, *notes, *(entry.values or "note" in entry.texts for entry in entries)])


def proposal_text(kind: str, values: Mapping[str, object]) -> str:
    """What a row keeps of its proposal, so that a change to it can be told."""
    fields = fields_of(kind)
    return "; ".join(f"{path}={written(_owner(kind), fields[path], value)}" for path, value in values.items())


def _owner(kind: str) -> str:
    """Walls have every general field."""
    return kind if kind in FIELDS else "walls"


def _is_proposed(entry: Entry, offered: list[tuple[str, set[str]]], problems: list[Problem]) -> bool:
    """An emptied cell is no change, and nor is taking another row's proposal."""
    status = entry.texts.get("status", "")
    if not entry.values or says(status, CONFIRMED) or plain(status) in _YES:
        return False
    if status and not says(status, PROPOSED):
        what = Text(f"'{shorten(status)}' is not a status.", f"'{shorten(status)}' không phải là một trạng thái.")
        mend = Text(f"Write {PROPOSED.en} or {CONFIRMED.en}.", f"Hãy ghi {PROPOSED.vi} hoặc {CONFIRMED.vi}.")
        problems.append(entry.problem("status", what, mend))
    if "proposal" not in entry.texts:
        return bool(status)
    own = set(proposal_text(entry.kind, entry.values).split("; "))
    return any(kind == entry.kind and own <= proposal for kind, proposal in offered)


def _text(cell: Cell) -> str:
    if isinstance(cell, float) and not cell.is_integer():
        # With three decimals, the point could be taken for a mark of thousands.
        text = f"{cell:.10g}"
        return text + "0" * (len(text.partition(".")[2]) == 3)
    return label(cell)


def _refuse_unreadable(cell: Cell) -> None:
    if isinstance(cell, BrokenFormula):
        shown = shorten(cell.shown)
        raise BadValueError(
            Text(f"This formula has no result ({shown}).", f"Công thức này không có kết quả ({shown})."),
            Text(
                "Mend it, and save the file in a spreadsheet program.", "Hãy sửa rồi lưu tệp bằng phần mềm bảng tính."
            ),
        )
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise BadValueError(
            Text(f"This cell has become a date or a time ({cell}).", f"Ô này đã bị đổi thành ngày giờ ({cell})."),
            Text("Format it as text, and type it again.", "Hãy định dạng ô là Text rồi nhập lại."),
        )


class _SheetReader:
    """A table runs from its headings to the next headings."""

    def __init__(self, grid: Grid, notes: Notes, problems: list[Problem]) -> None:
        self._grid, self._notes, self._problems = grid, notes, problems
        self.kind = ""
        self._headings: dict[int, str] = {}
        self._keys: dict[int, str] = {}
        self._strays: dict[Text, list[tuple[int, int]]] = {}

    def entries(self) -> Iterator[Entry]:
        for row, cells in sorted(self._grid.rows.items()):
            texts = {column: text for column, cell in sorted(cells.items()) if (text := _text(cell)) not in _BLANKS}
            if not texts or self._take_headings(row, texts):
                continue
            if not self.kind:
                self._stray(_NO_TABLE, row, list(texts) if len(set(texts.values())) >= _CELLS_OF_A_ROW else [])
            elif entry := self._entry(row, texts):
                yield entry
        self._report()

    def _take_headings(self, row: int, texts: dict[int, str]) -> bool:
        kind = next(filter(None, (table_kinds().get(plain(text)) for text in texts.values())), None)
        if kind is None:
            return False
        self.kind, self._headings = kind, texts
        self._keys = {column: key for column, text in texts.items() if (key := key_of(kind, text))}
        if kind != GENERAL and "storeys" not in self._keys.values():
            heading = HEADINGS["storeys"]
            what = Text(f"This table has no column '{heading.en}'.", f"Bảng này thiếu cột '{heading.vi}'.")
            raise refuse(Location(self._grid.name, row + 1), "", what, Text("Put it back.", "Hãy thêm lại."))
        return True

    def _entry(self, row: int, texts: dict[int, str]) -> Entry | None:
        cells = {key: self._name(row, column) for column, key in self._keys.items()}
        entry = Entry(self.kind, Location(self._grid.name, row + 1), {}, cells, {})
        own = {self._keys[column]: text for column, text in texts.items() if column in self._keys}
        is_remark = len(set(texts.values())) == 1 and self.kind != GENERAL
        if is_remark or not own.keys() & {"labels", "storeys"}:
            self._stray(_NO_MEMBERS, row, [column for column in texts if self._keys.get(column) not in _NOT_READ])
            return None
        self._stray(_NO_HEADING, row, [column for column in texts if column not in self._keys])
        faults = len(self._problems)
        for column in (column for column in texts if column in self._keys):
            try:
                self._take_cell(entry, column, texts[column], self._grid.rows[row][column])
            except BadValueError as error:
                self._problems.append(error.at(entry.location, self._name(row, column)))
        for key in sorted({"labels", *(() if self.kind == GENERAL else ("storeys",))} - own.keys()):
            what = Text("This cell is empty.", "Ô này còn trống.")
            self._problems.append(
                entry.problem(key, what, Text("Fill it in, or write all.", "Hãy điền, hoặc ghi all."))
            )
        return entry if len(self._problems) == faults else None

    def _take_cell(self, entry: Entry, column: int, text: str, cell: Cell) -> None:
        key = self._keys[column]
        if key not in _NOT_READ:
            _refuse_unreadable(cell)
            if entry.texts.get(key, text) != text:
                what = Text("Two columns have this heading, and differ.", "Có hai cột cùng tiêu đề này mà khác nhau.")
                raise BadValueError(what, Text("Keep one.", "Hãy giữ một cột."))
        entry.texts[key] = text
        if field := fields_of(self.kind).get(key):
            entry.values[key] = read_cell(_owner(self.kind), field, text, in_brackets(self._headings[column]))

    def _name(self, row: int, column: int) -> str:
        heading = self._headings.get(column, "").partition("\n")[0].partition("(")[0].strip()
        return address(row, column) + (f" ({shorten(heading, 40)})" if heading else "")

    def _stray(self, why: Text, row: int, columns: list[int]) -> None:
        for column in columns:
            self._strays.setdefault(why, []).append((row, column))

    def _report(self) -> None:
        grid = self._grid
        if not self.kind:
            if any(grid.rows.values()) and not says(grid.title, INSTRUCTIONS):
                text = Text(
                    f"The sheet '{grid.title}' has no headings of a schedule, and is not used.",
                    f"Trang '{grid.title}' không có dòng tiêu đề của bảng cốt thép nên không được dùng.",
                )
                self._notes.unused(FIELD, text, Location(grid.name))
            return
        for why, places in self._strays.items():
            # The first cell of each column comes first, so that no column goes unnamed.
            firsts = sorted({column: (row, column) for row, column in reversed(places)}.values())
            named = (self._name(*place) if why == _NO_HEADING else address(*place) for place in (*firsts, *places))
            listed = some_of(named, max(len(firsts), 4))
            text = Text(
                f"Cells of the schedule are not used, as {why.en}: {listed}.",
                f"Một số ô của bảng cốt thép không được dùng, vì {why.vi}: {listed}.",
            )
            self._notes.unused(FIELD, text, Location(grid.name, places[0][0] + 1))


_NO_TABLE = Text("they stand above its headings", "chúng nằm trên dòng tiêu đề")
_NO_MEMBERS = Text("their rows name no members", "dòng của chúng không nêu cấu kiện nào")
_NO_HEADING = Text("their headings are not known", "không nhận ra tiêu đề cột của chúng")
