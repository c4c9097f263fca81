"""The parameters that make a network of coverage rasters."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ...core.errors import IsofieldError
from ...core.formats.sfn import open_fields
from ...core.sfn.fields import Field
from ...core.sfn.network import Network, make_network, match_sites, with_delays
from ...core.text import tr
from . import parameters
from .features import Features
from .run import Run
from .service import threshold_parameter


class NetworkInput(NamedTuple):
    network: Network
    layer: Features | None
    """The optional transmitter layer."""
    rows: list[int | None]
    """Each field's feature in it."""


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
            "Their field delay_us replaces the delays stored in the rasters, so trying a delay "
            "needs no new prediction. They are matched by name and position."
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
    yield threshold_parameter(
        tr("What a lone signal needs. The noise lies the required C/N below it.")
    )


def read_network(run: Run, method: str) -> NetworkInput:
    files = run.raster_files("FIELDS")
    fields = [field for file in files for field in open_fields(*file, run.feedback)]
    layer = run.optional_features("TRANSMITTERS") if method == "ofdm" else None
    rows: list[int | None] = [None] * len(fields)
    if layer is not None and all(field.transmitter for field in fields):
        rows = _match(run, fields, layer)
        if layer.find_field("delay_us"):
            delays_us = layer.settings("delay_us", 0).tolist()
            fields = with_delays(fields, [None if row is None else delays_us[row] for row in rows])
        else:
            run.feedback.warn(
                tr("The transmitter layer has no field delay_us; the rasters' own delays apply.")
            )
    network = make_network(fields, method, run.text("NETWORK").strip() or None, run.feedback)
    return NetworkInput(network, layer, rows)


def _match(run: Run, fields: list[Field], layer: Features) -> list[int | None]:
    names = layer.texts("name") if layer.find_field("name") else [""] * len(layer)
    rows = match_sites(fields, names, *layer.positions, run.feedback)
    unmatched = [field.name for field, row in zip(fields, rows) if row is None]
    if len(unmatched) == len(fields):
        raise IsofieldError(
            tr(
                "No feature of “{layer}” has the name or the position of a transmitter in the "
                "rasters, such as “{name}”.",
                layer=layer.label,
                name=unmatched[0],
            )
        )
    if unused := np.setdiff1d(range(len(layer)), [row for row in rows if row is not None]).size:
        run.feedback.warn(
            tr("{count} features of the transmitter layer match no raster band.", count=unused)
        )
    if unmatched:
        run.feedback.info(
            tr(
                "{count} transmitters, such as “{name}”, are not in the layer; their delays stay.",
                count=len(unmatched),
                name=unmatched[0],
            )
        )
    return rows
