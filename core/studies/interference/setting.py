"""All that the parts of a study share: the terrain, the grid, the people and the stations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...feedback import Feedback
from ...geo.grid import Grid, choose_grid, circle
from ...geo.raster import RasterSource
from ...propagation.scenario import Scenario
from ...radio.transmitter import Transmitter
from ...services.reception import ServiceReception
from ...services.screening import name_uncounted, names_of
from ...services.service import Service
from ...text import tr
from .stations import Network, Search, apart_km, existing_networks, placed, replacing

_USUAL_CELLS_M = 1000.0, 500.0, 200.0, 100.0
_LEAST_CELLS_ACROSS_DEM = 120
_MOST_PRELOADED_CELLS = 16_000_000


@dataclass(frozen=True, eq=False)
class Setting:
    scenario: Scenario
    search: Search
    grid: Grid
    """It holds every station's service, and may reach beyond the DEM. It is never filled."""
    people: RasterSource | None
    proposal: Network
    stations: Sequence[Transmitter]
    """The existing ones that stay, and that `Search.keeps`."""
    replaced: Sequence[Transmitter]
    listed: int
    """How many stations the whole list has."""

    @property
    def service(self) -> Service:
        return self.search.service

    def possible_victims(self) -> list[Network]:
        """The networks that have a ratio against the proposal, and are not too far for it."""
        search, found = self.search, []
        in_band = [t for t in self.stations if self.service.holds(t.frequency_mhz)]
        for network in existing_networks(self.service, in_band):
            own_mhz = network[0].frequency_mhz
            reach_km = max(search.reach_km(own_mhz, mhz) for mhz in search.frequencies_mhz)
            if reach_km > 0 and apart_km(self.proposal, network).min() <= (
                reach_km + search.radius_km
            ):
                found.append(network)
        return found

    def preloaded(self) -> Setting:
        """With a small DEM in memory, since every station reads it many times."""
        landscape = self.scenario.landscape
        if landscape.grid is None or landscape.grid.window.size > _MOST_PRELOADED_CELLS:
            return self
        whole = replace(landscape, _loaded=landscape.ground(landscape.grid.window))
        return replace(self, scenario=replace(self.scenario, landscape=whole))


def prepare(
    scenario: Scenario,
    search: Search,
    stations: Sequence[Transmitter],
    listed: int,
    people: RasterSource | None,
    cell_size_m: float | None,
    feedback: Feedback,
) -> Setting:
    """`stations` are those that the search keeps, of a list of `listed`."""
    tuned = [replace(search.sites[0], frequency_mhz=mhz) for mhz in search.frequencies_mhz]
    search.service.check(tuned)
    scenario.check([*tuned, *search.sites])
    stations = placed(scenario, list(dict.fromkeys(stations)), feedback)
    proposal, stations, replaced = replacing(search.sites, stations, feedback)
    if replaced and len(replaced) == listed:
        feedback.warn(
            tr(
                "The proposal replaces every one of the existing stations (EXISTING), so it was "
                "studied against no other. Is the same layer chosen twice?"
            )
        )
    _name_unjudged(search, tuned, stations, feedback)
    cell_size_m = cell_size_m or search.service.study.cell_size_m or _usual_cell_m(scenario)
    grid = _grid(scenario, search, cell_size_m)
    return Setting(scenario, search, grid, people, proposal, stations, replaced, listed)


def _name_unjudged(
    search: Search, tuned: Network, stations: Sequence[Transmitter], feedback: Feedback
) -> None:
    """Warns of neighbours that are off the channel raster, or outside the service's bands."""
    reaches_km = {
        own_mhz: max(search.reach_km(mhz, own_mhz) for mhz in search.frequencies_mhz)
        for own_mhz in {t.frequency_mhz for t in stations}
    }
    near = [
        station
        for station, km in zip(stations, apart_km(search.sites, stations))
        if km <= reaches_km[station.frequency_mhz]
    ]
    name_uncounted(ServiceReception(search.service, tuned, near), feedback)
    if foreign := [t for t in near if not search.service.holds(t.frequency_mhz)]:
        feedback.warn(
            tr(
                "These stations lie outside the service's bands. They count as interferers, but "
                "the harm to them is not studied: {names}.",
                names=names_of(foreign),
            )
        )


def _usual_cell_m(scenario: Scenario) -> float:
    dem = scenario.landscape.grid
    if dem is None:
        return _USUAL_CELLS_M[0]
    across_m = math.sqrt(dem.window.size * math.prod(dem.cell_size_m()))
    fitting = (m for m in _USUAL_CELLS_M if m * _LEAST_CELLS_ACROSS_DEM <= across_m)
    return next(fitting, _USUAL_CELLS_M[-1])


def _grid(scenario: Scenario, search: Search, cell_size_m: float) -> Grid:
    """Its cells are those of a coverage map of the whole DEM, or else in local UTM."""
    dem, sites = scenario.landscape.grid, search.sites
    lon, lat = np.array(dem.outline()) if dem else np.transpose([(t.lon, t.lat) for t in sites])
    cells = choose_grid(lon, lat, dem, None, cell_size_m)
    radius_km = search.furthest_km + search.radius_km
    around = np.hstack([circle(t.lon, t.lat, radius_km) for t in sites])
    return cells.crop(cells.window_around(*around).grown(2))
