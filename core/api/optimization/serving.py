"""What the optimiser counts as served: by a service, or by a threshold and an OFDM system."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from ...feedback import Feedback
from ...propagation.scenario import Scenario
from ...radio.transmitter import Transmitter
from ...services.budget import StatedField
from ...services.protection import Ratio
from ...services.reception import ServiceReception
from ...services.screening import name_uncounted, without_wanted
from ...services.service import Band, Service, Timing
from ...sfn.reception import Receiver
from ...text import tr
from ..arguments import as_transmitters
from ..networks.judging import overridden
from ..networks.reception import (
    SETTINGS,
    as_receiver,
    report_timing,
    typed_settings,
    warn_of_default_system,
)
from ..scenarios import as_scenario
from ..services.inputs import announce, as_ratios, as_service, service_scenario

_PLAIN_CHANNEL_MHZ = 0.1
"""Without a service only stations within a tenth of this interfere, as in `combine`."""


def as_reception(
    transmitters: Sequence[Transmitter],
    interferers: Any,
    service: Any,
    threshold_dbuv_m: float,
    protection_ratios: Any,
    settings: Mapping[str, Any],
    feedback: Feedback,
) -> tuple[ServiceReception, Scenario]:
    """`settings` are those of a prediction and of an OFDM system, together."""
    typed = typed_settings({k: v for k, v in settings.items() if k in SETTINGS})
    predicting = {k: v for k, v in settings.items() if k not in SETTINGS}
    mhz = transmitters[0].frequency_mhz
    if service is None:
        scenario = as_scenario(feedback, **predicting)
        receiver = as_receiver(threshold_dbuv_m, feedback, **typed)
        report_timing(receiver, feedback)
        warn_of_default_system(mhz, typed, feedback)
        own = _plain_service(receiver, scenario)
    else:
        own, scenario = service_scenario(as_service(service), feedback, **predicting)
        own.check(transmitters)
        own = overridden(own, mhz, feedback, threshold_dbuv_m, typed=typed)
        announce(own, mhz, feedback)
    wanted = scenario.placed(transmitters)
    is_alone = interferers is None or (isinstance(interferers, (list, tuple)) and not interferers)
    others = [] if is_alone else as_transmitters(interferers, feedback, "interferers")
    reception = ServiceReception(
        own.with_ratios(as_ratios(protection_ratios)),
        wanted,
        without_wanted(others, wanted, feedback),
        *(typed.get(name, SETTINGS[name].default) for name in ("window", "first_within_db")),
    )
    name_uncounted(reception, feedback)
    return reception, scenario


def _plain_service(receiver: Receiver, scenario: Scenario) -> Service:
    """The median CINR reaches the required C/N, with every field at the scenario's own time."""
    system = receiver.system
    limit_us = None if system.equalizer_us == math.inf else system.equalizer_us
    band = Band(
        1,
        100_000,
        _PLAIN_CHANNEL_MHZ,
        StatedField(receiver.threshold_dbuv_m),
        timing=Timing(system.useful_us, system.guard_us, limit_us),
        ratios=(Ratio(0, system.required_cn_db),),
    )
    name = tr(
        "{threshold:g} dBµV/m, C/N {required:g} dB, guard time {guard:.4g} µs",
        threshold=receiver.threshold_dbuv_m,
        required=system.required_cn_db,
        guard=system.guard_us,
    )
    return Service(
        name,
        "",
        (band,),
        required_cn_db=system.required_cn_db,
        rx_height_m=scenario.rx_height_m,
        std_dev_db=0.0,
        wanted_time_percent=scenario.time_percent,
        unwanted_time_percent=scenario.time_percent,
        summation="power_sum",
    )
