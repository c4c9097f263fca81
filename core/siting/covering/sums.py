"""The two sums over cells that the searches spend their time in, for every candidate at once.

`shares` is shaped (cell, candidate). Weights are whole numbers, so both sums are exact in any
order: every engine and thread count gives the same plan.
"""

from __future__ import annotations

from functools import partial

import numpy as np

from ...runtime.kernels import kernel

_BLOCK_ENTRIES = 65_536
_LONGEST_RUN = 255
"""What a byte can count."""


def completed_weight(
    shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, weight: np.ndarray
) -> np.ndarray:
    """The weight of those among `cells` whose whole lack the candidate supplies."""
    return _completed(shares, cells, lack.take(cells).astype(shares.dtype), weight.take(cells))


def supplied_value(
    shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, price: np.ndarray
) -> np.ndarray:
    """What the candidate supplies of the lack of `cells`, at each cell's price for a unit."""
    return _supplied(shares, cells, lack.take(cells).astype(shares.dtype), price.take(cells))


def _summed_numpy(
    counted: np.ufunc, shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, worth: np.ndarray
) -> np.ndarray:
    total, size = np.zeros(shares.shape[1]), max(_BLOCK_ENTRIES // shares.shape[1], 1)
    for start in range(0, len(cells), size):
        block = slice(start, start + size)
        total += worth[block] @ counted(shares[cells[block]], lack[block, None]).astype(float)
    return total


@kernel(partial(_summed_numpy, np.greater_equal))
def _completed(
    shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, weight: np.ndarray
) -> np.ndarray:
    """Neighbouring cells often weigh the same. Such a run is counted in bytes, and weighed once."""
    total, counts, run = np.zeros(shares.shape[1]), np.zeros(shares.shape[1], np.uint8), 0
    for i in range(len(cells)):
        row, lacking, own, run = shares[cells[i]], lack[i], weight[i], run + 1
        for candidate in range(len(total)):
            counts[candidate] += np.uint8(row[candidate] >= lacking)
        if i + 1 == len(cells) or weight[i + 1] != own or run == _LONGEST_RUN:
            for candidate in range(len(total)):
                total[candidate] += own * counts[candidate]
            counts[:], run = 0, 0
    return total


@kernel(partial(_summed_numpy, np.minimum))
def _supplied(
    shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, price: np.ndarray
) -> np.ndarray:
    total = np.zeros(shares.shape[1])
    for i in range(len(cells)):
        row, lacking, own = shares[cells[i]], lack[i], price[i]
        for candidate in range(len(total)):
            total[candidate] += own * np.int32(min(row[candidate], lacking))
    return total
