"""The Processing algorithms. Each declares its parameters, calls `core`, and writes its outputs."""

from .coverage import Coverage
from .predict_points import PredictPoints

ALGORITHMS = (
    Coverage,
    PredictPoints,
)
