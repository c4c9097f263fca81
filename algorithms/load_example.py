"""Load the example data: layers on which every algorithm can be tried."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingOutputFile, QgsWkbTypes

from ..core.formats.description import Description
from ..core.formats.rasters.writer import write_raster
from ..core.geodata import examples
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import DATA, Algorithm
from .support.run import Run
from .support.transmitters import write_transmitters


class LoadExample(Algorithm):
    identifier = "load_example"
    title = translatable("Load the example data")
    toolbox_group = DATA
    manual_page = "tutorial"
    help = (
        translatable("Adds layers on which you can try every algorithm and workflow."),
        translatable(
            "The terrain is real: the Jacksboro fault in Tennessee, from Matplotlib's sample data. "
            "The transmitters, the service area and the receivers on it are made up."
        ),
        translatable(
            "The Maringá transmitter belongs to a field trial by Deisi Passarelli (UTFPR, 2018). "
            "The log gives the path of her measurements, for “Import measurements”: they are in "
            "dBm at 635 MHz, from an 11 dBi antenna at 8 m with about 5.5 dB of loss."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield parameters.raster_output("DEM", tr("Jacksboro terrain"), optional=True)
        for name, label, kind in (
            ("REGION", tr("Jacksboro service area"), parameters.POLYGONS),
            ("RECEIVERS", tr("Jacksboro receivers"), parameters.POINTS),
            ("TRANSMITTERS", tr("Jacksboro transmitters"), parameters.POINTS),
        ):
            yield parameters.features_output(name, label, kind, optional=True)
        yield parameters.features_output(
            "MARINGA_TRANSMITTER", tr("Maringá transmitter"), parameters.POINTS, True, False
        )
        yield QgsProcessingOutputFile("MARINGA_FILE", tr("Maringá measurements file"))

    def execute(self, run: Run) -> dict[str, str]:
        if run.outputs.wants("DEM"):
            dem = examples.jacksboro_dem()
            path = run.outputs.path("DEM", styles.hillshade)
            write_raster(
                path, dem.grid, dem.values, Description("elevation").band(tr("Ground height"))
            )
        ring = [QgsPointXY(*vertex) for vertex in zip(*examples.jacksboro_region())]
        area, polygon = [QgsGeometry.fromPolygonXY([ring])], QgsWkbTypes.Type.Polygon
        run.outputs.layer("REGION", {"name": ["Jacksboro"]}, area, polygon, styles.outline)
        lon, lat = examples.jacksboro_receivers()
        numbers = {"receiver": np.arange(len(lon)) + 1}
        run.outputs.points("RECEIVERS", lon, lat, numbers, styles.plain_points)
        run.outputs.describe("RECEIVERS", Description("receivers"))
        write_transmitters(run, "TRANSMITTERS", examples.JACKSBORO_NETWORK)
        write_transmitters(run, "MARINGA_TRANSMITTER", [examples.MARINGA_TRANSMITTER])
        measurements = str(examples.MARINGA_MEASUREMENTS)
        run.feedback.info(tr("The Maringá measurements are in {path}", path=measurements))
        return {"MARINGA_FILE": measurements}
