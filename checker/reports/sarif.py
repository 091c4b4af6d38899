"""SARIF 2.1.0, for code hosts."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from checker.base.json_values import JsonObject
from checker.base.problems import Location, Problem
from checker.base.text import Language, Text
from checker.base.version import __version__
from checker.findings.finding import Finding, findings_of
from checker.findings.review import LISTED, Review
from checker.reports.words import subject_label, waiver_text
from checker.rules.formula import formula
from checker.rules.rule import Rule
from checker.rules.verdicts import Status

_LEVELS = {"shall": "error", "should": "warning", "advice": "note"}
_KINDS = {"fail": "fail", "waived": "fail", "unknown": "open", "manual": "review", "pass": "pass"}


class SarifPart(NamedTuple):
    rules: dict[str, JsonObject]
    results: list[JsonObject]
    notifications: list[JsonObject]
    summary: JsonObject


def _message(text: str) -> dict[str, str]:
    # Square brackets would be read as a link, and braces as a placeholder.
    for plain, escaped in (("\\", "\\\\"), ("[", "\\["), ("]", "\\]"), ("{", "{{"), ("}", "}}")):
        text = text.replace(plain, escaped)
    return {"text": text}


@lru_cache(maxsize=100_000)
def _locations(location: Location) -> list[JsonObject]:
    # The file of a workbook's sheet is the workbook.
    path = Path(re.sub(r"(?i)(\.(?:xls[xmb]?|ods))\[[^\[\]]*\]$", r"\1", location.file))
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="replace")
    return [{"physicalLocation": {"artifactLocation": {"uri": uri}, "region": {"startLine": location.line or 1}}}]


def _rule(rule: Rule, language: Language) -> JsonObject:
    detail = formula(rule.check, language, expand=True) if rule.check else rule.note.say(language) if rule.note else ""
    return {
        "id": rule.id,
        "shortDescription": _message(rule.title.say(language)),
        "fullDescription": _message(f"{detail} ({rule.citation.say(language)})"),
        "defaultConfiguration": {"level": _LEVELS[rule.level]},
    }


def _result(finding: Finding, language: Language) -> JsonObject:
    kind, remedy = _KINDS[finding.status], f"; {finding.remedy}" if finding.remedy else ""
    subject = subject_label(finding.subject, language)
    result: JsonObject = {
        "ruleId": finding.rule,
        "kind": kind,
        "level": _LEVELS[finding.level] if kind == "fail" else "none",
        "message": _message(f"{subject}: {finding.message}{remedy} ({finding.citation.say(language)})"),
        "locations": _locations(finding.location),
        "properties": {"status": finding.status, "utilisation": finding.utilisation}
        | ({"proposed": True} if finding.proposed else {}),
    }
    if finding.waiver:
        result["suppressions"] = [{"kind": "inSource", "justification": waiver_text(finding)}]
    return result


def sarif_part(review: Review, language: Language, everything: bool) -> SarifPart:
    """Without `everything`, failures alone: code hosts show each result as an alert, and refuse a long list."""
    findings = (
        finding
        for status in (LISTED if everything else (Status.FAIL, Status.WAIVED))
        for outcome in review.with_status(status)
        for finding in findings_of(outcome, status, language)
    )
    results = [_result(finding, language) for finding in findings]
    used = {result["ruleId"] for result in results}
    notifications: list[JsonObject] = [
        {
            "level": "warning" if note.kind == "warning" else "note",
            "message": _message(note.text.say(language)),
            "locations": _locations(note.location or Location(review.building.file)),
        }
        for note in review.notes
    ]
    if not everything and (unknown := review.count(Status.UNKNOWN)):
        text = Text(
            f"{unknown} checks are unknown, for want of input. --all lists them.",
            f"{unknown} mục kiểm tra chưa xác định vì thiếu số liệu. Dùng --all để liệt kê.",
        )
        where = _locations(Location(review.building.file))
        notifications.insert(0, {"level": "warning", "message": _message(text.say(language)), "locations": where})
    rules = {o.rule.id: _rule(o.rule, language) for o in review.outcomes if o.rule.id in used}
    return SarifPart(rules, results, notifications, {"file": review.building.file, "summary": review.summary})


def sarif_log(parts: Sequence[SarifPart], problems: Iterable[Problem], language: Language) -> JsonObject:
    errors: list[JsonObject] = [
        {"level": "error", "message": _message(problem.say(language)), "locations": _locations(problem.location)}
        for problem in problems
    ]
    rules = {name: rule for part in parts for name, rule in part.rules.items()}
    notifications = [*errors, *(note for part in parts for note in part.notifications)]
    run: JsonObject = {
        "tool": {"driver": {"name": "tallcheck", "version": __version__, "rules": list(rules.values())}},
        "invocations": [{"executionSuccessful": not errors, "toolExecutionNotifications": notifications}],
        "results": [result for part in parts for result in part.results],
        "properties": {"models": [part.summary for part in parts]},
    }
    return {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}
