"""What `calibrate_model` takes for 100,000 readings, and what a calibrated map takes."""

from __future__ import annotations

import json
import resource
import tempfile
from pathlib import Path

import numpy as np
from measure import SPEED_DEM, SPEED_SITE, print_table, seconds, splat_seconds

import isofield
from isofield.core.api.scenarios import as_scenario
from isofield.core.coverage.points import predict_network
from testkit.campaigns import scattered
from testkit.qgis import layer, run

SITE = isofield.Transmitter("Site", *SPEED_SITE, 569, 1, 50)
GIVEN = {"TRANSMITTERS": layer([SPEED_SITE], name=["Site"]), "FREQUENCY": 569, "DEM": SPEED_DEM}


def readings(count):
    """Within 30 km at 1.5 m: a damped P.1546, 5 dB of shadowing in waves, and 4 dB of noise."""

    generator, (lon, lat) = np.random.default_rng(1), scattered(SITE, count, 0.5, 30)
    scenario = as_scenario(isofield.Feedback(), dem=SPEED_DEM, rx_height_m=1.5)
    level = 0.7 * predict_network(scenario, [SITE], lon, lat).power_sum_dbuv_m
    for east, north, phase in generator.normal(0, 300, (50, 3)):
        level += np.sin(east * lon + north * lat + phase)
    return layer(list(zip(lon, lat)), level=level + generator.normal(0, 4, count))


def calibration_seconds(measurements, folder, **more):
    given = {**GIVEN, "MEASUREMENTS": measurements, "FIELD": "level", "RX_HEIGHT": 1.5, **more}
    return seconds(lambda: run("calibrate_model", **given, OUTPUT=folder / "model.json"), 1)


def map_seconds(folder, **model):
    return seconds(
        lambda: run("coverage", **GIVEN, **model, RADIUS=30, OUTPUT=folder / "map.tif"), 3
    )


def main(folder):
    calibration_seconds(readings(50), folder, FOLDS=2)  # Loads the kernels and the libraries.
    taken = calibration_seconds(readings(100_000), folder, REPORT=folder / "report.html")
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    row = "100,000, with the report", taken, taken / splat_seconds(), round(peak_mb)
    print_table(["Readings", "Seconds", "× SPLAT!", "Peak MB, with QGIS"], [row])
    base, rows = json.loads((folder / "model.json").read_text())["base"]["id"], []
    for height_m in (1.5, 10):
        plain = map_seconds(folder, MODEL=base, RX_HEIGHT=height_m)
        calibrated = map_seconds(folder, MODEL_FILE=folder / "model.json", RX_HEIGHT=height_m)
        rows.append((f"{base} at {height_m} m", plain, calibrated, calibrated / plain))
    print_table(["Map", "Base, s", "Calibrated, s", "Ratio"], rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
