"""Declarations: the kinds of subject that a rule can be about, their facts, and how they are related."""

import zlib
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.base.problems import Location
from checker.base.text import Text
from checker.base.units import NUMBER, Dimension, unit
from checker.files.fields import Role

if TYPE_CHECKING:
    from checker.facts.table import Facts, Table

Values = NDArray[np.float64]
Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]
Function = TypeVar("Function", bound=Callable[..., Any])


class Type(NamedTuple):
    """Every value is held as a float: truth as 0 or 1, a word as its code, and the unknown as NaN."""

    sort: Literal["number", "truth", "word"]
    dimension: Dimension = NUMBER
    words: tuple[str, ...] = ()

    def describe(self) -> str:
        if self.sort == "number":
            return self.dimension.symbol or "number"
        return "true, false" if self.sort == "truth" else ", ".join(self.words)


TRUTH = Type("truth")


def words(choices: str | Sequence[str]) -> Type:
    return Type("word", NUMBER, tuple(choices.split() if isinstance(choices, str) else choices))


def word_code(word: str) -> float:
    return float(zlib.crc32(word.encode()))


class Row(NamedTuple):
    """One subject. `item` is what its facts are read from; `parent` is its row in the table that it belongs to.

    `part` numbers the openings and piers of a wall, which all carry the name of the wall.
    """

    name: str | None
    location: Location
    item: Any = None
    storey: int = -1
    direction: str | None = None
    parent: int = -1
    part: int = 0


class Unlisted(NamedTuple):
    """In place of rows: the building probably has such subjects, and the model does not give them under `field`."""

    field: str


class Members(NamedTuple):
    """Pairs of an owner's row and a member's row. `gaps` marks the owners whose list may be incomplete, by cause."""

    owners: Indices
    members: Indices
    gaps: dict[str, Mask]


class Fact(NamedTuple):
    """`needs` is the field of the model file to name when the fact is unknown and nothing it read is."""

    kind: str
    name: str
    type: Type
    unit: str
    about: Text
    needs: str
    role: Role
    compute: Callable[["Table"], Any]


class Relation(NamedTuple):
    """A link leads to one row of `target` (or none: -1), and a collection to several."""

    target: str
    about: str
    find: Callable[["Table"], Any]


class Kind:
    """A subject also has the facts of its `parents`. `reported_as` is the kind that its findings name."""

    def __init__(
        self,
        name: str,
        about: Text,
        parents: Sequence[str],
        rows: Callable[["Facts"], Sequence[Row] | Unlisted],
        reported_as: str,
    ) -> None:
        self.name = name
        self.about = about
        self.parents = parents
        self.rows = rows
        self.reported_as = reported_as
        self.facts: dict[str, Fact] = {}
        self.links: dict[str, Relation] = {}
        self.collections: dict[str, Relation] = {}

    def lineage(self) -> Iterator[tuple["Kind", tuple[str, ...]]]:
        """This kind and its ancestors, nearest first, each with the parents that lead to it."""
        queue: list[tuple[Kind, tuple[str, ...]]] = [(self, ())]
        for current, path in queue:
            yield current, path
            parents = [*current.parents, "building"] if current.name != "building" else []
            queue += [(KINDS[name], (*path, name)) for name in parents if all(name != seen.name for seen, _ in queue)]


KINDS: dict[str, Kind] = {}


def kind(
    name: str, en: str, vi: str, *, parents: Sequence[str] = (), reported_as: str = ""
) -> Callable[[Function], Function]:
    """Declare a kind by the function that lists its rows. The building is a parent of every kind."""

    def register(rows: Function) -> Function:
        if name in KINDS:
            raise ValueError(f"kind {name} is declared twice")
        KINDS[name] = Kind(name, Text(en, vi), parents, rows, reported_as or name)
        return rows

    return register


def fact(
    kinds: str, name: str, measure: str | Type, en: str, vi: str, *, needs: str = "", role: Role = "detail"
) -> Callable[[Function], Function]:
    """Declare a fact of one or more kinds. `measure` is its usual unit, TRUTH, or `words(...)`.

    The function returns one value for each row (or one for all), with None or NaN for the unknown; or a Series; or
    raises MissingInputError. Numbers are in m, kN and s.
    """
    symbol = "" if isinstance(measure, Type) else measure
    value_type = measure if isinstance(measure, Type) else Type("number", unit(measure).dimension)

    def register(compute: Function) -> Function:
        for kind_name in kinds.split():
            if name in KINDS[kind_name].facts:
                raise ValueError(f"{kind_name}.{name} is declared twice")
            KINDS[kind_name].facts[name] = Fact(kind_name, name, value_type, symbol, Text(en, vi), needs, role, compute)
        return compute

    return register


def link(owner: str, name: str, target: str, about: str) -> Callable[[Function], Function]:
    """Declare `name.fact` by the function that gives each row's index in `target`, or -1."""

    def register(find: Function) -> Function:
        KINDS[owner].links[name] = Relation(target, about, find)
        return find

    return register


def collection(owner: str, name: str, target: str, about: str) -> Callable[[Function], Function]:
    """Declare `sum(fact for name)` by the function that gives the Members."""

    def register(find: Function) -> Function:
        KINDS[owner].collections[name] = Relation(target, about, find)
        return find

    return register
