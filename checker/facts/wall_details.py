"""Further facts of walls, piers and lintels."""
