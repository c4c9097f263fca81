"""A service as scripts give it, and the settings of a prediction that must agree with it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...errors import wrong_argument
from ...feedback import Feedback
from ...formats.documents.service import PRESETS, read_preset, read_service
from ...propagation.scenario import Scenario
from ...reports.labels import in_words
from ...services.protection import Ratio, parse_ratios
from ...services.service import Service
from ...services.terms import unconfirmed_note
from ...text import tr
from ..arguments import as_number, is_path
from ..scenarios import as_scenario

_TYPED = {
    "rx_height_m": ("RX_HEIGHT", "rx_height_m", "rx_height"),
    "time_percent": ("TIME_PERCENT", "wanted_time_percent", "wanted_time"),
    "location_percent": ("LOCATION_PERCENT", "location_percent", "locations"),
}
"""For each setting of a scenario: its parameter, and the service's attribute and term."""


def as_service(value: Any, name: str = "service") -> Service:
    """A preset's id, the path of a service file, or what `define_service` returns."""
    value = getattr(value, "service", value)
    if isinstance(value, Service):
        return value
    if not is_path(value):
        raise wrong_argument(name, value, tr("a preset's id, or the path of a service file"))
    is_file = value not in PRESETS and (Path(value).suffix or Path(value).is_file())
    return read_service(value) if is_file else read_preset(str(value))


def for_contours(service: Service) -> Service:
    """With the model and the time of its rule for contours, if it has one."""
    rule = service.contour
    return (
        replace(service, model=rule.model, wanted_time_percent=rule.time_percent)
        if rule
        else service
    )


def as_ratios(value: Any, name: str = "protection_ratios") -> list[Ratio]:
    """Ratios in dB by offset in MHz: a mapping, or a text such as “0 = 21; ±8 = -30”."""
    if value is None or isinstance(value, str):
        return parse_ratios(value or "")
    if not isinstance(value, Mapping):
        raise wrong_argument(name, value, "{0: 21, -8: -30, 8: -30}")
    return [Ratio(as_number(mhz, name), as_number(db, name)) for mhz, db in value.items()]


def announce(service: Service, frequency_mhz: float, feedback: Feedback) -> None:
    """Says in the log what “served” means."""
    feedback.info(
        tr(
            "The service “{name}” needs {field:.1f} dBµV/m at {mhz:g} MHz, {height:g} m above the "
            "ground, for {locations:g} % of locations.",
            name=in_words(service.name),
            field=service.median_field_dbuv_m(frequency_mhz),
            mhz=frequency_mhz,
            height=service.rx_height_m,
            locations=service.location_percent,
        )
    )
    if note := unconfirmed_note(service):
        feedback.info(note)


def warn_of_override(parameter: str, typed: object, own: object, feedback: Feedback) -> None:
    typed, own = (f"{v:.6g}" if isinstance(v, (int, float)) else v for v in (typed, own))
    feedback.warn(
        tr(
            "{parameter} is {typed}, which overrides the service's {own}.",
            parameter=parameter,
            typed=typed,
            own=own,
        )
    )


def service_scenario(
    service: Service, feedback: Feedback, model: Any = None, **settings: Any
) -> tuple[Service, Scenario]:
    """The scenario that predicts a service's median fields, and the service as it then stands.

    A typed setting overrides the service, with a warning. In a whole `scenario`, which is how an
    algorithm passes its parameters, a setting counts as typed if it is not the default.
    """
    default, whole = Scenario(), settings.get("scenario")
    if model is None and (whole is None or getattr(whole, "model", None) == default.model):
        model = service.model
    scenario = as_scenario(feedback, model=model, **settings)
    if service.model not in (None, scenario.model.id):
        warn_of_override("MODEL", scenario.model.id, service.model, feedback)
    for setting, (parameter, attribute, term) in _TYPED.items():
        value, own = getattr(scenario, setting), getattr(service, attribute)
        if value != own and (
            settings.get(setting) is not None or value != getattr(default, setting)
        ):
            warn_of_override(parameter, value, own, feedback)
            service = replace(service, **{attribute: value}).with_typed(term)
    service = _with_polarization(service, scenario, feedback)
    # The location margin is the service's to add, once.
    median = replace(scenario, rx_height_m=service.rx_height_m, location_percent=50.0)
    return service, replace(median, time_percent=50.0)


def wanted_scenario(service: Service, feedback: Feedback, model: Any, **settings: Any) -> Scenario:
    """For fields that are judged later, so a typed share of locations stays in them."""
    own, scenario = service_scenario(service, feedback, model, **settings)
    is_typed = own.location_percent != service.location_percent
    locations = own.location_percent if is_typed else scenario.location_percent
    return replace(scenario, time_percent=own.wanted_time_percent, location_percent=locations)


def _with_polarization(service: Service, scenario: Scenario, feedback: Feedback) -> Service:
    """A receiver of fixed polarization loses the crossed signals in the prediction itself."""
    typed_db, own_db = (
        scenario.cross_polar_discrimination_db,
        service.bands[-1].antenna.cross_polar_db,
    )
    if scenario.rx_polarization != "matched":
        warn_of_override("RX_POLARIZATION", scenario.rx_polarization, "matched", feedback)
        typed_db = 0.0
    elif typed_db in (own_db, Scenario().cross_polar_discrimination_db):
        return service
    else:
        warn_of_override("CROSS_POLAR_DISCRIMINATION", typed_db, own_db, feedback)
    return service.with_bands(
        lambda band: replace(band, antenna=replace(band.antenna, cross_polar_db=typed_db))
    )
