"""Choices that the designer made about loads and analysis."""

from checker.files.spec import Spec


class DesignBasisSpec(Spec):
    pass
