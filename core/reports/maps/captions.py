"""A result in a few words, for a layer's name, and in a few lines, for its abstract."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from ...calibration.calibrated.model import CalibratedModel
from ...formats.description import Description
from ...propagation.models.p1546.tuned import TunedP1546
from ...radio.transmitter import Transmitter
from ...text import tr, translatable
from ..labels import in_words

SEPARATOR = " · "
_MOST_NAMED, _MOST_LISTED = 2, 12
_EDITION = re.compile(r"^ITU-R |-\d+$| \(.*\)$")


def caption(label: str, description: Description) -> str:
    """Such as “CINR · Jacksboro · 569 MHz · P.1546”. A transmitter's own field needs no label."""
    own = description.transmitter
    parts = _station(own) if own else [label, *_network(description.transmitters)]
    basis = in_words(description.service) or _EDITION.sub("", model_title(description))
    return joined([*parts, basis])


def differences(description: Description, other: Description) -> list[str]:
    """What tells it from a result that has the same caption."""
    theirs = _settings(other)
    return [setting for setting in _settings(description) if setting not in theirs]


def abstract(label: str, description: Description) -> str:
    """All that the result records, a fact to a line."""
    transmitters, unit = description.transmitters, description.unit
    lines = [f"{label} ({unit})" if unit else label]
    lines += [joined(_station(each)) for each in transmitters[:_MOST_LISTED]]
    if len(transmitters) > _MOST_LISTED:
        lines.append(tr("{count} transmitters in all", count=len(transmitters)))
    lines += [in_words(description.service), model_title(description), *_settings(description)]
    return "\n".join(filter(None, [*lines, *description.credits]))


def joined(parts: Iterable[str]) -> str:
    return SEPARATOR.join(filter(None, parts))


def _station(transmitter: Transmitter) -> list[str]:
    erp_kw = transmitter.erp_kw
    power = f"{erp_kw:.4g} kW" if erp_kw >= 1 else f"{1000 * erp_kw:.3g} W"
    frequency = f"{transmitter.frequency_mhz:g} MHz"
    return [transmitter.name, frequency, f"{round(transmitter.height_m, 1):g} m", power]


def _network(transmitters: Sequence[Transmitter]) -> list[str]:
    if len(transmitters) < 2:
        return [part for each in transmitters for part in _station(each)]
    networks = {each.network for each in transmitters}
    if len(transmitters) <= _MOST_NAMED:
        who = ", ".join(each.name for each in transmitters)
    else:
        count = tr("{count} transmitters", count=len(transmitters))
        who = joined([networks.pop() if len(networks) == 1 else "", count])
    low, *others = sorted({each.frequency_mhz for each in transmitters})
    return [who, f"{low:g}–{others[-1]:g} MHz" if others else f"{low:g} MHz"]


def model_title(description: Description) -> str:
    from_files = {model.id: tr(model.title) for model in (TunedP1546, CalibratedModel)}
    return from_files.get(description.model) or in_words(description.model)


def _settings(description: Description) -> list[str]:
    details, unit = description.details, description.unit
    numbers = {
        translatable("receiver at {value:g} m"): description.rx_height_m,
        translatable("{value:g} % of time"): description.time_percent,
        translatable("{value:g} % of locations"): description.location_percent,
        translatable("out to {value:g} km"): description.radius_km,
        translatable("guard time {value:.4g} µs"): details.get("guard_us"),
    }
    settings = [tr(text, value=value) for text, value in numbers.items() if value is not None]
    threshold = details.get("threshold", description.threshold)
    if threshold is not None:
        level = f"{threshold:.4g} {details.get('threshold_unit', unit)}".strip()
        settings.append(tr("served from {level}", level=level))
    words = (details.get(key) for key in ("method", "environment"))
    return settings + [in_words(str(word)).replace("_", " ") for word in words if word]
