"""Inputs other than tables: antenna patterns, and terrain, land cover and people to download."""
