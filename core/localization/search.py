"""The references that match each observation best, by the metrics of Dominguez et al. (§II-B).

Levels are compared in decibels, over the readings that both fingerprints have. An unknown gain
is removed by subtracting each fingerprint's mean.
"""

from __future__ import annotations

from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from .fingerprints import References

BLOCK = 4096
"""References compared at once."""
_GROUP = 32


class Matches(NamedTuple):
    """Shaped (observation, rank), best first. A cost is infinite where nothing can be compared."""

    reference: np.ndarray
    cost: np.ndarray
    steps: np.ndarray
    """The reference's step at which the observation's turn starts."""

    @classmethod
    def ranked(cls, reference: np.ndarray, cost: np.ndarray, steps: np.ndarray) -> Matches:
        order = np.lexsort((reference, cost))
        return cls(*(np.take_along_axis(part, order, axis=1) for part in (reference, cost, steps)))


class Sums(NamedTuple):
    """Over the readings that an observation (o) and a reference (r) share."""

    shared: np.ndarray
    o: np.ndarray
    r: np.ndarray
    oo: np.ndarray
    rr: np.ndarray
    o_r: np.ndarray

    @classmethod
    def of(
        cls,
        observed: np.ndarray,
        levels: np.ndarray,
        product: Callable[[np.ndarray, np.ndarray], np.ndarray],
    ) -> Sums:
        """`product` sums the products of two sets of fingerprints, in every way that they pair."""
        (has_o, o), (has_r, r) = _masked(observed), _masked(levels)
        pairs = (o, has_r), (has_o, r), (o * o, has_r), (has_o, r * r), (o, r)
        return cls(np.rint(product(has_o, has_r)), *(product(*pair) for pair in pairs))

    def about_means(self) -> Sums:
        """As if each fingerprint's mean were subtracted, which uses up one reading."""
        mean_o, mean_r = self.o / np.maximum(self.shared, 1), self.r / np.maximum(self.shared, 1)
        return self._replace(
            shared=self.shared - 1,
            oo=self.oo - mean_o * self.o,
            rr=self.rr - mean_r * self.r,
            o_r=self.o_r - mean_o * self.r,
        )


class Search:
    """The least mean squared difference between levels (equations 7 and 8)."""

    def __init__(self, references: References, gain_known: bool = True) -> None:
        self.levels, self.turns = references.levels_db, references.turns
        self.gain_known = gain_known
        self.is_whole = bool(np.isfinite(np.einsum("rb->r", self.levels)).all())

    def best(self, observed: np.ndarray, count: int) -> Matches:
        count = min(count, len(self.levels))
        reference = np.empty((len(observed), count), np.intp)
        whole = np.isfinite(observed).all(axis=1) & self.is_whole
        if whole.any():
            reference[whole] = self._nearest(observed[whole], count)
        if not whole.all():
            reference[~whole] = least(self._all_costs(observed[~whole]), count)
        # Single precision chose them; their order and costs are exact.
        sums = Sums.of(observed, self.levels[reference], lambda o, r: (r @ o[..., None])[..., 0])
        return Matches.ranked(reference, self.cost(sums, observed), np.zeros_like(reference))

    def cost(self, sums: Sums, observed: np.ndarray) -> np.ndarray:
        """A reference that has few of the observation's readings would match them by chance, so
        its cost grows with the square of the shortfall."""
        shortfall = np.isfinite(observed).sum(axis=1, keepdims=True) / np.maximum(sums.shared, 1)
        sums = sums if self.gain_known else sums.about_means()
        mean_square = np.maximum(self.squared_distance(sums), 0) / np.maximum(sums.shared, 1)
        return np.where(sums.shared > 0, mean_square * shortfall**2, np.inf)

    def squared_distance(self, sums: Sums) -> np.ndarray:
        return sums.oo + sums.rr - 2 * sums.o_r

    def features(self, levels: np.ndarray) -> np.ndarray:
        """Of whole fingerprints: vectors no further apart than `squared_distance` says."""
        return levels if self.gain_known else levels - levels.mean(axis=1, keepdims=True)

    @cached_property
    def index(self) -> tuple[np.ndarray, np.ndarray]:
        """A centre, and for each reference its features r from that centre, then |r|²."""
        centre = self.features(self.levels[:: len(self.levels) // 256 + 1]).mean(axis=0)
        table = np.empty((len(self.levels), len(centre) + 1), np.float32)
        for start in range(0, len(table), BLOCK):
            block = self.features(self.levels[start : start + BLOCK]) - centre
            table[start : start + BLOCK, :-1] = block
            table[start : start + BLOCK, -1] = np.einsum("rf,rf->r", block, block)
        return centre, table

    def queries(self, observed: np.ndarray) -> np.ndarray:
        """Rows whose product with the index is |r − o|² − |o|²."""
        own = self.features(observed) - self.index[0]
        return np.column_stack([-2 * own, np.ones(len(own))]).astype(np.float32)

    def _nearest(self, observed: np.ndarray, count: int) -> np.ndarray:
        """Keeps only the least cost of each small group: the best lie in the best groups."""
        table, queries = self.index[1], self.queries(observed)
        groups = len(table) // _GROUP
        if groups <= count:
            return least(queries @ table.T, count)
        grouped, rest = np.split(table, [groups * _GROUP])
        lowest = np.empty((groups, len(queries)), np.float32)
        for start in range(0, len(grouped), BLOCK):
            costs = (grouped[start : start + BLOCK] @ queries.T).reshape(-1, _GROUP, len(queries))
            costs.min(axis=1, out=lowest[start // _GROUP : (start + BLOCK) // _GROUP])
        members = least(lowest.T.copy(), count)[:, :, None] * _GROUP + np.arange(_GROUP)
        others = np.tile(len(grouped) + np.arange(len(rest)), (len(queries), 1))
        reference = np.hstack([members.reshape(len(queries), -1), others])
        costs = np.array([table.take(own, axis=0) @ q for own, q in zip(reference, queries)])
        return np.take_along_axis(reference, least(costs, count), axis=1)

    def _all_costs(self, observed: np.ndarray) -> np.ndarray:
        costs = np.empty((len(observed), len(self.levels)), np.float32)
        for start in range(0, len(self.levels), BLOCK):
            sums = Sums.of(observed, self.levels[start : start + BLOCK], lambda o, r: o @ r.T)
            costs[:, start : start + BLOCK] = self.cost(sums, observed)
        return costs


class EnergySearch:
    """The nearest energy (equations 2 to 5) among references with the same mask (equation 6).

    The mask marks the readings above `threshold_db`, by default above the fingerprint's own
    mean. Where no mask is the same, those that differ least compete. Without north there is none.
    """

    def __init__(
        self,
        references: References,
        north_known: bool,
        gain_known: bool,
        threshold_db: float | None,
    ) -> None:
        self._levels, self._threshold_db = references.levels_db, threshold_db
        self._north_known, self.gain_known = north_known, gain_known

    def best(self, observed: np.ndarray, count: int) -> Matches:
        count = min(count, len(self._levels))
        costs = np.empty((len(observed), len(self._levels)), np.float32)
        patterns, pattern = np.unique(np.isfinite(observed), axis=0, return_inverse=True)
        for i, heard in enumerate(patterns):
            rows = np.flatnonzero(pattern == i)
            energy, mask = self._describe(observed[rows][:, heard])
            known = self._whole if heard.all() else self._describe(self._levels[:, heard])
            gap = np.abs(energy[:, None] - known[0]).astype(np.float32)
            differing = (heard.sum() - mask @ known[1].T) if self._north_known else 0
            costs[rows] = np.nan_to_num(differing + gap / (gap + 1000), nan=np.inf)
        reference = least(costs, count)
        cost = np.take_along_axis(costs, reference, axis=1).astype(float)
        return Matches.ranked(reference, cost, np.zeros_like(reference))

    @cached_property
    def _whole(self) -> tuple[np.ndarray, np.ndarray]:
        return self._describe(self._levels)

    def _describe(self, levels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Energy per reading, and the mask as ±1, with 0 for a missing reading."""
        mean = known_mean(levels, 1)[:, None]
        fixed = self.gain_known and self._threshold_db is not None
        above = levels > (self._threshold_db if fixed else mean)
        energy = known_mean(np.square(levels if self.gain_known else levels - mean), 1)
        return energy, np.where(above, np.float32(1), np.float32(-1)) * np.isfinite(levels)


def least(costs: np.ndarray, count: int) -> np.ndarray:
    """The columns of the `count` least costs in each row, in no order."""
    return np.argpartition(costs, count - 1, axis=1)[:, :count]


def known_mean(values: np.ndarray, axis: int) -> np.ndarray:
    """The mean of the values that are not NaN; NaN, without a warning, if there are none."""
    count = np.isfinite(values).sum(axis)
    return np.nansum(values, axis, float) / np.where(count, count, np.nan)


def _masked(levels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    known = np.isfinite(levels)
    return known.astype(float), np.where(known, levels.astype(float), 0.0)
