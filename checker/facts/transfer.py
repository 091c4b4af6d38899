"""Facts of frame-supported walls and transfer floors."""
