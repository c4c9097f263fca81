"""Writes the preset services again, after a change to a planning value or to a rule below.

Run it with `scripts/python`.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from isofield.core.formats.documents.service import PRESET_FOLDER, write_service
from isofield.core.services.antennas import usual_antenna
from isofield.core.services.budget import StatedField
from isofield.core.services.definition import Overrides, define
from isofield.core.services.modes import usual_mode
from isofield.core.services.protection import Ratio, both_sides
from isofield.core.services.service import Band, ContourRule, Service, StudyRules

ANATEL, TVSTUDY = "Anatel, requisitos técnicos", "FCC TVStudy 2.2.5"


def european(standard: str, reception: str, own: Overrides | None = None, **mode: str) -> Service:
    """Channels of 7 MHz in Band III, and of 8 MHz above."""
    vhf, uhf = (
        define(usual_mode(standard, reception, bandwidth_mhz=mhz, **mode), own)
        for mhz in (7.0, 8.0)
    )
    return replace(uhf, bands=(vhf.bands[0], *uhf.bands[1:]))


def anatel_tv() -> Service:
    mode, ratios = usual_mode("isdbt"), both_sides([Ratio(0.0, 19.0), Ratio(6.0, -36.0)])
    return Service(
        "anatel_tv",
        "isdbt",
        tuple(
            Band(low, high, 6.0, StatedField(field), timing=mode.timing, ratios=ratios)
            for low, high, field in ((174.0, 216.0, 43.0), (470.0, 698.0, 51.0))
        ),
        str(mode),
        required_cn_db=19.0,
        unwanted_time_percent=50.0,
        summation="each_alone",
        model="p526",
        contour=ContourRule("p1546", 90.0),
        study=StudyRules(target_percent=70.0, co_sited_km=5.0),
        sources=dict.fromkeys(("field", "required_cn", "ratios", "contour", "target"), ANATEL),
        unconfirmed=("equalizer", "tolerated_loss"),
    )


def anatel_fm() -> Service:
    ratios = both_sides([Ratio(0.0, 30.0), Ratio(0.2, 6.0)])
    return Service(
        "anatel_fm",
        "fm",
        (Band(76.0, 108.0, 0.2, StatedField(66.0), ratios=ratios),),
        unwanted_time_percent=50.0,
        summation="each_alone",
        model="p526",
        contour=ContourRule("p1546"),
        study=StudyRules(target_percent=50.0),
        sources=dict.fromkeys(("field", "ratios", "contour", "target"), ANATEL),
        unconfirmed=("tolerated_loss",),
    )


def fcc_tv() -> Service:
    ratios = Ratio(-6.0, -28.0), Ratio(0.0, 15.0), Ratio(6.0, -26.0)
    bands = (
        (54.0, 88.0, StatedField(28.0)),
        (174.0, 216.0, StatedField(36.0)),
        (470.0, 806.0, StatedField(41.0, 615.0)),
    )
    terms = (
        "field",
        "antenna",
        "ratios",
        "contour",
        "tolerated_loss",
        "wanted_time",
        "unwanted_time",
    )
    return Service(
        "fcc_tv",
        "atsc1",
        tuple(
            Band(low, high, 6.0, field, antenna=usual_antenna("oet69", low), ratios=ratios)
            for low, high, field in bands
        ),
        wanted_time_percent=90.0,
        unwanted_time_percent=10.0,
        summation="each_alone",
        co_channel_rise_db=8.0,
        model="itm",
        contour=ContourRule("fcc", 90.0, 360),
        study=StudyRules(cell_size_m=2000.0, co_channel_search_km=300.0, adjacent_search_km=100.0),
        sources=dict.fromkeys(terms, TVSTUDY),
    )


def fcc_fm() -> Service:
    table = (0.0, 20.0), (0.2, 6.0), (0.4, -40.0), (0.6, -40.0)
    return Service(
        "fcc_fm",
        "fm",
        (Band(87.8, 108.0, 0.2, StatedField(60.0), ratios=both_sides(Ratio(*r) for r in table)),),
        unwanted_time_percent=10.0,
        summation="each_alone",
        model="fcc",
        contour=ContourRule("fcc", 50.0, 360, overlap_time_percent=10.0),
        sources=dict.fromkeys(("field", "ratios", "contour"), "47 CFR 73.215, 74.1204"),
        unconfirmed=("tolerated_loss",),
    )


def dvbt2_indoor() -> Service:
    """The worked example, whose dense pilots need 1.1 dB more than the table of modes says."""
    own = Overrides(required_cn=18.3)
    service = european("dvbt2", "portable_indoor", own, fft_size="16k", guard_interval="1/4")
    sources = {**service.sources, "required_cn": "ITU-R BT.2033-2, Tables 12, 13"}
    return replace(service, sources=sources)


def presets() -> Iterator[Service]:
    yield from (anatel_tv(), anatel_fm(), fcc_tv(), fcc_fm())
    by_budget = {
        "isdbt_fixed": define(usual_mode("isdbt")),
        "dvbt_fixed": european("dvbt", "fixed"),
        "dvbt2_fixed": european("dvbt2", "fixed"),
        "dvbt2_indoor": dvbt2_indoor(),
        "atsc3_fixed": define(usual_mode("atsc3")),
        "dab_mobile": define(usual_mode("dab", "mobile")),
        "dab_indoor": define(usual_mode("dab", "portable_indoor")),
        "fm_stereo": define(usual_mode("fm")),
    }
    for name, service in by_budget.items():
        yield replace(service, name=name)


if __name__ == "__main__":
    for preset in presets():
        write_service(PRESET_FOLDER / f"{preset.name}.json", preset)
