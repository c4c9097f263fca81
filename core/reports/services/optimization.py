"""The report of an optimised network: the answer, maps, each site's change and the curve."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...formats.description import Description
from ...geo.raster import Raster
from ...radio.antenna import Antenna
from ...radio.transmitter import named
from ...studies.optimization.outcome import CurvePoint, Outcome
from ...studies.optimization.problem import Judged
from ...text import numeral, tr
from ..document import COLOURS, Report
from ..maps.captions import model_title
from .area import draw_margin
from .terms import add_service, add_terms

_MOST_POINTS = 20


def optimization_report(
    outcome: Outcome, curve: Sequence[CurvePoint], description: Description
) -> Report:
    problem, service = outcome.problem, outcome.problem.reception.service
    report = Report(tr("Network optimization"), [t.name for t in problem.reception.wanted])
    report.finding(conclusion(outcome))
    if not outcome.meets_target:
        report.finding(shortfall_text(outcome))
    elif outcome.target_percent is None and outcome.after.shortfall:
        report.paragraph(_limits_text(outcome))
    add_service(report, service)
    report.paragraph(
        tr("This is the best plan that the search found. It is not proved to be the optimum.")
    )
    _add_totals(report, outcome)
    for judged, caption in (
        (outcome.before, tr("The margin before. A place is served from 0 dB.")),
        (outcome.after, tr("The margin with the plan, and the sites that stay on.")),
    ):
        _add_map(report, outcome, judged, caption)
    _add_sites(report, outcome)
    if len(curve) > 1:
        _add_curve(report, outcome, curve)
    if len(problem.protected.names):
        _add_protected(report, outcome)
    report.heading(tr("Method"))
    report.paragraph(
        tr(
            "Each site was predicted with {model} at each of its heights, for receivers "
            "{height:g} m above the ground in {count:,} cells of {cell:.0f} m. The search traded "
            "the sites' settings against each other, and kept a change only if it gave a better "
            "plan. Transmitter power is the ERP less the antenna's gain, where that is known.",
            model=model_title(description),
            height=service.rx_height_m,
            count=len(problem.weight),
            cell=math.sqrt(math.prod(problem.places.grid.cell_size_m())),
        )
    )
    if description.service:
        add_terms(report, service, [problem.reception.networks[0].receiver.frequency_mhz])
    report.credit(description.credits)
    return report


def conclusion(outcome: Outcome) -> str:
    before, after = outcome.before, outcome.after
    return tr(
        "With {on} of {count} {count:site|sites} and {power} kW, the plan serves {percent:.1f} % "
        "of {whole}. Today {old_power} kW serve {old_percent:.1f} %.",
        on=int(after.plan.is_on.sum()),
        count=len(after.plan.erp_kw),
        power=_figure(outcome.powers_kw(after).sum()),
        percent=100 * after.share,
        whole=tr("the people") if outcome.counts_people else tr("the area"),
        old_power=_figure(outcome.powers_kw(before).sum()),
        old_percent=100 * before.share,
    )


def shortfall_text(outcome: Outcome) -> str:
    missed = tr(
        "The target of {target:g} % was not reached; the best plan found serves {percent:.2f} %.",
        target=outcome.target_percent,
        percent=100 * outcome.after.share,
    )
    return f"{missed} {_limits_text(outcome)}"


def _limits_text(outcome: Outcome) -> str:
    """Why the rest is not served, and which limits the plan has reached."""
    causes = (
        tr("too weak a signal"),
        tr("interference between the network's own sites"),
        tr("outside interferers"),
        tr("no prediction, for want of terrain or beyond the radius"),
    )
    by_size = sorted(zip(outcome.unserved(), causes), reverse=True)
    listed = "; ".join(
        f"{cause} ({numeral(percent, '.2g')} %)" for percent, cause in by_size if percent > 1e-4
    )
    sentences, touched = [tr("What limits it: {causes}.", causes=listed)], outcome.touched()
    if touched.sites:
        sentences.append(tr("At their power limit: {names}.", names=named(touched.sites)))
    if touched.points:
        sentences.append(tr("Protected points at their cap: {names}.", names=named(touched.points)))
    if touched.is_budget_spent:
        sentences.append(tr("The budget is spent."))
    return " ".join(sentences)


def _add_totals(report: Report, outcome: Outcome) -> None:
    both, total = (outcome.before, outcome.after), outcome.problem.places.total
    amount = tr("People covered") if outcome.counts_people else tr("Area covered (km²)")
    rows: list[list[Any]] = [
        [tr("Served (%)"), *(100 * each.share for each in both)],
        [amount, *(_figure(total * each.share) for each in both)],
        [tr("Sites on"), *(int(each.plan.is_on.sum()) for each in both)],
        [tr("Total ERP (kW)"), *(_figure(each.plan.erp_kw.sum()) for each in both)],
        [tr("Total transmitter power (kW)"), *(_figure(outcome.powers_kw(e).sum()) for e in both)],
    ]
    if _has_costs(outcome):
        rows.append([tr("Cost"), *(_figure(each.cost) for each in both)])
    report.table(["", tr("Before"), tr("After")], rows)


def _add_map(report: Report, outcome: Outcome, judged: Judged, caption: str) -> None:
    places, interferers = outcome.problem.places, outcome.problem.reception.interferers
    margin = Raster(places.grid, places.as_map(judged.assessment.margin_db))
    wanted = outcome.transmitters(judged)
    height_in = float(np.clip(1 + 6.5 * places.grid.rows / places.grid.cols, 3, 6))
    report.chart(
        lambda figure: draw_margin(figure, margin, wanted, interferers), caption, (8, height_in)
    )


def _add_sites(report: Report, outcome: Outcome) -> None:
    def settings(judged: Judged, number: int) -> list[str]:
        plan, mounting = judged.plan, judged.plan.mountings[number]
        return [
            _figure(plan.erp_kw[number]),
            _figure(outcome.powers_kw(judged)[number]),
            _figure(mounting.height_m),
            _antenna_text(mounting.antenna),
            f"{plan.delays_us[number]:g}",
        ]

    rows = []
    for number, site in enumerate(outcome.problem.sites):
        old, new = settings(outcome.before, number), settings(outcome.after, number)
        cells = [was if was == now else f"{was} → {now}" for was, now in zip(old, new)]
        if not outcome.after.plan.is_on[number]:
            cells = [f"{old[0]} → {tr('off')}", *["–"] * (len(old) - 1)]
        fixed = f" ({tr('fixed')})" if site.rules.fixed else ""
        rows.append([site.transmitter.name + fixed, *cells])
    header = [tr("Name"), tr("ERP (kW)"), tr("Transmitter power (kW)"), tr("Height (m)")]
    report.heading(tr("Each site's change"))
    report.table([*header, tr("Antenna"), tr("Delay (µs)")], rows)


def _antenna_text(antenna: Antenna) -> str:
    is_directional = antenna.whole_pattern.horizontal is not None
    parts = [antenna.pattern.name]
    if not antenna.pattern.name:
        parts = [tr("directional") if is_directional else tr("omnidirectional")]
        if is_directional and not antenna.pattern.horizontal:
            parts = [tr("{width:g}° sector", width=antenna.beamwidth_deg)]
    if is_directional:
        parts.append(tr("towards {azimuth:g}°", azimuth=antenna.azimuth_deg))
    if antenna.tilt_deg:
        parts.append(tr("tilt {tilt:g}°", tilt=antenna.tilt_deg))
    if antenna.electrical_tilt_deg:
        parts.append(tr("electrical tilt {tilt:g}°", tilt=antenna.electrical_tilt_deg))
    return ", ".join(parts)


def _add_curve(report: Report, outcome: Outcome, curve: Sequence[CurvePoint]) -> None:
    power_kw, _, percent = np.transpose(curve)
    labels = tr("Total transmitter power (kW)"), tr("Served (%)")

    def draw(figure: Any) -> None:
        axes = figure.gca()
        axes.semilogx(power_kw, percent, ".-", color=COLOURS[0])
        for judged, marker, colour, label in (
            (outcome.before, "s", COLOURS[6], tr("Before")),
            (outcome.after, "o", COLOURS[1], tr("After")),
        ):
            place = outcome.powers_kw(judged).sum(), 100 * judged.share
            axes.plot(*place, marker, color=colour, markersize=9, label=label)
        axes.xaxis.set_major_formatter("{x:g}")
        axes.set(xlabel=labels[0], ylabel=labels[1])
        axes.legend(loc="lower right")

    report.heading(tr("What more or less power would serve"))
    report.chart(
        draw, tr("Each point has its own powers, with the plan's masts, antennas and delays.")
    )
    gained = np.diff(percent)
    per_point_kw = [
        "–",
        *(_figure(kw / p) if p > 0 else "–" for kw, p in zip(np.diff(power_kw), gained)),
    ]
    rows = zip(map(_figure, power_kw), percent.tolist(), per_point_kw)
    report.table([*labels, tr("kW for each further percent")], rows)


def _add_protected(report: Report, outcome: Outcome) -> None:
    points = outcome.problem.protected
    before, after = (outcome.protected_dbuv_m(each) for each in (outcome.before, outcome.after))
    tightest = np.argsort(points.max_dbuv_m - after, kind="stable")[:_MOST_POINTS]
    report.heading(tr("Protected points"))
    report.paragraph(
        tr(
            "The power sum of the network's fields in dBµV/m, exceeded for {percent:g} % of time. "
            "No point is over its cap; those nearest to it come first.",
            percent=points.time_percent,
        )
    )
    rows = ([points.names[i], points.max_dbuv_m[i], before[i], after[i]] for i in tightest)
    report.table([tr("Name"), tr("Cap"), tr("Before"), tr("After")], rows)


def _has_costs(outcome: Outcome) -> bool:
    return any(s.rules.site_cost or s.rules.cost_per_kw != 1 for s in outcome.problem.sites)


def _figure(value: float) -> str:
    """Three digits, or the whole number."""
    return numeral(value, ",.0f" if value >= 100 else ".3g")
