"""The sections of a model file, one module to a topic."""
