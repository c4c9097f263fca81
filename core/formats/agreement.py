"""The one check of whether results belong together, by what they say of themselves."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from pathlib import Path

import numpy as np

from ..errors import IsofieldError
from ..feedback import Feedback
from ..geo.raster import thinned
from ..radio.transmitter import Transmitter
from ..radio.units import FIELD_UNIT
from ..text import tr, translatable
from .coverage import DescribedBand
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
_DBM_BELOW = {50: -20, 100: 30}
"""Percentiles of a map in dBm. One in dBµV/m passes 30 near any transmitter that it serves from."""


def check_together(
    inputs: Sequence[DescribedBand],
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


def require_field_strength(inputs: Sequence[DescribedBand], feedback: Feedback) -> None:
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
        elif not description.unit and looks_like_dbm(each):
            feedback.warn(
                tr(
                    "“{name}” names no unit and is read as dBµV/m, but its values look like dBm. "
                    "Convert it first: dBµV/m = dBm + 20 log f (MHz) + 77.2 − gain (dBi).",
                    name=each.name,
                )
            )
    for unit, name in units.items():
        feedback.warn(
            tr(
                "“{path}” says that its unit is {unit}, but it is read as dBµV/m.",
                path=name,
                unit=unit,
            )
        )


def looks_like_dbm(band: DescribedBand) -> bool:
    """For a raster that names no unit, by a sample of its cells."""
    values = thinned(band, 200).values
    values = values[np.isfinite(values)]
    return values.size > 0 and all(np.percentile(values, p) < db for p, db in _DBM_BELOW.items())


def warn_of_second_margin(description: Description, feedback: Feedback) -> None:
    """For a step that applies the variation over locations, which needs median fields."""
    if description.quantity in ("probability", "margin"):
        problem = tr("The raster already allows for the variation over locations.")
    elif description.location_percent not in (None, 50):
        problem = tr(
            "The fields are for {percent:g} % of locations (LOCATION_PERCENT), so they already "
            "hold a location margin.",
            percent=description.location_percent,
        )
    else:
        return
    remedy = tr("STD_DEV counts it twice; use fields predicted for 50 % of locations.")
    feedback.warn(f"{problem} {remedy}")


def _differing(
    inputs: Sequence[DescribedBand], key: str
) -> tuple[DescribedBand, DescribedBand] | None:
    known = [each for each in inputs if getattr(each.description, key) not in ("", None)]
    for each in known[1:]:
        if getattr(each.description, key) != getattr(known[0].description, key):
            return known[0], each
    return None


def _check_distinct(inputs: Sequence[DescribedBand], feedback: Feedback) -> None:
    """Two runs of one site, or a sum beside its own parts.

    Within one file, transmitters of different names may share a site, as the panels of a mast do.
    """
    holders: dict[object, list[tuple[Transmitter, DescribedBand]]] = {}
    for each in inputs:
        for transmitter in each.description.transmitters:
            earlier = holders.setdefault(_site_and_channel(transmitter), [])
            for twin, other in earlier:
                if twin.name == transmitter.name or other.path != each.path:
                    feedback.warn(
                        tr(
                            "The transmitter “{name}” is given more than once, in “{one}” and in "
                            "“{other}”, and counts each time. Leave one out of FIELDS.",
                            name=twin.name,
                            one=Path(other.path).name or other.name,
                            other=Path(each.path).name or each.name,
                        )
                    )
                    return
            earlier.append((transmitter, each))


def _site_and_channel(transmitter: Transmitter) -> object:
    site = round(transmitter.lon, _SITE_DECIMALS), round(transmitter.lat, _SITE_DECIMALS)
    return site, transmitter.frequency_mhz


def _quantity(description: Description) -> str:
    return f"“{description.title}”" + (f" ({description.unit})" if description.unit else "")


def _shown(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)
