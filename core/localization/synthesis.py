"""Predicted fingerprints: the power sum of a network through the turning antenna's pattern.

This is equation 12 of Dominguez et al. Each signal arrives along the geodesic from its
transmitter. Where one transmitter has no prediction, its network has no level.
"""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor

import numpy as np

from ..arrays import Numbers
from ..coverage.grids import predict_grids
from ..coverage.points import predict_points
from ..errors import require_range
from ..feedback import SILENT, Feedback
from ..geo.geodesy import distance_and_azimuth
from ..geo.grid import Grid
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..text import tr
from .fingerprints import (
    Database,
    TurningAntenna,
    bearing_deg,
    networks_of,
    offsets_to,
    require_database_size,
)

_TILE = 16, 256
_POINTS_AT_ONCE = 4096


def build_database(
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    grid: Grid,
    antenna: TurningAntenna,
    feedback: Feedback = SILENT,
    executor: Executor | None = None,
) -> Database:
    """The fingerprint at the centre of every cell."""
    scenario.check(transmitters)
    networks = networks_of(transmitters)
    require_database_size(grid, len(networks) * antenna.directions)
    ordered = [t for network in networks for t in network.transmitters]
    turns = [i for i, network in enumerate(networks) for _ in network.transmitters]
    power = np.zeros((*grid.shape, len(networks), antenna.directions), np.float32)
    coverages = predict_grids(scenario, ordered, grid, feedback=feedback, executor=executor)
    for i, coverage in enumerate(coverages):
        field = np.full(grid.shape, np.nan)
        field[coverage.window.slices] = coverage.field_dbuv_m
        offsets = offsets_to(ordered[i], grid)
        for tile in grid.window.tiles(*_TILE):
            feedback.check()
            bearing = bearing_deg(*offsets.over(*tile.slices))
            power[tile.slices][:, :, turns[i]] += _received(antenna, field[tile.slices], bearing)
    levels = np.log10(np.maximum(power, 1e-30, out=power), out=power).reshape(*grid.shape, -1)
    levels *= 10
    database = Database(grid, networks, antenna, levels)
    feedback.info(
        tr(
            "The database has {count} {count:fingerprint|fingerprints} of {bands} "
            "{bands:level|levels}.",
            count=len(database.cells),
            bands=levels.shape[2],
        )
    )
    return database


def predict_fingerprints(
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    lon: np.ndarray,
    lat: np.ndarray,
    antenna: TurningAntenna,
    north_deg: Numbers = 0.0,
    feedback: Feedback = SILENT,
) -> np.ndarray:
    """Levels shaped (point, band). `north_deg` is the azimuth at which each turn starts."""
    networks = networks_of(transmitters)
    ordered = [t for network in networks for t in network.transmitters]
    turns = [i for i, network in enumerate(networks) for _ in network.transmitters]
    power = np.zeros((len(lon), len(networks), antenna.directions))
    for i, field in enumerate(predict_points(scenario, ordered, lon, lat, feedback)):
        bearing = distance_and_azimuth(lon, lat, ordered[i].lon, ordered[i].lat)[1] - north_deg
        for start in range(0, len(lon), _POINTS_AT_ONCE):
            feedback.check()
            part = slice(start, start + _POINTS_AT_ONCE)
            power[part, turns[i]] += _received(antenna, field[part], bearing[part])
    return 10 * np.log10(power).reshape(len(lon), len(networks) * antenna.directions)


def simulate_observations(
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    lon: np.ndarray,
    lat: np.ndarray,
    antenna: TurningAntenna,
    noise_db: float = 0.0,
    gain_db: float = 0.0,
    random_north: bool = False,
    seed: int = 0,
    feedback: Feedback = SILENT,
) -> np.ndarray:
    """Fingerprints as an imperfect receiver reads them, shaped (point, band).

    `noise_db` is the standard deviation of each reading's own normal error, and `gain_db` is added
    to all. With `random_north` each turn starts at any azimuth, not only at a whole step.
    """
    require_range(tr("The noise"), noise_db, 0, 100, "dB")
    require_range(tr("The gain error"), gain_db, -200, 200, "dB")
    generator = np.random.default_rng(seed)
    north_deg = generator.uniform(0, 360, len(lon)) * random_north
    levels = predict_fingerprints(scenario, transmitters, lon, lat, antenna, north_deg, feedback)
    return levels + gain_db + noise_db * generator.standard_normal(levels.shape)


def _received(antenna: TurningAntenna, field_dbuv_m: np.ndarray, bearing: np.ndarray) -> np.ndarray:
    """One transmitter's power at each step; NaN without a field."""
    return 10 ** (field_dbuv_m[..., None] / 10) * antenna.response(np.nan_to_num(bearing))[0]
