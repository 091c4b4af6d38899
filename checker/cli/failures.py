"""Telling the user why a run could not finish."""

import os
import sys
from collections.abc import Sequence

from checker.base.problems import Location, Problem
from checker.base.text import Language, Text, shorten

_MOST_PROBLEMS = 50


def unexpected(error: Exception, file: str) -> Problem:
    """A fault of ours must not end in exit 1, which means violations, nor in a traceback."""
    if os.environ.get("TALLCHECK_DEBUG"):
        raise error
    if isinstance(error, MemoryError):
        what = Text("There is not enough memory for this model.", "Không đủ bộ nhớ cho mô hình này.")
        return Problem(Location(file), "", what, Text("Close other programs.", "Hãy đóng các chương trình khác."))
    cause = shorten(f"{type(error).__name__}: {error}", 160)
    what = Text(f"tallcheck itself failed ({cause}).", f"tallcheck gặp lỗi nội bộ ({cause}).")
    mend = Text(
        "Please report it with this file; TALLCHECK_DEBUG=1 shows where.",
        "Xin báo lỗi kèm tệp này; đặt TALLCHECK_DEBUG=1 để xem vị trí lỗi.",
    )
    return Problem(Location(file), "", what, mend)


def print_problems(problems: Sequence[Problem], language: Language) -> None:
    for problem in problems[:_MOST_PROBLEMS]:
        print(problem.say(language), file=sys.stderr)
    if len(problems) > _MOST_PROBLEMS:
        print(f"… +{len(problems) - _MOST_PROBLEMS}", file=sys.stderr)
