"""The terms that each standard is usually planned with, band by band, and their sources."""

from __future__ import annotations

from typing import NamedTuple

from .modes import Mode
from .protection import Ratio, both_sides

_BT1368, _BT2033, _BT2036 = "ITU-R BT.1368-13", "ITU-R BT.2033-2", "ITU-R BT.2036-5"
_TECH_3391, _TVSTUDY = "EBU Tech 3391", "FCC TVStudy 2.2.5"


class Terms(NamedTuple):
    low_mhz: float
    high_mhz: float
    noise_figure_db: float
    gain_dbd: float
    feeder_loss_db: float
    man_made_noise_db: float = 0.0
    entry_loss_db: float = 0.0
    entry_std_dev_db: float = 0.0


class Sources(NamedTuple):
    by_term: dict[str, str]
    unconfirmed: set[str]


def band_terms(mode: Mode) -> list[Terms]:
    """Portable and mobile reception have the man-made noise of a town."""
    terms = {"dab": _dab_terms, "atsc1": _atsc_terms, "atsc3": _atsc_terms}.get(
        mode.standard, _television_terms
    )(mode)
    if mode.reception != "portable_indoor" or mode.standard == "dab":
        return terms
    return [
        own._replace(entry_loss_db=9.0, entry_std_dev_db=3.0)
        if own.high_mhz < 300
        else own._replace(entry_loss_db=11.0, entry_std_dev_db=6.0)
        for own in terms
    ]


def _television_terms(mode: Mode) -> list[Terms]:
    """Bands III, IV and V."""
    edges_mhz = (174.0, 230.0), (470.0, 582.0), (582.0, 862.0)
    figures_db = {"dvbt": (5.0, 7.0, 7.0), "dvbt2": (6.0,) * 3, "isdbt": (7.0,) * 3}[mode.standard]
    if mode.reception == "fixed":
        in_vhf = (5.0, 3.0, 2.0) if mode.standard == "dvbt" else (7.0, 2.0, 2.0)
        installations = [in_vhf, (10.0, 3.0, 0.0), (12.0, 5.0, 0.0)]
    else:
        gains_dbd = (-5.0, -2.0, -1.0) if mode.reception == "mobile" else (-2.2, 0.0, 0.0)
        installations = list(zip(gains_dbd, (0.0,) * 3, (8.0, 1.0, 1.0)))
    return [Terms(*edges, f, *rest) for edges, f, rest in zip(edges_mhz, figures_db, installations)]


def _atsc_terms(mode: Mode) -> list[Terms]:
    """Low VHF, high VHF and UHF. The allowance for noise is what ATSC 3.0's sky noise adds."""
    edges_mhz = (54.0, 88.0), (174.0, 216.0), (470.0, 806.0)
    if mode.reception != "fixed":
        rows = [(7.0, -4.0, 0.2, 6.2), (7.0, -2.0, 0.3, 1.1), (7.0, 0.0, 0.6, 0.6)]
    elif mode.standard == "atsc3":
        rows = [(7.0, 4.0, 1.4, 12.0), (7.0, 6.0, 2.0, 3.4), (7.0, 10.0, 4.0, 2.4)]
    else:
        rows = [(10.0, 4.0, 1.0, 0.0), (10.0, 6.0, 2.0, 0.0), (7.0, 10.0, 4.0, 0.0)]
    return [Terms(*edges, *row) for edges, row in zip(edges_mhz, rows)]


def _dab_terms(mode: Mode) -> list[Terms]:
    installation = {
        "fixed": (7.0, 2.0, 2.0, 0.0, 0.0),
        "portable_outdoor": (-8.0, 0.0, 1.5, 0.0, 0.0),
        "portable_indoor": (-8.0, 0.0, 5.3, 10.5, 8.2),
        "mobile": (-5.0, 0.0, 0.9, 0.0, 0.0),
    }[mode.reception]
    return [Terms(174.0, 240.0, 6.0, *installation)]


def noise_bandwidth_mhz(mode: Mode) -> float:
    if not mode.standard.startswith("dvbt"):
        return {"isdbt": 5.57, "dab": 1.54}.get(mode.standard, 6.0)
    if mode.standard == "dvbt2" and mode.bandwidth_mhz == 8 and mode.fft_size in ("16k", "32k"):
        return 7.77  # With extended carriers.
    return round(7.61 * mode.bandwidth_mhz / 8, 2)


def std_dev_db(mode: Mode) -> float:
    """Of a signal over the locations in a cell, outdoors."""
    if mode.standard == "atsc3" and mode.reception == "mobile":
        return 5.9
    return {"dab": 4.0, "fm": 8.3}.get(mode.standard, 5.5)


def channel_spacing_mhz(mode: Mode) -> float:
    return 1.712 if mode.standard == "dab" else mode.bandwidth_mhz


# ITU-R BS.412, ±75 kHz of deviation, at every 25 kHz: against tropospheric and steady interference.
_FM_NEAR_DB = {
    "stereo": ((37, 43, 43, 37, 25, 18, 14, 10, 7), (45, 51, 51, 45, 33, 24.5, 18, 11, 7)),
    "mono": ((28, 27, 22, 16, 12, 9.5, 8, 7, 6), (36, 31, 24, 16, 12, 9.5, 8, 7, 6)),
}
_FM_FAR_DB = 4.5, 2, -2, -7, -11.5, -15, -17.5, -20
_ISDBT_64QAM_CO_CHANNEL_DB = {"1/2": 17.0, "2/3": 20.0, "3/4": 21.0, "5/6": 22.0, "7/8": 23.0}
_T2_MEASURED_AT_CN_DB = 19.7


def protection_ratios(mode: Mode, required_cn_db: float) -> tuple[Ratio, ...]:
    """Against a station of the same standard."""
    if mode.standard == "fm":
        pairs = [*zip(*_FM_NEAR_DB[mode.modulation]), *zip(_FM_FAR_DB, _FM_FAR_DB)]
        return both_sides(
            Ratio(step / 40, float(ratio_db), float(steady_db) if steady_db > ratio_db else None)
            for step, (ratio_db, steady_db) in enumerate(pairs)
        )
    co_channel_db, below_db, above_db = required_cn_db, -30.0, -30.0
    if mode.standard == "dvbt2":
        is_measured_mode = (mode.modulation, mode.code_rate, required_cn_db) == (
            "256qam",
            "2/3",
            20,
        )
        shift_db = 0 if is_measured_mode else required_cn_db - _T2_MEASURED_AT_CN_DB
        below_db, above_db = -33 + shift_db, -30 + shift_db
    elif mode.standard == "isdbt":
        usual = mode.required_cn
        co_channel_db, below_db, above_db = required_cn_db + 1, -26.0, -29.0
        if mode.modulation == "64qam" and usual and usual.value == required_cn_db:
            co_channel_db = _ISDBT_64QAM_CO_CHANNEL_DB[mode.code_rate]
    elif mode.standard.startswith("atsc"):
        below_db, above_db = -28.0, -26.0
        co_channel_db -= 0.19 if mode.standard == "atsc1" else 0
    elif mode.standard == "dab":
        co_channel_db = 15.0
    spacing_mhz = channel_spacing_mhz(mode)
    table = (-spacing_mhz, below_db), (0.0, co_channel_db), (spacing_mhz, above_db)
    return tuple(Ratio(offset_mhz, round(float(ratio_db), 2)) for offset_mhz, ratio_db in table)


def sources(mode: Mode) -> Sources:
    """Of every term but the required C/N and the antenna."""
    is_fixed = mode.reception == "fixed"
    receiver, ratios = {
        "dvbt": (f"{_BT1368}, Table 53", f"{_BT1368}, Tables 15, 17"),
        "dvbt2": (f"{_BT2033}, Tables 12, 13", f"{_BT2033}, Tables 2, 3, 10"),
        "isdbt": (f"{_BT2036}, Table 17", f"{_BT1368}, Tables 67, 69"),
        "atsc1": (f"{_BT2036}, Table 16", _TVSTUDY),
        "atsc3": (f"{_BT2033}, Table {35 if is_fixed else 36}", _TVSTUDY),
        "dab": (_TECH_3391, "Vyhláška 22/2011 Sb. (CZ)"),
        "fm": ("", "ITU-R BS.412"),
    }[mode.standard]
    installation = noise = receiver
    entry = _TECH_3391 if mode.standard == "dab" else f"{_BT2033}, Tables 12, 13, 27"
    if mode.standard in ("dvbt", "dvbt2", "isdbt"):
        noise = f"{_BT2033}, Tables 31, 32"
        if not (is_fixed and mode.standard == "dvbt"):
            installation = f"{_BT2033}, Tables 28, 30; {_BT2036}"
    elif mode.standard == "atsc1" and not is_fixed:
        installation = noise = f"{_BT2033}, Table 36"
    by_term = {
        **dict.fromkeys(("noise_figure", "noise_bandwidth"), receiver),
        **dict.fromkeys(("gain", "feeder_loss"), installation),
        **dict.fromkeys(("entry_loss", "entry_std_dev"), entry),
        "man_made_noise": noise,
        "std_dev": {"dab": _TECH_3391, "fm": ""}.get(mode.standard, _BT2033),
        "ratios": ratios,
    }
    unconfirmed: set[str] = set()
    if mode.standard == "dab":
        unconfirmed = set(by_term) - {"ratios"}
    elif mode.standard == "fm":
        by_term = {"field": "Vyhláška 22/2011 Sb. (CZ)", "ratios": ratios}
        unconfirmed = {"std_dev", "ratios"}
        if mode.modulation == "mono":
            by_term["field"], unconfirmed = ratios, {"field", *unconfirmed}
    elif mode.standard == "atsc3" or (mode.standard == "isdbt" and mode.modulation != "64qam"):
        unconfirmed = {"ratios"}
    if mode.reception != "portable_indoor":
        by_term = {term: source for term, source in by_term.items() if "entry" not in term}
        unconfirmed -= {"entry_loss", "entry_std_dev"}
    if mode.timing and mode.timing.equalizer_us:
        unconfirmed.add("equalizer")
    return Sources(by_term, unconfirmed)
