"""Demands from a 3D model of the members."""
