"""Predicted fingerprints: a database of them, and simulated observations."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...coverage.grids import coverage_grid
from ...feedback import SILENT, Feedback
from ...formats.description import Description, describe_prediction
from ...formats.fingerprints import write_database
from ...formats.layers import Layer
from ...formats.patterns import read_pattern
from ...geo.raster import Raster
from ...localization.columns import column_names
from ...localization.fingerprints import Database, TurningAntenna, networks_of
from ...localization.synthesis import build_database, simulate_observations
from ...propagation.model import MAX_DISTANCE_KM
from ...propagation.scenario import Scenario
from ...radio.antenna import Antenna
from ...reports.plots import plot_map
from ...text import tr
from ..arguments import (
    as_cell_size,
    as_extent,
    as_feedback,
    as_number,
    as_path,
    as_positions,
    as_transmitters,
)
from ..scenarios import as_scenario

_LEAST_CONTRAST_DB = 3.0


@dataclass(frozen=True, eq=False, repr=False)
class Fingerprints:
    """A fingerprint database: what a turning antenna would read in every cell of a grid."""

    database: Database
    scenario: Scenario

    @property
    def values(self) -> np.ndarray:
        """In dBµV/m, shaped (row, column, band)."""
        return self.database.levels_dbuv_m

    @property
    def columns(self) -> list[str]:
        """The name of each band, such as ``sfn1_030``."""
        return column_names(self.database.networks, self.database.antenna.directions)

    @property
    def description(self) -> Description:
        """What it was made from."""
        transmitters = (t for network in self.database.networks for t in network.transmitters)
        return describe_prediction(self.scenario, transmitters).derived("fingerprint")

    def write(self, path: str | Path, feedback: Feedback = SILENT) -> None:
        """Writes the GeoTIFF that `locate` reads."""
        stored = self.database, self.scenario, feedback, self.description
        write_database(as_path(path, "path"), *stored)

    def plot(self, axes: Any = None) -> Any:
        """Draws the strongest level of each cell's fingerprint, and returns Matplotlib's axes."""
        strongest = Raster(self.database.grid, self.values.max(axis=2))
        return plot_map(strongest, self.description, tr("The strongest field"), axes)

    def __repr__(self) -> str:
        return "<Fingerprints: {} × {} cells, {} bands>".format(*self.values.shape)


def build_fingerprints(
    transmitters: Any,
    dem: Any = None,
    model: Any = None,
    radius_km: float = 30,
    *,
    extent: Any = None,
    cell_size_m: float | None = None,
    angle_step_deg: float = 10,
    rx_pattern: str | Path | None = None,
    rx_beamwidth_deg: float = 60,
    rx_floor_db: float = 20,
    executor: Executor | None = None,
    feedback: Feedback | None = None,
    **settings: Any,
) -> Fingerprints:
    """Predicts, for every cell, each network's level at each step of a turning antenna.

    Parameters
    ----------
    transmitters : Transmitter, list of them, or path
        Those that share a network name and a frequency are one network, and their powers add.
    radius_km : float
        The margin around the transmitters, when there is no extent.
    angle_step_deg : float
        How far the antenna turns between two readings. It must divide 360°.
    rx_pattern : path, optional
        The receiving antenna's pattern file, whose gain at the horizon is used.
    rx_beamwidth_deg, rx_floor_db : float
        Without a pattern: the width of a single beam at −3 dB, and how far down its floor is.
    dem, model, extent, cell_size_m, executor, feedback, **settings
        As for `predict`.

    Returns
    -------
    Fingerprints

    Examples
    --------
    >>> town = -84.28, 36.56, -84.22, 36.6
    >>> database = isofield.build_fingerprints("sites.csv", "terrain.tif", extent=town)
    >>> len(database.columns)
    36
    >>> database.write("database.tif")
    """
    feedback = as_feedback(feedback)
    transmitters = as_transmitters(transmitters, feedback)
    scenario = as_scenario(feedback, dem=dem, model=model, **settings)
    antenna = _antenna(angle_step_deg, rx_pattern, rx_beamwidth_deg, rx_floor_db, feedback)
    radius_km = as_number(radius_km, "radius_km", 0.01, MAX_DISTANCE_KM, "km")
    area = as_extent(extent), as_cell_size(cell_size_m)
    grid = coverage_grid(scenario, transmitters, radius_km, *area)
    database = build_database(scenario, transmitters, grid, antenna, feedback, executor)
    return Fingerprints(database, scenario)


def simulate_fingerprints(
    transmitters: Any,
    lon: Any,
    lat: Any,
    dem: Any = None,
    model: Any = None,
    *,
    noise_db: float = 0,
    gain_db: float = 0,
    random_north: bool = False,
    seed: int = 0,
    angle_step_deg: float = 10,
    rx_pattern: str | Path | None = None,
    rx_beamwidth_deg: float = 60,
    rx_floor_db: float = 20,
    feedback: Feedback | None = None,
    **settings: Any,
) -> Layer:
    """Simulates what an imperfect receiver with a turning antenna reads at some places.

    Parameters
    ----------
    lon, lat : arrays
        The receivers' positions, in degrees.
    noise_db : float
        The standard deviation of each reading's own normal error.
    gain_db : float
        Added to every reading, as by a receiver that is not calibrated.
    random_north : bool
        Whether each turn starts at a random azimuth, as without a compass.
    seed : int
        The same seed gives the same result.
    transmitters, angle_step_deg, rx_pattern, rx_beamwidth_deg, rx_floor_db
        As for `build_fingerprints`.
    dem, model, feedback, **settings
        As for `predict`.

    Returns
    -------
    Layer
        A point for each place, with a column in dBµV/m for each band of the database.

    Examples
    --------
    Facing a 1 kW mast 1 km away in free space, and then with its back to it:

    >>> mast = isofield.Transmitter("Mast", lon=0, lat=0.00904, frequency_mhz=600, erp_kw=1)
    >>> seen = isofield.simulate_fingerprints(mast, [0], [0], model="free_space")
    >>> seen["f600_000"].round(1), seen["f600_180"].round(1)
    (array([106.9]), array([86.9]))
    """
    feedback = as_feedback(feedback)
    transmitters = as_transmitters(transmitters, feedback)
    lon, lat = map(np.ravel, as_positions(lon, lat))
    scenario = as_scenario(feedback, dem=dem, model=model, **settings)
    antenna = _antenna(angle_step_deg, rx_pattern, rx_beamwidth_deg, rx_floor_db, feedback)
    if unplaced := np.isnan(lon + lat).sum():
        feedback.warn(
            tr("{count} {count:point has|points have} no position, and no result.", count=unplaced)
        )
    levels = simulate_observations(
        scenario,
        transmitters,
        lon,
        lat,
        antenna,
        as_number(noise_db, "noise_db"),
        as_number(gain_db, "gain_db"),
        bool(random_north),
        int(as_number(seed, "seed", 0)),
        feedback,
    )
    columns = dict(zip(column_names(networks_of(transmitters), antenna.directions), levels.T))
    description = describe_prediction(scenario, transmitters).derived("fingerprint")
    return Layer.of_points(lon, lat, columns, description)


def _antenna(
    step_deg: float, pattern: Any, beamwidth_deg: float, floor_db: float, feedback: Feedback
) -> TurningAntenna:
    if pattern is None:
        antenna = Antenna(
            beamwidth_deg=as_number(beamwidth_deg, "rx_beamwidth_deg", 1, 360, "°"),
            front_to_back_db=as_number(floor_db, "rx_floor_db", 3, 100, "dB"),
        )
    else:
        antenna = Antenna(read_pattern(as_path(pattern, "rx_pattern")))
        for note in antenna.pattern.notes:
            feedback.warn(note)
    turning = TurningAntenna.of(antenna, as_number(step_deg, "angle_step_deg"))
    if np.ptp(turning.pattern_db) < _LEAST_CONTRAST_DB:
        feedback.warn(
            tr("The receiving antenna is nearly omnidirectional, so turning it tells little.")
        )
    return turning
