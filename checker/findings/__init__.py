"""Rules applied to facts."""
