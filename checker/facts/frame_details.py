"""Further facts of columns, beams and their joints."""
