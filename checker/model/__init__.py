"""The model file's types, and the building that they resolve to."""
