"""A search for a channel: the verdict of a study on each, from terrain that is reduced once."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from ...feedback import Feedback
from ...radio.transmitter import Transmitter
from .cases import Subject, judge_all
from .doubts import Doubts
from .exposure import Exposure
from .limits import LEAST_ERP_DBK, erp_kw, highest_gain_db
from .setting import Setting
from .stations import network_name
from .study import Verdict, selection_note, taking_part


class Channel(NamedTuple):
    channel: str
    frequency_mhz: float
    caused_percent: float
    """The highest loss of any victim."""
    received_percent: float
    max_erp_kw: float
    """Of the proposal's strongest transmitter; the others keep their proportions."""
    passes: bool
    victims: int
    worst_victim: str
    limited_by: str
    """The victim that sets `max_erp_kw`."""


@dataclass(frozen=True, eq=False)
class ChannelSearch:
    setting: Setting
    channels: list[Channel]
    """The best first."""
    stations: list[Transmitter]
    """The existing ones that took part on some channel."""
    max_erp_kw: float
    doubts: Doubts

    @property
    def proposal(self) -> list[Transmitter]:
        """On the first of the channels."""
        return _proposal_on(self.setting, self.channels[0].frequency_mhz)


class _Finding(NamedTuple):
    subject: Subject
    verdict: Verdict
    highest_dbk: float
    signals: Sequence[Transmitter]


def search_channels(
    setting: Setting,
    frequencies_mhz: Mapping[str, float],
    max_erp_kw: float,
    feedback: Feedback,
    executor: Executor | None = None,
) -> ChannelSearch:
    """Channels that pass come first; then those with the least loss, caused and received."""
    plans = [_proposal_on(setting, mhz) for mhz in frequencies_mhz.values()]
    own_dbk = 10 * math.log10(max(transmitter.erp_kw for transmitter in setting.proposal))
    judge = partial(_judge, own_dbk, 10 * math.log10(max_erp_kw))
    found, doubts = judge_all(setting, plans, plans, judge, feedback, executor)
    channels = [
        _channel(name, mhz, [f for f in found if f.subject.plan == plan], max_erp_kw)
        for plan, (name, mhz) in enumerate(frequencies_mhz.items())
    ]
    channels.sort(
        key=lambda c: (not c.passes, c.caused_percent + c.received_percent, -c.max_erp_kw)
    )
    stations = taking_part(setting, [finding.signals for finding in found])
    feedback.info(selection_note(setting, len(stations)))
    doubts.report(feedback)
    return ChannelSearch(setting, channels, stations, max_erp_kw, doubts)


def _judge(
    own_dbk: float, top_dbk: float, subject: Subject, exposure: Exposure, feedback: Feedback
) -> _Finding:
    highest_dbk = math.inf
    if not subject.is_proposal:
        gain_db = highest_gain_db(exposure, LEAST_ERP_DBK - own_dbk, top_dbk - own_dbk, feedback)
        highest_dbk = own_dbk + gain_db
    verdict = Verdict.of(exposure, exposure.after(feedback))
    return _Finding(subject, verdict, highest_dbk, exposure.reception.transmitters)


def _channel(name: str, mhz: float, found: Sequence[_Finding], max_erp_kw: float) -> Channel:
    victims = [finding for finding in found if not finding.subject.is_proposal]
    worst = max(victims, key=lambda finding: finding.verdict.lost_percent, default=None)
    caused_percent = max(worst.verdict.lost_percent, 0.0) if worst else 0.0
    limiting = min(found, key=lambda finding: finding.highest_dbk)
    highest_kw = erp_kw(limiting.highest_dbk, max_erp_kw)
    return Channel(
        name,
        mhz,
        caused_percent,
        max(finding.verdict.lost_percent for finding in found if finding.subject.is_proposal),
        highest_kw,
        all(victim.verdict.passes for victim in victims),
        len(victims),
        network_name(worst.subject.network) if worst and caused_percent else "",
        network_name(limiting.subject.network) if highest_kw < max_erp_kw else "",
    )


def _proposal_on(setting: Setting, frequency_mhz: float) -> list[Transmitter]:
    return [replace(transmitter, frequency_mhz=frequency_mhz) for transmitter in setting.proposal]
