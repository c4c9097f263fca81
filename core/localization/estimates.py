"""From weighted candidate places to one estimate, with its radius."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geo.geodesy import distance_and_azimuth, from_plane, to_plane, wrap_longitude
from .fingerprints import References

CONFIDENCE = 0.95
RIVAL_SHARE = 0.2
"""A place fits about as well as the best if it is at least this share as probable."""


class Estimates(NamedTuple):
    """For each observation; NaN where it has no estimate."""

    lon: np.ndarray
    lat: np.ndarray
    radius_m: np.ndarray
    """Meant to hold the true position with the probability `CONFIDENCE`."""
    rival_m: np.ndarray
    """To the furthest place that fits about as well as the best."""
    misfit_db: np.ndarray
    """The root mean square of what the best match leaves unexplained."""
    gain_db: np.ndarray
    north_deg: np.ndarray
    """The azimuth at which the antenna's turn started."""

    def scattered(self, rows: np.ndarray) -> Estimates:
        """In the places where the mask `rows` is true, with NaN in the others."""
        values = np.full((len(self), len(rows)), np.nan)
        values[:, rows] = self
        return Estimates(*values)

    def only(self, rows: np.ndarray) -> Estimates:
        return Estimates(*np.where(rows, self, np.nan))

    def error_m(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        return distance_and_azimuth(lon, lat, self.lon, self.lat)[0]


class Summary(NamedTuple):
    mean: float
    median: float
    percentile_95: float
    percentile_99: float
    largest: float

    @classmethod
    def of(cls, values: np.ndarray) -> Summary:
        return cls(float(values.mean()), *np.percentile(values, [50, 95, 99, 100]).tolist())


class Plane(NamedTuple):
    """References of each observation, in metres east and north of the first of them."""

    lon: np.ndarray
    lat: np.ndarray
    places_m: np.ndarray
    """Shaped (observation, reference, 2)."""

    @classmethod
    def of(cls, references: References, chosen: np.ndarray) -> Plane:
        lon, lat = references.lon[chosen], references.lat[chosen]
        return cls(lon[:, 0], lat[:, 0], np.stack(to_plane(lon[:, :1], lat[:, :1], lon, lat), -1))

    def to_lonlat(self, place_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        lon, lat = from_plane(self.lon, self.lat, *place_m.T)
        return wrap_longitude(lon), lat


def distances(places: np.ndarray, centre: np.ndarray) -> np.ndarray:
    offset = places - centre[..., None, :]
    return np.sqrt(offset[..., 0] ** 2 + offset[..., 1] ** 2)


def geometric_median(places_m: np.ndarray, weight: np.ndarray) -> np.ndarray:
    """The point of least weighted mean distance, by Weiszfeld's iteration over the last axes."""
    pull = weight
    for _ in range(20):
        centre = (pull[..., None, :] @ places_m)[..., 0, :] / pull.sum(axis=-1, keepdims=True)
        pull = weight / np.maximum(distances(places_m, centre), 1e-3)
    return centre


def densest_place(places_m: np.ndarray, weight: np.ndarray, scale_m: float) -> np.ndarray:
    """The point of least weighted log(distance² + scale²): in a cluster, never between two."""
    starts_m = places_m[np.argsort(-weight)[:32]]
    centre = starts_m[np.argmin(np.log(distances(places_m, starts_m) ** 2 + scale_m**2) @ weight)]
    for _ in range(10):
        pull = weight / (distances(places_m, centre) ** 2 + scale_m**2)
        centre = pull @ places_m / pull.sum()
    return centre


def weighted_quantile(values: np.ndarray, weight: np.ndarray, share: float) -> np.ndarray:
    """Along the last axis: the least value at or below which lies that share of the weight."""
    order = np.argsort(values)
    reached = np.cumsum(np.take_along_axis(weight, order, -1), axis=-1)
    rank = np.argmax(reached >= share * reached[..., -1:], axis=-1)[..., None]
    return np.take_along_axis(values, np.take_along_axis(order, rank, -1), -1)[..., 0]


def rival_distance(distance_m: np.ndarray, weight: np.ndarray) -> np.ndarray:
    rivals = weight >= RIVAL_SHARE * weight.max(axis=-1, keepdims=True)
    return np.max(distance_m * rivals, axis=-1)
