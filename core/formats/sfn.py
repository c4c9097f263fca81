"""The rasters that a network is combined from, and those that it is mapped to."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..feedback import SILENT, Feedback
from ..services.combining import ServiceCombiner
from ..sfn.combine import Combiner
from ..sfn.fields import Field
from ..text import tr
from .agreement import require_field_strength
from .coverage import open_described
from .description import Description
from .rasters.writer import create_raster


def open_fields(
    path: str | Path, crs: str | None = None, feedback: Feedback = SILENT
) -> list[Field]:
    """Each band of a raster, named after its transmitter or else after the file."""
    bands = [band.as_levels() for band in open_described(path, crs)]
    require_field_strength(bands, feedback)
    return [band.as_field() for band in bands]


def describe_map(name: str, combiner: Combiner, origin: Description | None = None) -> Description:
    """Of one of `combine.MAPS`. `origin` says what the network's fields were made from."""
    origin = origin or Description(transmitters=tuple(combiner.network.transmitters))
    receiver, system = combiner.receiver, combiner.receiver.system
    details: dict[str, Any] = {"method": combiner.method}
    if combiner.method == "ofdm":
        timing = ("useful_us", "guard_us", "required_cn_db")
        details.update({key: float(getattr(system, key)) for key in timing})
    if name == "best_server":
        details["categories"] = {str(number): n for number, n in combiner.network.servers.items()}
    thresholds = {"field": receiver.threshold_dbuv_m, "cinr": system.required_cn_db}
    if isinstance(combiner, ServiceCombiner):
        service = combiner.reception.service
        origin = replace(origin, service=service.name)
        thresholds.update(margin=0.0, probability=service.location_percent)
    quantity = "field_strength" if name == "field" else name
    return origin.derived(quantity, threshold=thresholds.get(name), details=details)


def write_maps(
    paths: Mapping[str, Path],
    combiner: Combiner,
    feedback: Feedback = SILENT,
    origin: Description | None = None,
) -> None:
    """Writes some of `combine.MAPS`, each to its own file."""
    network = combiner.network
    servers = {f"SERVER_{number}": name for number, name in network.servers.items()}
    with ExitStack() as files:
        writers = {}
        for name, path in paths.items():
            title = tr("Combined field strength") if name == "field" else ""
            metadata = servers if name == "best_server" else {}
            band = describe_map(name, combiner, origin).band(title, metadata)
            writers[name] = files.enter_context(create_raster(path, network.grid, [band], feedback))
        for tile, maps in combiner.tiles(list(paths), feedback):
            for name, values in maps.items():
                writers[name].write(values, tile)
