"""The propagation charts of the US Federal Communications Commission (47 CFR 73.333, 73.699)."""

from .model import Fcc, FccRmd

__all__ = ["Fcc", "FccRmd"]
