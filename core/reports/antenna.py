"""Charts of an antenna's pattern, for checking a file against its data sheet."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..radio.antenna import Antenna
from ..radio.units import DIPOLE_GAIN_DBI
from ..text import tr
from .document import COLOURS, Report
from .plots import new_axes

_FLOOR_DB = -40
_EVEN_DB = 0.5
_AZIMUTH_DEG = np.arange(3600) / 10
_ELEVATION_DEG = np.arange(-1800, 1801) / 20


def beam_direction_deg(antenna: Antenna) -> tuple[float, float]:
    """The azimuth and elevation of the maximum. Of equal ones, the nearest to the axis."""
    azimuth_deg = (antenna.azimuth_deg + np.arange(-360, 360) / 2)[:, None]
    elevation_deg = _ELEVATION_DEG[::2]
    off_axis = np.hypot(azimuth_deg - antenna.azimuth_deg, elevation_deg)
    merit = antenna.gain_db(azimuth_deg, elevation_deg) - 1e-6 * off_axis
    row, col = np.unravel_index(np.argmax(merit), merit.shape)
    return float(azimuth_deg[row, 0] % 360), float(elevation_deg[col])


def pattern_columns(antenna: Antenna, step_deg: int = 1) -> dict[str, np.ndarray]:
    """The gain all round, at the beam's elevation and at the horizon."""
    azimuth_deg = np.arange(0.0, 360, step_deg)
    gain_db = antenna.gain_db(azimuth_deg, beam_direction_deg(antenna)[1])
    return {
        "azimuth_deg": azimuth_deg,
        "gain_db": gain_db,
        "relative_field": 10 ** (gain_db / 20),
        "horizon_db": antenna.gain_db(azimuth_deg, 0),
    }


def antenna_report(antenna: Antenna) -> Report:
    pattern = antenna.pattern
    azimuth_deg, elevation_deg = beam_direction_deg(antenna)
    report = Report(tr("Antenna pattern: {name}", name=pattern.name or tr("from beamwidths")))
    report.finding(_conclusion(antenna, azimuth_deg, elevation_deg))
    for note in pattern.notes:
        report.finding(note)
    report.table([tr("Property"), tr("Value")], _properties(antenna, azimuth_deg, elevation_deg))
    report.chart(
        lambda figure: _draw_horizontal(figure, antenna, elevation_deg),
        tr("Seen from above, with true north at the top."),
        (8, 4.6),
    )
    report.chart(
        lambda figure: _draw_vertical(figure, antenna, azimuth_deg, elevation_deg),
        tr("Gain by elevation. Negative angles are below the horizon."),
    )
    report.heading(tr("Every 10°"))
    report.table(
        [tr("Azimuth (°)"), tr("Gain (dB)"), tr("Relative field"), tr("At the horizon (dB)")],
        [(round(azimuth), *rest) for azimuth, *rest in zip(*pattern_columns(antenna, 10).values())],
    )
    return report


def plot_pattern(antenna: Antenna, axes: Any = None) -> Any:
    """The gain in dB at the beam's elevation, on polar axes."""
    if axes is None:
        plain = new_axes()
        axes = plain.figure.add_subplot(projection="polar")
        plain.remove()
    gain_db = antenna.gain_db(_AZIMUTH_DEG, beam_direction_deg(antenna)[1])
    axes.plot(np.radians(_AZIMUTH_DEG), np.maximum(gain_db, _FLOOR_DB), color=COLOURS[0])
    axes.set(title=tr("Gain (dB)"), ylim=(_FLOOR_DB, 1), yticks=range(-30, 1, 10))
    _as_compass(axes)
    return axes


def _conclusion(antenna: Antenna, azimuth_deg: float, elevation_deg: float) -> str:
    around_db = antenna.gain_db(_AZIMUTH_DEG, elevation_deg)
    if np.ptp(around_db) < _EVEN_DB:
        direction = tr("The antenna radiates equally all round.")
    else:
        direction = tr(
            "The antenna radiates most towards {azimuth:.0f}°, and up to {depth:.0f} dB less in "
            "other directions.",
            azimuth=azimuth_deg,
            depth=np.ptp(around_db),
        )
    if not elevation_deg:
        return f"{direction} {tr('Its beam points at the horizon.')}"
    if elevation_deg < 0:
        beam = tr("Its beam points {angle:.1f}° below the horizon.", angle=-elevation_deg)
    else:
        beam = tr("Its beam points {angle:.1f}° above the horizon.", angle=elevation_deg)
    return f"{direction} {beam}"


def _as_compass(axes: Any) -> None:
    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    axes.set_thetagrids(range(0, 360, 30))
    axes.set_rlabel_position(15)


def _properties(
    antenna: Antenna, azimuth_deg: float, elevation_deg: float
) -> list[tuple[str, Any]]:
    pattern = antenna.pattern
    upright = Antenna(replace(antenna.whole_pattern, tilt_deg=0))  # As a data sheet has it.
    own_azimuth_deg, own_elevation_deg = beam_direction_deg(upright)
    around_db = upright.gain_db(own_azimuth_deg + _AZIMUTH_DEG - 180, own_elevation_deg)
    upward_db = upright.gain_db(own_azimuth_deg, _ELEVATION_DEG)
    beam = int(np.argmin(np.abs(_ELEVATION_DEG - own_elevation_deg)))
    gain_dbi = np.nan if pattern.gain_dbi is None else pattern.gain_dbi
    return [
        (tr("Format"), pattern.format or None),
        (tr("Gain stated in the file (dBi)"), gain_dbi),
        (tr("Gain stated in the file (dBd)"), gain_dbi - DIPOLE_GAIN_DBI),
        (tr("Azimuth of the maximum (°)"), azimuth_deg),
        (tr("Elevation of the maximum (°)"), elevation_deg),
        (tr("Horizontal beamwidth at −3 dB (°)"), _width_deg(around_db, 1800, 0.1)),
        (tr("Vertical beamwidth at −3 dB (°)"), _width_deg(upward_db, beam, 0.05)),
        (tr("Front-to-back ratio (dB)"), around_db[1800] - around_db[0]),
    ]


def _width_deg(gain_db: np.ndarray, peak: int, step_deg: float) -> float:
    """Of the lobe around a sample; NaN if it does not fall 3 dB on both sides."""
    weak = np.flatnonzero(gain_db < gain_db[peak] - 3 - 1e-6) - peak
    if not (weak < 0).any() or not (weak > 0).any():
        return np.nan
    return round(float(weak[weak > 0].min() - weak[weak < 0].max() - 1.5) * step_deg, 1)


def _draw_horizontal(figure: Any, antenna: Antenna, elevation_deg: float) -> None:
    in_db, in_field = figure.subplots(1, 2, subplot_kw={"projection": "polar"})
    curves = {
        0.0: tr("At the horizon"),
        elevation_deg: tr("At the beam's elevation, {angle:.1f}°", angle=elevation_deg),
    }
    for (angle_deg, label), colour in zip(reversed(curves.items()), COLOURS):
        gain_db = antenna.gain_db(_AZIMUTH_DEG, angle_deg)
        in_db.plot(
            np.radians(_AZIMUTH_DEG), np.maximum(gain_db, _FLOOR_DB), color=colour, label=label
        )
        in_field.plot(np.radians(_AZIMUTH_DEG), 10 ** (gain_db / 20), color=colour)
    in_db.set(title=tr("Gain (dB)"), ylim=(_FLOOR_DB, 1), yticks=range(-30, 1, 10))
    in_field.set(title=tr("Relative field"), ylim=(0, 1.025), yticks=(0.25, 0.5, 0.75, 1))
    for axes in (in_db, in_field):
        _as_compass(axes)
    figure.legend(loc="lower center", ncol=2, frameon=False)


def _draw_vertical(figure: Any, antenna: Antenna, azimuth_deg: float, beam_deg: float) -> None:
    whole, near = figure.subplots(1, 2, sharey=True)
    for axes in (whole, near):
        for towards_deg, colour in zip((azimuth_deg, (azimuth_deg + 180) % 360), COLOURS):
            label = tr("Towards {angle:g}°", angle=towards_deg)
            gain_db = antenna.gain_db(towards_deg, _ELEVATION_DEG)
            axes.plot(_ELEVATION_DEG, gain_db, color=colour, label=label)
        axes.set_xlabel(tr("Elevation (°)"))
    whole.set(
        xlim=(-90, 90), xticks=range(-90, 91, 30), ylim=(_FLOOR_DB - 10, 1), ylabel=tr("Gain (dB)")
    )
    near.set_xlim(beam_deg - 12, beam_deg + 12)
    near.legend(loc="lower center")
