"""Drive tests and spot measurements, from any table, as field strengths."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import require_range
from ..feedback import SILENT, Feedback
from ..radio.local_means import local_means
from ..text import tr
from .description import Description
from .layers import Layer
from .tables import TableOptions, read_table
from .tables.frequencies import CHANNEL_NAMES, FREQUENCY_NAMES
from .tables.layout import cancellable
from .tables.levels import LevelOptions, read_levels
from .tables.positions import PositionOptions, has_positions, read_positions
from .tables.skipped_rows import SkippedRows

__all__ = ["FIELD", "LevelOptions", "Measurements", "read_measurement_file"]

FIELD = "field_dbuv_m"
HEARD = "heard"


@dataclass(frozen=True, eq=False, repr=False)
class Measurements:
    """Readings of field strength, with the other columns of their file.

    Attributes
    ----------
    lon, lat : array
        In degrees.
    field_dbuv_m : array
        NaN where nothing was heard, if such rows were kept.
    columns : dict
        The file's own, as lists.
    skipped : SkippedRows
        ``skipped.columns()`` gives the line and the reason of each row that was left out.
    """

    lon: np.ndarray
    lat: np.ndarray
    field_dbuv_m: np.ndarray
    columns: dict[str, list[Any]]
    skipped: SkippedRows
    series: list[tuple[str, ...]] = field(default_factory=list)
    """Each row's frequency and channel, if the file has them."""

    def __repr__(self) -> str:
        return f"<Measurements: {len(self.lon)} × ({', '.join([*self.columns, FIELD])})>"

    @property
    def layer(self) -> Layer:
        """The points, with the file's columns and ``field_dbuv_m``."""
        columns = {**self.columns, FIELD: self.field_dbuv_m}
        return Layer.of_points(self.lon, self.lat, columns, Description("field_strength"))

    def write(self, path: str | Path) -> None:
        """Writes the points as a vector file, such as a GeoPackage."""
        self.layer.write(path)

    def averaged(
        self, length_m: float, average: str = "power", feedback: Feedback = SILENT
    ) -> Measurements:
        """Local means along the route. A column keeps its value where a whole stretch shares it.

        Places where nothing was heard are merged only with one another.
        """
        require_range(tr("The distance to average over"), length_m, 0, 100_000, "m")
        is_heard = np.isfinite(self.field_dbuv_m)
        series: list[Any] = self.series
        if not is_heard.all():
            series = list(zip(series or [()] * len(is_heard), is_heard.tolist()))
        readings = self.lon, self.lat, self.field_dbuv_m
        means = local_means(*readings, length_m, average, series, feedback)
        first = np.unique(means.stretch, return_index=True)[1]
        columns = {}
        for name, column in self.columns.items():
            feedback.check()
            values = np.array(column, object)
            varies = np.bincount(means.stretch, values != values[first][means.stretch]) > 0
            if not varies.all():
                columns[name] = np.where(varies, np.array(None), values[first]).tolist()
        more = {"samples": means.samples.tolist(), "spread_db": means.spread_db.tolist()}
        return replace(
            self,
            lon=means.lon,
            lat=means.lat,
            field_dbuv_m=means.level_db,
            columns={**{n: c for n, c in columns.items() if n.casefold() not in more}, **more},
            series=[self.series[row] for row in first] if self.series else [],
        )


def read_measurement_file(
    path: str | Path,
    levels: LevelOptions | None = None,
    positions: PositionOptions | None = None,
    options: TableOptions | None = None,
    feedback: Feedback = SILENT,
) -> Measurements:
    """The rows that have a position and a level. The others are listed in a warning."""
    levels = levels or LevelOptions()
    table = read_table(path, options, feedback, suits=has_positions)
    skipped = SkippedRows(table)
    feedback.progress(0.3)
    lon, lat = read_positions(table, positions or PositionOptions(), skipped, feedback)
    feedback.progress(0.5)
    field_dbuv_m = read_levels(table, levels, skipped, feedback)
    skipped.report(feedback)
    feedback.progress(0.7)
    kept = skipped.kept()
    own_fields = [FIELD, HEARD] if levels.keep_unheard else [FIELD]
    replaced = [name for name in table.columns if name.casefold() in own_fields]
    columns = skipped.kept_columns(replaced, own_fields)
    if levels.keep_unheard:
        columns[HEARD] = np.isfinite(field_dbuv_m[kept]).tolist()
        count = columns[HEARD].count(False)
        feedback.info(
            tr(
                "{count} {count:place|places} where nothing was heard {count:was|were} kept.",
                count=count,
            )
        )
    keys = [table.columns[name] for name in table.matches(*FREQUENCY_NAMES, *CHANNEL_NAMES)]
    series = [tuple(key[row] for key in keys) for row in cancellable(kept, feedback) if keys]
    return Measurements(lon[kept], lat[kept], field_dbuv_m[kept], columns, skipped, series)
