"""What `MODEL_FILE` takes: a calibrated model, whose format is here, or a tuned P.1546."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from ...calibration.calibrated.model import (
    CalibratedModel,
    CoverOffset,
    LocalCorrection,
    Station,
    Surveyed,
    Trend,
)
from ...errors import require_choice
from ...geostat.pooled.covariance import Covariance
from ...geostat.pooled.kriging import PooledKriging
from ...propagation.model import Model
from ...propagation.models.curves import Chart, CurveTable, OwnCurves
from ...propagation.models.p1546.tuned import TunedP1546
from ...propagation.registry import MODELS
from ...terrain.land_cover import ENVIRONMENTS
from ...text import tr
from .tuned_model import options_content, read_options, read_tuned_model, tuned_content, tuned_from
from .versioned import DocumentFormat

CALIBRATED_MODEL = DocumentFormat("isofield-calibrated-model", 1)
_CURVE_ARRAYS = "distance_km", "height_m", "field_dbuv_m"
_SPANS = "rx_height_m", "frequency_mhz", "distance_km"


def read_model_file(path: str | Path) -> Model:
    """The model that `calibrate_model` or `tune_p1546` saved."""
    return (
        read_calibrated_model(path)
        if CALIBRATED_MODEL.is_format_of(path)
        else read_tuned_model(path)
    )


def write_calibrated_model(
    path: str | Path, model: CalibratedModel, record: Mapping[str, Any] | None = None
) -> None:
    """`record` says how the model was made, for whoever opens the file. It is never read."""
    content = {
        "calibration": dict(record or {}),
        "base": _base_content(model.base),
        "surveyed": asdict(model.surveyed),
        "trend": model.trend._asdict(),
        "stations": [station._asdict() for station in model.stations],
        "land_cover": [cover._asdict() for cover in model.cover],
        "local": model.local and _local_content(model.local),
    }
    CALIBRATED_MODEL.write(path, content)


def read_calibrated_model(path: str | Path) -> CalibratedModel:
    with CALIBRATED_MODEL.reading(path) as document:
        surveyed = document["surveyed"]
        heights_m, frequencies_mhz, distances_km = (_pair(surveyed[name]) for name in _SPANS)
        return CalibratedModel(
            _base_from(document["base"]),
            Surveyed(heights_m, frequencies_mhz, distances_km, tuple(surveyed["environments"])),
            Trend(*(_number(document["trend"][name]) for name in Trend._fields)),
            tuple(map(_station_from, document["stations"])),
            tuple(map(_cover_from, document["land_cover"])),
            None if document["local"] is None else _local_from(document["local"]),
        )


def _base_content(model: Model) -> dict[str, Any]:
    if isinstance(model, TunedP1546):
        return {"id": model.id, **tuned_content(model)}
    require_choice(tr("The model"), model.id, MODELS)
    content: dict[str, Any] = {"id": model.id, "options": options_content(model)}
    if isinstance(model, OwnCurves) and model.table is not None:
        content["charts"] = [
            {**vars(chart), **{name: getattr(chart, name).tolist() for name in _CURVE_ARRAYS}}
            for chart in model.table.charts
        ]
    return content


def _base_from(content: Mapping[str, Any]) -> Model:
    if content["id"] == TunedP1546.id:
        return tuned_from(content)
    require_choice(tr("The model"), content["id"], MODELS)
    kind = MODELS[content["id"]]
    options = read_options(kind, content["options"])
    if kind is OwnCurves:
        options["table"] = CurveTable(tuple(map(_chart_from, content["charts"])))
    return kind(**options)


def _chart_from(content: Mapping[str, Any]) -> Chart:
    distance_km, height_m, field = (np.array(content[name], float) for name in _CURVE_ARRAYS)
    field = field.reshape(len(distance_km), len(height_m))
    return Chart(distance_km, height_m, field, content["frequency_mhz"], content["time_percent"])


def _station_from(content: Mapping[str, Any]) -> Station:
    lon, lat, offset_db = (_number(content[name]) for name in ("lon", "lat", "offset_db"))
    return Station(str(content["name"]), lon, lat, offset_db, int(content["source"]))


def _cover_from(content: Mapping[str, Any]) -> CoverOffset:
    require_choice(tr("The environment"), content["environment"], ENVIRONMENTS)
    return CoverOffset(int(content["code"]), content["environment"], _number(content["offset_db"]))


def _local_content(local: LocalCorrection) -> dict[str, Any]:
    kriging = local.kriging
    return {
        "origin": local.origin,
        "covariance": asdict(kriging.covariance),
        "spacing_m": kriging.spacing_m,
        "east_m": kriging.xy_m[:, 0].tolist(),
        "north_m": kriging.xy_m[:, 1].tolist(),
        "source": kriging.source.tolist(),
        "weight": kriging.weight.tolist(),
    }


def _local_from(content: Mapping[str, Any]) -> LocalCorrection:
    kriging = PooledKriging(
        Covariance(**content["covariance"]),
        _number(content["spacing_m"]),
        np.column_stack([content["east_m"], content["north_m"]]).astype(float),
        np.array(content["source"], int),
        np.array(content["weight"], float),
    )
    return LocalCorrection(_pair(content["origin"]), kriging)


def _pair(values: Any) -> tuple[float, float]:
    first, second = map(_number, values)
    return first, second


def _number(value: Any) -> float:
    if not math.isfinite(float(value)):
        raise ValueError(tr("“{value}” is not a finite number.", value=value))
    return float(value)
