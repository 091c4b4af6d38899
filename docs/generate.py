"""Writes the reference pages from the declarations: `python docs/generate.py`."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from checker.files.fields import Value, described_fields
from checker.files.spec import Spec, nested_spec
from checker.model.spec.root import ModelSpec, TypesSpec
from checker.reports.fact_pages import fact_list
from checker.rules.library import load_packs

MADE = "`python docs/generate.py` writes this page."


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    for row in (headings, ["---"] * len(headings), *rows):
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"
    yield ""


def fields() -> Iterator[str]:
    yield from (
        "# Fields of the model file",
        "",
        f"A form names the usual unit; any of its dimension will do. {MADE}",
        "",
    )
    paths: dict[type[Spec], str] = {ModelSpec: "Top level"}
    queue = list(paths)
    for spec in queue:
        rows = []
        for name, marker in described_fields(spec).items():
            field = spec.model_fields[name]
            key, section = field.alias or name, nested_spec(field.annotation)
            if section and section not in paths and spec is not TypesSpec:
                paths[section] = key if spec is ModelSpec else f"{paths[spec]}.{key}"
                queue.append(section)
            form = marker.form() if isinstance(marker, Value) else "by name"
            if section:
                shape = (
                    "list of "
                    if "list[" in str(field.annotation)
                    else "by name, "
                    if "dict[" in str(field.annotation)
                    else ""
                )
                form = f"{shape}[{paths[section]}](#{paths[section].replace('.', '')})"
            rows.append([f"`{key}`", *marker.about, form, "required" if field.is_required() else marker.default or ""])
        yield from (f"## {paths[spec]}", "")
        yield from table(["Key", "Meaning", "Ý nghĩa", "Form", "Default"], rows)


def facts() -> Iterator[str]:
    yield from ("# Facts", "", f"The names that a rule may use. `tallcheck facts --lang vi` lists them too. {MADE}", "")
    for name, kind in fact_list(load_packs(), "en").items():
        parents = f" It also has the facts of {', '.join(kind['parents'])}." if kind["parents"] else ""
        yield from (f"## {name}", "", f"{kind['about']}.{parents}", "")
        sections = {"facts": "", "definitions": "", "links": "link to ", "collections": "collection of "}
        rows = ([f"`{e['name']}`", start + e["type"], e["about"]] for key, start in sections.items() for e in kind[key])
        yield from table(["Name", "Type", "Meaning"], rows)


def rules() -> Iterator[str]:
    yield from ("# Rules", "", f"`tallcheck explain RULE` shows one in full. {MADE}", "")
    for name, pack in load_packs().items():
        yield from (f"## {name}", "", f"{pack.title.en}: {len(pack.rules)} rules.", "")
        rows = (
            [
                f"`{rule.id}`",
                rule.title.en,
                rule.level + ("" if rule.check else ", manual"),
                rule.citation.say("en").removeprefix(f"{pack.source}, "),
            ]
            for rule in pack.rules
        )
        yield from table(["Id", "Checks", "Level", "Source"], rows)


def pages() -> dict[str, str]:
    return {f"{page.__name__}.md": "\n".join(page()) for page in (fields, facts, rules)}


if __name__ == "__main__":
    for file_name, text in pages().items():
        Path(__file__).with_name(file_name).write_text(text, encoding="utf-8", newline="\n")
