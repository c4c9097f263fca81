"""Turns a request into a covering problem: the demand, the candidates, and what each supplies."""

from __future__ import annotations

import math
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np

from ..coverage.points import require_within_reach
from ..errors import IsofieldError
from ..feedback import Feedback
from ..geo.geodesy import centre
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..text import tr
from .assessment import Assessment
from .candidates import positions_of, terrain_places, transmitters_at, usable
from .covering.cover import Cover, whole_weights
from .demand import Demand, region_demand, region_off_dem
from .land import Land, land_grid, read_land
from .prediction import CellPredictor, Criterion
from .request import Request

MAX_PATHS = 200_000_000
"""Candidates times the cells that are searched."""
MAX_PLAN_PATHS = 100_000_000
"""The transmitters of a plan times all the region's cells."""
_SEARCH_CELLS = 12_000
_SEARCH_PATHS = 12_000_000
_MARGIN_PER_SIDE = 0.4
_FEW_CELLS = 5000


@dataclass(frozen=True, eq=False)
class Problem:
    request: Request
    whole: CellPredictor
    """Over every cell of the region."""
    searched: CellPredictor
    area: Demand
    """Every cell of the region, weighted by area."""
    land: Land
    candidates: Sequence[Transmitter]
    places: np.ndarray | None
    """Of candidates that were found on the land."""
    costs: np.ndarray | None

    def predict_cover(self, feedback: Feedback) -> Cover:
        existing = Assessment.predict(self.searched, self.request.existing, feedback.quiet())
        return Cover(
            np.ascontiguousarray(self.searched.shares(self.candidates, feedback).T),
            existing.need(self.request.frequencies_mhz[0]),
            whole_weights(self.searched.demand.weight),
        )

    def ground_m(self, transmitters: Sequence[Transmitter]) -> np.ndarray:
        landscape = self.whole.scenario.landscape
        if landscape.dem is None:
            return np.zeros(len(transmitters))
        return landscape.heights_at(*positions_of(transmitters))


def prepare(
    scenario: Scenario, request: Request, feedback: Feedback, executor: Executor | None
) -> Problem:
    """Makes every check that needs no prediction."""
    if request.existing:
        _check_existing(scenario, request, feedback)
    area, demand = region_demand(request, scenario.landscape.grid, feedback)
    _require_paths(len(request.existing) + request.max_sites, len(demand.cells), MAX_PLAN_PATHS)
    if request.search_cells and request.candidates is None:  # Before any terrain is read.
        cells = min(request.search_cells, np.count_nonzero(demand.weight))
        _require_paths(min(request.candidate_count, len(area.cells)), cells, MAX_PATHS)
    margin_km = request.margin_km
    if margin_km is None:
        margin_km = _MARGIN_PER_SIDE * math.sqrt(area.weight.sum())
    grid = land_grid(request.region, margin_km, scenario.landscape.grid)
    feedback.check()
    if scenario.landscape.dem is not None or scenario.landscape.land_cover is not None:
        scenario = replace(scenario, landscape=scenario.landscape.preloaded(*grid.outline()))
    _check_on_dem(scenario, area, feedback)
    if request.cell_size_m is not None and len(area.cells) < _FEW_CELLS:
        feedback.warn(
            tr(
                "At this cell size the region has only {count} {count:cell|cells}, and on a finer "
                "grid the plan may lose a point or more. To save time, lower the cells to search "
                "on instead.",
                count=len(area.cells),
            )
        )
    land = read_land(scenario.landscape, grid, request.region, margin_km, request.excluded)
    feedback.check()

    places = costs = None
    search_cells = _SEARCH_CELLS
    if request.candidates is None:
        scenario.link(request.transmitter)
        places = terrain_places(land, request)
        candidates = transmitters_at(land, places, request.transmitter)
    else:
        kept = usable(request.candidates, scenario.landscape, request.excluded, feedback)
        candidates = [request.candidates[i] for i in kept]
        _check_transmitters(scenario, request, candidates)
        costs = None if request.costs is None else np.array(request.costs, float)[kept]
        search_cells = max(search_cells, _SEARCH_PATHS // len(candidates))
    searched = demand.sample(request.search_cells or search_cells, request.seed)
    _require_paths(len(candidates), len(searched.cells), MAX_PATHS)
    criterion = Criterion(
        request.threshold_dbuv_m, request.criterion == "power_sum", request.service
    )
    whole = CellPredictor(scenario, demand, criterion, executor)
    sampled = replace(whole, demand=searched)
    return Problem(request, whole, sampled, area, land, candidates, places, costs)


def _check_transmitters(
    scenario: Scenario, request: Request, transmitters: Sequence[Transmitter]
) -> None:
    scenario.check(transmitters)
    lon, lat = centre(*request.region.outline())
    require_within_reach(transmitters, np.array([lon]), np.array([lat]))


def _check_existing(scenario: Scenario, request: Request, feedback: Feedback) -> None:
    _check_transmitters(scenario, request, request.existing)
    if odd := [t for t in request.existing if t.frequency_mhz not in request.frequencies_mhz]:
        feedback.warn(
            tr(
                "{count} existing {count:transmitter is|transmitters are} on another frequency "
                "than the new sites, {count:namely|such as} “{name}” on {mhz:g} MHz. What "
                "{count:it covers|they cover} still counts as covered.",
                count=len(odd),
                name=odd[0].name,
                mhz=odd[0].frequency_mhz,
            )
        )


def _check_on_dem(scenario: Scenario, area: Demand, feedback: Feedback) -> None:
    if scenario.landscape.dem is not None:
        unknown = np.isnan(scenario.landscape.heights_at(*area.positions()))
        if unknown.all():
            raise region_off_dem()
        if unknown.any():
            feedback.warn(
                tr(
                    "{percent:.3g} % of the region's area lies outside the DEM's data, and counts "
                    "as not covered.",
                    percent=area.percent(unknown),
                )
            )


def _require_paths(sites: int, cells: int, limit: int) -> None:
    if sites * cells > limit:
        raise IsofieldError(
            tr(
                "{sites:,} {sites:site|sites} and {cells:,} cells make more paths than the limit "
                "of {limit:,}. Choose a larger cell size, or fewer sites, candidates or cells to "
                "search.",
                sites=sites,
                cells=cells,
                limit=limit,
            )
        )
