"""The report on an unknown transmitter: where it is, how sure that is, and where to drive next."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ..geo.geodesy import distance_and_azimuth, wrap_longitude
from ..localization.transmitter.finding import Finding
from ..propagation.scenario import Scenario
from ..radio.units import FIELD_UNIT
from ..text import tr
from .document import COLOURS, Report
from .plots import set_degree_axes

REGION_COLOURS = {0.99: "#fee6ce", 0.95: "#fdae6b", 0.8: "#e6550d", 0.5: "#7f2704"}
"""By the share of the probability that a region holds."""


def search_report(finding: Finding, scenario: Scenario) -> Report:
    site, (gap_deg, towards_deg) = finding.transmitter, finding.widest_gap
    report = Report(tr("Transmitter localization"))
    report.finding(
        tr(
            "The transmitter most likely stands at latitude {lat:.5f}, longitude {lon:.5f}, with "
            "an ERP of about {erp}. With 95 % probability it is within {radius:,.0f} m of there, "
            "in a region of {area:.3g} km².",
            lat=site.lat,
            lon=site.lon,
            erp=_power(site.erp_kw),
            radius=finding.radius_m,
            area=finding.region_km2,
        )
    )
    if finding.is_one_sided:
        report.finding(
            tr(
                "The readings lie to one side of it, so its distance and its power are poorly "
                "known. Measure next in and beyond the region, towards azimuth {azimuth:.0f}°.",
                azimuth=towards_deg,
            )
        )
    if finding.reaches_edge:
        report.finding(tr("The region is cut short by the edge of the area searched."))
    caption = tr("The readings, and the regions that should hold the transmitter.")
    report.chart(lambda figure: draw_search(finding, figure.subplots()), caption, (8, 6))

    report.heading(tr("How well the readings fit"))
    report.chart(partial(_draw_fit, finding), tr("Readings and predictions from that place."))
    report.paragraph(
        tr(
            "The ERP is the power at which the model matches the readings on average, for an "
            "omnidirectional antenna at the assumed height. A wrong height, an uncalibrated "
            "receiver or the model's own bias moves it, often by 10 dB."
        )
    )
    heard = finding.drive.heard
    facts = [
        (tr("ERP over the likely places"), " – ".join(map(_power, finding.erp_range_kw))),
        (tr("Frequency (MHz)"), f"{site.frequency_mhz:g}"),
        (tr("Transmitter height above ground (m)"), f"{site.height_m:g}"),
        (tr("Receiver height above ground (m)"), f"{scenario.rx_height_m:g}"),
        (tr("Model for the position"), tr(finding.search_model.title)),
        (tr("Model for the power"), tr(scenario.model.title)),
        (tr("Places where it was heard"), str(heard.sum())),
        (tr("Places where it was not"), str(np.sum(~heard))),
        (tr("Root-mean-square misfit (dB)"), f"{finding.misfit_db:.1f}"),
        (tr("Errors are correlated over (m)"), f"{finding.correlation.range_m:.0f}"),
        (tr("Widest sector without readings (°)"), f"{gap_deg:.0f}"),
    ]
    report.table([tr("Item"), tr("Value")], facts)
    return report


def draw_search(finding: Finding, axes: Any) -> None:
    site, drive, heard = finding.transmitter, finding.drive, finding.drive.heard
    lon, lat = finding.grid.centres()
    lon, drive_lon = wrap_longitude(lon, site.lon), wrap_longitude(drive.lon, site.lon)
    for share, colour in REGION_COLOURS.items():
        inside = finding.probability >= finding.least_within(share)
        if min(inside.shape) > 1:
            axes.contourf(lon, lat, inside, [0.5, 1.5], colors=[colour])
        axes.fill([], [], color=colour, label=f"{100 * share:.0f} %")
    dots = axes.scatter(drive_lon[heard], drive.lat[heard], 12, drive.field_dbuv_m[heard])
    axes.figure.colorbar(dots, ax=axes, label=FIELD_UNIT)
    if not heard.all():
        silent = drive_lon[~heard], drive.lat[~heard]
        axes.plot(*silent, "x", color="#888888", markersize=4, label=tr("Not heard"))
    look = {"color": "black", "markeredgecolor": "white", "markersize": 8}
    axes.plot(site.lon, site.lat, "^", label=tr("Estimate"), **look)
    shown = np.hstack([[lon[finding.region], lat[finding.region]], [drive_lon, drive.lat]])
    margin = 0.08 * np.ptp(shown, axis=1).max()
    axes.set_xlim(shown[0].min() - margin, shown[0].max() + margin)
    axes.set_ylim(shown[1].min() - margin, shown[1].max() + margin)
    set_degree_axes(axes, site.lat)
    axes.locator_params(nbins=5)
    axes.legend(fontsize="small")


def _draw_fit(finding: Finding, figure: Any) -> None:
    site, drive, axes = finding.transmitter, finding.drive, figure.subplots()
    distance_km = distance_and_azimuth(site.lon, site.lat, drive.lon, drive.lat)[0] / 1000
    kinds = (drive.heard, ".", tr("Measured")), (~drive.heard, "x", tr("Not heard"))
    for rows, marker, label in kinds:
        if rows.any():
            level = drive.field_dbuv_m[rows]
            axes.plot(distance_km[rows], level, marker, color=COLOURS[0], label=label)
    axes.plot(distance_km, finding.predicted_dbuv_m, ".", color=COLOURS[1], label=tr("Predicted"))
    axes.set(xlabel=tr("Distance (km)"), ylabel=FIELD_UNIT)
    axes.legend()


def _power(erp_kw: float) -> str:
    """To two digits, in the unit that suits it."""
    unit, per_kw = ("kW", 1) if erp_kw >= 1 else ("W", 1e3) if erp_kw >= 1e-3 else ("mW", 1e6)
    return f"{float(f'{erp_kw * per_kw:.2g}'):g} {unit}"
