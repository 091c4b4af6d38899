"""The site's reference ground acceleration."""

from checker.model.building import Building


def reference_acceleration(building: Building) -> float:
    return building.need("seismic.tcvn9386.agR")
