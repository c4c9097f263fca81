"""Isofield: broadcast coverage planning and verification.

QGIS loads this package as a plugin. Scripts need only `import isofield`, and no QGIS: there is a
function for each job, which takes paths, ids and arrays, with positions as longitude and latitude.
"""

from __future__ import annotations

import functools
from typing import TYPE_CHECKING, Any

# The Python interface. Type checkers read these lines as they stand; `__getattr__` runs each one
# when its name is first used, so that QGIS starts without NumPy.
if TYPE_CHECKING:
    from .core.api.calibration.calibrating import calibrate_model as calibrate_model
    from .core.api.calibration.comparing import compare_models as compare_models
    from .core.api.calibration.tuning import tune_p1546 as tune_p1546
    from .core.api.data.antennas import antenna_pattern as antenna_pattern
    from .core.api.data.downloads import download_geodata as download_geodata
    from .core.api.data.importing import import_measurements as import_measurements
    from .core.api.data.importing import import_transmitters as import_transmitters
    from .core.api.delivery.comparing import CoverageComparison as CoverageComparison
    from .core.api.delivery.comparing import compare_coverage as compare_coverage
    from .core.api.delivery.exporting import export_map as export_map
    from .core.api.delivery.outlining import service_polygons as service_polygons
    from .core.api.interference.channels import ChannelRanking as ChannelRanking
    from .core.api.interference.channels import find_channel as find_channel
    from .core.api.interference.study import InterferenceStudy as InterferenceStudy
    from .core.api.interference.study import interference_study as interference_study
    from .core.api.localization.fingerprints import build_fingerprints as build_fingerprints
    from .core.api.localization.fingerprints import simulate_fingerprints as simulate_fingerprints
    from .core.api.localization.receivers import locate as locate
    from .core.api.localization.transmitter import locate_transmitter as locate_transmitter
    from .core.api.mapping.interpolators import compare_interpolators as compare_interpolators
    from .core.api.mapping.interpolators import interpolate as interpolate
    from .core.api.mapping.kriging import krige as krige
    from .core.api.mapping.surveys import plan_survey as plan_survey
    from .core.api.mapping.variograms import fit_variogram as fit_variogram
    from .core.api.maps import Fields as Fields
    from .core.api.maps import Map as Map
    from .core.api.networks.combining import Combination as Combination
    from .core.api.networks.combining import combine as combine
    from .core.api.networks.statistics import CoverageStatistics as CoverageStatistics
    from .core.api.networks.statistics import statistics as statistics
    from .core.api.networks.timing import Delays as Delays
    from .core.api.networks.timing import optimize_delays as optimize_delays
    from .core.api.opening import open as open
    from .core.api.optimization.network import optimize_network as optimize_network
    from .core.api.optimization.plans import NetworkPlan as NetworkPlan
    from .core.api.prediction.contours import Contours as Contours
    from .core.api.prediction.contours import contour as contour
    from .core.api.prediction.fields import predict as predict
    from .core.api.prediction.points import predict_points as predict_points
    from .core.api.prediction.profiles import Profiles as Profiles
    from .core.api.prediction.profiles import profile as profile
    from .core.api.services.area import ServiceArea as ServiceArea
    from .core.api.services.area import service_area as service_area
    from .core.api.services.definition import ServiceDefinition as ServiceDefinition
    from .core.api.services.definition import define_service as define_service
    from .core.api.siting.sites import site_transmitters as site_transmitters
    from .core.errors import Cancelled as Cancelled
    from .core.errors import IsofieldError as IsofieldError
    from .core.errors import IsofieldWarning as IsofieldWarning
    from .core.feedback import Feedback as Feedback
    from .core.formats.description import Description as Description
    from .core.formats.layers import Layer as Layer
    from .core.propagation.single_path import path_field as path_field
    from .core.radio.antenna import Antenna as Antenna
    from .core.radio.transmitter import Transmitter as Transmitter
    from .core.version import __version__ as __version__


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin import IsofieldPlugin

    return IsofieldPlugin(iface)


def __getattr__(name: str) -> Any:
    from importlib import import_module

    if name == "__all__":
        return sorted(_exports())
    if name not in _exports():
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_exports()[name]}", __name__), name)


def __dir__() -> list[str]:
    return sorted(["classFactory", *_exports()])


@functools.cache
def _exports() -> dict[str, str]:
    """The module of each name that the block above imports."""
    import ast
    from pathlib import Path

    source = ast.parse(Path(__file__).read_text(encoding="utf-8"))
    block = next(node for node in source.body if isinstance(node, ast.If))
    lines = (node for node in block.body if isinstance(node, ast.ImportFrom))
    return {alias.name: str(line.module) for line in lines for alias in line.names}
