"""Values that are possible but unlikely. Files, layers and scripts are all checked here.

The implausible is warned of, and kept. Only fillers are dropped.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..feedback import Feedback
from ..geo import geodesy
from ..text import tr
from .channels import is_channel_centre
from .fillers import find_fillers
from .transmitter import Transmitter, named

TALLEST_MAST_M = 650
WEAKEST_LEVEL_DBM = -150
USUAL_MHZ = (30, 30_000)
FURTHEST_READINGS_KM = 300

_FM_MHZ = (64, 108)
_MEDIUM_WAVE_KHZ = (520, 1710)
_OUTLIER_GAP_DB = 30


def warn_of_transmitters(transmitters: Sequence[Transmitter], feedback: Feedback) -> None:
    """Masts that look like heights above sea level, and frequencies that fit another unit."""
    if tall := [t for t in transmitters if t.altitude_m is None and t.height_m > TALLEST_MAST_M]:
        feedback.warn(
            tr(
                "{count} {count:mast is|masts are} over {limit} m, up to {height:g} m: {names}. "
                "That looks like a height above sea level. height_m is above the ground; for an "
                "antenna above sea level give altitude_m, or import with HEIGHT_FIELD or "
                "HEIGHT_REFERENCE.",
                count=len(tall),
                limit=TALLEST_MAST_M,
                height=max(t.height_m for t in tall),
                names=named([t.name for t in tall]),
            )
        )
    frequency_mhz = np.array([t.frequency_mhz for t in transmitters], float)
    warn_of_frequencies(frequency_mhz, feedback, [t.name for t in transmitters])


def warn_of_frequencies(
    frequency_mhz: np.ndarray, feedback: Feedback, names: Sequence[str] = ()
) -> None:
    doubts = {
        tr("kHz"): frequency_mhz > USUAL_MHZ[1],
        tr("GHz, or a channel's number"): frequency_mhz < USUAL_MHZ[0],
        tr("medium wave, in kHz"): _look_like_medium_wave(frequency_mhz),
    }
    for meaning, is_doubtful in doubts.items():
        if rows := np.flatnonzero(is_doubtful).tolist():
            text = tr(
                "{count} {count:frequency|frequencies}, such as {value:g}, {count:was read as MHz "
                "but looks|were read as MHz but look} like {meaning}. Check the unit.",
                count=len(rows),
                value=frequency_mhz[rows[0]],
                meaning=meaning,
            )
            feedback.warn(f"{text} {named([names[row] for row in rows])}" if names else text)


def screen_levels(levels_db: np.ndarray, feedback: Feedback) -> np.ndarray:
    """A mask of the fillers among levels in any unit of decibels. It warns of the unlikely."""
    is_filler = find_fillers(levels_db, feedback)
    warn_of_levels(levels_db[~is_filler], feedback)
    return is_filler


def warn_of_levels(levels_db: np.ndarray, feedback: Feedback) -> None:
    """Levels that no receiver can measure, and the few that lie far from all the others."""
    ordered_db = np.sort(levels_db[np.isfinite(levels_db)])
    is_weak = ordered_db < WEAKEST_LEVEL_DBM
    if is_weak.any():
        feedback.warn(
            tr(
                "{count} {count:reading is|readings are} under {limit} dBm, down to {value:g}, "
                "which is below any receiver's noise. Such readings are kept; empty any that mean "
                "“no signal”.",
                count=is_weak.sum(),
                limit=WEAKEST_LEVEL_DBM,
                value=ordered_db[0],
            )
        )
    if (stray_db := _strays(ordered_db[~is_weak])).size:
        feedback.warn(
            tr(
                "{count} {count:reading|readings}, such as {value:g}, {count:lies|lie} far from "
                "all the others. Such readings are kept; empty any that are faults or mean “no "
                "signal”.",
                count=len(stray_db),
                value=stray_db[0],
            )
        )


def warn_of_far_sites(
    transmitters: Sequence[Transmitter],
    source: np.ndarray | None,
    lon: np.ndarray,
    lat: np.ndarray,
    feedback: Feedback,
) -> None:
    """Sites far from all their readings. `source` is the index of each reading's, if known."""
    for index, site in enumerate(transmitters):
        own = np.isfinite(lon) if source is None else np.isfinite(lon) & (source == index)
        distance_m, _ = geodesy.distance_and_azimuth(site.lon, site.lat, lon[own], lat[own])
        if own.any() and distance_m.min() > 1000 * FURTHEST_READINGS_KM:
            feedback.warn(
                tr(
                    "Transmitter “{name}” is {distance:,.0f} km from "
                    "{count:its|the nearest of its} {count} {count:reading|readings}. Check its "
                    "position, and the signs of its coordinates.",
                    name=site.name,
                    distance=distance_m.min() / 1000,
                    count=own.sum(),
                )
            )


def _look_like_medium_wave(frequency_mhz: np.ndarray) -> np.ndarray:
    """Beside FM stations, numbers on the raster of 9 or 10 kHz that television cannot explain."""
    in_band = (frequency_mhz >= _MEDIUM_WAVE_KHZ[0]) & (frequency_mhz <= _MEDIUM_WAVE_KHZ[1])
    has_fm = np.any((frequency_mhz >= _FM_MHZ[0]) & (frequency_mhz <= _FM_MHZ[1]))
    on_raster = has_fm & in_band & ((frequency_mhz % 9 == 0) | (frequency_mhz % 10 == 0))
    values = np.unique(frequency_mhz[on_raster]).tolist()
    return on_raster & any(
        (value % 50 or value > 1000) and not is_channel_centre(value) for value in values
    )


def _strays(ordered_db: np.ndarray) -> np.ndarray:
    """The levels beyond a wide gap, on either side of the middle half."""
    if len(ordered_db) < 4:
        return ordered_db[:0]
    first, last = len(ordered_db) // 4, len(ordered_db) - 1 - len(ordered_db) // 4
    widest_db = max(_OUTLIER_GAP_DB, 3 * (ordered_db[last] - ordered_db[first]))
    group = np.r_[0, np.cumsum(np.diff(ordered_db) > widest_db)]
    return ordered_db[group != group[first]]
