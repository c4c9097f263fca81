"""A drive test, reduced to the few hundred places that a search can afford."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...errors import IsofieldError
from ...geo import geodesy
from ...text import tr

MOST_PLACES = 300
FEWEST_PLACES = 5

_CLOSEST_M = 10.0


class Drive(NamedTuple):
    lon: np.ndarray
    lat: np.ndarray
    field_dbuv_m: np.ndarray
    """The floor, where nothing was heard."""
    heard: np.ndarray

    def take(self, rows: np.ndarray) -> Drive:
        return Drive(*(column[rows] for column in self))

    @property
    def middle(self) -> tuple[float, float]:
        """Of the places where the transmitter was heard."""
        return geodesy.centre(self.lon[self.heard], self.lat[self.heard])

    @property
    def reach_m(self) -> float:
        """How far from their middle most of those places lie."""
        distance_m = geodesy.distance_and_azimuth(*self.middle, self.lon, self.lat)[0]
        return max(float(np.quantile(distance_m[self.heard], 0.9)), _CLOSEST_M)

    def to_plane(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """Metres east and north of the middle, shaped (place, 2)."""
        return np.column_stack(geodesy.to_plane(*self.middle, lon, lat))

    def merged(self) -> Drive:
        """The mean of the readings in each square, with squares as small as `MOST_PLACES` allows.

        Nothing was heard in a square where that holds for most of its readings.
        """
        self._require_enough()
        place_m, side_m = self.to_plane(self.lon, self.lat), _CLOSEST_M
        while True:
            east, north = np.floor(place_m / side_m).T
            square = np.unique(east + 1j * north, return_inverse=True)[1]
            if square.max() < MOST_PLACES:
                break
            side_m *= 1.2

        def mean(values: np.ndarray) -> np.ndarray:
            return np.bincount(square, values) / np.bincount(square)

        lon, lat = geodesy.from_plane(*self.middle, *map(mean, place_m.T))
        drive = Drive(lon, lat, mean(self.field_dbuv_m), mean(self.heard) >= 0.5)
        drive._require_enough()
        return drive

    def _require_enough(self) -> None:
        if self.heard.sum() < FEWEST_PLACES:
            raise IsofieldError(
                tr(
                    "The transmitter was heard at {count} {count:place|places}, and locating it "
                    "takes at least {fewest}. Measure at more places, around it if you can, and "
                    "check the floor.",
                    count=self.heard.sum(),
                    fewest=FEWEST_PLACES,
                )
            )
        if not np.ptp(self.field_dbuv_m) and self.heard.all():
            raise IsofieldError(
                tr("Every reading has the same level, which says nothing of where its source is.")
            )
