"""The contour-overlap test of FM rules (47 CFR 73.215 and 74.1204).

An interferer's contour, at the protected level less the ratio, must not overlap the protected one.
Fields fall along each radial, so it overlaps where it exceeds that level on the protected contour.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...coverage.contours import Contour
from ...geo.geodesy import distance_and_azimuth
from ...radio.transmitter import Transmitter
from .areas import contour_scenario, is_inside
from .fields import Emission, MastFields
from .setting import Setting


class Overlap(NamedTuple):
    """Shaped (interferer, point of the protected contour)."""

    excess_db: np.ndarray
    """Of the field over the interfering level; infinite from a site inside the contour."""
    azimuth_deg: np.ndarray
    """From the interferer."""

    @property
    def worst_db(self) -> float:
        """The contours overlap if this is above 0."""
        return float(self.excess_db.max(initial=-np.inf))


def find_overlap(
    setting: Setting,
    contours: Sequence[Contour],
    interferers: Sequence[Transmitter],
    fields: MastFields,
) -> Overlap | None:
    """None if the service has no such test, or there is nothing to test."""
    rule = setting.service.contour
    if rule is None or rule.overlap_time_percent is None or not interferers:
        return None
    fields = replace(fields, scenario=contour_scenario(setting))
    lon, lat = np.hstack([contour.vertices for contour in contours])
    wanted_mhz = contours[0].transmitter.frequency_mhz
    band = setting.service.band(wanted_mhz)
    protected_dbuv_m = contours[0].criterion.threshold_dbuv_m
    excess_db, azimuth_deg = np.full((2, len(interferers), len(lon)), -np.inf)
    for row, site in enumerate(interferers):
        azimuth_deg[row] = distance_and_azimuth(site.lon, site.lat, lon, lat)[1]
        if any(is_inside(own, np.array(site.lon), np.array(site.lat)) for own in contours):
            excess_db[row] = np.inf
        elif ratio := band.ratio(site.frequency_mhz - wanted_mhz):
            (field,) = fields.everywhere([Emission(site, rule.overlap_time_percent)], lon, lat)
            excess_db[row] = np.nan_to_num(field + ratio.ratio_db - protected_dbuv_m, nan=-np.inf)
    return Overlap(excess_db, azimuth_deg)
