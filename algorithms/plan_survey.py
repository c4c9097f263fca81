"""Plan survey: where to measure, at first and next."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core.errors import IsofieldError
from ..core.geo.region import Region
from ..core.geostat import survey
from ..core.geostat.samples import Samples, gather_samples
from ..core.geostat.variograms.likelihood import fit_likelihood
from ..core.propagation.model import MAX_DISTANCE_KM
from ..core.text import tr, translatable
from .support import interpolation, parameters, styles
from .support.algorithm import MEASUREMENTS, Algorithm
from .support.run import Run
from .support.transmitters import read_transmitters, transmitter_parameters


class PlanSurvey(Algorithm):
    identifier = "plan_survey"
    title = translatable("Plan survey")
    toolbox_group = MEASUREMENTS
    help = (
        translatable("Proposes places at which to measure."),
        translatable(
            "A first survey uses radials and rings around the transmitters. Once there are "
            "measurements, the next places can be those that most lower the uncertainty of the "
            "kriged map. For that, choose the measured level or a variogram; else the places fill "
            "the widest gaps. Roads and access are not considered."
        ),
    )

    def declare(self) -> Iterator[Any]:
        methods = {
            "radials": tr("where radials cross rings; needs transmitters"),
            "uncertainty": tr("where kriging variance falls most; needs measurements"),
        }
        yield parameters.choice("METHOD", tr("Method"), methods, "radials")
        help = tr("Only places inside these polygons are proposed.")
        yield parameters.features("REGION", tr("Region"), parameters.POLYGONS, help, optional=True)
        layer, *settings = transmitter_parameters(optional=True)
        yield layer
        yield from map(parameters.advanced, settings)
        yield parameters.number("RADIALS", tr("Radials"), survey.RADIALS, 1, 3600, whole=True)
        yield parameters.number("RINGS", tr("Rings"), survey.RINGS, 1, 1000, whole=True)
        help = tr("By default the rings spread over the region, or without one reach 10 km.")
        yield parameters.number("RADIUS", tr("Outer ring (km)"), None, 0, MAX_DISTANCE_KM, help)
        yield from interpolation.sample_parameters(optional=True)
        yield interpolation.variogram_parameter(tr("A file from “Fit variogram”."))
        help = tr("For the uncertainty method.")
        yield parameters.number(
            "COUNT", tr("New places"), 20, 1, survey.MAX_NEXT_POINTS, help, True
        )
        yield parameters.features_output("OUTPUT", tr("Places to measure"), parameters.POINTS)

    def execute(self, run: Run) -> None:
        region = run.features("REGION").region() if run.is_set("REGION") else None
        method = run.text("METHOD")
        needed, plan = _PLANS[method]
        if not run.is_set(needed):
            raise IsofieldError(
                tr("The method {method} needs “{label}”.", method=method, label=run.label(needed))
            )
        plan(run, region)


def _plan_radials(run: Run, region: Region | None) -> None:
    transmitters = read_transmitters(run)
    counts = run.integer("RADIALS"), run.integer("RINGS")
    plan = survey.radial_plan(transmitters, region, *counts, run.optional_number("RADIUS"))
    names = [transmitters[index].name for index in plan.transmitter]
    columns = {
        "point": np.arange(1, len(names) + 1),
        "transmitter": names,
        "azimuth_deg": plan.azimuth_deg,
        "distance_km": plan.distance_km,
        "latitude": plan.lat,
        "longitude": plan.lon,
    }
    style = styles.feature_categories("transmitter", {name: name for name in names})
    run.outputs.points("OUTPUT", plan.lon, plan.lat, columns, style)


def _plan_uncertainty(run: Run, region: Region | None) -> None:
    variogram = interpolation.read_optional_variogram(run)
    if run.is_set("FIELD"):
        samples = interpolation.read_samples(run)
        variogram = variogram or fit_likelihood(
            samples, seed=run.integer("SEED"), feedback=run.feedback.part(0, 0.2)
        )
    else:
        samples = _measured_places(run)
    count = run.integer("COUNT")
    plan = survey.next_points(samples, count, variogram, region, run.feedback.part(0.2, 1))
    columns = {
        "point": np.arange(1, len(plan.lon) + 1),
        "variance_left_percent": plan.variance_left_percent,
        "latitude": plan.lat,
        "longitude": plan.lon,
    }
    breaks = styles.round_breaks(0, count, min(count - 1, 4))
    style = styles.feature_classes("point", breaks, "", styles.LIGHT_TO_DARK[::-1])
    run.outputs.points("OUTPUT", plan.lon, plan.lat, columns, style)


def _measured_places(run: Run) -> Samples:
    """Without their levels."""
    lon, lat = run.features("MEASUREMENTS").positions
    placed = np.isfinite(lon)
    if not placed.any():
        raise IsofieldError(tr("No measurement has a position."))
    if not placed.all():
        run.feedback.warn(
            tr(
                "{count} of {total} measurements have no position, and were skipped.",
                count=np.sum(~placed),
                total=len(placed),
            )
        )
    levels = np.zeros(placed.sum())
    return gather_samples(lon[placed], lat[placed], levels, None, run.number("MERGE_DISTANCE"))


_PLANS = {
    "radials": ("TRANSMITTERS", _plan_radials),
    "uncertainty": ("MEASUREMENTS", _plan_uncertainty),
}
