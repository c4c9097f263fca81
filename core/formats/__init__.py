"""Reads and writes users' files, and predicts nothing."""
