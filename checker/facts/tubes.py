"""Facts of tube buildings."""
