"""Coverage rasters judged by a service, and the typed settings that override it."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from ...errors import IsofieldError, require_choice
from ...feedback import Feedback
from ...formats.description import Description, merged
from ...services.budget import height_loss_db
from ...services.combining import ServiceCombiner, transmitters_of
from ...services.reception import ServiceReception
from ...services.screening import name_uncounted
from ...services.service import Band, Service, Timing
from ...sfn.combine import CombinedMap
from ...sfn.fields import Field, FieldStack
from ...sfn.network import Network
from ...sfn.sites import SAME_FREQUENCY_MHZ
from ...sfn.systems import ATSC_SAMPLE_US, GUARD_INTERVALS, make_system
from ...text import tr
from ..arguments import as_number
from ..maps import Map
from ..services.inputs import announce, warn_of_override
from .reception import CUSTOM, SETTINGS
from .thresholds import DEFAULT_THRESHOLD_DBUV_M

_DEFAULT_STD_DEV_DB = 5.5
_ROOFTOP_M, _PORTABLE_M = 10.0, 1.5
_TIMING = "system", "guard_interval", "useful_us", "guard_us", "equalizer_us"


def overridden(
    service: Service,
    frequency_mhz: float,
    feedback: Feedback,
    threshold_dbuv_m: float = DEFAULT_THRESHOLD_DBUV_M,
    std_dev_db: float = _DEFAULT_STD_DEV_DB,
    typed: Mapping[str, Any] | None = None,
) -> Service:
    """With each setting that is not its default. `typed` holds some of `reception.SETTINGS`."""
    typed, band = typed or {}, service.band(frequency_mhz)
    if std_dev_db not in (_DEFAULT_STD_DEV_DB, service.std_dev_db):
        warn_of_override("STD_DEV", std_dev_db, service.std_dev_db, feedback)
        service = replace(service, std_dev_db=as_number(std_dev_db, "std_dev_db"))
    if typed.get("required_cn_db", service.required_cn_db) != service.required_cn_db:
        warn_of_override("REQUIRED_CN", typed["required_cn_db"], service.required_cn_db, feedback)
        service = replace(
            service, required_cn_db=as_number(typed["required_cn_db"], "required_cn_db")
        )
    if (timing := _typed_timing(band.timing, typed)) != band.timing:
        names = (SETTINGS[key].parameter for key in typed if key in _TIMING)
        warn_of_override(", ".join(names), _shown(timing), _shown(band.timing), feedback)
        service = service.with_bands(lambda own: replace(own, timing=timing))
    if threshold_dbuv_m != DEFAULT_THRESHOLD_DBUV_M:
        own_dbuv_m = round(service.median_field_dbuv_m(frequency_mhz), 2)
        warn_of_override("THRESHOLD", threshold_dbuv_m, own_dbuv_m, feedback)
        service = service.with_threshold(as_number(threshold_dbuv_m, "threshold_dbuv_m"))
    return service


def for_rasters(service: Service, origin: Description, mhz: float, feedback: Feedback) -> Service:
    """As it applies to fields predicted as `origin` says: each allowance counts once."""
    if origin.rx_height_m == _ROOFTOP_M and service.rx_height_m == _PORTABLE_M:
        loss_db = height_loss_db(mhz)
        feedback.warn(
            tr(
                "The fields are for 10 m above the ground and the service for 1.5 m, so a height "
                "loss of {loss:.1f} dB was added. Fields predicted with RX_HEIGHT 1.5 need none.",
                loss=loss_db,
            )
        )
        service = service.with_bands(lambda band: _with_loss(band, loss_db))
    elif origin.rx_height_m not in (None, service.rx_height_m):
        warn_of_override("RX_HEIGHT", origin.rx_height_m, service.rx_height_m, feedback)
    if origin.time_percent not in (None, service.wanted_time_percent):
        warn_of_override("TIME_PERCENT", origin.time_percent, service.wanted_time_percent, feedback)
    if origin.location_percent not in (None, 50):
        feedback.warn(
            tr(
                "The fields are for {percent:g} % of locations, so the service's own location "
                "margin was not added. Predict them with LOCATION_PERCENT 50 to judge by it.",
                percent=origin.location_percent,
            )
        )
        service = replace(service, location_percent=50.0)
    if service.model and origin.model not in ("", service.model):
        warn_of_override("MODEL", origin.model, service.model, feedback)
    return service


def service_network(fields: Sequence[Field], name: str | None, is_one: bool = False) -> Network:
    """The fields of the network `name` are wanted; by default the first's. The others interfere.

    With `is_one`, only those on the frequency of its first transmitter are wanted.
    """
    for field in fields:
        if field.transmitter is None:
            raise IsofieldError(
                tr(
                    "“{name}” was not made by Coverage, so it lacks its transmitter's position and "
                    "frequency, which a service needs.",
                    name=field.name,
                )
            )
    transmitters = [field.transmitter for field in fields if field.transmitter]
    names = list(dict.fromkeys(transmitter.network for transmitter in transmitters))
    name = names[0] if name is None else name
    require_choice(tr("The network"), name, names)
    is_wanted = np.array([transmitter.network == name for transmitter in transmitters])
    if is_one:
        mhz = np.array([transmitter.frequency_mhz for transmitter in transmitters])
        is_wanted &= np.abs(mhz - mhz[is_wanted][0]) <= SAME_FREQUENCY_MHZ
    return Network(FieldStack(fields), np.flatnonzero(is_wanted), np.flatnonzero(~is_wanted), True)


def service_combiner(
    service: Service,
    network: Network,
    maps: Sequence[Map],
    feedback: Feedback,
    typed: Mapping[str, Any] | None = None,
    **overrides: float,
) -> ServiceCombiner:
    """`maps` are the network's fields as they were given; `overrides` are those of `overridden`."""
    wanted, others = transmitters_of(network)
    service.check(wanted)
    mhz, typed = wanted[0].frequency_mhz, typed or {}
    origin = merged([maps[i].description for i in network.members])
    service = overridden(service, mhz, feedback, typed=typed, **overrides)
    announce(service, mhz, feedback)
    service = for_rasters(service, origin, mhz, feedback)
    window = typed.get("window", "best"), typed.get("first_within_db", 20.0)
    reception = ServiceReception(service, wanted, others, *window)
    name_uncounted(reception, feedback)
    _warn_of_interferers_time(
        reception, [maps[i] for i in (*network.members, *network.interferers)], feedback
    )
    return ServiceCombiner.of(network, reception)


def margin_map(
    service: Service, maps: Sequence[Map], feedback: Feedback, **overrides: float
) -> CombinedMap:
    """Of transmitters' own fields, which are all wanted."""
    everyone = np.arange(len(maps))
    network = Network(FieldStack([m.as_field() for m in maps]), everyone, everyone[:0], True)
    combiner = service_combiner(service, network, maps, feedback, None, **overrides)
    return CombinedMap(combiner, "margin", feedback.quiet())


def service_threshold(
    service: Service, origin: Description, frequency_mhz: float | None, feedback: Feedback
) -> float:
    """For one map that is no transmitter's own field, in that map's unit."""
    if origin.quantity in ("margin", "probability"):
        if origin.service not in ("", service.name):
            warn_of_override("SERVICE", origin.service, service.name, feedback)
        return 0.0 if origin.quantity == "margin" else service.location_percent
    if origin.quantity not in ("", "level", "field_strength", "cinr"):
        raise IsofieldError(
            tr("A service cannot judge a map of “{quantity}”.", quantity=origin.title)
        )
    known_mhz = [transmitter.frequency_mhz for transmitter in origin.transmitters]
    if frequency_mhz is None and not known_mhz and not service.is_flat:
        raise IsofieldError(
            tr(
                "The service's threshold depends on the frequency, which the raster does not "
                "record. Set FREQUENCY."
            )
        )
    mhz = frequency_mhz or (known_mhz[0] if known_mhz else service.bands[0].low_mhz)
    announce(service, mhz, feedback)
    if len(known_mhz) > 1 or origin.quantity == "cinr":
        feedback.warn(
            tr(
                "The raster is already combined, so it is judged as one signal, without the "
                "service's antenna and its own account of echoes. Give the Coverage raster instead."
            )
        )
    service = for_rasters(service, origin, mhz, feedback)
    if origin.quantity == "cinr":
        return service.required_cn_db + service.location_margin_db(mhz)
    return service.median_field_dbuv_m(mhz)


def _warn_of_interferers_time(
    reception: ServiceReception, maps: Sequence[Map], feedback: Feedback
) -> None:
    """`maps` has one for each of the reception's transmitters."""
    percent = reception.service.unwanted_time_percent
    for network in reception.networks:
        harming = np.setdiff1d(np.flatnonzero(reception.protection(network).ratio), network.members)
        for each in (maps[i] for i in harming if maps[i].description.time_percent != percent):
            feedback.warn(
                tr(
                    "“{name}” interferes, but was not predicted for the service's {percent:g} % of "
                    "time, so it may do more harm. Service area predicts each at its own time.",
                    name=each.name,
                    percent=percent,
                )
            )
            return


def _typed_timing(own: Timing | None, typed: Mapping[str, Any]) -> Timing | None:
    times = {
        k: as_number(typed[k], k) for k in ("useful_us", "guard_us", "equalizer_us") if k in typed
    }
    guard_interval = typed.get("guard_interval") and str(typed["guard_interval"])
    if typed.get("system", CUSTOM) != CUSTOM:
        system = make_system(typed["system"], guard_interval)
        limit_us = None if system.equalizer_us == math.inf else system.equalizer_us
        if own is None or (own.useful_us, own.guard_us) != (system.useful_us, system.guard_us):
            own = Timing(system.useful_us, system.guard_us, limit_us)
    elif own is None and (times or guard_interval):
        raise IsofieldError(tr("The service is no OFDM system. Leave the timing parameters empty."))
    elif own and guard_interval:
        require_choice(tr("Guard interval"), guard_interval, GUARD_INTERVALS)
        size = float(Fraction(guard_interval))
        times.setdefault("guard_us", size * (own.useful_us if size < 1 else ATSC_SAMPLE_US))
    if own and own.equalizer_us and "guard_us" in times:
        times.setdefault("equalizer_us", max(own.equalizer_us, times["guard_us"]))
    return own and replace(own, **times)


def _shown(timing: Timing | None) -> str:
    if timing is None:
        return "–"
    limit = f", Tp {timing.equalizer_us:.5g} µs" if timing.equalizer_us else ""
    return f"Tu {timing.useful_us:.5g} µs, Tg {timing.guard_us:.5g} µs{limit}"


def _with_loss(band: Band, loss_db: float) -> Band:
    return replace(band, entry_loss_db=band.entry_loss_db + loss_db)
