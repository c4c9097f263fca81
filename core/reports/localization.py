"""The report on located receivers: how far off they are, and how well the radius says so."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ..geo.geodesy import centre, to_plane
from ..localization.estimates import Summary
from ..localization.locating import Located, Method
from ..text import tr
from .document import COLOURS, Report
from .labels import in_words

_MOST_ON_MAP = 2000
_SHORTEST_SHOWN_M = 0.1


def localization_report(
    located: Located,
    method: Method,
    true_lon: np.ndarray,
    true_lat: np.ndarray,
    stations: Sequence[str] = (),
) -> Report:
    """True positions are NaN where they are not known."""
    found = located.estimates
    error_m = found.error_m(true_lon, true_lat)
    placed, scored = np.isfinite(found.lon), np.isfinite(error_m)
    report = Report(tr("Receiver localization"), stations)
    errors = _finding(error_m[scored], found.radius_m[scored])
    report.finding(f"{_precision(found.radius_m, placed)} {errors}")
    lengths = {
        tr("Error"): error_m[scored],
        tr("Error, not ambiguous"): error_m[scored & ~located.ambiguous],
        tr("95 % radius"): found.radius_m[placed],
    }
    if not located.ambiguous.any():
        del lengths[tr("Error, not ambiguous")]
    lengths = {label: values for label, values in lengths.items() if values.size}
    if lengths:
        report.heading(tr("Distribution"))
        header = [tr("Metres"), tr("Count"), tr("Mean"), tr("Median")]
        header += [tr("95th percentile"), tr("99th percentile"), tr("Largest")]
        report.table(header, ([k, len(v), *Summary.of(v)] for k, v in lengths.items()), 1)
        report.chart(
            partial(_draw_shares, lengths), tr("The share of estimates within a distance.")
        )
    if placed.any():
        caption = tr("A line joins each estimate to its true position.")
        report.chart(
            lambda figure: draw_places(located, true_lon, true_lat, figure.subplots()),
            caption if scored.any() else tr("The estimated positions."),
        )
    report.heading(tr("Method"))
    report.table([tr("Item"), tr("Value")], _facts(located, method))
    return report


def _precision(radius_m: np.ndarray, placed: np.ndarray) -> str:
    if not placed.any():
        return tr("No receiver could be located.")
    return tr(
        "{count:,} of {total:,} {total:observation|observations} {count:was|were} located, "
        "typically to within {radius:,.0f} m.",
        count=placed.sum(),
        total=len(placed),
        radius=np.median(radius_m[placed]),
    )


def _finding(error_m: np.ndarray, radius_m: np.ndarray) -> str:
    if not error_m.size:
        return tr("No located observation has a true position, so the errors are not known.")
    summary = Summary.of(error_m)
    return tr(
        "The mean error is {mean:.1f} m and the median {median:.1f} m. The 95 % radius holds the "
        "true position for {held:.1f} % of {count} {count:observation|observations}.",
        mean=summary.mean,
        median=summary.median,
        held=100 * np.mean(error_m <= radius_m),
        count=len(error_m),
    )


def _facts(located: Located, method: Method) -> list[tuple[str, str]]:
    def answer(yes: bool) -> str:
        return tr("yes") if yes else tr("no")

    lon = located.estimates.lon
    distant = tr("Ambiguous: a rival over {distance:.0f} m away", distance=located.distant_m)
    facts = [
        (tr("Metric"), in_words(method.metric)),
        (tr("North is known"), answer(method.north_known)),
        (tr("Gain is known"), answer(method.gain_known)),
        (tr("Observations"), str(len(lon))),
        (tr("Without a usable reading"), str(np.isnan(lon).sum())),
        (distant, str(located.ambiguous.sum())),
    ]
    if method.metric != "refined":
        facts.append((tr("Best matches to average"), str(method.neighbours)))
    if located.model_error_db is not None:
        facts.append((tr("Model error (dB)"), f"{located.model_error_db:.1f}"))
    if located.floor_db is not None:
        facts.append((tr("Receiver's floor, in the readings' unit"), f"{located.floor_db:.1f}"))
    if located.journey is not None:
        facts.append((tr("Journeys"), str(located.journey.max(initial=-1) + 1)))
    return facts


def _draw_shares(lengths: dict[str, np.ndarray], figure: Any) -> None:
    axes = figure.subplots()
    for (label, values), colour in zip(lengths.items(), COLOURS):
        ordered = np.maximum(np.sort(values), _SHORTEST_SHOWN_M)
        percent = np.linspace(0, 100, len(values) + 1)
        axes.step(np.r_[ordered[0], ordered], percent, where="post", color=colour, label=label)
    axes.set(xscale="log", xlabel=tr("Distance (m)"), ylabel=tr("Estimates (%)"), ylim=(0, 101))
    low, high = np.log10(axes.get_xlim())
    axes.set_xlim(10 ** np.floor(low), 10 ** np.ceil(high))
    axes.xaxis.set_major_formatter("{x:.10g}")
    axes.xaxis.set_minor_formatter("")
    axes.legend(loc="upper left")


def draw_places(located: Located, true_lon: np.ndarray, true_lat: np.ndarray, axes: Any) -> None:
    """The estimates, each joined to its true position, and each journey's track."""
    found = located.estimates
    rows = np.flatnonzero(np.isfinite(found.lon))
    if not rows.size:
        return
    middle = centre(found.lon[rows], found.lat[rows])
    found_km = np.divide(to_plane(*middle, found.lon, found.lat), 1000)
    true_km = np.divide(to_plane(*middle, true_lon, true_lat), 1000)
    rows = rows[:: len(rows) // _MOST_ON_MAP + 1]
    ends_km = np.stack([true_km[:, rows], found_km[:, rows], np.nan * found_km[:, rows]], axis=2)
    axes.plot(*ends_km.reshape(2, -1), color="#999999", linewidth=0.5)
    if located.journey is not None and located.time_s is not None:
        order = np.lexsort((located.time_s, located.journey))
        order = order[located.journey[order] >= 0]
        starts = np.flatnonzero(np.diff(located.journey[order])) + 1
        track_km = np.insert(found_km[:, order], starts, np.nan, axis=1)
        axes.plot(*track_km, color=COLOURS[2], linewidth=1.5, label=tr("Track"))
    ambiguous = located.ambiguous[rows]
    kinds = (rows[~ambiguous], tr("Estimate")), (rows[ambiguous], tr("Ambiguous estimate"))
    for (own, label), colour in zip(kinds, COLOURS):
        axes.plot(*found_km[:, own], ".", markersize=4, color=colour, label=label)
    axes.set(xlabel=tr("East (km)"), ylabel=tr("North (km)"))
    axes.set_aspect("equal", "datalim")
    axes.legend(loc="upper left", ncol=3)
