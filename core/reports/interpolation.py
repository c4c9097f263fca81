"""The reports of kriging and of the comparison of interpolators."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ..geostat.comparison import Score
from ..geostat.kriging import Kriging
from ..geostat.samples import Samples
from ..geostat.validation import Validation
from ..text import tr
from .document import COLOURS, Report, chart_text
from .labels import in_words
from .plots import plot_levels
from .variogram import describe_variogram


def describe_validation(each: Validation) -> str:
    text = tr("Leaving out one place at a time, the RMSE is {rmse:.2f} dB.", rmse=each.rmse_db)
    if math.isnan(each.inside_90_percent):
        return text
    share = tr(
        "{share:.0f} % of the errors lie inside the 90 % interval.", share=each.inside_90_percent
    )
    return f"{text} {share}"


def kriging_report(
    kriging: Kriging,
    each: Validation,
    blocks: Validation | None,
    field: str,
    draw_maps: Callable[[Any], None],
    stations: Sequence[str] = (),
) -> Report:
    """`field` is the levels' name or unit. A survey too small for `blocks` has none."""
    report = Report(tr("Map from measurements, by kriging"), stations)
    report.finding(_kriging_conclusion(each, blocks))
    if each.intervals_mislead:
        report.finding(misleading_intervals())
    caption = tr("The level around the measured places (dots), and how uncertain it is.")
    report.chart(draw_maps, caption, (10, 4.2))
    report.heading(tr("Model"))
    report.paragraph(describe_variogram(kriging.variogram))
    if kriging.slope:
        report.paragraph(
            tr(
                "Where the prediction (the drift) is higher by 10, the measured level is higher by "
                "{rise:.1f} ± {error:.1f} dB. The map follows the prediction by that much.",
                rise=10 * kriging.slope.value,
                error=10 * kriging.slope.std_error,
            )
        )
    report.heading(tr("Cross-validation"))
    _explain_validation(report, kriging.samples, each)
    report.paragraph(describe_validation(each))
    report.paragraph(tr("The variogram is the same throughout; it is not fitted again."))
    checks = {tr("Leave-one-out"): each, **({tr("Spatial blocks"): blocks} if blocks else {})}
    report.table(
        [tr("Validation"), *_error_header()],
        ([name, *_errors(check)] for name, check in checks.items()),
    )
    report.chart(
        lambda figure: _draw_scatter(figure, checks, field),
        tr("Each place's estimate against its measurement. Perfect estimates lie on the line."),
    )
    report.chart(
        lambda figure: _draw_standardised(figure.subplots(), each),
        tr("Leave-one-out errors. If the standard deviations are right, they follow the curve."),
        (8, 3),
    )
    return report


def _kriging_conclusion(each: Validation, blocks: Validation | None) -> str:
    if blocks is None:
        return tr(
            "Next to the measurements, the map is typically wrong by {near:.2f} dB (RMS). There "
            "are too few of them to tell its error elsewhere.",
            near=each.rmse_db,
        )
    return tr(
        "Where nobody measured, the map is typically wrong by {far:.2f} dB (RMS), and by less than "
        "{most:.1f} dB at nine places in ten. Next to a measurement, it is typically wrong by "
        "{near:.2f} dB.",
        far=blocks.rmse_db,
        most=np.percentile(np.abs(blocks.error_db), 90),
        near=each.rmse_db,
    )


def misleading_intervals() -> str:
    return tr(
        "The 90 % intervals hold far more or fewer errors than they should, so the standard "
        "deviations are not reliable. Try another variogram, or a drift."
    )


def describe_comparison(scores: Sequence[Score]) -> str:
    by_each = min(scores, key=lambda score: score.each.rmse_db)
    return tr(
        "Map this survey by “{far}”: where nobody measured, it is typically wrong by "
        "{far_rmse:.2f} dB (RMS), the least of all methods. Next to a measurement the best is "
        "“{near}”, with {near_rmse:.2f} dB.",
        far=_method_words(scores[0].method),
        far_rmse=scores[0].blocks.rmse_db,
        near=_method_words(by_each.method),
        near_rmse=by_each.each.rmse_db,
    )


def _method_words(method: str) -> str:
    kind, _, model = method.removesuffix("_drift").partition("_")
    if kind != "kriging":
        return in_words(method)
    if method.endswith("_drift"):
        return tr("Kriging with the prediction ({model})", model=in_words(model))
    return tr("Kriging ({model})", model=in_words(model))


def comparison_report(
    samples: Samples, scores: Sequence[Score], stations: Sequence[str] = ()
) -> Report:
    report = Report(tr("Comparison of interpolators"), stations)
    report.finding(describe_comparison(scores))
    places = *samples.to_lonlat(samples.xy_m), samples.level_db
    report.chart(lambda figure: plot_levels(figure.subplots(), *places), tr("The measured places."))
    _explain_validation(report, samples, scores[0].each)
    report.paragraph(
        tr(
            "The levels have a standard deviation of {spread:.2f} dB; a method whose error is "
            "larger does worse than their mean. Differences of a few percent between methods are "
            "usually chance.",
            spread=samples.level_db.std(),
        )
    )
    report.chart(
        lambda figure: draw_ranking(figure.subplots(), scores),
        tr("The RMSE of each method. Shorter is better."),
        (8, 1.2 + 0.32 * len(scores)),
    )
    header = [tr("Method"), *_error_header()]
    report.heading(tr("Spatial blocks"))
    report.paragraph(tr("Each fold fits its own variogram."))
    rows = ([_method_words(each.method), *_errors(each.blocks), each.method] for each in scores)
    report.table([*header, tr("Name in the output table")], rows)
    report.heading(tr("Leave-one-out"))
    report.paragraph(tr("Each variogram is fitted once, to all places."))
    by_each = sorted(scores, key=lambda score: score.each.rmse_db)
    report.table(header, ([_method_words(score.method), *_errors(score.each)] for score in by_each))
    return report


def _explain_validation(report: Report, samples: Samples, each: Validation) -> None:
    report.paragraph(
        tr(
            "The errors, estimated minus measured, are those at {checked:,} of {count:,} places. "
            "Leave-one-out shows the error next to other measurements, and flatters a drive test. "
            "Leaving out spatial blocks shows the error in areas that were not visited.",
            checked=len(each.measured_db),
            count=len(samples),
        )
    )


def _error_header() -> list[str]:
    return [
        tr("Mean error (dB)"),
        tr("MAE (dB)"),
        tr("MSE (dB²)"),
        tr("RMSE (dB)"),
        tr("Inside the 90 % interval (%)"),
    ]


def _errors(check: Validation) -> list[float]:
    return [check.mean_db, check.mae_db, check.mse_db2, check.rmse_db, check.inside_90_percent]


def _draw_scatter(figure: Any, checks: dict[str, Validation], field: str) -> None:
    panels = figure.subplots(1, len(checks), sharex=True, sharey=True, squeeze=False)[0]
    for axes, (name, check), colour in zip(panels, checks.items(), COLOURS):
        size = np.clip(3000 / len(check.measured_db), 3, 20)
        axes.scatter(check.measured_db, check.estimate.level_db, size, colour, alpha=0.6, lw=0)
        ends = check.measured_db.min(), check.measured_db.max()
        axes.plot(ends, ends, color="#333333", linewidth=1)
        axes.set(title=name, xlabel=tr("Measured {field}", field=chart_text(field)))
    panels[0].set_ylabel(tr("Estimated {field}", field=chart_text(field)))


def _draw_standardised(axes: Any, check: Validation) -> None:
    errors = check.error_db / np.maximum(check.estimate.std_dev_db, 1e-9)
    bins = np.linspace(-4, 4, 33 if len(errors) > 300 else 17)
    axes.hist(np.clip(errors, -4, 4), bins, density=True, color=COLOURS[0], alpha=0.7)
    x = np.linspace(-4, 4, 200)
    axes.plot(x, np.exp(-x * x / 2) / math.sqrt(2 * math.pi), color="#333333")
    axes.set(xlabel=tr("Error, in standard deviations"), ylabel=tr("Density"))


def draw_ranking(axes: Any, scores: Sequence[Score]) -> Any:
    row = np.arange(len(scores))
    blocks, each = np.transpose([(s.blocks.rmse_db, s.each.rmse_db) for s in scores])
    axes.barh(row - 0.2, blocks, 0.4, color=COLOURS[1], label=tr("Spatial blocks"))
    axes.barh(row + 0.2, each, 0.4, color=COLOURS[0], label=tr("Leave-one-out"))
    axes.set(
        yticks=row,
        yticklabels=[_method_words(score.method) for score in scores],
        xlabel=tr("RMSE (dB)"),
    )
    axes.set_ylim(len(scores) - 0.4, -0.6)
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=2, frameon=False)
    return axes
