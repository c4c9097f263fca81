"""The sites of a finished map: the raster's own, and any others that the user wants marked."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...feedback import Feedback
from ...formats.layers import Layer
from ...geo.geodesy import distance_and_azimuth
from ...radio.transmitter import Transmitter
from ...reports.maps.sheet import Site
from ...text import tr
from ..arguments import as_transmitters

_SAME_PLACE_M = 30
_NUMBERS = "frequency_mhz", "erp_kw", "height_m"


def map_sites(recorded: Sequence[Transmitter], given: Any, feedback: Feedback) -> list[Site]:
    """A given site at the place of a recorded one can rename it, but changes no figure."""
    own = list(dict.fromkeys(_site(each)._replace(is_predicted=True) for each in recorded))
    lon, lat = np.reshape([(site.lon, site.lat) for site in own], (-1, 2)).T
    others, changed = [], []
    taken: set[int] = set()
    for site in _as_sites(given, feedback):
        distance_m = distance_and_azimuth(site.lon, site.lat, lon, lat)[0] if own else lon
        near = set(np.flatnonzero(distance_m < _SAME_PLACE_M).tolist()) - taken
        twins = [i for i in near if own[i].name == site.name]
        twins += [i for i in sorted(near) if not _differ(own[i], site, "frequency_mhz")]
        if not twins:
            others.append(site)
            continue
        taken.add(twin := twins[0])
        own[twin] = own[twin]._replace(name=site.name or own[twin].name)
        if any(_differ(own[twin], site, key) for key in _NUMBERS):
            changed.append(own[twin].name)
    if changed:
        feedback.warn(
            tr(
                "TRANSMITTERS gives “{name}” another frequency, power or height than the raster "
                "was predicted with. The map states the raster's; predict again to change that.",
                name=changed[0],
            )
        )
    return own + others


def _differ(one: Site, other: Site, key: str) -> bool:
    """What is unknown differs from nothing."""
    values = getattr(one, key), getattr(other, key)
    return not math.isnan(sum(values)) and not math.isclose(*values, rel_tol=1e-4)


def _as_sites(given: Any, feedback: Feedback) -> list[Site]:
    """A layer's missing figures stay unknown: a default would be printed as a fact."""
    if given is None:
        return []
    if not isinstance(given, Layer):
        return [_site(each) for each in as_transmitters(given, feedback)]
    names = given.texts("name") if given.find("name") else [""] * len(given)
    unknown = np.full(len(given), np.nan)
    figures = [given.numbers(key) if given.find(key) else unknown for key in _NUMBERS]
    rows = np.transpose([*given.positions(), *figures]).tolist()
    return [Site(name, *row) for name, row in zip(names, rows) if math.isfinite(row[0])]


def _site(transmitter: Transmitter) -> Site:
    return Site(**{key: getattr(transmitter, key) for key in Site._fields[:-1]})
