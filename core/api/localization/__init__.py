"""Fingerprints, and the places of receivers and transmitters."""
