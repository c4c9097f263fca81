import numpy as np
import pytest
from qgis.core import QgsDistanceArea, QgsVectorLayer

from testkit.data import SAMPLES, hills
from testkit.qgis import Log, column, layer, run, run_and_load, saved

SITE = (-43.5, -22.5)


@pytest.mark.parametrize(
    ("frequency", "threshold", "powers_kw", "distances_km"),
    [
        (473, 51, [80, 8, 0.8, 0.08], [58.0, 42.5, 29.1, 18.1]),
        (177, 43, [16, 1.6, 0.16, 0.016], [65.6, 47.9, 32.3, 20.2]),
    ],
)
def test_brazils_class_contours(frequency, threshold, powers_kw, distances_km):
    result = run(
        "service_contour",
        TRANSMITTERS=layer([SITE] * 4, erp_kw=powers_kw),
        FREQUENCY=frequency,
        TX_HEIGHT=150,
        THRESHOLD=threshold,
        TIME_PERCENT=90,
        RADIALS=8,
        RADIAL_TABLE="TEMPORARY_OUTPUT",
    )
    table = result["RADIAL_TABLE"]
    assert column(table, "distance_km") == pytest.approx(np.repeat(distances_km, 8), abs=0.1)
    assert column(table, "azimuth_deg") == list(range(0, 360, 45)) * 4
    assert column(table, "effective_height_m") == pytest.approx([150] * 32)


@pytest.mark.parametrize("site", [SITE, (179.95, 66.0)])
def test_the_interfering_contour_surrounds_the_protected_one(site):
    log = Log()
    output = run_and_load(
        "service_contour", log=log, TRANSMITTERS=layer([site]), INTERFERING_THRESHOLD=32
    )["OUTPUT"]
    protected, interfering = (feature.geometry() for feature in output.getFeatures())
    assert protected.isGeosValid()
    assert interfering.contains(protected)
    assert column(output, "curve") == ["E(50,50)", "E(50,10)"]
    measure = QgsDistanceArea()
    measure.setEllipsoid("WGS84")
    assert column(output, "area_km2")[0] == pytest.approx(
        measure.measureArea(protected) / 1e6, 1e-3
    )
    assert not log.warnings


def test_terrain_corrections_are_off_unless_asked_for(tmp_path):
    dem = saved(hills(cells=401), tmp_path / "dem.tif")
    common = {"TRANSMITTERS": layer([SITE]), "DEM": dem, "ERP": 100, "TX_HEIGHT": 300, "RADIALS": 6}
    assert column(run("service_contour", **common)["OUTPUT"], "limited_radials") == [0]
    with_terrain = run("service_contour", TERRAIN_INFO=True, **common)["OUTPUT"]
    assert column(with_terrain, "limited_radials")[0] > 0


def test_a_tuned_model_keeps_its_corrections_also_from_the_dialog(tmp_path):
    dem, tuned = saved(hills(cells=401), tmp_path / "dem.tif"), SAMPLES / "tuned-model-v1.json"
    common = {"TRANSMITTERS": layer([SITE]), "DEM": dem, "MODEL_FILE": tuned, "RADIALS": 6}
    script, dialog, switched_on = (
        column(run("service_contour", THRESHOLD=75, **common, **more)["OUTPUT"], "area_km2")
        for more in ({}, {"TERRAIN_INFO": False}, {"TERRAIN_INFO": True})
    )
    assert script == dialog == switched_on


def test_a_table_saved_as_a_shapefile_opens(tmp_path):
    path = tmp_path / "radials.shp"
    run("service_contour", TRANSMITTERS=layer([(0, 0)]), RADIALS=8, RADIAL_TABLE=path)
    assert QgsVectorLayer(str(path)).featureCount() == 8
