"""Tables exported from ETABS."""
