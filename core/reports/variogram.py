"""The report of a variogram study."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..geostat.variograms.experimental import LagClasses
from ..geostat.variograms.model import Variogram
from ..geostat.variograms.variography import Variography
from ..text import tr
from .document import COLOURS, Report
from .labels import in_words
from .plots import plot_levels

_LEAST_STRUCTURE = 0.1


def describe_variogram(variogram: Variogram) -> str:
    text = tr(
        "The variogram is of the model “{model}”, with a nugget of {nugget:.2f} dB², a partial "
        "sill of {sill:.2f} dB² and a range of {range:.0f} m.",
        model=in_words(variogram.model),
        nugget=variogram.nugget,
        sill=variogram.partial_sill,
        range=variogram.range_m,
    )
    if variogram.anisotropy_ratio == 1:
        return text
    anisotropy = tr(
        "That range lies along the azimuth {azimuth:.0f}°; across it, the range is {across:.0f} m.",
        azimuth=variogram.azimuth_deg,
        across=variogram.range_m * variogram.anisotropy_ratio,
    )
    return f"{text} {anisotropy}"


def variogram_report(study: Variography, stations: Sequence[str] = ()) -> Report:
    report, experimental = Report(tr("Variogram of the measurements"), stations), study.experimental
    report.finding(_conclusion(study))
    report.paragraph(describe_variogram(study.variogram))
    for sentence in _method(study):
        report.paragraph(sentence)
    report.chart(
        lambda figure: _draw_overview(figure, study),
        tr(
            "The measured places, and their experimental variogram with the models. Larger dots "
            "hold more pairs."
        ),
        (10, 4.2),
    )
    report.heading(tr("Models"))
    report.paragraph(tr("Each is judged by kriging every place from the others."))
    report.table(
        [
            tr("Model"),
            tr("Nugget (dB²)"),
            tr("Partial sill (dB²)"),
            tr("Range (m)"),
            tr("RMSE (dB)"),
            tr("Inside the 90 % interval (%)"),
        ],
        (
            (
                in_words(v.model),
                v.nugget,
                v.partial_sill,
                round(v.range_m),
                c.rmse_db,
                c.inside_90_percent,
            )
            for v, c in study.candidates
        ),
    )
    report.heading(tr("Directions"))
    report.chart(
        lambda figure: _draw_directions(figure, study),
        tr(
            "Pairs within 22.5° of each azimuth, and the chosen model. If the dots rise much "
            "faster in one direction than across it, fit an anisotropic variogram."
        ),
        (8, 5.5),
    )
    report.heading(tr("Lag classes"))
    overall = experimental.overall
    report.table(
        [tr("Mean distance (m)"), tr("Semivariance (dB²)"), tr("Pairs")],
        zip(map(round, overall.lag_m), overall.semivariance, overall.pairs),
    )
    return report


def _conclusion(study: Variography) -> str:
    """Two levels differ by √(2γ), RMS."""
    variogram = study.variogram
    near_db, far_db = np.sqrt(2 * variogram.nugget + np.array([0, 2 * variogram.partial_sill]))
    values = {"near": near_db, "far": far_db, "range": variogram.range_m}
    if variogram.partial_sill < _LEAST_STRUCTURE * variogram.nugget:
        reach = tr(
            "A measurement says little about the places around it: near or far apart, two levels "
            "typically differ by {far:.1f} dB.",
            **values,
        )
    elif variogram.model == "linear" or variogram.range_m > study.samples.diagonal_m:
        reach = tr(
            "Two levels measured side by side typically differ by {near:.1f} dB, and by more and "
            "more with distance, right across the survey.",
            **values,
        )
    else:
        reach = tr(
            "A measurement says something about places up to {range:,.0f} m away. Two levels "
            "typically differ by {near:.1f} dB side by side, and by {far:.1f} dB beyond that.",
            **values,
        )
    error = tr(
        "A map made with this variogram is typically wrong by {rmse:.2f} dB (RMS) next to a "
        "measurement.",
        rmse=study.candidates[0].validation.rmse_db,
    )
    return f"{reach} {error}"


def _method(study: Variography) -> Sequence[str]:
    sentences = [
        tr(
            "The experimental variogram uses {used:,} of {count:,} places and the {estimator} "
            "estimator.",
            used=study.experimental.paired_count,
            count=len(study.samples),
            estimator=in_words(study.experimental.estimator),
        ),
        tr("The models are fitted to it by weighted least squares.")
        if study.fit == "least_squares"
        else tr(
            "The models are fitted to the measurements themselves, by restricted maximum "
            "likelihood, so they need not pass through its dots."
        ),
    ]
    if study.samples.drift is not None:
        sentences.append(
            tr("The variogram is that of the residuals from the drift: krige with the same drift.")
        )
    return sentences


def draw_variogram(axes: Any, study: Variography) -> Any:
    classes = study.experimental.overall
    lag_m = _draw_classes(axes, classes, classes)
    for rank, (variogram, _) in enumerate(study.candidates):
        mean = variogram.towards(lag_m[:, None], np.arange(0, 180, 5)).mean(axis=1)
        look = {"linewidth": 1, "linestyle": "--"} if rank else {"linewidth": 2.2}
        axes.plot(lag_m / 1000, mean, color=COLOURS[rank], label=in_words(variogram.model), **look)
    axes.set(xlabel=tr("Distance (km)"), ylabel=tr("Semivariance (dB²)"))
    axes.set(xlim=(0, None), ylim=(0, 1.3 * classes.semivariance.max() or None))
    axes.legend(loc="lower right")
    return axes


def _draw_overview(figure: Any, study: Variography) -> None:
    (places, curves), samples = figure.subplots(1, 2), study.samples
    plot_levels(places, *samples.to_lonlat(samples.xy_m), samples.level_db)
    draw_variogram(curves, study)


def _draw_directions(figure: Any, study: Variography) -> None:
    panels, experimental = figure.subplots(2, 2, sharex=True, sharey=True), study.experimental
    for axes, (azimuth, classes) in zip(panels.flat, experimental.by_azimuth.items()):
        lag_m = _draw_classes(axes, classes, experimental.overall)
        axes.plot(lag_m / 1000, study.variogram.towards(lag_m, azimuth), color=COLOURS[0])
        axes.set_title(tr("Azimuth {azimuth}°", azimuth=azimuth), fontsize="medium")
        axes.set(xlabel=tr("Distance (km)"), ylabel=tr("Semivariance (dB²)"))
        axes.label_outer()
    panels[0, 0].set(xlim=(0, None), ylim=(0, None))


def _draw_classes(axes: Any, classes: LagClasses, overall: LagClasses) -> np.ndarray:
    """Draws the dots, and returns the distances at which to draw a model beside them."""
    sizes = 8 + 70 * np.sqrt(classes.pairs / overall.pairs.max())
    axes.scatter(classes.lag_m / 1000, classes.semivariance, sizes, "#333333", zorder=3)
    return np.linspace(0.001, 1.05, 400) * overall.lag_m.max()
