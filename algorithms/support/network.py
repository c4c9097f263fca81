"""The parameters that make a network of coverage rasters."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.api.maps import open_maps
from ...core.sfn.sites import Site
from ...core.text import tr
from . import parameters
from .features import Features
from .run import Run
from .service import read_optional_service, service_parameters, threshold_parameter
from .sfn import read_reception


def network_parameters() -> Iterator[Any]:
    yield parameters.rasters(
        "FIELDS",
        tr("Field-strength rasters (dBµV/m)"),
        tr("Each band is one transmitter. Different grids are aligned to the finest."),
    )
    yield parameters.features(
        "TRANSMITTERS",
        tr("Transmitters, for their delays"),
        parameters.POINTS,
        tr(
            "Their fields delay_us, network and erp_kw replace those stored in the rasters, so "
            "trying another needs no new prediction. They are matched by name, position and "
            "frequency."
        ),
        optional=True,
    )
    yield parameters.text(
        "NETWORK",
        tr("Wanted network"),
        tr(
            "A value of the transmitters' field network. For OFDM reception it is by default the "
            "first transmitter's, and other networks on its frequency interfere."
        ),
    )
    yield from service_parameters()
    yield threshold_parameter(
        tr("What a lone signal needs. The noise lies the required C/N below it.")
    )


def read_network(run: Run, layer: Features | None) -> dict[str, Any]:
    """The network and system parameters, as keywords of `combine` and `optimize_delays`."""
    return {
        "fields": [each for file in run.raster_files("FIELDS") for each in open_maps(*file)],
        "service": read_optional_service(run),
        "transmitters": None if layer is None else _sites(run, layer),
        "network": run.text("NETWORK").strip() or None,
        "threshold_dbuv_m": run.number("THRESHOLD"),
        "feedback": run.feedback,
        **read_reception(run),
    }


def _sites(run: Run, layer: Features) -> list[Site]:
    """An empty delay is 0, but without that field the rasters' own delays stay."""
    has_delays = layer.find_field("delay_us") is not None
    if not has_delays:
        report = run.feedback.info if layer.find_field("network") else run.feedback.warn
        report(tr("The transmitter layer has no field delay_us; the rasters' own delays apply."))
    names, networks = (
        layer.texts(key) if layer.find_field(key) else [""] * len(layer)
        for key in ("name", "network")
    )
    numbers = [layer.settings(key, np.nan) for key in ("frequency_mhz", "erp_kw", "height_m")]
    numbers.append(layer.settings("delay_us", 0 if has_delays else np.nan))
    lon, lat = (degrees.tolist() for degrees in layer.positions)
    return list(map(Site, names, lon, lat, networks, *(column.tolist() for column in numbers)))
