"""Predict at points: the network's field at each of some places."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...coverage.points import predict_network
from ...feedback import Feedback
from ...formats.description import describe_prediction
from ...formats.layers import Layer
from ...text import tr
from ..arguments import as_feedback, as_positions, as_transmitters
from ..scenarios import as_scenario


def predict_points(
    transmitters: Any,
    lon: Any,
    lat: Any,
    dem: Any = None,
    model: Any = None,
    *,
    feedback: Feedback | None = None,
    **settings: Any,
) -> Layer:
    """Predicts the field strength at some places, each over its own terrain profile.

    Parameters
    ----------
    transmitters, dem, model, feedback, **settings
        As for `predict`.
    lon, lat : array
        In degrees.

    Returns
    -------
    Layer
        A point for each place, with ``best_server``, the strongest transmitter's name;
        ``distance_km`` to it; and ``predicted_dbuv_m``, the power sum on its frequency. They are
        empty (NaN) where there is no result.

    Examples
    --------
    >>> lon, lat = [-84.27, -84.15], [36.62, 36.58]
    >>> points = isofield.predict_points("sites.csv", lon, lat, dem="terrain.tif")
    >>> points["best_server"].tolist(), points["distance_km"].round(1).tolist()
    (['North', 'East'], [0.7, 0.7])
    >>> points.write("points.gpkg")
    """
    feedback = as_feedback(feedback)
    scenario = as_scenario(feedback, dem=dem, model=model, **settings)
    transmitters = as_transmitters(transmitters, feedback)
    lon, lat = (degrees.ravel() for degrees in as_positions(lon, lat))
    if unplaced := int(np.isnan(lon + lat).sum()):
        feedback.warn(
            tr("{count} {count:point has|points have} no position, and no result.", count=unplaced)
        )
    network = predict_network(scenario, transmitters, lon, lat, feedback)
    columns = {
        "predicted_dbuv_m": network.power_sum_dbuv_m,
        "best_server": [transmitters[i].name if i >= 0 else None for i in network.best_server],
        "distance_km": network.distance_km,
    }
    return Layer.of_points(lon, lat, columns, describe_prediction(scenario, transmitters))
