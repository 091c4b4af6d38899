"""From the steel that members need to a schedule of bars."""
