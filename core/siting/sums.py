"""The two sums over cells that the searches spend their time in, for every candidate at once.

`shares` is shaped (cell, candidate). Weights are whole numbers, so both sums are exact in any
order: every engine and thread count gives the same plan.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..kernels import kernel

_BLOCK_ENTRIES = 65_536


def _blocks(shares: np.ndarray, cells: np.ndarray) -> Iterator[np.ndarray]:
    size = max(_BLOCK_ENTRIES // shares.shape[1], 1)
    return (cells[start : start + size] for start in range(0, len(cells), size))


def _completed_weight(
    shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, weight: np.ndarray
) -> np.ndarray:
    total = np.zeros(shares.shape[1])
    for block in _blocks(shares, cells):
        total += weight[block] @ (shares[block] >= lack[block, None].astype(shares.dtype))
    return total


@kernel(_completed_weight)
def completed_weight(
    shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, weight: np.ndarray
) -> np.ndarray:
    """The weight of those among `cells` whose whole lack the candidate supplies."""
    total = np.zeros(shares.shape[1])
    for cell in cells:
        row, lacking, worth = shares[cell], lack[cell], weight[cell]
        for candidate in range(len(total)):
            total[candidate] += worth * (np.int32(row[candidate]) >= lacking)
    return total


def _supplied_value(
    shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, price: np.ndarray
) -> np.ndarray:
    total = np.zeros(shares.shape[1])
    for block in _blocks(shares, cells):
        total += price[block] @ np.minimum(shares[block], lack[block, None].astype(shares.dtype))
    return total


@kernel(_supplied_value)
def supplied_value(
    shares: np.ndarray, cells: np.ndarray, lack: np.ndarray, price: np.ndarray
) -> np.ndarray:
    """What the candidate supplies of the lack of `cells`, at each cell's price for a unit."""
    total = np.zeros(shares.shape[1])
    for cell in cells:
        row, lacking, worth = shares[cell], lack[cell], price[cell]
        for candidate in range(len(total)):
            total[candidate] += worth * np.int32(min(np.int32(row[candidate]), lacking))
    return total
