"""A search for bars that pass. All the rows of a schedule make their next try at once, so one check serves them all."""

import math
from collections import Counter
from collections.abc import Callable, Generator, Mapping, Sequence

from checker.detailing.judge import Score
from checker.detailing.layout import GROWTH, Move, Steps

_MOST_TRIES, _MOST_TRIMS = 45, 10
_STRIDES = (1, 3, 8)
# A choice that has not changed the bars in this many steps is at its end.
_IDLE_STEPS = 20
# Passing a rule is worth this much, over coming closer to it.
_WORTH_OF_A_PASS = 0.03
_NO_GAIN = 1e-4
# A move that has not helped with a rule in this many tries is not tried for it again.
_VAIN_TRIES = 12

Texts = Callable[[Steps], Mapping[str, str]]
# It yields steps to try, is sent their score, and returns the steps that it settles on.
_Tries = Generator[Steps, Score, tuple[Steps, Score]]


class Search:
    """`texts` has each row's values for some steps. `judge` takes every row's steps, and scores the rows named."""

    def __init__(
        self,
        texts: Sequence[Texts],
        moves: Sequence[Move],
        judge: Callable[[Sequence[Steps], Sequence[int]], Sequence[Score]],
    ) -> None:
        self._texts, self._moves, self._judge = texts, sorted(moves, key=lambda move: move.cost), judge
        self._tried, self._helped = Counter[tuple[str, int]](), set[tuple[str, int]]()

    def run(self, start: Sequence[Steps]) -> list[Steps]:
        steps, rows = list(start), range(len(start))
        scores = self._judge(steps, rows)
        settled = self._together(
            steps, {row: self._settle(row, steps[row], scores[row]) for row in rows if scores[row]}
        )
        # A row's bars also count in the checks of its neighbours, so it may fail now where it had passed.
        scores = self._judge(steps, rows) if settled else scores
        harmed = [row for row in rows if scores[row].keys() - settled.get(row, {}).keys()]
        self._together(steps, {row: self._climb(row, steps[row], scores[row]) for row in harmed})
        return steps

    def _together(self, steps: list[Steps], searches: dict[int, _Tries]) -> dict[int, Score]:
        """Runs the rows' searches to their ends, and leaves what they settle on in `steps`."""
        settled: dict[int, Score] = {}
        scores: Sequence[Score] | None = None
        while searches:
            for row, search in list(searches.items()):
                try:
                    steps[row] = next(search) if scores is None else search.send(scores[row])
                except StopIteration as end:
                    steps[row], settled[row] = end.value
                    del searches[row]
            scores = self._judge(steps, list(searches)) if searches else None
        return settled

    def _settle(self, row: int, start: Steps, score: Score) -> _Tries:
        steps, score = yield from self._climb(row, start, score)
        choices = [choice for move in reversed(self._moves) for choice in move.steps]
        waiting = list(dict.fromkeys(choices))
        for _ in range(_MOST_TRIMS):
            while waiting and (lighter := self._taken_back(row, steps, waiting[0], start[waiting[0]])) is None:
                waiting.pop(0)
            if not waiting:
                break
            assert lighter is not None
            choice = waiting.pop(0)
            if _rank(after := (yield lighter)) <= _rank(score):
                steps, score = lighter, after
                waiting.append(choice)
        return steps, score

    def _climb(self, row: int, steps: Steps, score: Score) -> _Tries:
        """Each time by the move that helps most for its cost. If it cannot pass, it ends where fewest rules failed."""
        best, tries, strides = (steps, score), 0, list(_STRIDES)
        while score and strides and tries < _MOST_TRIES:
            stride, found, greatest = strides.pop(0), None, _NO_GAIN
            for number, move in enumerate(self._moves):
                # A move that is twice as dear is taken to be twice as strong.
                length = stride * max(round(max(score.values()) / math.log(GROWTH) / move.cost), 1)
                if self._is_vain(number, score) or (tried := self._moved(row, steps, move, length)) is None:
                    continue
                after, tries = (yield tried), tries + 1
                self._learn(number, score, after)
                if (gain := (_badness(score) - _badness(after)) / move.cost) > greatest:
                    found, greatest = (tried, after), gain
                if not after:
                    break
            if found:
                (steps, score), strides = found, list(_STRIDES)
                best = min(best, found, key=lambda each: _rank(each[1]))
        return best

    def _is_vain(self, move: int, score: Score) -> bool:
        return all((rule, move) not in self._helped and self._tried[rule, move] >= _VAIN_TRIES for rule in score)

    def _learn(self, move: int, before: Score, after: Score) -> None:
        self._tried.update((rule, move) for rule in before)
        self._helped.update((rule, move) for rule, excess in before.items() if after.get(rule, -1) < excess - _NO_GAIN)

    def _moved(self, row: int, steps: Steps, move: Move, length: int) -> Steps | None:
        """At least this far, and on until the bars are different."""
        before = self._texts[row](steps)
        for times in range(length, length + _IDLE_STEPS):
            after = steps.copy()
            after.update({choice: step * times for choice, step in move.steps.items()})
            if self._texts[row](after) != before:
                return after
        return None

    def _taken_back(self, row: int, steps: Steps, choice: str, start: int) -> Steps | None:
        before, after = self._texts[row](steps), steps.copy()
        while after[choice] != start:
            after[choice] += 1 if after[choice] < start else -1
            if self._texts[row](after) != before:
                return after
        return None


def _badness(score: Score) -> float:
    return sum(score.values()) + _WORTH_OF_A_PASS * len(score)


def _rank(score: Score) -> tuple[int, float]:
    return len(score), round(sum(score.values()), 3)
