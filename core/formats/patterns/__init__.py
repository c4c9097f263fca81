"""Antenna patterns, from the files of makers and planning tools."""

from .reader import read_pattern

__all__ = ["read_pattern"]
