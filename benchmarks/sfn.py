"""Single-frequency networks: speed, memory, and the accuracy of probabilities and delays.

Give `speed`, `memory`, `national`, `delays` or `probability` to run only that part.
"""

from __future__ import annotations

import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from measure import SPEED_CASE, TERRAIN, in_new_process, memory_mb, print_table, seconds

from isofield.core.coverage.grids import Coverage, reach_window
from isofield.core.formats.coverage import write_coverage
from isofield.core.formats.sfn import open_fields
from isofield.core.geo.grid import Grid
from isofield.core.propagation.notices import Notices
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.sfn.delays import optimize_delays
from isofield.core.sfn.network import make_network
from isofield.core.sfn.probability import reception_probability
from isofield.core.sfn.reception import Receiver, receive
from isofield.core.sfn.systems import make_system
from testkit.data import SHARED
from testkit.qgis import column, layer, run
from testkit.sfn import RIO_SITES, distance_km, exhaustive_percent, simulated_probability

ISDB = {"SYSTEM": "isdbt_8k_6mhz", "GUARD_INTERVAL": "1/16"}
RECEIVER = Receiver(make_system(*ISDB.values()))
MAPS = ("OUTPUT", "BEST_SERVER", "CINR", "PROBABILITY")
RIO = SHARED / "data" / "regions" / "rio_de_janeiro.geojson"
Rows = Iterator[tuple[Any, ...]]


def predict_rio(folder: Path, sites: Any = RIO_SITES, **changes: Any) -> str:
    dem = TERRAIN / "rio_region_filled.tif"
    given = {**SPEED_CASE, "DEM": dem, "OUTPUT": folder / "rio.tif", **changes}
    return run("coverage", TRANSMITTERS=layer(sites), **given)["OUTPUT"]


def combine(fields: str, maps: tuple[str, ...] = MAPS, **changes: Any) -> dict[str, Any]:
    outputs = {name: Path(fields).with_name(f"{name}.tif") for name in maps}
    return run("sfn_combine", FIELDS=[fields], METHOD="ofdm", **ISDB, **outputs, **changes)


def speed(folder: Path) -> None:
    fields = predict_rio(folder)
    predict_s = seconds(lambda: predict_rio(folder), 3)
    combine_s = {count: seconds(lambda n=count: combine(fields, MAPS[:n]), 3) for count in (3, 4)}
    rows = ((count, predict_s, own_s, own_s / predict_s) for count, own_s in combine_s.items())
    print_table(("Six in Rio, 30 km: maps", "Predict, s", "Combine, s", "Ratio"), rows)


def write_made_up(path: Path, grid: Grid, pixels: np.ndarray, radius_km: float) -> int:
    """Fields that fall with distance, with 5 dB of noise. Returns the cells in their windows."""
    places = zip(*grid.to_lonlat(*pixels))
    sites = [Transmitter(f"T{i}", float(x), float(y), 569) for i, (x, y) in enumerate(places)]
    windows = [reach_window(grid, site, radius_km) for site in sites]
    noise = np.random.default_rng(0).normal(0, 5, (2000, 2000)).astype(np.float32)

    def coverages() -> Iterator[Coverage]:
        for (col, row), window in zip(pixels.T.tolist(), windows):
            rows, cols = (cells.astype(np.float32) for cells in np.ogrid[window.slices])
            km = np.sqrt((rows - row) ** 2 + (cols - col) ** 2 + 1) * grid.geotransform[1] / 1000
            field = 105 - 38 * np.log10(km) + np.roll(noise[: window.rows, : window.cols], int(col))
            yield Coverage(window, np.where(km <= radius_km, field, np.nan), Notices())

    write_coverage(path, grid, Scenario(), sites, radius_km, coverages())
    return sum(window.size for window in windows)


def in_own_process(
    folder: Path, grid: Grid, pixels: np.ndarray, radius_km: float, maps: int
) -> Any:
    cells = write_made_up(folder / "many.tif", grid, pixels, radius_km)
    wall_s, peak_mb = in_new_process("combine", str(folder / "many.tif"), str(maps))
    size = grid.window.size / 1e6
    return pixels.shape[1], size, cells / 1e6, maps, wall_s, 1e9 * wall_s / cells, round(peak_mb)


LARGE = "Transmitters", "Grid, M cells", "Windows, M cells", "Maps", "s", "ns a cell", "Peak, MB"


def memory(folder: Path) -> None:
    """Every transmitter reaches every cell."""
    grid = Grid("EPSG:32723", (4e5, 50, 0, 76e5, 0, -50), 2000, 2000)
    pixels = np.random.default_rng(0).uniform(0, 2000, (2, 50))
    print_table(LARGE, [in_own_process(folder, grid, pixels, 150, 4)])


def national(folder: Path) -> None:
    """Sites 45 km apart with a radius of 30 km, on a grid of 1,000 km in 100 m cells."""
    grid = Grid("EPSG:32723", (0, 100, 0, 82e5, 0, -100), 10_000, 10_000)
    lattice = 500 + 450 * np.array(np.divmod(np.arange(300), 15), float)
    print_table(LARGE, (in_own_process(folder, grid, lattice[:, :n], 30, 3) for n in (30, 300)))


def delays(folder: Path) -> None:
    def six() -> Rows:
        fields = predict_rio(folder, RADIUS=60)
        for name, region in (("Rio de Janeiro", RIO), ("Every cell reached", None)):
            start = time.perf_counter()
            plan = run("optimize_delays", FIELDS=[fields], REGION=region, **ISDB)
            took_s = time.perf_counter() - start
            before, after, ceiling = (plan[f"COVERED_{n}"] for n in ("BEFORE", "AFTER", "CEILING"))
            cinr = combine(fields, ("OUTPUT", "CINR"), TRANSMITTERS=plan["OUTPUT"])["CINR"]
            back = run("coverage_statistics", INPUT=cinr, THRESHOLD=19, ZONES=region)
            won = 100 * (after - before) / (ceiling - before)
            found = column(plan["OUTPUT"], "delay_us")
            yield name, ceiling, before, after, back["COVERED_PERCENT"], won, found, took_s

    def three() -> Rows:
        """Strong signals and a short guard interval, so that delays matter."""
        receiver = Receiver(make_system("isdbt_8k_6mhz", "1/32"))
        for chosen in ((0, 2, 4), (1, 3, 4)):
            sites = [RIO_SITES[i] for i in chosen]
            fields = open_fields(predict_rio(folder, sites, RADIUS=60, CELL_SIZE=1500, ERP=100))
            plan = optimize_delays(make_network(fields), receiver)
            grid = fields[0].source.grid
            values = np.array([field.source.read(grid.window) for field in fields])
            travel_us = np.array([distance_km(f.transmitter, grid) for f in fields]) / 0.299792458
            reached = np.isfinite(values).any(axis=0)
            cells = values[:, reached], travel_us[:, reached], grid.cell_areas_km2()[reached]
            best = exhaustive_percent(*cells, receiver, np.arange(-200, 201, 5))
            yield [i + 1 for i in chosen], plan.before_percent, plan.after_percent, best

    served = "No interference, %", "Before, %", "After, %", "Fed back, %", "Won back, %"
    print_table(("Six in Rio", *served, "Delays, µs", "s"), six())
    print_table(("Three in Rio", "Before, %", "After, %", "Every 5 µs, %"), three())


def probability(folder: Path) -> None:
    def error_points(count: int, spread_us: float, seed: int) -> float:
        random = np.random.default_rng([count, seed])
        fields = random.uniform(42, 60) - random.uniform(0, random.uniform(0, 30), count)
        reception = receive(RECEIVER, np.c_[fields], random.uniform(0, spread_us, (count, 1)))
        ours = reception_probability(reception, np.c_[10 ** (fields / 10)], np.zeros((0, 1)), 5.5)
        weights = 1 - reception.lost_share[:, 0]
        return 100 * abs(ours[0] - simulated_probability(RECEIVER, fields, weights, draws=100_000))

    def worst(count: int, spread_us: float) -> float:
        return max(error_points(count, spread_us, seed) for seed in range(40))

    header = "Signals", "Worst of 40 in the guard interval, points", "Worst of 40 with echoes"
    print_table(header, ((n, worst(n, 63), worst(n, 120)) for n in (1, 2, 3, 5, 10)))


PARTS = {part.__name__: part for part in (speed, memory, national, delays, probability)}

if __name__ == "__main__":
    if sys.argv[1:2] == ["combine"]:
        print(seconds(lambda: combine(sys.argv[2], MAPS[: int(sys.argv[3])]), 1), memory_mb())
    else:
        for name in sys.argv[1:] or PARTS:
            with tempfile.TemporaryDirectory() as folder:
                PARTS[name](Path(folder))
