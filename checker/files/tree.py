"""YAML or JSON as nested maps and lists of text, with the line of every value.

Scalars stay text, so `NO`, `on` and `1:500` mean what their field says they mean, and no tag builds an object.
"""

import gc
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple, Protocol, TypeAlias

import yaml

from checker.base import limits
from checker.base.problems import InputError, Location, Problem, refuse
from checker.base.text import Text, shorten
from checker.files.decode import decode, read_bytes

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_DECIMAL_TAIL = re.compile(r"\d+ *[^\d\s.,/]")
_WHOLE_NUMBER_AT_END = re.compile(r"(?:^|[ x×*+-])\d+$")

Tree: TypeAlias = "str | Map | Seq | None"


class Map(dict[str, Tree]):
    __slots__ = ("file", "line", "lines")

    def __init__(self, file: str = "", line: int = 0) -> None:
        self.file = file
        self.line = line
        self.lines: dict[str, int] = {}

    def where(self, key: str = "") -> Location:
        if not key:
            return Location(self.file, self.line or None)
        line = self.lines.get(key) or next((n for k, n in self.lines.items() if k.lower() == key.lower()), self.line)
        return Location(self.file, line or None)


class Seq(list[Tree]):
    __slots__ = ("line", "lines")

    def __init__(self, line: int = 0) -> None:
        self.line = line
        self.lines: list[int] = []


class _Mark(Protocol):
    line: int
    index: int


class _Event(Protocol):
    """What is read of PyYAML's events. Only a scalar has `value` and `style`, and only a collection `flow_style`."""

    start_mark: _Mark
    end_mark: _Mark
    anchor: str
    tag: str | None
    value: str
    style: str | None
    flow_style: bool | None


@contextmanager
def collector_paused() -> Iterator[None]:
    """Building many small objects is twice as fast without the cycle collector looking at them."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()


def read_tree(path: Path, problems: list[Problem] | None = None) -> Tree:
    return parse_tree(decode(read_bytes(path, limits.YAML_FILE_BYTES), str(path)), str(path), problems)


def parse_tree(text: str, file: str, problems: list[Problem] | None = None) -> Tree:
    """Duplicate keys go to `problems` where it is given, so that a caller can report them with its own."""
    builder = _Builder(text, file)
    try:
        with collector_paused():
            tree = builder.document()
    except yaml.YAMLError as error:
        raise InputError([*builder.problems, _syntax_problem(error, text, file)]) from None
    if problems is not None:
        problems.extend(builder.problems)
    elif builder.problems:
        raise InputError(builder.problems)
    return tree


class Step(NamedTuple):
    """A value in a tree, with what holds it and its key there."""

    holder: Map | Seq
    key: str | int
    value: Tree

    def remove(self) -> None:
        if isinstance(self.holder, Map):
            del self.holder[str(self.key)], self.holder.lines[str(self.key)]
        else:
            del self.holder[int(self.key)], self.holder.lines[int(self.key)]


def follow(tree: Tree, path: Iterable[str | int]) -> tuple[int, list[Step]]:
    """The line that a path leads to, and the steps on the way, as far as they exist."""
    line, steps = tree.line if isinstance(tree, Map | Seq) else 1, list[Step]()
    for key in path:
        if isinstance(tree, Map):
            found = key if key in tree else next((name for name in tree if name.lower() == str(key).lower()), None)
            if not isinstance(found, str):
                break
            line, step = tree.lines[found], Step(tree, found, tree[found])
        elif isinstance(tree, Seq) and isinstance(key, int) and key < len(tree):
            line, step = tree.lines[key], Step(tree, key, tree[key])
        else:
            break
        steps.append(step)
        tree = step.value
    return line, steps


def _syntax_problem(error: yaml.YAMLError, text: str, file: str) -> Problem:
    mark = getattr(error, "problem_mark", None)
    line = mark.line + 1 if mark else text.encode()[: getattr(error, "position", 0)].count(b"\n") + 1
    reason = getattr(error, "problem", None) or getattr(error, "reason", "unreadable text")
    if (opened := getattr(error, "context_mark", None)) and opened.line + 1 != line:
        reason += f", in what starts on line {opened.line + 1}"
    return Problem(
        Location(file, max(1, min(line, text.rstrip().count("\n") + 1))),
        "",
        Text(f"This is not valid YAML or JSON ({reason}).", f"Cú pháp YAML hoặc JSON không hợp lệ ({reason})."),
        Text(
            "Indent with spaces and not tabs, put a space after each colon, and close every bracket and quote.",
            "Hãy thụt dòng bằng dấu cách (không dùng tab), thêm dấu cách sau dấu hai chấm, đóng đủ ngoặc và dấu nháy.",
        ),
    )


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self._next: Callable[[], _Event] = _LOADER(text).get_event
        self._file = file
        self._anchors: dict[str, tuple[Tree, int]] = {}
        self._values = 0
        self._aliased = 0
        self.problems: list[Problem] = []

    def document(self) -> Tree:
        self._next()
        if isinstance(self._next(), yaml.StreamEndEvent):
            return None
        tree = self._value(self._next(), 0)
        self._next()
        if not isinstance(extra := self._next(), yaml.StreamEndEvent):
            what = Text("A second document starts here.", "Tài liệu thứ hai bắt đầu tại đây.")
            raise self._refuse(extra, what, Text("Keep one to a file.", "Mỗi tệp chỉ chứa một tài liệu."))
        return tree

    def _refuse(self, event: _Event, what: Text, mend: Text) -> InputError:
        return refuse(Location(self._file, event.start_mark.line + 1), "", what, mend)

    def _value(self, event: _Event, depth: int) -> Tree:
        kind, before = type(event), self._values
        self._values += 1
        if kind is yaml.AliasEvent:
            return self._alias(event)
        if event.tag and not event.tag.endswith((":str", ":int", ":float", ":bool", ":map", ":seq")):
            what = Text(f"The tag {shorten(event.tag)} is not allowed.", f"Không được dùng thẻ {shorten(event.tag)}.")
            raise self._refuse(event, what, Text("Remove it, or quote the text.", "Hãy bỏ thẻ hoặc đặt trong nháy."))
        value: Tree
        if kind is yaml.ScalarEvent:
            value = None if not event.style and event.value in _NULLS else event.value.strip()
        elif depth >= limits.NESTING:
            what = Text(f"Nesting is deeper than {limits.NESTING}.", f"Lồng sâu quá {limits.NESTING} cấp.")
            raise self._refuse(event, what, Text("Check the brackets.", "Hãy kiểm tra các dấu ngoặc."))
        else:
            value = self._map(event, depth + 1) if kind is yaml.MappingStartEvent else self._list(event, depth + 1)
        if event.anchor:
            self._anchors[event.anchor] = value, self._values - before
        return value

    def _alias(self, event: _Event) -> Tree:
        if event.anchor not in self._anchors:
            what = Text(f"*{shorten(event.anchor)} is not defined above.", f"*{shorten(event.anchor)} chưa được đặt.")
            raise self._refuse(event, what, Text("Mark a value with & first.", "Hãy đánh dấu giá trị bằng & trước."))
        value, size = self._anchors[event.anchor]
        self._values += size
        self._aliased += size
        if self._aliased > limits.VALUES_FROM_ALIASES:
            most = limits.VALUES_FROM_ALIASES
            what = Text(f"Aliases expand past the limit of {most} values.", f"Bí danh vượt giới hạn {most} giá trị.")
            raise self._refuse(event, what, Text("Use ranges and types instead.", "Hãy dùng dải tầng và kiểu."))
        return value

    def _map(self, start: _Event, depth: int) -> Map:
        found = Map(self._file, start.start_mark.line + 1)
        last_key, last, lines, next_event = "", None, found.lines, self._next
        while (kind := type(key_event := next_event())) is not yaml.MappingEndEvent:
            if kind is not yaml.ScalarEvent:
                what = Text("A key must be plain text.", "Khóa phải là chữ thông thường.")
                raise self._refuse(key_event, what, Text("Check the brackets.", "Hãy kiểm tra các dấu ngoặc."))
            key, event = key_event.value.strip(), next_event()
            # Most values of a large file are plain text, which needs none of what `_value` looks for.
            if type(event) is yaml.ScalarEvent and not (event.tag or event.anchor or event.value in _NULLS):
                self._values += 1
                value: Tree = event.value.strip()
            else:
                value = self._value(event, depth)
            if value is None and start.flow_style and _split_at_comma(last, key_event):
                found[last_key] = f"{found[last_key]},{key}"
                last = key_event
                continue
            if key in found:
                self.problems.append(self._duplicate(key, found.lines[key], key_event.start_mark.line + 1))
                last = None
                continue
            found[key], lines[key] = value, key_event.start_mark.line + 1
            last_key, last = key, event
        if "<<" in found:
            _merge_shared(found)
        return found

    def _list(self, start: _Event, depth: int) -> Seq:
        found, last = Seq(start.start_mark.line + 1), None
        while type(event := self._next()) is not yaml.SequenceEndEvent:
            if (
                start.flow_style
                and _split_at_comma(last, event)
                and _WHOLE_NUMBER_AT_END.search(str(found[-1]))
                and _DECIMAL_TAIL.match(event.value)
            ):
                found[-1] = f"{found[-1]},{event.value}"
            else:
                found.append(self._value(event, depth))
                found.lines.append(event.start_mark.line + 1)
            last = event
        return found

    def _duplicate(self, key: str, first: int, second: int) -> Problem:
        return Problem(
            Location(self._file, second),
            shorten(key),
            Text(f"This key is already given on line {first}.", f"Khóa này đã có ở dòng {first}."),
            Text("Keep one of the two.", "Hãy giữ một trong hai."),
        )


def _split_at_comma(before: _Event | None, after: _Event) -> bool:
    """Inside brackets YAML ends a value at any comma, even the one in `3,3 m`."""
    return (
        before is not None
        and hasattr(before, "style")
        and hasattr(after, "style")
        and not (before.style or after.style)
        and before.value[-1:].isdigit()
        and after.value[:1].isdigit()
        and after.start_mark.index == before.end_mark.index + 1
    )


def _merge_shared(found: Map) -> None:
    shared = found["<<"] if isinstance(found["<<"], list) else [found["<<"]]
    sources = [source for source in shared if isinstance(source, Map)]
    if len(sources) == len(shared):
        del found["<<"]
        for source in sources:
            for key in [key for key in source if key not in found]:
                found[key], found.lines[key] = source[key], source.lines[key]
