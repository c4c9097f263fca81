"""Predict at points: the network's field at each of some places."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.prediction.points import predict_points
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
    manual_page = "coverage"
    main_parameters = (
        "TRANSMITTERS POINTS RX_HEIGHT DEM NODATA_IS_SEA LAND_COVER MODEL MODEL_FILE FREQUENCY "
        "ERP TX_HEIGHT"
    )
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
        found = predict_points(
            transmitters, *points.positions, scenario=scenario, feedback=run.feedback
        )
        style = styles.field_points("predicted_dbuv_m")
        run.outputs.extended("OUTPUT", points, found.columns, style)
        run.outputs.describe("OUTPUT", found.description)
