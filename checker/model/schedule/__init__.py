"""A schedule of reinforcement: its fields, and reading it into a building."""
