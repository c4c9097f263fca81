"""The report of a comparison of models with measurements."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..calibration.comparison import Comparison
from ..calibration.findings import comparison_verdict
from ..text import tr
from .document import COLOURS, Report, chart_text
from .labels import in_words
from .model_errors import add_map_and_levels, add_ranking

_MODELS_IN_LEVEL_CHART = 6


def comparison_report(comparison: Comparison) -> Report:
    survey, ranked = comparison.survey, [rank.name for rank in comparison.ranking]
    titles = {name: comparison.title(name) for name in [*ranked, *comparison.errors_db]}
    errors_db = {title: comparison.errors_db[name] for name, title in titles.items()}
    report = Report(
        tr("Models compared with measurements"), [own.name for own in survey.transmitters]
    )
    report.finding(comparison_verdict(comparison))
    report.paragraph(
        tr(
            "There are {count} readings at {places} places. An error is predicted minus measured, "
            "so a positive mean says that the model promises too much.",
            count=len(survey),
            places=survey.places.distinct(),
        )
    )
    for name, reason in comparison.refusals.items():
        report.paragraph(
            tr("The model {model} was left out. {reason}", model=in_words(name), reason=reason)
        )

    report.heading(tr("Ranking"))
    if comparison.ranked_readings < len(survey) or len(ranked) < len(errors_db):
        report.paragraph(
            tr(
                "The ranking uses the {count} readings that all its models can predict. A model "
                "that misses half of the readings is not ranked.",
                count=comparison.ranked_readings,
            )
        )
    add_ranking(report, comparison.ranking, titles)
    height_in = 1.2 + 0.3 * len(errors_db)
    caption = tr("RMSE with its 95 % interval. Blue models cannot be told apart from the best.")
    report.chart(
        lambda figure: draw_ranking(figure.subplots(), comparison), caption, (8, height_in)
    )

    report.heading(tr("Ranking without the bias"))
    report.paragraph(
        tr(
            "Here each model's mean error is removed first. A wrong power, gain or cable loss "
            "moves all the errors alike, so this shows which model has the right shape."
        )
    )
    add_ranking(report, comparison.unbiased_ranking, titles, False)

    report.heading(tr("Level against distance"))
    best = {titles[name]: comparison.errors_db[name] for name in ranked[:_MODELS_IN_LEVEL_CHART]}
    add_map_and_levels(report, survey, comparison.distance_km, best)

    report.heading(tr("Errors"))
    caption = tr("The errors of each model: median, middle half, and 5th to 95th percentile.")
    report.chart(lambda figure: _draw_errors(figure, errors_db), caption, (8, height_in))
    _add_metrics(report, comparison)
    return report


def _add_metrics(report: Report, comparison: Comparison) -> None:
    report.paragraph(
        tr(
            "A reading scores 5 for an error of up to 2 dB, one less for each further 2 dB, and 0 "
            "above 10 dB. The standard deviation is the error that would remain after an offset."
        )
    )
    header = [
        tr("Model"),
        tr("Readings"),
        tr("Mean error (dB)"),
        tr("MAE (dB)"),
        tr("Standard deviation (dB)"),
        tr("RMSE (dB)"),
        tr("Score"),
    ]
    tables: dict[str | None, list[tuple[Any, ...]]] = {}
    for name, group, metrics in comparison.metrics():
        tables.setdefault(group, []).append((comparison.title(name), *metrics))
    for group, rows in tables.items():
        if group is not None:
            report.heading(tr("Group: {group}", group=group))
        report.table(header, sorted(rows, key=lambda row: np.nan_to_num(row[-2], nan=np.inf)))


def draw_ranking(axes: Any, comparison: Comparison) -> None:
    for row, rank in enumerate(comparison.ranking):
        colour = COLOURS[-1] if rank.is_clearly_worse else COLOURS[0]
        axes.plot(rank.rmse_interval_db, [row, row], color=colour)
        axes.plot(rank.rmse_db, row, "o", color=colour)
    _name_rows(axes, [comparison.title(rank.name) for rank in comparison.ranking])
    axes.set_xlabel(tr("RMSE (dB)"))


def _draw_errors(figure: Any, errors_db: dict[str, np.ndarray]) -> None:
    axes = figure.subplots()
    axes.axvline(0, color="black", linewidth=0.8)
    for row, errors in enumerate(errors_db.values()):
        lowest, low, median, high, highest = np.nanpercentile(errors, [5, 25, 50, 75, 95])
        axes.hlines(row, lowest, highest, COLOURS[0])
        axes.hlines(row, low, high, COLOURS[0], linewidth=10)
        axes.plot(median, row, "|", color="white", markersize=10, markeredgewidth=2)
    _name_rows(axes, list(errors_db))
    axes.set_xlabel(tr("Predicted minus measured (dB)"))


def _name_rows(axes: Any, names: list[str]) -> None:
    axes.set_yticks(range(len(names)))
    axes.set_yticklabels([chart_text(name) for name in names])
    axes.set_ylim(len(names) - 0.5, -0.5)
