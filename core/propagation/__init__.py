"""Propagation models, their registry, and the engine that runs them over terrain."""
