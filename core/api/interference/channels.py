"""Find a channel: candidates ranked by the interference that a site would cause and receive."""

from __future__ import annotations

from collections.abc import Iterable
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from ...errors import IsofieldError, require_choice
from ...feedback import Feedback
from ...formats.layers import Layer
from ...radio.channels import (
    CHANNEL_PLANS,
    DAB_BLOCKS,
    channel_frequency_mhz,
    channel_plan_at,
    is_in_french_america,
    parse_channels,
    plan_channels,
)
from ...radio.transmitter import Transmitter
from ...reports.document import Report
from ...reports.interference.channels import best_channel, channel_report
from ...services.service import Service
from ...studies.interference.channels import Channel, ChannelSearch, search_channels
from ...text import tr
from ..arguments import as_feedback, as_transmitters
from ..services.inputs import as_service
from .inputs import MAX_ERP_KW, RADIUS_KM, as_max_erp, as_setting, describe_study

_RADIO_ASTRONOMY = "americas", "37"


@dataclass(frozen=True, eq=False, repr=False)
class ChannelRanking:
    """Candidate channels, the best first."""

    search: ChannelSearch

    def __repr__(self) -> str:
        return f"<ChannelRanking: {', '.join(c.channel for c in self.search.channels[:8])}>"

    @property
    def verdict(self) -> str:
        """The best channel, in words."""
        return best_channel(self.search)

    @property
    def proposal(self) -> list[Transmitter]:
        """The proposed transmitters on the best channel, ready for `interference_study`."""
        return self.search.proposal

    @cached_property
    def table(self) -> Layer:
        """A row for each channel, with ``caused_percent``, ``received_percent`` and ``passes``."""
        columns = dict(zip(Channel._fields, map(list, zip(*self.search.channels))))
        if all(name.isdecimal() for name in columns["channel"]):
            columns["channel"] = list(map(int, columns["channel"]))
        description = describe_study(self.search.setting, "statistics")
        return Layer(columns, description=replace(description, transmitters=tuple(self.proposal)))

    def write(self, path: str | Path) -> None:
        """Writes `table` as a spreadsheet or a GeoPackage."""
        self.table.write(path)

    def report(self) -> Report:
        """The best channel, the ranking, every input and the method; ``write`` gives HTML."""
        return channel_report(self.search, self.table.description)


def find_channel(
    transmitters: Any,
    existing: Any,
    service: Any,
    dem: Any = None,
    model: Any = None,
    *,
    channels: Any = None,
    channel_plan: str | None = None,
    population: Any = None,
    cell_size_m: float | None = None,
    max_erp_kw: float = MAX_ERP_KW,
    radius_km: float = RADIUS_KM,
    search_km: float | None = None,
    protection_ratios: Any = None,
    executor: Executor | None = None,
    feedback: Feedback | None = None,
    **settings: Any,
) -> ChannelRanking:
    """Ranks channels for a site. Each row is what `interference_study` finds on that channel.

    Parameters
    ----------
    transmitters : Transmitter, list of them, or path
        The proposal. Each channel replaces its frequency in turn.
    existing, service, dem, model
        As for `interference_study`.
    channels : str or list, optional
        Such as ``"14-36,38-51"``, ``"5A-12D"`` or ``[21, 22]``. By default, all of the plan's that
        the service has.
    channel_plan : str, optional
        ``americas`` or ``europe_africa``; by default the longitude decides.
    max_erp_kw : float
        The ceiling of the highest ERP that passes, which is for the proposal's own antenna.
    population, cell_size_m, radius_km, search_km, protection_ratios, executor, feedback
        As for `interference_study`.
    **settings
        Those of `service_area`.

    Returns
    -------
    ChannelRanking

    Examples
    --------
    With a neighbour on channel 30, that channel comes last:

    >>> old = isofield.Transmitter("Old", lon=-47.0, lat=-15, frequency_mhz=569, erp_kw=1)
    >>> new = isofield.Transmitter("New", lon=-47.37, lat=-15, frequency_mhz=569, erp_kw=1)
    >>> ranking = isofield.find_channel(new, [old], "isdbt_fixed", channels="30-32")
    >>> print(ranking.table["channel"], ranking.table["passes"])
    [32 31 30] [ True  True False]
    """
    feedback, max_erp_kw = as_feedback(feedback), as_max_erp(max_erp_kw)
    proposal, service = as_transmitters(transmitters, feedback), as_service(service)
    plan = _plan(channel_plan, proposal[0], service, feedback)
    frequencies_mhz = _as_channels(channels, plan, service)
    setting = as_setting(
        proposal,
        list(frequencies_mhz.values()),
        existing,
        service,
        feedback,
        population=population,
        cell_size_m=cell_size_m,
        radius_km=radius_km,
        search_km=search_km,
        protection_ratios=protection_ratios,
        dem=dem,
        model=model,
        **settings,
    )
    return ChannelRanking(search_channels(setting, frequencies_mhz, max_erp_kw, feedback, executor))


def _plan(chosen: str | None, site: Transmitter, service: Service, feedback: Feedback) -> str:
    if chosen:
        require_choice(tr("The channel plan"), chosen, CHANNEL_PLANS)
        return chosen
    if service.standard in ("dab", "fm"):  # Their channels have the same names everywhere.
        return "americas"
    plan = channel_plan_at(site.lon)
    text = tr("Channels were read in the plan “{plan}”.", plan=plan)
    if is_in_french_america(site.lon, site.lat):
        feedback.warn(f"{text} {tr('In French territories, choose the plan (CHANNEL_PLAN).')}")
    else:
        feedback.info(text)
    return plan


def _as_channels(value: Any, plan: str, service: Service) -> dict[str, float]:
    """Each one's frequency."""
    is_list = isinstance(value, Iterable) and not isinstance(value, str)
    text = ",".join(map(str, value)) if is_list else str(value or "")
    found = parse_channels(text, plan) if text.strip() else _usual_channels(plan, service)
    if not found:
        raise IsofieldError(
            tr(
                "There is no channel to try in the plan “{plan}”. List some (CHANNELS), or choose "
                "the service's own plan (CHANNEL_PLAN).",
                plan=plan,
            )
        )
    for name, mhz in found.items():
        try:
            service.band(mhz)
        except IsofieldError as error:
            raise IsofieldError(f"{tr('Channel')} {name}: {error}") from error
    return found


def _usual_channels(plan: str, service: Service) -> dict[str, float]:
    """Those that lie in the service's bands, and have their width."""
    blocks = [(name, service.bands[0].channel_mhz) for name in DAB_BLOCKS]
    found = {}
    for name, width_mhz in blocks if service.standard == "dab" else plan_channels(plan):
        mhz = channel_frequency_mhz(name, plan)
        fits = service.holds(mhz) and abs(service.band(mhz).channel_mhz - width_mhz) < 0.5
        if fits and (plan, name) != _RADIO_ASTRONOMY:
            found[name] = mhz
    return found
