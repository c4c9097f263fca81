"""Recommendation ITU-R P.1546-6 (08/2019). Clause and equation numbers refer to its Annex 5."""

from .analytic import P1546Analytic
from .model import P1546

__all__ = ["P1546", "P1546Analytic"]
