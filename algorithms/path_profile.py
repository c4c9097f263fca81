"""Path profile: why a receiver has the field that it has."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterPoint

from ..core.coverage.profile import path_profiles
from ..core.reports.profile import profile_report
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import PREDICTION, Algorithm
from .support.grid import read_point
from .support.run import Run
from .support.scenario import read_scenario, scenario_parameters
from .support.transmitters import read_transmitters, transmitter_parameters

_COLUMNS = (
    "distance_km",
    "ground_m",
    "earth_bulge_m",
    "clutter_m",
    "line_of_sight_m",
    "fresnel_radius_m",
    "field_dbuv_m",
)


class PathProfile(Algorithm):
    identifier = "path_profile"
    title = translatable("Path profile")
    toolbox_group = PREDICTION
    help = (
        translatable("Shows why a place has the field strength that it has."),
        translatable(
            "For the path from each transmitter, the report draws the terrain, the Earth's bulge, "
            "clutter, the line of sight, the Fresnel zone and the field along the way, and lists "
            "the link budget term by term. The budget adds up to the value that “Coverage” gives "
            "a cell with that centre."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from transmitter_parameters()
        yield QgsProcessingParameterPoint("RECEIVER", tr("Receiver position"))
        yield from scenario_parameters()
        yield parameters.features_output("OUTPUT", tr("Profile samples"), parameters.POINTS)
        yield parameters.report_output()

    def execute(self, run: Run) -> None:
        transmitters, scenario = read_transmitters(run), read_scenario(run)
        receiver = read_point(run, "RECEIVER", "TRANSMITTERS")
        profiles = path_profiles(scenario, transmitters, *receiver, run.feedback)

        def joined(name: str) -> np.ndarray:
            return np.concatenate([getattr(profile, name) for profile in profiles])

        names = [profile.transmitter.name for profile in profiles for _ in profile.lon]
        columns = {"transmitter": names, **{name: joined(name) for name in _COLUMNS}}
        style = styles.field_points("field_dbuv_m")
        run.outputs.points("OUTPUT", joined("lon"), joined("lat"), columns, style)
        if run.outputs.wants("REPORT"):
            profile_report(scenario, profiles, run.feedback).write(run.outputs.path("REPORT"))
