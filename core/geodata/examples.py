"""The example data: real terrain with a made-up network on it, and a real field trial."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..errors import IsofieldError
from ..geo.crs import WGS84
from ..geo.geodesy import destination
from ..geo.grid import Grid
from ..geo.raster import Raster
from ..radio.transmitter import Transmitter
from ..runtime.packages import require_package
from ..text import tr

FOLDER = Path(__file__).parents[2] / "example"
MARINGA_MEASUREMENTS = FOLDER / "maringa_measurements.csv"
MARINGA_PREDICTIONS = FOLDER / "maringa_published_predictions.csv"
MARINGA_TRANSMITTER = Transmitter("Maringá", -51.953806, -23.424806, 635.0, 14.76, 54.0)
MARINGA_RX_HEIGHT_M, MARINGA_RX_GAIN_DBI, MARINGA_RX_LOSS_DB = 8.0, 11.0, 5.5
"""The loss is an assumption: `example/README.md` has the trial's details."""

JACKSBORO_NETWORK = (
    Transmitter("North", -84.2725, 36.6258, 569.0, 0.05, 40.0, network="Jacksboro"),
    Transmitter("South", -84.2308, 36.4850, 569.0, 0.05, 40.0, network="Jacksboro"),
    Transmitter("East", -84.1450, 36.5850, 569.0, 0.05, 40.0, network="Jacksboro"),
)
_JACKSBORO_CENTRE = -84.246, 36.590


def jacksboro_dem() -> Raster:
    """About 30 km square of Tennessee at 3″, from Matplotlib's sample data."""
    folder = Path(require_package("matplotlib").get_data_path()) / "sample_data"
    try:
        with np.load(folder / "jacksboro_fault_dem.npz") as sample:
            height_m, cell = sample["elevation"].astype(np.float32), float(sample["dx"])
            west, north = float(sample["xmin"]), float(max(sample["ymin"], sample["ymax"]))
    except OSError as error:
        raise IsofieldError(
            tr("This Matplotlib was installed without its sample data: {reason}", reason=error)
        ) from error
    return Raster(Grid(WGS84, (west, cell, 0, north, 0, -cell), *height_m.shape), height_m)


def jacksboro_region() -> tuple[np.ndarray, np.ndarray]:
    """The outline of a made-up service area."""
    azimuth = np.radians(np.arange(0, 361, 5) % 360)
    radius_m = 10_000 + 1200 * np.sin(3 * azimuth) + 700 * np.cos(5 * azimuth)
    return destination(*_JACKSBORO_CENTRE, np.degrees(azimuth), radius_m)


def jacksboro_receivers(count: int = 60) -> tuple[np.ndarray, np.ndarray]:
    """Made-up places spread evenly through the service area, on a sunflower spiral."""
    rank = np.arange(count) + 0.5
    return destination(*_JACKSBORO_CENTRE, 137.508 * rank, 8000 * np.sqrt(rank / count))
