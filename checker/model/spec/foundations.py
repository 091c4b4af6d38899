"""Foundations and the ground under them."""

from checker.files.spec import Spec


class FoundationSpec(Spec):
    pass
