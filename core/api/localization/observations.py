"""Observations, and the fingerprints that they are matched with, from layers, files or arrays."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...errors import IsofieldError, wrong_argument
from ...feedback import Feedback
from ...formats.fingerprints import read_database
from ...formats.layers import Layer, read_layer
from ...formats.tables.numbers import parse_number
from ...formats.tables.times import seconds_of
from ...localization.columns import column_names, fingerprint_fields, require_columns, turn_count
from ...localization.fingerprints import Database, References
from ...localization.tracks import Journeys
from ...text import tr
from ..arguments import as_array, as_number, as_positions, is_path

_LON, _LAT = ("lon", "longitude", "long", "lng"), ("lat", "latitude")
_COORDINATES = (*_LON, *_LAT, "easting", "northing")
_SHAPEFILE_NAME_LENGTH = 10


class Table(NamedTuple):
    """A layer with its positions, which are NaN where it has none."""

    label: str
    layer: Layer
    lon: np.ndarray
    lat: np.ndarray

    def values(self, name: str) -> Sequence[Any]:
        """A column, named in any letter case, also as a Shapefile shortens it."""
        columns = self.layer.columns
        plain = {own.strip().casefold(): own for own in columns}
        wanted = name.casefold()
        own = name if name in columns else plain.get(wanted)
        own = own or plain.get(wanted[:_SHAPEFILE_NAME_LENGTH])
        if own is None:
            raise IsofieldError(
                tr(
                    "“{layer}” has no field “{field}”. Its fields are: {fields}.",
                    layer=self.label,
                    field=name,
                    fields=", ".join(columns),
                )
            )
        return columns[own]

    def levels_db(self, names: Sequence[str], feedback: Feedback) -> np.ndarray:
        """Refuses a column that repeats a coordinate, which would give the answer away."""
        levels_db = np.empty((len(self.lon), len(names)))
        for i, name in enumerate(names):
            feedback.check()
            if name.casefold() in map(str.casefold, names[:i]):
                raise IsofieldError(tr("The column “{field}” is chosen twice.", field=name))
            levels_db[:, i] = _numbers(self.values(name))
            if name.casefold() in _COORDINATES or self._repeats_position(levels_db[:, i]):
                raise IsofieldError(
                    tr(
                        "“{field}” of “{layer}” is a coordinate, not a level. Take it out of the "
                        "columns: a position must not help to find itself.",
                        field=name,
                        layer=self.label,
                    )
                )
        return levels_db

    def _repeats_position(self, values: np.ndarray) -> bool:
        gaps = np.abs(values - [self.lon, self.lat])
        compared = np.isfinite(gaps[0])
        return compared.sum() > 2 and bool((gaps[:, compared] < 1e-4).all(axis=1).any())


def as_table(value: Any, name: str) -> Table | None:
    """Of a layer or its path; None for anything else. A plain table may have lon and lat."""
    if isinstance(value, Table):
        return value
    layer = read_layer(value) if is_path(value) else value
    if not isinstance(layer, Layer):
        return None
    lon, lat = layer.positions()
    east, north = ([c for c in layer.columns if c.casefold() in own] for own in (_LON, _LAT))
    if layer.shapes is None and east and north:
        lon, lat = as_positions(_numbers(layer.columns[east[0]]), _numbers(layer.columns[north[0]]))
    return Table(name, layer, lon, lat)


def as_known(
    database: Any, references: Any, columns: list[str], table: Table | None, feedback: Feedback
) -> tuple[Database | References, list[str]]:
    """The fingerprints, and the columns of the observations' `table` that match them."""
    if (database is None) == (references is None):
        raise IsofieldError(
            tr("Choose either a fingerprint database (DATABASE) or reference points (REFERENCES).")
        )
    if database is not None:
        known = read_database(database, None, feedback) if is_path(database) else database
        known = getattr(known, "database", known)
        if not isinstance(known, Database):
            raise wrong_argument("database", database, tr("a fingerprint database, or its path"))
        if table is not None and not columns:
            require_columns(list(table.layer.columns), known.networks, known.antenna.directions)
        return known, columns or column_names(known.networks, known.antenna.directions)
    if (survey := as_table(references, "references")) is not None:
        columns = columns or fingerprint_fields(list(survey.layer.columns))
    if not columns and (survey is not None or table is not None):
        raise IsofieldError(tr("Choose the columns (COLUMNS) that hold the measured levels."))
    if survey is None:
        return _from_arrays(references, turn_count(columns)), columns
    levels_db = survey.levels_db(columns, feedback)
    return References(survey.lon, survey.lat, levels_db, turn_count(columns)), columns


def as_journeys(
    time: Any, track: Any, max_speed_kmh: Any, table: Table | None, count: int
) -> Journeys:
    """`time` and `track` are each a column's name, or a value for each observation."""

    def column(value: Any, name: str) -> Sequence[Any]:
        if isinstance(value, str) and table is not None:
            return table.values(value)
        if np.shape(value) != (count,):
            raise wrong_argument(name, value, tr("a value for each observation"))
        return list(value)

    times = column(time, "time")
    time_s = seconds_of(times)
    if count > 1 and len(np.unique(time_s[np.isfinite(time_s)])) < 2:
        raise IsofieldError(
            tr(
                "The times, such as “{value}”, do not put the observations in order. Give seconds, "
                "or a date and time such as 2024-05-31 14:03:20.",
                value=next((each for each in times if each is not None), ""),
            )
        )
    label = None
    if track is not None:
        names = [str(each).strip() for each in column(track, "track")]
        label = np.unique(names, return_inverse=True)[1]
    return Journeys(time_s, label, as_number(max_speed_kmh, "max_speed_kmh"))


def _from_arrays(references: Any, turns: int) -> References:
    error = wrong_argument("references", references, tr("a point layer, or (lon, lat, levels)"))
    if not isinstance(references, (tuple, list)) or len(references) != 3:
        raise error
    (lon, lat), levels_db = as_positions(*references[:2]), as_array(references[2], "references")
    if levels_db.ndim != 2 or lon.shape != levels_db.shape[:1]:
        raise error
    return References(lon, lat, levels_db, turns)


def _numbers(values: Sequence[Any]) -> np.ndarray:
    numbers = np.array([v if isinstance(v, float) else parse_number(str(v)) for v in values], float)
    return np.where(np.isfinite(numbers), numbers, np.nan)
