"""Opens the full algorithms' dialogs, filled in from the panel."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsApplication

from ...core.errors import IsofieldError
from ...core.formats.documents.service import PRESETS, write_service
from ...core.propagation.registry import MODELS
from .files import new_file
from .planner import Planner
from .settings import LAYERS, USUAL_MODEL


def algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"isofield:{name}")


def open_algorithm(name: str, values: dict[str, Any]) -> None:
    """Shows its dialog, with those of the values that it has parameters for."""
    import processing

    made = algorithm(name).create()
    own = {key: value for key, value in values.items() if made.parameterDefinition(key)}
    processing.execAlgorithmDialog(made, own)


def open_study(planner: Planner, name: str, **own: Any) -> None:
    try:
        values = filled_in(planner, name)
    except IsofieldError as error:
        planner.refuse(error)
    else:
        open_algorithm(name, {**values, **own})


def filled_in(planner: Planner, name: str) -> dict[str, Any]:
    """The panel's state as an algorithm's parameters."""
    settings, outcome = planner.settings, planner.live.outcome
    live_map = planner.layers.live_map
    layers = {key.upper(): settings.layer(key) for key in LAYERS}
    layers.update(EXISTING=layers["INTERFERERS"], INPUT=live_map, AFTER=live_map)
    layers.update(BEFORE=outcome and planner.layers.kept_before(outcome.area.covered_km2))
    values = {key: None if layer is None else layer.id() for key, layer in layers.items()}
    model = settings.model or planner.services_model
    values["MODEL" if model in MODELS else "MODEL_FILE"] = model
    values.update(_service(planner, name, model))
    if name == "service_area":  # The other studies choose their own reach and cells.
        automatic_m = outcome.cell_size_m if outcome and outcome.is_sharp else None
        values.update(RADIUS=settings.radius_km, CELL_SIZE=settings.cell_size_m or automatic_m)
    return {key: value for key, value in values.items() if value}


def _service(planner: Planner, name: str, model: str) -> dict[str, Any]:
    service, chosen = planner.service, planner.settings.service
    if service is None:
        return {}
    if algorithm(name).parameterDefinition("SERVICE") is None:
        return {"RX_HEIGHT": service.rx_height_m, "TIME_PERCENT": service.wanted_time_percent}
    if model == USUAL_MODEL != planner.services_model:
        # A dialog takes its default model for no choice at all, and would run the service's.
        chosen = str(new_file(planner.folder, "service.json"))
        write_service(chosen, replace(service, model=None))
    return {"SERVICE" if chosen in PRESETS else "SERVICE_FILE": chosen}
