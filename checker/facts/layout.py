"""Further facts of the plan and elevation."""
