"""What a workbook's XML says of its sheets, and calamine does not."""

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree import ElementTree

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_YES = ("1", "true")
# A row and a column, from zero.
Place = tuple[int, int]


@dataclass
class Markup:
    """One sheet's. `broken` has what is shown for each formula that gave an error, or was saved with no result."""

    merged: list[tuple[Place, Place]] = field(default_factory=list)
    broken: dict[Place, str] = field(default_factory=dict)
    struck: set[Place] = field(default_factory=set)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)
    hidden: bool = False

    def hides(self, row: int, column: int) -> bool:
        return self.hidden or row in self.hidden_rows or any(column in run for run in self.hidden_columns)


def read_markup(content: bytes) -> dict[str, Markup]:
    """By sheet. An .xls file has none."""
    if not content.startswith(b"PK"):
        return {}
    archive = zipfile.ZipFile(io.BytesIO(content))
    if "xl/workbook.xml" in archive.namelist():
        return dict(_excel_sheets(archive))
    tables = _part(archive, "content.xml").iter(f"{_TABLE}table")
    return {table.get(f"{_TABLE}name", ""): _open_document_sheet(table) for table in tables}


def was_saved_again(content: bytes) -> bool:
    """Whether an .xlsx file was saved after it was first written."""
    if not content.startswith(b"PK"):
        return True
    properties = _part(zipfile.ZipFile(io.BytesIO(content)), "docProps/core.xml")
    return properties.findtext("{*}created", "never") != properties.findtext("{*}modified")


def _part(archive: zipfile.ZipFile, name: str) -> ElementTree.Element:
    return ElementTree.fromstring(archive.read(name) if name in archive.namelist() else "<none/>")


def _strikes(element: ElementTree.Element) -> bool:
    return any(strike.get("val", "1") in _YES for strike in element.iterfind(".//{*}strike"))


def _excel_sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, Markup]]:
    targets = {link.get("Id"): link.get("Target", "") for link in _part(archive, "xl/_rels/workbook.xml.rels")}
    looks = _part(archive, "xl/styles.xml")
    fonts = {str(place) for place, font in enumerate(looks.iterfind("{*}fonts/*")) if _strikes(font)}
    styles = {str(place) for place, style in enumerate(looks.iterfind("{*}cellXfs/*")) if style.get("fontId") in fonts}
    texts = {str(place) for place, text in enumerate(_part(archive, "xl/sharedStrings.xml")) if _strikes(text)}
    for sheet in _part(archive, "xl/workbook.xml").iterfind(".//{*}sheet"):
        target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        markup = _excel_sheet(_part(archive, target[1:] if target.startswith("/") else f"xl/{target}"), styles, texts)
        markup.hidden = sheet.get("state", "visible") != "visible"
        yield sheet.get("name", ""), markup


def _excel_sheet(sheet: ElementTree.Element, struck_styles: set[str], struck_texts: set[str]) -> Markup:
    markup = Markup()
    for run in (run for run in sheet.iterfind("{*}cols/*") if run.get("hidden") in _YES):
        markup.hidden_columns.append(range(int(run.get("min", 1)) - 1, int(run.get("max", 0))))
    for row in sheet.iterfind("{*}sheetData/*"):
        if row.get("hidden") in _YES:
            markup.hidden_rows.add(int(row.get("r", 0)) - 1)
        for cell in filter(len, row):
            parts, kind = {part.tag.rpartition("}")[2]: part.text or "" for part in cell}, cell.get("t")
            result = parts.get("v")
            if kind == "e" or ("f" in parts and not result and kind not in ("str", "inlineStr")):
                markup.broken[_place(cell)] = result or f"={parts.get('f', '')}"
            elif cell.get("s") in struck_styles or (result in struck_texts if kind == "s" else _strikes(cell)):
                markup.struck.add(_place(cell))
    return markup


def _place(cell: ElementTree.Element) -> Place:
    """A cell that is saved with no address is taken as the first."""
    letters, row = found.groups() if (found := re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", ""))) else ("A", "1")
    return int(row) - 1, sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def _open_document_sheet(table: ElementTree.Element) -> Markup:
    markup, row = Markup(), 0
    for cells in table.iter(f"{_TABLE}table-row"):
        column = 0
        for cell in cells:
            down, across = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
            if down or across:
                markup.merged.append(((row, column), (row + down, column + across)))
            if any(key.endswith("}value-type") and value == "error" for key, value in cell.items()):
                markup.broken[row, column] = "".join(cell.itertext())
            column += int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        row += int(cells.get(f"{_TABLE}number-rows-repeated", 1))
    return markup
