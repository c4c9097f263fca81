"""What an import of measurements costs beside `ogr2ogr`."""

import subprocess
import tempfile
from pathlib import Path

import numpy as np
from measure import print_table, seconds

from testkit.qgis import run

ROWS = 100_000


def imports(folder):
    source, target = folder / "drive.csv", folder / "drive.gpkg"
    rows = np.random.default_rng(0).random((ROWS, 3)) * [1, 1, 50] + [-23, -51, 40]
    np.savetxt(source, rows, "%.6f,%.6f,%.2f", header="lat,lon,field_dbuv_m", comments="")
    options = "-overwrite -oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat -oo AUTODETECT_TYPE=YES"
    peer = seconds(
        lambda: subprocess.run(["ogr2ogr", *options.split(), target, source], check=True), 3
    )
    yield "ogr2ogr", peer, 1.0
    own = seconds(lambda: run("import_measurements", INPUT=source, OUTPUT=target), 3)
    yield "Import measurements", own, own / peer


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        print_table([f"{ROWS:,} rows to GeoPackage", "Seconds", "Ratio"], imports(Path(name)))
