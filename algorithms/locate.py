"""Locate receivers: positions from RF fingerprints."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core.api.localization.receivers import locate
from ..core.localization.estimates import Summary
from ..core.localization.locating import MAX_NEIGHBOURS
from ..core.localization.tracks import DEFAULT_MAX_SPEED_KMH
from ..core.reports.maps.legends import LIGHT_TO_DARK
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import LOCALIZATION, Algorithm
from .support.localization import as_table
from .support.parameters import advanced
from .support.run import Run

_RADIUS_BREAKS_M = (10, 30, 100, 300, 1000, 3000)


class Locate(Algorithm):
    identifier = "locate"
    title = translatable("Locate receivers")
    toolbox_group = LOCALIZATION
    manual_page = "localization"
    main_parameters = (
        "OBSERVATIONS DATABASE REFERENCES COLUMNS NORTH_KNOWN GAIN_KNOWN TIME_FIELD TRACK_FIELD"
    )
    help = (
        translatable("Finds where each observation was made, from its levels alone."),
        translatable(
            "Give a fingerprint database, or measured reference points. With a time field, the "
            "observations of each journey are located together, which is far more accurate."
        ),
        translatable(
            "Each estimate has "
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
            "FLOOR",
            tr("Receiver's floor, in the readings' unit"),
            None,
            -400,
            400,
            tr(
                "An empty or weaker reading says that the station was not heard. By default it is "
                "estimated, if the empty readings lie where levels are weak."
            ),
        )
        yield from _track_parameters()
        yield parameters.number(
            "NEIGHBOURS",
            tr("Best matches to average"),
            1,
            1,
            MAX_NEIGHBOURS,
            tr("For every metric but “Refined between cells”, which weighs the matches itself."),
            whole=True,
        )
        yield from map(advanced, _fine_parameters())
        yield parameters.features_output("OUTPUT", tr("Located receivers"), parameters.POINTS)
        yield parameters.report_output()
        yield parameters.number_output("MEAN_ERROR", tr("Mean error (m)"))
        yield parameters.number_output("MEDIAN_ERROR", tr("Median error (m)"))

    def execute(self, run: Run) -> dict[str, float]:
        observations, references = run.features("OBSERVATIONS"), run.optional_features("REFERENCES")
        found = locate(
            as_table(observations),
            run.raster_file("DATABASE")[0] if run.is_set("DATABASE") else None,
            None if references is None else as_table(references),
            run.texts("COLUMNS"),
            metric=run.text("METRIC"),
            north_known=run.flag("NORTH_KNOWN"),
            gain_known=run.flag("GAIN_KNOWN"),
            floor_db=run.optional_number("FLOOR"),
            time=run.text("TIME_FIELD") or None,
            track=run.text("TRACK_FIELD") or None,
            max_speed_kmh=run.number("MAX_SPEED"),
            neighbours=run.integer("NEIGHBOURS"),
            model_error_db=run.optional_number("MODEL_ERROR"),
            threshold_db=run.optional_number("THRESHOLD"),
            distant_m=run.optional_number("DISTANT"),
            feedback=run.feedback.part(0, 0.95),
        )

        unit = f"m ({tr('95 % radius')})"
        style = styles.feature_classes("radius_m", _RADIUS_BREAKS_M, unit, LIGHT_TO_DARK)
        run.outputs.points("OUTPUT", found.lon, found.lat, found.columns, style, observations)
        run.outputs.describe("OUTPUT", found.description)
        run.write_report(found.report)
        error_m = found.error_m
        if np.isnan(error_m).all():
            return {}
        summary = Summary.of(error_m[np.isfinite(error_m)])
        return {"MEAN_ERROR": summary.mean, "MEDIAN_ERROR": summary.median}


def _track_parameters() -> Iterator[Any]:
    help = tr("Seconds, or a date and time. It joins the observations into journeys.")
    yield parameters.field("TIME_FIELD", tr("Field with the time"), "OBSERVATIONS", help, True)
    label, help = tr("Field that tells journeys apart"), tr("A long pause also starts a journey.")
    yield parameters.field("TRACK_FIELD", label, "OBSERVATIONS", help, True)
    label = tr("Highest speed (km/h)")
    yield advanced(parameters.number("MAX_SPEED", label, DEFAULT_MAX_SPEED_KMH, 0.1, 5000))


def _fine_parameters() -> Iterator[Any]:
    yield parameters.number(
        "MODEL_ERROR",
        tr("Model error (dB)"),
        None,
        0,
        100,
        tr(
            "For “Refined between cells”: the standard deviation of a transmitter's true level "
            "about the predicted one. By default it is estimated from the observations together."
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
