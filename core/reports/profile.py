"""The path profile's report: why a receiver has the field that it has."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from ..coverage.profile import PathProfile
from ..feedback import SILENT, Feedback
from ..propagation.scenario import Scenario
from ..radio.units import FIELD_UNIT
from ..text import tr
from .document import COLOURS, Report
from .labels import in_words
from .maps.paths import draw_paths
from .terrain_numbers import labelled

_MAX_DETAILED = 10


def profile_report(
    scenario: Scenario, profiles: Sequence[PathProfile], feedback: Feedback = SILENT
) -> Report:
    profiles = sorted(profiles, key=lambda profile: -profile.budget[-1].field_dbuv_m)
    best = profiles[0]
    report = Report(tr("Path profile"), [profile.transmitter.name for profile in profiles])
    conclusion = tr(
        "The receiver gets {field:.1f} dBµV/m from “{name}”, {km:.1f} km away.",
        field=best.budget[-1].field_dbuv_m,
        name=best.transmitter.name,
        km=best.distance_km[-1],
    )
    report.finding(f"{conclusion} {clearance_sentence(best)}")
    caption = tr("The paths to the receiver. A dashed one is blocked by the ground.")
    shown = partial(draw_paths, scenario.landscape.dem, profiles[:_MAX_DETAILED])
    report.chart(lambda figure: shown(figure.subplots()), caption, (8, 5))
    report.paragraph(
        tr(
            "{model}, {time:g} % of time, {locations:g} % of locations.",
            model=tr(scenario.model.title),
            time=scenario.time_percent,
            locations=scenario.location_percent,
        )
    )
    header = [
        tr("Transmitter"),
        tr("Frequency (MHz)"),
        tr("Distance (km)"),
        tr("Azimuth (°)"),
        tr("Over sea (km)"),
        tr("Field (dBµV/m)"),
    ]
    report.table(header, map(_summary, profiles))
    if len(profiles) > _MAX_DETAILED:
        report.paragraph(tr("The {count} strongest paths follow in detail.", count=_MAX_DETAILED))
    for profile in profiles[:_MAX_DETAILED]:
        feedback.check()
        _describe(report, profile)
    return report


def _summary(profile: PathProfile) -> list[object]:
    return [
        profile.transmitter.name,
        profile.transmitter.frequency_mhz,
        profile.distance_km[-1],
        profile.azimuth_deg,
        profile.sea_km,
        profile.budget[-1].field_dbuv_m,
    ]


def _describe(report: Report, profile: PathProfile) -> None:
    report.heading(profile.transmitter.name)
    report.paragraph(clearance_sentence(profile))
    header = [tr("Latitude (°)"), tr("Longitude (°)"), tr("Ground above sea level (m)")]
    ends = [_end(tr("Transmitter"), profile, 0), _end(tr("Receiver"), profile, -1)]
    report.table(["", *header, tr("Antenna above ground (m)")], ends, decimals=1)
    caption = tr("The terrain on an Earth of 4/3 the radius, and the field at a receiver along it.")
    report.chart(partial(draw_profile, profile), caption, (8, 6))
    report.table(
        [tr("Link budget"), tr("Term (dB)"), tr("Field (dBµV/m)")],
        [(tr(line.label), line.term_db, line.field_dbuv_m) for line in profile.budget],
    )
    report.table(
        [tr("What the model was given"), tr("Value")],
        [
            (tr("Receiver environment"), in_words(profile.environment)),
            (tr("Clutter height at the receiver (m)"), profile.rx_clutter_height_m),
            *labelled(profile.terrain),
        ],
    )


def _end(label: str, profile: PathProfile, sample: int) -> list[object]:
    ground_m = profile.ground_m[sample]
    position = f"{profile.lat[sample]:.5f}", f"{profile.lon[sample]:.5f}"
    return [label, *position, ground_m, profile.line_of_sight_m[sample] - ground_m]


def clearance_sentence(profile: PathProfile) -> str:
    worst = profile.clearance.argmin()
    values = {"km": profile.distance_km[1 + worst], "radii": abs(profile.clearance[worst])}
    if profile.clearance[worst] < 0:
        return tr(
            "The ground blocks the line of sight, most at {km:.1f} km, "
            "by {radii:.1f} Fresnel radii.",
            **values,
        )
    return tr(
        "The receiver is in sight. The ray passes nearest the ground at {km:.1f} km, with "
        "{radii:.1f} Fresnel radii to spare; 0.6 counts as clear.",
        **values,
    )


def draw_profile(profile: PathProfile, figure: Any) -> None:
    terrain, field = figure.subplots(2, sharex=True, gridspec_kw={"height_ratios": (2, 1)})
    km, bulge_m, ray_m = profile.distance_km, profile.earth_bulge_m, profile.line_of_sight_m
    ground_m, radius_m = profile.ground_m + bulge_m, profile.fresnel_radius_m
    floor_m = min(profile.ground_m.min(), (ray_m - radius_m).min())
    floor_m -= 0.08 * (max(ground_m.max(), ray_m.max()) - floor_m)
    terrain.fill_between(km, floor_m, ground_m, color="#c9b48f", lw=0, label=tr("Terrain"))
    terrain.fill_between(
        km, floor_m, floor_m + bulge_m, color="#8a7755", lw=0, label=tr("Earth bulge")
    )
    if profile.is_sea.any():
        terrain.fill_between(
            km, floor_m + bulge_m, ground_m, profile.is_sea, color=COLOURS[5], label=tr("Sea")
        )
    if profile.clutter_m.any():
        top_m = ground_m + profile.clutter_m
        terrain.fill_between(km, ground_m, top_m, color=COLOURS[2], lw=0, label=tr("Clutter"))
    zone = ray_m - radius_m, ray_m + radius_m
    terrain.fill_between(km, *zone, color=COLOURS[0], alpha=0.2, label=tr("First Fresnel zone"))
    terrain.plot(km, ray_m, color=COLOURS[0], label=tr("Line of sight"))
    terrain.vlines(km[[0, -1]], ground_m[[0, -1]], ray_m[[0, -1]], color="black", lw=2)
    terrain.set(ylabel=tr("Height (m)"), ylim=(floor_m, None))
    terrain.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=3, frameon=False)
    field.plot(km, profile.field_dbuv_m, color=COLOURS[1])
    field.set(xlabel=tr("Distance (km)"), ylabel=FIELD_UNIT)
