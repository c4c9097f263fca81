"""How closely P.1546 and the engine agree with references and with each other, in dB."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from unittest.mock import patch

import numpy as np
from measure import SPEED_DEM, SPEED_SITE, print_table
from osgeo import gdal

from isofield.core.coverage.points import predict_points
from isofield.core.formats.rasters import open_raster
from isofield.core.geo.raster import Raster, resample
from isofield.core.paths import batches
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.data import reference_cases, reference_error_db
from testkit.maps import coverage, errors_against_own_profiles

RIO = Transmitter("Rio", *SPEED_SITE, 569)


def differences(folder: str) -> Iterator[tuple[str, np.ndarray]]:
    cases = reference_cases("p1546_cases.jsonl")
    yield "The reference cases", np.array([reference_error_db("p1546", case) for case in cases])
    dem = open_raster(SPEED_DEM)
    field = coverage(dem, RIO, 30)
    centres = (degrees.ravel() for degrees in field.grid.centres())
    (points,) = predict_points(Scenario(landscape=Landscape(dem)), [RIO], *centres)
    yield "The map against points at its cell centres", points - field.values.ravel()
    with patch.dict(os.environ, ISOFIELD_ENGINE="numpy"):
        yield (
            "The NumPy engine against Numba's",
            coverage(dem, RIO, 30).values - field.values,
        )
    own = errors_against_own_profiles(dem, RIO, field, count=2000)
    yield "The map against profiles sampled with PROJ and SciPy", own
    path = f"{folder}/utm.tif"
    gdal.Warp(path, dem.path, dstSRS="EPSG:32723", resampleAlg="bilinear", xRes=90, yRes=90)
    in_utm = resample(coverage(open_raster(path), RIO, 30), field.grid, bilinear=True)
    yield "The map from the DEM resampled to UTM", in_utm - field.values
    yield "Paths that share radials against their own samples, on 1″ terrain", sharing(folder)


def sharing(folder: str) -> np.ndarray:
    """The speed case on its terrain at 1″, with 3 m of noise for SRTM's roughness."""
    path = f"{folder}/fine.tif"
    gdal.Translate(path, str(SPEED_DEM), width=3603, height=3603, resampleAlg="bilinear")
    fine = open_raster(path)
    noise_m = np.random.default_rng(0).normal(0, 3, fine.grid.shape).astype(np.float32)
    job = Raster(fine.grid, fine.read(fine.grid.window) + noise_m), RIO, 30
    with patch.object(batches, "_MIN_PATHS_IN_A_SECTOR", np.inf):
        own = coverage(*job).values
    return coverage(*job).values - own


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sizes = ((name, np.abs(d[np.isfinite(d)])) for name, d in differences(folder))
        rows = (
            (n, f"{d.size:,}", *(f"{p:.4f}" for p in np.percentile(d, [50, 99, 100])))
            for n, d in sizes
        )
        print_table(["Difference, dB", "Count", "Median", "99th percentile", "Largest"], rows)
