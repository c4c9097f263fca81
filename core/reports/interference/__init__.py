"""Reports of interference studies and channel searches."""
