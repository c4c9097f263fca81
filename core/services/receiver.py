"""A service's receiver, tuned to one network: what it makes of the signals behind its antenna."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..sfn.probability import net_power
from ..sfn.reception import Receiver, receive_powers
from .margins import Margin, Spread, each_alone_margin, log_normal_margin, power_sum_margin
from .service import Band, Service

_MOST_UNDER_POWER_SUM_DB = 10.0


class Verdict(NamedTuple):
    """At each place."""

    margin_db: np.ndarray
    probability: np.ndarray
    useful: np.ndarray
    """C = Σ w P."""
    lost: np.ndarray
    """Σ (1 − w) P."""
    echo_harm: np.ndarray
    """The net harm of each of the network's own signals, as a nuisance power; else 0."""


@dataclass(frozen=True, eq=False)
class ServiceReceiver:
    service: Service
    frequency_mhz: float
    placement: str = "best"
    first_within_db: float = 20.0

    @cached_property
    def band(self) -> Band:
        return self.service.band(self.frequency_mhz)

    @cached_property
    def usable_power(self) -> float:
        """What one location needs."""
        return 10 ** (self.service.usable_field_dbuv_m(self.frequency_mhz) / 10)

    @cached_property
    def median_power(self) -> float:
        """What a lone transmitter needs."""
        return 10 ** (self.service.median_field_dbuv_m(self.frequency_mhz) / 10)

    @cached_property
    def ofdm(self) -> Receiver | None:
        if self.band.timing is None:
            return None
        system = self.band.timing.system(self.service.required_cn_db)
        usable_dbuv_m = self.service.usable_field_dbuv_m(self.frequency_mhz)
        return Receiver(system, usable_dbuv_m, self.placement, self.first_within_db)

    @cached_property
    def spread(self) -> Spread:
        return Spread(self.service.std_dev_db, self.band.entry_std_dev_db, self.service.deviate)

    def judge(self, power: np.ndarray, arrival_us: np.ndarray, nuisance: np.ndarray) -> Verdict:
        """From the network's powers and times, and interferers' powers times their ratios.

        All are medians, shaped (signal, place); `nuisance` may have no row.
        """
        scale = 1 / self.usable_power
        if self.ofdm is None or len(power) == 1:
            net, useful = power * scale, power.sum(axis=0)
            lost = own_harm = np.zeros_like(useful)
        else:
            reception = receive_powers(self.ofdm, power, arrival_us)
            net, useful, lost = (
                net_power(reception, power),
                reception.useful,
                reception.interference,
            )
            own_harm = lost * (self.ofdm.required_ratio * scale)
        echo_harm = np.maximum(-net, 0)
        margin = self._margin(net, useful * scale, own_harm, nuisance * scale)
        return Verdict(*margin, useful, lost, echo_harm * self.usable_power)

    def _margin(
        self, net: np.ndarray, useful: np.ndarray, own_harm: np.ndarray, nuisance: np.ndarray
    ) -> Margin:
        if self.service.summation == "each_alone":
            own = power_sum_margin(useful, own_harm, self.spread)
            return each_alone_margin(own, useful, nuisance.max(axis=0, initial=0), self.spread)
        plain = power_sum_margin(useful, own_harm + nuisance.sum(axis=0), self.spread)
        if self.service.summation == "power_sum":
            return plain
        harming = np.vstack([np.maximum(-net, 0), nuisance])
        margin_db, probability = log_normal_margin(np.maximum(net, 0), harming, self.spread)
        # Where the window cuts into every signal, none helps, and that margin would be endless.
        floor_db = np.minimum(plain.margin_db, 0) - _MOST_UNDER_POWER_SUM_DB
        return Margin(np.maximum(margin_db, floor_db), probability)
