"""Optimize delays: the static delays that keep echoes inside the guard interval."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core.api.networks.timing import Delays, optimize_delays
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import NETWORKS, Algorithm
from .support.features import Features
from .support.network import network_parameters, read_network
from .support.population import population_unit_parameter, read_population
from .support.run import Run
from .support.service import population_parameter
from .support.sfn import system_parameters
from .support.transmitters import write_transmitters


class OptimizeDelays(Algorithm):
    identifier = "optimize_delays"
    title = translatable("Optimize delays")
    toolbox_group = NETWORKS
    manual_page = "networks"
    main_parameters = (
        "FIELDS TRANSMITTERS SERVICE SYSTEM GUARD_INTERVAL REQUIRED_CN THRESHOLD REGION POPULATION"
    )
    help = (
        translatable(
            "Finds the static delays with which a network serves the most area or people."
        ),
        translatable(
            "A cell is served where its CINR reaches the required C/N. The result is never worse "
            "than the present delays."
        ),
        translatable(
            "To map it, give the output to “Combine a single-frequency network” as its "
            "transmitters."
        ),
        translatable(
            "The rasters do not record antennas. Give the transmitter layer that they were "
            "predicted from, and the output keeps all of its fields."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from network_parameters()
        yield from system_parameters()
        yield parameters.features(
            "REGION",
            tr("Region to cover"),
            parameters.POLYGONS,
            tr("By default, every cell that a transmitter of the network reaches."),
            optional=True,
        )
        yield population_parameter()
        yield population_unit_parameter()
        yield parameters.seed()
        yield parameters.features_output("OUTPUT", tr("Delayed transmitters"), parameters.POINTS)
        yield parameters.number_output("COVERED_BEFORE", tr("Served before (%)"))
        yield parameters.number_output("COVERED_AFTER", tr("Served after (%)"))
        yield parameters.number_output("COVERED_CEILING", tr("Served without interference (%)"))

    def execute(self, run: Run) -> dict[str, float]:
        layer, area = run.optional_features("TRANSMITTERS"), run.optional_features("REGION")
        plan = optimize_delays(
            region=area.region() if area else None,
            population=read_population(run),
            seed=run.integer("SEED"),
            **read_network(run, layer),
        )
        _write_plan(run, layer, plan)
        run.outputs.describe("OUTPUT", plan.description)
        return {
            "COVERED_BEFORE": plan.before_percent,
            "COVERED_AFTER": plan.after_percent,
            "COVERED_CEILING": plan.ceiling_percent,
        }


def _write_plan(run: Run, layer: Features | None, plan: Delays) -> None:
    """The user's own layer with new delays if it holds every member, else the rasters' records."""
    if layer is not None and plan.by_row_us is not None:
        delays_us = layer.settings("delay_us", np.nan).tolist()
        columns = {"delay_us": [plan.by_row_us.get(row, own) for row, own in enumerate(delays_us)]}
        run.outputs.extended("OUTPUT", layer, columns, styles.transmitter_points)
        return
    if layer is not None:
        run.feedback.warn(
            tr("The transmitter layer lacks part of the network, so its other fields are not kept.")
        )
    write_transmitters(run, "OUTPUT", plan.transmitters)
