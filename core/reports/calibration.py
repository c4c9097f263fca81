"""The report of a calibration: the conclusion, the evidence, and then what was changed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..calibration.calibrated.calibration import Calibration
from ..calibration.calibrated.findings import (
    calibration_doubts,
    calibration_verdict,
    station_checks,
)
from ..calibration.metrics import Rank, rmse_db
from ..formats.description import terrain_credits
from ..text import tr, translatable
from .document import Report
from .labels import in_words
from .model_errors import add_levels, add_ranking, draw_error_map

_PREDICTORS = {
    "calibrated": translatable("Calibrated model"),
    "trend": translatable("Calibrated model, without its local correction"),
    "tuned": translatable("Tuned P.1546"),
    "log_distance": translatable("Log-distance fit"),
    "offset": translatable("Untuned model plus an offset"),
    "untuned": translatable("Untuned model"),
}


def calibration_report(calibration: Calibration, ranking: Sequence[Rank]) -> Report:
    report = Report(
        tr("Model calibrated to measurements"), [own.name for own in calibration.model.stations]
    )
    for finding in (calibration_verdict(calibration).text, *calibration_doubts(calibration)):
        report.finding(finding)
    _add_scope(report, calibration)
    _add_errors(report, calibration, ranking)
    _add_stations(report, calibration)
    _add_model(report, calibration)
    return report.credit(terrain_credits(calibration.scenario))


def draw_unseen_errors(axes: Any, calibration: Calibration) -> None:
    survey = calibration.survey.take(calibration.known)
    draw_error_map(axes, survey, calibration.errors_db["calibrated"])


def _add_scope(report: Report, calibration: Calibration) -> None:
    surveyed, readings = calibration.model.surveyed, calibration.terms.readings
    report.paragraph(
        tr(
            "This rests on {count:,} readings at {places:,} places, {distance} km from their "
            "transmitters, at {frequency} MHz, with the antenna {height} m above the ground. At "
            "other distances and frequencies the model still predicts, with a warning. At other "
            "antenna heights and shares of time, it changes as the base model does.",
            count=len(readings.level_dbuv_m),
            places=readings.places.distinct(),
            distance=_span(surveyed.distance_km),
            frequency=_span(surveyed.frequency_mhz),
            height=_span(surveyed.rx_height_m),
        )
    )
    if left_out := int(np.sum(~calibration.known)):
        text = tr(
            "{count} of {total} readings {count:has|have} no prediction, and "
            "{count:was|were} left out.",
            count=left_out,
            total=len(calibration.known),
        )
        report.paragraph(text)


def _add_errors(report: Report, calibration: Calibration, ranking: Sequence[Rank]) -> None:
    errors_db, readings = calibration.errors_db, calibration.terms.readings
    report.heading(tr("How well it predicts"))
    report.paragraph(
        tr(
            "The ground was cut into blocks, in {folds} sets. Each set was hidden in turn, and "
            "predicted by a calibration that was made from the start without it. The other methods "
            "had the same test; the untuned model is {model}. On its own readings the saved "
            "model's RMSE is {rmse:.1f} dB, which flatters it.",
            folds=len(np.unique(calibration.fold)),
            model=tr(calibration.scenario.model.title),
            rmse=rmse_db(errors_db["fitted"]),
        )
    )
    add_ranking(report, ranking, {name: tr(label) for name, label in _PREDICTORS.items()})
    if not readings.heard.all():
        promised = {
            name: 100 * np.mean(own[~readings.heard] > 0) for name, own in errors_db.items()
        }
        report.paragraph(
            tr(
                "Nothing was heard in {count:,} readings. The calibrated model promises reception "
                "in {calibrated:.0f} % of them, and the log-distance fit in {line:.0f} %. In every "
                "error here, a prediction under the floor counts as the floor, which makes the "
                "RMSE smaller than the readings' scatter about the trend, {scatter:.1f} dB.",
                count=np.sum(~readings.heard),
                calibrated=promised["calibrated"],
                line=promised["log_distance"],
                scatter=calibration.fit.regression.scatter_db,
            )
        )
    caption = tr(
        "The calibrated model's mean error at each place, when that place was hidden. Red promises "
        "too much, and blue too little. Triangles are transmitters."
    )
    report.chart(lambda figure: draw_unseen_errors(figure.subplots(), calibration), caption, (8, 6))
    shown = {tr(_PREDICTORS[name]): errors_db[name] for name in ("calibrated", "untuned")}
    add_levels(report, calibration.before.distance_km, readings.level_dbuv_m, shown)


def _add_stations(report: Report, calibration: Calibration) -> None:
    if not (checks := station_checks(calibration)):
        return
    report.heading(tr("Does each transmitter radiate as licensed?"))
    report.paragraph(
        tr(
            "Each is set against the others, after allowing for its stated power, its antenna and "
            "the terrain. A few decibels can come from its surroundings. A fault that all share "
            "cannot be told from an error of the model or of the receiver."
        )
    )
    rows = [
        (check.name, check.readings, check.offset_db, tr("Weak: check it") if check.is_weak else "")
        for check in checks
    ]
    header = [tr("Transmitter"), tr("Readings"), tr("Against the others (dB)"), tr("Finding")]
    report.table(header, rows, decimals=1)


def _add_model(report: Report, calibration: Calibration) -> None:
    model, trend = calibration.model, calibration.model.trend
    report.heading(tr("What the calibration changes"))
    report.paragraph(
        tr(
            "The base model is {model}. For 1 kW the field is a + b log d + c E + e log h, with "
            "the distance d in km, the base model's field E and the receiver's height h in m. Each "
            "transmitter's offset and the local correction are added to that.",
            model=tr(model.base.title),
        )
    )
    names = "a (dB)", "b (dB)", "c", "e (dB)"
    report.table(
        [tr("Coefficient"), tr("Untuned model"), tr("Calibrated model")],
        zip(names, type(trend)(), trend),
    )
    if rmses_db := calibration.fit.base_rmses_db:
        report.paragraph(
            tr(
                "The base was chosen on hidden blocks, by its error after the trend and the "
                "offsets. The first is kept unless another is better by more than chance."
            )
        )
        report.table(
            [tr("Model"), tr("RMSE (dB)")], zip(map(in_words, rmses_db), rmses_db.values())
        )
    for name, reason in calibration.refusals.items():
        report.paragraph(
            tr("The model {model} was left out. {reason}", model=in_words(name), reason=reason)
        )
    if model.cover:
        rows = [(code, in_words(around), offset_db) for code, around, offset_db in model.cover]
        header = [tr("Land-cover class"), tr("Receiver environment"), tr("Offset (dB)")]
        report.table(header, rows, 1)
    if model.local is not None:
        report.paragraph(
            tr(
                "The local correction follows the readings nearby, of every transmitter. It fades "
                "with distance from them, and ends {range:.3g} km from the nearest.",
                range=model.local.kriging.covariance.range_m / 1000,
            )
        )
    elif calibration.settings.local_correction:
        report.paragraph(
            tr("There is no local correction, because neighbouring readings do not err alike.")
        )


def _span(ends: tuple[float, float]) -> str:
    low, high = ends
    return f"{low:g}" if low == high else f"{low:g}–{high:g}"
