"""`height_and_slopes` straight from the DEM, for a whole tile in one kernel call.

Between two batches a thread needs the interpreter's lock. P.1546's batches take only a millisecond
each, so threads that go through them one by one often wait for each other.
"""

from __future__ import annotations

import numpy as np

from ..runtime.kernels import fused, kernel
from .batches import JoinedBatches
from .path_statistics import Terminal, view_from_terminals
from .sampling import sample_bilinear


def ends_height_and_slopes(batches: JoinedBatches, tx: Terminal, rx: Terminal) -> np.ndarray:
    """Five rows: the ground at each end, and the results of `height_and_slopes`."""
    return _follow(*batches, *tx, *rx)


@fused
def _follow(
    cells: np.ndarray,
    origin: np.ndarray,
    curve: np.ndarray,
    length_km: np.ndarray,
    fractions: np.ndarray,
    bounds: np.ndarray,
    tx_m: float,
    tx_reach_km: float,
    rx_m: float,
    rx_reach_km: float,
) -> np.ndarray:
    found = np.empty((5, len(length_km)))
    for batch in range(len(bounds) - 1):
        first, stop = bounds[batch, 0], bounds[batch + 1, 0]
        fraction = fractions[bounds[batch, 1] : bounds[batch + 1, 1]]
        height_m = sample_bilinear(cells, origin, curve[:, first:stop].copy(), fraction)
        view = view_from_terminals(
            fraction, height_m, length_km[first:stop], tx_m, tx_reach_km, rx_m, rx_reach_km
        )
        _put(found[0], first, height_m[0])
        _put(found[1], first, height_m[-1])
        for row in range(3):
            _put(found[2 + row], first, view[row])
    return found


def _put_numpy(target: np.ndarray, first: int, values: np.ndarray) -> None:
    target[first : first + len(values)] = values


@kernel(twin=_put_numpy)
def _put(target: np.ndarray, first: int, values: np.ndarray) -> None:
    """Numba takes seconds to compile an assignment to a slice."""
    for i in range(len(values)):
        target[first + i] = values[i]
