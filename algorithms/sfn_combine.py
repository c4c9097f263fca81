"""Combine a network: the maps of several transmitters on one frequency."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.formats.sfn import write_maps
from ..core.sfn.combine import Combiner
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import NETWORKS, Algorithm
from .support.network import network_parameters, read_network
from .support.run import Run
from .support.sfn import read_receiver, system_parameters


class SfnCombine(Algorithm):
    identifier = "sfn_combine"
    title = translatable("Combine a single-frequency network")
    toolbox_group = NETWORKS
    help = (
        translatable("Combines the fields of transmitters that share a frequency."),
        translatable(
            "With the method ofdm, an echo inside the guard interval helps and a later one "
            "interferes. The combined field is then the useful power, and a cell is served where "
            "its CINR (carrier to interference and noise) reaches the required C/N. This needs "
            "rasters made by Coverage; the other methods take any raster in dBµV/m."
        ),
        translatable(
            "The best server is the number of the strongest band, from 1. Network gain is the "
            "combined field less the strongest. The probability is the share of locations in a "
            "cell that are served."
        ),
    )

    def declare(self) -> Iterator[Any]:
        fields, *others = network_parameters()
        methods = {
            "power_sum": tr("adds the powers, whenever they arrive"),
            "strongest": tr("keeps the strongest signal"),
            "ofdm": tr("weighs each signal by its arrival time, and maps self-interference"),
        }
        yield fields
        yield parameters.choice("METHOD", tr("Method"), methods, "power_sum")
        yield from others
        yield from system_parameters()
        spread = tr("Of each signal over the locations in a cell, for the probability.")
        label = tr("Standard deviation over locations (dB)")
        yield parameters.advanced(parameters.number("STD_DEV", label, 5.5, 0, 20, spread))
        yield parameters.raster_output("OUTPUT", tr("Combined field strength"))
        yield parameters.raster_output("BEST_SERVER", tr("Best server"), optional=True)
        yield parameters.raster_output("CINR", tr("CINR"), optional=True)
        yield parameters.raster_output("PROBABILITY", tr("Location probability"), True, False)
        yield parameters.raster_output("NETWORK_GAIN", tr("Network gain"), True, False)

    def execute(self, run: Run) -> None:
        method = run.text("METHOD")
        receiver = read_receiver(run, says_timing=method == "ofdm")
        network = read_network(run, method).network
        if method != "ofdm" and run.outputs.wants("CINR"):
            run.feedback.info(tr("There is no CINR map: only the method ofdm makes one."))
            run.outputs.skip("CINR")
        servers = {i + 1: network.stack.fields[i].name for i in network.members.tolist()}
        cinr_breaks = [receiver.system.required_cn_db + step for step in (-10, -3, 0, 3, 10)]
        outputs = {
            "OUTPUT": ("field", styles.field_raster()),
            "BEST_SERVER": ("best_server", styles.raster_categories(servers)),
            "CINR": ("cinr", styles.raster_classes(cinr_breaks, "dB", styles.BAD_TO_GOOD)),
            "PROBABILITY": (
                "probability",
                styles.raster_classes((10, 50, 70, 95, 99), "%", styles.BAD_TO_GOOD),
            ),
            "NETWORK_GAIN": ("gain", styles.raster_classes((0.5, 1, 2, 3, 4), "dB")),
        }
        paths = {
            name: run.outputs.path(output, style)
            for output, (name, style) in outputs.items()
            if output == "OUTPUT" or output in run.outputs.results
        }
        write_maps(paths, Combiner(network, method, receiver, run.number("STD_DEV")), run.feedback)
