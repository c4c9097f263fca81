"""The cells in which a station's service is counted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...coverage.contours import Contour, Criterion, draw_contours
from ...coverage.population import people_per_cell
from ...geo.geodesy import distance_and_azimuth
from ...geo.grid import Grid, Window, circle
from ...propagation.models.p1546 import P1546
from ...propagation.registry import make_model
from ...propagation.scenario import Scenario
from ...radio.transmitter import Transmitter
from ...radio.units import erp_gain_db
from ...services.arrivals import offsets_to_site_m
from .fields import Emission, MastFields, flattened
from .setting import Setting
from .stations import Network, network_name

MAX_CELLS = 10_000_000
"""Of the rectangle around one station's or one network's service."""

_FREE_SPACE_DBUV_M = 106.9
"""At 1 km from 1 kW ERP."""
_OVER_FREE_SPACE_DB = 6.0
"""The most that a reflection adds."""
_NETWORK_GAIN_DB = 10.0
"""A network may serve a place at which each of its signals is this far under the threshold."""
_FADED_DB = 10.0
"""A ring whose fields are all this far too weak has no served hill beyond it."""
_FIRST_RING_KM, _GROWTH = 30.0, 1.5
_NEAR_MAST_KM = 1.0


class Cells(NamedTuple):
    """Some cells of a study's grid."""

    flat_index: np.ndarray
    """Rising."""
    lon: np.ndarray
    lat: np.ndarray
    km2: np.ndarray
    people: np.ndarray

    def among(self, index: np.ndarray) -> np.ndarray:
        """Where some of its cells stand in it."""
        return np.searchsorted(self.flat_index, index)


@dataclass(frozen=True, eq=False)
class Area:
    """Where a network is strong enough to serve, inside its protected contours if it has any."""

    index: np.ndarray
    contours: Sequence[Contour]


def find_areas(setting: Setting, networks: Sequence[Network], fields: MastFields) -> list[Area]:
    """Of one network on each of several channels."""
    slack_db = _NETWORK_GAIN_DB if len(networks[0]) > 1 else 0.0
    cells, contours = [], []
    for variants in zip(*networks):
        if fields.is_off_dem(variants[0]):
            fields.doubts.stations["off_dem"].add(variants[0].name)
        contours.append(_protected_contours(setting, variants, fields))
        cells.append(_strong_cells(setting, variants, contours[-1], slack_db, fields))
    return [
        Area(
            np.unique(np.concatenate([own[channel] for own in cells])),
            [own[channel] for own in contours if own],
        )
        for channel in range(len(networks))
    ]


def measure(setting: Setting, index: np.ndarray, network: Network, fields: MastFields) -> Cells:
    """The position, area and people of a network's cells."""
    if not index.size:
        return Cells(index, *np.zeros((4, 0)))
    window = window_of(setting.grid, index)
    grid = setting.grid.crop(window)
    grid.require_size(MAX_CELLS)
    row, col = np.divmod(index, setting.grid.cols)
    own = row - window.row, col - window.col
    lon, lat = setting.grid.to_lonlat(col + 0.5, row + 0.5)
    people = np.zeros(len(index))
    if setting.people is not None:
        people = people_per_cell(setting.people, grid, fields.feedback)[own]
        counted = setting.people.grid
        is_within = counted.contains(*counted.to_pixel(lon, lat)).all()
        if not people.any() or not is_within:
            kind = "part_unpeopled" if people.any() else "unpeopled"
            fields.doubts.stations[kind].add(network_name(network))
    return Cells(index, lon, lat, grid.cell_areas_km2()[own], people)


def window_of(grid: Grid, index: np.ndarray) -> Window:
    row, col = np.divmod(index, grid.cols)
    return Window.around(col + 0.5, row + 0.5)


def is_inside(contour: Contour, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """Between two radials the contour's distance is linear in the azimuth."""
    site = contour.transmitter
    distance_m, azimuth_deg = distance_and_azimuth(site.lon, site.lat, lon, lat)
    limit_km = np.interp(azimuth_deg, contour.azimuth_deg, contour.distance_km, period=360)
    return distance_m <= 1000 * limit_km


def contour_scenario(setting: Setting) -> Scenario:
    """With the model by which the service's rules draw contours, as Service contour does."""
    rule, scenario = setting.service.contour, setting.scenario
    if rule is None or rule.model == setting.service.model:
        return scenario
    options = {"terrain_info": False} if rule.model == P1546.id else {}
    return replace(scenario, model=make_model(rule.model, **options))


def _protected_contours(setting: Setting, variants: Network, fields: MastFields) -> list[Contour]:
    service = setting.service
    if (rule := service.contour) is None:
        return []
    scenario = contour_scenario(setting)
    jobs = [
        (t, Criterion(service.median_field_dbuv_m(t.frequency_mhz), rule.time_percent))
        for t in variants
    ]
    return draw_contours(
        flattened(scenario) if fields.is_off_dem(variants[0]) else scenario,
        jobs,
        rule.radials,
        setting.search.radius_km,
        "furthest",
        fields.feedback,
    )


def _strong_cells(
    setting: Setting,
    variants: Network,
    contours: Sequence[Contour],
    slack_db: float,
    fields: MastFields,
) -> list[np.ndarray]:
    """For one mast on each channel: searched a ring at a time, until the field has faded."""
    service, site, radius_km = setting.service, variants[0], setting.search.radius_km
    emissions = [Emission(t, service.wanted_time_percent) for t in variants]
    needed = np.array([service.median_field_dbuv_m(t.frequency_mhz) for t in variants])
    spare_db = _FREE_SPACE_DBUV_M + _OVER_FREE_SPACE_DB + erp_gain_db(site.erp_kw) + slack_db
    last_km = min(radius_km, 10 ** ((spare_db - needed.min()) / 20))
    if contours:
        last_km = min(last_km, max(1.001 * contour.distance_km.max() for contour in contours))
    is_flat = setting.scenario.landscape.dem is None or fields.is_off_dem(site)
    faded_db = -slack_db - (0 if is_flat else _FADED_DB)
    strong: list[list[np.ndarray]] = [[] for _ in variants]
    served, unknown, goes_on = [], [], np.ones(len(variants), bool)
    inner_km, outer_km = -1.0, min(_FIRST_RING_KM, last_km)
    while goes_on.any() and inner_km < last_km:
        index, distance_km = _ring(setting.grid, site, inner_km, outer_km)
        row, col = np.divmod(index, setting.grid.cols)
        lon, lat = setting.grid.to_lonlat(col + 0.5, row + 0.5)
        margin_db = fields.known(emissions, lon, lat) - needed[:, None]
        unknown.append(index[np.isnan(margin_db[0]) & (distance_km > _NEAR_MAST_KM)])
        rim = distance_km > outer_km / _GROWTH
        for channel in np.flatnonzero(goes_on).tolist():
            counts = margin_db[channel] >= -slack_db
            if contours:
                counts[counts] = is_inside(contours[channel], lon[counts], lat[counts])
            strong[channel].append(index[counts])
            served.append(index[counts & (margin_db[channel] >= 0)])
            goes_on[channel] = not rim.any() or (margin_db[channel, rim] >= faded_db).any()
        inner_km, outer_km = outer_km, min(_GROWTH * outer_km, last_km)
    steps = np.array([-1, 1, -setting.grid.cols, setting.grid.cols])
    beside = np.unique(np.concatenate(served))[:, None] + steps
    if np.isin(beside, np.concatenate(unknown)).any():
        fields.doubts.stations["cut_by_dem"].add(site.name)
    if inner_km >= radius_km:
        outside = _ring(setting.grid, site, radius_km, 1.1 * radius_km)[0]
        if np.isin(beside, outside).any():
            fields.doubts.stations["cut_by_radius"].add(site.name)
    return [np.concatenate(rings) for rings in strong]


def _ring(
    grid: Grid, site: Transmitter, inner_km: float, outer_km: float
) -> tuple[np.ndarray, np.ndarray]:
    """The flat index and the distance of each cell between two circles."""
    window = grid.window_around(*circle(site.lon, site.lat, outer_km)).intersection(grid.window)
    own = grid.crop(window)
    own.require_size(MAX_CELLS)
    distance_km = np.hypot(*offsets_to_site_m(site, own).over(*own.window.slices)) / 1000
    row, col = np.nonzero((distance_km > inner_km) & (distance_km <= outer_km))
    return (row + window.row) * grid.cols + col + window.col, distance_km[row, col]
