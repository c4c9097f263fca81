"""Define a service: from a standard, its mode and the kind of reception to a threshold."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...errors import require_choice, wrong_argument
from ...feedback import Feedback
from ...formats.documents.service import write_service
from ...reports.document import Report
from ...reports.services.terms import service_report
from ...services.definition import USUAL_FREQUENCIES_MHZ, Overrides, define
from ...services.modes import usual_mode
from ...services.service import Service
from ...text import tr
from ..arguments import as_feedback, as_number, as_path
from .inputs import announce, as_ratios

OVERRIDES = {
    "required_cn_db": "required_cn",
    "noise_figure_db": "noise_figure",
    "noise_bandwidth_mhz": "noise_bandwidth",
    "rx_gain_dbd": "gain",
    "rx_loss_db": "feeder_loss",
    "man_made_noise_db": "man_made_noise",
    "entry_loss_db": "entry_loss",
    "entry_std_dev_db": "entry_std_dev",
    "std_dev_db": "std_dev",
    "location_percent": "locations",
    "rx_height_m": "rx_height",
    "rx_antenna": "antenna",
    "equalizer_us": "equalizer",
    "time_percent": "wanted_time",
    "unwanted_time_percent": "unwanted_time",
    "summation": "summation",
}
"""The term that each keyword replaces."""


@dataclass(frozen=True)
class ServiceDefinition:
    """A service, which every function that takes one accepts, with its figures at one frequency.

    Attributes
    ----------
    service : Service
        Its ``median_field_dbuv_m(frequency_mhz)`` is the threshold at any frequency in its bands.
    frequency_mhz : float
    minimum_field_dbuv_m, median_field_dbuv_m : float
        What the antenna needs, and the threshold with every allowance; at the antenna's height.
    bit_rate_mbit_s : float
        For DVB-T and ISDB-T; else None.
    """

    service: Service
    frequency_mhz: float
    minimum_field_dbuv_m: float
    median_field_dbuv_m: float
    bit_rate_mbit_s: float | None

    def write(self, path: str | Path) -> None:
        """Writes the JSON file that algorithms take as ``SERVICE_FILE``."""
        write_service(as_path(path, "path"), self.service)

    def report(self) -> Report:
        """Each term with its source. Its ``write(path)`` gives an HTML page."""
        return service_report(self.service, self.frequency_mhz, self.bit_rate_mbit_s)


def define_service(
    standard: str,
    modulation: str | None = None,
    code_rate: str | None = None,
    reception: str | None = None,
    *,
    frequency_mhz: float | None = None,
    bandwidth_mhz: float | None = None,
    fft_size: str | None = None,
    guard_interval: str | None = None,
    pilot_pattern: str | None = None,
    threshold_dbuv_m: float | None = None,
    protection_ratios: Any = None,
    tolerated_loss_percent: float | None = None,
    target_percent: float | None = None,
    name: str = "",
    feedback: Feedback | None = None,
    **terms: Any,
) -> ServiceDefinition:
    """Works out a service's link budget. Whatever is not given has the standard's usual value.

    Parameters
    ----------
    standard : str
        ``dvbt``, ``dvbt2``, ``isdbt``, ``atsc1``, ``atsc3``, ``dab`` or ``fm``.
    modulation, code_rate : str, optional
        Such as ``64qam`` and ``2/3``. FM is ``stereo`` or ``mono``.
    reception : str, optional
        ``fixed``, ``portable_outdoor``, ``portable_indoor`` or ``mobile``.
    frequency_mhz : float, optional
        Where the result's fields are worked out. The service holds in all the standard's bands.
    bandwidth_mhz : float, optional
        Of a DVB channel: 6, 7 or 8.
    fft_size, guard_interval, pilot_pattern : str, optional
        Such as ``32k``, ``1/16`` and ``pp4``. They set the guard time and the equaliser's limit.
    threshold_dbuv_m : float, optional
        A median field in place of the link budget, the same at every frequency.
    protection_ratios : mapping or str, optional
        Ratios in dB by the interferer's offset in MHz, which replace or add to the standard's.
    tolerated_loss_percent, target_percent : float, optional
        How much of its service a station may lose (0.5), and how much it should cover (90).
    name : str, optional
    feedback : Feedback, optional
    **terms
        ``location_percent``, ``required_cn_db``, ``noise_figure_db``, ``noise_bandwidth_mhz``,
        ``rx_gain_dbd``, ``rx_loss_db``, ``man_made_noise_db``, ``entry_loss_db``,
        ``entry_std_dev_db``, ``std_dev_db``, ``rx_height_m``, ``rx_antenna`` (``none``, ``bt419``,
        ``oet69``), ``equalizer_us``, ``time_percent``, ``unwanted_time_percent`` and ``summation``
        (``each_alone``, ``power_sum``, ``log_normal``). Each holds in every band.

    Returns
    -------
    ServiceDefinition

    Examples
    --------
    The rooftop example of ITU-R BT.2033, which prints 45.3 and 54.3 dBµV/m:

    >>> rooftop = isofield.define_service("dvbt2", "256qam", "2/3", "fixed", frequency_mhz=650)
    >>> round(rooftop.minimum_field_dbuv_m), round(rooftop.median_field_dbuv_m)
    (45, 54)
    >>> rooftop.write("rooftop.json")
    """
    feedback, own = as_feedback(feedback), _overrides(terms)
    mode = usual_mode(
        _choice(standard, "standard"),
        _choice(reception, "reception"),
        _choice(modulation, "modulation"),
        _choice(code_rate, "code_rate"),
        None if bandwidth_mhz is None else as_number(bandwidth_mhz, "bandwidth_mhz"),
        _choice(fft_size, "fft_size"),
        _choice(guard_interval, "guard_interval"),
        _choice(pilot_pattern, "pilot_pattern"),
    )
    service = define(mode, own, str(name)).with_ratios(as_ratios(protection_ratios))
    if threshold_dbuv_m is not None:
        service = _with_threshold(service, threshold_dbuv_m, own, feedback)
    elif mode.standard == "fm" and mode.reception != "fixed":
        feedback.warn(
            tr(
                "FM's usual field is for a rooftop antenna. For other reception, give the "
                "threshold."
            )
        )
    for term, percent in (("tolerated_loss", tolerated_loss_percent), ("target", target_percent)):
        if percent is not None:
            rule: dict[str, Any] = {f"{term}_percent": as_number(percent, f"{term}_percent")}
            service = replace(service, study=replace(service.study, **rule)).with_typed(term)
    if frequency_mhz is None:
        frequency_mhz = USUAL_FREQUENCIES_MHZ[mode.standard]
    mhz = as_number(frequency_mhz, "frequency_mhz")
    announce(service, mhz, feedback)
    fields_dbuv_m = service.minimum_field_dbuv_m(mhz), service.median_field_dbuv_m(mhz)
    return ServiceDefinition(service, mhz, *fields_dbuv_m, mode.bit_rate_mbit_s)


def _choice(value: Any, name: str) -> str:
    """Empty if it is not given. “64-QAM” and “DVB-T2” are as good as the plain ids."""
    if value is not None and not isinstance(value, (str, int)):
        raise wrong_argument(name, value, tr("a text"))
    return "".join(str(value or "").casefold().replace("-", "").split())


def _overrides(terms: dict[str, Any]) -> Overrides:
    own: dict[str, Any] = {}
    for keyword, value in terms.items():
        require_choice(tr("The argument"), keyword, OVERRIDES)
        if value is not None:
            is_choice = keyword in ("rx_antenna", "summation")
            own[OVERRIDES[keyword]] = (_choice if is_choice else as_number)(value, keyword)
    return Overrides(**own)


def _with_threshold(
    service: Service, threshold: Any, own: Overrides, feedback: Feedback
) -> Service:
    replaced = {"noise_figure", "noise_bandwidth", "gain", "feeder_loss", "man_made_noise"}
    if {*replaced, "entry_loss"} & set(own.typed):
        feedback.warn(tr("The threshold replaces the link budget, so its terms are not used."))
    return service.with_threshold(as_number(threshold, "threshold_dbuv_m", -50, 200, "dBµV/m"))
