"""The `refined` estimate on a predicted database: the posterior of the position.

1. Seeds. The best matches that lie well apart are fitted freely, and slide to where the bearings
   agree.
2. Cells. Cells are drawn around those fits, and each is fitted with the position held near it.
   Its evidence, over its chance of being drawn, is its posterior weight.
3. The estimate is where that posterior is densest, and the radius holds 95 % of it.

Nothing is random. Observations affect one another only through `learn_model_error`.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Numbers
from ..feedback import SILENT, Feedback
from ..geo.geodesy import wrap_longitude
from ..runtime.tasks import run_tasks
from . import estimates
from .estimates import CONFIDENCE, Estimates
from .fingerprints import Database
from .fitting import FIXED, FREE, GAIN, LEVELS, NORTH, SHIFT, Fit, Trials, fit
from .search import Search
from .sources import Sources
from .tracks import Fixes
from .turning import TurningSearch
from .unheard import Floored

MODEL_ERRORS_DB = (0.1, 2.0, 6.0, 18.0)

_LEAST_ERROR_DB, _DOUBT, _SAMPLE = 0.1, 0.02, 64

_MATCHES, _SEEDS, _DRAWS = 48, 12, 256
_SEED_STEPS, _CELL_STEPS = 25, 4
_SEED_SPREAD_DB = 8.0
_SEED_REACH, _SEED_GAP = 0.2, 0.03  # Shares of the distance to the strongest transmitter.
_CELL_SD = 0.45  # In cells: normal priors of this width add up to a level one, within 4 %.


class _Seeds(NamedTuple):
    """One observation's fitted seeds."""

    cell: np.ndarray
    unknowns: np.ndarray
    covariance: np.ndarray
    """Of the position, in cells."""
    log_evidence: np.ndarray


class _Posterior(NamedTuple):
    """One observation's fitted cells."""

    cell: np.ndarray
    chance: np.ndarray
    """That the cell had to be drawn."""
    fitted: Fit
    evidence: np.ndarray
    """Shaped (model error, cell), up to a factor."""


class _Fix(NamedTuple):
    """One observation's `Estimates`, with its position in pixel coordinates."""

    col: float
    row: float
    radius_m: float
    rival_m: float
    misfit_db: float
    gain_db: float
    north_deg: float


class Refiner:
    """`model_error_db` is the standard deviation of a true level about the database's. If it is
    None, each of `MODEL_ERRORS_DB` is equally likely until `learn_model_error` is called."""

    def __init__(
        self,
        database: Database,
        floored: Floored,
        north_known: bool,
        gain_known: bool,
        model_error_db: float | None = None,
        feedback: Feedback = SILENT,
    ) -> None:
        self._cells, self._sources = database.cells, Sources.of(database, feedback)
        self._north_known, self._gain_known = north_known, gain_known
        self._errors_db = np.array(MODEL_ERRORS_DB if model_error_db is None else [model_error_db])
        self._beliefs = np.full(len(self._errors_db), 1 / len(self._errors_db))
        self._feedback = feedback
        self._floor_db = -np.inf if floored.floor_db is None else floored.floor_db
        search = Search if north_known else TurningSearch
        # Matching by shape alone still finds seeds where the model is far off in level.
        gains = [True, False] if gain_known else [False]
        self._searches = [search(floored.references, gain) for gain in gains]

    @property
    def model_error_db(self) -> float:
        return float(np.exp(self._beliefs @ np.log(np.maximum(self._errors_db, _LEAST_ERROR_DB))))

    def learn_model_error(self, observed: np.ndarray) -> None:
        """Weighs each model error by how well it explains a sample of the observations."""
        by_level = np.argsort(np.nansum(observed, axis=1))  # The rows' order must not matter.
        sample = observed[by_level[:: len(observed) // _SAMPLE + 1]]

        def weigh(batch: np.ndarray) -> list[np.ndarray]:
            return [p.evidence @ (1 / p.chance) for p in self._posteriors(batch)]

        batches = np.array_split(sample, len(sample) // 16 + 1)
        evidence = np.vstack(list(run_tasks(weigh, batches, self._feedback.quiet())))
        evidence /= evidence.sum(axis=1, keepdims=True)
        log_belief = np.log(_with_doubt(evidence)).sum(axis=0)
        belief = np.exp(log_belief - log_belief.max())
        self._beliefs = _with_doubt(belief / belief.sum())

    def locate(self, observed: np.ndarray) -> Fixes:
        fixes, offset_m = zip(*map(self._summary, self._posteriors(observed)))
        col, row, *others = np.array(fixes).T
        lon, lat = self._sources.grid.to_lonlat(col, row)
        found = Estimates(wrap_longitude(lon), lat, *others)
        return Fixes(found, np.array(offset_m, np.float32))

    def _posteriors(self, observed: np.ndarray) -> Iterator[_Posterior]:
        # Rotations are far quicker to try without gaps, and a seed need not be exact.
        sought = (
            observed if self._north_known else _bridged(observed, self._sources.antenna.directions)
        )
        found = [search.best(sought, _MATCHES) for search in self._searches]
        reference, _, steps = (np.stack(p, axis=2).reshape(len(observed), -1) for p in zip(*found))
        matched = self._cells[reference]
        seeds = self._fit_seeds(observed, matched, steps * self._sources.antenna.step_deg)
        return map(self._posterior, observed, matched, seeds)

    def _fit_seeds(
        self, observed: np.ndarray, matched: np.ndarray, north_deg: np.ndarray
    ) -> list[_Seeds]:
        sources = self._sources
        chosen = np.array([self._well_apart(cells) for cells in matched])
        owner, cell = np.nonzero(chosen)[0], matched[chosen]
        unknowns = np.zeros((len(cell), LEVELS.start + len(sources.turn)))
        unknowns[:, NORTH] = north_deg[chosen]
        reach = np.maximum(_SEED_REACH * self._cells_to_strongest(cell), 2)
        prior_sd = self._prior_sd(cell, reach[:, None], _SEED_SPREAD_DB)
        no_slope = np.zeros_like(sources.slope_db[cell])
        unheard = observed[owner] <= self._floor_db
        trials = Trials(observed[owner], cell, unknowns, prior_sd, no_slope, unheard)
        fitted = fit(sources, trials, _SEED_STEPS, self._feedback)
        covariance = np.linalg.inv(fitted.posterior(prior_sd)[1])[:, SHIFT, SHIFT]
        parts = cell, fitted.unknowns, covariance, fitted.log_evidence(prior_sd) + 2 * np.log(reach)
        return [_Seeds(*(part[owner == i] for part in parts)) for i in range(len(observed))]

    def _well_apart(self, cells: np.ndarray) -> np.ndarray:
        """A mask of the best of some ranked cells that are not near a better one."""
        centre = self._sources.centre(cells)
        gap = np.maximum(_SEED_GAP * self._cells_to_strongest(cells), 1.5)
        chosen, free = np.zeros(len(cells), bool), np.ones(len(cells), bool)
        while free.any() and chosen.sum() < _SEEDS:
            best = free.argmax()
            chosen[best] = True
            free &= estimates.distances(centre, centre[best]) > gap[best]
        return chosen

    def _cells_to_strongest(self, cell: np.ndarray) -> np.ndarray:
        sources = self._sources
        offset_m = sources.offset_m[cell, sources.level_db[cell].argmax(axis=1)]
        side_m = np.linalg.norm(sources.axes_m[cell], axis=(1, 2)) / np.sqrt(2)
        return np.linalg.norm(offset_m, axis=1) / side_m

    def _prior_sd(self, cell: np.ndarray, shift: Numbers, error_db: float) -> np.ndarray:
        prior_sd = np.empty((len(cell), LEVELS.start + len(self._sources.turn)))
        prior_sd[:, SHIFT] = shift
        prior_sd[:, NORTH] = FIXED if self._north_known else FREE
        error_db = max(error_db, _LEAST_ERROR_DB)
        # A model errs for each transmitter, and as much again for all of them together.
        prior_sd[:, GAIN] = error_db if self._gain_known else FREE
        prior_sd[:, LEVELS] = np.hypot(self._sources.spread_db[cell], error_db)
        return prior_sd

    def _posterior(self, observed: np.ndarray, matched: np.ndarray, seeds: _Seeds) -> _Posterior:
        sources = self._sources
        cell, parent, chance = self._draw_cells(seeds, matched)
        prior_sd = self._prior_sd(cell, _CELL_SD, max(self.model_error_db, 2.0))
        repeated = np.broadcast_to(observed, (len(cell), len(observed)))
        trials = Trials(
            repeated,
            cell,
            self._inherited(cell, seeds.cell[parent], seeds.unknowns[parent]),
            prior_sd,
            sources.slope_db[cell],
            repeated <= self._floor_db,
        )
        fitted = fit(sources, trials, _CELL_STEPS, self._feedback)
        priors = (self._prior_sd(cell, _CELL_SD, error_db) for error_db in self._errors_db)
        log_evidence = np.array([fitted.log_evidence(prior) for prior in priors])
        return _Posterior(cell, chance, fitted, np.exp(log_evidence - log_evidence.max()))

    def _draw_cells(self, seeds: _Seeds, matched: np.ndarray) -> tuple[np.ndarray, ...]:
        """Cells to try, the seed that each belongs to, and the chance that it had to be drawn."""
        sources = self._sources
        mean = sources.centre(seeds.cell) + seeds.unknowns[:, SHIFT]
        # Flatter and wider than the seeds say, since they are only roughly right.
        share = np.exp((seeds.log_evidence - seeds.log_evidence.max()) / 2)
        share /= share.sum()
        root = np.linalg.cholesky(1.5 * seeds.covariance + _CELL_SD**2 * np.eye(2))
        drawn = sources.cell_at(_mixture_points(mean, root, share))
        cell = np.union1d(drawn[drawn >= 0], matched)
        cell = cell[np.isfinite(sources.level_db[cell, 0])]
        whitened = np.linalg.inv(root) @ (sources.centre(cell).T - mean[:, :, None])
        height = np.maximum(share, 1e-300) / (2 * np.pi * root[:, 0, 0] * root[:, 1, 1])
        log_density = np.log(height)[:, None] - np.sum(whitened**2, axis=1) / 2
        expected = _DRAWS * np.exp(log_density).sum(axis=0)
        chance = np.where(np.isin(cell, matched), 1, np.clip(expected, 0.01, 1))
        return cell, log_density.argmax(axis=0), chance

    def _inherited(self, cell: np.ndarray, parent: np.ndarray, unknowns: np.ndarray) -> np.ndarray:
        """The unknowns at each cell that keep what its seed found."""
        sources, start = self._sources, unknowns.copy()
        apart = sources.centre(parent) + unknowns[:, SHIFT] - sources.centre(cell)
        beside = np.abs(apart).max(axis=1, keepdims=True) < 1.5
        start[:, SHIFT] = np.where(beside, apart, 0)
        found_db = sources.level_db[parent] + unknowns[:, LEVELS]
        here_db = sources.level_db[cell] + (sources.slope_db[cell] @ start[:, SHIFT, None])[..., 0]
        same = sources.transmitter[cell] == sources.transmitter[parent]
        start[:, LEVELS] = np.where(same, found_db - here_db, 0)
        if not self._north_known:  # Keep the strongest transmitter at the same step of the turn.
            strongest = np.arange(len(cell)), found_db.argmax(axis=1)
            before = sources.bearing_deg(parent, unknowns[:, SHIFT])[strongest]
            start[:, NORTH] += sources.bearing_deg(cell, start[:, SHIFT])[strongest] - before
        return start

    def _summary(self, posterior: _Posterior) -> tuple[_Fix, np.ndarray]:
        """The estimate, and equally likely places as metres east and north of it."""
        cell, chance, fitted, _ = posterior
        evidence = self._beliefs @ posterior.evidence
        weight = evidence / chance
        kept = np.flatnonzero(weight > 1e-6 * weight.max())
        cell, fitted, weight = cell[kept], fitted.take(kept), weight[kept] / weight[kept].sum()
        axes_m = self._sources.axes_m[cell[weight.argmax()]].astype(float)
        step, precision = fitted.posterior(self._prior_sd(cell, _CELL_SD, self.model_error_db))
        unknowns = fitted.unknowns + step
        places_m = (self._sources.centre(cell) + unknowns[:, SHIFT]) @ axes_m.T
        estimate_m = estimates.densest_place(places_m, weight, np.sqrt(np.sum(axes_m**2) / 2))
        covariance = np.linalg.inv(precision)[:, SHIFT, SHIFT]
        root_m = axes_m @ np.linalg.cholesky(covariance + 1e-12 * np.eye(2))
        offset_m = _mixture_points(places_m, root_m, weight) - estimate_m
        distance_m = estimates.distances(places_m, estimate_m)
        best = evidence[kept].argmax()
        col, row = np.linalg.solve(axes_m, estimate_m)
        fix = _Fix(
            col,
            row,
            float(np.quantile(np.linalg.norm(offset_m, axis=1), CONFIDENCE)),
            float(estimates.rival_distance(distance_m, evidence[kept])),
            fitted.noise_db[best],
            weight @ unknowns[:, GAIN],
            0.0 if self._north_known else unknowns[best, NORTH] % 360,
        )
        return fix, offset_m


def _bridged(observed: np.ndarray, directions: int) -> np.ndarray:
    """With the missing readings of each turn interpolated around it."""
    turns, step = observed.reshape(-1, directions).copy(), np.arange(directions)
    for turn, read in zip(turns, np.isfinite(turns)):
        if read.any() and not read.all():
            turn[:] = np.interp(step, step[read], turn[read], period=directions)
    return turns.reshape(observed.shape)


def _with_doubt(shares: np.ndarray) -> np.ndarray:
    """Leaves every hypothesis a little weight, since an odd observation may fit none."""
    return (1 - _DOUBT) * shares + _DOUBT / shares.shape[-1]


def _mixture_points(mean: np.ndarray, root: np.ndarray, share: np.ndarray) -> np.ndarray:
    """Evenly spread points of a mixture of normals in the plane; `root` is Cholesky's factor."""
    rank = np.arange(_DRAWS) + 0.5
    part = np.searchsorted(np.cumsum(share), rank / _DRAWS)
    # Multiples of these two irrationals, powers of the plastic number, fill a square evenly.
    radius, angle = np.sqrt(-2 * np.log(rank * 0.7548776662 % 1)), 2 * np.pi * rank * 0.5698402910
    normal = np.stack([radius * np.cos(angle), radius * np.sin(angle)], axis=1)
    return mean[part] + (root[part] @ normal[:, :, None])[..., 0]
