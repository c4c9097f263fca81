"""Made-up networks, and OFDM reception worked out the plain way to check ours against."""

import numpy as np

from isofield.core.geo.geodesy import distance_and_azimuth
from isofield.core.geo.grid import Grid
from isofield.core.geo.raster import Raster
from isofield.core.radio.transmitter import Transmitter
from isofield.core.sfn.fields import Field

RIO_SITES = (
    (-43.237, -22.951),
    (-43.176, -22.957),
    (-43.523, -22.824),
    (-43.347, -22.941),
    (-43.686, -22.913),
    (-43.175, -22.910),
)
"""Dominguez's six transmitters."""
GRID = Grid("EPSG:4326", (10.0, 0.02, 0, 50.5, 0, -0.0125), 40, 60)


def distance_km(transmitter, grid=GRID):
    return distance_and_azimuth(transmitter.lon, transmitter.lat, *grid.centres())[0] / 1000


def field_of(values, grid=GRID, name="A", lon=10.5, lat=50.2, frequency_mhz=600, **record):
    """A `Field` from a number, an array, or a function of the distance in km."""
    transmitter = Transmitter(name, lon, lat, frequency_mhz, **record)
    values = values(distance_km(transmitter, grid)) if callable(values) else values
    raster = Raster(grid, np.full(grid.shape, values, np.float32))
    return Field(name, raster, grid.window, transmitter)


def weight(t, system):
    """w(t), piece by piece."""
    tu, tg, tp = system.useful_us, system.guard_us, system.equalizer_us
    pieces = [(t < tg - tp) | (t > tp), t <= -tu, t < 0, t <= tg, t < tu + tg]
    return np.select(pieces, [0, 0, ((tu + t) / tu) ** 2, 1, ((tu + tg - t) / tu) ** 2], 0)


def best_cinr_db(fields, times, receiver):
    """With each signal in turn at either end of the guard interval."""
    system, power = receiver.system, np.nan_to_num(10 ** (np.asarray(fields, float) / 10))
    starts = [time - end for time in times for end in (0, system.guard_us)]
    useful = np.max([(power * weight(times - start, system)).sum(0) for start in starts], axis=0)
    noise = 10 ** ((receiver.threshold_dbuv_m - system.required_cn_db) / 10)
    return 10 * np.log10(np.where(useful > 0, useful, np.nan) / (power.sum(0) - useful + noise))


def exhaustive_percent(fields, travel_us, weights, receiver, delays_us):
    """The most that three transmitters serve, over every pair of delays for the last two."""
    best = 0
    for second_us in delays_us:
        for third_us in delays_us:
            times = travel_us + np.c_[[0, second_us, third_us]]
            served = best_cinr_db(fields, times, receiver) >= receiver.system.required_cn_db
            best = max(best, weights[served].sum())
    return 100 * best / weights.sum()


def simulated_probability(receiver, fields, weights, foreign=(), draws=40_000, seed=0):
    """The share of draws, with σ = 5.5 dB, in which C / (I + N) reaches the required ratio."""
    medians, w = np.r_[fields, foreign], np.r_[weights, np.zeros(len(foreign))]
    power = 10 ** (np.random.default_rng(seed).normal(medians, 5.5, (draws, len(medians))) / 10)
    required_db = receiver.system.required_cn_db
    noise = 10 ** ((receiver.threshold_dbuv_m - required_db) / 10)
    return np.mean(10 * np.log10(power @ w / (power @ (1 - w) + noise)) >= required_db)
