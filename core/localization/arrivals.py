"""Splits one turn of the antenna into the signals that make it, knowing nothing of the place.

Signals are added one at a time, each from the bearing that best explains what is left, and then
all are adjusted together. Power is linear in the pattern, so a faint signal beside a strong one
is found as long as it stands above the readings' noise.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..feedback import SILENT, Feedback
from ..geo.geodesy import wrap_longitude
from ..radio.units import to_power
from .fingerprints import TurningAntenna

_STEPS, _LARGEST_STEP_DEG = 16, 6.0
_ROUNDING = 1e-14  # Relative, of a power that has been through decibels in double precision.
_WORTH_A_SIGNAL = 4.0  # The factor by which one more signal must cut the residual variance.


class Arrivals(NamedTuple):
    """Shaped (observation, signal); NaN beyond an observation's last signal."""

    bearing_deg: np.ndarray
    """Clockwise from the first step of the turn."""
    sd_deg: np.ndarray
    level_db: np.ndarray
    noise_db: np.ndarray
    """What all the signals of the turn leave unexplained."""


def split_turns(
    levels_db: np.ndarray, antenna: TurningAntenna, most: int, feedback: Feedback = SILENT
) -> Arrivals:
    """At `most` so many signals in each row of readings."""
    peak_db = np.fmax.reduce(levels_db, axis=1, keepdims=True)
    weight = to_power(np.minimum(peak_db - levels_db, 200))
    readings = np.count_nonzero(weight, axis=1)
    found = np.full((len(Arrivals._fields), len(levels_db), most), np.nan)
    least = np.full(len(levels_db), np.inf)
    rows, bearing = np.arange(len(levels_db)), np.empty((len(levels_db), 0))
    for count in range(1, most + 1):
        feedback.check()
        unfinished = (readings[rows] >= 2 * count + 4) & (
            least[rows] > _WORTH_A_SIGNAL**count * _ROUNDING**2
        )
        rows, bearing = rows[unfinished], bearing[unfinished]
        if not rows.size:
            break
        bearing = np.column_stack([bearing, _next_bearing(antenna, weight[rows], bearing)])
        bearing, power, squares, leverage = _adjusted(antenna, weight[rows], bearing)
        variance = squares / (readings[rows] - 2 * count) + _ROUNDING**2
        score = np.where((power > 0).all(axis=1), variance * _WORTH_A_SIGNAL**count, np.inf)
        better = score < least[rows]
        least[rows[better]] = score[better]
        noise, power = np.sqrt(variance[better, None]), power[better]
        found[:, rows[better], :count] = np.broadcast_arrays(
            bearing[better] % 360,
            np.maximum(
                noise * leverage[better] / power, _blur_deg(antenna, bearing[better], power)
            ),
            peak_db[rows[better]] + 10 * np.log10(power),
            noise * 10 / np.log(10),
        )
    return Arrivals(*found)


def _blur_deg(antenna: TurningAntenna, bearing: np.ndarray, power: np.ndarray) -> np.ndarray:
    """Close signals can trade power for bearing within one sample of the pattern, unnoticed."""
    sample_deg = 360 / len(antenna.pattern_db)
    close = np.abs(wrap_longitude(bearing[:, :, None] - bearing[:, None])) < 6 * sample_deg
    return sample_deg / 2 * (1 - power / np.einsum("oij,oj->oi", close, power))


def _design(antenna: TurningAntenna, weight: np.ndarray, bearing: np.ndarray) -> np.ndarray:
    """Each signal's pattern, then each one's change with bearing, relative to the readings."""
    return np.concatenate(antenna.response(bearing), axis=1) * weight[:, None]


def _next_bearing(antenna: TurningAntenna, weight: np.ndarray, bearing: np.ndarray) -> np.ndarray:
    """The bearing whose pattern best matches what no small change of the others can explain."""
    sample_deg = 360 / len(antenna.pattern_db)
    scan_deg = (np.arange(len(antenna.pattern_db)) + 0.5) * sample_deg
    patterns, chosen = np.array(antenna.response(scan_deg)), []
    for design, own in zip(_design(antenna, weight, bearing), weight):
        rest = np.linalg.qr(design.T, "complete")[0][:, len(design) :]
        both = patterns @ (own[:, None] * rest)
        # Within a sample the pattern is gain + t · slope, and the best t has a closed form.
        p, q = both @ ((own > 0) @ rest)
        a, b, c = (np.einsum("sr,sr->s", both[i], both[j]) for i, j in ((0, 0), (0, 1), (1, 1)))
        t = np.clip(
            (q * a - p * b) / np.maximum(p * c - q * b, 1e-200), -sample_deg / 2, sample_deg / 2
        )
        best = np.argmax((p + t * q) / np.sqrt(np.abs(a + 2 * t * b + t * t * c) + 1e-18))
        chosen.append(scan_deg[best] + t[best])
    return np.array(chosen)


def _adjusted(
    antenna: TurningAntenna, weight: np.ndarray, bearing: np.ndarray
) -> tuple[np.ndarray, ...]:
    """Gauss-Newton. Returns bearings, powers, the sum of squared relative residuals, and the
    standard error of power × bearing for unit noise."""
    count, bearing = bearing.shape[1], bearing.copy()
    power, leverage = np.zeros((2, *bearing.shape))

    def residuals(design: np.ndarray, rows: np.ndarray | slice) -> np.ndarray:
        return (weight[rows] > 0) - np.einsum("os,osr->or", power[rows], design[:, :count])

    rows = np.arange(len(bearing))
    for step in range(_STEPS):
        design = _design(antenna, weight[rows], bearing[rows])
        inverse = np.linalg.pinv(design, 1e-12)
        change = np.einsum("or,ors->os", residuals(design, rows), inverse)
        power[rows] += change[:, :count]
        leverage[rows] = np.linalg.norm(inverse[:, :, count:], axis=1)
        turn_deg = change[:, count:] / np.maximum(np.abs(power[rows]), 1e-30)
        largest = np.abs(turn_deg).max(axis=1, keepdims=True)
        bearing[rows] += turn_deg * _LARGEST_STEP_DEG / np.maximum(largest, _LARGEST_STEP_DEG)
        rows = rows[(np.abs(change).max(axis=1) > _ROUNDING) | (step == 0)]
        if not rows.size:
            break
    left = residuals(_design(antenna, weight, bearing), slice(None))
    return bearing, power, np.sum(left**2, axis=1), leverage
