"""Maps from measurements, and where to measure."""
