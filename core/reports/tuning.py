"""The report of a tuning of P.1546."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..calibration.findings import PREDICTORS, tuning_doubts, tuning_verdict
from ..calibration.tuning import Tuning
from ..propagation.models.p1546.analytic import COEFFICIENT_NAMES, LAND_FIGURES, coefficients
from ..propagation.models.p1546.tuned import Adjustment, FittedRange, figure_weights, link_curves
from ..radio.units import free_space_field
from ..text import tr, translatable
from .document import COLOURS, Report, chart_text
from .labels import in_words
from .model_errors import add_map_and_levels, add_ranking, distance_axis, draw_levels

_SETTINGS = {
    "offset_db": translatable("Offset (dB)"),
    "scatter_offset_db": translatable("Offset of tropospheric scatter (dB)"),
    "clearance_weight": translatable("Weight of the clearance-angle correction"),
    "receiver_weight": translatable("Weight of the receiver correction"),
    "short_path_weight": translatable("Weight of the rise under 1 km"),
}
_QUANTITIES = {
    "frequency_mhz": translatable("Frequency (MHz)"),
    "time_percent": translatable("Time (%)"),
    "distance_km": translatable("Distance (km)"),
    "tx_height_m": translatable("Transmitter height above ground (m)"),
    "effective_height_m": translatable("Effective height (m)"),
    "rx_height_m": translatable("Receiver height above ground (m)"),
}
_CURVE_HEIGHTS_M = 37.5, 150.0, 600.0


def tuning_report(tuning: Tuning) -> Report:
    report = Report(
        tr("P.1546 tuned to measurements"), [t.name for t in tuning.survey.transmitters]
    )
    for finding in (tuning_verdict(tuning).text, *tuning_doubts(tuning)):
        report.finding(finding)
    report.heading(tr("Errors at places that the fit did not see"))
    report.paragraph(
        tr(
            "The {count} readings were split into {folds} folds of ground blocks, and each fold "
            "was predicted by a fit to the others, with the method “{method}”. On the readings "
            "that it was fitted to, the saved model's RMSE is {rmse:.2f} dB, which flatters it.",
            count=len(tuning.measured_dbuv_m),
            folds=tuning.settings.folds,
            method=in_words(tuning.settings.method),
            rmse=tuning.rmse_db("fitted"),
        )
    )
    add_ranking(report, tuning.ranking, {name: tr(label) for name, label in PREDICTORS.items()})
    add_map_and_levels(report, tuning.survey, tuning.distance_km, _shown_errors_db(tuning))
    if tuning.model.fitted:
        _add_curves(report, tuning, tuning.model.fitted)
    _add_coefficients(report, tuning)
    report.heading(tr("Convergence"))
    report.chart(
        lambda figure: _draw_convergence(figure, tuning),
        tr("The error on the fitted readings, from the Recommendation's coefficients onwards."),
        (8, 3.2),
    )
    if tuning.fit.strength is not None:
        report.paragraph(
            tr(
                "The penalty for leaving the Recommendation was lowered in steps, down to "
                "{strength:g}. A million leaves only an offset, and 1 suits independent readings.",
                strength=tuning.fit.strength,
            )
        )
    if len(tuning.sets) > 1:
        _add_cross_evaluation(report, tuning)
    if tuning.settings.holdouts:
        _add_holdouts(report, tuning)
    return report


def draw_tuned_levels(axes: Any, tuning: Tuning) -> None:
    draw_levels(axes, tuning.distance_km, tuning.measured_dbuv_m, _shown_errors_db(tuning))


def _shown_errors_db(tuning: Tuning) -> dict[str, np.ndarray]:
    shown = {tr("Tuned model"): "fitted", tr("Untuned model"): "untuned"}
    return {label: tuning.errors_db[name] for label, name in shown.items()}


def _set_names(tuning: Tuning) -> list[str]:
    return [tr("All readings") if name is None else name for name in tuning.sets]


def _add_curves(report: Report, tuning: Tuning, fitted: FittedRange) -> None:
    def draw(figure: Any) -> None:
        axes, distance_km = figure.subplots(), np.geomspace(1, 1000, 200)
        free_space, adjustment = free_space_field(distance_km), tuning.model.adjustment
        axes.axvspan(*fitted.distance_km, color="#eef2f5", label=tr("Fitted distances"))
        axes.plot(distance_km, free_space, ":", color="black", label=tr("Free space"))
        for colour, height_m in zip(COLOURS, np.array(_CURVE_HEIGHTS_M)):
            before = link_curves(Adjustment(), tuning.link, distance_km, height_m)
            after = link_curves(adjustment, tuning.link, distance_km, height_m)
            after = np.minimum(after + adjustment.offset_db, free_space)
            axes.plot(distance_km, before, "--", color=colour, linewidth=1)
            axes.plot(distance_km, after, color=colour, label=f"h₁ = {height_m:g} m")
        axes.set(xlim=(1, 1000), ylim=(-60, 115), ylabel=tr("Field for 1 kW ERP (dBµV/m)"))
        distance_axis(axes)
        axes.legend(fontsize="small")

    report.heading(tr("Curves"))
    caption = tr(
        "The land curves at {frequency:g} MHz, before the corrections: dashed as recommended, and "
        "solid as tuned, with the offset.",
        frequency=tuning.link.frequency_mhz,
    )
    report.chart(draw, caption)
    report.paragraph(
        tr(
            "The readings support the model only in these environments and ranges. "
            "Environments: {environments}.",
            environments=", ".join(map(in_words, fitted.environments)),
        )
    )
    rows = [(tr(_QUANTITIES[name]), *map(float, span)) for name, span in fitted.spans.items()]
    report.table([tr("Quantity"), tr("From"), tr("To")], rows)


def _add_coefficients(report: Report, tuning: Tuning) -> None:
    figure = LAND_FIGURES[int(np.argmax(figure_weights(tuning.link)))]
    adjustments = [result.fit.adjustment for result in tuning.sets.values()]
    report.heading(tr("Coefficients"))
    report.paragraph(
        tr(
            "These are the coefficients of the figure for {frequency} MHz and {time} % of time. "
            "Those of the other land figures change in the same proportion. The saved model is "
            "the one tuned on all readings.",
            frequency=figure.frequency_mhz,
            time=figure.time_percent,
        )
    )
    rows = [
        [name, f"{value:.5g}"] + [_scaled(value, a.factors[i]) for a in adjustments]
        for i, (name, value) in enumerate(zip(COEFFICIENT_NAMES, coefficients()[figure]))
    ]
    rows += [
        [
            tr(label),
            *(f"{round(getattr(a, name), 2) + 0:.2f}" for a in (Adjustment(), *adjustments)),
        ]
        for name, label in _SETTINGS.items()
    ]
    tuned = [tr("Tuned on: {readings}", readings=name) for name in _set_names(tuning)]
    report.table([tr("Coefficient"), tr("Recommendation"), *tuned], rows)


def _scaled(value: float, factor: float) -> str:
    percent = round(100 * factor - 100) if value else 0
    return f"{value * factor:.5g}" + (f"\u00a0({percent:+d}\u00a0%)" if percent else "")


def _draw_convergence(figure: Any, tuning: Tuning) -> None:
    axes = figure.subplots()
    for name, result in zip(_set_names(tuning), tuning.sets.values()):
        axes.plot(result.fit.history_db, ".-", label=chart_text(name))
    axes.set(xlabel=tr("Iteration"), ylabel=tr("RMSE (dB)"))
    axes.xaxis.get_major_locator().set_params(integer=True)
    axes.legend(fontsize="small")


def _add_cross_evaluation(report: Report, tuning: Tuning) -> None:
    names, results = _set_names(tuning), list(tuning.sets.values())
    report.heading(tr("Cross-evaluation"))
    report.paragraph(
        tr(
            "The RMSE in dB of each row's model on each column's readings. In brackets is how much "
            "more that is than with the model tuned on that column; if it is small, the groups "
            "can share one model."
        )
    )
    own_db = [result.rmse_on_db[i] for i, result in enumerate(results)]
    rows = [
        [name, *(f"{on:.2f} ({on - own:+.2f})" for on, own in zip(result.rmse_on_db, own_db))]
        for name, result in zip(names, results)
    ]
    untuned = [tr("Untuned model"), *(f"{result.untuned_rmse_db:.2f}" for result in results)]
    report.table([tr("Tuned on"), *names], [*rows, untuned])


def _add_holdouts(report: Report, tuning: Tuning) -> None:
    report.heading(tr("Repeated 2/3–1/3 validation"))
    report.paragraph(
        tr(
            "The RMSE in dB on a random third of the places after tuning on the rest, {count} "
            "times over. Close neighbours fall on both sides of such a split, so on a drive test "
            "it is more hopeful than the blocks above.",
            count=tuning.settings.holdouts,
        )
    )
    rows = [
        [name, result.readings, *(f(result.holdout_rmses_db) for f in (np.mean, np.std, min, max))]
        for name, result in zip(_set_names(tuning), tuning.sets.values())
    ]
    statistics = [tr("Mean"), tr("Standard deviation"), tr("Lowest"), tr("Highest")]
    report.table([tr("Tuned on"), tr("Readings"), *statistics], rows)
