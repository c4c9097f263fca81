"""Folds for validation on places that a fit did not see."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

_BLOCKS_PER_FOLD = 4
_CUT_LEEWAY = 0.1
"""How far a cut may move to find a gap, as a share of one block's places."""


def spatial_folds(east_m: np.ndarray, north_m: np.ndarray, folds: int, seed: int = 0) -> np.ndarray:
    """The fold of each point, from 0. A fold is a few compact blocks, scattered over the area.

    Folds hold about equally many points, and points at one place always share a fold. With fewer
    places than `folds`, each place is a fold.
    """
    generator = np.random.default_rng(seed)
    places, place_of_point = np.unique(east_m + 1j * np.asarray(north_m), return_inverse=True)
    turned = (places - places[0]) * np.exp(2j * np.pi * generator.random())
    block_count = min(folds * _BLOCKS_PER_FOLD, len(places))
    blocks = list(_blocks(turned, np.arange(len(places)), block_count))

    points_at = np.bincount(place_of_point)
    block_sizes = np.array([points_at[block].sum() for block in blocks])
    fold_of_place, fold_sizes = np.empty(len(places), int), np.zeros(folds, int)
    # Large blocks go first, in an order blurred enough for each seed to deal them differently.
    for block in np.argsort(-block_sizes * generator.uniform(1, 1.5, block_count)):
        lightest = np.argmin(fold_sizes)
        fold_of_place[blocks[block]] = lightest
        fold_sizes[lightest] += block_sizes[block]
    return fold_of_place[place_of_point]


def _blocks(places: np.ndarray, members: np.ndarray, count: int) -> Iterator[np.ndarray]:
    """Cuts across the longer side, at the widest gap near the middle, until there are `count`."""
    if count == 1:
        yield members
        return
    along = max(places[members].real, places[members].imag, key=np.ptp)
    order, first = np.argsort(along), count // 2
    even, leeway = len(members) * first // count, int(_CUT_LEEWAY * len(members) / count)
    cuts = np.arange(even - leeway, even + leeway + 1)
    cut = cuts[np.argmax(np.diff(along[order])[cuts - 1])]
    yield from _blocks(places, members[order[:cut]], first)
    yield from _blocks(places, members[order[cut:]], count - first)
