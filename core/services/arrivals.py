"""What arrives at some places from each transmitter, and the maps from which that is read."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..feedback import SILENT, Feedback
from ..geo import geodesy
from ..geo.grid import Grid, Window
from ..geo.smooth import SmoothField
from ..radio.transmitter import Transmitter
from ..radio.units import to_power
from ..sfn.fields import FieldStack

_POSITION_TOLERANCE_M = 0.5
_MAX_STRIP_VALUES = 1_500_000


class Arrivals(NamedTuple):
    """Float32, shaped (row, place). Powers are of median fields, and 0 where there is none."""

    transmitters: np.ndarray
    """For each row, an index into `ServiceReception.transmitters`. Any may be left out."""
    wanted: np.ndarray
    """The power at the service's wanted time percentage."""
    unwanted: np.ndarray
    """At its unwanted time percentage."""
    steady: np.ndarray
    """At 50 % of time. It is read only where a protection ratio has `steady_db`."""
    distance_km: np.ndarray
    bearing_deg: np.ndarray
    """From the place to the transmitter, from −180 to 180°."""

    @classmethod
    def at_points(
        cls,
        transmitters: Sequence[Transmitter],
        lon: np.ndarray,
        lat: np.ndarray,
        wanted_dbuv_m: np.ndarray,
        unwanted_dbuv_m: np.ndarray | None = None,
        steady_dbuv_m: np.ndarray | None = None,
    ) -> Arrivals:
        """From fields shaped (transmitter, place), NaN if absent. The last default to `wanted`."""
        wanted = to_power(np.asarray(wanted_dbuv_m, np.float32))
        unwanted, steady = (
            wanted if fields is None else to_power(np.asarray(fields, np.float32))
            for fields in (unwanted_dbuv_m, steady_dbuv_m)
        )
        geometry = np.empty((2, *wanted.shape), np.float32)
        for row, site in enumerate(transmitters):
            geometry[:, row] = _polar(*geodesy.to_plane(lon, lat, site.lon, site.lat))
        return cls(np.arange(len(transmitters)), wanted, unwanted, steady, *geometry)

    @property
    def places(self) -> int:
        return self.wanted.shape[1]

    def take(self, places: np.ndarray | slice) -> Arrivals:
        if isinstance(places, slice):
            return Arrivals(self.transmitters, *(values[:, places] for values in self[1:]))
        return Arrivals(self.transmitters, *(values.take(places, axis=1) for values in self[1:]))

    def amplified(self, gain_db: np.ndarray) -> Arrivals:
        """With a gain for each row, or for each row and place. −∞ turns a transmitter off."""
        gain = to_power(np.asarray(gain_db, np.float32)).reshape(len(self.transmitters), -1)
        return self._replace(
            wanted=self.wanted * gain, unwanted=self.unwanted * gain, steady=self.steady * gain
        )


@dataclass(frozen=True, eq=False)
class ServiceFields:
    """The fields of a `ServiceReception`'s transmitters on one grid."""

    transmitters: Sequence[Transmitter]
    stack: FieldStack
    layers: np.ndarray
    """Shaped (3, transmitter): its wanted, unwanted and steady field in the stack, or −1."""
    _offsets_m: dict[int, SmoothField] = field(default_factory=dict, init=False, repr=False)

    @property
    def grid(self) -> Grid:
        return self.stack.grid

    def arrivals(
        self, window: Window, feedback: Feedback = SILENT
    ) -> Iterator[tuple[np.ndarray, Arrivals]]:
        """The cells that a wanted field reaches, as flat indices into the window, and what arrives.

        They come in strips, whose memory does not depend on the number of transmitters.
        """
        is_touching = np.isin(self.layers, self.stack.touching(window))
        heard = np.flatnonzero(is_touching.any(axis=0))
        layers = np.where(is_touching, self.layers, -1)[:, heard]
        rows = max(_MAX_STRIP_VALUES // (max(len(heard), 1) * window.cols), 1)
        for strip in window.tiles(rows, window.cols):
            wanted = self._powers(layers[0], strip, feedback)
            cells = np.flatnonzero(wanted.any(axis=0))
            if not cells.size:
                continue
            unwanted, steady = (
                wanted if (own == layers[0]).all() else self._powers(own, strip, feedback)
                for own in layers[1:]
            )
            geometry = np.empty((2, *wanted.shape), np.float32)
            for row, index in enumerate(heard.tolist()):
                geometry[:, row] = self._geometry(index, strip)
            arrivals = Arrivals(heard, wanted, unwanted, steady, *geometry)
            whole = len(cells) == strip.size
            first = (strip.row - window.row) * strip.cols
            yield cells + first, arrivals if whole else arrivals.take(cells)

    def _powers(self, layers: np.ndarray, strip: Window, feedback: Feedback) -> np.ndarray:
        powers = np.zeros((len(layers), strip.size), np.float32)
        for row in np.flatnonzero(layers >= 0):
            feedback.check()
            powers[row] = to_power(self.stack.read_field(layers[row], strip).ravel())
        return powers

    def _geometry(self, index: int, strip: Window) -> tuple[np.ndarray, np.ndarray]:
        if index not in self._offsets_m:
            self._offsets_m[index] = offsets_to_site_m(self.transmitters[index], self.grid)
        offsets_m = self._offsets_m[index].over(*strip.slices).astype(np.float32)
        return _polar(*offsets_m.reshape(2, -1))


def offsets_to_site_m(transmitter: Transmitter, grid: Grid) -> SmoothField:
    """How far east and north of each cell a transmitter lies, by the cell's own true north."""
    site = transmitter.lon, transmitter.lat
    return SmoothField(
        lambda col, row: geodesy.to_plane(*grid.to_lonlat(col, row), *site),
        grid.shape,
        _POSITION_TOLERANCE_M,
    )


def _polar(east_m: np.ndarray, north_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    distance_km = np.sqrt(east_m * east_m + north_m * north_m) / 1000
    return distance_km, np.degrees(np.arctan2(east_m, north_m))
