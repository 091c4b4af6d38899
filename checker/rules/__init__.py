"""The rule language: rule files to compiled, dimension-checked expressions, and their evaluation."""
