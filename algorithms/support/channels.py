"""A log of several channels: the readings, and the drift's transmitters, of the one to map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.errors import require_choice
from ...core.formats.tables.frequencies import CHANNEL_NAMES, FREQUENCY_NAMES
from ...core.formats.tables.headings import parse_heading, words_of
from ...core.formats.tables.numbers import parse_number
from ...core.radio.transmitter import named
from ...core.text import tr
from . import parameters
from .features import Features
from .run import Run

_HEADINGS = [words_of(name) for name in (*FREQUENCY_NAMES, *CHANNEL_NAMES)]
_SAME_MHZ = 0.05


def channel_parameter() -> Any:
    help = tr("If the measurements have a frequency or channel field, the value to keep.")
    return parameters.advanced(parameters.text("CHANNEL", tr("Frequency or channel"), help))


def one_channel(run: Run, layer: Features, drift_mhz: Sequence[float] = ()) -> np.ndarray:
    """A mask of the features on `CHANNEL`, or else on the drift's frequency, or else of all."""
    fields, typed = _channel_fields(layer), _label(run.text("CHANNEL"))
    if typed and fields:
        values = [value for labels in fields.values() for value in _distinct(labels)]
        require_choice(f"“{run.label('CHANNEL')}” (CHANNEL)", typed, values)
        return next(labels == typed for labels in fields.values() if typed in labels)
    if typed:
        run.feedback.warn(tr("CHANNEL is not used: no field holds a frequency or a channel."))
    for field, labels in fields.items():
        values = _distinct(labels)
        if len(values) < 2:
            continue
        several = tr(
            "The measurements are of several channels: “{field}” has {values}.",
            field=field,
            values=named(values),
        )
        own = [value for value in values if any(is_at(value, mhz) for mhz in drift_mhz)]
        if len(own) == 1:
            choice = tr("Only those on the drift's {value} are used (CHANNEL).", value=own[0])
            run.feedback.warn(f"{several} {choice}")
            return labels == own[0]
        remedy = tr("They are mapped as one, which suits none of them. Choose one as CHANNEL.")
        run.feedback.warn(f"{several} {remedy}")
        break
    return np.ones(len(layer), bool)


def is_at(text: str, frequency_mhz: float) -> bool:
    """Whether a cell gives that frequency, in MHz, kHz or Hz."""
    number = _number(text)
    return any(abs(number / per_mhz - frequency_mhz) < _SAME_MHZ for per_mhz in (1, 1e3, 1e6))


def _channel_fields(layer: Features) -> dict[str, np.ndarray]:
    fields = {}
    for name in layer.fields.names():
        if list(parse_heading(name).words) in _HEADINGS:
            texts = layer.texts(name)
            labels = {text: _label(text) for text in set(texts)}
            fields[name] = np.array([labels[text] for text in texts])
    return fields


def _label(text: str) -> str:
    """The same for 569, 569.0 and “569 MHz”, and for 12b and 12B."""
    number = _number(text)
    return text.strip().upper() if np.isnan(number) else f"{round(number, 2):.12g}"


def _number(text: str) -> float:
    return parse_number(text.casefold().removesuffix("mhz").strip())


def _distinct(labels: np.ndarray) -> list[str]:
    return [label for label in np.unique(labels).tolist() if label]
