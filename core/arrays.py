"""The type of what formulas take and give."""

from typing import Union

import numpy as np

Numbers = Union[float, np.ndarray]
"""One number, or an array of them that broadcasts."""
