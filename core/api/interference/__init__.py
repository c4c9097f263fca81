"""Interference: a proposal against existing stations, on one channel or on many."""
