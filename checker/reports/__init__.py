"""Findings as text, JSON and documents."""
