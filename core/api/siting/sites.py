"""Siting: the fewest transmitters, or the cheapest, that cover a region."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...errors import IsofieldError
from ...feedback import Feedback
from ...formats.description import Description, describe_prediction
from ...formats.layers import Layer
from ...formats.stations.records import for_format, transmitter_columns
from ...propagation.scenario import Scenario
from ...radio.transmitter import Transmitter
from ...reports.document import Report
from ...reports.plots import new_axes
from ...reports.siting import draw_plan, siting_report
from ...services.service import Service
from ...sfn.reception import Receiver
from ...siting.candidates import positions_of
from ...siting.plan import Plan, Site
from ...siting.planner import plan_sites
from ...siting.request import Request
from ...text import tr
from ..arguments import (
    as_array,
    as_cell_size,
    as_feedback,
    as_integer,
    as_number,
    as_path,
    as_population,
    as_region,
    as_transmitters,
    warn_of_other_method,
)
from ..networks.judging import overridden
from ..networks.reception import SETTINGS, as_receiver, report_timing, typed_settings
from ..scenarios import as_scenario
from ..services.inputs import announce, as_service, service_scenario


@dataclass(frozen=True, eq=False, repr=False)
class SitePlan:
    """The sites that were chosen. `predict` takes it as its transmitters.

    Attributes
    ----------
    plan : Plan
        Every site with its contribution, and the coverage for each number of sites.
    """

    plan: Plan
    scenario: Scenario

    @property
    def transmitters(self) -> list[Transmitter]:
        """Those that existed, then the new ones."""
        return self.plan.transmitters

    @property
    def new_sites(self) -> int:
        return self.plan.new_sites

    @property
    def covered_percent(self) -> float:
        """Of the region's area or people, where the field reaches the threshold."""
        return self.plan.covered_percent

    @property
    def upper_bound_percent(self) -> float:
        """No choice of as many of the candidates covers more."""
        return self.plan.upper_bound_percent

    @property
    def served_percent(self) -> float | None:
        """What is left after self-interference; None without an OFDM system or a service."""
        return self.plan.served_percent

    @property
    def cost(self) -> float | None:
        """Of the new sites; None without costs."""
        return self.plan.cost

    @property
    def description(self) -> Description:
        request = self.plan.request
        predicted = describe_prediction(self.scenario, self.transmitters)
        details = {"method": request.method, "threshold_dbuv_m": request.threshold_dbuv_m}
        return predicted.derived("transmitters", details=details).crediting(request.population)

    @property
    def layer(self) -> Layer:
        """A transmitter layer, with what each site adds."""
        sites = self.plan.sites
        columns = {
            **transmitter_columns(self.transmitters),
            "status": ["new" if site.is_new else "existing" for site in sites],
            "ground_m": [site.ground_m for site in sites],
            "alone_percent": [site.alone_percent for site in sites],
            "unique_percent": [site.unique_percent for site in sites],
            **({} if self.cost is None else {"cost": [site.cost for site in sites]}),
        }
        return Layer.of_points(*positions_of(self.transmitters), columns, self.description)

    def write(self, path: str | Path) -> None:
        """Writes `layer`, in any format that `Layer.write` knows."""
        layer = self.layer
        replace(layer, columns=for_format(layer.columns, as_path(path, "path"))).write(path)

    def report(self) -> Report:
        """The HTML report; save it with its own ``write(path)``."""
        return siting_report(self.plan, self.scenario).credit(self.description.credits)

    def plot(self, axes: Any = None) -> Any:
        """Draws the sites and what they cover, and returns Matplotlib's axes."""
        return draw_plan(self.plan, new_axes(axes))

    def __repr__(self) -> str:
        return f"<SitePlan: {self.new_sites} new, {self.covered_percent:.1f} % covered>"


def site_transmitters(
    region: Any,
    dem: Any = None,
    model: Any = None,
    *,
    service: Any = None,
    frequency_mhz: float = 600,
    erp_kw: float = 1,
    height_m: float = 50,
    threshold_dbuv_m: float = Request.threshold_dbuv_m,
    target_percent: float = Request.target_percent,
    max_sites: int = Request.max_sites,
    method: str = Request.method,
    criterion: str = Request.criterion,
    candidates: Any = None,
    costs: Any = None,
    existing: Any = None,
    excluded: Any = None,
    population: Any = None,
    cell_size_m: float | None = None,
    margin_km: float | None = None,
    candidate_count: int = Request.candidate_count,
    search_cells: int | None = None,
    iterations: int = Request.iterations,
    seed: int = 0,
    executor: Executor | None = None,
    feedback: Feedback | None = None,
    **settings: Any,
) -> SitePlan:
    """Finds the fewest sites, or the cheapest, that cover a share of a region.

    Parameters
    ----------
    region : path or polygons
        What is to be covered.
    dem, model : optional
        As in `predict`.
    service : str, path or ServiceDefinition, optional
        Its median field at each frequency is the threshold, at its own receiver height, and
        ``served_percent`` is then what `service_area` counts.
    frequency_mhz, erp_kw, height_m : float
        What is built on each site found on the terrain. The height is above the ground.
    threshold_dbuv_m : float
        The field strength from which a place is covered.
    target_percent : float
        Sites are added until this share is covered.
    max_sites : int
        New ones. If they miss the target, the best plan found comes with a warning.
    method : {"exchange", "surface_heuristic"}
    criterion : {"strongest", "power_sum"}
        Whether one signal must reach the threshold, or those on one frequency together.
    candidates : transmitters or path, optional
        The only sites to choose from. By default they are found on the terrain.
    costs : array, optional
        One for each candidate. The plan is then the cheapest.
    existing : transmitters or path, optional
        They stay, and the new sites fill their gaps.
    excluded : path or polygons, optional
        Where nothing may be built.
    population : path, optional
        People in each cell. Percentages are then of people.
    cell_size_m : float, optional
        Of the grid on which coverage is counted; by default the DEM's.
    margin_km : float, optional
        How far outside the region to look; by default 0.4 times the root of its area.
    candidate_count, search_cells, iterations : int
        The effort: candidates from the terrain, cells to search on, steps of the heuristic.
    seed : int
    executor, feedback : optional
        As in `predict`.
    **settings
        Those of `predict`. With ``system`` and the other OFDM settings of `combine`, the plan is
        also checked for self-interference.

    Returns
    -------
    SitePlan

    Examples
    --------
    >>> plan = isofield.site_transmitters(
    ...     "region.geojson", "terrain.tif", erp_kw=5, target_percent=80, candidate_count=10,
    ...     search_cells=500,
    ... )
    >>> plan.new_sites, plan.covered_percent >= 80
    (1, True)
    >>> plan.write("sites.gpkg")
    >>> fields = isofield.predict(plan, "terrain.tif", radius_km=3)
    """
    feedback = as_feedback(feedback)
    reception = {name: settings.pop(name) for name in SETTINGS if name in settings}
    area = as_region(region)
    if area is None:
        raise IsofieldError(tr("Siting needs a “region”."))
    built: dict[str, Any] = {
        "frequency_mhz": as_number(frequency_mhz, "frequency_mhz"),
        "erp_kw": as_number(erp_kw, "erp_kw"),
        "height_m": as_number(height_m, "height_m"),
    }
    if candidates is not None:
        candidates = as_transmitters(candidates, feedback, "candidates")
    receiver = None
    if service is None:
        scenario = as_scenario(feedback, dem=dem, model=model, **settings)
        receiver = _optional_receiver(threshold_dbuv_m, reception, feedback)
    else:
        service, scenario = service_scenario(
            as_service(service), feedback, model, dem=dem, **settings
        )
        scenario = replace(scenario, time_percent=service.wanted_time_percent)
        mhz = (
            candidates[0].frequency_mhz if candidates else as_number(frequency_mhz, "frequency_mhz")
        )
        service = _as_typed(service, mhz, threshold_dbuv_m, reception, feedback)
        threshold_dbuv_m = service.median_field_dbuv_m(mhz)
    request = Request(
        area,
        Transmitter(tr("New site"), 0, 0, **built),
        threshold_dbuv_m=as_number(threshold_dbuv_m, "threshold_dbuv_m"),
        target_percent=as_number(target_percent, "target_percent"),
        max_sites=as_integer(max_sites, "max_sites"),
        method=method,
        criterion=criterion,
        candidates=candidates,
        costs=None if costs is None else as_array(costs, "costs").ravel().tolist(),
        existing=as_transmitters(existing, feedback, "existing") if existing else (),
        excluded=as_region(excluded, "excluded"),
        population=as_population(population, feedback=feedback),
        receiver=receiver,
        service=service,
        cell_size_m=as_cell_size(cell_size_m),
        margin_km=None if margin_km is None else as_number(margin_km, "margin_km"),
        candidate_count=as_integer(candidate_count, "candidate_count"),
        search_cells=None if search_cells is None else as_integer(search_cells, "search_cells"),
        iterations=as_integer(iterations, "iterations"),
        seed=as_integer(seed, "seed", 0),
    )
    _warn_of_unused(request, feedback)
    return SitePlan(_as_network(plan_sites(scenario, request, feedback, executor)), scenario)


def _as_network(plan: Plan) -> Plan:
    """New sites with no existing station on their frequency form a network of their own."""
    taken = {station.frequency_mhz for station in plan.request.existing}

    def named(site: Site) -> Site:
        own = site.transmitter
        if own.network or own.frequency_mhz in taken:
            return site
        return site._replace(transmitter=replace(own, network="SFN"))

    return replace(plan, sites=[named(site) for site in plan.sites])


def _as_typed(
    service: Service,
    frequency_mhz: float,
    threshold_dbuv_m: float,
    reception: dict[str, Any],
    feedback: Feedback,
) -> Service:
    """Siting has no default system, so any that is chosen overrides the service's."""
    typed = typed_settings(reception)
    if reception.get("system"):
        typed["system"] = reception["system"]
    if unused := [SETTINGS[key].parameter for key in ("window", "first_within_db") if key in typed]:
        feedback.warn(tr("{names} has no effect here with a service.", names=", ".join(unused)))
    service = overridden(service, frequency_mhz, feedback, threshold_dbuv_m, typed=typed)
    announce(service, frequency_mhz, feedback)
    return service


def _optional_receiver(
    threshold_dbuv_m: float, reception: dict[str, Any], feedback: Feedback
) -> Receiver | None:
    if reception.get("system") is None:
        if typed := [SETTINGS[name].parameter for name in typed_settings(reception)]:
            feedback.warn(
                tr("{names} has no effect without an OFDM system (SYSTEM).", names=", ".join(typed))
            )
        return None
    receiver = as_receiver(threshold_dbuv_m, feedback, **reception)
    report_timing(receiver, feedback)
    return receiver


def _warn_of_unused(request: Request, feedback: Feedback) -> None:
    if request.candidates is not None and request.candidate_count != Request.candidate_count:
        feedback.warn(tr("CANDIDATE_COUNT is not used, because CANDIDATES are given."))
    if request.method == "exchange" and request.iterations != Request.iterations:
        warn_of_other_method("ITERATIONS", request.method, feedback)
