"""The parameters that Interference study and Find a channel share."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterPoint

from ...core.api.interference.inputs import MAX_ERP_KW, RADIUS_KM
from ...core.errors import IsofieldError
from ...core.propagation.model import MAX_DISTANCE_KM
from ...core.radio.transmitter import Transmitter
from ...core.studies.interference.stations import Search
from ...core.text import tr
from . import parameters
from .cluster import scheduler_parameter
from .dialogs import in_role
from .features import Features
from .grid import read_cell_size, read_point
from .population import population_unit_parameter, read_population
from .run import Run
from .scenario import scenario_parameters
from .service import (
    population_parameter,
    ratios_parameter,
    read_service_scenario,
    require_service,
    service_parameters,
)
from .transmitters import read_transmitters, transmitter_parameters, transmitters_of


def station_parameters() -> Iterator[Any]:
    """The proposal, the existing stations and the service."""
    layer, *defaults = transmitter_parameters(optional=True)
    layer.setDescription(tr("Proposed transmitters"))
    yield in_role(layer, "proposed")
    site = QgsProcessingParameterPoint("SITE", tr("Or the proposed site"), optional=True)
    yield parameters.described(site, tr("In place of a layer, with the power and height below."))
    help = tr(
        "With the same fields as the transmitters. A whole national list will do. A proposed "
        "transmitter replaces the station that has its name."
    )
    existing = parameters.features("EXISTING", tr("Existing stations"), parameters.POINTS, help)
    yield in_role(existing, "existing")
    yield from service_parameters()
    yield from defaults


def study_parameters() -> Iterator[Any]:
    """The model, the people, and how finely and how far to look."""
    yield from scenario_parameters()
    yield population_parameter()
    yield population_unit_parameter()
    usual = tr("By default the service's; or else 1,000 m, and less on a small DEM.")
    yield parameters.number("CELL_SIZE", tr("Cell size (m)"), None, 0, 1e6, usual)
    yield parameters.number("MAX_ERP", tr("Highest ERP to try (kW)"), MAX_ERP_KW, 1e-6, 100_000)
    longest_km = MAX_DISTANCE_KM / 2
    radius = tr("The furthest from a station that its service is counted.")
    yield parameters.number("RADIUS", tr("Radius (km)"), RADIUS_KM, 0.1, longest_km, radius)
    search = tr(
        "How far from a station's service an interferer counts. By default the service's "
        "distances, or else 300 km on the same channel and 100 km on others."
    )
    label = tr("Search distance (km)")
    yield parameters.number("SEARCH_DISTANCE", label, None, 1, longest_km, search)
    yield ratios_parameter()
    yield scheduler_parameter()


def read_study(run: Run) -> dict[str, Any]:
    """The arguments that both Python functions take."""
    service = require_service(run)
    return {
        "transmitters": _read_proposal(run),
        "existing": partial(_read_existing, run),
        "service": service,
        "scenario": read_service_scenario(run, service.model),
        "population": read_population(run),
        "cell_size_m": read_cell_size(run),
        "max_erp_kw": run.number("MAX_ERP"),
        "radius_km": run.number("RADIUS"),
        "search_km": run.optional_number("SEARCH_DISTANCE"),
        "protection_ratios": run.text("PROTECTION_RATIOS"),
        "feedback": run.feedback.part(0, 0.9),
    }


def _read_proposal(run: Run) -> list[Transmitter]:
    if run.is_set("TRANSMITTERS") == run.is_set("SITE"):
        raise IsofieldError(
            tr("Give the proposal either as a layer (TRANSMITTERS) or as a point (SITE).")
        )
    if run.is_set("TRANSMITTERS"):
        return read_transmitters(run)
    lon, lat = read_point(run, "SITE", "EXISTING")
    mhz, erp_kw, height_m = map(run.number, ("FREQUENCY", "ERP", "TX_HEIGHT"))
    return [Transmitter(tr("Proposal"), lon, lat, mhz, erp_kw, height_m)]


def _read_existing(run: Run, search: Search) -> tuple[list[Transmitter], int]:
    """Only the rows that can matter become transmitters, so no other row can stop the study."""
    layer = run.features("EXISTING")
    names = layer.texts("name") if layer.find_field("name") else [""] * len(layer)
    is_kept = search.keeps(names, *layer.positions, _frequencies_mhz(layer))
    is_unplaced = np.isnan(layer.positions[0])  # The reader warns of these, or refuses.
    if not is_kept.any() and not is_unplaced.all():
        return [], len(layer)
    return transmitters_of(run, "EXISTING", layer.take(is_kept | is_unplaced)), len(layer)


def _frequencies_mhz(layer: Features) -> np.ndarray:
    has_field = layer.find_field("frequency_mhz")
    return layer.numbers("frequency_mhz") if has_field else np.full(len(layer), np.nan)
