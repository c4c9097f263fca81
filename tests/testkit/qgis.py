"""Real QGIS without a window: importing this starts it, with the provider loaded."""

import atexit
import shutil
import tempfile
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from isofield.algorithms.support.features import plain
from isofield.core.formats.rasters import open_bands
from isofield.core.formats.rasters.writer import write_raster
from isofield.processing_provider import standalone

_PROFILE = tempfile.mkdtemp(prefix="isofield-profile-")
atexit.register(shutil.rmtree, _PROFILE, ignore_errors=True)
processing = standalone.start_qgis(_PROFILE)
PROVIDER = QgsApplication.processingRegistry().providerById("isofield")


class Log(QgsProcessingFeedback):
    """Feedback that remembers. It presses Cancel once progress reaches `cancel_at` percent."""

    def __init__(self, cancel_at=None):
        super().__init__(False)
        self.infos, self.warnings, self.steps = [], [], []
        self._cancel_at = cancel_at

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def setProgress(self, percent):
        self.steps.append(percent)
        if self._cancel_at is not None and percent >= self._cancel_at:
            self.cancel()

    def warned(self, words):
        return any(words in warning for warning in self.warnings)


def run(algorithm, log=None, context=None, **parameters):
    """`processing.run`. `OUTPUT` is temporary unless given, and paths may be `Path`s."""
    given = {"OUTPUT": "TEMPORARY_OUTPUT", **{k: _text(v) for k, v in parameters.items()}}
    return processing.run(f"isofield:{algorithm}", given, feedback=log or Log(), context=context)


def run_and_load(algorithm, outputs=("OUTPUT",), log=None, **parameters):
    """Runs as the dialog does, and returns the styled layer of each of `outputs`."""
    given = {key: _text(value) for key, value in parameters.items()}
    results = standalone.run_and_load(f"isofield:{algorithm}", given, outputs, log or Log())
    return {name: results[name] for name in outputs}


def layer(shapes, kind="Point", crs="EPSG:4326", **columns):
    """A memory layer from (x, y) pairs, WKT or None, and a list of values for each field."""
    types = {
        name: "string" if any(isinstance(value, str) for value in values) else "double"
        for name, values in columns.items()
    }
    fields = "".join(f"&field={name}:{kind}" for name, kind in types.items())
    made = QgsVectorLayer(f"{kind}?crs={crs}{fields}", "layer", "memory")
    features = []
    for i, shape in enumerate(shapes):
        feature = QgsFeature(made.fields())
        values = (column[i] for column in columns.values())
        feature.setAttributes([v.item() if isinstance(v, np.generic) else v for v in values])
        if isinstance(shape, str):
            feature.setGeometry(QgsGeometry.fromWkt(shape))
        elif shape is not None:
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*map(float, shape))))
        features.append(feature)
    made.dataProvider().addFeatures(features)
    return made


def column(source, name):
    """A field's values from a layer or a file, with None for NULL."""
    source = QgsVectorLayer(str(source)) if isinstance(source, (str, Path)) else source
    return [plain(feature[name]) for feature in source.getFeatures()]


def saved(raster, path):
    """Writes a `Raster`, and returns its path."""
    write_raster(path, raster.grid, raster.values)
    return path


def read(path):
    """The grid of a raster file, and its values shaped (band, row, column)."""
    bands = open_bands(path)
    return bands[0].grid, np.array([band.read(band.grid.window) for band in bands])


def _text(value):
    if isinstance(value, list):
        return [_text(item) for item in value]
    return str(value) if isinstance(value, Path) else value
