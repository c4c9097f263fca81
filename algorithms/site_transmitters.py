"""Site transmitters: the fewest sites that cover a region."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.siting.sites import SitePlan, site_transmitters
from ..core.formats.rasters.writer import create_raster
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import NETWORKS, Algorithm
from .support.cluster import open_executor, scheduler_parameter
from .support.run import Run
from .support.scenario import scenario_parameters
from .support.service import read_service_scenario
from .support.siting import constraint_parameters, goal_parameters, read_request
from .support.transmitters import write_transmitters


class SiteTransmitters(Algorithm):
    identifier = "site_transmitters"
    title = translatable("Site transmitters")
    toolbox_group = NETWORKS
    manual_page = "siting"
    main_parameters = (
        "REGION POPULATION DEM NODATA_IS_SEA SERVICE THRESHOLD TARGET_PERCENT MAX_SITES FREQUENCY "
        "ERP TX_HEIGHT MODEL EXISTING CANDIDATES"
    )
    help = (
        translatable("Finds the fewest transmitter sites that cover a target share of a region."),
        translatable(
            "The output is a transmitter layer, ready for Coverage. If the target is out of "
            "reach, you get the best plan found and a warning."
        ),
        translatable(
            "The layer adds status (new or existing), ground_m, alone_percent (what the site "
            "covers by itself) and unique_percent (what the plan would lose without it)."
        ),
        translatable(
            "The upper bound says how good the plan is: no choice of as many of the candidates "
            "covers more. The candidates include every place that the search tried. If a large "
            "region is searched on a sample of its cells, the bound is for that sample."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from goal_parameters()
        yield from scenario_parameters()
        yield from constraint_parameters()
        yield scheduler_parameter()
        yield parameters.features_output("OUTPUT", tr("Sited transmitters"), parameters.POINTS)
        yield parameters.report_output()
        yield parameters.raster_output(
            "SURFACES", tr("Surfaces of the heuristic"), optional=True, by_default=False
        )
        yield parameters.number_output("COVERED_PERCENT", tr("Covered (%)"))
        yield parameters.number_output("UPPER_BOUND_PERCENT", tr("Upper bound (%)"))
        yield parameters.number_output("SFN_PERCENT", tr("Served after self-interference (%)"))
        yield parameters.number_output("SITE_COUNT", tr("New sites"))
        yield parameters.number_output("TOTAL_COST", tr("Cost of the new sites"))

    def execute(self, run: Run) -> dict[str, Any]:
        request = read_request(run)
        scenario = read_service_scenario(run, request["service"] and request["service"].model)
        with open_executor(run) as executor:
            plan = site_transmitters(
                scenario=scenario, executor=executor, feedback=run.feedback, **request
            )
        write_transmitters(run, "OUTPUT", plan.transmitters, plan.layer.columns)
        run.outputs.describe("OUTPUT", plan.description)
        run.write_report(plan.report)
        if run.outputs.wants("SURFACES"):
            _write_surfaces(run, plan)
        return {
            "COVERED_PERCENT": plan.covered_percent,
            "UPPER_BOUND_PERCENT": plan.upper_bound_percent,
            "SFN_PERCENT": plan.served_percent,
            "SITE_COUNT": plan.new_sites,
            "TOTAL_COST": plan.cost,
        }


def _write_surfaces(run: Run, plan: SitePlan) -> None:
    surfaces = plan.plan.surfaces
    if surfaces is None:
        say = run.feedback.info if run.is_step else run.feedback.warn
        say(tr("No surfaces were written: they exist only when the surface heuristic adds a site."))
        run.outputs.skip("SURFACES")
        return
    path = run.outputs.path("SURFACES")
    bands = [plan.description.derived("attraction").band(name) for name in surfaces.names]
    with create_raster(path, surfaces.grid, bands, run.feedback) as writer:
        for band, values in enumerate(surfaces.values(run.feedback), 1):
            writer.write(values, band=band)
