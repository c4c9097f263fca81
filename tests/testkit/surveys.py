"""Simulated surveys with a known variogram, and the drive tests of the shared folder."""

import csv

import numpy as np
from scipy.spatial.distance import cdist

from isofield.core.coverage.grids import coverage_grid, predict_grid
from isofield.core.formats.rasters import open_raster
from isofield.core.geo.raster import Raster
from isofield.core.geostat.samples import Samples, gather_samples
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.data import shared

CORRELATIONS = {
    "exponential": lambda h: np.exp(-3 * h),
    "spherical": lambda h: np.where(h < 1, 1 - 1.5 * h + 0.5 * h**3, 0),
    "gaussian": lambda h: np.exp(-3 * h**2),
}


def scatter(count, seed=0, side_m=10_000):
    return np.random.default_rng(seed).uniform(-side_m / 2, side_m / 2, (count, 2))


def roads(count, seed=0, side_m=10_000, road_count=8):
    """Positions along straight roads across a square, with 2 m of GPS error."""
    random = np.random.default_rng(seed)
    start, end = random.uniform(-side_m / 2, side_m / 2, (2, road_count, 2))
    road, along = random.integers(road_count, size=count), random.random((count, 1))
    return start[road] + along * (end - start)[road] + random.normal(0, 2, (count, 2))


def simulate(xy_m, model="exponential", nugget=4, sill=30, range_m=3000, seed=0):
    """An exact draw of a Gaussian field around 60 dB, for up to a few thousand places."""
    covariance = sill * CORRELATIONS[model](cdist(xy_m, xy_m) / range_m)
    factor = np.linalg.cholesky(covariance + (nugget + 1e-8) * np.eye(len(xy_m)))
    return Samples(xy_m, 60 + factor @ np.random.default_rng([seed, 1]).normal(size=len(xy_m)))


def simulate_many(xy_m, nugget=4, sill=30, range_m=3000, seed=0, waves=300):
    """A nearly Gaussian field with an exponential variogram, as a sum of waves; for any size."""
    random = np.random.default_rng([seed, 2])
    numbers = 3 / range_m * random.normal(size=(waves, 2)) / np.abs(random.normal(size=(waves, 1)))
    field = sum(np.cos(xy_m @ number + random.uniform(0, 2 * np.pi)) for number in numbers)
    noise = random.normal(0, np.sqrt(nugget), len(xy_m))
    return Samples(xy_m, 60 + np.sqrt(2 * sill / waves) * field + noise)


def readings(name, field, lon="lon", lat="lat", **wanted):
    """Longitudes, latitudes and levels of a shared file's rows that have a level."""
    with shared(f"data/measurements/{name}.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row[field] and wanted.items() <= row.items()]
    return np.array([[float(row[key]) for row in rows] for key in (lon, lat, field)])


def benin(town):
    return gather_samples(*readings(f"benin_{town}_dtt", "field_dbuv_m"))


def maringa():
    """The elliptical antenna's readings, with P.1546 over the coarse terrain as their drift."""
    dem = open_raster(shared("data/terrain/maringa_coarse.tif"))
    scenario = Scenario(landscape=Landscape(dem), rx_height_m=8)
    transmitter = Transmitter("Maringá", -51.953806, -23.424806, 635, 14.76, 54)
    grid = coverage_grid(scenario, [transmitter], 50)
    coverage = predict_grid(scenario, transmitter, grid, 50)
    columns = "power_dbm", "longitude", "latitude"
    measured = readings("maringa_measurements", *columns, polarization="elliptical")
    return gather_samples(*measured, Raster(grid.crop(coverage.window), coverage.field_dbuv_m))
