"""Framed tubes and tube-in-tube buildings."""

from checker.files.spec import Spec


class TubeSpec(Spec):
    pass
