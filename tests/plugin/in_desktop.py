"""Runs inside QGIS Desktop: installs a zip, runs algorithms, and writes down what happened."""

import importlib.util
import json
import os
import sys
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer

sys.path.insert(0, os.environ["ISOFIELD_TESTS"])
from testkit.mirror import serve_example_terrain
from testkit.panel import start_loopback


def work(job):
    start_loopback()
    serve_example_terrain()
    pyplugin_installer.instance().installFromZipFile(job["zip"])
    outcome = {"numba": importlib.util.find_spec("numba") is not None}
    for name, parameters in job["runs"].items():
        QgsProject.instance().clear()
        try:
            processing.runAndLoadResults(f"isofield:{name}", parameters)
        except Exception as error:
            outcome[name] = str(error)
        else:
            layers = QgsProject.instance().mapLayers().values()
            outcome[name] = sorted(
                layer.renderer().type() for layer in layers if layer.isSpatial() and layer.isValid()
            )
    return outcome


def main():
    path = Path(os.environ["ISOFIELD_JOB"])
    try:
        outcome = work(json.loads(path.read_text()))
    except Exception:
        outcome = traceback.format_exc()
    path.with_name("outcome.json").write_text(json.dumps(outcome))
    os._exit(0)


QTimer.singleShot(0, main)
