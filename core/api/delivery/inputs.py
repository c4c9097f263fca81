"""A raster as the one map that is handed in, its threshold, and the names of zones."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...errors import IsofieldError
from ...feedback import Feedback
from ...formats.agreement import check_together
from ...formats.description import merged
from ...radio.units import FIELD_UNIT
from ...reports.maps.legends import legend_for
from ...sfn.fields import FieldStack
from ...text import tr
from ..arguments import Zones, as_number
from ..maps import Map, as_maps
from ..networks.stations import on_one_frequency
from ..networks.thresholds import default_threshold


def as_one_map(
    raster: Any, name: str, frequency_mhz: float | None, any_frequency: bool, feedback: Feedback
) -> Map:
    """Of several transmitters' fields, the strongest, as `statistics` takes it."""
    maps = [each.without_fillers() for each in as_maps(raster, name)]
    if frequency_mhz is not None:
        maps = on_one_frequency(maps, as_number(frequency_mhz, "frequency_mhz"), feedback)
    elif not any_frequency:
        maps = on_one_frequency(maps, None, feedback)
    if len(maps) == 1:
        return maps[0]
    check_together(maps, feedback)
    feedback.info(tr("In each cell, the highest of {count} bands counts.", count=len(maps)))
    description = merged([each.description for each in maps])
    strongest = FieldStack([each.as_field() for each in maps])
    return Map(name, strongest, replace(description, details=maps[0].description.details))


def require_levels(shown: Map) -> Map:
    """Refuses a map of codes, which have no order."""
    if legend_for(shown.description).has_categories:
        raise IsofieldError(
            tr(
                "“{name}” holds the codes of “{quantity}”. Choose a raster of field strength, "
                "margin or probability.",
                name=shown.name,
                quantity=shown.description.title,
            )
        )
    return shown


def own_threshold(shown: Map, feedback: Feedback) -> float | None:
    """The one that it records, or the usual one for field strength; else None."""
    own = shown.description
    if own.threshold is not None:
        return own.threshold
    is_field = own.quantity in ("", "field_strength", "level") and own.unit in ("", FIELD_UNIT)
    if not is_field:
        return 0.0 if own.quantity == "margin" else None
    threshold = default_threshold([shown], feedback)
    feedback.info(tr("The threshold is {threshold:g} dBµV/m, the default.", threshold=threshold))
    return threshold


def require_threshold(shown: Map, parameter: str, feedback: Feedback) -> float:
    threshold = own_threshold(shown, feedback)
    if threshold is None:
        raise IsofieldError(
            tr(
                "“{name}” records no threshold. Set {parameter} in the raster's own unit.",
                name=shown.name,
                parameter=parameter,
            )
        )
    return threshold


def zone_names(zones: Zones) -> list[str]:
    """For each row, its name: from a field called so, or the first that holds text, or a number."""
    layer = zones.layer
    named = [own for name in ("name", "nome", "zone") if (own := layer.find(name))]
    named += [n for n, values in layer.columns.items() if any(isinstance(v, str) for v in values)]
    texts = layer.texts(named[0]) if named else [""] * len(layer)
    return [text or tr("Zone {number}", number=row) for row, text in enumerate(texts, 1)]
