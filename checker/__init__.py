"""A rule-based code-compliance checker for tall buildings."""
