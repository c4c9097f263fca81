"""What an antenna pattern adds to the speed case, and what an import costs beside `ogr2ogr`."""

import subprocess
import tempfile
from pathlib import Path

import numpy as np
from measure import SPEED_CASE, SPEED_DEM, SPEED_SITE, print_table, seconds

from testkit.data import SHARED
from testkit.qgis import layer, run

PATTERN = str(SHARED / "data" / "antennas" / "B800A065-18-4E.pln")
ROWS = 100_000


def coverage_seconds(**fields):
    transmitters = layer([SPEED_SITE], **{key: [value] for key, value in fields.items()})

    def work():
        run("coverage", TRANSMITTERS=transmitters, DEM=SPEED_DEM, **SPEED_CASE)

    work()
    return seconds(work, 9)


def patterns():
    plain = coverage_seconds()
    yield "Omnidirectional", plain, 1.0
    for label, tilt_deg in (("Pattern", 0), ("Pattern with mechanical tilt", 3)):
        own = coverage_seconds(pattern=PATTERN, azimuth_deg=120, tilt_deg=tilt_deg)
        yield label, own, own / plain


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
    print_table(["Speed case", "Seconds", "Ratio"], patterns())
    with tempfile.TemporaryDirectory() as name:
        print_table([f"{ROWS:,} rows to GeoPackage", "Seconds", "Ratio"], imports(Path(name)))
