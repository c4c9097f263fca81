"""What an OFDM receiver makes of the signals of one network.

Arrays are shaped (signal, place). Powers are linear, as `units.to_power` makes them of fields,
and a signal that is absent has none.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Numbers
from ..errors import require_choice, require_range
from ..radio.units import SPEED_OF_LIGHT_M_S, to_decibels, to_power
from ..text import tr
from .systems import System

PLACEMENTS = ("best", "first", "strongest", "centre_of_gravity")


@dataclass(frozen=True)
class Receiver:
    system: System
    threshold_dbuv_m: float = 51.0
    """The field that a lone signal needs. The noise lies the required C/N below it."""
    placement: str = "best"
    """Of the FFT window: one of `PLACEMENTS`."""
    first_within_db: float = 20.0
    """The placement `first` overlooks signals that are further than this below the strongest."""

    def __post_init__(self) -> None:
        require_range(tr("The threshold"), self.threshold_dbuv_m, -50, 200, "dBµV/m")
        require_choice(tr("The window placement"), self.placement, PLACEMENTS)
        require_range(tr("The range for the first signal"), self.first_within_db, 0, 100, "dB")

    @cached_property
    def noise(self) -> float:
        return 10 ** ((self.threshold_dbuv_m - self.system.required_cn_db) / 10)

    @cached_property
    def required_ratio(self) -> float:
        return 10 ** (self.system.required_cn_db / 10)


@dataclass(frozen=True, eq=False)
class Reception:
    """At each place."""

    receiver: Receiver
    lost_share: np.ndarray
    """1 − w of each signal."""
    useful: np.ndarray
    """C = Σ w P."""
    interference: np.ndarray
    """I = Σ (1 − w) P, and the power of other networks."""

    @property
    def cinr_db(self) -> np.ndarray:
        """NaN where there is no signal."""
        return to_decibels(self.useful / (self.interference + self.receiver.noise))

    @property
    def served(self) -> np.ndarray:
        """Whether the CINR reaches the required C/N."""
        needed = self.receiver.required_ratio * (self.interference + self.receiver.noise)
        return self.useful >= needed


def travel_time_us(distance_km: Numbers) -> Numbers:
    """A signal arrives this long after its transmitter's `delay_us`."""
    return distance_km * (1e9 / SPEED_OF_LIGHT_M_S)


def receive(
    receiver: Receiver,
    field_dbuv_m: np.ndarray,
    arrival_us: np.ndarray,
    foreign_power: Numbers = 0.0,
) -> Reception:
    """Reception from fields, NaN where a signal is absent, and the power of other networks."""
    power = to_power(np.asarray(field_dbuv_m, float))
    arrival_us = np.where(power > 0, np.asarray(arrival_us, float), 0)
    return receive_powers(receiver, power, arrival_us, foreign_power)


def receive_powers(
    receiver: Receiver, power: np.ndarray, arrival_us: np.ndarray, foreign_power: Numbers = 0.0
) -> Reception:
    """As `receive`, for powers and finite times."""
    lost_share = receiver.system.lost_share(arrival_us - window_us(receiver, power, arrival_us))
    lost = np.einsum("sp,sp->p", power, lost_share)
    useful = np.einsum("sp,sp->p", power, 1 - lost_share)
    return Reception(receiver, lost_share, useful, lost + foreign_power)


def window_us(receiver: Receiver, power: np.ndarray, arrival_us: np.ndarray) -> np.ndarray:
    """The start of the receiver's window: signals up to Tg later than this are wholly useful."""
    half_guard_us = receiver.system.guard_us / 2
    if receiver.placement == "first":
        heard = power >= power.max(axis=0) * 10 ** (-receiver.first_within_db / 10)
        return np.where(heard, arrival_us, np.inf).min(axis=0)
    if receiver.placement == "centre_of_gravity":
        moment = np.einsum("sp,sp->p", power, arrival_us)
        return moment / np.maximum(power.sum(axis=0), 1e-300) - half_guard_us
    strongest = power.argmax(axis=0)[None]
    strongest_us = np.take_along_axis(arrival_us, strongest, 0)[0]
    if receiver.placement == "strongest":
        return strongest_us - half_guard_us
    return _best_window_us(receiver.system, power, arrival_us, strongest_us)


def _best_window_us(
    system: System, power: np.ndarray, arrival_us: np.ndarray, strongest_us: np.ndarray
) -> np.ndarray:
    """The window of the best C/I. C is convex between corners, so some signal lies on one.

    A window is not tried where the strongest signal alone would lose more than the best so far.
    """
    peak = power.max(axis=0)
    best_us = strongest_us - system.guard_us / 2
    least_lost = np.einsum("sp,sp->p", power, system.lost_share(arrival_us - best_us))
    for corner_us in system.corners_us:
        for own_power, own_us in zip(power, arrival_us):
            start_us = own_us - corner_us
            bound = peak * system.lost_share(strongest_us - start_us)
            tried = np.flatnonzero((bound < least_lost) & (own_power > 0))
            start_us = start_us[tried]
            shares = system.lost_share(arrival_us.take(tried, axis=1) - start_us)
            lost = np.einsum("sp,sp->p", power.take(tried, axis=1), shares)
            better = lost < least_lost[tried]
            best_us[tried[better]], least_lost[tried[better]] = start_us[better], lost[better]
    return best_us
