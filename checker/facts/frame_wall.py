"""Facts of frame-wall buildings."""
