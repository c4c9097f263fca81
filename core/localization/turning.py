"""Searches that try every rotation by whole steps, for a receiver that does not know north.

The FFT gives all the rotations at once. No rotation changes the magnitudes of a spectrum, so their
distance is a lower bound of the cost. It spares most references the trial and changes no result.
"""

from __future__ import annotations

import numpy as np

from .search import BLOCK, Matches, Search, Sums, least

_FIRST_TRIED = 128
_ROUNDING = 1e-5  # Of a bound in single precision, relative to the features' squared length.


class TurningSearch(Search):
    """The least mean squared difference over the rotations (Dominguez et al., equation 9)."""

    def best(self, observed: np.ndarray, count: int) -> Matches:
        count = min(count, len(self.levels))
        found = [self._best_for(one[None], count) for one in observed]
        return Matches.ranked(*map(np.array, zip(*found)))

    def features(self, levels: np.ndarray) -> np.ndarray:
        spectra = self._spectra(super().features(levels.astype(float)))
        directions = levels.shape[1] // self.turns
        size = np.abs(spectra)
        size[:, :, 0] = spectra[:, :, 0].real
        # Parseval: every term but the mean and the highest stands for a conjugate pair.
        paired = 2 * np.arange(spectra.shape[2]) % directions != 0
        return (size * np.sqrt((1 + paired) / directions)).reshape(len(levels), -1)

    def _best_for(self, observed: np.ndarray, count: int) -> tuple[np.ndarray, ...]:
        whole = self.is_whole and bool(np.isfinite(observed).all())
        if whole and len(self.levels) > count + _FIRST_TRIED:
            query = self.queries(observed)[0]
            own = query[:-1] @ query[:-1] / 4
            bound = (self.index[1] @ query + own * (1 - _ROUNDING)) / observed.size
            first = least(bound[None], count + _FIRST_TRIED)[0]
            cost = self._turned(observed, first, whole)[0]
            hopeful = bound <= np.sort(cost)[count - 1]
            hopeful[first[least(cost[None], count)[0]]] = True
            tried = np.flatnonzero(hopeful)
        else:
            tried = np.arange(len(self.levels))
        cost, steps = self._turned(observed, tried, whole)
        kept = least(cost[None], count)[0]
        return tried[kept], cost[kept], steps[kept]

    def _turned(
        self, observed: np.ndarray, tried: np.ndarray, whole: bool
    ) -> tuple[np.ndarray, np.ndarray]:
        """The least cost of some references, and the rotation that gives it."""
        rotate = self._turned_whole if whole else self._turned_with_gaps
        blocks = np.array_split(tried, len(tried) // (BLOCK // 4) + 1)
        cost, steps = zip(*(rotate(observed, self.levels.take(rows, axis=0)) for rows in blocks))
        return np.concatenate(cost), np.concatenate(steps)

    def _turned_whole(self, o: np.ndarray, levels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Only the correlation depends on the rotation."""
        r = levels.astype(float)
        correlation = self._correlation(o, r)
        steps = correlation.argmax(axis=1)
        of_r = np.einsum("rb->r", r), np.einsum("rb,rb->r", r, r)
        peak = correlation[np.arange(len(r)), steps]
        sums = Sums(np.array(o.size), o.sum(), of_r[0], np.sum(o * o), of_r[1], peak)
        return self.cost(sums, o)[0], steps

    def _turned_with_gaps(self, o: np.ndarray, levels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        costs = self.cost(Sums.of(o, levels, self._correlation), o)
        return costs.min(axis=1), costs.argmin(axis=1)

    def _spectra(self, levels: np.ndarray) -> np.ndarray:
        from scipy.fft import rfft

        return rfft(levels.reshape(len(levels), self.turns, -1))

    def _correlation(self, observed: np.ndarray, levels: np.ndarray) -> np.ndarray:
        """Equation 10 for one observation, shaped (reference, rotation)."""
        from scipy.fft import irfft

        cross = np.einsum("rtf,tf->rf", self._spectra(levels), self._spectra(observed)[0].conj())
        return irfft(cross, levels.shape[1] // self.turns)


class CorrelationSearch(TurningSearch):
    """The highest circular correlation (equations 10 and 11) between fingerprints of length 1."""

    def squared_distance(self, sums: Sums) -> np.ndarray:
        return 2 - 2 * sums.o_r / np.sqrt(np.maximum(sums.oo * sums.rr, 1e-12))

    def features(self, levels: np.ndarray) -> np.ndarray:
        features = super().features(levels)
        return features / np.maximum(np.linalg.norm(features, axis=1, keepdims=True), 1e-12)
