"""Bad input, and input that is merely absent."""

from collections.abc import Iterable
from typing import NamedTuple

from checker.base.text import Language, Text, printable


class Location(NamedTuple):
    file: str
    line: int | None = None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class Problem(NamedTuple):
    location: Location
    field: str
    what: Text
    mend: Text

    def say(self, language: Language = "en") -> str:
        parts = (str(self.location), self.field, f"{self.what.say(language)} {self.mend.say(language)}")
        return printable(": ".join(part for part in parts if part))


class InputError(Exception):
    """A file that cannot be used as it is. Holds every problem found in it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.say() for problem in self.problems)


def refuse(location: Location, field: str, what: Text, mend: Text) -> InputError:
    return InputError([Problem(location, field, what, mend)])


class BadValueError(ValueError):
    """A value that is wrong, raised by code that does not know where it was written."""

    def __init__(self, what: Text, mend: Text) -> None:
        super().__init__(what, mend)
        self.what = what
        self.mend = mend

    def __str__(self) -> str:
        return f"{self.what.en} {self.mend.en}"

    def at(self, location: Location, field: str) -> Problem:
        return Problem(location, field, self.what, self.mend)


class MissingInputError(Exception):
    """A result that cannot be worked out. Each field is a path in the model file, such as `storeys[].mass`."""

    def __init__(self, *fields: str) -> None:
        super().__init__(*fields)
        self.fields = fields
