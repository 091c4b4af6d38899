"""Facts of foundations."""
