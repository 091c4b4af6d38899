"""What other programs' files add to a building."""
