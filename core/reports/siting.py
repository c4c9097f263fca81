"""The report on a siting plan: what it covers, how good that is, and what each site adds."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import numpy as np

from ..propagation.scenario import Scenario
from ..siting.candidates import positions_of
from ..siting.plan import Plan
from ..text import tr
from .document import COLOURS, Report, chart_text
from .labels import in_words

_MAX_LABELS = 40
_COVERED, _INTERFERED, _UNCOVERED = "#a6d3ee", "#e69f00", "#6b6b6b"


def siting_report(plan: Plan, scenario: Scenario) -> Report:
    report = Report(tr("Transmitter siting"), [t.name for t in plan.transmitters])
    report.finding(" ".join(_findings(plan)))
    width_m, height_m = np.multiply(plan.demand.grid.cell_size_m(), plan.demand.grid.shape[::-1])
    size_in = 8, float(np.clip(1.5 + 6 * height_m / width_m, 3, 7))
    report.chart(
        lambda figure: draw_plan(plan, figure.subplots()), tr("The region and the sites."), size_in
    )

    report.heading(tr("Sites"))
    _site_table(plan, report)

    report.heading(tr("Coverage against the number of sites"))
    report.paragraph(" ".join(_bound_notes(plan)))
    report.chart(partial(_draw_curve, plan), tr("The best plan found, and the upper bound."))
    report.table(
        [tr("New sites"), tr("Covered (%)"), tr("Upper bound (%)"), tr("Gap (percentage points)")],
        ((*point[:3], point.bound_percent - point.covered_percent) for point in plan.curve),
    )
    if len(plan.curve) > 1:
        report.heading(tr("Convergence"))
        caption = tr("The search, step by step. The numbers along the top count the new sites.")
        report.chart(partial(_draw_convergence, plan), caption)

    report.heading(tr("Settings"))
    report.table([tr("Setting"), tr("Value")], _settings(plan, scenario))
    return report


def _findings(plan: Plan) -> list[str]:
    values = {"count": plan.new_sites, "covered": plan.covered_percent}
    if plan.request.population is None:
        reach = tr(
            "With {count} new {count:site|sites}, the signal is strong enough in {covered:.2f} % "
            "of the area.",
            **values,
        )
    else:
        reach = tr(
            "With {count} new {count:site|sites}, the signal is strong enough for {covered:.2f} % "
            "of the population.",
            **values,
        )
    findings = [_verdict(plan), reach]
    if plan.served_percent is not None:
        findings.append(
            tr(
                "Once the signals add up and interfere with each other, {served:.2f} % is served.",
                served=plan.served_percent,
            )
        )
    if plan.cost is not None:
        findings.append(tr("It costs {cost:,.10g}.", cost=plan.cost))
    if plan.too_few_sites:
        findings.append(
            tr(
                "Among the places considered, the target takes at least {count} new sites.",
                count=plan.too_few_sites + 1,
            )
        )
    return findings


def _verdict(plan: Plan) -> str:
    """On what is served, where that is known, since that is what viewers get."""
    target, served = plan.request.target_percent, plan.served_percent
    if plan.meets_target if served is None else served >= target:
        return tr("The plan meets the target of {target:g} %.", target=target)
    if plan.meets_target:
        return tr(
            "The plan misses the target of {target:g} % because its transmitters interfere with "
            "each other; other delays or a longer guard interval may mend that.",
            target=target,
        )
    return tr("The plan misses the target of {target:g} %.", target=target)


def _bound(plan: Plan) -> str:
    return tr(
        "However {count} new {count:site is|sites are} chosen among the {candidates:,} places "
        "considered, the coverage cannot pass {bound:.2f} %.",
        count=plan.new_sites,
        candidates=plan.candidates,
        bound=plan.upper_bound_percent,
    )


def _bound_notes(plan: Plan) -> list[str]:
    notes = [
        _bound(plan),
        tr(
            "The best choice among the candidates lies between the plan and the bound. The bound "
            "says nothing of other places, nor of the errors of the propagation model."
        ),
    ]
    if plan.refined_candidates:
        notes.append(
            tr(
                "The candidates include the {count} places that refinement tried, so the bound "
                "holds for those too.",
                count=plan.refined_candidates,
            )
        )
    if plan.is_sampled:
        notes.append(
            tr(
                "The search, this curve and the bound use a sample of {searched:,} of the "
                "region's {cells:,} cells. The plan's coverage above is counted in all of them, "
                "and may differ a little.",
                searched=plan.searched_cells,
                cells=len(plan.demand.cells),
            )
        )
    if plan.cost is not None and plan.request.method == "exchange":
        notes.append(tr("The curve ignores cost, so the cheapest plan may lie below it."))
    return notes


def _site_table(plan: Plan, report: Report) -> None:
    columns: dict[str, list[Any]] = {
        tr("Name"): [t.name for t in plan.transmitters],
        tr("Status"): [tr("new") if site.is_new else tr("existing") for site in plan.sites],
        tr("Latitude"): [f"{t.lat:.5f}" for t in plan.transmitters],
        tr("Longitude"): [f"{t.lon:.5f}" for t in plan.transmitters],
        tr("Ground (m)"): [round(site.ground_m) for site in plan.sites],
        tr("Height (m)"): [f"{t.height_m:g}" for t in plan.transmitters],
        tr("ERP (kW)"): [f"{t.erp_kw:.4g}" for t in plan.transmitters],
        tr("Covers alone (%)"): [site.alone_percent for site in plan.sites],
        tr("Lost without it (%)"): [site.unique_percent for site in plan.sites],
    }
    if plan.cost is not None:
        columns[tr("Cost")] = [site.cost for site in plan.sites]
    report.table(list(columns), zip(*columns.values()))


def _settings(plan: Plan, scenario: Scenario) -> list[tuple[str, str]]:
    request = plan.request
    return [
        (tr("Method"), in_words(request.method)),
        (tr("Criterion"), in_words(request.criterion)),
        *([(tr("Service"), in_words(request.service.name))] if request.service else []),
        (tr("Minimum field strength (dBµV/m)"), f"{request.threshold_dbuv_m:.4g}"),
        (tr("Propagation model"), tr(scenario.model.title)),
        (tr("Frequency (MHz)"), ", ".join(f"{mhz:g}" for mhz in request.frequencies_mhz)),
        (tr("Receiver height above ground (m)"), f"{scenario.rx_height_m:g}"),
        (tr("Time (%)"), f"{scenario.time_percent:g}"),
        (tr("Locations (%)"), f"{scenario.location_percent:g}"),
        (tr("Cell size (m)"), "{:.0f} × {:.0f}".format(*plan.demand.grid.cell_size_m())),
        (tr("Random seed"), str(request.seed)),
    ]


def draw_plan(plan: Plan, axes: Any) -> Any:
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch

    grid = plan.demand.grid
    width_km, height_km = np.divide(grid.cell_size_m(), 1000)
    served = plan.covered if plan.served is None else plan.served
    kinds = np.full(grid.shape, np.nan)
    kinds.flat[plan.demand.cells] = np.where(plan.covered, np.where(served, 0, 1), 2)
    colours = {_COVERED: tr("Covered"), _INTERFERED: tr("Self-interference")}
    colours[_UNCOVERED] = tr("Not covered")
    extent = 0, grid.cols * width_km, 0, grid.rows * height_km
    palette = ListedColormap(list(colours))
    axes.imshow(kinds, palette, interpolation="nearest", vmin=0, vmax=2, extent=extent)
    axes.use_sticky_edges = False
    handles = [
        Patch(color=colour, label=label)
        for kind, (colour, label) in enumerate(colours.items())
        if (kinds == kind).any()
    ]
    col, row = grid.to_pixel(*positions_of(plan.transmitters))
    x, y = col * width_km, (grid.rows - row) * height_km
    is_new = np.array([site.is_new for site in plan.sites])
    for which, label, colour in (is_new, tr("New"), "#d7191c"), (~is_new, tr("Existing"), "black"):
        if which.any():
            look = {"marker": "^", "color": colour, "edgecolors": "white", "label": label}
            handles.append(axes.scatter(x[which], y[which], 90, **look))
    box = {"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 1}
    for transmitter, *point in list(zip(plan.transmitters, x, y))[:_MAX_LABELS]:
        name = chart_text(transmitter.name[:30])
        axes.annotate(name, point, (7, 5), textcoords="offset points", fontsize=8, bbox=box)
    axes.autoscale()
    axes.set_aspect("equal", adjustable="datalim")
    axes.set(xlabel=tr("East (km)"), ylabel=tr("North (km)"))
    axes.legend(handles=handles, loc="lower center", bbox_to_anchor=(0.5, 1), ncol=3, frameon=False)
    return axes


def _draw_curve(plan: Plan, figure: Any) -> None:
    axes = figure.subplots()
    counts, covered, bounds, _ = zip(*plan.curve)
    axes.fill_between(counts, covered, bounds, color=COLOURS[1], alpha=0.2, linewidth=0)
    axes.plot(counts, bounds, "--", color=COLOURS[1], label=tr("Upper bound"), zorder=3)
    axes.plot(counts, covered, "o-", color=COLOURS[0], label=tr("Best plan found"))
    axes.axhline(plan.request.target_percent, color=COLOURS[2], label=tr("Target"))
    axes.set(xlabel=tr("New sites"), ylabel=tr("Covered (%)"), ylim=(0, 102))
    axes.set_xticks(counts[:: math.ceil(len(counts) / 21)])
    axes.legend(loc="lower right")


def _draw_convergence(plan: Plan, figure: Any) -> None:
    axes = figure.subplots()
    trials = np.concatenate([point.trials_percent for point in plan.curve])
    axes.plot(trials, ".", color=COLOURS[5], markersize=3, label=tr("Arrangement tried"))
    axes.plot(np.maximum.accumulate(trials), color=COLOURS[0], label=tr("Best so far"))
    axes.set(xlabel=tr("Iteration"), ylabel=tr("Covered (%)"))
    starts = np.cumsum([len(point.trials_percent) for point in plan.curve[:-1]])
    shown = slice(None, None, math.ceil(len(starts) / 20))
    top = axes.secondary_xaxis("top")
    top.set_xticks(starts[shown])
    top.set_xticklabels([str(point.new_sites) for point in plan.curve[1:]][shown])
    axes.legend(loc="lower right")
