"""What the reports on comparing and on tuning models both show."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..calibration.metrics import Rank
from ..text import tr
from .document import COLOURS, Report, chart_text

_MAX_DOTS = 3000
_DISTANCE_BINS = 14


def add_ranking(report: Report, ranking: Sequence[Rank], labels: Mapping[str, str]) -> None:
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
    """The readings against distance, with the running median of each labelled prediction."""

    def draw(figure: Any) -> None:
        axes = figure.subplots()
        shown = slice(None, None, len(distance_km) // _MAX_DOTS + 1)
        dots = distance_km[shown], measured_dbuv_m[shown]
        axes.plot(*dots, ".", color="#9aa5b1", markersize=4, label=tr("Measured"))
        for colour, (label, errors) in zip(COLOURS, errors_db.items()):
            line = _medians(distance_km, measured_dbuv_m + errors)
            axes.plot(*line, "o-", color=colour, markersize=3, label=chart_text(label))
        distance_axis(axes)
        axes.set_ylabel(tr("Field strength (dBµV/m)"))
        axes.legend(fontsize="small")

    caption = tr("Level against distance. A line joins a model's medians in bands of distance.")
    report.chart(draw, caption)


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
