"""Readers of other programs' files: ETABS models, ETABS tables and ground motions."""
