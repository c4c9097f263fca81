"""The report of a channel search: the best channel, the ranking, the inputs and the method."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.description import Description
from ...geo.geodesy import wrap_longitude
from ...studies.interference.channels import ChannelSearch
from ...text import numeral, tr
from ..document import COLOURS, Report
from ..plots import mark_sites, set_degree_axes
from ..services.terms import add_service
from .method import add_assumptions, add_method, add_stations

_MAX_TICKS = 40


def channel_report(search: ChannelSearch, description: Description) -> Report:
    setting = search.setting
    report = Report(tr("Channel search"), [t.name for t in setting.proposal])
    report.finding(best_channel(search))
    add_service(report, setting.service)
    add_assumptions(report, search.doubts)
    caption = tr("The loss of the worst victim, and the proposal's own, on each channel.")
    report.chart(lambda figure: _draw(figure, search), caption)
    report.heading(tr("Channels"))
    report.paragraph(
        tr(
            "Channels that pass come first; then those with the least loss, caused and received. "
            "The highest ERP is for the proposal's own antenna, up to {erp:g} kW.",
            erp=search.max_erp_kw,
        )
    )
    header = [tr("Channel"), "MHz", tr("Verdict"), tr("Caused (%)"), tr("Worst victim")]
    rows = [
        [
            c.channel,
            f"{c.frequency_mhz:g}",
            tr("Passes") if c.passes else tr("Fails"),
            c.caused_percent,
            c.worst_victim,
            c.received_percent,
            numeral(c.max_erp_kw),
            c.limited_by,
        ]
        for c in search.channels
    ]
    report.table([*header, tr("Received (%)"), tr("Highest ERP (kW)"), tr("Limited by")], rows)
    add_stations(report, setting, search.proposal, search.stations)
    if search.stations:
        caption = tr("The proposal, as a star, and the stations that took part.")
        report.chart(lambda figure: _draw_sites(figure, search), caption)
    add_method(report, setting, description)
    return report


def best_channel(search: ChannelSearch) -> str:
    """The answer in a few sentences."""
    best = search.channels[0]
    if not best.passes:
        roomiest = max(search.channels, key=lambda channel: channel.max_erp_kw)
        return tr(
            "No channel passes at the proposed power. Channel {channel} allows the most: {erp:g} "
            "kW.",
            channel=roomiest.channel,
            erp=roomiest.max_erp_kw,
        )
    return tr(
        "Channel {channel} ({mhz:g} MHz) is the best: no station loses more than {caused:.2f} %, "
        "the proposal loses {received:.1f} %, and {erp:g} kW would still pass. {count} of the "
        "{total} channels {count:passes|pass}.",
        channel=best.channel,
        mhz=best.frequency_mhz,
        caused=best.caused_percent,
        received=best.received_percent,
        erp=best.max_erp_kw,
        count=sum(channel.passes for channel in search.channels),
        total=len(search.channels),
    )


def _draw(figure: Any, search: ChannelSearch) -> None:
    channels, axes = sorted(search.channels, key=lambda c: c.frequency_mhz), figure.gca()
    x, step = np.arange(len(channels)), len(channels) // _MAX_TICKS + 1
    caused, received = np.transpose([(c.caused_percent, c.received_percent) for c in channels])
    axes.bar(x - 0.2, caused, 0.4, color=COLOURS[1], label=tr("Caused (%)"))
    axes.bar(x + 0.2, received, 0.4, color=COLOURS[0], label=tr("Received (%)"))
    tolerated = search.setting.service.study.tolerated_loss_percent
    axes.axhline(tolerated, color=COLOURS[6], linestyle="--", label=tr("Tolerated"))
    axes.set(yscale="symlog", ylim=(0, 100), xlabel=tr("Channel"), ylabel=tr("Lost (%)"))
    axes.set_yticks([0, 1, 10, 100])
    axes.set_yticklabels(["0", "1", "10", "100"])
    axes.set_xticks(x[::step])
    axes.set_xticklabels([c.channel for c in channels[::step]], fontsize=8)
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=3, frameon=False)


def _draw_sites(figure: Any, search: ChannelSearch) -> None:
    axes, centre = figure.gca(), search.proposal[0]
    for sites, marker, size in ((search.stations, "^", 9), (search.proposal, "*", 16)):
        places = [(wrap_longitude(t.lon, centre.lon), t.lat) for t in sites]
        mark_sites(axes, sites, places, marker, size)
    set_degree_axes(axes, centre.lat)
    axes.set_adjustable("datalim")
    axes.margins(0.15)
