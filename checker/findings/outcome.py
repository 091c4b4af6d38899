"""One rule's verdicts on one building, held as arrays so that a large model stays small."""

from collections.abc import Iterator
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from checker.base.display import show_apart, usual_unit
from checker.base.problems import Location
from checker.base.text import Language
from checker.base.units import NUMBER, Dimension, factor_to
from checker.facts.catalogue import KINDS
from checker.facts.declare import Indices, Row
from checker.facts.table import Table
from checker.findings.remedies import Remedies
from checker.model.spec.root import WaiverSpec
from checker.rules.evaluate import Evaluation
from checker.rules.formula import SYMBOLS, named_values, substituted
from checker.rules.nodes import Comparison, FactValue, walk
from checker.rules.rule import Rule
from checker.rules.verdicts import Measured, Status, measure, sides, statuses

_OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}


class Subject(NamedTuple):
    """`part` numbers a wall's openings or piers from its start, and is 0 for a whole member."""

    kind: str
    name: str | None
    storey: str | None
    direction: str | None
    part: int = 0


class Outcome:
    def __init__(self, rule: Rule, table: Table) -> None:
        self.rule = rule
        self.table = table
        self.status = statuses(rule, Evaluation(table))
        self.waivers: dict[int, WaiverSpec] = {}

    def evaluation(self) -> Evaluation:
        return Evaluation(self.table)

    def rows(self, status: Status) -> Indices:
        """The worst first."""
        rows = np.flatnonzero(self.status == status)
        if len(rows) < 2 or status in (Status.UNKNOWN, Status.MANUAL, Status.NOT_APPLICABLE):
            return rows
        utilisation = np.nan_to_num(self.measured.utilisation[rows], nan=0 if status == Status.PASS else np.inf)
        return rows[np.argsort(-utilisation, kind="stable")]

    @cached_property
    def measured(self) -> Measured:
        assert self.rule.check
        return measure(self.rule.check, self.evaluation())

    @cached_property
    def missing(self) -> list[tuple[tuple[str, ...], Indices]]:
        """The unknown rows, grouped by the inputs that they lack."""
        unknown = self.status == Status.UNKNOWN
        if not unknown.any():
            return []
        if self.table.unlisted:
            return [((self.table.unlisted,), np.flatnonzero(unknown))]
        causes: dict[str, np.ndarray] = {}
        on = self.evaluation()
        with np.errstate(all="ignore"):
            # Until a rule is known to apply, what its check needs may be wanted by no one.
            undecided = np.isnan(on.spread(self.rule.when)) if self.rule.when else np.zeros_like(unknown)
            for node, rows in ((self.rule.when, undecided), (self.rule.check, unknown & ~undecided)):
                for cause, affected in on.causes(node, rows).items() if node and rows.any() else ():
                    causes[cause] = causes.get(cause, np.False_) | affected
        groups = [(tuple[str, ...](), unknown)]
        for cause, affected in causes.items():
            split = (
                (((*fields, cause), rows & affected) for fields, rows in groups),
                ((f, rows & ~affected) for f, rows in groups),
            )
            groups = [(fields, rows) for part in split for fields, rows in part if rows.any()]
        return [(fields, np.flatnonzero(rows)) for fields, rows in groups]

    def subject(self, index: int) -> Subject:
        row: Row = self.table.rows[index]
        storey = self.table.building.storeys[row.storey].name if row.storey >= 0 else None
        return Subject(self.table.kind.reported_as, row.name, storey, row.direction, row.part)

    @cached_property
    def _demands(self) -> list[str]:
        """The facts of the check that are results of an analysis, and that this table can read."""
        own = {name for kind, _ in self.table.kind.lineage() for name in kind.facts if kind.name != "building"}
        facts = [node for node in walk(self.rule.check) if isinstance(node, FactValue)]
        return [
            n.name
            for n in facts
            if KINDS[n.kind].facts[n.name].role == "demand" and n.name in own and self.table.has_read(n.name)
        ]

    @property
    def has_demand(self) -> bool:
        """Whether the check rests on a result of the analysis, its own or a related subject's."""
        facts = (node for node in walk(self.rule.check) if isinstance(node, FactValue))
        return any(KINDS[node.kind].facts[node.name].role == "demand" for node in facts)

    @cached_property
    def origins(self) -> list[str | None]:
        """For each row, whether its demand was `computed` or `supplied`."""
        computed, supplied = np.zeros((2, self.table.size), bool)
        for series in map(self.table.series, self._demands):
            known, by_analysis = ~np.isnan(series.values), np.False_ if series.computed is None else series.computed
            computed |= known & by_analysis
            supplied |= known & ~by_analysis
        return np.where(computed, "computed", np.where(supplied, "supplied", None)).tolist()  # type: ignore[call-overload]

    @cached_property
    def locations(self) -> list[Location]:
        """Where each subject is written, or its supplied result if it has one."""
        found = [row.location for row in self.table.rows]
        for series in map(self.table.series, self._demands[:1]):
            if series.locations:
                found = [supplied or own for supplied, own in zip(series.locations, found, strict=True)]
        return found

    def remedies(self, rows: Indices, language: Language) -> list[str]:
        """For each of these failed rows, what would pass."""
        return Remedies(self.rule, self.evaluation(), self.measured, rows).sentences(language, self.has_demand)

    def by_comparison(self, rows: Indices) -> Iterator[tuple[Comparison | None, Indices]]:
        """The places in `rows` that each comparison decides."""
        governing = self.measured.governing[rows]
        for index in sorted(set(governing.tolist())):
            yield self.measured.comparisons[index] if index >= 0 else None, np.flatnonzero(governing == index)

    def dimension(self, row: int) -> Dimension | None:
        index = self.measured.governing[row]
        return None if index < 0 else comparison_dimension(self.measured.comparisons[index])

    def shown_unit(self, comparison: Comparison, size: float) -> str:
        """The rule's own unit where it fits, or else that of the fact compared, or the usual one."""
        dimension = comparison_dimension(comparison)
        for symbol in (self.rule.unit, *(getattr(side, "unit", "") for side in sides(comparison)[::2])):
            if symbol and (dimension == NUMBER if symbol == "1/n" else factor_to(dimension, symbol)):
                return symbol
        return usual_unit(dimension, size)

    def shown_units(self, rows: Indices) -> list[str]:
        """One unit for all the rows that a comparison decides, chosen by the worst of them."""
        symbols = np.full(len(rows), "", object)
        for comparison, places in self.by_comparison(rows):
            if comparison:
                worst = rows[places[0]]
                size = max(abs(self.measured.value[worst]), abs(self.measured.limit[worst]))
                symbols[places] = self.shown_unit(comparison, size)
        return symbols.tolist()

    def against(self, rows: Indices, language: Language) -> list[str]:
        """Each row's value against its limit, as in `200 mm < 270 mm`."""
        texts, symbols = [""] * len(rows), self.shown_units(rows)
        for comparison, places in self.by_comparison(rows):
            if comparison:
                chosen, operator = rows[places], sides(comparison)[1]
                values, limits = self.measured.value[chosen].tolist(), self.measured.limit[chosen].tolist()
                symbol = symbols[places[0]]
                for place, value, limit, status in zip(
                    places.tolist(), values, limits, self.status[chosen].tolist(), strict=True
                ):
                    sign = operator if status == Status.PASS else _OPPOSITE[operator]
                    texts[place] = f" {SYMBOLS.get(sign, sign)} ".join(show_apart(value, limit, symbol, language))
        return texts

    def calculations(self, rows: Indices, language: Language) -> list[str]:
        """Each row's deciding comparison, with its numbers put in."""
        texts, on = np.empty(len(rows), object), self.evaluation()
        for comparison, places in self.by_comparison(rows):
            assert self.rule.check
            write = partial(substituted, comparison) if comparison else partial(named_values, self.rule.check)
            texts[places] = write(on, rows[places], language)
        return texts.tolist()


def comparison_dimension(comparison: Comparison) -> Dimension:
    left, right = (side.type.dimension for side in comparison.children)
    return right if left == NUMBER else left
