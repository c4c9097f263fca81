"""Fingerprint databases: a raster with a band for each network and direction.

The first band's metadata holds the transmitters and the receiving pattern, so that the raster
alone is enough to locate with, also after it is clipped or reprojected.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.grid import BLOCK
from ..localization.columns import column_names
from ..localization.fingerprints import Database, TurningAntenna, networks_of, require_database_size
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..radio.units import FIELD_UNIT
from ..text import tr
from .description import Description
from .documents import DocumentFormat
from .rasters import BandInfo, open_bands
from .rasters.writer import create_raster

FORMAT = DocumentFormat("isofield-fingerprints", 1)
_METADATA_KEY = "ISOFIELD_FINGERPRINTS"
_NUMBERS = ("lon", "lat", "frequency_mhz", "erp_kw", "height_m")
_TEXTS = ("name", "network")


def write_database(
    path: str | Path,
    database: Database,
    scenario: Scenario,
    feedback: Feedback = SILENT,
    description: Description | None = None,
) -> None:
    metadata = {_METADATA_KEY: FORMAT.dumps(_record(database, scenario))}
    metadata |= description.metadata() if description else {}
    names = column_names(database.networks, database.antenna.directions)
    bands = [BandInfo(name, FIELD_UNIT, {} if i else metadata) for i, name in enumerate(names)]
    with create_raster(path, database.grid, bands, feedback) as writer:
        for band in range(len(bands)):
            feedback.progress(band / len(bands))
            writer.write(database.levels_dbuv_m[:, :, band], band=band + 1)


def read_database(
    path: str | Path, crs: str | None = None, feedback: Feedback = SILENT
) -> Database:
    bands = open_bands(path, crs)
    record = next((b.metadata[_METADATA_KEY] for b in bands if _METADATA_KEY in b.metadata), None)
    if record is None:
        raise IsofieldError(
            tr(
                "“{path}” is not a fingerprint database. Make one with “Build fingerprint "
                "database”.",
                path=path,
            )
        )
    with FORMAT.parsing(record, str(path)) as stored:
        networks = networks_of([_transmitter(own) for own in stored["transmitters"]])
        antenna = TurningAntenna(np.array(stored["pattern_db"], float), int(stored["directions"]))
    names = column_names(networks, antenna.directions)
    if len(bands) != len(names) or any(b.description not in ("", n) for b, n in zip(bands, names)):
        raise IsofieldError(
            tr(
                "The bands of the fingerprint database “{path}” were removed or reordered: it has "
                "{count}, and needs its original {wanted}. Build it again.",
                path=path,
                count=len(bands),
                wanted=len(names),
            )
        )
    grid = bands[0].grid
    require_database_size(grid, len(bands))
    levels = np.empty((*grid.shape, len(bands)), np.float32)
    for tile in grid.window.tiles(BLOCK, BLOCK):
        feedback.progress(tile.row / grid.rows)
        levels[tile.slices] = np.array([band.read(tile) for band in bands]).transpose(1, 2, 0)
    return Database(grid, networks, antenna, levels)


def _record(database: Database, scenario: Scenario) -> dict[str, Any]:
    return {
        "transmitters": [
            {key: getattr(t, key) for key in _TEXTS} | {k: float(getattr(t, k)) for k in _NUMBERS}
            for network in database.networks
            for t in network.transmitters
        ],
        "directions": database.antenna.directions,
        "pattern_db": database.antenna.pattern_db.tolist(),
        "model": scenario.model.id,
        "rx_height_m": scenario.rx_height_m,
    }


def _transmitter(stored: dict[str, Any]) -> Transmitter:
    values: dict[str, Any] = {key: str(stored[key]) for key in _TEXTS} | {
        key: stored[key] for key in _NUMBERS
    }
    return Transmitter(**values)
