"""What a fingerprint is: each network's level at each step of a turning antenna."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..errors import IsofieldError, require_range
from ..geo import geodesy
from ..geo.grid import Grid
from ..geo.smooth import SmoothField
from ..radio.antenna import Antenna
from ..radio.transmitter import Transmitter
from ..radio.units import to_power
from ..text import tr

MAX_LEVELS = 250_000_000
"""Cells × bands of the largest database, which is held in memory."""

_PATTERN_SAMPLES = 1440


@dataclass(frozen=True, eq=False)
class TurningAntenna:
    """A receiving antenna that is read at equal steps of a full turn, clockwise from north."""

    pattern_db: np.ndarray
    """Gain at equal angles clockwise from the boresight. Power is linear between them."""
    directions: int

    def __post_init__(self) -> None:
        require_range(tr("The number of directions"), self.directions, 1, 360)
        usable = self.pattern_db.ndim == 1 and self.pattern_db.size
        if not (usable and (np.abs(self.pattern_db) <= 200).all()):
            raise IsofieldError(tr("The receiving pattern must be a list of gains in dB."))

    @classmethod
    def of(cls, antenna: Antenna, step_deg: float = 10.0) -> TurningAntenna:
        """From an antenna's gain at the horizon, with its boresight to the north."""
        require_range(tr("The angular step"), step_deg, 1, 360, "°")
        directions = round(360 / step_deg)
        if abs(directions * step_deg - 360) > 0.1:
            raise IsofieldError(
                tr(
                    "The angular step is {step:g}°; it must divide a full turn, as {near:.6g}° "
                    "does.",
                    step=step_deg,
                    near=360 / directions,
                )
            )
        angle_deg = np.arange(_PATTERN_SAMPLES) * 360 / _PATTERN_SAMPLES
        gain_db = antenna.gain_db(angle_deg, np.zeros_like(angle_deg))
        return cls(np.round(np.maximum(gain_db, -100), 4), directions)

    @property
    def step_deg(self) -> float:
        return 360 / self.directions

    def response(self, bearing_deg: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Power gain towards each bearing, and its change per degree; a last axis holds the steps.

        Bearings count clockwise from the first step.
        """
        power, rise = self._two_turns
        samples = len(self.pattern_db)
        back = samples * (1 - np.arange(self.directions) / self.directions)
        place = (bearing_deg % 360 * (samples / 360))[..., None] + back
        sample = place.astype(np.intp)
        slope = rise.take(sample)
        return power.take(sample) + (place - sample) * slope, slope * (samples / 360)

    @cached_property
    def _two_turns(self) -> tuple[np.ndarray, np.ndarray]:
        power = to_power(np.resize(self.pattern_db, 2 * len(self.pattern_db) + 2))
        return power, np.diff(power)


@dataclass(frozen=True)
class Channel:
    """Transmitters that a receiver cannot tell apart, because they share a frequency."""

    name: str
    frequency_mhz: float
    transmitters: tuple[Transmitter, ...]


def networks_of(transmitters: Sequence[Transmitter]) -> tuple[Channel, ...]:
    """A network for each pair of name and frequency, in their order, whatever the transmitters'."""
    keys = [(t.network, float(t.frequency_mhz)) for t in transmitters]
    return tuple(
        Channel(*key, tuple(t for t, own in zip(transmitters, keys) if own == key))
        for key in sorted(set(keys))
    )


@dataclass(frozen=True, eq=False)
class References:
    """Fingerprints of known places."""

    lon: np.ndarray
    lat: np.ndarray
    levels_db: np.ndarray
    """Shaped (place, reading), NaN where a reading is missing."""
    turns: int = 1
    """How many full turns of the antenna, one after another, the readings make."""

    def take(self, rows: np.ndarray | slice) -> References:
        return References(self.lon[rows], self.lat[rows], self.levels_db[rows], self.turns)

    @cached_property
    def places_m(self) -> np.ndarray:
        """East and north of their middle, shaped (place, 2)."""
        middle = geodesy.centre(self.lon, self.lat)
        return np.column_stack(geodesy.to_plane(*middle, self.lon, self.lat))


@dataclass(frozen=True, eq=False)
class Database:
    """The predicted fingerprint of every cell of a grid."""

    grid: Grid
    networks: tuple[Channel, ...]
    antenna: TurningAntenna
    levels_dbuv_m: np.ndarray
    """Shaped (row, column, band): each network's turn, one after another."""

    @cached_property
    def cells(self) -> np.ndarray:
        """The flat indices of the cells that have a whole fingerprint."""
        cells = np.flatnonzero(np.isfinite(np.einsum("rcb->rc", self.levels_dbuv_m)))
        if not cells.size:
            raise IsofieldError(
                tr(
                    "No cell has a fingerprint, which needs a prediction from every transmitter. "
                    "Check the extent, the DEM and the model's range of distances."
                )
            )
        return cells

    @cached_property
    def references(self) -> References:
        """One for each of `cells`."""
        lon, lat = (degrees.take(self.cells) for degrees in self.grid.centres())
        levels = self.levels_dbuv_m.reshape(-1, self.levels_dbuv_m.shape[2])
        whole = levels if len(levels) == len(self.cells) else levels[self.cells]
        return References(lon, lat, whole, len(self.networks))


def require_database_size(grid: Grid, bands: int) -> None:
    grid.require_size(MAX_LEVELS // bands)


def offsets_to(transmitter: Transmitter, grid: Grid) -> SmoothField:
    """Metres east and north from each cell's centre to a transmitter, by the cell's true north."""
    return SmoothField(
        lambda col, row: geodesy.to_plane(
            *grid.to_lonlat(col, row), transmitter.lon, transmitter.lat
        ),
        grid.shape,
        2e-3,
    )


def bearing_deg(east_m: np.ndarray, north_m: np.ndarray) -> np.ndarray:
    return np.degrees(np.arctan2(east_m, north_m))
