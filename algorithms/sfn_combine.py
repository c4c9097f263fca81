"""Combine a network: the maps of several transmitters on one frequency."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.networks.combining import combine
from ..core.services.combining import ServiceCombiner
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import NETWORKS, Algorithm
from .support.grid import mask_parameter, read_mask
from .support.network import network_parameters, read_network
from .support.run import Run
from .support.sfn import system_parameters

_STD_DEV_DB = 5.5
_MAPS = {
    "BEST_SERVER": "best_server",
    "CINR": "cinr",
    "PROBABILITY": "probability",
    "MARGIN": "margin",
    "NETWORK_GAIN": "gain",
}


class SfnCombine(Algorithm):
    identifier = "sfn_combine"
    title = translatable("Combine a single-frequency network")
    toolbox_group = NETWORKS
    manual_page = "networks"
    main_parameters = (
        "FIELDS METHOD SERVICE SYSTEM GUARD_INTERVAL REQUIRED_CN THRESHOLD TRANSMITTERS"
    )
    help = (
        translatable("Combines the fields of transmitters that share a frequency."),
        translatable(
            "With the OFDM method, an echo inside the guard interval helps and a later one "
            "interferes. The combined field is then the useful power, and a cell is served where "
            "its CINR (carrier to interference and noise) reaches the required C/N."
        ),
        translatable(
            "This needs rasters made by Coverage; the other methods take any raster in dBµV/m."
        ),
        translatable(
            "The best server is the number of the strongest band, from 1. Network gain is the "
            "combined field less the strongest. The probability is the share of locations in a "
            "cell that are served."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from network_parameters()
        methods = {
            "power_sum": tr("adds the powers, whenever they arrive"),
            "strongest": tr("keeps the strongest signal"),
            "ofdm": tr("weighs each signal by its arrival time, and maps self-interference"),
        }
        yield parameters.choice("METHOD", tr("Method"), methods, "power_sum")
        yield from system_parameters()
        yield mask_parameter()
        spread = tr("Of each signal over the locations in a cell, for the probability.")
        label = tr("Standard deviation over locations (dB)")
        yield parameters.advanced(parameters.number("STD_DEV", label, _STD_DEV_DB, 0, 20, spread))
        yield parameters.raster_output("OUTPUT", tr("Combined field strength"))
        yield parameters.raster_output("BEST_SERVER", tr("Best server"), optional=True)
        yield parameters.raster_output("CINR", tr("CINR"), optional=True)
        yield parameters.raster_output("PROBABILITY", tr("Location probability"), True, False)
        yield parameters.raster_output("NETWORK_GAIN", tr("Network gain"), True, False)
        yield parameters.raster_output("MARGIN", tr("Margin, by the service"), True, False)

    def execute(self, run: Run) -> None:
        method = run.text("METHOD")
        network = combine(
            method=method,
            std_dev_db=run.number("STD_DEV"),
            mask=read_mask(run),
            **read_network(run, run.optional_features("TRANSMITTERS")),
        )
        has_service = isinstance(network.combiner, ServiceCombiner)
        if not has_service and run.outputs.wants("MARGIN"):
            run.feedback.info(tr("There is no margin map: only a service makes one."))
            run.outputs.skip("MARGIN")
        if method != "ofdm" and not has_service and run.outputs.wants("CINR"):
            run.feedback.info(tr("There is no CINR map: only the method ofdm makes one."))
            run.outputs.skip("CINR")
        uses_spread = has_service or run.outputs.wants("PROBABILITY")
        if run.number("STD_DEV") != _STD_DEV_DB and not uses_spread:
            run.feedback.warn(tr("STD_DEV is not used, because PROBABILITY is not asked for."))
        made = run.outputs.results
        paths = {name: run.outputs.path(output) for output, name in _MAPS.items() if output in made}
        network.write(run.outputs.path("OUTPUT"), run.feedback, **paths)
