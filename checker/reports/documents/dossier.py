"""All that a document says of one model, as plain values that pass between processes."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.base import limits
from checker.base.arrays import Indices
from checker.base.display import number
from checker.base.problems import Location
from checker.base.text import Language, printable
from checker.detailing.groups import group_members
from checker.detailing.required import required_steel
from checker.detailing.schedule import schedule_of
from checker.findings.finding import Finding, findings_of
from checker.findings.missing import missing_sentence
from checker.findings.outcome import Outcome, Subject
from checker.findings.review import LISTED, Review
from checker.model.plan.measures import Plan
from checker.reports import words
from checker.reports.documents.plans import Floors, Shape, floors_of, shapes_of
from checker.reports.inputs import InputFile, input_files
from checker.reports.json_report import errata_used
from checker.reports.schedule import PlainTable, required_table
from checker.reports.terminal import gap_sentence
from checker.rules.formula import about_name, formula, names_in, written_values
from checker.rules.nodes import Defined, Let, Named, Node
from checker.rules.verdicts import Status

_FINDINGS_IN_BRIEF = 5
_LABELS_IN_BRIEF = 6


class Step(NamedTuple):
    """One named value of a calculation, with its value for each finding."""

    name: str
    about: str
    formula: str
    values: list[str]


class Block(NamedTuple):
    """One rule's checks of one status. `places` index the dossier's; unknown and manual ones share `text`."""

    rule: str
    title: str
    level: str
    citation: str
    formula: str
    text: str
    status: str
    places: list[int]
    findings: list[Finding]
    steps: list[Step]
    proposed: bool = False


class Dossier(NamedTuple):
    file: str
    name: str
    verdict: str
    tone: str
    summary: dict[str, int]
    description: str
    storeys: list[str]
    inputs: list[InputFile]
    packs: list[tuple[str, str]]
    narrowed: str
    assumptions: list[tuple[str, str]]
    warnings: list[tuple[str, str]]
    errata: list[dict[str, str]]
    gaps: list[str]
    places: list[tuple[Subject, Location]]
    blocks: list[Block]
    charts: list[tuple[str, bytes]]
    shapes: list[Shape]
    floors: Floors
    required: list[PlainTable]

    def with_status(self, status: str) -> list[Block]:
        return [block for block in self.blocks if block.status == status]


def _named(node: Node, depth: int = 0) -> Iterator[Named]:
    for named in names_in(node):
        if isinstance(named, Let) or (isinstance(named, Defined) and depth < 1):
            yield from _named(named.children[0], depth + isinstance(named, Defined))
        yield named


def _steps(outcome: Outcome, rows: Indices, language: Language) -> list[Step]:
    assert outcome.rule.check
    on = outcome.evaluation()
    return [
        Step(
            name,
            about.say(language) if (about := about_name(named)) else "",
            formula(named.children[0], language) if isinstance(named, Let | Defined) else "",
            written_values(named, on, rows, language),
        )
        for name, named in {named.name: named for named in _named(outcome.rule.check)}.items()
    ]


class _Compiler:
    def __init__(self, language: Language, output_format: str) -> None:
        self.language, self.output_format = language, output_format
        self.places: dict[tuple[Subject, Location], int] = {}
        self._of_tables: dict[str, list[int]] = {}

    def _place(self, subject: Subject, location: Location) -> int:
        return self.places.setdefault((subject, location), len(self.places))

    def _places(self, outcome: Outcome, rows: Indices) -> list[int]:
        kind = outcome.rule.kind
        if kind not in self._of_tables:
            self._of_tables[kind] = [
                self._place(outcome.subject(i), row.location) for i, row in enumerate(outcome.table.rows)
            ]
        return list(map(self._of_tables[kind].__getitem__, rows.tolist()))

    def blocks(self, outcome: Outcome, status: Status) -> Iterator[Block]:
        rule, language, rows = outcome.rule, self.language, outcome.rows(status)
        block = Block(
            *(
                rule.id,
                printable(rule.title.say(language)),
                rule.level,
                printable(words.cited(rule.citation, language)),
            ),
            formula(rule.check, language, expand=True) if rule.check else "",
            printable(rule.note.say(language)) if rule.note else "",
            *(status.word, self._places(outcome, rows), [], []),
        )
        if status == Status.UNKNOWN:
            for fields, chosen in outcome.missing:
                yield block._replace(text=missing_sentence(fields, language), places=self._places(outcome, chosen))
        elif status == Status.MANUAL:
            yield block
        else:
            block = block._replace(proposed=bool(outcome.proposed[rows].any()))
            rows = rows[:_FINDINGS_IN_BRIEF] if self.output_format == "docx" and status != Status.WAIVED else rows
            steps = _steps(outcome, rows, language) if self.output_format == "html" else []
            yield block._replace(findings=list(findings_of(outcome, status, language, rows)), steps=steps)


def _pictures(review: Review, language: Language, output_format: str) -> list[tuple[str, bytes]]:
    if output_format == "xlsx":
        return []
    from checker.reports.documents.charts import charts_of
    from checker.reports.documents.drawing import draw

    picture_format = "svg" if output_format == "html" else "png"
    return [(chart.title.say(language), draw(chart, picture_format, language)) for chart in charts_of(review)]


def _required(review: Review, language: Language, output_format: str) -> list[PlainTable]:
    """For the kinds of member whose bars are missing."""
    if not (kinds := review.lacks_bars):
        return []
    required = required_steel(review.facts, review.packs)
    if not any(required[kind] for kind in kinds):
        return []
    groups = [group for group in group_members(review.facts, required) if group.kind in kinds]
    most_labels = _LABELS_IN_BRIEF if output_format == "docx" else limits.MEMBERS
    tables = schedule_of(review.building, groups, required)
    return [required_table(table, language, most_labels) for table in tables if table.required_fields]


def _description(review: Review, language: Language) -> str:
    building = review.building
    storeys, height = len(building.storeys) - building.ground, number(building.height, language)
    parts = [f"{storeys} {'tầng' if language == 'vi' else 'storeys'}", f"H = {height} m"]
    if building.outline:
        sizes = (Plan(building).extent(building.outline, direction)[1] for direction in "xy")
        parts.append(" × ".join(number(size, language) for size in sizes) + " m")
    if system := building.structure.system:
        parts.append(words.SYSTEMS[system].say(language))
    return " · ".join(parts)


def dossier_of(review: Review, language: Language, output_format: str) -> Dossier:
    building, compiler = review.building, _Compiler(language, output_format)
    # The charts come before the notes, since plotting may call for an analysis with assumptions of its own.
    charts, required = _pictures(review, language, output_format), _required(review, language, output_format)
    notes = {
        kind: [
            (printable(n.text.say(language)), printable(str(n.location or n.field)))
            for n in review.notes
            if n.kind == kind
        ]
        for kind in ("assumption", "warning")
    }
    # The blocks come after them, since a calculation shows values from branches that no verdict rests on.
    blocks = [
        b for status in LISTED for outcome in review.with_status(status) for b in compiler.blocks(outcome, status)
    ]
    return Dossier(
        file=printable(building.file),
        name=printable(building.spec.name or building.file),
        verdict=words.verdict(review).say(language),
        tone=words.tone(review),
        summary=review.summary,
        description=_description(review, language),
        storeys=[storey.name for storey in building.storeys],
        inputs=[entry._replace(file=printable(entry.file)) for entry in input_files(building)],
        packs=[
            (printable(p.title.say(language)), printable(p.notice.say(language)) if p.notice else "")
            for p in review.packs
        ],
        narrowed=printable(review.selection.narrowing()),
        assumptions=notes["assumption"],
        warnings=notes["warning"],
        errata=errata_used(review, language),
        gaps=[gap_sentence(gap, language) for gap in review.gaps],
        places=list(compiler.places),
        blocks=blocks,
        charts=charts,
        shapes=shapes_of(review) if output_format == "html" else [],
        floors=floors_of(review),
        required=required,
    )
