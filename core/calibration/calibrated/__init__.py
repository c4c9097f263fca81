"""Calibrates any model to a survey: a trend, offsets, and a correction near the readings."""
