"""Siting as a covering problem: each cell needs some signal, and candidates supply shares."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .sums import completed_weight

_TOTAL_WEIGHT = 2.0**44
"""Leaves room for exact sums over 512 sites in a float's 53 bits."""
_REMEMBERED_CHOICES = 512


def whole_weights(weight: np.ndarray) -> np.ndarray:
    """The same proportions as whole numbers."""
    return np.rint(weight * (_TOTAL_WEIGHT / weight.sum()))


@dataclass(frozen=True, eq=False)
class Cover:
    """A cell is covered when the shares of the chosen candidates add up to its need."""

    shares: np.ndarray
    """Unsigned integers, shaped (cell, candidate)."""
    need: np.ndarray
    """Int32; 0 where the existing transmitters suffice."""
    weight: np.ndarray
    """From `whole_weights`."""

    @property
    def candidates(self) -> int:
        return self.shares.shape[1]

    @cached_property
    def total(self) -> float:
        return float(self.weight.sum())

    @cached_property
    def ceiling(self) -> float:
        """The weight that all candidates together cover."""
        return float(self.weight[self.shares.sum(axis=1, dtype=np.int64) >= self.need].sum())

    @cached_property
    def recent_gains(self) -> dict[tuple[int, ...], np.ndarray]:
        """By sorted sites, oldest first. Searches often come back to the same choice."""
        return {}

    def percent(self, weight: float) -> float:
        return 100 * weight / self.total

    def lack(self, sites: Iterable[int]) -> np.ndarray:
        """What each cell still needs once some candidates are built; not positive if covered."""
        return self.need - self.shares[:, list(sites)].sum(axis=1, dtype=np.int32)

    def covered(self, sites: Iterable[int]) -> float:
        return float(self.weight @ (self.lack(sites) <= 0))

    def choose(self, sites: Iterable[int] = ()) -> Choice:
        sites = tuple(sites)
        lack = self.lack(sites)
        return Choice(self, sites, lack, self.completed(lack, lack > 0))

    def completed(self, lack: np.ndarray, where: np.ndarray) -> np.ndarray:
        return completed_weight(self.shares, np.flatnonzero(where), lack, self.weight)

    def with_candidates(self, shares: np.ndarray) -> Cover:
        """With more candidates, whose `shares` are shaped (candidate, cell)."""
        joined = np.empty((len(self.need), self.candidates + len(shares)), shares.dtype)
        return replace(self, shares=np.concatenate([self.shares, shares.T], axis=1, out=joined))


@dataclass(frozen=True, eq=False)
class Choice:
    """Some candidates, and what each further one would add to them."""

    cover: Cover
    sites: tuple[int, ...]
    lack: np.ndarray
    _gains: np.ndarray

    @cached_property
    def covered(self) -> float:
        return float(self.cover.weight @ (self.lack <= 0))

    @property
    def percent(self) -> float:
        return self.cover.percent(self.covered)

    def gains(self, barred: Iterable[int] = ()) -> np.ndarray:
        """The weight that each candidate would add; −1 for those chosen or barred."""
        gains = self._gains.copy()
        gains[[*self.sites, *barred]] = -1
        return gains

    def plus(self, site: int) -> Choice:
        return self._changed((*self.sites, int(site)), self.lack - self.cover.shares[:, site])

    def minus(self, site: int) -> Choice:
        sites = tuple(own for own in self.sites if own != site)
        return self._changed(sites, self.lack + self.cover.shares[:, site])

    def rotated(self) -> Choice:
        """The same sites, with the first one last."""
        return replace(self, sites=(*self.sites[1:], self.sites[0]))

    def _changed(self, sites: tuple[int, ...], lack: np.ndarray) -> Choice:
        recent, key = self.cover.recent_gains, tuple(sorted(sites))
        recent[key] = gains = recent.pop(key) if key in recent else self._gains_with(lack)
        if len(recent) > _REMEMBERED_CHOICES:
            del recent[next(iter(recent))]
        return Choice(self.cover, sites, lack, gains)

    def _gains_with(self, lack: np.ndarray) -> np.ndarray:
        """Sums again over only the cells that changed, unless starting afresh reads fewer."""
        changed, uncovered = lack != self.lack, lack > 0
        before, after = changed & (self.lack > 0), changed & uncovered
        if np.count_nonzero(before) + np.count_nonzero(after) >= np.count_nonzero(uncovered):
            return self.cover.completed(lack, uncovered)
        difference = self.cover.completed(lack, after) - self.cover.completed(self.lack, before)
        return self._gains + difference


class Step(NamedTuple):
    """The best choice found for one number of sites."""

    cover: Cover
    """With every candidate known so far."""
    sites: tuple[int, ...]
    trials_percent: Sequence[float]
    """The coverage of each arrangement that was tried on the way."""
