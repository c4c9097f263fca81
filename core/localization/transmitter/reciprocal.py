"""The field that a transmitter at each of many sites would give at each reading's place.

A path loses as much in one direction as in the other. So each reading's place transmits, from the
receiver's height, to all the sites at once, which takes one prediction for each reading.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...coverage.points import reduce_points
from ...errors import IsofieldError
from ...feedback import SILENT, Feedback
from ...geo import geodesy
from ...propagation.model import MAX_DISTANCE_KM, Model
from ...propagation.registry import make_model
from ...propagation.scenario import Scenario
from ...radio.transmitter import Transmitter
from ...runtime.tasks import run_tasks
from .drive import Drive

RECIPROCAL_MODELS = ("p1812", "itm", "p526", "free_space")
"""Curves such as P.1546's treat the two ends differently. The first of these that takes the link
stands in for any other model."""

_RADIAL_M = np.geomspace(10, 1000 * MAX_DISTANCE_KM * 0.99, 200)
_CLASSES_JOINED = 8  # A thousand paths of all lengths would otherwise make forty small batches.


class ReciprocalFields:
    """`unknown` has the transmitter's frequency and height, and 1 kW."""

    def __init__(self, scenario: Scenario, unknown: Transmitter, drive: Drive) -> None:
        self._drive, self._forward, self._unknown = drive, scenario, unknown
        self._receiver = replace(unknown, height_m=scenario.rx_height_m)
        self._backward = replace(scenario, rx_height_m=unknown.height_m)
        self.model = scenario.model
        """The one that the search uses."""
        if scenario.landscape.dem is not None:
            self.model = self._reciprocal_model()
            self._backward = replace(self._backward, model=self.model)

    def at(self, lon: np.ndarray, lat: np.ndarray, feedback: Feedback) -> np.ndarray:
        """dBµV/m for 1 kW, shaped (site, reading); NaN where a path has no result."""
        if self._forward.landscape.dem is None:
            return self._over_flat_ground(lon, lat)

        def from_place(place: tuple[float, float]) -> np.ndarray:
            source = replace(self._receiver, lon=place[0], lat=place[1])
            return field_at(self._backward, source, lon, lat, feedback.quiet(), _CLASSES_JOINED)

        places = list(zip(self._drive.lon.tolist(), self._drive.lat.tolist()))
        return np.column_stack(list(run_tasks(from_place, places, feedback)))

    def _over_flat_ground(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """There the field depends on the distance alone, so any model serves as it is."""
        unknown, drive = self._unknown, self._drive
        radial = geodesy.destination(unknown.lon, unknown.lat, 90.0, _RADIAL_M)
        field = field_at(self._forward, unknown, *radial)
        known = np.isfinite(field)
        offset_m = drive.to_plane(lon, lat)[:, None] - drive.to_plane(drive.lon, drive.lat)
        distance_m = np.maximum(np.linalg.norm(offset_m, axis=2), _RADIAL_M[0])
        return np.interp(np.log(distance_m), np.log(_RADIAL_M[known]), field[known])

    def _reciprocal_model(self) -> Model:
        own = [self.model] if self.model.id in RECIPROCAL_MODELS else []
        for model in [*own, *map(make_model, RECIPROCAL_MODELS)]:
            try:
                replace(self._backward, model=model).link(self._receiver)
            except IsofieldError:
                continue
            break
        return model


def field_at(
    scenario: Scenario,
    transmitter: Transmitter,
    lon: np.ndarray,
    lat: np.ndarray,
    feedback: Feedback = SILENT,
    classes_joined: int = 1,
) -> np.ndarray:
    """Without warnings: most of the sites tried are wrong, and so are their paths."""
    chunks = reduce_points(scenario, transmitter, lon, lat, feedback, classes_joined=classes_joined)
    return np.concatenate([chunk.field() for chunk in chunks])
