"""Every kind and fact: the general ones, and those of each code."""

from checker.base.code_folders import code_modules
from checker.facts import general  # noqa: F401
from checker.facts.table import KINDS

__all__ = ["KINDS"]

code_modules("facts")
