"""Reception as a linear function of the sites' powers, which guides the search.

While a receiver keeps its network, its aim and its window, each site's help and harm grow in
proportion to its power. This only proposes plans: `Problem.judge` decides on every one.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...radio.units import to_power
from ...services.arrivals import Arrivals
from ...services.reception import ServiceReception, WantedNetwork
from ...sfn.reception import Receiver, window_us
from .problem import Judged, Plan, Problem

_FAINT = 1e-8
"""A site that is off is heard at this share of the highest ERP, to learn what it would do."""
_WINDOW_SIGNALS = 6
_TINY = np.float32(1e-20)


class Balance(NamedTuple):
    """A place is served where `help.T @ erp_kw >= need + harm.T @ erp_kw`."""

    help: np.ndarray
    """Shaped (site, place)."""
    harm: np.ndarray
    need: np.ndarray
    """The noise and the outside interferers, where the noise is 1."""

    @classmethod
    def at(cls, problem: Problem, plan: Plan, server: np.ndarray | None = None) -> Balance:
        """Each place takes the network of its `server`, or else of its strongest signal."""
        erp_kw = np.maximum(plan.erp_kw, _FAINT * (plan.erp_kw.max() or 1))
        reception, arrivals = problem.reception_of(plan), problem.arrivals(plan, erp_kw)
        shape = len(erp_kw), arrivals.places
        problem.work += arrivals.wanted.size
        strongest = arrivals.wanted.argmax(axis=0) if len(reception.networks) > 1 else 0
        server = np.broadcast_to(strongest, shape[1]) if server is None else server
        found = cls(
            np.zeros(shape, np.float32), np.zeros(shape, np.float32), np.ones(shape[1], np.float32)
        )
        for network in reception.networks:
            problem.feedback.check()
            places = np.flatnonzero(np.isin(np.maximum(server, 0), network.members))
            if places.size:
                parts = _of_network(reception, network, arrivals.take(places), plan.delays_us)
                for whole, part in zip(found, parts):
                    whole[..., places] = part
        per_kw = (1 / erp_kw[:, None]).astype(np.float32)
        return cls(found.help * per_kw, found.harm * per_kw, found.need)

    @classmethod
    def around(cls, problem: Problem, judged: Judged) -> Balance:
        """Scaled in each place so that it has the plan's true margin."""
        balance = cls.at(problem, judged.plan, judged.assessment.best_server)
        return balance.scaled(balance.correction(judged))

    def correction(self, judged: Judged) -> np.ndarray:
        return to_power(judged.assessment.margin_db - self.margin_db(judged.plan.erp_kw))

    def scaled(self, correction: np.ndarray) -> Balance:
        return self._replace(help=self.help * np.where(correction > 0, correction, 1))

    def sides(self, erp_kw: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """What each place gets, and what it needs."""
        weights = erp_kw.astype(np.float32)
        gets, harm = (np.einsum("s,sp->p", weights, values) for values in self[:2])
        return np.maximum(gets, _TINY), self.need + harm

    def margin_db(self, erp_kw: np.ndarray) -> np.ndarray:
        gets, needs = self.sides(erp_kw)
        return 10 * (np.log10(gets) - np.log10(needs))


def _of_network(
    reception: ServiceReception, network: WantedNetwork, arrivals: Arrivals, delays_us: np.ndarray
) -> Balance:
    """At the powers of `arrivals`, with interference added as `power_sum_margin` adds it."""
    tuned, receiver, count = reception.tuned(network, arrivals), network.receiver, len(delays_us)
    spread, noise = receiver.spread, receiver.median_power
    allowance = 10 ** (spread.deviate * spread.against_signal_db / 10)
    help = np.zeros((count, arrivals.places), np.float32)
    harm = np.zeros_like(help)
    help[tuned.members] = tuned.power
    if receiver.ofdm is not None and len(tuned.members) > 1:
        own_us = delays_us[tuned.members]
        arrival_us = tuned.travel_us + (own_us - own_us.min()).astype(np.float32)[:, None]
        lost = _lost_share(receiver.ofdm, tuned.power, arrival_us)
        help[tuned.members] = tuned.power * (1 - lost)
        harm[tuned.members] = tuned.power * lost * receiver.ofdm.required_ratio
    is_site = tuned.sources < count
    harm[tuned.sources[is_site]] = tuned.nuisance[is_site]
    outside = tuned.nuisance[~is_site].sum(axis=0)
    return Balance(help / noise, harm * (allowance / noise), 1 + outside * (allowance / noise))


def _lost_share(receiver: Receiver, power: np.ndarray, arrival_us: np.ndarray) -> np.ndarray:
    """Of every signal, with the window placed by the strongest few."""
    leaders = power, arrival_us
    if len(power) > _WINDOW_SIGNALS:
        rows = np.argpartition(-power, _WINDOW_SIGNALS, axis=0)[:_WINDOW_SIGNALS]
        leaders = np.take_along_axis(power, rows, 0), np.take_along_axis(arrival_us, rows, 0)
    return receiver.system.lost_share(arrival_us - window_us(receiver, *leaders))
