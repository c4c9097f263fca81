"""The whole loop on the example data, through Processing. `scripts/demo` runs it."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
)

from isofield.core.geodata import examples
from isofield.processing_provider.standalone import run_and_load, start_qgis

FOLDER = Path(sys.argv[1]).resolve()
SERVICE = "isdbt_fixed"


class Console(QgsProcessingFeedback):
    def pushWarning(self, text: str) -> None:
        print(f"    warning: {text}")


def step(algorithm: str, files: dict[str, str], **parameters: Any) -> dict[str, Any]:
    """Runs an algorithm, with its outputs as `files` in the demo's folder and in the project."""
    print(f"  {algorithm}", flush=True)
    paths = {name: str(FOLDER / file) for name, file in files.items()}
    layers = [name for name, file in files.items() if file.endswith((".tif", ".gpkg"))]
    results = run_and_load(f"isofield:{algorithm}", {**parameters, **paths}, layers, Console(False))
    for name, value in results.items():
        if isinstance(value, float) or name == "ENGINE":
            print(f"    {name} = {value if name == 'ENGINE' else round(value, 1)}")
    return results


def plan_network(example: dict[str, Any]) -> dict[str, Any]:
    """Returns the layers of the improved network's map, by the parameters of `export_map`."""
    print("Jacksboro: who is served, which sites would serve 90 %, and what they gain")
    dem, region = example["DEM"], example["REGION"]
    study = {"DEM": dem, "SERVICE": SERVICE}
    area = {"ZONES": region, "EXTENT": dem, **study}
    files = {"OUTPUT": "today.tif"}
    before = step("service_area", files, TRANSMITTERS=example["TRANSMITTERS"], **area)["OUTPUT"]
    sites = step(
        "site_transmitters",
        {"OUTPUT": "sites.gpkg", "REPORT": "siting.html"},
        REGION=region,
        EXISTING=example["TRANSMITTERS"],
        FREQUENCY=569,
        ERP=0.2,
        TX_HEIGHT=40,
        TARGET_PERCENT=90,
        CANDIDATE_COUNT=100,
        SEARCH_CELLS=2000,
        **study,
    )["OUTPUT"]
    files = {"OUTPUT": "coverage.tif", "BEST_SERVER": "best_server.tif", "REPORT": "service.html"}
    after = step("service_area", files, TRANSMITTERS=sites, **area)["OUTPUT"]
    files = {"OUTPUT": "difference.tif", "CHANGE": "change.tif", "TABLE": "change.csv"}
    change = step("compare_coverage", files, BEFORE=before, AFTER=after, ZONES=region)["CHANGE"]
    step("service_polygons", {"OUTPUT": "served.gpkg"}, INPUT=after, THRESHOLDS="0,10")
    around = {"DEM": dem, "ZONES": region, "TRANSMITTERS": sites}
    title = "Jacksboro: what the plan gains"
    step("export_map", {"OUTPUT": "change.png"}, INPUT=change, TITLE=title, **around)
    profile = {"OUTPUT": "profile.gpkg", "REPORT": "profile.html"}
    step("path_profile", profile, RECEIVER="-84.17,36.63 [EPSG:4326]", TRANSMITTERS=sites, DEM=dem)
    return {"INPUT": after, **around}


def locate_receivers(example: dict[str, Any]) -> None:
    print("Jacksboro: locate receivers by what they hear")
    network = {"TRANSMITTERS": example["TRANSMITTERS"], "DEM": example["DEM"]}
    files = {"OUTPUT": "fingerprints.tif"}
    database = step("build_fingerprints", files, EXTENT=example["REGION"], **network)
    files = {"OUTPUT": "observations.gpkg"}
    observed = step("simulate_fingerprints", files, POINTS=example["RECEIVERS"], NOISE=1, **network)
    files = {"OUTPUT": "located.gpkg", "REPORT": "localization.html"}
    step("locate", files, OBSERVATIONS=observed["OUTPUT"], DATABASE=database["OUTPUT"])


def calibrate(example: dict[str, Any]) -> None:
    print("Maringá (measured by Deisi Passarelli): import, calibrate, predict and krige")
    points = step(
        "import_measurements",
        {"OUTPUT": "maringa_measurements.gpkg"},
        INPUT=example["MARINGA_FILE"],
        FREQUENCY=examples.MARINGA_TRANSMITTER.frequency_mhz,
        RX_GAIN=examples.MARINGA_RX_GAIN_DBI,
        RX_LOSS=examples.MARINGA_RX_LOSS_DB,
    )["OUTPUT"]
    # Each place was measured with two transmitting antennas.
    points.setSubsetString("polarization = 'horizontal'")
    mast = example["MARINGA_TRANSMITTER"]
    link = {"TRANSMITTERS": mast, "RX_HEIGHT": examples.MARINGA_RX_HEIGHT_M}
    readings = {"MEASUREMENTS": points, "FIELD": "field_dbuv_m"}
    files = {"OUTPUT": "maringa_model.json", "REPORT": "maringa_calibration.html"}
    model = step("calibrate_model", files, **link, **readings)["OUTPUT"]
    files = {"OUTPUT": "maringa_calibrated.tif"}
    step("coverage", files, MODEL_FILE=model, RADIUS=30, CELL_SIZE=250, **link)
    files = {"OUTPUT": "maringa_predicted.tif"}
    drift = step("coverage", files, RADIUS=60, CELL_SIZE=300, **link)["OUTPUT"]
    files = {
        "OUTPUT": "maringa_kriged.tif",
        "STD_DEV": "maringa_std_dev.tif",
        "REPORT": "maringa_kriging.html",
    }
    kriged = step("kriging", files, DRIFT=drift, EXTENT=points, **readings)["OUTPUT"]
    title = "Maringá: the prediction, corrected by the drive test"
    step("export_map", {"OUTPUT": "maringa.png"}, INPUT=kriged, TITLE=title)


def hand_in(layers: dict[str, Any]) -> None:
    print("Jacksboro: the map for the client")
    for ending in ("png", "html", "pdf", "kmz"):
        options = {"TITLE": "Jacksboro: digital TV on channel 30", "ADD_LAYOUT": ending == "pdf"}
        step("export_map", {"OUTPUT": f"coverage.{ending}"}, **layers, **options)


def save_project(shown: list[Any], extent_of: Any) -> None:
    """With only some layers switched on, and only their groups unfolded."""
    project = QgsProject.instance()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:32616"))
    root = project.layerTreeRoot()
    root.setItemVisibilityCheckedRecursive(False)
    for node in root.children():
        node.setExpanded(False)
    for node in map(root.findLayer, shown):
        node.setItemVisibilityCheckedParentRecursive(True)
        node.parent().setExpanded(True)
    project.viewSettings().setDefaultViewExtent(
        QgsReferencedRectangle(extent_of.extent(), extent_of.crs())
    )
    if not project.write(str(FOLDER / "demo.qgz")):
        raise OSError(project.error())


def main() -> None:
    print("Set-up")
    step("check_environment", {"REPORT": "environment.html"})
    names = {
        "DEM": "terrain.tif",
        "TRANSMITTERS": "transmitters.gpkg",
        "REGION": "region.gpkg",
        "RECEIVERS": "receivers.gpkg",
        "MARINGA_TRANSMITTER": "maringa_transmitter.gpkg",
    }
    example = step("load_example", names)
    calibrate(example)
    locate_receivers(example)
    layers = plan_network(example)
    hand_in(layers)
    save_project(list(layers.values()), example["DEM"])
    QgsProject.instance().clear()
    print(f"QGIS project: {FOLDER / 'demo.qgz'}\nCoverage map: {FOLDER / 'coverage.png'}")
    print(f"To hand in: {FOLDER / 'coverage.pdf'} and {FOLDER / 'coverage.kmz'}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(profile)
        main()
