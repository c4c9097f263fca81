"""Predictions over rasters and at points, and what is derived from them."""
