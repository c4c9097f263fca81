"""The two sums over cells that the searches spend their time in, for every candidate at once.

`shares` is shaped (cell, candidate). Weights are whole numbers, so both sums are exact in any
order: every engine and thread count gives the same plan.
"""

from __future__ import annotations

import numpy as np

from ...runtime.kernels import kernel

_BLOCK_ENTRIES = 65_536


def completed_weight(
    shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, weight: np.ndarray
) -> np.ndarray:
    """The weight of those among `cells` whose whole lack the candidate supplies."""
    return _summed(shares, cells, lack, weight, False)


def supplied_value(
    shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, price: np.ndarray
) -> np.ndarray:
    """What the candidate supplies of the lack of `cells`, at each cell's price for a unit."""
    return _summed(shares, cells, lack, price, True)


def _summed_numpy(
    shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, worth: np.ndarray, by_unit: bool
) -> np.ndarray:
    counted = np.minimum if by_unit else np.greater_equal
    total, size = np.zeros(shares.shape[1]), max(_BLOCK_ENTRIES // shares.shape[1], 1)
    for start in range(0, len(cells), size):
        block = cells[start : start + size]
        total += worth[block] @ counted(shares[block], lack[block, None].astype(shares.dtype))
    return total


@kernel(_summed_numpy)
def _summed(
    shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, worth: np.ndarray, by_unit: bool
) -> np.ndarray:
    total = np.zeros(shares.shape[1])
    for cell in cells:
        row, lacking, own = shares[cell], lack[cell], worth[cell]
        for candidate in range(len(total)):
            share = np.int32(row[candidate])
            counted = np.int32(min(share, lacking)) if by_unit else np.int32(share >= lacking)
            total[candidate] += own * counted
    return total
