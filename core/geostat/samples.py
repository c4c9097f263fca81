"""Measurements made ready for interpolation: on a plane, with one level for each place."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo import geodesy
from ..geo.raster import RasterSource, values_at
from ..radio.plausibility import screen_levels
from ..text import tr

MERGE_DISTANCE_M = 1.0
MIN_MERGE_DISTANCE_M = 0.01
MAX_READINGS = 2_000_000
MAX_REACH_KM = 1000.0
_FADING_DB = 7.0
"""Rayleigh fading, the deepest, has a standard deviation of 5.6 dB."""


@dataclass(frozen=True, eq=False)
class Samples:
    """Levels in decibels at distinct places."""

    xy_m: np.ndarray
    """A row of metres east and north for each place."""
    level_db: np.ndarray
    drift: np.ndarray | None = None
    """A quantity that is known everywhere and that the level follows, such as a prediction."""
    origin: tuple[float, float] = (0.0, 0.0)
    """Longitude and latitude of the centre of the azimuthal equidistant plane."""

    def __post_init__(self) -> None:
        if len(np.unique(self.xy_m[:, 0] + 1j * self.xy_m[:, 1])) < len(self):
            raise IsofieldError(tr("Samples must lie at different places. Merge them first."))

    def __len__(self) -> int:
        return len(self.level_db)

    def take(self, index: np.ndarray) -> Samples:
        drift = None if self.drift is None else self.drift[index]
        return replace(self, xy_m=self.xy_m[index], level_db=self.level_db[index], drift=drift)

    def choose(self, limit: int, seed: int = 0) -> np.ndarray:
        """The indices of all places, or of `limit` random ones if there are more."""
        return np.sort(np.random.default_rng(seed).permutation(len(self))[:limit])

    def without_drift(self) -> Samples:
        return replace(self, drift=None)

    def to_plane(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        return np.column_stack(geodesy.to_plane(*self.origin, lon, lat))

    def to_lonlat(self, xy_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return geodesy.from_plane(*self.origin, xy_m[:, 0], xy_m[:, 1])

    @property
    def diagonal_m(self) -> float:
        """Of the box around the places."""
        return float(np.hypot(*np.ptp(self.xy_m, axis=0)))

    def require_count(self, minimum: int) -> None:
        if len(self) < minimum:
            raise IsofieldError(
                tr(
                    "There are too few measurements: this needs at least {minimum} different "
                    "places, and they have {count}.",
                    minimum=minimum,
                    count=len(self),
                )
            )

    def require_varying_drift(self) -> None:
        if self.drift is not None and np.ptp(self.drift) <= 1e-6 * np.abs(self.drift).max():
            raise IsofieldError(
                tr(
                    "The drift is {value:.6g} at every measurement, so its effect cannot be "
                    "estimated. Use a finer drift raster, or none.",
                    value=self.drift[0],
                )
            )


def gather_samples(
    lon: np.ndarray,
    lat: np.ndarray,
    level_db: np.ndarray,
    drift: RasterSource | None = None,
    merge_distance_m: float = MERGE_DISTANCE_M,
    feedback: Feedback = SILENT,
) -> Samples:
    """Averages readings at one place, in decibels. Those without a drift are skipped."""
    readings = np.array([lon, lat, level_db], float)
    readings = readings[:, ~screen_levels(readings[2], feedback)]
    _require_usable(readings)
    if drift is not None:
        readings = _with_drift(readings, drift, feedback)
    origin = geodesy.centre(readings[0], readings[1])
    readings[:2] = geodesy.to_plane(*origin, readings[0], readings[1])
    place = _places(readings[:2].T, max(merge_distance_m, MIN_MERGE_DISTANCE_M), feedback)
    counts = np.bincount(place)
    east, north, level, *trend = (np.bincount(place, row) / counts for row in readings)
    if len(counts) < len(place):
        feedback.warn(
            tr(
                "{count} {count:reading lies|readings lie} within {distance:g} m of another and "
                "{count:was|were} merged into {count:their mean|their means}. {places} "
                "{places:place remains|places remain}.",
                count=counts[counts > 1].sum(),
                distance=merge_distance_m,
                places=len(counts),
            )
        )
        _warn_of_disagreement(readings[2] - level[place], counts[place] > 1, feedback)
    return Samples(np.column_stack([east, north]), level, trend[0] if trend else None, origin)


def require_readings(count: int) -> None:
    if count > MAX_READINGS:
        raise IsofieldError(
            tr(
                "There are {count:,} measurements, and the limit is {limit:,}. Average them over "
                "distance when importing.",
                count=count,
                limit=MAX_READINGS,
            )
        )


def thinned(xy_m: np.ndarray, spacing_m: float) -> np.ndarray:
    """The indices of one place in each occupied square of a lattice."""
    square = np.floor(xy_m / spacing_m)
    return np.unique(square[:, 0] + 1j * square[:, 1], return_index=True)[1]


def thinned_to(xy_m: np.ndarray, limit: int) -> np.ndarray:
    """The indices of all places, or of at most `limit` that are spread evenly over them."""
    kept, spacing_m = np.arange(len(xy_m)), np.ptp(xy_m, axis=0).max() / limit
    while len(kept) > limit:
        kept = thinned(xy_m, spacing_m)
        spacing_m *= max(np.sqrt(len(kept) / limit), 1.1)
    return kept


def _require_usable(readings: np.ndarray) -> None:
    lon, lat, level_db = readings
    if not readings.size or not np.isfinite(readings).all():
        raise IsofieldError(tr("Every measurement needs a position and a level in decibels."))
    require_readings(len(level_db))
    middle = np.argsort(lat)[len(lat) // 2]
    distance_km = geodesy.distance_and_azimuth(lon[middle], lat[middle], lon, lat)[0] / 1000
    far = np.argmax(distance_km)
    if distance_km[far] > MAX_REACH_KM:
        raise IsofieldError(
            tr(
                "The measurement at latitude {lat:.5f}, longitude {lon:.5f} is {distance:.0f} km "
                "from the others; the limit is {limit:.0f} km. Correct or remove it.",
                lat=lat[far],
                lon=lon[far],
                distance=distance_km[far],
                limit=MAX_REACH_KM,
            )
        )


def _warn_of_disagreement(offset_db: np.ndarray, is_merged: np.ndarray, feedback: Feedback) -> None:
    spread_db = np.sqrt(np.mean(np.square(offset_db[is_merged])))
    if spread_db > _FADING_DB and is_merged.mean() > 0.5:
        feedback.warn(
            tr(
                "Readings at one place lie {spread:.0f} dB from their mean, more than fading "
                "explains. If they are of several channels, map one at a time (CHANNEL).",
                spread=spread_db,
            )
        )


def _with_drift(readings: np.ndarray, drift: RasterSource, feedback: Feedback) -> np.ndarray:
    values = values_at(drift, readings[0], readings[1], bilinear=True)
    known = np.isfinite(values)
    if not known.any():
        raise IsofieldError(
            tr("The drift raster has no data at any measurement. Use one that covers them.")
        )
    if not known.all():
        feedback.warn(
            tr(
                "{count} of {total} measurements {count:lies|lie} where the drift raster has no "
                "data, and {count:was|were} skipped.",
                count=np.sum(~known),
                total=len(known),
            )
        )
    return np.vstack([readings, values])[:, known]


def _places(xy_m: np.ndarray, distance_m: float, feedback: Feedback) -> np.ndarray:
    """Each reading's place. A place gathers around one reading, so a slow drive makes no chain."""
    from scipy.spatial import cKDTree

    _, first, spot_of = np.unique(
        xy_m[:, 0] + 1j * xy_m[:, 1], return_index=True, return_inverse=True
    )
    spots = xy_m[first]
    tree, leader = cKDTree(spots), np.arange(len(spots))
    is_free = tree.query(spots, 2, distance_upper_bound=distance_m)[0][:, 1] < np.inf
    for spot in np.flatnonzero(is_free):
        if is_free[spot]:
            feedback.check()
            near = np.array(tree.query_ball_point(spots[spot], distance_m))
            leader[near[is_free[near]]] = spot
            is_free[near] = False
    return np.unique(first[leader][spot_of], return_inverse=True)[1]
