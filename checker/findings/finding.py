"""Findings one by one, for programs and for reports that list them."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from checker.base.problems import Location
from checker.base.text import Language
from checker.facts.declare import Indices
from checker.findings.missing import missing_sentence
from checker.findings.outcome import Outcome, Subject
from checker.rules.rule import Citation
from checker.rules.verdicts import Status


class Finding(NamedTuple):
    """`value` and `limit` are in `unit`: m, kN, t, s, kPa and their products."""

    rule: str
    status: str
    level: str
    subject: Subject
    location: Location
    citation: Citation
    message: str
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    utilisation: float | None = None
    missing: tuple[str, ...] = ()
    demand: str | None = None
    comparison: str = ""
    calculation: str = ""
    remedy: str = ""
    waiver: tuple[str, str] | None = None
    shown_unit: str = ""


def _known(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _unevaluated(outcome: Outcome, status: Status, row: int, text: str, language: Language) -> Finding:
    rule, where = outcome.rule, outcome.table.rows[row].location
    message = f"{rule.title.say(language)}: {text}"
    return Finding(rule.id, status.word, rule.level, outcome.subject(row), where, rule.citation, message)


def unknown_finding(outcome: Outcome, row: int, fields: tuple[str, ...], language: Language) -> Finding:
    text = missing_sentence(fields, language)
    return _unevaluated(outcome, Status.UNKNOWN, row, text, language)._replace(missing=fields)


def findings_of(outcome: Outcome, status: Status, language: Language, rows: Indices | None = None) -> Iterator[Finding]:
    """Those of one status, the worst first; or of the chosen rows, which have been evaluated to that status."""
    if status == Status.UNKNOWN:
        for fields, chosen in outcome.missing:
            first = unknown_finding(outcome, int(chosen[0]), fields, language)
            for row in chosen.tolist():
                yield first._replace(subject=outcome.subject(row), location=outcome.table.rows[row].location)
    elif status == Status.MANUAL:
        note = outcome.rule.note.say(language) if outcome.rule.note else ""
        yield from (_unevaluated(outcome, status, row, note, language) for row in outcome.rows(status).tolist())
    else:
        yield from _evaluated(outcome, status, language, outcome.rows(status) if rows is None else rows)


def _evaluated(outcome: Outcome, status: Status, language: Language, rows: Indices) -> Iterator[Finding]:
    if not len(rows):
        return
    rule, measured, word = outcome.rule, outcome.measured, status.word
    title = rule.title.say(language)
    numbers = (values[rows].tolist() for values in (measured.value, measured.limit, measured.utilisation))
    units = outcome.shown_units(rows)
    remedies = [""] * len(rows) if status == Status.PASS else outcome.remedies(rows, language)
    texts = outcome.against(rows, language), outcome.calculations(rows, language), remedies, units
    for row, value, limit, utilisation, against, calculation, remedy, shown_unit in zip(
        rows.tolist(), *numbers, *texts, strict=True
    ):
        dimension, waiver = outcome.dimension(row), outcome.waivers.get(row)
        yield Finding(
            rule.id,
            word,
            rule.level,
            outcome.subject(row),
            outcome.locations[row],
            rule.citation,
            f"{title}: {against or calculation}",
            _known(value),
            _known(limit),
            dimension.symbol if dimension else "",
            _known(utilisation),
            (),
            outcome.origins[row],
            against,
            calculation,
            remedy,
            (waiver.reason, waiver.by) if waiver else None,
            shown_unit,
        )
