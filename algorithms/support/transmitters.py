"""The transmitter parameters, and transmitter layers read and written."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProviderRegistry

from ...core.errors import IsofieldError
from ...core.formats.stations.records import (
    NUMBER_FIELDS,
    TEXT_FIELDS,
    RecordReader,
    transmitter_columns,
)
from ...core.radio.transmitter import Transmitter
from ...core.text import tr
from . import parameters, styles
from .features import Features
from .outputs import Columns
from .run import Run


def transmitter_parameters(optional: bool = False) -> Iterator[Any]:
    yield parameters.features(
        "TRANSMITTERS",
        tr("Transmitters"),
        parameters.POINTS,
        tr(
            "Points with any of the fields name, frequency_mhz, erp_kw, height_m, azimuth_deg, "
            "tilt_deg, pattern, polarization, delay_us and network, in any letter case. Where one "
            "is missing or empty, the frequency, power and height below apply. The pattern is an "
            "antenna file, relative to the layer's own; azimuth_deg turns it clockwise, and "
            "tilt_deg leans it down. Without a file, beamwidth_deg and vertical_beamwidth_deg "
            "shape the beam. Also read: electrical_tilt_deg, front_to_back_db, attenuations_db, "
            "horizontal_share and, in place of erp_kw, power_kw with gain_dbd and line_loss_db."
        ),
        optional,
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
    columns: dict[str, list[Any]] = {
        **{key: layer.texts(key) for key in TEXT_FIELDS if layer.find_field(key)},
        **{key: layer.settings(key, np.nan).tolist() for key in NUMBER_FIELDS},
    }
    defaults = _defaults(run)
    absent = [f"{key} = {value:g}" for key, value in defaults.items() if not _has(layer, key)]
    if absent:
        run.feedback.info(
            tr(
                "“{layer}” has no field for these, so the parameters apply: {values}.",
                layer=layer.label,
                values=", ".join(absent),
            )
        )
    reader = RecordReader(_folder(run, name), defaults, run.feedback)
    transmitters = []
    for i, (row, lon, lat) in enumerate(zip(layer.rows, *(d.tolist() for d in layer.positions))):
        run.feedback.check()
        record = {key: values[i] for key, values in columns.items()}
        record["name"] = record.get("name") or f"TX {row.id()}"
        transmitters.append(reader.transmitter(lon, lat, record))
    return transmitters


def _has(layer: Features, key: str) -> bool:
    return bool(layer.find_field(key) or (key == "erp_kw" and layer.find_field("power_kw")))


def _defaults(run: Run) -> dict[str, float]:
    """The parameter that stands in for each missing field."""
    names = {"frequency_mhz": "FREQUENCY", "erp_kw": "ERP", "height_m": "TX_HEIGHT"}
    return {key: run.number(name) for key, name in names.items()}


def write_transmitters(
    run: Run, name: str, transmitters: Sequence[Transmitter], more: Columns | None = None
) -> None:
    """A layer that `read_transmitters` takes as it is."""
    columns = {**transmitter_columns(transmitters), **(more or {})}
    lon, lat = np.reshape([(t.lon, t.lat) for t in transmitters], (-1, 2)).T
    run.outputs.points(name, lon, lat, columns, styles.transmitter_points)


def _folder(run: Run, name: str) -> Path:
    """The folder of the layer's file; for a layer that has none, the project's."""
    source = run.parameters[name]
    if isinstance(source, QgsProcessingFeatureSourceDefinition):  # Selected features only.
        source = source.source
    layer = run.algorithm.parameterAsVectorLayer({name: source}, name, run.context)
    if layer is not None:
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        if parts.get("path"):
            return Path(parts["path"]).parent
    project = run.context.project()
    return Path(project.homePath() if project else "")
