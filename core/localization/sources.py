"""Each transmitter's own level in each cell, recovered from a database's fingerprints.

A fingerprint's power is a sum of the antenna's pattern, turned towards each transmitter and
scaled by its level. The bearings are known, so the levels follow by linear least squares.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..feedback import SILENT, Feedback
from ..geo import geodesy
from ..geo.grid import Grid, Window
from ..geo.smooth import SmoothField
from ..radio.units import to_power
from ..runtime.tasks import run_tasks
from .fingerprints import Database, TurningAntenna, bearing_deg, offsets_to

MAX_SOURCES = 12
"""Of a larger network, each cell keeps those that are strongest for their distance."""
MAX_CELL_SOURCES = 50_000_000

_TILE = 32, 128
_STORED_PRECISION = 1e-6  # Relative, of a power kept as decibels in single precision.
_HIDDEN_DB = 15.0
"""A level lost in that rounding is taken to be so far below it, give or take as much."""
_LONE_SPREAD_DB = 3.0
# A place in a cell is at most 0.71 cells from its centre, and the neighbours are 1.2 away on
# average. The variance of a rough surface grows in proportion to distance.
_SPREAD_WITHIN_CELL = np.sqrt(0.71 / 1.2)


@dataclass(frozen=True, eq=False)
class Sources:
    """Arrays over all the cells of the grid, flattened, then over each cell's sources."""

    grid: Grid
    antenna: TurningAntenna
    fingerprints_db: np.ndarray
    turn: np.ndarray
    """The network of each source; the same in all cells."""
    transmitter: np.ndarray
    """Its index in its network."""
    offset_m: np.ndarray
    """East and north, from the cell's centre."""
    level_db: np.ndarray
    """NaN in a cell without a fingerprint."""
    slope_db: np.ndarray
    """Of the level, per column and per row."""
    spread_db: np.ndarray
    """How far the level at a place in the cell strays from that plane."""
    axes_m: np.ndarray
    """Of each cell: a matrix that turns columns and rows into metres east and north."""
    north_turn_deg: np.ndarray
    """Of each cell: what one metre eastwards adds to every azimuth, as meridians converge."""

    @classmethod
    def of(cls, database: Database, feedback: Feedback = SILENT) -> Sources:
        grid, networks = database.grid, database.networks
        per_cell = sum(min(len(network.transmitters), MAX_SOURCES) for network in networks)
        grid.require_size(MAX_CELL_SOURCES // per_cell)
        parts = [
            _network_sources(database, i, feedback.part(i / len(networks), (i + 1) / len(networks)))
            for i in range(len(networks))
        ]
        turn = np.repeat(np.arange(len(parts)), [part[0].shape[2] for part in parts])
        transmitter, offset, level, hidden = (np.concatenate(own, axis=2) for own in zip(*parts))
        level[np.isnan(level).any(axis=2)] = np.nan
        slope, spread = _local_planes(transmitter, level, feedback)
        slope[hidden], spread[hidden] = 0, _HIDDEN_DB
        convergence = np.degrees(np.tan(np.radians(grid.centres()[1]))) / geodesy.SEMI_MAJOR_AXIS_M
        gridded = transmitter, offset, level, slope, spread, _axes_m(grid), convergence
        stored, *flat = (a.reshape(-1, *a.shape[2:]) for a in (database.levels_dbuv_m, *gridded))
        return cls(grid, database.antenna, stored, turn, *flat)

    def unexplained_db(self, cell: np.ndarray) -> np.ndarray:
        """What some cells' fingerprints hold beyond their sources, as in a larger network."""
        gain = self.antenna.response(self.bearing_deg(cell, np.zeros((len(cell), 2))))[0]
        in_turn = self.turn == np.unique(self.turn)[:, None]
        power = (in_turn * to_power(self.level_db[cell, None].astype(float))) @ gain
        return self.fingerprints_db[cell] - 10 * np.log10(power).reshape(len(cell), -1)

    def centre(self, cell: np.ndarray) -> np.ndarray:
        """Pixel coordinates, with a last axis of column and row."""
        return np.stack([cell % self.grid.cols, cell // self.grid.cols], axis=-1) + 0.5

    def cell_at(self, pixel: np.ndarray, margin: float = 0.0) -> np.ndarray:
        """The nearest cell to each position, or −1 if it is over `margin` cells off the grid."""
        nearest = np.clip(pixel, 0.5, np.array([self.grid.cols, self.grid.rows]) - 0.5)
        col, row = nearest.astype(np.intp).T
        inside = np.abs(pixel - nearest).max(axis=1) <= margin + 0.5
        return np.where(inside, row * self.grid.cols + col, -1)

    def bearing_deg(self, cell: np.ndarray, shift: np.ndarray) -> np.ndarray:
        """Of each source, from places that are some columns and rows off their cells' centres."""
        offset = self.offset_m[cell] - np.einsum("tij,tj->ti", self.axes_m[cell], shift)[:, None]
        return bearing_deg(offset[..., 0], offset[..., 1])


def _network_sources(database: Database, turn: int, feedback: Feedback) -> list[np.ndarray]:
    """Transmitter, offset, level and whether it is hidden, as (row, column, source, ...)."""
    grid, antenna = database.grid, database.antenna
    network = database.networks[turn]
    fields = [offsets_to(transmitter, grid) for transmitter in network.transmitters]
    erp_kw = np.array([transmitter.erp_kw for transmitter in network.transmitters])
    shape = (*grid.shape, min(len(fields), MAX_SOURCES))
    index, level = np.empty(shape, np.int32), np.empty(shape, np.float32)
    offset, hidden = np.empty((*shape, 2), np.float32), np.empty(shape, bool)
    bands = slice(turn * antenna.directions, (turn + 1) * antenna.directions)

    def separate(tile: Window) -> None:
        every = np.transpose([field.over(*tile.slices) for field in fields], (2, 3, 0, 1))
        # Over ground, power falls with about the fourth power of distance.
        weakness = np.sum(every**2, axis=3) ** 2 / erp_kw
        kept = index[tile.slices] = np.sort(np.argsort(weakness)[..., :MAX_SOURCES])
        own = offset[tile.slices] = np.take_along_axis(every, kept[..., None], axis=2)
        gain = antenna.response(np.nan_to_num(bearing_deg(own[..., 0], own[..., 1])))[0]
        fingerprints = database.levels_dbuv_m[tile.slices][..., bands]
        level[tile.slices], hidden[tile.slices] = _unmixed(fingerprints, gain)

    list(run_tasks(separate, list(grid.window.tiles(*_TILE)), feedback))
    return [index, offset, level, hidden]


def _unmixed(fingerprint_db: np.ndarray, gain: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The levels whose sum through `gain`, shaped (..., source, step), has least relative error,
    and which of them are hidden by rounding."""
    known = np.isfinite(fingerprint_db).all(axis=-1, keepdims=True)
    peak_db = np.where(known, fingerprint_db.max(axis=-1, keepdims=True), np.nan)
    design = (
        gain * to_power(np.where(known, peak_db - fingerprint_db.astype(float), 0))[..., None, :]
    )
    normal, total = design @ design.swapaxes(-1, -2), design.sum(axis=-1)
    # The ridge shares power evenly between transmitters that lie in one direction.
    inverse = np.linalg.inv(normal * (1 + 1e-10 * np.eye(gain.shape[-2])))
    power = np.einsum("...ij,...j->...i", inverse, total)
    faintest = 3 * _STORED_PRECISION * np.sqrt(np.abs(np.einsum("...ii->...i", inverse)))
    # Too few steps, or transmitters left out, can ask for a negative power. These updates cannot.
    poor = (power < -10 * faintest).any(axis=-1) & known[..., 0]
    normal, total, mended = normal[poor], total[poor], np.clip(power[poor], 1e-3, 1)
    for _ in range(50):
        mended *= total / np.einsum("cij,cj->ci", normal, mended)
    power[poor] = mended
    hidden = power < faintest
    return peak_db + 10 * np.log10(np.maximum(power, faintest)) - _HIDDEN_DB * hidden, hidden


def _local_planes(
    transmitter: np.ndarray, level_db: np.ndarray, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray]:
    """The slope of each level, and the spread of its eight neighbours about that slope."""
    rows, cols, _ = level_db.shape
    border = (1, 1), (1, 1), (0, 0)
    levels, owners = np.pad(level_db, border, constant_values=np.nan), np.pad(transmitter, border)

    def rise(across: int, down: int) -> np.ndarray:
        feedback.check()
        there = Window(1 + down, 1 + across, rows, cols).slices
        return np.where(owners[there] == transmitter, levels[there] - level_db, np.nan)

    slope = np.stack([rise(1, 0) - rise(-1, 0), rise(0, 1) - rise(0, -1)], axis=-1) / 2
    np.nan_to_num(slope, copy=False)
    squares, count = np.zeros((2, *level_db.shape), np.float32)
    for across, down in [(a, d) for a in (-1, 0, 1) for d in (-1, 0, 1) if a or d]:
        stray = rise(across, down) - across * slope[..., 0] - down * slope[..., 1]
        squares += np.nan_to_num(stray) ** 2
        count += np.isfinite(stray)
    spread = _SPREAD_WITHIN_CELL * np.sqrt(squares / np.maximum(count, 1))
    return slope, np.where(count > 0, spread, np.float32(_LONE_SPREAD_DB))


def _axes_m(grid: Grid) -> np.ndarray:
    def axes(col: np.ndarray, row: np.ndarray) -> list[np.ndarray]:
        centre = grid.to_lonlat(col, row)
        across = geodesy.to_plane(*centre, *grid.to_lonlat(col + 1, row))
        down = geodesy.to_plane(*centre, *grid.to_lonlat(col, row + 1))
        return [across[0], down[0], across[1], down[1]]

    terms = SmoothField(axes, grid.shape, 1e-3).over(*grid.window.slices)
    return np.moveaxis(terms, 0, -1).reshape(*grid.shape, 2, 2).astype(np.float32)
