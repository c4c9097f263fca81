"""The parameters of a siting request."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.siting.request import MAX_CANDIDATES, MAX_SITES, Request, require_candidates
from ...core.text import tr
from . import parameters
from .grid import read_cell_size
from .parameters import POINTS, POLYGONS, advanced
from .population import population_unit_parameter, read_population
from .run import Run
from .service import (
    population_parameter,
    read_optional_service,
    service_parameters,
    target_parameter,
    threshold_parameter,
)
from .sfn import read_reception, system_parameters
from .transmitters import read_transmitters, transmitter_class_parameters


def goal_parameters() -> Iterator[Any]:
    yield parameters.features("REGION", tr("Region to cover"), POLYGONS)
    yield from transmitter_class_parameters()
    yield from service_parameters()
    yield threshold_parameter()
    yield target_parameter(
        Request.target_percent,
        tr(
            "Sites are added until this share is covered. For the best use of all of them, set 100."
        ),
    )
    yield parameters.number(
        "MAX_SITES", tr("Maximum number of new sites"), Request.max_sites, 1, MAX_SITES, whole=True
    )
    methods = {
        "exchange": tr(
            "adds the best candidate, swaps sites for better ones, and refines their positions"
        ),
        "surface_heuristic": tr(
            "Rodrigues and Lovisolo's published search, in which sites are drawn to high ground "
            "and to gaps; it usually covers less"
        ),
    }
    yield parameters.choice("METHOD", tr("Method"), methods, Request.method, tr("How to search."))
    criteria = {
        "strongest": tr("one signal alone reaches the threshold"),
        "power_sum": tr("the powers on one frequency together reach it"),
    }
    when = tr("When a cell counts as covered.")
    yield parameters.choice("CRITERION", tr("Criterion"), criteria, Request.criterion, when)


def constraint_parameters() -> Iterator[Any]:
    yield parameters.features(
        "CANDIDATES",
        tr("Candidate sites"),
        POINTS,
        tr(
            "The only places to choose from; they are not moved. Each may have its own height_m, "
            "erp_kw and other transmitter fields. With a field named cost, “Add and swap sites” "
            "looks for the cheapest plan in place of the smallest. Without this layer, the "
            "candidates are summits and evenly spread places in and around the region."
        ),
        optional=True,
    )
    yield parameters.features(
        "EXISTING",
        tr("Existing transmitters"),
        POINTS,
        tr("They stay in the plan, and the new sites fill their gaps."),
        optional=True,
    )
    yield parameters.features(
        "EXCLUDED",
        tr("Excluded areas"),
        POLYGONS,
        tr("No new site is put there. They still count as part of the region."),
        optional=True,
    )
    yield population_parameter()
    yield population_unit_parameter()
    yield parameters.number(
        "CELL_SIZE",
        tr("Cell size (m)"),
        None,
        0,
        1e6,
        tr("Of the grid on which coverage is counted. By default the DEM's own cells."),
    )
    yield from system_parameters(
        optional=True,
        help=tr("Choose one to also get the plan's coverage after self-interference."),
    )
    yield from map(advanced, _effort_parameters())
    yield parameters.seed()


def _effort_parameters() -> Iterator[Any]:
    yield parameters.number(
        "MARGIN",
        tr("Look for sites this far outside the region (km)"),
        None,
        0,
        300,
        tr("By default 0.4 times the square root of its area. With 0, sites stay inside."),
    )
    yield parameters.number(
        "CANDIDATE_COUNT",
        tr("Candidates to take from the terrain"),
        Request.candidate_count,
        1,
        MAX_CANDIDATES,
        tr("Each costs one prediction, so fewer are quicker."),
        whole=True,
    )
    yield parameters.number(
        "SEARCH_CELLS",
        tr("Cells to search on"),
        None,
        100,
        1e8,
        tr(
            "A region with more cells is searched on an even sample of them, and the plan is then "
            "counted in all. By default 12,000, or more if you give few candidates."
        ),
        whole=True,
    )
    yield parameters.number(
        "ITERATIONS",
        tr("Iterations of the surface heuristic"),
        Request.iterations,
        1,
        10_000,
        tr("For each number of sites, and each of the five shares of the local maxima."),
        whole=True,
    )


def read_request(run: Run) -> dict[str, Any]:
    """As keywords of `site_transmitters`."""
    excluded, has_candidates = run.optional_features("EXCLUDED"), run.is_set("CANDIDATES")
    if has_candidates:
        require_candidates(run.count("CANDIDATES") or 1)
    return {
        "region": run.features("REGION").region(),
        "service": read_optional_service(run),
        "frequency_mhz": run.number("FREQUENCY"),
        "erp_kw": run.number("ERP"),
        "height_m": run.number("TX_HEIGHT"),
        "threshold_dbuv_m": run.number("THRESHOLD"),
        "target_percent": run.number("TARGET_PERCENT"),
        "max_sites": run.integer("MAX_SITES"),
        "method": run.text("METHOD"),
        "criterion": run.text("CRITERION"),
        "candidates": read_transmitters(run, "CANDIDATES") if has_candidates else None,
        "costs": _read_costs(run) if has_candidates else None,
        "existing": read_transmitters(run, "EXISTING") if run.is_set("EXISTING") else None,
        "excluded": None if excluded is None else excluded.region(),
        "population": read_population(run),
        "cell_size_m": read_cell_size(run),
        "margin_km": run.optional_number("MARGIN"),
        "candidate_count": run.integer("CANDIDATE_COUNT"),
        "search_cells": run.integer("SEARCH_CELLS") if run.is_set("SEARCH_CELLS") else None,
        "iterations": run.integer("ITERATIONS"),
        "seed": run.integer("SEED"),
        **read_reception(run),
    }


def _read_costs(run: Run) -> list[float] | None:
    """Of the candidates that have a position."""
    layer = run.features("CANDIDATES")
    costs = layer.take(np.isfinite(layer.positions[0])).settings("cost", np.nan)
    if np.isnan(costs).all():
        return None
    if missing := np.count_nonzero(np.isnan(costs)):
        run.feedback.warn(
            tr(
                "{count} {count:candidate has|candidates have} no cost, and {count:was|were} "
                "given the highest, {cost:g}.",
                count=missing,
                cost=np.nanmax(costs),
            )
        )
    return np.nan_to_num(costs, nan=np.nanmax(costs)).tolist()
