"""Lookup and interpolated tables."""

import re
from collections.abc import Iterator, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from checker.base.arrays import Mask, some
from checker.base.problems import BadValueError
from checker.base.text import Text, shorten
from checker.facts.values import TRUTH, Type, Values, words
from checker.rules.citation import Citation
from checker.rules.literals import number_literal, word_literal
from checker.rules.nodes import Constant, Evaluator, Node, compare

_BOUND = re.compile(r"(<=|>=|<|>)? *([-+\d.].*)")


class Key(NamedTuple):
    """Matches any of `choices`; with an operator other than `==`, the values on that side of its one choice."""

    text: str
    operator: str
    choices: tuple[Constant, ...]

    def matches(self, values: Values) -> Mask:
        if not self.choices:
            return ~np.isnan(values)
        if self.choices[0].type.sort != "number":
            return reduce(np.logical_or, (values == choice.value for choice in self.choices))
        return reduce(np.logical_or, (compare(self.operator, values, choice.value) == 1 for choice in self.choices))


Level = list[tuple[Key, "Entry"]]
Entry = Level | Constant | None


class LookupTable:
    """Nested levels, one to a key. The first key that matches wins; a cell of None is outside the table."""

    def __init__(
        self,
        name: str,
        about: Text,
        citation: Citation,
        errata: Sequence[str],
        labels: Sequence[str],
        interpolated: Sequence[bool],
        rows: Entry,
    ) -> None:
        self.name, self.about, self.citation, self.errata = name, about, citation, errata
        self.labels, self.interpolated, self.rows = labels, interpolated, rows
        self.unit = ""
        self.type = _one_type([cell.type for _, cell in self.cells() if cell], "cells")
        self.key_types = [
            _one_type([choice.type for keys, _ in self.cells() for choice in keys[depth].choices], label)
            for depth, label in enumerate(labels)
        ]

    def cells(self) -> list[tuple[tuple[Key, ...], Constant | None]]:
        return list(_cells((), self.rows))

    def look_up(self, keys: Sequence[Values]) -> Values:
        return self._descend(self.rows, keys, 0) + np.zeros(max(map(len, keys)))

    def _descend(self, level: Entry, keys: Sequence[Values], depth: int) -> Values | float:
        if not isinstance(level, list):
            return level.value if level else np.nan
        if self.interpolated[depth]:
            return self._interpolate(level, keys, depth)
        result: Values | float = np.nan
        left = ~np.isnan(keys[depth])
        for key, inner in level:
            if not some(left):
                break
            if some(taken := left & key.matches(keys[depth])):
                result = np.where(taken, self._descend(inner, keys, depth + 1), result)
                left = left & ~taken
        return result

    def _interpolate(self, level: Level, keys: Sequence[Values], depth: int) -> Values:
        """Straight lines between the keys. A first key with `<=`, or a last with `>=`, holds its value beyond."""
        values, knots = keys[depth], [key.choices[0].value for key, _ in level]
        inside = (compare(">=", values, knots[0]) == 1) | (level[0][0].operator == "<=")
        inside &= (compare("<=", values, knots[-1]) == 1) | (level[-1][0].operator == ">=")
        total = values * 0
        for share, (_, inner) in zip(np.eye(len(level)), level, strict=True):
            weight = np.interp(values, knots, share)
            if (used := weight > 1e-9).any():
                total = total + np.where(used, weight * self._descend(inner, keys, depth + 1), 0)
        return np.where(inside, total, np.nan)


def _cells(keys: tuple[Key, ...], entry: Entry) -> Iterator[tuple[tuple[Key, ...], Constant | None]]:
    if isinstance(entry, list):
        for key, inner in entry:
            yield from _cells((*keys, key), inner)
    else:
        yield keys, entry


def _one_type(types: list[Type], what: str) -> Type:
    if types and all(found.sort == "word" for found in types):
        return words(list(dict.fromkeys(word for found in types for word in found.words)))
    if len(set(types)) != 1:
        raise BadValueError(
            Text(
                f"The table's {what} are not all of one kind and dimension.",
                f"Các {what} của bảng không cùng thứ nguyên.",
            ),
            Text("Give every number its unit.", "Hãy ghi đơn vị cho mọi trị số."),
        )
    return types[0]


def read_key(text: str) -> Key:
    if text == "else":
        return Key(text, "==", ())
    if (bound := _BOUND.fullmatch(text)) and bound[1]:
        return Key(text, bound[1], (number_literal(bound[2]),))
    return Key(text, "==", tuple(_key_choice(part.strip()) for part in re.split(r", |(?<=\D),", text)))


def _key_choice(text: str) -> Constant:
    if text in ("true", "false"):
        return Constant(float(text == "true"), TRUTH, text)
    return number_literal(text) if _BOUND.fullmatch(text) else word_literal(text)


def read_rows(raw: object, interpolated: Sequence[bool], columns: Sequence[str], unit: str, of_words: bool) -> Entry:
    if not interpolated:
        if raw is None or raw == "-":
            return None
        if isinstance(raw, str):
            return word_literal(raw) if of_words else number_literal(raw, unit)
    elif isinstance(raw, list) and len(interpolated) == 1 and len(raw) == len(columns):
        raw = dict(zip(columns, raw, strict=True))
    if not (interpolated and raw and isinstance(raw, dict)):
        raise BadValueError(
            Text(
                f"'{shorten(str(raw))}' does not fit the table's keys.",
                f"'{shorten(str(raw))}' không khớp các khóa của bảng.",
            ),
            Text("Nest one level to a key, with one cell to a column.", "Mỗi khóa là một cấp, mỗi cột có một ô."),
        )
    level = [(read_key(key), read_rows(inner, interpolated[1:], columns, unit, of_words)) for key, inner in raw.items()]
    knots = [key.choices[0].value for key, _ in level if len(key.choices) == 1 and key.choices[0].type.sort == "number"]
    if interpolated[0] and (of_words or knots != sorted(set(knots)) or len(knots) < len(level)):
        raise BadValueError(
            Text("Interpolation needs numbers, with keys that rise.", "Nội suy cần các trị số, với khóa tăng dần."),
            Text("Put the keys in order.", "Hãy sắp xếp lại các khóa."),
        )
    return level


class Lookup(Node):
    __slots__ = ("table",)

    def __init__(self, table: LookupTable, keys: Sequence[Node]) -> None:
        self.table, self.children, self.type = table, keys, table.type

    def compute(self, on: Evaluator) -> Values:
        return self.table.look_up([on.value(key) for key in self.children])
