"""Finds a receiver from the levels that it hears: its RF fingerprint."""
