"""The whole loop on the example data, through Processing. `scripts/demo` runs it."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from typing import Any

from demo_maps import print_map
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
)

from isofield.core.geodata import examples
from isofield.processing_provider.standalone import run_and_load, start_qgis

FOLDER = Path(sys.argv[1]).resolve()
JACKSBORO_CRS, MARINGA_CRS = "PROJ:+proj=tmerc +lon_0=-84.25 +datum=WGS84", "EPSG:32722"
THRESHOLD = 58


class Console(QgsProcessingFeedback):
    def pushWarning(self, text: str) -> None:
        print(f"    warning: {text}")


def step(algorithm: str, files: dict[str, str], **parameters: Any) -> dict[str, Any]:
    """Runs an algorithm, with its outputs as `files` in the demo's folder and in the project."""
    print(f"  {algorithm}")
    paths = {name: str(FOLDER / file) for name, file in files.items()}
    layers = [name for name, file in files.items() if file.endswith((".tif", ".gpkg"))]
    results = run_and_load(f"isofield:{algorithm}", {**parameters, **paths}, layers, Console(False))
    for name, value in results.items():
        if isinstance(value, float) or name == "ENGINE":
            print(f"    {name} = {value if name == 'ENGINE' else round(value, 1)}")
    return results


def plan_network(dem: Any, region: Any, receivers: Any) -> list[Any]:
    """Returns the layers of the coverage map."""
    print("Jacksboro: site a network, predict and combine it, and locate receivers in it")
    sites = step(
        "site_transmitters",
        {"OUTPUT": "sites.gpkg", "REPORT": "siting.html"},
        REGION=region,
        DEM=dem,
        FREQUENCY=569,
        ERP=0.2,
        TX_HEIGHT=40,
        THRESHOLD=THRESHOLD,
        TARGET_PERCENT=90,
    )["OUTPUT"]
    network = {"TRANSMITTERS": sites, "DEM": dem}
    fields = step("coverage", {"OUTPUT": "fields.tif"}, **network)["OUTPUT"]
    combined = step(
        "sfn_combine",
        {"BEST_SERVER": "best_server.tif", "CINR": "cinr.tif", "OUTPUT": "coverage.tif"},
        FIELDS=[fields],
        METHOD="ofdm",
        SYSTEM="isdbt_8k_6mhz",
        GUARD_INTERVAL="1/32",
        THRESHOLD=THRESHOLD,
    )
    for name, title in (("BEST_SERVER", "Best server"), ("CINR", "ISDB-T 8k, guard 1/32")):
        path = FOLDER / f"{name.lower()}.png"
        print_map(path, title, JACKSBORO_CRS, [sites, region, combined[name]], [dem])
    covered = {"INPUT": combined["OUTPUT"], "ZONES": region, "THRESHOLD": THRESHOLD}
    step("coverage_statistics", {"OUTPUT": "statistics.gpkg"}, **covered)
    profile = {"OUTPUT": "profile.gpkg", "REPORT": "profile.html"}
    step("path_profile", profile, RECEIVER="-84.17,36.63 [EPSG:4326]", **network)

    database = step("build_fingerprints", {"OUTPUT": "fingerprints.tif"}, EXTENT=region, **network)
    readings = {"OUTPUT": "observations.gpkg"}
    observed = step("simulate_fingerprints", readings, POINTS=receivers, NOISE=1, **network)
    located = step(
        "locate",
        {"OUTPUT": "located.gpkg", "REPORT": "localization.html"},
        OBSERVATIONS=observed["OUTPUT"],
        DATABASE=database["OUTPUT"],
    )["OUTPUT"]
    title = "Receivers located with\n1 dB of noise, by their\n95 % radius"
    print_map(FOLDER / "located.png", title, JACKSBORO_CRS, [sites, located, region], [dem])
    return [sites, region, combined["OUTPUT"]]


def calibrate(transmitter: Any, measurement_file: str) -> None:
    print("Maringá (measured by Deisi Passarelli): import, compare, tune, predict and krige")
    points = step(
        "import_measurements",
        {"OUTPUT": "maringa_measurements.gpkg"},
        INPUT=measurement_file,
        FREQUENCY=examples.MARINGA_TRANSMITTER.frequency_mhz,
        RX_GAIN=examples.MARINGA_RX_GAIN_DBI,
        RX_LOSS=examples.MARINGA_RX_LOSS_DB,
    )["OUTPUT"]
    link = {"TRANSMITTERS": transmitter, "RX_HEIGHT": examples.MARINGA_RX_HEIGHT_M}
    readings = {"MEASUREMENTS": points, "FIELD": "field_dbuv_m"}
    comparison = {"OUTPUT": "maringa_models.gpkg", "REPORT": "maringa_models.html"}
    step("compare_models", comparison, **link, **readings)
    tuning = {"OUTPUT": "maringa_tuned.json", "REPORT": "maringa_tuning.html"}
    tuned = step("tune_p1546", tuning, **link, **readings)["OUTPUT"]
    prediction = {"OUTPUT": "maringa_predicted.tif"}
    drift = step("coverage", prediction, MODEL_FILE=tuned, RADIUS=38, **link)["OUTPUT"]
    kriged = step(
        "kriging",
        {
            "STD_DEV": "maringa_std_dev.tif",
            "OUTPUT": "maringa_kriged.tif",
            "REPORT": "maringa_kriging.html",
        },
        DRIFT=drift,
        **readings,
    )["OUTPUT"]
    title = "Maringá: tuned P.1546\nand kriged residuals"
    print_map(FOLDER / "maringa.png", title, MARINGA_CRS, [transmitter, points, kriged])


def save_project(shown: list[Any]) -> None:
    """With only the coverage map's layers switched on, and those on top."""
    project = QgsProject.instance()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:32616"))
    root = project.layerTreeRoot()
    for node in root.findLayers():
        node.setItemVisibilityChecked(node.layer() in shown)
        node.setExpanded(node.layer() in shown)
    root.setHasCustomLayerOrder(True)
    root.setCustomLayerOrder(shown + [layer for layer in root.layerOrder() if layer not in shown])
    project.viewSettings().setDefaultViewExtent(
        QgsReferencedRectangle(shown[-1].extent(), shown[-1].crs())
    )
    if not project.write(str(FOLDER / "demo.qgz")):
        raise OSError(project.error())


def main() -> None:
    print("Set-up")
    step("check_environment", {"REPORT": "environment.html"})
    names = {
        "DEM": "terrain.tif",
        "REGION": "region.gpkg",
        "RECEIVERS": "receivers.gpkg",
        "MARINGA_TRANSMITTER": "maringa_transmitter.gpkg",
    }
    example = step("load_example", names)
    layers = plan_network(example["DEM"], example["REGION"], example["RECEIVERS"])
    calibrate(example["MARINGA_TRANSMITTER"], example["MARINGA_FILE"])
    title = "ITU-R P.1546-6\n569 MHz, 200 W each"
    print_map(FOLDER / "coverage.png", title, JACKSBORO_CRS, layers, [example["DEM"]])
    save_project([*layers, example["DEM"]])
    QgsProject.instance().clear()
    print(f"QGIS project: {FOLDER / 'demo.qgz'}\nCoverage map: {FOLDER / 'coverage.png'}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(profile)
        main()
