"""The parameters that say what counts as served: the service or field, the people, the target."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...core.errors import IsofieldError
from ...core.formats.documents.service import PRESETS, read_preset, read_service
from ...core.propagation.scenario import Scenario
from ...core.radio.transmitter import Transmitter
from ...core.reports.labels import in_words
from ...core.services.service import Service
from ...core.text import tr
from . import parameters
from .run import Run
from .scenario import read_model, read_scenario
from .transmitters import read_transmitters


def service_parameters(help: str = "") -> Iterator[Any]:
    usual = tr(
        "It sets the threshold, the timing, the receiving antenna and the share of locations."
    )
    titles = {name: tr(title) for name, title in PRESETS.items()}
    yield parameters.choice("SERVICE", tr("Service"), titles, None, help or usual)
    own = tr("A file from “Define a service”, in place of a preset.")
    yield parameters.file("SERVICE_FILE", tr("Service file"), own, optional=True)


def read_optional_service(run: Run) -> Service | None:
    path, preset = run.file("SERVICE_FILE"), run.text("SERVICE")
    if path and preset:
        run.feedback.warn(tr("The service file replaces the preset “{name}”.", name=preset))
    if path:
        return read_service(path)
    return read_preset(preset) if preset else None


def require_service(run: Run) -> Service:
    service = read_optional_service(run)
    if service is None:
        raise IsofieldError(
            tr("Choose a service (SERVICE), or give a file from “Define a service” (SERVICE_FILE).")
        )
    return service


def read_service_scenario(run: Run, model_id: str | None) -> Scenario:
    """The model parameters. A model that a service names stands in for the default one."""
    scenario = read_scenario(run)
    default = run.algorithm.parameterDefinition("MODEL").defaultValue()
    if model_id and run.text("MODEL") == default != model_id and not run.is_set("MODEL_FILE"):
        run.feedback.info(tr("The service prescribes the model {model}.", model=in_words(model_id)))
        return replace(scenario, model=read_model(run, model_id))
    return scenario


def interferers_parameter() -> Any:
    help = tr("Other stations, with the same fields as the transmitters. They may lie off the DEM.")
    return parameters.features("INTERFERERS", tr("Interferers"), parameters.POINTS, help, True)


def read_interferers(run: Run) -> list[Transmitter]:
    return read_transmitters(run, "INTERFERERS") if run.is_set("INTERFERERS") else []


def ratios_parameter() -> Any:
    help = tr(
        "They replace or add to the service's. Each is the interferer's offset in MHz, “=” and the "
        "ratio in dB, such as: 0 = 21; -8 = -30; ±16 = -43"
    )
    return parameters.text("PROTECTION_RATIOS", tr("Your own protection ratios"), help)


def threshold_parameter(help: str = "") -> Any:
    return parameters.number("THRESHOLD", tr("Minimum field strength (dBµV/m)"), 51, -50, 200, help)


def target_parameter(default: float, help: str = "") -> Any:
    return parameters.number("TARGET_PERCENT", tr("Coverage target (%)"), default, 0, 100, help)


def population_parameter(replaces_area: bool = True) -> Any:
    help = tr("Counts, not densities, on any grid.")
    if replaces_area:
        help += " " + tr("With it, people are counted in place of area.")
    return parameters.raster("POPULATION", tr("Population (people per cell)"), help, optional=True)
