"""The one check of whether results belong together, by what they say of themselves."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Protocol

from ..errors import IsofieldError
from ..feedback import Feedback
from ..radio.transmitter import Transmitter
from ..radio.units import FIELD_UNIT
from ..text import tr, translatable
from .description import Description

_SETTINGS = {
    "rx_height_m": (translatable("receiver height"), "RX_HEIGHT", " m"),
    "location_percent": (translatable("location percentage"), "LOCATION_PERCENT", " %"),
    "time_percent": (translatable("time percentage"), "TIME_PERCENT", " %"),
    "model": (translatable("propagation model"), "MODEL", ""),
    "service": (translatable("service"), "SERVICE", ""),
}
_SITE_DECIMALS = 4
"""Of a degree: about 10 m."""


class Described(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def description(self) -> Description: ...


def check_together(
    inputs: Sequence[Described],
    feedback: Feedback,
    may_differ: Collection[str] = (),
    summed: bool = False,
) -> None:
    """Refuses inputs of different quantities, and warns of each setting in which they differ.

    `may_differ` names attributes of `Description`. If they are to be `summed`, no transmitter
    should be in two of them. What an input does not say of itself is never held against it.
    """
    if pair := _differing(inputs, "quantity"):
        one, other = pair
        raise IsofieldError(
            tr(
                "“{one}” holds {one_quantity} and “{other}” holds {other_quantity}, which do not "
                "go together. Choose rasters of one quantity.",
                one=one.name,
                one_quantity=_quantity(one.description),
                other=other.name,
                other_quantity=_quantity(other.description),
            )
        )
    for key, (title, parameter, unit) in _SETTINGS.items():
        if key not in may_differ and (pair := _differing(inputs, key)):
            one, other = pair
            feedback.warn(
                tr(
                    "The inputs differ in their {setting}: “{one}” is for {one_value} and "
                    "“{other}” for {other_value}. Make them again with the same {parameter}.",
                    setting=tr(title),
                    one=one.name,
                    one_value=_shown(getattr(one.description, key)) + unit,
                    other=other.name,
                    other_value=_shown(getattr(other.description, key)) + unit,
                    parameter=parameter,
                )
            )
    if summed:
        _check_distinct(inputs, feedback)


def require_field_strength(inputs: Sequence[Described], feedback: Feedback) -> None:
    """Refuses what is known to be another quantity, and warns of another program's other unit."""
    units: dict[str, str] = {}
    for each in inputs:
        description = each.description
        if description.quantity not in ("", "field_strength", "level"):
            raise IsofieldError(
                tr(
                    "“{name}” holds {quantity}, but this needs field strength in dBµV/m.",
                    name=each.name,
                    quantity=_quantity(description),
                )
            )
        if description.unit not in ("", FIELD_UNIT):
            units.setdefault(description.unit, each.name)
    for unit, name in units.items():
        feedback.warn(
            tr(
                "“{path}” says that its unit is {unit}, but it is read as dBµV/m.",
                path=name,
                unit=unit,
            )
        )


def _differing(inputs: Sequence[Described], key: str) -> tuple[Described, Described] | None:
    known = [each for each in inputs if getattr(each.description, key) not in ("", None)]
    for each in known[1:]:
        if getattr(each.description, key) != getattr(known[0].description, key):
            return known[0], each
    return None


def _check_distinct(inputs: Sequence[Described], feedback: Feedback) -> None:
    """Two runs of one site, or a sum beside its own parts."""
    holders: dict[object, Described] = {}
    for each in inputs:
        own = {_identity(transmitter): transmitter for transmitter in each.description.transmitters}
        for key in (key for key in own if key in holders):
            feedback.warn(
                tr(
                    "The transmitter “{name}” is given more than once, in “{one}” and in "
                    "“{other}”, and counts each time. Leave one out of FIELDS.",
                    name=own[key].name,
                    one=holders[key].name,
                    other=each.name,
                )
            )
            return
        holders.update(dict.fromkeys(own, each))


def _identity(transmitter: Transmitter) -> object:
    """Power and height are left out: a site predicted again with others is still that site."""
    site = round(transmitter.lon, _SITE_DECIMALS), round(transmitter.lat, _SITE_DECIMALS)
    return transmitter.name, site, transmitter.frequency_mhz


def _quantity(description: Description) -> str:
    return f"“{description.title}”" + (f" ({description.unit})" if description.unit else "")


def _shown(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)
