"""Download terrain, land cover or population for an area."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterExtent

from ..core.api.data.downloads import download_geodata
from ..core.errors import IsofieldError
from ..core.geodata.datasets import DATASETS
from ..core.propagation.model import MAX_DISTANCE_KM
from ..core.radio.transmitter import Transmitter
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import START, Algorithm
from .support.geodata_styles import geodata_style
from .support.grid import read_extent
from .support.proxy import qgis_proxy
from .support.run import Run

_ANY_FREQUENCY_MHZ = 600


class DownloadGeodata(Algorithm):
    identifier = "download_geodata"
    title = translatable("Download terrain, land cover or population")
    toolbox_group = START
    manual_page = "terrain"
    help = (
        translatable(
            "Downloads open data for an extent or around transmitters, as one raster that every "
            "algorithm accepts."
        ),
        translatable("It needs no account, and an area that was downloaded once works offline."),
        translatable(
            "Copernicus is a surface model: its heights include trees and buildings. The raster "
            "records that, and the credit that its owner asks for, which reports then print."
        ),
    )

    def declare(self) -> Iterator[Any]:
        titles = {name: tr(dataset.title) for name, dataset in DATASETS.items()}
        yield parameters.choice("DATASET", tr("Data set"), titles, "copernicus_90")
        yield parameters.features(
            "TRANSMITTERS", tr("Around transmitters"), parameters.POINTS, optional=True
        )
        yield parameters.number("RADIUS", tr("Radius (km)"), 50, 0.01, MAX_DISTANCE_KM)
        yield QgsProcessingParameterExtent("EXTENT", tr("Or an extent"), optional=True)
        yield parameters.raster_output("OUTPUT", tr("Downloaded data"))

    def execute(self, run: Run) -> None:
        name = run.text("DATASET")
        download_geodata(
            name,
            run.outputs.path("OUTPUT", geodata_style(DATASETS[name])),
            extent=read_extent(run),
            transmitters=_sites(run),
            radius_km=run.number("RADIUS"),
            proxy=qgis_proxy(),
            feedback=run.feedback,
        )


def _sites(run: Run) -> list[Transmitter] | None:
    """Only their positions matter, so a layer whose other fields are unfinished will do."""
    layer = run.optional_features("TRANSMITTERS")
    if layer is None:
        return None
    lon, lat = layer.positions
    placed = np.isfinite(lon)
    if not placed.any():
        raise IsofieldError(tr("No feature of “{layer}” has a position.", layer=layer.label))
    sites = zip(lon[placed].tolist(), lat[placed].tolist())
    return [Transmitter(layer.label, x, y, _ANY_FREQUENCY_MHZ) for x, y in sites]
