"""How badly each row of a schedule fails the rules."""

from collections.abc import Mapping, Sequence

import numpy as np

from checker.base.arrays import Array, Indices, Mask
from checker.detailing.groups import Group
from checker.detailing.required import FACT_KINDS, by_member
from checker.facts.table import KINDS, Facts, SomeCases, Table
from checker.facts.values import Cases
from checker.findings.governing import in_batches
from checker.model.schedule.items import items_of
from checker.rules.evaluate import Evaluation
from checker.rules.rule import Rule
from checker.rules.verdicts import Status, measure, statuses

_SCHEDULED = {fact_kind: kind for kind, fact_kind in FACT_KINDS.items()}
# The collection of the members that a subject is made of, such as a core.
_PARTS = "legs"
# What a check that is only true or false counts as, and the most that any check does.
_FLAT_UTILISATION, _GREATEST_UTILISATION = 1.3, 20.0
# A verdict is a number, where more is worse. A pass has its utilisation, and a failure adds that one's logarithm.
NOT_APPLICABLE, UNKNOWN, FAILED = -1.0, 1.5, 2.0
WORST = FAILED + np.log(_GREATEST_UTILISATION)
# The logarithm of the worst utilisation of each rule that a row fails.
Score = Mapping[str, float]


def _lineage(rule: Rule) -> tuple[str, tuple[str, ...]]:
    """The kind of member that a rule is about, if any, and the way from its subjects to those members."""
    if found := _way_from(rule.kind):
        return found
    parts = KINDS[rule.kind].collections.get(_PARTS)
    found = _way_from(parts.target) if parts else None
    return (found[0], (_PARTS, *found[1])) if found else ("", ())


def _way_from(subject: str) -> tuple[str, tuple[str, ...]] | None:
    return next(
        ((_SCHEDULED[kind.name], path) for kind, path in KINDS[subject].lineage() if kind.name in _SCHEDULED), None
    )


def rules_about(kind: str, rules: Sequence[Rule]) -> list[Rule]:
    """Advice is left out, unless it is a requirement whose formula could not be verified."""
    binding = (rule for rule in rules if rule.level != "advice" or rule.citation.provenance == "unverified")
    return [rule for rule in binding if _lineage(rule)[0] == kind]


class Judge:
    """Of the groups of one kind of member."""

    def __init__(self, facts: Facts, kind: str, groups: Sequence[Group], rules: Sequence[Rule]) -> None:
        table, self._count = facts[FACT_KINDS[kind]], len(groups)
        rows = by_member(facts, kind, np.arange(table.size, dtype=float))
        of_row = np.full(table.size + 1, -1, np.intp)
        for number, group in enumerate(groups):
            of_row[rows[list(group.members)].astype(np.intp)] = number
        ties = {rule.id: _member_rows(facts, rule) for rule in rules}
        # For each rule, pairs of a subject and a group that has a say in it.
        self._pairs = {rule: (subjects, of_row[members]) for rule, (subjects, members) in ties.items()}

    def verdicts(self, facts: Facts, rules: Sequence[Rule], groups: Sequence[int] | None = None) -> dict[str, Array]:
        """For each rule's subjects. Those outside `groups` may be passed over."""
        wanted = np.zeros(self._count + 1, bool)
        wanted[slice(-1) if groups is None else list(groups)] = True
        found = {}
        for rule in rules:
            subjects, own = self._pairs[rule.id]
            with np.errstate(all="ignore"):
                found[rule.id] = _of_subjects(rule, facts[rule.kind], np.bincount(subjects, wanted[own]) > 0)
        return found

    def scores(self, verdicts: Mapping[str, Array]) -> list[Score]:
        scores: list[dict[str, float]] = [{} for _ in range(self._count)]
        for rule, found in verdicts.items():
            worst, (subjects, groups) = np.zeros(self._count + 1), self._pairs[rule]
            np.maximum.at(worst, groups, found[subjects])
            for group in np.flatnonzero(worst[:-1] >= FAILED).tolist():
                scores[group][rule] = worst[group] - FAILED
        return list(scores)


def _of_subjects(rule: Rule, table: Table, wanted: Mask) -> Array:
    if not isinstance(table.rows, Cases):
        return _of_rows(rule, table)
    found, parents = np.full(len(wanted), NOT_APPLICABLE), table.rows.parents
    for cases in in_batches(np.flatnonzero(wanted[parents])):
        np.maximum.at(found, parents[cases], _of_rows(rule, SomeCases(table, cases)))
    return found


def _of_rows(rule: Rule, table: Table) -> Array:
    """Bars that leave a matter to the engineer's judgement count as failing, since other bars may settle it."""
    status = statuses(rule, on := Evaluation(table))
    failed, passed = np.isin(status, (Status.FAIL, Status.MANUAL)), status == Status.PASS
    ratio = measure(rule.check, on).utilisation if rule.check and (failed | passed).any() else np.zeros(table.size)
    over = np.where(ratio > 1, np.minimum(ratio, _GREATEST_UTILISATION), _FLAT_UTILISATION)
    verdicts = FAILED + np.log(over), np.minimum(np.nan_to_num(ratio), 1), UNKNOWN
    return np.select([failed, passed, status == Status.UNKNOWN], verdicts, NOT_APPLICABLE)


def _member_rows(facts: Facts, rule: Rule) -> tuple[Indices, Indices]:
    """Pairs of a subject and a member. A rule about cases has one verdict for each subject of its first parent."""
    path, table = _lineage(rule)[1], facts[rule.kind]
    if isinstance(table.rows, Cases):
        table, path = facts[path[0]], path[1:]
    subjects = rows = np.arange(table.size)
    if not table.size:
        return subjects, rows
    if path[:1] == (_PARTS,):
        table, (subjects, rows, _), path = *table.collection(_PARTS), path[1:]
    return subjects, table.rows_along(path)[rows]


def failed_as_they_are(facts: Facts, rules: Sequence[Rule]) -> dict[str, dict[int, frozenset[str]]]:
    """By kind and member, the rules that it fails before any bars are proposed."""
    found = {}
    for kind in FACT_KINDS:
        own = [rule for rule in rules_about(kind, rules) if rule.check]
        if groups := [Group(kind, "", (index,)) for index in items_of(facts.building, kind)]:
            judge = Judge(facts, kind, groups, own)
            scores = judge.scores(judge.verdicts(facts, own))
            found[kind] = {group.members[0]: frozenset(score) for group, score in zip(groups, scores, strict=True)}
    return found
