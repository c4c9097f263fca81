"""Simulate fingerprints: what an imperfect receiver would read at some points."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.localization.fingerprints import simulate_fingerprints
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import LOCALIZATION, Algorithm
from .support.fingerprints import antenna_parameters, read_antenna
from .support.run import Run
from .support.scenario import read_scenario, scenario_parameters
from .support.transmitters import read_transmitters, transmitter_parameters


class SimulateFingerprints(Algorithm):
    identifier = "simulate_fingerprints"
    title = translatable("Simulate fingerprints")
    toolbox_group = LOCALIZATION
    manual_page = "localization"
    main_parameters = (
        "TRANSMITTERS POINTS DEM NODATA_IS_SEA MODEL RX_HEIGHT ANGLE_STEP RX_PATTERN NOISE"
    )
    help = (
        translatable("Simulates the readings of a turning antenna at each point of a layer."),
        translatable(
            "It adds one field for each network and direction, in dBµV/m, named as the bands of "
            "the fingerprint database. Readings without noise, from the database's own model, "
            "flatter any method: add noise, and try another model."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from transmitter_parameters()
        yield parameters.features("POINTS", tr("Receiver positions"), parameters.POINTS)
        yield from scenario_parameters()
        yield from antenna_parameters()
        noise_help = tr("The standard deviation of each reading's own random error.")
        yield parameters.number("NOISE", tr("Noise (dB)"), 0, 0, 100, noise_help)
        gain_help = tr("Added to every reading, as by a receiver that is not calibrated.")
        yield parameters.number("GAIN", tr("Gain error (dB)"), 0, -200, 200, gain_help)
        yield parameters.flag(
            "RANDOM_NORTH",
            tr("North is unknown"),
            help=tr("Each turn starts at a random azimuth, as without a compass."),
        )
        yield parameters.seed()
        yield parameters.features_output("OUTPUT", tr("Observations"), parameters.POINTS)

    def execute(self, run: Run) -> None:
        transmitters, scenario = read_transmitters(run), read_scenario(run)
        points = run.features("POINTS")
        seen = simulate_fingerprints(
            transmitters,
            *points.positions,
            scenario=scenario,
            noise_db=run.number("NOISE"),
            gain_db=run.number("GAIN"),
            random_north=run.flag("RANDOM_NORTH"),
            seed=run.integer("SEED"),
            feedback=run.feedback,
            **read_antenna(run),
        )
        style = styles.field_points(next(iter(seen.columns)))
        run.outputs.extended("OUTPUT", points, seen.columns, style)
        run.outputs.describe("OUTPUT", seen.description)
