"""Optimize a network: the power, height, antenna and delay of each site, together."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from ...errors import IsofieldError, require_choice
from ...feedback import Feedback
from ...formats.description import describe_prediction
from ...formats.stations import read_station_file
from ...propagation.model import MAX_DISTANCE_KM
from ...reports.services.optimization import conclusion, shortfall_text
from ...studies.optimization.fields import predict_network_fields
from ...studies.optimization.outcome import Outcome
from ...studies.optimization.problem import Aim, Plan, Problem
from ...studies.optimization.search import search
from ...studies.optimization.sites import SHAPES, VARIABLES, Rules, Site
from ...text import tr
from ..arguments import (
    as_cell_size,
    as_feedback,
    as_integer,
    as_number,
    as_population,
    as_region,
    as_transmitters,
    is_path,
)
from .inputs import as_antennas, as_choices, as_protected, as_site_fields, site_rules, study_places
from .plans import NetworkPlan
from .serving import as_reception

GOALS = ("least_power", "most_served")
MAX_SITES = 300
_PROTECTED_TIME_PERCENT = 1.0


def optimize_network(
    transmitters: Any,
    service: Any = None,
    dem: Any = None,
    model: Any = None,
    *,
    goal: str = "least_power",
    target_percent: float | None = None,
    vary: Collection[str] = ("power", "delay"),
    region: Any = None,
    population: Any = None,
    interferers: Any = None,
    protected: Any = None,
    protected_time_percent: float | None = None,
    max_erp_kw: float | None = None,
    max_height_m: float | None = None,
    budget: float | None = None,
    site_cost: float = 0,
    cost_per_kw: float = 1,
    site_fields: Mapping[str, Sequence[Any]] | None = None,
    antennas: Any = (),
    shapes: Collection[str] = tuple(SHAPES),
    threshold_dbuv_m: float = 51,
    protection_ratios: Any = None,
    radius_km: float | None = None,
    cell_size_m: float | None = None,
    seed: int = 0,
    feedback: Feedback | None = None,
    **settings: Any,
) -> NetworkPlan:
    """Chooses what goes on given towers: power, mast height, antenna and delay.

    Parameters
    ----------
    transmitters : Transmitter, list of them, or path
        The network as it is, from which the search starts.
    service : str, path or ServiceDefinition, optional
        What “served” means, as in `service_area`. Without it, as in `combine` with ``ofdm``.
    dem, model : optional
        As for `predict`.
    goal : str
        ``least_power`` that reaches the target, or ``most_served`` within the limits.
    target_percent : float, optional
        By default the service's target if there is a region, or else what is served today.
    vary : list of str
        Any of ``power`` (off included), ``height``, ``antenna`` and ``delay``.
    region : polygons or path, optional
        The area to serve; by default, every cell within the radius of a site.
    population : path, optional
        A raster of people in each cell, who are then counted in place of area.
    interferers, protection_ratios : optional
        As for `service_area`.
    protected : path or rows of (lon, lat, max_dbuv_m), optional
        Points at which the power sum of the network's fields must not exceed ``max_dbuv_m``.
    protected_time_percent : float, optional
        By default the service's time percentage for interferers, or else 1.
    max_erp_kw, max_height_m : float, optional
        For each site; by default 100 kW and 100 m, or what it has if that is more.
    budget : float, optional
        The most that the plan may cost. With the default costs, that is its total power in kW.
    site_cost, cost_per_kw : float
        Of each site that is on, and of each kW of transmitter power. Their sum is minimised.
    site_fields : mapping, optional
        A list of each site's own ``fixed``, ``min_erp_kw``, ``max_erp_kw``, ``min_height_m``,
        ``max_height_m``, ``gain_dbd``, ``line_loss_db``, ``site_cost`` or ``cost_per_kw``. By
        default, the columns of the transmitters' file.
    antennas : list of paths, optional
        Pattern files among which each site may choose.
    shapes : list of str
        The built-in antennas to try: ``omni``, ``sector_180``, ``sector_120`` and ``sector_65``.
    threshold_dbuv_m : float
        The field that a lone transmitter needs, if there is no service.
    radius_km : float, optional
        Only cells this near to some site count as served; by default the whole region, or 50.
    cell_size_m : float, optional
        By default the DEM's cells, or larger ones if there would be over 100,000.
    seed : int
        The same seed gives the same plan.
    feedback : Feedback, optional
        Takes progress and warnings, and can cancel. Without it, warnings go to `warnings`.
    **settings
        Those of `predict`, and the OFDM settings of `combine`, such as ``guard_interval``.

    Returns
    -------
    NetworkPlan
        Never worse than the present network, if that keeps the limits. It is no proven optimum.

    Examples
    --------
    In free space, 57 dBµV/m out to 10 km takes 1 W, and a second mast there is of no use:

    >>> masts = [isofield.Transmitter(name, 0, 0, frequency_mhz=600) for name in "AB"]
    >>> plan = isofield.optimize_network(masts, model="free_space", threshold_dbuv_m=57,
    ...     radius_km=10, cell_size_m=500, target_percent=100, site_cost=1)
    >>> len(plan.transmitters), round(plan.total_erp_kw, 4), round(plan.after_percent)
    (1, 0.001, 100)
    >>> plan.write("plan.gpkg")
    """
    feedback = as_feedback(feedback)
    require_choice(tr("The goal"), goal, GOALS)
    vary, seed = as_choices(vary, "vary", VARIABLES), as_integer(seed, "seed", 0)
    shapes = as_choices(shapes, "shapes", SHAPES)
    target_percent = _optional(target_percent, "target_percent", 0.001, 100)
    budget = _optional(budget, "budget", 1e-9)
    usual = Rules(
        max_erp_kw=_optional(max_erp_kw, "max_erp_kw", 1e-6, 100_000) or math.nan,
        max_height_m=_optional(max_height_m, "max_height_m", 0.1, 20_000) or math.nan,
        site_cost=as_number(site_cost, "site_cost", 0),
        cost_per_kw=as_number(cost_per_kw, "cost_per_kw", 1e-9),
    )
    if is_path(transmitters):
        transmitters = read_station_file(transmitters, feedback=feedback)
    given = as_transmitters(transmitters, feedback)
    if site_fields is None:
        is_plan = isinstance(transmitters, NetworkPlan)
        site_fields = getattr(transmitters.layer if is_plan else transmitters, "columns", {})
    columns = as_site_fields(site_fields, len(given))
    settings = {**settings, "dem": dem, "model": model}
    reception, scenario = as_reception(
        given, interferers, service, threshold_dbuv_m, protection_ratios, settings, feedback
    )
    files = as_antennas(() if antennas is None else antennas, given[0].frequency_mhz, feedback)
    rules = site_rules(columns, given, usual)
    sites = [Site.of(t, own, vary, shapes, files) for t, own in zip(reception.wanted, rules)]
    _check_sites(sites)
    unused = {
        "MAX_ERP": max_erp_kw is not None and "power" not in vary,
        "MAX_HEIGHT": max_height_m is not None and "height" not in vary,
        "ANTENNAS": bool(files) and "antenna" not in vary,
        "SHAPES": len(shapes) < len(SHAPES) and "antenna" not in vary,
        "TARGET_PERCENT": target_percent is not None and goal == "most_served",
        "PROTECTED_TIME": protected_time_percent is not None and protected is None,
    }
    for name in filter(unused.get, unused):
        feedback.warn(tr("{name} is not used with this GOAL, VARY and PROTECTED.", name=name))

    percent = reception.service.unwanted_time_percent
    if service is None:
        percent = max(_PROTECTED_TIME_PERCENT, scenario.model.accepted.time_percent[0])
    typed_percent = _optional(protected_time_percent, "protected_time_percent", 0.01, 50)
    points = as_protected(protected, typed_percent or percent)
    region, people = as_region(region), as_population(population, feedback=feedback)
    radius_km = _optional(radius_km, "radius_km", 0.01, MAX_DISTANCE_KM)
    area = region, people, radius_km, as_cell_size(cell_size_m)
    places = study_places(scenario, sites, *area, feedback)
    fields = predict_network_fields(
        scenario, reception, sites, places.positions(), points, feedback.part(0, 0.25)
    )
    reached = fields.reached()
    if region is None:  # As on a map, cells without a result are then no part of the area.
        places, fields = places.take(reached), fields.take(reached)

    problem = Problem(sites, reception, places, fields, points, Aim(), feedback)
    before = problem.judge(Plan.present(sites))
    if goal == "most_served":
        target_percent, budget = None, budget or _default_budget(sites, before.cost, feedback)
    elif target_percent is None:
        has_own = service is not None and region is not None
        target_percent = reception.service.study.target_percent if has_own else 100 * before.share
        _announce_target(target_percent, feedback)
    problem = problem.with_aim(Aim((target_percent or 100) / 100, budget or math.inf))
    after = search(problem, seed, feedback.part(0.25, 1))
    outcome = Outcome(problem, before, after, target_percent, people is not None)
    outcome.require_limits_kept()
    feedback.info(conclusion(outcome))
    if not outcome.meets_target:
        feedback.warn(shortfall_text(outcome))
    description = describe_prediction(scenario, given).derived(
        "transmitters", service=reception.service.name if service else ""
    )
    return NetworkPlan.of(outcome, description.crediting(people), columns)


def _optional(value: Any, name: str, low: float, high: float = math.inf) -> float | None:
    return None if value is None else as_number(value, name, low, high)


def _check_sites(sites: Sequence[Site]) -> None:
    if len(sites) > MAX_SITES:
        raise IsofieldError(
            tr(
                "There are {count:,} sites, and the limit is {limit}. Optimize one part at a time, "
                "with the others as interferers.",
                count=len(sites),
                limit=MAX_SITES,
            )
        )
    if not any(site.can_change for site in sites):
        raise IsofieldError(
            tr("Nothing can change. Choose something in VARY, and check the sites' limits.")
        )


def _default_budget(sites: Sequence[Site], present_cost: float, feedback: Feedback) -> float | None:
    """Where no site has a limit of its own, the most served is sought for today's cost."""
    free = [site for site in sites if site.erp_range_kw[0] < site.erp_range_kw[1]]
    if not free or any(not math.isnan(site.rules.max_erp_kw) for site in free):
        return None
    feedback.info(tr("No MAX_ERP or BUDGET is given, so the plan may use what the network does."))
    return present_cost


def _announce_target(percent: float, feedback: Feedback) -> None:
    if not percent:
        raise IsofieldError(tr("The network serves nothing today. Set TARGET_PERCENT."))
    feedback.info(tr("The target is {percent:.2f} %.", percent=percent))
