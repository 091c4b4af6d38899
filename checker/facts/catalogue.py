"""Every kind and fact. Importing a module declares them, so a kind's module precedes those that add to it."""

from importlib import import_module

from checker.facts.declare import KINDS

__all__ = ["KINDS"]

for _module in (
    "building",
    "frames",
    "walls",
    "demands",
    "forces",
    "layout",
    "design_basis",
    "frame_details",
    "wall_details",
    "frame_wall",
    "transfer",
    "tubes",
    "foundations",
    "tcvn9386",
    "tcvn5574",
    "ddbd",
    "audit",
):
    import_module(f"checker.facts.{_module}")
