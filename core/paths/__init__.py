"""Traces paths over the terrain, samples their profiles, and reduces each to a few numbers."""
