"""Rows of headings, and the tables that they start."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from checker.importers.tables.cells import is_number, label
from checker.importers.tables.layouts import DESCRIPTIVE, LAYOUTS, MEMBER_KEYS, STEPS, SYNONYMS, Layout
from checker.importers.tables.sheets import Cell, Row

_WITH_UNIT = re.compile(r"(.+?)\s*(?:[(\[](.+)[)\]]|\n(.+))")
_MAY_HEAD = re.compile(r"(?i)\W*(store?y|mode|period)")
_TITLE = "TABLE:"


class Header(NamedTuple):
    """`columns` has the first place of each name, and `places` are all that stand under this table's headings."""

    layout: Layout
    columns: dict[str, int]
    places: range


@lru_cache(maxsize=4096)
def heading(cell: str) -> tuple[str, str]:
    """Its name, and its unit if it carries one. `Drift/` keeps its stroke, to tell it from `Drift`."""
    found = _WITH_UNIT.fullmatch(cell.strip()[:200])
    name, unit = (found[1], found[2] or found[3]) if found else (cell, "")
    name = re.sub(r"[^a-z0-9]", "", name.lower()) + "/" * name.strip().endswith("/")
    return SYNONYMS.get(name, name), unit


def title_in(cell: Cell) -> str | None:
    text = label(cell)
    return text[len(_TITLE) :].strip() if text.upper().startswith(_TITLE) else None


def headers(row: Row) -> Iterator[Header]:
    """Tables may stand side by side, each starting again with its own headings."""
    names = [heading(cell)[0] if isinstance(cell, str) else "" for cell in row]
    starts = [place for place, name in enumerate(names) if name in ("story", "mode")]
    starts = [
        0,
        *(start for before, start in pairwise(starts) if names[start] == names[before] or "" in names[before:start]),
    ]
    for first, last in zip(starts, [*starts[1:], len(names)], strict=True):
        # Beside a Station, a Location only says on which side of a point load the row is.
        order = sorted(range(first, last), key=lambda place: label(row[place]).lower() == "location")
        columns = {names[place]: place for place in reversed(order)}
        for layout in LAYOUTS:
            has_values = layout.numbers or columns.keys() & layout.optional
            if has_values and columns.keys() >= {*layout.keys, *layout.numbers} and not columns.keys() & layout.unlike:
                yield Header(layout, columns, range(first, last))
                break


def nearly_a_table(row: Row) -> tuple[str, str] | None:
    """The kind of table that these headings would start with one more column, and that column."""
    names = {heading(cell)[0] for cell in row if isinstance(cell, str)}
    for layout in (layout for layout in LAYOUTS if not layout.is_design):
        lacking = {*layout.keys, *layout.numbers} - names
        foreign = names - {*layout.keys, *layout.numbers, *layout.optional, *STEPS, *DESCRIPTIVE}
        if len(lacking) == 1 and not foreign and lacking.isdisjoint(MEMBER_KEYS):
            return layout.kind, lacking.pop().capitalize()
    return None


def may_head(cell: Cell) -> bool:
    """Every row of headings has such a cell."""
    return isinstance(cell, str) and bool(_MAY_HEAD.match(cell)) and heading(cell)[0] in ("story", "period")


def is_heading_row(row: Row) -> bool:
    """Mode is also a kind of step in the rows of other tables, and a storey may be named Story."""
    words = {heading(cell)[0] for cell in row if isinstance(cell, str) and _MAY_HEAD.match(cell)}
    if not ("story" in words or words >= {"mode", "period"}):
        return False
    return not any(map(is_number, row)) or any(headers(row))
