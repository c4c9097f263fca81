"""Predict at points: the network's field at each of some places."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core.coverage.points import predict_network
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import PREDICTION, Algorithm
from .support.run import Run
from .support.scenario import read_scenario, scenario_parameters
from .support.transmitters import read_transmitters, transmitter_parameters


class PredictPoints(Algorithm):
    identifier = "predict_points"
    title = translatable("Predict at points")
    toolbox_group = PREDICTION
    help = (
        translatable("Predicts the field strength at each point of a layer."),
        translatable(
            "It adds best_server, the strongest transmitter; distance_km, to that transmitter; "
            "and predicted_dbuv_m, the power sum of all transmitters on its frequency. A point "
            "without a result keeps its row, with these fields empty."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from transmitter_parameters()
        yield parameters.features("POINTS", tr("Points"), parameters.POINTS)
        yield from scenario_parameters()
        yield parameters.features_output("OUTPUT", tr("Predicted points"), parameters.POINTS)

    def execute(self, run: Run) -> None:
        transmitters, scenario = read_transmitters(run), read_scenario(run)
        points = run.features("POINTS")
        lon, lat = points.positions
        if unplaced := np.isnan(lon).sum():
            run.feedback.warn(tr("{count} points have no position, and no result.", count=unplaced))
        network = predict_network(scenario, transmitters, lon, lat, run.feedback)
        columns = {
            "predicted_dbuv_m": network.power_sum_dbuv_m,
            "best_server": [transmitters[i].name if i >= 0 else None for i in network.best_server],
            "distance_km": network.distance_km,
        }
        run.outputs.extended("OUTPUT", points, columns, styles.field_points("predicted_dbuv_m"))
