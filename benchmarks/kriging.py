"""Kriging's speed and memory, beside PyKrige's C back end, on 500 × 500 cells with variance."""

import os
import sys
import tempfile
import time
from pathlib import Path
from unittest.mock import patch

import numpy as np
from measure import in_new_process, memory_mb, print_table, seconds

from isofield.core.geo.crs import WGS84, transform
from isofield.core.geostat.kriging import Kriging
from isofield.core.geostat.variograms.model import Variogram
from testkit.data import SAMPLES
from testkit.surveys import roads, scatter, simulate_many

CENTRES_M = np.linspace(-4990, 4990, 500)
UTM, UTM_CENTRE_M = "EPSG:32723", np.array([500_000, 7_500_000])
LAYOUTS = {"scattered": scatter, "on roads": lambda count: roads(count, road_count=60)}


def pykrige(samples):
    from pykrige import OrdinaryKriging

    def work():
        variogram = {"psill": 20.0, "range": 1500.0, "nugget": 4.0}
        peer = OrdinaryKriging(*samples.xy_m.T, samples.level_db, "exponential", variogram)
        peer.execute("grid", CENTRES_M, CENTRES_M, backend="C", n_closest_points=32)

    return work


def core(samples):
    cells_m = np.stack(np.meshgrid(CENTRES_M, CENTRES_M), axis=-1).reshape(-1, 2)
    return lambda: Kriging(samples, Variogram("exponential", 4, 20, 1500)).predict(cells_m)


def algorithm(samples, variogram=SAMPLES / "variogram-v1.json"):
    """From the layer to both written rasters, cross-validation included."""
    from testkit.qgis import layer, run

    lon, lat = transform(*(samples.xy_m + UTM_CENTRE_M).T, UTM, WGS84)
    measurements = layer(zip(lon, lat), level=samples.level_db)
    (west, south), (east, north) = UTM_CENTRE_M - 4999, UTM_CENTRE_M + 4999

    def work():
        with tempfile.TemporaryDirectory() as folder:
            run(
                "kriging",
                MEASUREMENTS=measurements,
                FIELD="level",
                VARIOGRAM=variogram,
                EXTENT=f"{west},{east},{south},{north} [{UTM}]",
                CELL_SIZE=20,
                OUTPUT=Path(folder) / "map.tif",
                STD_DEV=Path(folder) / "std_dev.tif",
            )

    return work


TOOLS = {
    "PyKrige": pykrige,
    "Isofield's core": core,
    "The algorithm": algorithm,
    "The algorithm, fitting too": lambda samples: algorithm(samples, None),
}


def measure_one(tool, layout, count):
    samples = simulate_many(LAYOUTS[layout](count), sill=20, range_m=1500)
    work, repeats = TOOLS[tool](samples), 3 if count < 10_000 else 1
    if repeats > 1:
        work()  # The first call also imports SciPy's modules.
    start = time.process_time()
    wall_s = seconds(work, repeats)
    print(wall_s, (time.process_time() - start) / repeats, memory_mb())


def rows():
    peer_s = None
    for tool, layout, count in [
        *((tool, "scattered", 2700) for tool in TOOLS),
        ("The algorithm", "on roads", 2700),
        *(("The algorithm, fitting too", layout, 100_000) for layout in LAYOUTS),
    ]:
        # PyKrige's many small systems are faster without OpenBLAS's threads.
        with patch.dict(os.environ, {"OPENBLAS_NUM_THREADS": "1"} if tool == "PyKrige" else {}):
            wall_s, cpu_s, peak_mb = in_new_process(tool, layout, str(count))
        peer_s = peer_s or wall_s
        yield tool, f"{count:,} {layout}", wall_s, cpu_s, peer_s / wall_s, round(peak_mb)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        measure_one(sys.argv[1], sys.argv[2], int(sys.argv[3]))
    else:
        header = "Tool", "Points", "Seconds", "CPU seconds", "Speed over PyKrige", "Peak MB"
        print_table(header, rows())
