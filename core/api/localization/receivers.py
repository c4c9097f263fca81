"""Locating receivers from the levels that they read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ...feedback import Feedback
from ...formats.description import Description, describe
from ...formats.layers import Layer
from ...formats.rasters import open_raster
from ...localization import locating
from ...localization.locating import Located, Method
from ...localization.tracks import DEFAULT_MAX_SPEED_KMH
from ...reports.document import Report
from ...reports.localization import draw_places, localization_report
from ...reports.plots import new_axes
from ...text import tr
from ..arguments import as_array, as_feedback, as_number, as_path, is_path
from .observations import Table, as_journeys, as_known, as_table


@dataclass(frozen=True, eq=False, repr=False)
class LocatedReceivers:
    """Where each observation was made. Arrays are NaN for one that has no usable reading."""

    located: Located
    method: Method
    observations: Table
    origin: Description = field(default_factory=Description)
    """Of the database, if there was one."""

    @property
    def lon(self) -> np.ndarray:
        """In degrees."""
        return self.located.estimates.lon

    @property
    def lat(self) -> np.ndarray:
        """In degrees."""
        return self.located.estimates.lat

    @property
    def radius_m(self) -> np.ndarray:
        """Should hold the true position 95 % of the time."""
        return self.located.estimates.radius_m

    @property
    def error_m(self) -> np.ndarray:
        """From each observation's own position, where it has one."""
        return self.located.estimates.error_m(self.observations.lon, self.observations.lat)

    @property
    def description(self) -> Description:
        """With the metric, and the receiver's floor as given or estimated."""
        details = {"metric": self.method.metric, "floor_db": self.located.floor_db}
        return Description("receivers", details=details)

    @property
    def columns(self) -> dict[str, Any]:
        """The fields that `write` adds to the observations' own."""
        found, journey = self.located.estimates, self.located.journey
        flags = zip(self.located.ambiguous, np.isfinite(found.lon))
        columns = {
            "found_lat": found.lat,  # A spreadsheet keeps no geometry.
            "found_lon": found.lon,
            "radius_m": found.radius_m,
            "ambiguous": [int(flag) if placed else None for flag, placed in flags],
            "misfit_db": found.misfit_db,
        }
        if not self.method.gain_known:
            columns["gain_db"] = found.gain_db
        if self.method.tries_rotations:
            columns["north_deg"] = found.north_deg
        if journey is not None:
            columns["found_track"] = [own + 1 if own >= 0 else None for own in journey.tolist()]
        own_names = map(str.casefold, self.observations.layer.columns)
        if np.isfinite(self.observations.lon).any() or "error_m" in own_names:
            columns["error_m"] = self.error_m
        return columns

    def write(self, path: str | Path) -> None:
        """Writes the observations at their estimated positions, or the report as ``.html``."""
        path = as_path(path, "path")
        if path.suffix.lower() in (".html", ".htm"):
            self.report().write(path)
        else:
            moved = Layer.of_points(self.lon, self.lat, self.observations.layer.columns)
            moved.extended(self.columns, self.description).write(path)

    def report(self) -> Report:
        """The errors, the radii and a map."""
        truth = self.observations.lon, self.observations.lat
        report = localization_report(self.located, self.method, *truth, self.origin.stations)
        return report.credit(self.origin.credits)

    def plot(self, axes: Any = None) -> Any:
        """Draws the estimates and their tracks, and returns Matplotlib's axes."""
        axes = new_axes(axes)
        draw_places(self.located, self.observations.lon, self.observations.lat, axes)
        return axes

    def __repr__(self) -> str:
        return f"<LocatedReceivers: {np.isfinite(self.lon).sum()} of {len(self.lon)}>"


def locate(
    observations: Any,
    database: Any = None,
    references: Any = None,
    columns: Sequence[str] | None = None,
    *,
    metric: str = "refined",
    north_known: bool = True,
    gain_known: bool = True,
    floor_db: float | None = None,
    time: Any = None,
    track: Any = None,
    max_speed_kmh: float = DEFAULT_MAX_SPEED_KMH,
    neighbours: int = 1,
    model_error_db: float | None = None,
    threshold_db: float | None = None,
    distant_m: float | None = None,
    feedback: Feedback | None = None,
) -> LocatedReceivers:
    """Finds where each observation was made, from its levels alone.

    Parameters
    ----------
    observations : Layer, path or array
        Levels in decibels; an array is shaped (observation, reading), with NaN where empty. A
        layer's own positions only score the result.
    database : Fingerprints or path, optional
        From `build_fingerprints`.
    references : Layer, path or (lon, lat, levels), optional
        Measured fingerprints, in place of a database.
    columns : list of str, optional
        The fields with the levels, unless they are named as a database's bands.
    metric : str
        ``refined``, ``mse``, ``circular_correlation`` or ``energy``.
    north_known, gain_known : bool
        Whether each turn starts at true north, and whether the levels are on the fingerprints'
        scale.
    floor_db : float, optional
        The weakest level that the receiver reports, in the readings' unit. By default it is
        estimated, if the empty readings lie where levels are weak.
    time : str or array, optional
        A field's name, or seconds or dates and times. The observations of each journey are then
        located together.
    track : str or array, optional
        What tells journeys apart, beside long pauses.
    max_speed_kmh : float
        No track moves faster.
    neighbours : int
        How many of the best matches are averaged, for every metric but ``refined``.
    model_error_db : float, optional
        The deviation of true levels from a database's. By default it is estimated.
    threshold_db : float, optional
        Of ``energy``'s mask; by default each fingerprint's mean.
    distant_m : float, optional
        How far off a rival place must be to make an estimate ambiguous.
    feedback : Feedback, optional
        As for `predict`.

    Returns
    -------
    LocatedReceivers

    Examples
    --------
    >>> network = "sites.csv", "terrain.tif"
    >>> database = isofield.build_fingerprints(*network, extent=(-84.28, 36.56, -84.22, 36.6))
    >>> lon, lat = np.linspace(-84.27, -84.23, 30), np.full(30, 36.58)
    >>> seen = isofield.simulate_fingerprints("sites.csv", lon, lat, "terrain.tif", noise_db=1)
    >>> found = isofield.locate(seen, database, time=np.arange(30) * 10)
    >>> bool(np.median(found.error_m) < 100)
    True
    >>> found.write("found.gpkg")
    """
    feedback = as_feedback(feedback)
    method = Method(
        metric,
        bool(north_known),
        bool(gain_known),
        int(as_number(neighbours, "neighbours")),
        _optional(threshold_db, "threshold_db"),
        _optional(model_error_db, "model_error_db"),
        _optional(distant_m, "distant_m"),
        _optional(floor_db, "floor_db"),
    )
    table = as_table(observations, "observations")
    names = [columns] if isinstance(columns, str) else list(() if columns is None else columns)
    known, names = as_known(database, references, names, table, feedback.part(0, 0.05))
    if table is None:
        observed_db = np.atleast_2d(as_array(observations, "observations"))
    else:
        observed_db = table.levels_db(names, feedback)

    journeys = None
    if time is not None:
        journeys = as_journeys(time, track, max_speed_kmh, table, len(observed_db))
    elif track is not None or max_speed_kmh != DEFAULT_MAX_SPEED_KMH:
        feedback.warn(
            tr("Without TIME_FIELD there are no tracks, so TRACK_FIELD and MAX_SPEED are unused.")
        )
    located = locating.locate(observed_db, known, method, feedback.part(0.05, 1), journeys)
    nowhere = np.full(len(observed_db), np.nan)
    origin = describe(open_raster(database) if is_path(database) else database)
    table = table or Table("", Layer({}), nowhere, nowhere)
    return LocatedReceivers(located, method, table, origin)


def _optional(value: Any, name: str) -> float | None:
    return None if value is None else as_number(value, name)
