"""Flat tables of what is known about a building, computed when a rule asks."""
