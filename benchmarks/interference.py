"""An interference study beside SPLAT!, a search of 38 channels, and a national list's memory."""

import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from measure import in_new_process, memory_mb, print_table, seconds, splat_seconds

from testkit.data import shared
from testkit.qgis import column, run

STATIONS = 20_000
RIO = shared("cases/rio_stations.csv")
JOB = {
    "SITE": "-43.2333,-22.9486 [EPSG:4326]",
    "TX_HEIGHT": 40,
    "DEM": shared("data/terrain/rio_region_filled.tif"),
    "SERVICE": "isdbt_fixed",
    "CELL_SIZE": 1000,
}


def imported(path, folder):
    return run("import_transmitters", INPUT=path, OUTPUT=folder / f"{path.stem}.gpkg")["OUTPUT"]


def study(existing):
    """On channel 30, which has the most neighbours, with every output."""
    outputs = dict.fromkeys(("PAIRS", "LOST", "ERP_MASK", "REPORT"), "TEMPORARY_OUTPUT")
    return run("interference_study", EXISTING=existing, FREQUENCY=569, **JOB, **outputs)


def search(existing):
    return run(
        "find_channel", EXISTING=existing, CHANNELS="14-51", REPORT="TEMPORARY_OUTPUT", **JOB
    )


def national_list(path):
    """Rio's stations, and others at random over a rectangle around Brazil."""
    generator = np.random.default_rng(0)
    lines = RIO.read_text().splitlines()
    for number in range(len(lines), STATIONS + 1):
        lat, lon, decades = generator.uniform([-33, -73, -2], [5, -35, 1])
        channel = generator.integers(14, 52)
        lines.append(f"Far {number},{lat:.5f},{lon:.5f},{channel},{10**decades:.3f},50,")
    path.write_text("\n".join(lines))
    return path


def main(folder):
    rio, splat_s = imported(RIO, folder), splat_seconds()
    run("interference_study", EXISTING=rio, **{**JOB, "CELL_SIZE": 10_000})  # Loads the kernels.
    study_s, search_s = seconds(lambda: study(rio), 1), seconds(lambda: search(rio), 1)
    long_s, victims, peak_mb = in_new_process(imported(national_list(folder / "all.csv"), folder))
    rows = [
        ("A study, 30 stations", f"{study_s:.1f}", f"{study_s / splat_s:.1f} times SPLAT!'s time"),
        ("38 channels", f"{search_s:.1f}", f"{search_s / study_s:.1f} times the study's"),
        (f"{STATIONS:,} stations, {victims:.0f} victims", f"{long_s:.1f}", f"{peak_mb:.0f} MB"),
    ]
    print_table(["Job", "Seconds", "Cost"], rows)


if __name__ == "__main__":
    if sys.argv[1:]:
        start = time.perf_counter()
        victims = column(study(sys.argv[1])["OUTPUT"], "role").count("victim")
        print(time.perf_counter() - start, victims, memory_mb())
    else:
        with tempfile.TemporaryDirectory() as name:
            main(Path(name))
