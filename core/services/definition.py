"""Builds a service from a standard's mode, with any term replaced by the user's own."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from typing import Any

from ..errors import IsofieldError
from ..text import tr
from . import planning_values
from .antennas import usual_antenna
from .budget import LinkBudget, StatedField
from .modes import STANDARDS, Mode
from .planning_values import Terms
from .service import Band, Service

USUAL_FREQUENCIES_MHZ = {
    "dvbt": 650.0,
    "dvbt2": 650.0,
    "isdbt": 600.0,
    "atsc1": 615.0,
    "atsc3": 605.0,
    "dab": 200.0,
    "fm": 98.0,
}

_FM_BAND = Terms(76.0, 108.0, 0.0, 0.0, 0.0)
_FM_FIELDS_DBUV_M = {"stereo": 54.0, "mono": 48.0}
_ANTENNA_SOURCES = {"bt419": "ITU-R BT.419", "oet69": "FCC OET-69; TVStudy 2.2.5"}
_OF_THE_RECEIVER = "noise_figure", "noise_bandwidth", "gain", "feeder_loss"


@dataclass(frozen=True)
class Overrides:
    """The user's own terms, named as in `Service.sources`. Each holds in every band."""

    required_cn: float | None = None
    noise_figure: float | None = None
    noise_bandwidth: float | None = None
    gain: float | None = None
    feeder_loss: float | None = None
    man_made_noise: float | None = None
    entry_loss: float | None = None
    entry_std_dev: float | None = None
    std_dev: float | None = None
    locations: float | None = None
    rx_height: float | None = None
    antenna: str | None = None
    equalizer: float | None = None
    wanted_time: float | None = None
    unwanted_time: float | None = None
    summation: str | None = None

    @property
    def typed(self) -> list[str]:
        return [term.name for term in fields(self) if getattr(self, term.name) is not None]

    def choose(self, term: str, usual: Any) -> Any:
        own = getattr(self, term)
        return usual if own is None else own


def define(mode: Mode, own: Overrides | None = None, name: str = "") -> Service:
    own = own or Overrides()
    _refuse_unused(mode, own)
    is_fixed, is_american = mode.reception == "fixed", mode.standard.startswith("atsc")
    shape = own.choose("antenna", ("oet69" if is_american else "bt419") if is_fixed else "none")
    cn_db = _required_cn_db(mode, own)
    terms = [_FM_BAND] if mode.standard == "fm" else planning_values.band_terms(mode)
    locations = 99.0 if mode.reception == "mobile" else 95.0
    summation = {"atsc1": "each_alone", "fm": "power_sum"}.get(mode.standard, "log_normal")
    sources, unconfirmed = planning_values.sources(mode)
    if shape != "none":
        sources["antenna"] = _ANTENNA_SOURCES.get(shape, "")
    if figure := mode.required_cn:
        sources["required_cn"] = figure.source
        unconfirmed |= set() if figure.is_confirmed else {"required_cn"}
    service = Service(
        name or f"{STANDARDS[mode.standard]} {mode.reception}",
        mode.standard,
        tuple(_band(mode, usual, own, shape, cn_db) for usual in terms),
        str(mode),
        mode.reception,
        cn_db,
        rx_height_m=own.choose("rx_height", 10.0 if is_fixed else 1.5),
        location_percent=own.choose("locations", locations if mode.timing else 50.0),
        std_dev_db=own.choose("std_dev", planning_values.std_dev_db(mode)),
        wanted_time_percent=own.choose("wanted_time", 90.0 if mode.standard == "atsc1" else 50.0),
        unwanted_time_percent=own.choose("unwanted_time", 10.0 if is_american else 1.0),
        summation=own.choose("summation", summation),
        co_channel_rise_db=8.0 if mode.standard == "atsc1" else 0.0,
        sources=sources,
        unconfirmed=tuple(sorted(unconfirmed)),
    ).with_typed(*own.typed)
    if shape == "bt419":  # Choosing the antenna is not choosing its curve.
        sources = {**service.sources, "antenna": _ANTENNA_SOURCES[shape]}
        return replace(service, sources=sources, unconfirmed=(*service.unconfirmed, "antenna"))
    return service


def _band(mode: Mode, usual: Terms, own: Overrides, shape: str, required_cn_db: float) -> Band:
    minimum: LinkBudget | StatedField
    if mode.standard == "fm":
        minimum, sound = StatedField(_FM_FIELDS_DBUV_M[mode.modulation]), mode.modulation
    else:
        sound = ""
        minimum = LinkBudget(
            own.choose("noise_figure", usual.noise_figure_db),
            own.choose("noise_bandwidth", planning_values.noise_bandwidth_mhz(mode)),
            own.choose("gain", usual.gain_dbd),
            own.choose("feeder_loss", usual.feeder_loss_db),
        )
    timing = mode.timing
    return Band(
        usual.low_mhz,
        usual.high_mhz,
        planning_values.channel_spacing_mhz(mode),
        minimum,
        own.choose("man_made_noise", usual.man_made_noise_db),
        own.choose("entry_loss", usual.entry_loss_db),
        own.choose("entry_std_dev", usual.entry_std_dev_db),
        usual_antenna(shape, usual.low_mhz, sound),
        timing and replace(timing, equalizer_us=own.choose("equalizer", timing.equalizer_us)),
        planning_values.protection_ratios(mode, required_cn_db),
    )


def _required_cn_db(mode: Mode, own: Overrides) -> float:
    if own.required_cn is not None:
        return own.required_cn
    if mode.required_cn is None and mode.standard != "fm":
        raise IsofieldError(
            tr(
                "Isofield has no planning figure for {standard} with {mode}. Give the required "
                "C/N.",
                standard=STANDARDS[mode.standard],
                mode=mode,
            )
        )
    return mode.required_cn.value if mode.required_cn else 0.0


def _refuse_unused(mode: Mode, own: Overrides) -> None:
    if mode.standard == "fm" and {"required_cn", *_OF_THE_RECEIVER} & set(own.typed):
        raise IsofieldError(
            tr(
                "FM is planned with a stated field, not with a link budget. Leave the C/N and the "
                "receiver's terms empty, and give the threshold."
            )
        )
    if own.equalizer is not None and mode.timing is None:
        raise IsofieldError(
            tr(
                "{standard} is no OFDM system. Leave the equaliser's limit empty.",
                standard=STANDARDS[mode.standard],
            )
        )
