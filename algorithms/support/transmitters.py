"""The transmitter parameters, and transmitter layers read and written."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...core.errors import IsofieldError
from ...core.radio.transmitter import Transmitter
from ...core.text import tr
from . import parameters, styles
from .features import Features
from .outputs import Columns
from .run import Run


def transmitter_parameters() -> Iterator[Any]:
    yield parameters.features(
        "TRANSMITTERS",
        tr("Transmitters"),
        parameters.POINTS,
        tr(
            "Points with any of the fields name, frequency_mhz, erp_kw, height_m, azimuth_deg, "
            "tilt_deg, pattern, polarization, delay_us and network, in any letter case. Where one "
            "is missing or empty, the frequency, power and height below apply."
        ),
    )
    yield from transmitter_class_parameters()


def transmitter_class_parameters() -> Iterator[Any]:
    yield parameters.number("FREQUENCY", tr("Frequency (MHz)"), 600, 1, 100_000)
    yield parameters.number(
        "ERP",
        tr("Power, as ERP (kW)"),
        1,
        1e-9,
        100_000,
        tr("Effective radiated power, over a half-wave dipole. ERP = EIRP − 2.15 dB."),
    )
    yield parameters.number("TX_HEIGHT", tr("Transmitter height above ground (m)"), 50, 0.1, 20_000)


def read_transmitters(run: Run, name: str = "TRANSMITTERS") -> list[Transmitter]:
    """Features without geometry are skipped and counted."""
    layer = run.features(name)
    placed = np.isfinite(layer.positions[0])
    if not placed.any():
        raise IsofieldError(tr("No feature of “{layer}” has a position.", layer=layer.label))
    if not placed.all():
        run.feedback.warn(
            tr("{count} transmitters have no position and were skipped.", count=np.sum(~placed))
        )
        layer = layer.take(placed)
    columns = zip(
        (own or f"TX {row.id()}" for own, row in zip(_texts(layer, "name"), layer.rows)),
        *(degrees.tolist() for degrees in layer.positions),
        layer.settings("frequency_mhz", run.number("FREQUENCY")).tolist(),
        layer.settings("erp_kw", run.number("ERP")).tolist(),
        layer.settings("height_m", run.number("TX_HEIGHT")).tolist(),
        (text.casefold() or "horizontal" for text in _texts(layer, "polarization")),
        layer.settings("delay_us", 0).tolist(),
        _texts(layer, "network"),
    )
    return [Transmitter(*values) for values in columns]


def write_transmitters(
    run: Run, name: str, transmitters: Sequence[Transmitter], more: Columns | None = None
) -> None:
    """A layer that `read_transmitters` takes as it is."""
    own = ("name", "frequency_mhz", "erp_kw", "height_m", "polarization", "delay_us", "network")
    columns = {key: [getattr(t, key) for t in transmitters] for key in own}
    lon, lat = np.transpose([(t.lon, t.lat) for t in transmitters])
    run.outputs.points(name, lon, lat, {**columns, **(more or {})}, styles.transmitter_points)


def _texts(layer: Features, field: str) -> list[str]:
    return layer.texts(field) if layer.find_field(field) else [""] * len(layer)
