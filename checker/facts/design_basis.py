"""Facts of the designer's loads and analysis."""
