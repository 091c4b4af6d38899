"""The Word report: the same content in brief, for a reviewer to edit and sign."""

import io
from collections.abc import Iterable, Sequence

from docx import Document
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Mm, Pt, RGBColor

from checker.base.display import number
from checker.base.problems import Problem
from checker.base.text import Language, printable
from checker.reports.documents.dossier import Block, Dossier
from checker.reports.documents.labels import labels, status_names
from checker.reports.words import subject_label, waiver_text

_TEXT_WIDTH = 165
_GAPS_LISTED = 25
# Of a row of required steel: its mark, storeys, labels and section.
_GROUP_SHARES = (7, 12, 14, 10)
# A table of many columns is set in this size, and reaches into its cells' margins.
_SMALL_TYPE = 7
_TONES = {"fail": "B3261E", "unknown": "8A5A00", "pass": "22703F"}
_SIZES = {"Normal": 11, "Title": 17, "Heading 1": 13, "Heading 2": 11.5, "List Bullet": 10}


def _xml(tag: str, **attributes: str) -> BaseOxmlElement:
    return OxmlElement(f"w:{tag}", {qn(f"w:{name}"): value for name, value in attributes.items()})


class _Report:
    def __init__(self, language: Language) -> None:
        self.language, self.say, self.names = language, labels(language), status_names(language)
        self.document = Document()
        self._section = 0
        self._set_up()

    def _set_up(self) -> None:
        page, properties = self.document.sections[0], self.document.core_properties
        page.page_width, page.page_height = Mm(210), Mm(297)
        page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(25), Mm(20), Mm(20), Mm(20)
        properties.title, properties.author, properties.comments = self.say["report"], "tallcheck", ""
        for name, size in _SIZES.items():
            style = self.document.styles[name]
            # The template's theme fonts would win over a font that is only named.
            for fonts in style.element.xpath(".//w:rFonts"):
                fonts.getparent().remove(fonts)
            style.font.name, style.font.size, style.font.color.rgb = "Times New Roman", Pt(size), RGBColor(0, 0, 0)
            style.paragraph_format.space_after, style.paragraph_format.line_spacing = Pt(4), 1.0
        self.document.styles["Normal"].element.rPr.append(
            _xml("lang", val="vi-VN" if self.language == "vi" else "en-GB")
        )
        footer = page.footer.paragraphs[0]
        footer.text, footer.alignment = f"{self.say['stamp']} · {self.say['page']} ", WD_ALIGN_PARAGRAPH.RIGHT
        footer._p.append(_xml("fldSimple", instr="PAGE"))

    def heading(self, title: str) -> None:
        self._section += 1
        self.document.add_heading(f"{self._section}. {title}", 1)

    def bullets(self, lines: Iterable[str]) -> None:
        for line in lines:
            self.document.add_paragraph(line, "List Bullet")

    def table(self, shares: dict[str, int], rows: Iterable[Sequence[str]], size: int = 9) -> None:
        """`shares` gives each column's heading and its percentage of the width."""
        table = self.document.add_table(0, len(shares), "Table Grid")
        table.autofit = False
        for column, share in zip(table.columns, shares.values(), strict=True):
            column.width = Mm(_TEXT_WIDTH * share / 100)
        for line, texts in enumerate([list(shares), *rows]):
            row = table.add_row()
            row._tr.get_or_add_trPr().extend([_xml("cantSplit"), *([] if line else [_xml("tblHeader")])])
            for cell, text in zip(row.cells, texts, strict=True):
                paragraph = cell.paragraphs[0]
                run = paragraph.add_run(text)
                run.font.size, run.bold, paragraph.paragraph_format.space_after = Pt(size), not line, Pt(1)
                if size == _SMALL_TYPE:
                    paragraph.paragraph_format.left_indent = paragraph.paragraph_format.right_indent = Mm(-1.2)
                if not line:
                    paragraph.paragraph_format.keep_with_next = True
                    cell._tc.get_or_add_tcPr().append(_xml("shd", val="clear", fill="E8EBEF"))
        self.document.add_paragraph().paragraph_format.space_after = Pt(0)

    def model(self, dossier: Dossier) -> None:
        say, document, self._section = self.say, self.document, 0
        title = document.add_heading(say["report"].upper(), 0)
        title.alignment, title.paragraph_format.page_break_before = (
            WD_ALIGN_PARAGRAPH.CENTER,
            len(document.paragraphs) > 1,
        )
        name = document.add_paragraph()
        name.alignment, name.add_run(dossier.name).bold = WD_ALIGN_PARAGRAPH.CENTER, True
        name.add_run(f"\n{dossier.description}")
        self.heading(say["result"])
        verdict = document.add_paragraph().add_run(dossier.verdict)
        verdict.bold, verdict.font.color.rgb = True, RGBColor.from_string(_TONES[dossier.tone])
        self.table({self.names[status]: 16 for status in dossier.summary}, [list(map(str, dossier.summary.values()))])
        self._scope(dossier)
        for status in ("fail", "waived"):
            if status == "fail" or dossier.summary[status]:
                self.heading(f"{say[status]} ({dossier.summary[status]})")
                for block in dossier.with_status(status):
                    self._failure(block)
                if not dossier.summary[status]:
                    document.add_paragraph(say["none"])
        self._rest(dossier)
        self._required(dossier)
        self._closing(dossier)

    def _scope(self, dossier: Dossier) -> None:
        say = self.say
        self.heading(say["scope"])
        lists = {
            "files": [f"{entry.file}\n{entry.sha256}" for entry in dossier.inputs],
            "packs": [f"{title}. {notice}" for title, notice in dossier.packs],
            "narrowed": [dossier.narrowed] if dossier.narrowed else [],
            "warnings": [f"{text} ({where})" for text, where in dossier.warnings],
            "assumptions": list(dict.fromkeys(text for text, _ in dossier.assumptions)),
        }
        for key, lines in lists.items():
            if lines:
                self.document.add_heading(say[key], 2)
                self.bullets(lines)
        if dossier.errata:
            self.document.add_heading(say["errata"], 2)
            rows = ([erratum[key] for key in ("place", "printed", "used")] for erratum in dossier.errata)
            self.table({say["place"]: 32, say["printed"]: 34, say["used"]: 34}, rows)

    def _failure(self, block: Block) -> None:
        say, language = self.say, self.language
        self.document.add_heading(f"{block.title} ({self.names[block.level]}, ×{len(block.places)})", 2)
        lines = [f"{say['citation']}: {block.citation} ({block.rule})", f"{say['formula']}: {block.formula}"]
        lines += [f"{say['calculation']}: {block.findings[0].calculation}", block.text]
        paragraph = self.document.add_paragraph()
        paragraph.add_run("\n".join(filter(None, lines))).font.size = Pt(10)
        paragraph.paragraph_format.keep_with_next = True
        rows = [
            [
                subject_label(finding.subject, language),
                "\n".join(filter(None, (finding.comparison or finding.calculation, finding.remark))),
                "" if finding.utilisation is None else number(finding.utilisation, language, 3),
                printable(waiver_text(finding)) or finding.remedy,
            ]
            for finding in block.findings
        ]
        for row, above in reversed(list(zip(rows[1:], rows, strict=False))):
            row[3] = say["as_above"] if row[3] == above[3] else row[3]
        if hidden := len(block.places) - len(rows):
            rows.append(["…", "", "", say["hidden"].format(hidden)])
        last = say["remedy" if block.status == "fail" else "waiver"]
        self.table({say["subject"]: 19, say["against"]: 25, say["utilisation"]: 12, last: 44}, rows)

    def _rest(self, dossier: Dossier) -> None:
        say, summary = self.say, dossier.summary
        if summary["unknown"]:
            self.heading(f"{say['unknown']} ({summary['unknown']})")
            hidden = len(dossier.gaps) - _GAPS_LISTED
            self.bullets([*dossier.gaps[:_GAPS_LISTED], *([say["hidden"].format(hidden)] if hidden > 0 else [])])
        if summary["manual"]:
            self.heading(f"{say['manual']} ({summary['manual']})")
            rows = ([f"{block.title}. {block.text}", block.citation, "☐"] for block in dossier.with_status("manual"))
            self.table({say["title"]: 62, say["citation"]: 27, say["status"]: 11}, rows)
        if summary["pass"]:
            self.heading(f"{say['pass']} ({summary['pass']})")
            rows = (
                [block.title, block.citation, str(len(block.places)), self._worst(block)]
                for block in dossier.with_status("pass")
            )
            self.table({say["title"]: 37, say["citation"]: 29, say["checks"]: 10, say["worst"]: 24}, rows)

    def _worst(self, block: Block) -> str:
        return block.findings[0].comparison + (f" ({self.say['proposed']})" if block.proposed else "")

    def _required(self, dossier: Dossier) -> None:
        if dossier.required:
            self.heading(self.say["required"])
            self.document.add_paragraph(self.say["no_check"])
        for table in dossier.required:
            self.document.add_heading(table.title, 2)
            needs = len(table.headings) - len(_GROUP_SHARES)
            shares = [*_GROUP_SHARES, *[(100 - sum(_GROUP_SHARES)) // needs] * needs]
            self.table(dict(zip(table.headings, shares, strict=True)), table.rows, _SMALL_TYPE)

    def _closing(self, dossier: Dossier) -> None:
        say, document = self.say, self.document
        if dossier.charts:
            self.heading(say["charts"])
        for first in range(0, len(dossier.charts), 2):
            paragraph = document.add_paragraph()
            for _, picture in dossier.charts[first : first + 2]:
                paragraph.add_run().add_picture(io.BytesIO(picture), Mm(76))
        self.heading(say["conclusion"])
        for text in (say["disclaimer"], "…" * 40, "…" * 40):
            document.add_paragraph(text).paragraph_format.keep_with_next = True
        signature = document.add_paragraph(f"\n{say['date']} ……/……/…………\n")
        signature.alignment, signature.add_run(say["reviewer"]).bold = WD_ALIGN_PARAGRAPH.RIGHT, True


def render(dossiers: Sequence[Dossier], problems: Sequence[Problem], language: Language) -> bytes:
    report, stream = _Report(language), io.BytesIO()
    if len(dossiers) > 1 or problems:
        report.document.add_heading(report.say["summary"], 0)
        report.table({report.say["model"]: 45, report.say["result"]: 55}, ([d.file, d.verdict] for d in dossiers))
    if problems:
        report.document.add_heading(report.say["not_checked"], 1)
        report.bullets(problem.say(language) for problem in problems)
    for dossier in dossiers:
        report.model(dossier)
    report.document.save(stream)
    return stream.getvalue()
