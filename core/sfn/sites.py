"""A table of transmitters, applied to their fields without a new prediction."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..feedback import SILENT, Feedback
from ..geo.geodesy import distance_and_azimuth
from ..geo.grid import Grid, Window
from ..geo.raster import RasterSource
from ..radio.transmitter import Transmitter, named
from ..radio.units import erp_gain_db
from ..text import tr
from .fields import Field

_SAME_SITE_M = 100.0
_SAME_WITHIN = 0.002
"""Of a power or a height: 0.01 dB, which is more than a file's rounding."""
SAME_FREQUENCY_MHZ = 0.01


class Site(NamedTuple):
    """A row of the table. NaN and empty text leave what the field records."""

    name: str
    lon: float
    lat: float
    network: str = ""
    frequency_mhz: float = math.nan
    erp_kw: float = math.nan
    height_m: float = math.nan
    delay_us: float = math.nan


@dataclass(frozen=True)
class _Raised:
    source: RasterSource
    gain_db: float

    @property
    def grid(self) -> Grid:
        return self.source.grid

    def read(self, window: Window) -> np.ndarray:
        return self.source.read(window) + np.float32(self.gain_db)


def match_sites(fields: Sequence[Field], sites: Sequence[Site]) -> list[int | None]:
    """For each field, which site is its transmitter; None if none is, or several could be.

    It is the one with its name and position, else the one at its position that is not named after
    another field, else the one with its name. The frequency, and then the network, settle a tie.
    """
    name, network = (np.array([site[i] for site in sites], object) for i in (0, 3))
    lon, lat, mhz = np.transpose([(site.lon, site.lat, site.frequency_mhz) for site in sites])
    unclaimed = ~np.isin(name, [field.name for field in fields])

    def match(own: Transmitter, allowed: np.ndarray) -> int | None:
        near = distance_and_azimuth(own.lon, own.lat, lon, lat)[0] <= _SAME_SITE_M
        is_named, in_network = name == own.name, network == own.network
        for choice in (is_named & near, near & unclaimed, is_named):
            for found in (choice & allowed, choice & allowed & in_network):
                if found.sum() == 1:
                    return int(found.argmax())
        return None

    rows = [
        match(own, ~(np.abs(mhz - own.frequency_mhz) > SAME_FREQUENCY_MHZ)) if own else None
        for own in (field.transmitter for field in fields)
    ]
    is_free = ~np.isin(np.arange(len(sites)), [row for row in rows if row is not None])
    return [
        match(field.transmitter, is_free) if row is None and field.transmitter else row
        for field, row in zip(fields, rows)
    ]


def apply_sites(
    fields: Sequence[Field], sites: Sequence[Site | None], feedback: Feedback = SILENT
) -> list[Field]:
    """The fields with their sites' delays, networks and powers. Other edits get a warning."""
    applied, scaled = [], []
    for field, site in zip(fields, sites):
        if site is not None and (own := field.transmitter) is not None:
            _warn_of_edits(own, site, feedback)
            delay_us = own.delay_us if math.isnan(site.delay_us) else site.delay_us
            edited = replace(own, delay_us=delay_us, network=site.network or own.network)
            if abs(site.erp_kw / own.erp_kw - 1) > _SAME_WITHIN:
                edited = replace(edited, erp_kw=site.erp_kw)
                gain_db = float(erp_gain_db(site.erp_kw / own.erp_kw))
                field = replace(field, source=_Raised(field.source, gain_db))
                scaled.append(f"{own.name}: {own.erp_kw:g} → {site.erp_kw:g} kW")
            field = replace(field, transmitter=edited)
        applied.append(field)
    if scaled:
        feedback.warn(
            tr(
                "The ERP in TRANSMITTERS (erp_kw) is not the one that was predicted, so these "
                "fields were scaled to it: {changes}.",
                changes=named(scaled),
            )
        )
    return applied


def _warn_of_edits(own: Transmitter, site: Site, feedback: Feedback) -> None:
    distance_m = float(distance_and_azimuth(own.lon, own.lat, site.lon, site.lat)[0])
    if distance_m > _SAME_SITE_M:
        feedback.warn(
            tr(
                "“{name}” lies {distance:.1f} km from where it was predicted. Moving it needs a "
                "new prediction.",
                name=own.name,
                distance=distance_m / 1000,
            )
        )
    tolerances = {"frequency_mhz": SAME_FREQUENCY_MHZ, "height_m": _SAME_WITHIN * own.height_m}
    for key, tolerance in tolerances.items():
        if abs(getattr(site, key) - getattr(own, key)) > tolerance:
            feedback.warn(
                tr(
                    "“{name}” has {field} = {given:g} in TRANSMITTERS, but was predicted with "
                    "{stored:g}, which still applies. Changing it needs a new prediction.",
                    name=own.name,
                    field=key,
                    given=getattr(site, key),
                    stored=getattr(own, key),
                )
            )
