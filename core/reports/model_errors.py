"""What the reports on comparing, calibrating and tuning models share."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..calibration.metrics import Rank
from ..calibration.survey import Survey
from ..geo.geodesy import wrap_longitude
from ..text import tr
from .document import COLOURS, Report, chart_text
from .plots import mark_sites, set_degree_axes

_MAX_DOTS = 3000
_DISTANCE_BINS = 14
_MAX_PLACES = 20_000
_WORST_SHOWN_DB = 15


def add_ranking(
    report: Report, ranking: Sequence[Rank], labels: Mapping[str, str], explained: bool = True
) -> None:
    def interval(ends: tuple[float, float]) -> str | None:
        text = tr("{low:.2f} to {high:.2f}", low=ends[0], high=ends[1])
        return None if math.isnan(ends[0]) else text.replace(" ", "\u00a0")

    def row(rank: Rank) -> list[object]:
        own = [labels[rank.name], rank.rmse_db, interval(rank.rmse_interval_db)]
        if rank is ranking[0]:
            return [*own, None, None, tr("Best")]
        if math.isnan(rank.gap_interval_db[0]):
            return [*own, rank.gap_db, None, tr("Too few places to say")]
        verdict = tr("Worse") if rank.is_clearly_worse else tr("Cannot be told apart")
        return [*own, rank.gap_db, interval(rank.gap_interval_db), verdict]

    header = [
        tr("Model"),
        tr("RMSE (dB)"),
        tr("95 % interval"),
        tr("Above the best (dB)"),
        tr("95 % interval"),
        tr("Against the best"),
    ]
    report.table(header, map(row, ranking))
    if not explained:
        return
    report.paragraph(
        tr(
            "The intervals come from resampling blocks of ground, since neighbouring readings "
            "err alike. A model is worse only if the interval of its gap lies above zero. That "
            "can hold although the intervals of the RMSE overlap, as the models share their errors."
        )
    )


def add_levels(
    report: Report,
    distance_km: np.ndarray,
    measured_dbuv_m: np.ndarray,
    errors_db: Mapping[str, np.ndarray],
) -> None:
    caption = tr("Level against distance. A line joins a model's medians in bands of distance.")
    shown = distance_km, measured_dbuv_m, errors_db
    report.chart(lambda figure: draw_levels(figure.subplots(), *shown), caption)


def add_map_and_levels(
    report: Report, survey: Survey, distance_km: np.ndarray, errors_db: Mapping[str, np.ndarray]
) -> None:
    """As `add_levels`, beside a map of the first model's errors."""
    name, mapped_db = next(iter(errors_db.items()))

    def draw(figure: Any) -> None:
        (places, levels), known = figure.subplots(1, 2), np.isfinite(mapped_db)
        draw_error_map(places, survey.take(known), mapped_db[known])
        draw_levels(levels, distance_km, survey.field_dbuv_m, errors_db)

    caption = tr(
        "Left: where “{model}” promises too much (red) and too little (blue). Right: level against "
        "distance; a line joins a model's medians in bands of distance.",
        model=name,
    )
    report.chart(draw, caption, (10, 4.2))


def draw_levels(
    axes: Any,
    distance_km: np.ndarray,
    measured_dbuv_m: np.ndarray,
    errors_db: Mapping[str, np.ndarray],
) -> None:
    """The readings against distance, with the running median of each labelled prediction."""
    shown = slice(None, None, len(distance_km) // _MAX_DOTS + 1)
    dots = distance_km[shown], measured_dbuv_m[shown]
    axes.plot(*dots, ".", color="#9aa5b1", markersize=4, label=tr("Measured"))
    for colour, (label, errors) in zip(COLOURS, errors_db.items()):
        line = _medians(distance_km, measured_dbuv_m + errors)
        axes.plot(*line, "o-", color=colour, markersize=3, label=chart_text(label))
    distance_axis(axes)
    axes.set_ylabel(tr("Field strength (dBµV/m)"))
    axes.legend(fontsize="small")


def draw_error_map(axes: Any, survey: Survey, errors_db: np.ndarray) -> None:
    """The mean error at each place, and the transmitters that stand among the places."""
    place, near_lon = survey.places.numbered(), survey.lon[0]
    counts, shown = np.bincount(place), slice(None, None, place.max() // _MAX_PLACES + 1)
    columns = wrap_longitude(survey.lon, near_lon), survey.lat, errors_db
    lon, lat, mean_db = ((np.bincount(place, column) / counts)[shown] for column in columns)
    size, limits = (
        np.clip(8000 / len(lon), 3, 30),
        {"vmin": -_WORST_SHOWN_DB, "vmax": _WORST_SHOWN_DB},
    )
    dots = axes.scatter(lon, lat, size, mean_db, cmap="coolwarm", **limits)
    axes.figure.colorbar(
        dots, ax=axes, label=tr("Predicted minus measured (dB)"), extend="both", shrink=0.8
    )
    margin_deg = 0.15 * max(np.ptp(lon), np.ptp(lat))
    sites = survey.transmitters
    mark_sites(axes, sites, [(wrap_longitude(site.lon, near_lon), site.lat) for site in sites])
    axes.set_xlim(lon.min() - margin_deg, lon.max() + margin_deg)
    axes.set_ylim(lat.min() - margin_deg, lat.max() + margin_deg)
    set_degree_axes(axes, float(lat.mean()))


def distance_axis(axes: Any) -> None:
    from matplotlib.ticker import LogLocator, NullFormatter

    axes.set_xscale("log")
    low_km, high_km = axes.get_xlim()
    marked = (1, 2, 5) if high_km > 5 * low_km else range(1, 10)
    axes.xaxis.set_major_locator(LogLocator(subs=marked))
    axes.xaxis.set_major_formatter("{x:g}")
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.set_xlabel(tr("Distance (km)"))


def _medians(distance_km: np.ndarray, field: np.ndarray) -> np.ndarray:
    known = np.isfinite(field)
    points = np.column_stack([distance_km[known], field[known]])
    edges = np.geomspace(points[:, 0].min(), points[:, 0].max(), _DISTANCE_BINS + 1)
    band = np.searchsorted(edges[1:-1], points[:, 0])
    return np.transpose([np.median(points[band == i], axis=0) for i in np.unique(band)])
