"""The report of an interference study: the verdict, a map, the victims, the inputs, the method."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...formats.description import Description
from ...geo.crs import is_geographic
from ...geo.raster import thinned
from ...radio.transmitter import named
from ...studies.interference.limits import AZIMUTHS_DEG
from ...studies.interference.study import Outcome, Study
from ...text import numeral, tr
from ..document import COLOURS, Report, chart_text
from ..plots import label_site, set_degree_axes
from ..services.terms import add_service
from .method import add_assumptions, add_method, add_stations

_KEPT_COLOUR, _LOST_COLOUR = "#c6dbef", "#b2182b"
_CELLS_ACROSS, _MAX_LABELS, _MASK_COLUMNS = 900, 12, 4


def study_report(study: Study, description: Description) -> Report:
    setting = study.setting
    report = Report(tr("Interference study"), [t.name for t in setting.proposal])
    report.finding(verdict_of(study))
    for own in study.own:
        report.paragraph(_received(own))
    add_service(report, setting.service)
    add_assumptions(report, study.doubts)
    if study.victims:
        caption = tr("What the victims serve, and what the proposal takes from them.")
        report.chart(lambda figure: _draw_map(figure, study), caption, (8, 6))
        report.heading(tr("Victims"))
        _add_outcomes(report, study.victims)
    report.heading(tr("Interference received"))
    _add_outcomes(report, study.own)
    _add_takers(report, study.own)
    _add_mask(report, study)
    add_stations(report, setting, setting.proposal, study.stations)
    add_method(report, setting, description)
    return report


def verdict_of(study: Study) -> str:
    """The answer in a few sentences."""
    if not study.victims:
        return tr("The proposal passes: no station in the list is near enough to be harmed.")
    worst = max(study.victims, key=lambda victim: victim.verdict.lost_percent)
    failing = [victim.name for victim in study.victims if not victim.verdict.passes]
    if failing:
        verdict = tr(
            "The proposal fails: it harms {count} of the {total} {total:station|stations} studied "
            "more than is allowed: {names}.",
            count=len(failing),
            total=len(study.victims),
            names=named(failing),
        )
    else:
        verdict = tr(
            "The proposal passes for {total:the station|all the stations} studied ({total}).",
            total=len(study.victims),
        )
    if overlapped := [v.name for v in study.victims if (v.verdict.overlap_db or 0) > 0]:
        verdict += " " + tr("Its contour overlaps that of {names}.", names=named(overlapped))
    if worst.verdict.lost_percent <= 0:
        return f"{verdict} {tr('No station loses any of its service.')}"
    loss = tr(
        "The highest loss is {percent:.2f} %, by “{name}”; {tolerated:g} % is tolerated.",
        percent=worst.verdict.lost_percent,
        name=worst.name,
        tolerated=study.setting.service.study.tolerated_loss_percent,
    )
    return f"{verdict} {loss}"


def _received(own: Outcome) -> str:
    return tr(
        "“{name}” would serve {served:,.0f} {unit}: {percent:.1f} % less than on a clear channel.",
        name=own.name,
        served=own.counted(own.after),
        unit=_unit(own),
        percent=own.verdict.lost_percent,
    )


def _unit(outcome: Outcome) -> str:
    return tr("people") if outcome.counts_people else "km²"


def _add_outcomes(report: Report, outcomes: Sequence[Outcome]) -> None:
    header = [tr("Name"), "MHz", tr("Unit"), tr("Without interference"), tr("Before"), tr("After")]
    header += [tr("Lost (%)"), tr("Lost (km²)")]
    has_overlap = any(outcome.verdict.overlap_db is not None for outcome in outcomes)
    rows = [
        [
            o.name,
            f"{o.network[0].frequency_mhz:g}",
            _unit(o),
            *(round(o.counted(amount)) for amount in (o.alone, o.before, o.after)),
            o.verdict.lost_percent,
            o.before.km2 - o.after.km2,
            *[_overlap(o.verdict.overlap_db)] * has_overlap,
            tr("Passes") if o.verdict.passes else tr("Fails"),
        ]
        for o in outcomes
    ]
    report.table([*header, *[tr("Contour's excess (dB)")] * has_overlap, tr("Verdict")], rows)


def _overlap(excess_db: float | None) -> object:
    if excess_db == math.inf:
        return tr("site inside")
    return None if excess_db == -math.inf else excess_db


def _add_takers(report: Report, outcomes: Sequence[Outcome]) -> None:
    rows = [
        [taker.name, f"{taker.frequency_mhz:g}", own.name, own.percent(amount), amount.km2]
        for own in outcomes
        for taker, amount in sorted(own.takers, key=lambda pair: -own.counted(pair[1]))
        if amount.km2
    ]
    if rows:
        report.paragraph(tr("Each lost cell is put down to its worst interferer."))
        report.table([tr("Interferer"), "MHz", tr("Harms"), tr("Lost (%)"), tr("Lost (km²)")], rows)


def _add_mask(report: Report, study: Study) -> None:
    report.heading(tr("ERP mask"))
    if not study.mask_kw.any():
        report.paragraph(tr("No power passes at this site and frequency."))
        return
    if (study.mask_kw == study.max_erp_kw).all():
        report.paragraph(
            tr("The highest ERP tried, {erp:g} kW, passes all round.", erp=study.max_erp_kw)
        )
        return
    report.paragraph(
        tr(
            "An antenna that stays within this mask passes. All azimuths were raised together, up "
            "to {erp:g} kW, and each stopped when it would take a place that a victim cannot "
            "spare. So a victim's tolerated loss goes to the places that it loses at the lowest "
            "power, whatever their azimuth.",
            erp=study.max_erp_kw,
        )
    )
    caption = tr("ERP by azimuth from true north, in dB over 1 kW.")
    report.chart(lambda figure: _draw_mask(figure, study), caption, (6, 5))
    cells = np.array([[f"{deg:g}°", numeral(kw)] for deg, kw in zip(AZIMUTHS_DEG, study.mask_kw)])
    rows = np.hstack(np.split(cells, _MASK_COLUMNS)).tolist()
    report.table([tr("Azimuth"), tr("ERP (kW)")] * _MASK_COLUMNS, rows)


def _draw_mask(figure: Any, study: Study) -> None:
    axes = figure.add_subplot(projection="polar", theta_offset=np.pi / 2, theta_direction=-1)
    azimuth_deg, site = np.r_[AZIMUTHS_DEG, 360], study.setting.proposal[0]
    mask_dbk = 10 * np.log10(np.r_[study.mask_kw, study.mask_kw[0]])
    own_dbk = np.full(len(azimuth_deg), 10 * np.log10(site.erp_kw))
    if site.antenna is not None and (cut := site.antenna.whole_pattern.horizontal):
        own_dbk += cut.around_db(azimuth_deg - site.antenna.azimuth_deg)
    axes.plot(np.radians(azimuth_deg), mask_dbk, color=COLOURS[0], label=tr("ERP mask"))
    label = chart_text(site.name)
    axes.plot(np.radians(azimuth_deg), own_dbk, "--", color=COLOURS[1], label=label)
    axes.set_rmin(min(mask_dbk.min(), own_dbk.max()) - 10)
    axes.legend(loc="upper left", bbox_to_anchor=(0.95, 1.08))


def _draw_map(figure: Any, study: Study) -> None:
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch

    shown, axes = thinned(study.lost_map(), _CELLS_ACROSS), figure.gca()
    grid, colours = shown.grid, (_KEPT_COLOUR, _LOST_COLOUR)
    x, y = grid.to_xy(*np.meshgrid(np.arange(grid.cols + 1), np.arange(grid.rows + 1)))
    axes.pcolormesh(x, y, np.minimum(shown.values, 1), cmap=ListedColormap(colours), vmin=0, vmax=1)
    for rank, outcome in enumerate([*study.own, *study.victims]):
        marker, size = ("*", 15) if outcome.is_proposal else ("^", 8)
        colour = "black" if outcome.is_proposal or outcome.verdict.passes else COLOURS[4]
        places = [grid.to_xy(*grid.to_pixel(t.lon, t.lat)) for t in outcome.network]
        axes.plot(*zip(*places), marker, color=colour, markeredgecolor="white", markersize=size)
        if rank < _MAX_LABELS and (outcome.is_proposal or outcome.lost_cells.size):
            label_site(axes, outcome.name, places[0])
    labels = tr("Still served"), tr("Service lost"), tr("Victim that fails")
    patches = [Patch(color=c, label=label) for c, label in zip((*colours, COLOURS[4]), labels)]
    axes.legend(handles=patches, loc="lower center", bbox_to_anchor=(0.5, 1), ncol=3, frameon=False)
    if is_geographic(grid.crs):
        set_degree_axes(axes, float(np.mean(y)))
    else:
        axes.set_aspect("equal")
        axes.ticklabel_format(style="plain", useOffset=False)
