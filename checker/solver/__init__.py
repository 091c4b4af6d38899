"""A linear finite-element solver that knows nothing of codes or model files."""
