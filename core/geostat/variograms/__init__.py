"""Variogram models, and the ways of fitting them to a survey."""
