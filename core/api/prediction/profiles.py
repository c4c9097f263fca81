"""Path profile: why a receiver has the field that it has."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...coverage.profile import PathProfile, path_profiles
from ...feedback import SILENT, Feedback
from ...formats.description import describe_prediction, terrain_credits
from ...formats.layers import Layer
from ...propagation.scenario import Scenario
from ...reports.document import Report
from ...reports.plots import new_figure
from ...reports.profile import draw_profile, profile_report
from ..arguments import as_feedback, as_number, as_path, as_transmitters
from ..scenarios import as_scenario

_COLUMNS = (
    "distance_km",
    "ground_m",
    "earth_bulge_m",
    "clutter_m",
    "line_of_sight_m",
    "fresnel_radius_m",
    "field_dbuv_m",
)


@dataclass(frozen=True, eq=False, repr=False)
class Profiles:
    """The paths to one receiver.

    Attributes
    ----------
    paths : list of PathProfile
        One for each transmitter with a result. Each has arrays such as ``distance_km``,
        ``ground_m`` and ``field_dbuv_m``, and its link ``budget``.
    """

    paths: list[PathProfile]
    scenario: Scenario

    @property
    def field_dbuv_m(self) -> np.ndarray:
        """At the receiver, for each path."""
        return np.array([path.budget[-1].field_dbuv_m for path in self.paths])

    @property
    def samples(self) -> Layer:
        """A point for each sample of each path."""

        def joined(name: str) -> np.ndarray:
            return np.concatenate([getattr(path, name) for path in self.paths])

        names = [path.transmitter.name for path in self.paths for _ in path.lon]
        columns = {"transmitter": names, **{name: joined(name) for name in _COLUMNS}}
        description = describe_prediction(self.scenario, [path.transmitter for path in self.paths])
        return Layer.of_points(joined("lon"), joined("lat"), columns, description)

    def write(self, path: str | Path) -> None:
        """Writes the samples as a point layer."""
        self.samples.write(as_path(path, "path"))

    def report(self, feedback: Feedback = SILENT) -> Report:
        """Each path's chart and link budget; ``.write(path)`` saves them as HTML."""
        report = profile_report(self.scenario, self.paths, feedback)
        return report.credit(terrain_credits(self.scenario))

    def plot(self, figure: Any = None) -> Any:
        """Draws the strongest path's terrain and field, and returns Matplotlib's figure."""
        figure = figure or new_figure()
        draw_profile(self.paths[int(self.field_dbuv_m.argmax())], figure)
        return figure


def profile(
    transmitters: Any,
    lon: float,
    lat: float,
    dem: Any = None,
    model: Any = None,
    *,
    feedback: Feedback | None = None,
    **settings: Any,
) -> Profiles:
    """Shows the terrain, the clearance and the link budget from each transmitter to one place.

    Parameters
    ----------
    transmitters, dem, model, feedback, **settings
        As for `predict`.
    lon, lat : float
        Of the receiver, in degrees.

    Returns
    -------
    Profiles

    Examples
    --------
    >>> ridge = isofield.Transmitter("Ridge", lon=-84.2725, lat=36.5658, frequency_mhz=569)
    >>> found = isofield.profile(ridge, -84.2, 36.6, "terrain.tif", "p1812")
    >>> print(found.paths[0].distance_km[-1].round(1))
    7.5
    >>> found.report().write("profile.html")
    """
    feedback = as_feedback(feedback)
    scenario = as_scenario(feedback, dem=dem, model=model, **settings)
    receiver = as_number(lon, "lon", -360, 360, "°"), as_number(lat, "lat", -90, 90, "°")
    transmitters = as_transmitters(transmitters, feedback)
    return Profiles(path_profiles(scenario, transmitters, *receiver, feedback), scenario)
