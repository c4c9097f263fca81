"""Locate receivers: positions from RF fingerprints."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core.localization.estimates import Summary
from ..core.localization.locating import MAX_NEIGHBOURS, Located, Method, locate
from ..core.reports.localization import localization_report
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import LOCALIZATION, Algorithm
from .support.observations import read_fingerprints
from .support.parameters import advanced
from .support.run import Run

_RADIUS_BREAKS_M = (10, 30, 100, 300, 1000, 3000)


class Locate(Algorithm):
    identifier = "locate"
    title = translatable("Locate receivers")
    toolbox_group = LOCALIZATION
    help = (
        translatable("Finds where each observation was made, from its levels alone."),
        translatable(
            "Give a fingerprint database, or measured reference points. Each estimate has "
            "radius_m, which should hold the true position 95 % of the time; ambiguous, which is "
            "1 if a distant place fits about as well; and misfit_db, what the best match leaves "
            "unexplained. An observation with no usable reading keeps its row, without a position."
        ),
        translatable(
            "If the observations have positions, these only score the result, as error_m."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield parameters.features("OBSERVATIONS", tr("Observations"), parameters.TABLE)
        yield parameters.raster("DATABASE", tr("Fingerprint database"), optional=True)
        yield parameters.features(
            "REFERENCES",
            tr("Measured reference points"),
            parameters.POINTS,
            tr("In place of a database: points with the same columns as the observations."),
            optional=True,
        )
        yield parameters.field(
            "COLUMNS",
            tr("Columns with the levels (dB)"),
            "OBSERVATIONS",
            tr(
                "Needed with reference points; an empty value is a missing reading. With a "
                "database, only if the fields are not named as its bands: give them in that order."
            ),
            optional=True,
            multiple=True,
        )
        metrics = {
            "refined": tr("weighs every likely place, also between the fingerprints"),
            "mse": tr("the fingerprint of least mean squared difference"),
            "circular_correlation": tr("the one that correlates best at any rotation"),
            "energy": tr("the one of nearest energy among those with the same threshold mask"),
        }
        yield parameters.choice("METRIC", tr("Metric"), metrics, "refined")
        north_help = tr("Clear it if a turn may start at any azimuth. That adds north_deg.")
        yield parameters.flag("NORTH_KNOWN", tr("North is known"), True, north_help)
        gain_help = tr("Clear it if the receiver has an offset or another unit. That adds gain_db.")
        yield parameters.flag("GAIN_KNOWN", tr("Gain is known"), True, gain_help)
        yield parameters.number(
            "NEIGHBOURS",
            tr("Best matches to average"),
            1,
            1,
            MAX_NEIGHBOURS,
            tr("For every metric but “refined”, which weighs the matches itself."),
            whole=True,
        )
        yield from map(advanced, _fine_parameters())
        yield parameters.features_output("OUTPUT", tr("Located receivers"), parameters.POINTS)
        yield parameters.report_output()
        yield parameters.number_output("MEAN_ERROR", tr("Mean error (m)"))
        yield parameters.number_output("MEDIAN_ERROR", tr("Median error (m)"))

    def execute(self, run: Run) -> dict[str, float]:
        method = Method(
            run.text("METRIC"),
            run.flag("NORTH_KNOWN"),
            run.flag("GAIN_KNOWN"),
            run.integer("NEIGHBOURS"),
            run.optional_number("THRESHOLD"),
            run.optional_number("MODEL_ERROR"),
            run.optional_number("DISTANT"),
        )
        observations = run.features("OBSERVATIONS")
        observed, known = read_fingerprints(run, observations)
        located = locate(observed, known, method, run.feedback.part(0.05, 0.95))

        found, truth = located.estimates, observations.positions
        columns, error_m = _columns(located, method), found.error_m(*truth)
        if np.isfinite(truth[0]).any() or observations.find_field("error_m"):
            columns["error_m"] = error_m
        style = styles.feature_classes("radius_m", _RADIUS_BREAKS_M, "m", styles.LIGHT_TO_DARK)
        run.outputs.points("OUTPUT", found.lon, found.lat, columns, style, observations)
        if run.outputs.wants("REPORT"):
            localization_report(located, method, *truth).write(run.outputs.path("REPORT"))
        if np.isnan(error_m).all():
            return {}
        summary = Summary.of(error_m[np.isfinite(error_m)])
        return {"MEAN_ERROR": summary.mean, "MEDIAN_ERROR": summary.median}


def _fine_parameters() -> Iterator[Any]:
    yield parameters.number(
        "MODEL_ERROR",
        tr("Model error (dB)"),
        None,
        0,
        100,
        tr(
            "For “refined”: the standard deviation of a transmitter's true level about the "
            "predicted one. By default it is estimated from the observations together."
        ),
    )
    yield parameters.number(
        "THRESHOLD",
        tr("Threshold of the energy mask (dB)"),
        None,
        -400,
        400,
        tr("By default, and whenever the gain is unknown, each fingerprint's own mean level."),
    )
    yield parameters.number(
        "DISTANT",
        tr("A rival place is distant beyond (m)"),
        None,
        1,
        1e7,
        tr("By default 10 cells of the database, or a tenth of the reference points' diagonal."),
    )


def _columns(located: Located, method: Method) -> dict[str, Any]:
    found = located.estimates
    flags = zip(located.ambiguous, np.isfinite(found.lon))
    columns = {
        "found_lat": found.lat,  # A spreadsheet keeps no geometry.
        "found_lon": found.lon,
        "radius_m": found.radius_m,
        "ambiguous": [int(flag) if placed else None for flag, placed in flags],
        "misfit_db": found.misfit_db,
    }
    if not method.gain_known:
        columns["gain_db"] = found.gain_db
    if method.tries_rotations:
        columns["north_deg"] = found.north_deg
    return columns
