"""Bars that can be built and that pass the model's rules, for each row of a schedule."""

import gc
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import partial

import numpy as np

from checker.base.arrays import Array
from checker.base.notes import Notes
from checker.base.progress import working
from checker.base.text import Text
from checker.detailing.groups import Group, Proposal
from checker.detailing.judge import FAILED, UNKNOWN, WORST, Judge, Score, rules_about
from checker.detailing.layout import Layout, Stage, Steps
from checker.detailing.layouts import LAYOUTS, layouts_of
from checker.detailing.required import Required
from checker.detailing.search import Search
from checker.facts.table import Facts
from checker.files.spec import Spec
from checker.model.building import Building
from checker.model.schedule.apply import copy_of, lay_over, value_at
from checker.model.schedule.fields import FIELDS, TITLES, whole_names
from checker.model.schedule.items import items_of
from checker.rules.rule import Rule

# How far every choice is moved, to find the rules that a stage has a say in.
_PROBE = 3
_TRIES_TO_A_COLLECTION = 4


def propose(
    facts: Facts,
    rules: Sequence[Rule],
    groups: Sequence[Group],
    required: Required,
) -> dict[Group, Proposal]:
    """What the model gives already is kept. A member whose section is not known gets no proposal."""
    trial = _Trial(facts.building)
    sheets = [
        _Sheet(trial, facts, kind, layouts, rules_about(kind, rules))
        for kind in LAYOUTS
        if (layouts := layouts_of(facts, kind, [group for group in groups if group.kind == kind], required[kind]))
    ]
    for sheet in sheets:
        sheet.lay_first_guess()
    for number in range(max((len(sheet.stages) for sheet in sheets), default=0)):
        for sheet in sheets:
            title = TITLES[sheet.kind]
            with working(Text(f"Trying bars: {title.en.lower()}", f"Đang thử cốt thép: {title.vi.lower()}")):
                sheet.settle(sheet.stages[number])
    return {group: proposal for sheet in sheets for group, proposal in sheet.proposals()}


class _Trial:
    """A copy of the building to try bars in. They do not change its stiffness, so it is analysed once."""

    def __init__(self, building: Building) -> None:
        self.building = copy_of(building)
        self.building.notes = Notes()
        self._facts, self._count = Facts(self.building), 0

    def facts(self) -> Facts:
        self._facts = self._facts.after_change(whole_names())
        self._count += 1
        # The command line has the collector off, and each try leaves its tables behind in a circle.
        if not self._count % _TRIES_TO_A_COLLECTION:
            gc.collect()
        return self._facts


class _Sheet:
    """The rows of one kind of member."""

    def __init__(
        self, trial: _Trial, bare: Facts, kind: str, layouts: Mapping[Group, Layout], rules: Sequence[Rule]
    ) -> None:
        self.kind, self.stages = kind, LAYOUTS[kind].stages
        self._trial, self._rules = trial, rules
        self._groups, self._layouts = list(layouts), list(layouts.values())
        items = items_of(trial.building, kind)
        self._given = [_given_paths(kind, items[group.members[0]].spec) for group in self._groups]
        self._judge = Judge(bare, kind, self._groups, rules)
        self._without_bars = self._judge.verdicts(bare, rules)
        self._steps = [Steps() for _ in self._groups]
        self._laid: list[Mapping[str, str]] = [{} for _ in self._groups]
        self._paths: set[str] = set()
        self._known: dict[Hashable, dict[str, str]] = {}

    def lay_first_guess(self) -> None:
        """A beam's forces depend on its zones, which must be there before they are first asked for."""
        self._paths.update(self.stages[0].paths)
        self._lay(self._steps)

    def settle(self, stage: Stage) -> None:
        self._paths.update(stage.paths)
        self._known.clear()
        heavy = Steps({choice: _PROBE for move in stage.moves for choice in move.steps})
        probed = self._verdicts(
            [Steps({c: steps[c] + heavy[c] for c in {*steps, *heavy}}) for steps in self._steps], self._rules
        )
        first = self._verdicts(self._steps, self._rules)
        same = {rule: np.isclose(first[rule], probed[rule]) for rule in first}
        # What fails alike with any bars or none is a fault of the section.
        beyond_help = {rule: same[rule] & (self._without_bars[rule] >= FAILED) for rule in first}
        rules = [rule for rule in self._rules if not same[rule.id].all()]

        def scores(steps: Sequence[Steps], rows: Sequence[int]) -> list[Score]:
            found = self._verdicts(steps, rules, rows)
            for rule, verdicts in found.items():
                # Bars that a rule cannot judge are no way to pass it.
                verdicts[(verdicts == UNKNOWN) & (first[rule] != UNKNOWN)] = WORST
                verdicts[beyond_help[rule]] = 0
            return self._judge.scores(found)

        texts = [partial(self._texts, row) for row in range(len(self._groups))]
        self._steps = Search(texts, stage.moves, scores).run(self._steps)
        self._lay(self._steps)

    def proposals(self) -> Iterator[tuple[Group, Proposal]]:
        scores = self._judge.scores(self._verdicts(self._steps, [rule for rule in self._rules if rule.check]))
        for group, values, score in zip(self._groups, self._laid, scores, strict=True):
            yield group, Proposal(values, tuple(score))

    def _texts(self, row: int, steps: Steps) -> dict[str, str]:
        key = row, frozenset(steps.items())
        if key not in self._known:
            texts, given = self._layouts[row].texts(steps), self._given[row]
            self._known[key] = {path: text for path, text in texts.items() if path in self._paths and path not in given}
        return self._known[key]

    def _lay(self, steps: Sequence[Steps]) -> None:
        for row, (group, before) in enumerate(zip(self._groups, self._laid, strict=True)):
            texts = self._laid[row] = self._texts(row, steps[row])
            if changed := {path: texts.get(path) for path in {*before, *texts} if before.get(path) != texts.get(path)}:
                lay_over(self._trial.building, self.kind, group.members, changed)

    def _verdicts(
        self, steps: Sequence[Steps], rules: Sequence[Rule], rows: Sequence[int] | None = None
    ) -> dict[str, Array]:
        self._lay(steps)
        return self._judge.verdicts(self._trial.facts(), rules, rows)


def _given_paths(kind: str, spec: Spec | None) -> set[str]:
    given = {field.path for field in FIELDS[kind] if value_at(spec, field.path) is not None}
    return given.union(*(paths for paths in LAYOUTS[kind].tied if given.intersection(paths)))
