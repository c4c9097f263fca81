"""The parts that both interference reports end with: the stations, the method and its limits."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...formats.description import Description
from ...radio.transmitter import Transmitter
from ...studies.interference.doubts import Doubts
from ...studies.interference.setting import Setting
from ...studies.interference.stations import apart_km
from ...studies.interference.study import selection_note
from ...text import tr, translatable
from ..document import Report
from ..services.terms import add_terms

_MAX_COLUMNS = 4
_ANATEL = (
    translatable(
        "Diffraction follows ITU-R P.526's own rounded obstacle, in place of Assis's equations."
    ),
    translatable(
        "Interference is judged by the share lost, against a tolerance that is not Anatel's."
    ),
    translatable(
        "Every station has the usual protected level, whatever its class, and its contour comes "
        "from its own power and height. Analogue television is not modelled."
    ),
)
DEPARTURES = {
    "anatel_tv": _ANATEL,
    "anatel_fm": _ANATEL,
    "fcc_tv": (
        translatable(
            "Each cell is judged at its centre, on Isofield's own grid, terrain and population; "
            "OET-69 uses the centroid of its census blocks."
        ),
        translatable(
            "A path on which Longley-Rice sets an error code keeps its computed field; OET-69 "
            "counts it as served and free of interference."
        ),
        translatable(
            "Every station is taken to have full power: the thresholds, emission masks and 2 % "
            "tolerance of Class A and low-power stations are not applied."
        ),
        translatable(
            "No default elevation pattern is applied, and pending applications are not combined."
        ),
    ),
    "fcc_fm": (
        translatable(
            "Every station is protected to the same level, at its own power and height: classes B "
            "and B1, and maximum class facilities, are not applied."
        ),
        translatable(
            "Spacing tables, intermediate-frequency spacings, waivers and existing overlaps are "
            "not considered."
        ),
    ),
}
"""Where each regulator's preset departs from the regulator's procedure."""


def add_assumptions(report: Report, doubts: Doubts) -> None:
    """They stand beside the verdict, which rests on them."""
    for text in doubts.assumptions():
        report.paragraph(text)


def add_stations(
    report: Report,
    setting: Setting,
    proposal: Sequence[Transmitter],
    stations: Sequence[Transmitter],
) -> None:
    report.heading(tr("The proposal"))
    _add_table(report, setting, proposal)
    if setting.replaced:
        report.paragraph(tr("It replaces:"))
        _add_table(report, setting, setting.replaced)
    report.heading(tr("Existing stations"))
    report.paragraph(selection_note(setting, len(stations)))
    if stations:
        _add_table(report, setting, stations)


def add_method(report: Report, setting: Setting, description: Description) -> None:
    service, search = setting.service, setting.search
    report.heading(tr("Method"))
    report.paragraph(
        tr(
            "Fields were predicted with {model}, {height:g} m above the ground, at the centres of "
            "cells of {cell:.0f} m: wanted ones for {wanted:g} % of the time, and unwanted ones "
            "for {unwanted:g} %. A station's service is counted up to {radius:g} km from it. An "
            "interferer counts within {co:g} km of that service on the same channel, and within "
            "{adjacent:g} km on others. No station beyond {furthest:g} km from the proposal takes "
            "part.",
            model=tr(setting.scenario.model.title),
            height=service.rx_height_m,
            cell=math.sqrt(math.prod(setting.grid.cell_size_m())),
            wanted=service.wanted_time_percent,
            unwanted=service.unwanted_time_percent,
            radius=search.radius_km,
            co=search.co_channel_km,
            adjacent=search.adjacent_km,
            furthest=search.furthest_km,
        )
    )
    report.paragraph(
        tr(
            "A victim's loss is what it serves before the proposal less what it serves after, as a "
            "share of the first; the existing interferers count in both. It passes up to "
            "{tolerated:g} %. The proposal's own loss is against a clear channel.",
            tolerated=service.study.tolerated_loss_percent,
        )
    )
    _add_rules(report, setting)
    if service.name in DEPARTURES:
        report.heading(tr("Departures from the regulator's procedure"))
        report.paragraph(tr("No regulator has approved this program or its results."))
        for text in DEPARTURES[service.name]:
            report.paragraph(tr(text))
    step = math.ceil(len(search.frequencies_mhz) / _MAX_COLUMNS)
    add_terms(report, service, search.frequencies_mhz[::step])
    report.credit(description.credits)


def _add_rules(report: Report, setting: Setting) -> None:
    rule, co_sited_km = setting.service.contour, setting.service.study.co_sited_km
    if rule is not None:
        report.paragraph(tr("Only the cells inside a station's protected contour count."))
    if rule is not None and rule.overlap_time_percent is not None:
        report.paragraph(
            tr(
                "A station also fails if an interferer's contour, for {time:g} % of the time at "
                "the protected level less the ratio, overlaps its protected contour.",
                time=rule.overlap_time_percent,
            )
        )
    if co_sited_km is not None:
        report.paragraph(
            tr(
                "Stations on adjacent channels within {km:g} km of each other are taken to share "
                "a mast, so that only their ERPs are compared.",
                km=co_sited_km,
            )
        )


def _add_table(report: Report, setting: Setting, stations: Sequence[Transmitter]) -> None:
    header = [tr("Name"), tr("Network"), tr("Latitude (°)"), tr("Longitude (°)"), "MHz"]
    header += [tr("ERP (kW)"), tr("Height (m)"), tr("Antenna"), tr("Distance (km)")]
    rows = [
        [
            t.name,
            t.network,
            f"{t.lat:.5f}",
            f"{t.lon:.5f}",
            f"{t.frequency_mhz:g}",
            f"{t.erp_kw:.4g}",
            float(t.height_m),
            _antenna(t),
            km,
        ]
        for t, km in zip(stations, apart_km(setting.proposal, stations))
    ]
    report.table(header, rows, decimals=1)


def _antenna(transmitter: Transmitter) -> str:
    polarization = transmitter.polarization[0].upper()
    if (antenna := transmitter.antenna) is None:
        return f"{tr('all round')}, {polarization}"
    name = antenna.pattern.name or tr("shaped")
    return f"{name}, {antenna.azimuth_deg:g}°, {polarization}"
