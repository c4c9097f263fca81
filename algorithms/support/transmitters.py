"""The transmitter parameters, and transmitter layers read and written."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProviderRegistry

from ...core.errors import IsofieldError
from ...core.feedback import Feedback
from ...core.formats.stations.fields import Fallback, layer_transmitters
from ...core.formats.stations.records import for_format, transmitter_columns
from ...core.radio.transmitter import Transmitter
from ...core.text import tr
from . import parameters, styles
from .features import Features
from .outputs import Columns
from .run import Run

PARAMETER_OF = {"frequency_mhz": "FREQUENCY", "erp_kw": "ERP", "height_m": "TX_HEIGHT"}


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
            "horizontal_share; in place of erp_kw, power_kw with gain_dbd and line_loss_db; and in "
            "place of height_m, altitude_m, the antenna's height above sea level."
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
    return transmitters_of(run, name, run.features(name))


def transmitters_of(run: Run, name: str, layer: Features) -> list[Transmitter]:
    """Of some of the features that the parameter `name` holds."""
    fallbacks = _fallbacks(run, name)
    transmitters = placed_transmitters(layer, _folder(run, name), fallbacks, run.feedback)
    for path in {t.antenna.pattern.path for t in transmitters if t.antenna} - {""}:
        run.outputs.keep(path, layer.label)
    return transmitters


def placed_transmitters(
    layer: Features, folder: Path, fallbacks: Mapping[str, Fallback], feedback: Feedback
) -> list[Transmitter]:
    """Features without geometry are skipped and counted."""
    placed = np.isfinite(layer.positions[0])
    if not placed.any():
        raise IsofieldError(tr("No feature of “{layer}” has a position.", layer=layer.label))
    if not placed.all():
        feedback.warn(
            tr(
                "{count} {count:transmitter has no position and was|transmitters have no "
                "position and were} skipped.",
                count=np.sum(~placed),
            )
        )
        layer = layer.take(placed)
    return layer_transmitters(layer, folder, fallbacks, feedback)


def _fallbacks(run: Run, name: str) -> dict[str, Fallback]:
    """The parameter that stands in for each missing field.

    What is typed is meant for `TRANSMITTERS`; another layer need not make use of it.
    """
    fallbacks = {}
    for key, parameter in PARAMETER_OF.items():
        value = run.number(parameter)
        default = run.algorithm.parameterDefinition(parameter).defaultValue()
        fallbacks[key] = Fallback(parameter, value, name == "TRANSMITTERS" and value != default)
    return fallbacks


def write_transmitters(
    run: Run, name: str, transmitters: Sequence[Transmitter], more: Columns | None = None
) -> None:
    """A layer that `read_transmitters` takes as it is."""
    fields = {**transmitter_columns(transmitters), **(more or {})}
    columns = for_format(fields, run.outputs.results.get(name, ""))
    lon, lat = np.reshape([(t.lon, t.lat) for t in transmitters], (-1, 2)).T
    run.outputs.points(name, lon, lat, columns, styles.transmitter_points)


def _folder(run: Run, name: str) -> Path:
    source = run.parameters[name]
    if isinstance(source, QgsProcessingFeatureSourceDefinition):  # Selected features only.
        source = source.source
    layer = run.algorithm.parameterAsVectorLayer({name: source}, name, run.context)
    return layer_folder(layer, run.context.project())


def layer_folder(layer: Any, project: Any) -> Path:
    """The folder of the layer's file; for a layer that has none, the project's."""
    if layer is not None:
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        if parts.get("path"):
            return Path(parts["path"]).parent
    return Path(project.homePath() if project else "")
