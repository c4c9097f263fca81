"""A small, valid set of parameters for every algorithm and workflow, from the example data."""

import numpy as np

from isofield.core.geo.raster import Raster
from isofield.core.geodata import examples

from .mirror import serve_example_terrain
from .qgis import processing, saved

OUTPUT_ENDINGS = {"rasterDestination": "tif", "sink": "gpkg"}


def example_jobs(folder):
    """Parameters by algorithm id, without outputs. The files that they name are put in `folder`."""

    def made(algorithm, outputs, **parameters):
        paths = {name: str(folder / file) for name, file in outputs.items()}
        return processing.run(f"isofield:{algorithm}", {**parameters, **paths})

    serve_example_terrain()
    layers = {
        n: f"{n.lower()}.gpkg"
        for n in ("REGION", "RECEIVERS", "TRANSMITTERS", "MARINGA_TRANSMITTER")
    }
    example = made("load_example", {"DEM": "dem.tif", **layers})
    dem, region, points = example["DEM"], example["REGION"], example["RECEIVERS"]
    network = {"TRANSMITTERS": example["TRANSMITTERS"], "DEM": dem}
    fields = made("coverage", {"OUTPUT": "fields.tif"}, CELL_SIZE=300, **network)["OUTPUT"]
    grid = examples.jacksboro_dem().grid
    people = str(saved(Raster(grid, np.ones(grid.shape, np.float32)), folder / "people.tif"))

    drive_test_file = {"INPUT": example["MARINGA_FILE"], "RX_GAIN": 11, "RX_LOSS": 5.5}
    drive_test = {**drive_test_file, "FREQUENCY": 635}
    measured = made("import_measurements", {"OUTPUT": "measured.gpkg"}, **drive_test)["OUTPUT"]
    readings = {"MEASUREMENTS": measured, "FIELD": "field_dbuv_m"}
    maringa = {"TRANSMITTERS": example["MARINGA_TRANSMITTER"], "RX_HEIGHT": 8}

    turning = {**network, "ANGLE_STEP": 30}
    database = made("build_fingerprints", {"OUTPUT": "database.tif"}, CELL_SIZE=800, **turning)
    observed = made("simulate_fingerprints", {"OUTPUT": "observed.gpkg"}, POINTS=points, **turning)
    stations = folder / "stations.csv"
    stations.write_text(
        "name,latitude,longitude,frequency_mhz,erp_kw,height_m\nA,36.6,-84.2,569,1,30\n"
    )
    siting = {"REGION": region, "DEM": dem, "ERP": 0.2, "MAX_SITES": 2, "CANDIDATE_COUNT": 20}
    proposal = {"SITE": "-84.25,36.6 [EPSG:4326]", "SERVICE": "isdbt_fixed", "CELL_SIZE": 1000}
    proposal.update(EXISTING=example["TRANSMITTERS"], DEM=dem)
    return {
        "antenna_pattern": {"BEAMWIDTH": 65},
        "build_fingerprints": {**turning, "CELL_SIZE": 500},
        "calibrate_model": {**maringa, **readings, "MODELS": ["p1546"], "FOLDS": 2},
        "check_environment": {},
        "compare_coverage": {"BEFORE": fields, "AFTER": fields, "POPULATION": people},
        "compare_interpolators": readings,
        "compare_models": {**maringa, **readings, "MODELS": ["p1546", "hata"]},
        "coverage": {**network, "RADIUS": 5},
        "coverage_statistics": {"INPUT": fields, "ZONES": region, "POPULATION": people},
        "define_service": {"STANDARD": "dvbt2"},
        "download_geodata": {"TRANSMITTERS": example["TRANSMITTERS"], "RADIUS": 2},
        "export_map": {"INPUT": fields, "ZONES": region},
        "find_channel": {**proposal, "CHANNELS": "30-31"},
        "fit_variogram": readings,
        "import_measurements": drive_test,
        "import_transmitters": {"INPUT": str(stations)},
        "interference_study": {**proposal, "FREQUENCY": 569},
        "interpolate": {**readings, "CELL_SIZE": 1000},
        "kriging": {**readings, "CELL_SIZE": 1000},
        "load_example": {},
        "locate": {"OBSERVATIONS": observed["OUTPUT"], "DATABASE": database["OUTPUT"]},
        "locate_transmitter": {**readings, "FREQUENCY": 635, "CELL_SIZE": 2000},
        "optimize_delays": {"FIELDS": [fields], "GUARD_INTERVAL": "1/32", "REGION": region},
        "optimize_network": {**network, "REGION": region, "CELL_SIZE": 2000, "VARY": ["power"]},
        "path_profile": {**network, "RECEIVER": "-84.2,36.55 [EPSG:4326]"},
        "plan_survey": {"TRANSMITTERS": example["TRANSMITTERS"], "REGION": region},
        "predict_points": {**network, "POINTS": points},
        "service_area": {**network, "SERVICE": "isdbt_fixed", "CELL_SIZE": 500, "RADIUS": 8},
        "service_contour": {**network, "THRESHOLD": 80, "RADIALS": 12},
        "service_polygons": {"INPUT": fields, "THRESHOLDS": "51,61"},
        "sfn_combine": {"FIELDS": [fields], "METHOD": "ofdm"},
        "simulate_fingerprints": {**turning, "POINTS": points},
        "site_transmitters": {**siting, "CELL_SIZE": 1000},
        "tune_p1546": {**maringa, **readings, "FOLDS": 2, "HOLDOUTS": 1},
        "plan_network": {**siting, "POPULATION": people, "CELL_SIZE": 1000},
        "calibrate_and_map": {**drive_test, **maringa, "CELL_SIZE": 1000},
        "drive_test_to_map": {**drive_test_file, **maringa, "RADIUS": 5, "CELL_SIZE": 500},
        "verify_licence": {**network, "THRESHOLD": 80, "POPULATION": people, "CELL_SIZE": 500},
        "licence_application": {
            **network,
            "INPUT": str(stations),
            "SERVICE": "isdbt_fixed",
            "CELL_SIZE": 1000,
            "RADIUS": 10,
        },
        "localization_study": {**turning, "POINTS": points, "CELL_SIZE": 800},
    }


def output_files(algorithm, folder):
    """A path in `folder` for each of an algorithm's outputs."""
    paths = {}
    for output in algorithm.destinationParameterDefinitions():
        ending = OUTPUT_ENDINGS.get(output.type()) or output.defaultFileExtension()
        paths[output.name()] = str(folder / f"{output.name().replace(':', '_')}.{ending}")
    return paths
