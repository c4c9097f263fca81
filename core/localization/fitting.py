"""Fits an observation near a cell: position, rotation, gain and each transmitter's level.

Levels jump with the terrain from one place to the next, but bearings do not. So each level may
stray from the database's under a normal prior, and the bearings carry the position. The noise is
not given: its variance is estimated from the residuals, so clean readings override every prior.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..feedback import SILENT, Feedback
from .fingerprints import bearing_deg
from .sources import Sources

SHIFT, NORTH, GAIN, LEVELS = slice(0, 2), 2, 3, slice(4, None)
"""The unknowns: columns and rows from the cell's centre, degrees, dB, and dB for each source."""
FIXED, FREE = 1e-6, 1e4
"""The prior deviation of an unknown that is known after all, and of one that may be anything."""

_DB = 10 / np.log(10)
_LEAST_NOISE_DB = 0.002
_FEWEST_SPARE, _ASSUMED_NOISE_DB = 3, 1.0  # With fewer readings left over, the noise is assumed.
_LARGEST_TURN_DEG, _LARGEST_CHANGE_DB = 12.0, 6.0
_GOOD_ENOUGH = 0.1  # A gain in log-likelihood that is not worth another step.
_GAINS_AT_ONCE = 60_000


class Trials(NamedTuple):
    """A row for each pairing of an observation with a cell."""

    observed_db: np.ndarray
    cell: np.ndarray
    unknowns: np.ndarray
    prior_sd: np.ndarray
    """Of each unknown, about zero."""
    slope_db: np.ndarray
    """Of each source's level with the shift."""
    unheard: np.ndarray
    """The readings that only say that the level is no higher."""

    def take(self, index: np.ndarray) -> Trials:
        return Trials(*(part[index] for part in self))


@dataclass(frozen=True, eq=False)
class Fit:
    unknowns: np.ndarray
    information: np.ndarray
    """JᵀJ / σ² of the readings alone, for the Jacobian J."""
    pull: np.ndarray
    """Jᵀr / σ², for the residuals r."""
    noise_db: np.ndarray
    readings: np.ndarray
    spare: np.ndarray
    """The readings less the unknowns."""

    def posterior(self, prior_sd: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The step to the most probable unknowns under a prior, and their precision matrix."""
        precision = self.information.copy()
        np.einsum("tii->ti", precision)[:] += prior_sd**-2.0
        gradient = self.pull - self.unknowns / prior_sd**2
        return np.linalg.solve(precision, gradient[..., None])[..., 0], precision

    def log_posterior(self, prior_sd: np.ndarray) -> np.ndarray:
        strain = np.sum((self.unknowns / prior_sd) ** 2, axis=1)
        return -self.spare * np.log(self.noise_db) - strain / 2

    def gain_of(self, step: np.ndarray, prior_sd: np.ndarray) -> np.ndarray:
        """What the step of `posterior` is expected to add to `log_posterior`."""
        return np.sum(step * (self.pull - self.unknowns / prior_sd**2), axis=1) / 2

    def log_evidence(self, prior_sd: np.ndarray) -> np.ndarray:
        """The likelihood integrated over the prior, by Laplace's approximation."""
        step, precision = self.posterior(prior_sd)
        volume = -np.linalg.slogdet(precision)[1] / 2 - np.log(prior_sd).sum(axis=1)
        # `log_posterior` already allows for the noise's part in that volume.
        volume -= (self.readings - self.spare) * np.log(self.noise_db)
        return self.log_posterior(prior_sd) + self.gain_of(step, prior_sd) + volume

    def take(self, index: np.ndarray) -> Fit:
        return Fit(*(part[index] for part in vars(self).values()))


def fit(sources: Sources, trials: Trials, steps: int, feedback: Feedback = SILENT) -> Fit:
    """Gauss-Newton from the trials' unknowns. A step that does harm is tried again, shorter."""
    trials = trials._replace(observed_db=trials.observed_db - sources.unexplained_db(trials.cell))
    best = _linearise(sources, trials)
    active, reach = np.arange(len(trials.cell)), np.ones(len(trials.cell))
    for _ in range(steps):
        feedback.check()
        now, prior_sd = best.take(active), trials.prior_sd[active]
        step = now.posterior(prior_sd)[0]
        worthwhile = now.gain_of(step, prior_sd) * reach[active] > _GOOD_ENOUGH
        before = now.log_posterior(prior_sd)[worthwhile]
        active, step = active[worthwhile], step[worthwhile]
        if not active.size:
            break
        share = reach[active] * _safe_share(sources, trials.cell[active], step)
        moved = trials.take(active)._replace(unknowns=best.unknowns[active] + share[:, None] * step)
        tried = _linearise(sources, moved)
        better = tried.log_posterior(moved.prior_sd) > before
        for kept, new in zip(vars(best).values(), vars(tried).values()):
            kept[active[better]] = new[better]
        reach[active] = np.where(better, np.minimum(2 * reach[active], 1), reach[active] / 4)
    return best


def _safe_share(sources: Sources, cell: np.ndarray, step: np.ndarray) -> np.ndarray:
    """The part of a step over which the model is still nearly linear."""
    moved_m = np.linalg.norm(np.einsum("tij,tj->ti", sources.axes_m[cell], step[:, SHIFT]), axis=1)
    nearest_m = np.linalg.norm(sources.offset_m[cell], axis=2).min(axis=1)
    nearest_m = np.maximum(nearest_m, np.linalg.norm(sources.axes_m[cell], axis=(1, 2)))
    turn_deg = np.maximum(np.degrees(moved_m / nearest_m), np.abs(step[:, NORTH]))
    change_db = np.abs(step[:, LEVELS] + step[:, GAIN, None]).max(axis=1)
    return 1 / np.maximum(
        np.maximum(turn_deg / _LARGEST_TURN_DEG, change_db / _LARGEST_CHANGE_DB), 1
    )


def _linearise(sources: Sources, trials: Trials) -> Fit:
    at_once = _GAINS_AT_ONCE // (len(sources.turn) * sources.antenna.directions) + 1
    parts = (slice(start, start + at_once) for start in range(0, len(trials.cell), at_once))
    products = np.concatenate([_products(sources, Trials(*(a[p] for a in trials))) for p in parts])
    readings = np.sum(np.isfinite(trials.observed_db) & ~trials.unheard, axis=1)
    # A gain does nothing that the levels cannot do together, so it uses up no reading.
    spare = readings - np.sum(np.delete(trials.prior_sd, GAIN, axis=1) > FIXED, axis=1)
    least_noise_db = np.where(spare < _FEWEST_SPARE, _ASSUMED_NOISE_DB, _LEAST_NOISE_DB)
    spare = np.maximum(spare, _FEWEST_SPARE)
    variance = products[:, -1, -1] / spare + least_noise_db**2
    products /= variance[:, None, None]
    return Fit(
        trials.unknowns.copy(),
        products[:, :-1, :-1],
        products[:, :-1, -1],
        np.sqrt(variance),
        readings,
        spare,
    )


def _products(sources: Sources, trials: Trials) -> np.ndarray:
    """AᵀA for A = [J r]: the model's Jacobian, and the residuals in a last column."""
    cell, unknowns, directions = trials.cell, trials.unknowns, sources.antenna.directions
    axes, shift = sources.axes_m[cell], unknowns[:, SHIFT]
    moved_m = np.einsum("tij,tj->ti", axes, shift)
    east, north = np.moveaxis(sources.offset_m[cell] - moved_m[:, None], 2, 0)
    turned_deg = moved_m[:, 0] * sources.north_turn_deg[cell] - unknowns[:, NORTH]
    gain, slope = sources.antenna.response(bearing_deg(east, north) + turned_deg[:, None])
    level_db = sources.level_db[cell] + np.einsum("tsi,ti->ts", trials.slope_db, shift)
    power = np.exp(np.clip(level_db + unknowns[:, LEVELS], -300, 300) / _DB)
    sideways = np.stack([-north, east], axis=1) / np.maximum(east**2 + north**2, 1)[:, None]
    by_bearing = np.concatenate(  # How each bearing moves with the shift and the rotation.
        [np.degrees(axes.swapaxes(1, 2) @ sideways), np.full_like(east[:, None], -1)], axis=1
    )
    rows = np.zeros((len(cell), unknowns.shape[1] + 1, trials.observed_db.shape[1]))
    edges = np.searchsorted(sources.turn, np.arange(sources.turn[-1] + 2))
    for turn, own in enumerate(map(slice, edges, edges[1:])):
        bands = slice(turn * directions, (turn + 1) * directions)
        received = gain[:, own] * power[:, own, None]
        total = np.einsum("tsd->td", received)[:, None]
        share = np.divide(received, total, out=rows[:, LEVELS, bands][:, own])
        turning = (by_bearing[:, :, own] * (_DB * power[:, None, own])) @ slope[:, own]
        np.divide(turning, total, out=rows[:, :GAIN, bands])
        rows[:, SHIFT, bands] += trials.slope_db[:, own].swapaxes(1, 2) @ share
        rows[:, -1, bands] = trials.observed_db[:, bands] - _DB * np.log(total[:, 0])
    rows[:, GAIN] = 1
    rows[:, -1] -= unknowns[:, GAIN, None]
    missing = np.isnan(trials.observed_db) | (trials.unheard & (rows[:, -1] > 0))
    if missing.any():
        rows = np.where(missing[:, None], 0, rows)
    return rows @ rows.swapaxes(1, 2)
