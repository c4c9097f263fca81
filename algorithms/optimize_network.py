"""Optimize a network: the power, height, antenna and delay of each site, together."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers

from ..core.api.optimization.network import optimize_network
from ..core.api.optimization.plans import NetworkPlan
from ..core.formats.layers import Layer
from ..core.formats.stations.records import NUMBER_FIELDS, TEXT_FIELDS, for_format
from ..core.propagation.model import MAX_DISTANCE_KM
from ..core.studies.optimization.sites import SHAPES, Rules
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import NETWORKS, Algorithm
from .support.features import Features
from .support.grid import read_cell_size
from .support.parameters import advanced
from .support.population import population_unit_parameter, read_population
from .support.run import Run
from .support.scenario import scenario_parameters
from .support.service import (
    interferers_parameter,
    population_parameter,
    ratios_parameter,
    read_interferers,
    read_optional_service,
    read_service_scenario,
    service_parameters,
    threshold_parameter,
)
from .support.sfn import read_reception, system_parameters
from .support.transmitters import read_transmitters, transmitter_parameters

_NUMBERS = {
    "TARGET_PERCENT": "target_percent",
    "MAX_ERP": "max_erp_kw",
    "MAX_HEIGHT": "max_height_m",
    "BUDGET": "budget",
    "SITE_COST": "site_cost",
    "COST_PER_KW": "cost_per_kw",
    "PROTECTED_TIME": "protected_time_percent",
    "THRESHOLD": "threshold_dbuv_m",
    "RADIUS": "radius_km",
}


class OptimizeNetwork(Algorithm):
    identifier = "optimize_network"
    title = translatable("Optimize a network")
    toolbox_group = NETWORKS
    manual_page = "optimization"
    main_parameters = (
        "TRANSMITTERS SERVICE SERVICE_FILE DEM NODATA_IS_SEA MODEL REGION POPULATION GOAL "
        "TARGET_PERCENT VARY MAX_ERP MAX_HEIGHT ANTENNAS INTERFERERS PROTECTED CELL_SIZE"
    )
    help = (
        translatable("Chooses what goes on your towers: power, mast height, antenna and delay."),
        translatable(
            "It finds the least power that reaches a target, or the most that can be served "
            "within limits. The result is a transmitter layer of the sites that stay on."
        ),
        translatable(
            "A site may give its own limits and costs in the fields fixed, min_erp_kw, max_erp_kw, "
            "min_height_m, max_height_m, site_cost and cost_per_kw. The plan is never worse than "
            "the present network, if that keeps the limits, but it is no proven optimum."
        ),
    )

    def declare(self) -> Iterator[Any]:
        layer, *defaults = transmitter_parameters()
        yield layer
        yield from service_parameters(tr("Without one, the threshold and the OFDM system apply."))
        whole = tr("By default, every cell within the radius of a site.")
        yield parameters.features("REGION", tr("Region to cover"), parameters.POLYGONS, whole, True)
        yield population_parameter()
        yield from _goal_parameters()
        yield interferers_parameter()
        yield from _limit_parameters()
        yield from scenario_parameters()
        cells = tr("By default the DEM's cells, or larger ones if there would be over 100,000.")
        yield parameters.number("CELL_SIZE", tr("Cell size (m)"), None, 0, 1e6, cells)
        reach = tr("Only cells this near to a site count. By default the whole region, or 50 km.")
        yield parameters.number("RADIUS", tr("Radius (km)"), None, 0.01, MAX_DISTANCE_KM, reach)
        rare = threshold_parameter(), *system_parameters(), *defaults, ratios_parameter()
        yield from map(advanced, rare)
        yield population_unit_parameter()
        yield parameters.seed()
        yield parameters.features_output("OUTPUT", tr("Optimized transmitters"), parameters.POINTS)
        yield parameters.report_output()
        yield parameters.number_output("COVERED_BEFORE", tr("Served before (%)"))
        yield parameters.number_output("COVERED_AFTER", tr("Served after (%)"))
        yield parameters.number_output("TOTAL_ERP", tr("Total ERP (kW)"))
        yield parameters.number_output("TOTAL_POWER", tr("Total transmitter power (kW)"))
        yield parameters.number_output("COST", tr("Cost"))

    def execute(self, run: Run) -> dict[str, float]:
        service, area = read_optional_service(run), run.optional_features("REGION")
        transmitters, sites = read_transmitters(run), run.features("TRANSMITTERS")
        sites = sites.take(np.isfinite(sites.positions[0]))
        antennas = run.texts("ANTENNAS")
        for path in antennas:
            run.outputs.keep(path, run.label("ANTENNAS"))
        numbers: dict[str, Any] = {
            keyword: run.number(name) for name, keyword in _NUMBERS.items() if run.is_set(name)
        }
        plan = optimize_network(
            transmitters,
            service,
            goal=run.text("GOAL"),
            vary=run.texts("VARY"),
            region=area.region() if area else None,
            population=read_population(run),
            interferers=read_interferers(run),
            protection_ratios=run.text("PROTECTION_RATIOS"),
            protected=_read_protected(run),
            site_fields=_site_fields(sites),
            antennas=antennas,
            shapes=[name for name in run.texts("SHAPES") if name != "none"],
            cell_size_m=read_cell_size(run),
            seed=run.integer("SEED"),
            feedback=run.feedback.part(0, 0.9),
            scenario=read_service_scenario(run, service.model if service else None),
            **numbers,
            **read_reception(run),
        )
        _write_plan(run, sites, plan)
        run.write_report(plan.report)
        return {
            "COVERED_BEFORE": plan.before_percent,
            "COVERED_AFTER": plan.after_percent,
            "TOTAL_ERP": plan.total_erp_kw,
            "TOTAL_POWER": plan.total_power_kw,
            "COST": plan.cost,
        }


def _goal_parameters() -> Iterator[Any]:
    goals = {
        "least_power": tr("the least power, or cost, that reaches the target"),
        "most_served": tr("the most area or people within the limits"),
    }
    yield parameters.choice("GOAL", tr("Goal"), goals, "least_power")
    target = tr("By default the service's target if there is a region, or else today's coverage.")
    yield parameters.number("TARGET_PERCENT", tr("Coverage target (%)"), None, 0.001, 100, target)
    variables = {
        "power": tr("each site's ERP, and whether it is on"),
        "height": tr("each mast, up to the highest allowed"),
        "antenna": tr("each antenna, with its azimuth and tilt"),
        "delay": tr("each static delay"),
    }
    usual = ["power", "delay"]
    yield parameters.choice("VARY", tr("What may change"), variables, usual, multiple=True)


def _limit_parameters() -> Iterator[Any]:
    power = tr("By default 100 kW; or, to serve the most, today's total power.")
    yield parameters.number("MAX_ERP", tr("Highest ERP at a site (kW)"), None, 1e-6, 1e5, power)
    mast = tr("By default 100 m, or the site's own height if that is more.")
    yield parameters.number("MAX_HEIGHT", tr("Highest mast (m)"), None, 0.1, 20_000, mast)
    kind = QgsProcessing.SourceType.TypeFile
    files = QgsProcessingParameterMultipleLayers("ANTENNAS", tr("Antenna files"), kind, None, True)
    yield parameters.described(files, tr("Patterns among which each site may choose."))
    caps = tr("The network's summed field stays under each point's max_dbuv_m.")
    yield parameters.features("PROTECTED", tr("Protected points"), parameters.POINTS, caps, True)
    time = tr("By default the service's time percentage for interferers, or else 1 %.")
    spent = tr("The most that the plan may cost. With the default costs, its total power in kW.")
    shapes = [*SHAPES, "none"], list(SHAPES), tr("They are tried beside the antenna files.")
    rare = (
        parameters.number(
            "PROTECTED_TIME", tr("Time at protected points (%)"), None, 0.01, 50, time
        ),
        parameters.choice("SHAPES", tr("Built-in antennas"), *shapes, multiple=True),
        parameters.number("SITE_COST", tr("Cost of each site that is on"), 0, 0),
        parameters.number("COST_PER_KW", tr("Cost of each kW of transmitter power"), 1, 1e-9),
        parameters.number("BUDGET", tr("Budget"), None, 1e-9, help=spent),
    )
    yield from map(advanced, rare)


def _site_fields(sites: Features) -> dict[str, Any]:
    numbers = (*Rules._fields[1:], "gain_dbi")
    fields: dict[str, Any] = {name: sites.settings(name, math.nan) for name in numbers}
    return {**fields, "fixed": sites.texts("fixed")} if sites.find_field("fixed") else fields


def _read_protected(run: Run) -> Layer | None:
    points = run.optional_features("PROTECTED")
    if points is None:
        return None
    names = [name for name in ("name", "max_dbuv_m") if points.find_field(name)]
    return Layer.of_points(*points.positions, {name: points.values(name) for name in names})


def _write_plan(run: Run, sites: Features, plan: NetworkPlan) -> None:
    """The user's own features. Fields that would contradict the new settings are emptied."""
    columns = dict(for_format(plan.columns, run.outputs.results.get("OUTPUT", "")))
    for name in filter(sites.find_field, (*TEXT_FIELDS, *NUMBER_FIELDS)):
        columns.setdefault(name, [None if name in TEXT_FIELDS else math.nan] * len(plan.rows))
    run.outputs.extended("OUTPUT", sites.take(plan.rows), columns, styles.transmitter_points)
    run.outputs.describe("OUTPUT", plan.description)
