"""Data that Isofield brings itself."""
