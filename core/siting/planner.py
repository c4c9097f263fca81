"""Finds the fewest sites, or the cheapest, that reach a coverage target."""

from __future__ import annotations

from concurrent.futures import Executor

from ..feedback import SILENT, Feedback
from ..propagation.scenario import Scenario
from ..runtime.blas import single_blas_thread
from ..text import tr
from .assessment import Assessment
from .plan import Plan, Site
from .problem import Problem, prepare
from .request import Request
from .search import Search


@single_blas_thread()  # Waking its threads takes longer than the searches' small products.
def plan_sites(
    scenario: Scenario,
    request: Request,
    feedback: Feedback = SILENT,
    executor: Executor | None = None,
) -> Plan:
    """A target out of reach gives the best plan found, with a warning."""
    problem = prepare(scenario, request, feedback, executor)
    feedback.info(
        tr(
            "Predicting from {candidates} {candidates:candidate|candidates} to {searched} of the "
            "region's {cells} cells.",
            candidates=len(problem.candidates),
            searched=len(problem.searched.demand.cells),
            cells=len(problem.whole.demand.cells),
        )
    )
    search = Search(problem, problem.predict_cover(feedback.part(0, 0.45)), feedback.quiet())
    sites = search.fewest(feedback.part(0.45, 0.85))
    if problem.costs is not None and request.method == "exchange":
        sites = search.cheapest(sites, problem.costs)
    curve = search.curve(len(sites), feedback.part(0.85, 0.95))
    assessment = search.assess(sites)
    assessment.notices.report(feedback)
    served = None
    if request.service is not None:
        served = assessment.served_by(request.service, feedback.part(0.95, 1))
    elif request.receiver is not None:
        served = assessment.served(request.receiver, feedback.part(0.95, 1))
    plan = Plan(
        request,
        _sites(problem, assessment, sites, feedback),
        problem.whole.demand,
        assessment.covered,
        served,
        curve,
        search.cover.candidates,
        search.cover.candidates - len(problem.candidates),
        len(search.cover.need),
        search.surface_maps(len(sites)),
    )
    _remark_on(plan, feedback)
    return plan


def _sites(
    problem: Problem, assessment: Assessment, chosen: tuple[int, ...], feedback: Feedback
) -> list[Site]:
    first_new, sites = len(problem.request.existing), []
    for i, ground_m in enumerate(problem.ground_m(assessment.transmitters).tolist()):
        feedback.check()
        is_new, cost = i >= first_new, None
        if is_new and problem.costs is not None:
            cost = float(problem.costs[chosen[i - first_new]])
        contribution = assessment.contribution_percent(i)
        sites.append(Site(assessment.transmitters[i], is_new, ground_m, cost, *contribution))
    return sites


def _remark_on(plan: Plan, feedback: Feedback) -> None:
    target = plan.request.target_percent
    if not plan.meets_target:
        feedback.warn(
            tr(
                "The target of {target:g} % was not reached: the best plan found covers "
                "{covered:.2f} %. Allow more sites, more power or higher masts, or lower the "
                "target.",
                target=target,
                covered=plan.covered_percent,
            )
        )
    if plan.served_percent is not None and plan.served_percent < min(target, plan.covered_percent):
        feedback.warn(
            tr(
                "After self-interference the plan serves only {served:.2f} %. Optimize the delays, "
                "or choose a longer guard interval.",
                served=plan.served_percent,
            )
        )
    if plan.is_sampled:
        feedback.info(
            tr(
                "The coverage is counted in every cell. The upper bound is proven only for the "
                "{count:,} cells that were searched.",
                count=plan.searched_cells,
            )
        )
