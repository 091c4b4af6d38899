"""Masses, periods, forces and drifts of a building under each code's action."""
