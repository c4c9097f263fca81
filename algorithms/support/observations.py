"""Observations, and the fingerprints that they are matched with, read from the parameters."""

from __future__ import annotations

import numpy as np

from ...core.errors import IsofieldError
from ...core.formats.fingerprints import read_database
from ...core.localization.columns import (
    column_names,
    fingerprint_fields,
    require_columns,
    turn_count,
)
from ...core.localization.fingerprints import Database, References
from ...core.text import tr
from .features import Features
from .run import Run

_COORDINATES = ("lon", "lat", "long", "lng", "longitude", "latitude", "easting", "northing")


def read_fingerprints(run: Run, observations: Features) -> tuple[np.ndarray, Database | References]:
    """The observed levels, and the database or the references with the same columns."""
    if run.is_set("DATABASE") == run.is_set("REFERENCES"):
        raise IsofieldError(
            tr("Choose either a fingerprint database (DATABASE) or reference points (REFERENCES).")
        )
    columns = run.texts("COLUMNS")
    known: Database | References
    if run.is_set("DATABASE"):
        known = read_database(*run.raster_file("DATABASE"), run.feedback.part(0, 0.05))
        if not columns:
            require_columns(observations.fields.names(), known.networks, known.antenna.directions)
            columns = column_names(known.networks, known.antenna.directions)
    else:
        layer = run.features("REFERENCES")
        columns = columns or fingerprint_fields(layer.fields.names())
        if not columns:
            raise IsofieldError(tr("Choose the columns (COLUMNS) that hold the measured levels."))
        known = References(*layer.positions, _levels(run, layer, columns), turn_count(columns))
    return _levels(run, observations, columns), known


def _levels(run: Run, layer: Features, columns: list[str]) -> np.ndarray:
    """Refuses a column that repeats a coordinate, which would give the answer away."""
    fields = [layer.find_field(name) or name for name in columns]
    levels = np.empty((len(layer), len(fields)))
    for i, field in enumerate(fields):
        run.feedback.check()
        if field in fields[:i]:
            raise IsofieldError(tr("The column “{field}” is chosen twice.", field=field))
        levels[:, i] = layer.numbers(field)
        if field.casefold() in _COORDINATES or _repeats_position(levels[:, i], layer):
            raise IsofieldError(
                tr(
                    "“{field}” of “{layer}” is a coordinate, not a level. Take it out of the "
                    "columns: a position must not help to find itself.",
                    field=field,
                    layer=layer.label,
                )
            )
    return levels


def _repeats_position(values: np.ndarray, layer: Features) -> bool:
    gaps = np.abs(values - layer.positions)
    compared = np.isfinite(gaps[0])
    return compared.sum() > 2 and bool((gaps[:, compared] < 1e-4).all(axis=1).any())
