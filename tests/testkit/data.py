"""Reference data from the `shared` folder beside the checkout, and made-up terrain."""

import gzip
import json
import os
from pathlib import Path

import numpy as np
import pytest

from isofield.core import path_field
from isofield.core.geo.grid import Grid
from isofield.core.geo.raster import Raster

ROOT = Path(__file__).resolve().parents[2]
SHARED = Path(os.environ.get("ISOFIELD_SHARED") or ROOT.parent / "shared")
SAMPLES = ROOT / "tests" / "samples"
"""A stored file of each released format version. They are never written again."""

_LINK = "frequency_mhz tx_height_m rx_height_m time_percent location_percent polarization"


def shared(name):
    """A file of the shared folder; without it the test skips, or fails under `ISOFIELD_SHARED`."""
    if not (SHARED / name).exists():
        if os.environ.get("ISOFIELD_SHARED"):
            pytest.fail(f"ISOFIELD_SHARED is set, but {SHARED / name} is missing")
        pytest.skip(f"needs the reference file {name}")
    return SHARED / name


def reference_cases(name):
    path = shared(f"reference/{name}")
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt") as lines:
        return [json.loads(line) for line in lines]


def reference_error_db(model, case):
    link = {key: case[key] for key in _LINK.split()}
    field = path_field(model, case["distance_km"], case["height_m"], **link, **case["options"])
    return field - case["expected"]["field_dbuv_m"]


def hills(lon=-43.5, lat=-22.5, cells=301, cell_deg=1 / 1200, relief_m=300.0, seed=1):
    """A smooth, seeded DEM in degrees, whose central cell lies at `lon`, `lat`."""
    random = np.random.default_rng(seed)
    row, col = np.mgrid[:cells, :cells]
    waves = zip(*random.uniform(-0.15, 0.15, (2, 12)), random.uniform(0, 7, 12))
    shape = sum(np.sin(a * row + b * col + phase) for a, b, phase in waves)
    half = cells * cell_deg / 2
    grid = Grid("EPSG:4326", (lon - half, cell_deg, 0, lat + half, 0, -cell_deg), cells, cells)
    return Raster(grid, (relief_m * (shape - shape.min()) / np.ptp(shape)).astype(np.float32))


def python_environment(folder, root=ROOT, **variables):
    """For a new process, in which `root` is importable as `isofield` and is a QGIS plugin."""
    links = folder / "plugins"
    if not links.exists():
        links.mkdir(parents=True)
        (links / "isofield").symlink_to(root)
    inherited = os.environ.get("PYTHONPATH")  # Conda keeps QGIS's bindings there.
    path = os.pathsep.join(filter(None, [str(links), str(ROOT / "tests"), inherited]))
    return {**os.environ, "PYTHONPATH": path, "QGIS_PLUGINPATH": str(links), **variables}
