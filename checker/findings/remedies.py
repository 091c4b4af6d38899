"""What would make a failed check pass, found by changing one value at a time in the rule's own expression."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.base.arrays import Indices, Mask
from checker.base.display import in_unit, show, usual_unit
from checker.base.text import Language, Text
from checker.base.units import NUMBER
from checker.facts.table import KINDS
from checker.facts.values import Values, word_code
from checker.rules.evaluate import Evaluation
from checker.rules.formula import SYMBOLS, about_name, behind_links, formula, names_in, value_writer
from checker.rules.nodes import Aggregate, FactValue, Linked, Named, Node, walk
from checker.rules.rule import Rule
from checker.rules.verdicts import Measured, measure, sides

_OFFERED, _TRIED, _STEPS, _FURTHEST = 3, 7, 7, 30.0
_LONGEST_SYMBOL, _LONGEST_LABEL = 3, 64
_COUNTS = ("_number", "_legs", "_legs_x", "_legs_y", "_count")
_OF_ALL_MEMBERS = ("building", "storey")
_ORDER = {"size": 0, "detail": 1, "demand": 2}


class Lever(NamedTuple):
    node: Named
    about: Text | None
    role: str

    def label(self, language: Language) -> str:
        """A symbol stands for itself. A field's facet, described as "Hoops: spacing", becomes "spacing (hoops)"."""
        about = self.about.say(language) if self.about else ""
        if len(self.node.name) <= _LONGEST_SYMBOL or not 0 < len(about) <= _LONGEST_LABEL:
            return self.node.name
        whole, _, facet = f"{about[0].lower()}{about[1:]}".partition(": ")
        return f"{facet.lower()} ({whole})" if facet else whole


def _lever(node: Named) -> Lever:
    inner = behind_links(node)
    role = KINDS[inner.kind].facts[inner.name].role if isinstance(inner, FactValue) else "derived"
    return Lever(node, about_name(node), role)


def _own_names(node: Node, inherited: bool, seen: set[Node]) -> Iterator[Named]:
    """Those that a row works out for itself, in the order written; with `inherited`, those that its member does too."""
    if node in seen:
        return
    seen.add(node)
    if isinstance(node, Named) and node.name:
        yield node
    if isinstance(node, Linked):
        if inherited and node.inherited and node.link not in _OF_ALL_MEMBERS:
            inner = list(_own_names(node.children[0], True, set()))[1:]
            yield from (Linked(node.link, each, True) for each in inner)
    elif not isinstance(node, Aggregate):
        for child in node.children:
            yield from _own_names(child, inherited, seen)


def levers(rule: Rule, measured: Measured, of_cases: bool) -> list[Lever]:
    assert rule.check
    named = {node.name: _lever(node) for node in _own_names(rule.check, of_cases or bool(rule.remedies), set())}
    if rule.remedies or (rule.remedies is not None and measured.comparisons):
        return [named[name] for name in rule.remedies if name in named]
    compared = {getattr(sides(comparison)[0], "name", None) for comparison in measured.comparisons}
    numeric, shown = bool(measured.comparisons), names_in(rule.check)

    def is_offered(lever: Lever) -> bool:
        if not numeric and lever.node.type.sort == "truth" and lever.node in shown:
            return True
        if lever.node.name in compared:
            return lever.role != "given"
        if isinstance(lever.node, Linked) and (lever.node.link in _OF_ALL_MEMBERS or not lever.node.inherited):
            return not numeric and lever.role == "detail"
        return lever.role in _ORDER and (lever.node.type.sort == "number" or not numeric)

    found = filter(is_offered, named.values())
    return sorted(found, key=lambda lever: (lever.node.name not in compared, _ORDER.get(lever.role, 3)))[:_TRIED]


class Remedies:
    """Rows that share a number in `groups`, which are in order, are one subject's cases and get one remedy."""

    def __init__(
        self, rule: Rule, on: Evaluation, measured: Measured, rows: Indices, groups: Indices | None = None
    ) -> None:
        self._starts = np.arange(len(rows)) if groups is None else np.flatnonzero(np.diff(groups, prepend=-1))
        self._shown, self._of_cases = np.arange(len(rows)), groups is not None
        assert rule.check
        self._rule, self._check, self._on, self._measured, self._rows = rule, rule.check, on, measured, rows
        self._nodes = walk(rule.check)

    def sentences(self, language: Language, has_demand: bool, shown: Indices | None = None) -> list[str]:
        """For the rows at the places `shown`, or for all."""
        self._shown = self._shown if shown is None else shown
        offers: list[list[tuple[str, str]]] = [[] for _ in self._shown]
        with np.errstate(all="ignore"):
            self._on.value(self._check)
            for lever in levers(self._rule, self._measured, self._of_cases):
                if all(len(made) >= _OFFERED for made in offers):
                    break
                find = self._number if lever.node.type.sort == "number" else self._choice
                for made, text in zip(offers, find(lever, language), strict=True):
                    if text and len(made) < _OFFERED:
                        made.append((f"{lever.label(language)}{text}", lever.role))
        return [
            _sentence(made, has_demand, language) if made else self._restated(row, language)
            for made, row in zip(offers, self._rows[self._shown].tolist(), strict=True)
        ]

    def _restated(self, row: int, language: Language) -> str:
        index = self._measured.governing[row]
        needs = Text("needs ", "cần ").say(language)
        if index < 0:
            return needs + formula(self._check, language, expand=True)
        value, operator, _ = sides(self._measured.comparisons[index])
        limit, ratio = self._measured.limit[row], self._rule.unit in ("%", "1/n") and value.type.dimension == NUMBER
        written = show(limit, self._rule.unit, language) if ratio else value_writer(value, language)(limit)
        return f"{needs}{formula(value, language)} {SYMBOLS.get(operator, operator)} {written}"

    def _trial(self, lever: Lever, values: Values) -> Evaluation:
        changed = self._on.spread(lever.node).copy()
        changed[self._rows] = values
        moved: set[Node] = set()
        for node in self._nodes:
            if getattr(node, "name", None) == lever.node.name or any(child in moved for child in node.children):
                moved.add(node)
        return self._on.varied({lever.node.name: changed}, moved)

    def _passes(self, lever: Lever, values: Values) -> Mask:
        return self._in_groups(np.minimum, 1.0 * (self._trial(lever, values).spread(self._check)[self._rows] == 1)) == 1

    def _in_groups(self, extreme: np.ufunc, values: Values) -> Values:
        return extreme.reduceat(values, self._starts).repeat(np.diff(self._starts, append=len(values)))

    def _choice(self, lever: Lever, language: Language) -> list[str]:
        codes = [word_code(word) for word in lever.node.type.words] or [0.0, 1.0]
        passing = np.array([self._passes(lever, np.full(len(self._rows), code)) for code in codes]).T
        write = value_writer(lever.node, language)
        return [
            ": " + " / ".join(write(code) for code, ok in zip(codes, row, strict=True) if ok) if row.any() else ""
            for row in passing[self._shown]
        ]

    def _number(self, lever: Lever, language: Language) -> list[str]:
        present = self._on.spread(lever.node)[self._rows]
        needed = self._solve(lever, present)
        if np.isnan(needed).all():
            return [""] * len(self._shown)
        symbol = lever.node.unit or usual_unit(lever.node.type.dimension, float(np.nanmax(needed)))
        rising = needed > present
        needed = np.where(rising, self._in_groups(np.maximum, needed), self._in_groups(np.minimum, needed))
        whole = lever.node.name.endswith(_COUNTS)
        rounded = _rounded(needed, symbol, rising, whole, beyond=False)
        if not (passes := self._passes(lever, rounded)).all():
            # A strict comparison does not pass on its limit.
            rounded = np.where(passes, rounded, _rounded(needed, symbol, rising, whole, beyond=True))
            passes = self._passes(lever, rounded)
        return [
            f" {'≥' if up else '≤'} {show(value, symbol, language)}" if ok else ""
            for value, up, ok in zip(*(each[self._shown].tolist() for each in (rounded, rising, passes)), strict=True)
        ]

    def _solve(self, lever: Lever, present: Values) -> Values:
        """The secant method on logarithms, which meets a power law in one step."""
        direct = [getattr(sides(c)[0], "name", None) == lever.node.name for c in self._measured.comparisons]
        is_value = np.array([*direct, False])[self._measured.governing[self._rows]]
        scale, excess = np.zeros(len(present)), np.log(self._measured.utilisation[self._rows])
        start = np.where(is_value, self._measured.limit[self._rows], present)
        trial = np.where(is_value, 0, 0.05)
        for _ in range(_STEPS if not is_value.all() else 0):
            found = np.log(measure(self._check, self._trial(lever, start * np.exp(trial))).utilisation[self._rows])
            moving = ~is_value & (abs(found) > 1e-7)
            step = np.where(moving, found * (scale - trial) / (found - excess), 0)
            scale, excess, trial = trial, found, np.where(abs(trial + step) < np.log(_FURTHEST), trial + step, np.nan)
            if not (moving & ~np.isnan(trial)).any():
                break
        return start * np.exp(trial)


def _rounded(values: Values, symbol: str, rising: Mask, whole: bool, beyond: bool) -> Values:
    """To three figures of the unit shown, on the side that passes."""
    inverted = (symbol == "1/n") & (abs(values) < 0.1)
    factor = 1.0 if symbol in ("", "1/n") else in_unit(1.0, symbol)
    shown = np.where(inverted, 1 / values, values * factor)
    step = 1.0 if whole else 10 ** (np.floor(np.log10(np.where(shown == 0, 1, abs(shown)))) - 2)
    sign = np.where(rising != inverted, 1, -1)
    shown = sign * (np.ceil(sign * shown / step - 1e-4) + beyond) * step
    return np.where(inverted, 1 / shown, shown / factor)


def _sentence(offers: list[tuple[str, str]], has_demand: bool, language: Language) -> str:
    text = Text("needs ", "cần ").say(language) + Text(", or ", ", hoặc ").say(language).join(t for t, _ in offers)
    if has_demand and any(role == "size" for _, role in offers):
        return text + Text(
            " (a new size also moves the demand: analyse again)", " (đổi kích thước làm đổi tác động: hãy tính lại)"
        ).say(language)
    if all(role == "demand" for _, role in offers):
        return text + Text(
            " (change the structure, which moves the demand, and analyse again)",
            " (điều chỉnh kết cấu để đổi tác động rồi tính lại)",
        ).say(language)
    return text
