"""Kriges the residuals of several transmitters together, so that each learns from the others."""
