"""Both siting methods on Queimados, beside the bound and Rodrigues's published figures.

scripts/benchmark siting_quality
"""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from measure import SPEED_DEM, print_table
from osgeo import ogr
from siting import FREQUENCY_MHZ, MAST_M, QUEIMADOS, THRESHOLD_DBUV_M, erp_kw

from isofield.core.formats.rasters import open_raster
from isofield.core.geo.region import Region
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.siting.plan import Plan
from isofield.core.siting.planner import plan_sites
from isofield.core.siting.request import Request
from isofield.core.terrain.landscape import Landscape
from testkit.qgis import layer, run

# Percent covered by 1, 2, 3… sites, for each EIRP in watts: Rodrigues (2018), Table 26.
PUBLISHED = {
    1: (16.18, 31.79, 44.22, 48.74, 48.98, 56.43, 61.00, 68.50, 63.97),
    10: (35.78, 57.09, 62.80, 69.13, 72.52, 77.53, 83.46, 85.02, 88.53),
    100: (81.10, 93.71, 99.23, 99.39),
}


def planned(eirp_w: float, **settings: Any) -> Plan:
    source = ogr.Open(str(QUEIMADOS))
    region = Region.from_wkb(bytes(f.GetGeometryRef().ExportToWkb()) for f in source.GetLayer())
    transmitter = Transmitter("", 0, 0, FREQUENCY_MHZ, erp_kw(eirp_w), MAST_M)
    request = Request(region, transmitter, THRESHOLD_DBUV_M, 100, 9, **settings)
    return plan_sites(Scenario(landscape=Landscape(open_raster(SPEED_DEM))), request)


def recounted_percent(plan: Plan) -> float:
    """By Coverage on the DEM's own cells, Combine a network and Coverage statistics."""
    sites = layer([(t.lon, t.lat) for t in plan.transmitters])
    link = {"FREQUENCY": FREQUENCY_MHZ, "ERP": plan.transmitters[0].erp_kw, "TX_HEIGHT": MAST_M}
    with tempfile.TemporaryDirectory() as folder:
        fields, network = Path(folder) / "fields.tif", Path(folder) / "network.tif"
        run("coverage", TRANSMITTERS=sites, DEM=SPEED_DEM, RADIUS=25, **link, OUTPUT=fields)
        run("sfn_combine", FIELDS=[fields], METHOD=plan.request.criterion, OUTPUT=network)
        zones = {"ZONES": QUEIMADOS, "THRESHOLD": THRESHOLD_DBUV_M}
        return run("coverage_statistics", INPUT=network, **zones)["COVERED_PERCENT"]


def method_rows(eirp_w: int, exchange: Plan) -> Iterator[tuple[Any, ...]]:
    """A search that covers everything stops, so its last figure holds for more sites too."""
    heuristic = planned(eirp_w, method="surface_heuristic")
    for count in range(1, 10):
        ours, theirs = (plan.curve[: count + 1][-1] for plan in (exchange, heuristic))
        published = dict(enumerate(PUBLISHED[eirp_w], 1)).get(count, "–")
        covered, bound = ours.covered_percent, ours.bound_percent
        yield (
            f"{eirp_w} W",
            count,
            published,
            theirs.covered_percent,
            covered,
            bound,
            bound - covered,
        )


def main() -> None:
    plans = {eirp_w: planned(eirp_w) for eirp_w in PUBLISHED}
    print_table(
        ["EIRP", "Sites", "Published", "`surface_heuristic`", "`exchange`", "Its bound", "Gap"],
        (row for eirp_w, plan in plans.items() for row in method_rows(eirp_w, plan)),
    )
    cases = {f"{eirp_w} W": plan for eirp_w, plan in plans.items()}
    cases["1 W, `power_sum`"] = planned(1, criterion="power_sum")
    cases["1 W, searched on 2,000 cells"] = planned(1, search_cells=2000)
    cases["1 W, `CELL_SIZE` 200 m"] = planned(1, cell_size_m=200)
    print_table(
        ["Plan", "Sites", "`COVERED_PERCENT`", "Recounted", "`UPPER_BOUND_PERCENT`"],
        (
            (name, p.new_sites, p.covered_percent, recounted_percent(p), p.upper_bound_percent)
            for name, p in cases.items()
        ),
    )


if __name__ == "__main__":
    main()
