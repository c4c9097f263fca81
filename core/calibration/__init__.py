"""Compares models with measurements, and tunes P.1546 to them."""
