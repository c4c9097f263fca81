"""An antenna's pattern, as predictions use it."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...errors import IsofieldError
from ...feedback import Feedback
from ...formats.layers import Layer
from ...formats.patterns import read_pattern
from ...radio.antenna import FRONT_TO_BACK_DB, Antenna
from ...radio.pattern import Pattern
from ...reports.antenna import antenna_report, pattern_columns, plot_pattern
from ...reports.document import Report
from ...text import tr
from ..arguments import as_feedback, as_number, as_path

_STEEPEST_USED_DEG = -80


@dataclass(frozen=True)
class AntennaPattern(Antenna):
    """An `Antenna`, for a `Transmitter`, that can also be drawn and written."""

    def table(self) -> Layer:
        """For each ``azimuth_deg``: ``gain_db``, ``relative_field`` and ``horizon_db``."""
        return Layer(pattern_columns(self))

    def report(self) -> Report:
        """Charts, beamwidths and a table, to compare with the data sheet."""
        return antenna_report(self)

    def write(self, path: str | Path) -> None:
        """Writes the report to an ``.html`` file, or the table to a ``.csv`` or any other."""
        path = as_path(path, "path")
        (self.report() if path.suffix.lower() == ".html" else self.table()).write(path)

    def plot(self, axes: Any = None) -> Any:
        """Draws the gain by azimuth, and returns Matplotlib's polar axes."""
        return plot_pattern(self, axes)


def antenna_pattern(
    path: str | Path | None = None,
    *,
    azimuth_deg: float = 0,
    tilt_deg: float = 0,
    electrical_tilt_deg: float = 0,
    beamwidth_deg: float | None = None,
    front_to_back_db: float = FRONT_TO_BACK_DB,
    vertical_beamwidth_deg: float | None = None,
    frequency_mhz: float | None = None,
    feedback: Feedback | None = None,
) -> AntennaPattern:
    """Reads an antenna file, or makes a pattern from beamwidths, and mounts it.

    Parameters
    ----------
    path : path, optional
        An MSI (Planet), NSMA, EDX, Radio Mobile or SPLAT! file, or a table of angles and levels.
    azimuth_deg : float
        Where the pattern's zero points, clockwise from true north.
    tilt_deg : float
        Mechanical: down towards the azimuth, and up behind.
    electrical_tilt_deg : float
        Down all round, on top of any tilt in the file.
    beamwidth_deg, vertical_beamwidth_deg : float, optional
        Between the −3 dB points. Each makes a cut that the file lacks.
    front_to_back_db : float
        Of a cut made from `beamwidth_deg`.
    frequency_mhz : float, optional
        Of several patterns in the file, the nearest is taken. By default, the first.
    feedback : Feedback, optional
        Takes the warnings. Without it, they go to `warnings`.

    Returns
    -------
    AntennaPattern
        ``gain_db(azimuth_deg, elevation_deg)`` is relative to the maximum. Give it to a
        `Transmitter` as its ``antenna``.

    Examples
    --------
    >>> sector = isofield.antenna_pattern(beamwidth_deg=60, azimuth_deg=120)
    >>> sector.gain_db([90, 150, 300], elevation_deg=0).round(1)
    array([ -3.,  -3., -20.])
    >>> sector.write("sector.html")
    """
    feedback = as_feedback(feedback)
    if not (path or beamwidth_deg or vertical_beamwidth_deg):
        raise IsofieldError(tr("Choose an antenna file, or give a beamwidth."))
    frequency_mhz = _optional(frequency_mhz, "frequency_mhz")
    antenna = AntennaPattern(
        read_pattern(as_path(path, "path"), frequency_mhz) if path else Pattern(),
        as_number(azimuth_deg, "azimuth_deg"),
        as_number(tilt_deg, "tilt_deg"),
        as_number(electrical_tilt_deg, "electrical_tilt_deg"),
        _optional(beamwidth_deg, "beamwidth_deg"),
        as_number(front_to_back_db, "front_to_back_db"),
        _optional(vertical_beamwidth_deg, "vertical_beamwidth_deg"),
    )
    for warning in (*antenna.pattern.notes, *_doubts(antenna)):
        feedback.warn(warning)
    return antenna


def _optional(value: Any, name: str) -> float | None:
    return None if value is None else as_number(value, name)


def _doubts(antenna: Antenna) -> list[str]:
    pattern, doubts = antenna.pattern, []
    low_deg, high_deg = pattern.elevation_range_deg
    if low_deg > _STEEPEST_USED_DEG:
        doubts.append(
            tr(
                "The vertical cut runs only from {low:g}° to {high:g}° of elevation. Beyond, its "
                "last value is used.",
                low=low_deg,
                high=high_deg,
            )
        )
    if (antenna.beamwidth_deg and pattern.horizontal) or (
        antenna.vertical_beamwidth_deg and pattern.vertical
    ):
        doubts.append(tr("A beamwidth was not used, because the file has that cut."))
    return doubts
