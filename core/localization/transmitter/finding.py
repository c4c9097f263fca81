"""Finds a transmitter: its likeliest place, the region that should hold it, and its power."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...coverage.points import predict_points
from ...errors import IsofieldError
from ...feedback import Feedback
from ...geo import geodesy
from ...geo.grid import Extent, Grid, choose_grid, circle
from ...propagation.model import Model
from ...propagation.scenario import Scenario
from ...radio.transmitter import Transmitter
from ...text import tr
from ..estimates import CONFIDENCE, densest_place, distances, weighted_quantile
from .drive import Drive
from .likelihood import Correlation, mills_ratio
from .reciprocal import ReciprocalFields, field_at
from .search import MAX_CELLS, TRUST, search

_SEARCHED_REACHES, _SEARCHED_KM = 3.0, (2.0, 300.0)
_MOST_CELLS_ACROSS, _MOST_WEIGHED = 1500, 30_000
_POWER_SITES, _POWER_STEPS = 10, 20
_POSSIBLE_KW, _USUAL_KW = (1e-9, 1e5), (1e-7, 5e3)
_ONE_SIDED_DEG = 180


@dataclass(frozen=True, eq=False)
class Finding:
    transmitter: Transmitter
    """At the likeliest place, with the ERP at which the model best matches the readings."""
    radius_m: float
    """Meant to hold the true place with the probability `CONFIDENCE`."""
    erp_range_kw: tuple[float, float]
    """Over the likely places. It leaves out the model's own bias."""
    grid: Grid
    probability: np.ndarray
    """Of each cell."""
    drive: Drive
    predicted_dbuv_m: np.ndarray
    """At the drive's places, from `transmitter`."""
    search_model: Model
    correlation: Correlation

    def least_within(self, share: float) -> float:
        """The probability of the last cell of the smallest region that holds a share of it."""
        likely = self.probability[self.probability > 0]
        return float(-weighted_quantile(-likely, likely, share))

    @property
    def region(self) -> np.ndarray:
        """A mask of the fewest cells that hold `CONFIDENCE`."""
        return self.probability >= self.least_within(CONFIDENCE)

    @property
    def region_km2(self) -> float:
        return float(self.grid.cell_areas_km2()[self.region].sum())

    @property
    def reaches_edge(self) -> bool:
        """Whether the region is cut short by the edge of the grid."""
        region = self.region
        return bool(region[[0, -1]].any() or region[:, [0, -1]].any())

    @property
    def widest_gap(self) -> tuple[float, float]:
        """Width and azimuth, from the transmitter, of the widest sector without readings."""
        site, drive = self.transmitter, self.drive
        azimuth = np.sort(geodesy.distance_and_azimuth(site.lon, site.lat, drive.lon, drive.lat)[1])
        gap_deg = np.diff(azimuth, append=azimuth[0] + 360)
        widest = gap_deg.argmax()
        return float(gap_deg[widest]), float(azimuth[widest] + gap_deg[widest] / 2) % 360

    @property
    def is_one_sided(self) -> bool:
        return self.widest_gap[0] > _ONE_SIDED_DEG

    @property
    def misfit_db(self) -> float:
        residual_db = (self.drive.field_dbuv_m - self.predicted_dbuv_m)[self.drive.heard]
        return float(np.sqrt(np.nanmean(residual_db**2)))


def find_transmitter(
    scenario: Scenario,
    readings: Drive,
    frequency_mhz: float,
    height_m: float,
    extent: Extent | None,
    cell_size_m: float | None,
    feedback: Feedback,
) -> Finding:
    drive = _on_terrain(readings.merged(), scenario, feedback)
    unknown = Transmitter(tr("Unknown transmitter"), *drive.middle, frequency_mhz, 1, height_m)
    scenario.link(unknown)
    grid = _search_grid(drive, scenario, extent, cell_size_m)
    fields = ReciprocalFields(_with_terrain_loaded(scenario, drive, grid), unknown, drive)
    if fields.model.id != scenario.model.id:
        feedback.info(
            tr(
                "The search needs a model that is the same in both directions, and uses {search}. "
                "The power is estimated with {model}.",
                search=tr(fields.model.title),
                model=tr(scenario.model.title),
            )
        )
    above_m = height_m - scenario.rx_height_m
    probability, correlation = search(drive, fields, grid, above_m, feedback.part(0, 0.95))
    lon, lat, radius_m = _likeliest(drive, grid, probability)
    site = replace(unknown, lon=lon, lat=lat)

    (per_kw,) = predict_points(scenario, [site], drive.lon, drive.lat, feedback.part(0.95, 0.96))
    erp_dbk = _power_dbk(drive, per_kw)
    _check_power(erp_dbk, feedback)
    rivals_dbk = [erp_dbk]
    for rival_lon, rival_lat in zip(*_drawn(grid, probability)):
        rival = replace(site, lon=float(rival_lon), lat=float(rival_lat))
        if np.isfinite(scenario.landscape.heights_at(rival_lon[None], rival_lat[None])).all():
            rival_per_kw = field_at(scenario, rival, drive.lon, drive.lat, feedback.quiet())
            rivals_dbk.append(_power_dbk(drive, rival_per_kw))
    low_kw, high_kw = 10 ** (np.nanquantile(rivals_dbk, [0, 1]) / 10)
    site = replace(site, erp_kw=10 ** (erp_dbk / 10))
    mapped = grid, probability, drive, per_kw + erp_dbk
    finding = Finding(site, radius_m, (low_kw, high_kw), *mapped, fields.model, correlation)
    if finding.reaches_edge:
        feedback.warn(
            tr(
                "The 95 % region reaches the edge of the area searched, so the transmitter may lie "
                "beyond it. Widen the extent (and the DEM), or measure further that way."
            )
        )
    return finding


def _on_terrain(drive: Drive, scenario: Scenario, feedback: Feedback) -> Drive:
    if scenario.landscape.dem is None:
        return drive
    on_dem = np.isfinite(scenario.landscape.heights_at(drive.lon, drive.lat))
    if on_dem.all():
        return drive
    problem = tr(
        "The DEM has no data at {count} of the {total} places measured, which cannot be used. Use "
        "a larger DEM or, if that is sea, choose “No-data is sea”.",
        count=np.sum(~on_dem),
        total=len(on_dem),
    )
    if not (on_dem & drive.heard).any():
        raise IsofieldError(problem)
    feedback.warn(problem)
    return drive.take(on_dem).merged()


def _search_grid(
    drive: Drive, scenario: Scenario, extent: Extent | None, cell_size_m: float | None
) -> Grid:
    radius_km = float(np.clip(_SEARCHED_REACHES * drive.reach_m / 1000, *_SEARCHED_KM))
    around, dem = circle(*drive.middle, radius_km), scenario.landscape.grid
    grid = choose_grid(*around, dem, extent, cell_size_m)
    if cell_size_m is None and max(grid.shape) > _MOST_CELLS_ACROSS:
        coarser_m = max(grid.cell_size_m()) * max(grid.shape) / _MOST_CELLS_ACROSS
        grid = choose_grid(*around, dem, extent, coarser_m)
    grid.require_size(MAX_CELLS)
    return grid


def _with_terrain_loaded(scenario: Scenario, drive: Drive, grid: Grid) -> Scenario:
    if scenario.landscape.dem is None:
        return scenario
    lon, lat = np.hstack([grid.outline(), (drive.lon, drive.lat)])
    return replace(scenario, landscape=scenario.landscape.preloaded(lon, lat))


def _likeliest(drive: Drive, grid: Grid, probability: np.ndarray) -> tuple[float, float, float]:
    """The centre of the cell where the probability is densest, and the radius around it.

    The place follows the whole likelihood; only the doubt about it is widened."""
    row, col = np.nonzero(probability > 1e-6 * np.nanmax(probability))
    lon, lat = grid.to_lonlat(col + 0.5, row + 0.5)
    place_m, weight, cell_m = drive.to_plane(lon, lat), probability[row, col], grid.cell_size_m()
    sharp = (weight / weight.max()) ** (1 / TRUST)
    spread_m = weighted_quantile(distances(place_m, place_m[sharp.argmax()]), sharp, 0.5)
    some = np.s_[:: len(weight) // _MOST_WEIGHED + 1]
    densest_m = densest_place(place_m[some], sharp[some], max(float(spread_m), *cell_m))
    likely = sharp >= -weighted_quantile(-sharp, sharp, CONFIDENCE)
    best = np.where(likely, distances(place_m, densest_m), np.inf).argmin()
    radius_m = weighted_quantile(distances(place_m, place_m[best]), weight, CONFIDENCE)
    best_lon = float(geodesy.wrap_longitude(lon[best]))
    return best_lon, float(lat[best]), float(radius_m + np.hypot(*cell_m) / 2)


def _drawn(grid: Grid, probability: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Longitudes and latitudes of cells that stand for equal shares of the probability."""
    shares = (np.arange(_POWER_SITES) + 0.5) / _POWER_SITES
    row, col = np.divmod(np.unique(np.searchsorted(np.nancumsum(probability), shares)), grid.cols)
    return grid.to_lonlat(col + 0.5, row + 0.5)


def _power_dbk(drive: Drive, per_kw_dbuv_m: np.ndarray) -> float:
    """The mean excess of the readings over 1 kW's field. What was not heard is taken at its
    expectation under the floor, by expectation-maximisation."""
    known = np.isfinite(per_kw_dbuv_m)
    excess_db, heard = (drive.field_dbuv_m - per_kw_dbuv_m)[known], drive.heard[known]
    if not heard.any():
        return np.nan
    mean_db, error_db = excess_db[heard].mean(), max(excess_db[heard].std(), 1)
    for _ in range(_POWER_STEPS):
        score = (excess_db - mean_db) / error_db
        ratio = mills_ratio(score)
        filled_db = np.where(heard, excess_db, mean_db - error_db * ratio)
        doubt = np.where(heard, 0, error_db**2 * (1 - ratio * (score + ratio)))
        mean_db, error_db = filled_db.mean(), max(np.sqrt(filled_db.var() + doubt.mean()), 1)
    return float(mean_db)


def _check_power(erp_dbk: float, feedback: Feedback) -> None:
    if np.isnan(erp_dbk):
        raise IsofieldError(
            tr("The model has no result at the readings' distances. Choose another model.")
        )
    erp_kw = 10 ** (erp_dbk / 10)
    doubt = tr(
        "The readings would take an ERP of {erp:.2g} kW. Check their unit, and the receiver's gain "
        "and loss.",
        erp=erp_kw,
    )
    if not _POSSIBLE_KW[0] <= erp_kw <= _POSSIBLE_KW[1]:
        raise IsofieldError(doubt)
    if not _USUAL_KW[0] <= erp_kw <= _USUAL_KW[1]:
        feedback.warn(doubt)
