"""The rasters that a network is combined from, and those that it is mapped to."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path

from ..feedback import SILENT, Feedback
from ..radio.units import FIELD_UNIT
from ..sfn.combine import Combiner
from ..sfn.fields import Field
from ..text import tr, translatable
from .coverage import open_coverage
from .rasters import BandInfo
from .rasters.writer import create_raster

_BANDS = {
    "field": (translatable("Combined field strength"), FIELD_UNIT),
    "best_server": (translatable("Best server"), ""),
    "gain": (translatable("Network gain"), "dB"),
    "probability": (translatable("Location probability"), "%"),
    "cinr": (translatable("CINR"), "dB"),
}


def open_fields(
    path: str | Path, crs: str | None = None, feedback: Feedback = SILENT
) -> list[Field]:
    """Each band of a raster, named after its transmitter or else after the file."""
    bands, fields = open_coverage(path, crs), []
    for unit in sorted({band.source.unit for band in bands}):
        if unit and not re.fullmatch(r"db\W*[uµμ](v\W*m\W*)?", unit, re.IGNORECASE):
            feedback.warn(
                tr(
                    "“{path}” says that its unit is {unit}, but it is read as dBµV/m.",
                    path=Path(path).name,
                    unit=unit,
                )
            )
    for band in bands:
        name = Path(path).stem + (f" {band.source.number}" if len(bands) > 1 else "")
        name = band.transmitter.name if band.transmitter else name
        fields.append(Field(name, band.source, band.window, band.transmitter))
    return fields


def write_maps(paths: Mapping[str, Path], combiner: Combiner, feedback: Feedback = SILENT) -> None:
    """Writes some of `combine.MAPS`, each to its own file."""
    network = combiner.network
    servers = {f"SERVER_{i + 1}": network.stack.fields[i].name for i in network.members}
    with ExitStack() as files:
        writers = {}
        for name, path in paths.items():
            title, unit = _BANDS[name]
            band = BandInfo(tr(title), unit, servers if name == "best_server" else {})
            writers[name] = files.enter_context(create_raster(path, network.grid, [band], feedback))
        for tile, maps in combiner.tiles(list(paths), feedback):
            for name, values in maps.items():
                writers[name].write(values, tile)
