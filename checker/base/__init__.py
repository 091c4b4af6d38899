"""What every stage shares: two-language text, problems, notes, limits and units."""
