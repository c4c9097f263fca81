"""Transmitters from the fields of a layer that is given straight to a prediction.

Unlike an import this guesses nothing: a field counts only if it states its quantity and its unit.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple, Protocol

import numpy as np

from ...feedback import Feedback
from ...radio.plausibility import warn_of_transmitters
from ...radio.transmitter import Transmitter, named
from ...text import tr
from ..tables.frequencies import CHANNEL_NAMES, FREQUENCY_NAMES, MEGAHERTZ
from ..tables.headings import parse_heading, squeezed
from .attenuations import continuation
from .quantities import EIRP_PER_ERP, QUANTITIES
from .radiation import with_parts
from .records import NUMBER_FIELDS, TEXT_FIELDS, RecordReader, lacks

_STAND_INS = {
    "frequency_mhz": ("frequency_mhz",),
    "erp_kw": ("erp_kw", "eirp_kw", "erp_h_kw", "erp_v_kw"),
    "height_m": ("height_m", "altitude_m"),
}
"""The quantities that can give each field's value, under other names and in other units."""


class PointLayer(Protocol):
    @property
    def label(self) -> str: ...
    @property
    def names(self) -> list[str]: ...
    @property
    def ids(self) -> list[int]: ...
    @property
    def positions(self) -> tuple[np.ndarray, np.ndarray]: ...
    def find_field(self, name: str) -> str | None: ...
    def texts(self, name: str) -> list[str]: ...
    def settings(self, name: str, default: float) -> np.ndarray: ...


class Fallback(NamedTuple):
    """The parameter that stands in where a field is missing or empty."""

    parameter: str
    value: float
    is_typed: bool
    """Whether it differs from its default."""


def layer_transmitters(
    layer: PointLayer, folder: Path, fallbacks: Mapping[str, Fallback], feedback: Feedback
) -> list[Transmitter]:
    """`folder` is what the names of pattern files are relative to."""
    columns: dict[str, Any] = {
        key: layer.texts(key) for key in TEXT_FIELDS if layer.find_field(key)
    }
    columns.update({key: layer.settings(key, np.nan) for key in NUMBER_FIELDS})
    columns["name"] = _names(layer, columns.get("name"))
    number = 2
    while "attenuations_db" in columns and layer.find_field(continuation(number)):
        pieces = zip(columns["attenuations_db"], layer.texts(continuation(number)))
        columns["attenuations_db"], number = [" ".join(own).strip() for own in pieces], number + 1
    for key, fallback in fallbacks.items():
        if not _has(layer, key) and not fallback.is_typed:
            columns = _with_other_fields(columns, layer, key, feedback)
    records = [
        {key: _plain(values[row]) for key, values in columns.items()}
        for row in range(len(layer.ids))
    ]
    _report_fallbacks(layer, records, fallbacks, feedback)
    reader = RecordReader(folder, {key: own.value for key, own in fallbacks.items()}, feedback)
    transmitters = []
    for record, lon, lat in zip(records, *(degrees.tolist() for degrees in layer.positions)):
        feedback.check()
        transmitters.append(reader.transmitter(lon, lat, record))
    reader.report()
    warn_of_transmitters(transmitters, feedback)
    return transmitters


def _plain(value: Any) -> Any:
    return value.item() if isinstance(value, np.generic) else value


def _names(layer: PointLayer, own: Sequence[str] | None) -> list[str]:
    """The further points of a multipoint are numbered."""
    seen: Counter[int] = Counter()
    names = []
    for feature, name in zip(layer.ids, own or [""] * len(layer.ids)):
        seen[feature] += 1
        names.append((name or f"TX {feature}") + f" ({seen[feature]})" * (seen[feature] > 1))
    return names


def _has(layer: PointLayer, key: str) -> bool:
    others = {"erp_kw": "power_kw", "height_m": "altitude_m"}
    return bool(layer.find_field(key) or layer.find_field(others.get(key, key)))


def _alike(layer: PointLayer, quantity: str) -> list[str]:
    """The fields with one of a quantity's usual headings."""
    usual = QUANTITIES[quantity].headings if quantity in QUANTITIES else ", ".join(FREQUENCY_NAMES)
    wanted = set(map(squeezed, usual.replace(";", ",").split(",")))
    return [name for name in layer.names if parse_heading(name).name in wanted]


def _stated(layer: PointLayer, quantity: str, feedback: Feedback) -> np.ndarray:
    """From a field such as `erp_w` or `height_ft`; NaN if there is none."""
    conversions = QUANTITIES[quantity].conversions if quantity in QUANTITIES else None
    for name in _alike(layer, quantity):
        unit = parse_heading(name).unit
        if unit and unit in (conversions or MEGAHERTZ):
            feedback.info(tr("The field “{name}” gives {field}.", name=name, field=quantity))
            values = layer.settings(name, np.nan)
            return conversions[unit](values) if conversions else values * MEGAHERTZ[unit]
    return np.full(len(layer.ids), np.nan)


def _with_other_fields(
    columns: dict[str, Any], layer: PointLayer, key: str, feedback: Feedback
) -> dict[str, Any]:
    stated = {quantity: _stated(layer, quantity, feedback) for quantity in _STAND_INS[key]}
    if key != "erp_kw":
        return {**columns, **{name: np.where(v == 0, np.nan, v) for name, v in stated.items()}}
    erp_kw = np.where(np.isnan(stated[key]), stated["eirp_kw"] / EIRP_PER_ERP, stated[key])
    return with_parts({**columns, key: erp_kw}, stated["erp_h_kw"], stated["erp_v_kw"])


def _report_fallbacks(
    layer: PointLayer,
    records: Sequence[Mapping[str, Any]],
    fallbacks: Mapping[str, Fallback],
    feedback: Feedback,
) -> None:
    """Says where a parameter stood in, and where a typed one was not needed."""
    absent = []
    for key, (parameter, value, is_typed) in fallbacks.items():
        lacking = [record["name"] for record in records if lacks(record, key)]
        values = {"layer": layer.label, "field": key, "parameter": parameter, "value": value}
        if len(lacking) == len(records) and not _has(layer, key):
            absent.append(f"{key} = {value:g}")
            if not is_typed and (unread := _unread(layer, key)):
                text = tr(
                    "“{layer}” has the field “{name}”, which is not read, so {parameter} = "
                    "{value:g} applies. Name it {field}, or use “Import transmitters”.",
                    name=unread[0],
                    **values,
                )
                feedback.warn(text)
        elif lacking:
            text = tr(
                "“{layer}”: {field} is empty for {count} {count:transmitter|transmitters}, so "
                "{parameter} = {value:g} applies to {count:it|them}: {names}.",
                count=len(lacking),
                names=named(lacking),
                **values,
            )
            (feedback.info if is_typed else feedback.warn)(text)
        elif is_typed and any(record.get(key) != value for record in records):
            text = tr(
                "{parameter} = {value:g} was not used, because “{layer}” gives every transmitter's "
                "{field}. Edit or empty that field to change it.",
                **values,
            )
            feedback.warn(text)
    if absent:
        feedback.info(
            tr(
                "“{layer}” has no field for these, so the parameters apply: {values}.",
                layer=layer.label,
                values=", ".join(absent),
            )
        )


def _unread(layer: PointLayer, key: str) -> list[str]:
    """The fields that look as if they held a value."""
    quantities = _STAND_INS[key] + ("power_kw",) * (key == "erp_kw")
    channels = [own for own in layer.names if own.casefold() in CHANNEL_NAMES]
    alike = [name for quantity in quantities for name in _alike(layer, quantity)]
    return alike + channels * (key == "frequency_mhz")
