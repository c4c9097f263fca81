"""How long `tune_p1546` takes with all its validation and its report, beside SPLAT!."""

from __future__ import annotations

import tempfile
from pathlib import Path
from unittest import mock

import numpy as np
from measure import SPEED_DEM, SPEED_SITE, print_table, seconds, splat_seconds

from isofield.core.calibration.tuning import METHODS
from isofield.core.coverage.points import predict_network
from isofield.core.formats.rasters import open_raster
from isofield.core.propagation.engine import Predictor
from isofield.core.propagation.models.p1546.tuned import Adjustment, TunedP1546
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.campaigns import scattered
from testkit.qgis import layer, run

SITE = Transmitter("Site", *SPEED_SITE, 569, 1, 50)


def readings(count):
    """Within 30 km on the speed case's terrain: altered coefficients plus 6 dB of noise."""
    random = np.random.default_rng(1)
    truth = TunedP1546(adjustment=Adjustment(tuple(random.normal(1, 0.08, 21))))
    lon, lat = scattered(SITE, count, 0.5, 30)
    scenario = Scenario(truth, Landscape(open_raster(SPEED_DEM)))
    field = predict_network(scenario, [SITE], lon, lat).power_sum_dbuv_m
    return layer(list(zip(lon, lat)), level=field + random.normal(0, 6, count))


def tune(measurements, method):
    """The time, and how many times each path's terrain was reduced."""
    with (
        tempfile.TemporaryDirectory() as folder,
        mock.patch.object(
            Predictor, "reduce", autospec=True, side_effect=Predictor.reduce
        ) as reduce,
    ):
        given = {
            "TRANSMITTERS": layer([SPEED_SITE]),
            "FREQUENCY": SITE.frequency_mhz,
            "DEM": SPEED_DEM,
            "MEASUREMENTS": measurements,
            "FIELD": "level",
            "METHOD": method,
            "REPORT": Path(folder, "report.html"),
        }
        taken = seconds(lambda: run("tune_p1546", **given), 1)
    reduced = sum(len(call.args[1]) for call in reduce.call_args_list)
    return taken, reduced / measurements.featureCount()


def rows():
    tune(readings(50), "newton_raphson")  # Loads the kernels and the libraries.
    small, times = readings(10_000), {}
    for method in METHODS:
        times[method], reductions = tune(small, method)
        yield method, "10,000", reductions, times[method], times[method] / splat_seconds(), 1.0
    taken, reductions = tune(readings(100_000), "regularized")
    ratios = taken / splat_seconds(), taken / times["regularized"]
    yield "regularized", "100,000", reductions, taken, *ratios


if __name__ == "__main__":
    print(f"SPLAT! on the speed case: {splat_seconds():.2f} s")
    header = "Method", "Readings", "Reductions a path", "Seconds", "× SPLAT!", "× 10,000 readings"
    print_table(header, rows())
