"""Summaries of square blocks of cells, with which a path skips what it need not read."""

from __future__ import annotations

import numpy as np

BLOCK = 16
_ROUNDING_M = np.float32(0.01)


def block_maxima(cells: np.ndarray) -> np.ndarray:
    """For each square block of cells, a bound on the heights in it and in the eight around it."""
    return _greatest_around(cells) + _ROUNDING_M


def marked_blocks(marks: np.ndarray) -> np.ndarray:
    """Whether none, some or all of the cells in each block and the eight around it are 1."""
    return _greatest_around(marks) + (1 - _greatest_around(1 - marks))


def _greatest_around(cells: np.ndarray) -> np.ndarray:
    for _ in range(2):
        blocks = cells[::BLOCK].copy()
        for offset in range(1, BLOCK):
            lines = cells[offset::BLOCK]
            np.maximum(blocks[: len(lines)], lines, out=blocks[: len(lines)])
        padded = np.pad(blocks, ((1, 2), (0, 0)), "edge")  # Sampling never reads the last line.
        cells = np.maximum(np.maximum(padded[:-2], padded[1:-1]), padded[2:]).T
    return np.ascontiguousarray(cells)
