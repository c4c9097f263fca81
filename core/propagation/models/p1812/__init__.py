"""Recommendation ITU-R P.1812-6 (09/2021). Clause numbers refer to its Annex 1."""

from .model import P1812

__all__ = ["P1812"]
