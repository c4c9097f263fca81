"""Akima's bivariate interpolation (ACM Algorithm 474), with which the FCC reads its charts.

Each cell of a table is the bicubic that takes the values and derivatives at its corners.
"""

from __future__ import annotations

import numpy as np

_STRAIGHT = 1e-7
_HERMITE = np.array([[1, 0, 0, 0], [0, 0, 1, 0], [-3, 3, -2, -1], [2, -2, 1, 1]])
"""From the values and slopes at 0 and 1 to the coefficients of a cubic."""


class AkimaSurface:
    def __init__(self, x: np.ndarray, y: np.ndarray, z: np.ndarray) -> None:
        """`z` is shaped (x, y). The surface reaches one cell beyond the table on every side."""
        self._x, nodes = _with_outer_nodes(x, _node_derivatives(x, y, z))
        self._y, nodes = _with_outer_nodes(y, nodes.transpose(1, 0, 3, 2))
        self._terms = _bicubics(self._x, self._y, nodes.transpose(1, 0, 3, 2))

    def __call__(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        (row, u), (col, v) = _locate(self._x, x), _locate(self._y, y)
        terms = self._terms.take(row * (len(self._y) - 1) + col, axis=2)
        by_u = terms[:, 0] + v * (terms[:, 1] + v * (terms[:, 2] + v * terms[:, 3]))
        return by_u[0] + u * (by_u[1] + u * (by_u[2] + u * by_u[3]))


def _locate(axis: np.ndarray, value: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    cell = np.searchsorted(axis[1:-1], value, side="right")
    return cell, (value - axis[cell]) / np.diff(axis)[cell]


def _slopes(x: np.ndarray, z: np.ndarray, beyond: int) -> np.ndarray:
    """Divided differences along the first axis, continued linearly `beyond` each end."""
    slopes = np.diff(z, axis=0) / np.diff(x)[:, None]
    for _ in range(beyond):
        slopes = np.vstack([2 * slopes[0] - slopes[1], slopes, 2 * slopes[-1] - slopes[-2]])
    return slopes


def _forward_weight(x: np.ndarray, z: np.ndarray) -> np.ndarray:
    """The share of the slope after each node in its derivative: the straighter side counts more."""
    change = np.abs(np.diff(_slopes(x, z, 2), axis=0))
    before, total = change[:-2], change[:-2] + change[2:]
    return np.where(total < _STRAIGHT, 0.5, before / np.maximum(total, _STRAIGHT))


def _node_derivatives(x: np.ndarray, y: np.ndarray, z: np.ndarray) -> np.ndarray:
    """Shaped (order in x, order in y, x, y)."""

    def blend(before: np.ndarray, after: np.ndarray, weight: np.ndarray) -> np.ndarray:
        return before + weight * (after - before)

    in_x, in_y = _forward_weight(x, z), _forward_weight(y, z.T).T
    by_x, by_y = _slopes(x, z, 1), _slopes(y, z.T, 1).T
    twist = _slopes(x, by_y, 1)
    below, above = (blend(side[:-1], side[1:], in_x) for side in (twist[:, :-1], twist[:, 1:]))
    z_x, z_y = blend(by_x[:-1], by_x[1:], in_x), blend(by_y[:, :-1], by_y[:, 1:], in_y)
    return np.array([[z, z_y], [z_x, blend(below, above, in_y)]])


def _with_outer_nodes(x: np.ndarray, nodes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Adds a node before and after the table in x, as far away as the second cell is wide."""

    def outer(x: np.ndarray, nodes: np.ndarray) -> np.ndarray:
        first, second = 1 / np.diff(x[:3])
        near, far = _slopes(x, nodes[0, 0], 2)[[1, 0]]
        near_weight = second * (3 * first + second)
        far_weight = near_weight + 2 * first * (first - second)
        node = 2 * nodes[:, :, :1] - nodes[:, :, 1:2]
        node[0, 0] = nodes[0, 0, 0] - near / second
        node[1, 0] = (near_weight * near + far_weight * far) / (near_weight + far_weight)
        return node

    ends = x[0] - (x[2] - x[1]), x[-1] - (x[-3] - x[-2])
    parts = outer(x, nodes), nodes, outer(x[::-1], nodes[:, :, ::-1])
    return np.r_[ends[0], x, ends[1]], np.concatenate(parts, axis=2)


def _bicubics(x: np.ndarray, y: np.ndarray, nodes: np.ndarray) -> np.ndarray:
    """Coefficients shaped (power of u, power of v, cell), for u and v from 0 to 1 in a cell."""
    rows, cols = len(x) - 1, len(y) - 1
    corners = np.empty((2, 2, 2, 2, rows, cols))
    for in_x, right, in_y, up in np.ndindex(2, 2, 2, 2):
        scale = np.outer(np.diff(x) ** in_x, np.diff(y) ** in_y)
        corners[in_x, right, in_y, up] = scale * nodes[in_x, in_y, right:, up:][:rows, :cols]
    return np.einsum("ia,abc,jb->ijc", _HERMITE, corners.reshape(4, 4, -1), _HERMITE)
