"""The statistics of fields over time and locations that several models share."""

from __future__ import annotations

import numpy as np

from ...arrays import Numbers


def exceeded_deviate(share: Numbers) -> np.ndarray:
    """The standard normal value that is exceeded with probability `share`.

    This is the rational approximation (Abramowitz and Stegun 26.2.23) that the standards prescribe,
    as Qi(x) in ITU-R P.1546-6, Annex 5, §16. Its error is under 0.00045.
    """
    t = np.sqrt(-2 * np.log(np.minimum(share, 1 - share)))
    numerator = (0.010328 * t + 0.802853) * t + 2.515517
    deviate = t - numerator / (((0.001308 * t + 0.189269) * t + 1.432788) * t + 1)
    return deviate * np.where(share <= 0.5, 1, -1)
