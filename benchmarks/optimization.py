"""Network optimisation: what each step gains in Rio, its speed, and exhaustive search.

Give `steps`, `sixty` or `exhaustive` to run only that part.
"""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from typing import Any

import numpy as np
from measure import TERRAIN, in_new_process, memory_mb, print_table, splat_seconds

import isofield
from testkit.data import SHARED
from testkit.optimization import SETTINGS, Exhaustive, small_network
from testkit.sfn import RIO_SITES

DEM, REGION = TERRAIN / "rio_region_filled.tif", SHARED / "data/regions/rio_de_janeiro.geojson"
RIO = {"dem": DEM, "cell_size_m": 300, "feedback": isofield.Feedback()}
STEPS = "power", "delay", "height", "antenna"
Rows = Iterator[tuple[Any, ...]]


def rio(count: int, vary: tuple[str, ...]) -> tuple[Any, float]:
    """The plan for the six sites, with more at random places; and its seconds."""
    more = np.random.default_rng(1).uniform((-43.75, -23.0), (-43.2, -22.8), (count - 6, 2))
    places = enumerate([*RIO_SITES, *more.tolist()], 1)
    sites = [isofield.Transmitter(f"T{i}", *place, 569, network="Mux") for i, place in places]
    start = time.perf_counter()
    plan = isofield.optimize_network(
        sites, region=REGION, target_percent=96.3, vary=vary, guard_interval="1/16", **RIO
    )
    return plan, time.perf_counter() - start


def fed_back_percent(plan: Any) -> float:
    """By Coverage, Combine and Statistics."""
    fields = isofield.predict(plan, radius_km=80, **RIO)
    cinr = isofield.combine(fields, "ofdm", guard_interval="1/16", feedback=RIO["feedback"]).cinr
    return isofield.statistics(cinr, 19, REGION).covered_percent


def steps() -> None:
    def rows() -> Rows:
        for count in range(1, len(STEPS) + 1):
            plan, took_s = rio(6, STEPS[:count])
            powers = len(plan.transmitters), plan.total_erp_kw, plan.total_power_kw
            served = plan.after_percent, fed_back_percent(plan)
            yield ", ".join(STEPS[:count]), *powers, *served, took_s, took_s / splat_seconds()

    header = "Six in Rio: varied", "Sites on", "ERP, kW", "Transmitters, kW", "Served, %"
    print_table((*header, "Fed back, %", "s", "Times SPLAT!'s"), rows())


def sixty() -> None:
    few, many = (in_new_process("rio", str(count)) for count in (6, 60))
    rows = ((n, round(own[0]), *own[1:], own[3] / few[3]) for n, own in ((6, few), (60, many)))
    header = "Sites", "On", "ERP, kW", "Served, %", "s", "Peak, MB", "Times the time for 6"
    print_table(header, rows)


def exhaustive() -> None:
    """Three sites, with powers in steps of 1 dB; or of 4 dB, with delays in steps of 20 µs."""

    def rows() -> Rows:
        for seed in range(6):
            sites, is_timed = small_network(seed), seed >= 4
            grid = {"step_db": 4, "delays_us": np.arange(-80, 81, 20)} if is_timed else {}
            study = {**SETTINGS, "vary": STEPS[: 1 + is_timed], "max_erp_kw": 10}
            most = isofield.optimize_network(sites, goal="most_served", **study)
            target = round(0.9 * most.after_percent)
            least = isofield.optimize_network(sites, target_percent=target, **study)
            every = Exhaustive(sites, most)
            best = every.most_percent(10, **grid), every.least_total_kw(target, 10, **grid)
            ratios = most.after_percent / best[0], least.total_erp_kw / best[1]
            yield seed, ", ".join(study["vary"]), *(f"{ratio:.3f}" for ratio in ratios)

    print_table(
        ("Case", "Varied", "Most served, over the best", "Least power, over the best"), rows()
    )


PARTS = {part.__name__: part for part in (steps, sixty, exhaustive)}

if __name__ == "__main__":
    isofield.predict_points(isofield.Transmitter("Warm", *RIO_SITES[0], 569), -43.3, -22.9, DEM)
    if sys.argv[1:2] == ["rio"]:
        found, seconds = rio(int(sys.argv[2]), STEPS[:2])
        print(
            len(found.transmitters), found.total_erp_kw, found.after_percent, seconds, memory_mb()
        )
    else:
        for name in sys.argv[1:] or PARTS:
            PARTS[name]()
