"""Saying what long work is going on. Nothing is shown unless the command line sets a display."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar

from checker.base.text import Text

display: ContextVar[Callable[[Text], AbstractContextManager[object]]] = ContextVar("display", default=nullcontext)


@contextmanager
def working(task: Text) -> Iterator[None]:
    with display.get()(task):
        yield
