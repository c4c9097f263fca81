from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isofield.core.formats.rasters import open_bands
from isofield.core.geo.geodesy import distance_and_azimuth
from testkit.data import SAMPLES, hills, shared
from testkit.fingerprints import places, ring
from testkit.qgis import Log, column, layer, run, run_and_load, saved

EXTENT = "-43.53,-43.47,-22.525,-22.475 [EPSG:4326]"
TRUTH = list(zip(*places(12)))


def transmitters(network="SFN 1"):
    return layer([(t.lon, t.lat) for t in ring()], network=[network] * 3)


@pytest.fixture(scope="module")
def scene(tmp_path_factory):
    dem = saved(hills(relief_m=100), tmp_path_factory.mktemp("scene") / "dem.tif")
    return {"TRANSMITTERS": transmitters(), "DEM": dem}


@pytest.fixture(scope="module")
def database(scene):
    return run("build_fingerprints", EXTENT=EXTENT, **scene)["OUTPUT"]


def simulate(scene, points=TRUTH, **more):
    return run("simulate_fingerprints", POINTS=layer(points), **(scene | more))["OUTPUT"]


def positions(located):
    shapes = [feature.geometry() for feature in located.getFeatures()]
    return [None if s.isEmpty() else (s.asPoint().x(), s.asPoint().y()) for s in shapes]


def test_bands_and_fields_share_their_names(scene, database):
    names = [band.description for band in open_bands(database)]
    assert names == [f"sfn1_{azimuth:03d}" for azimuth in range(0, 360, 10)]
    assert simulate(scene).fields().names() == names


def test_a_database_takes_a_calibrated_model():
    """The sample is free space less 10 dB and 5 dB a decade, for a mast that it did not measure."""
    mast = ring(1)[0]
    job = {"TRANSMITTERS": layer([(mast.lon, mast.lat)], frequency_mhz=[600]), "CELL_SIZE": 500}
    job["EXTENT"] = "-43.48,-43.45,-22.62,-22.59 [EPSG:4326]"  # Beyond its local correction.
    plain, calibrated = (
        open_bands(run("build_fingerprints", **job, **model)["OUTPUT"])[0]
        for model in ({"MODEL": "free_space"}, {"MODEL_FILE": SAMPLES / "calibrated-model-v1.json"})
    )
    distance_km = distance_and_azimuth(mast.lon, mast.lat, *plain.grid.centres())[0] / 1000
    change_db = calibrated.read(plain.grid.window) - plain.read(plain.grid.window)
    assert change_db == pytest.approx(-10 - 5 * np.log10(distance_km), abs=0.02)


@pytest.mark.parametrize("ending", ["gpkg", "shp", "csv"])
def test_observations_survive_each_format(scene, database, tmp_path, ending):
    observations = simulate(scene, OUTPUT=tmp_path / f"observations.{ending}")
    result = run("locate", OBSERVATIONS=observations, DATABASE=database)
    found = np.transpose(positions(result["OUTPUT"]))
    error_m = distance_and_azimuth(*np.transpose(TRUTH), *found)[0]
    assert error_m.max() < 1
    if ending == "csv":  # It keeps no geometry.
        assert result["MEAN_ERROR"] is None
        assert "error_m" not in result["OUTPUT"].fields().names()
    else:
        assert column(result["OUTPUT"], "error_m") == pytest.approx(error_m, abs=1e-3)
        assert result["MEAN_ERROR"] == pytest.approx(error_m.mean(), abs=1e-3)


@pytest.mark.parametrize("metric", ["refined", "mse", "circular_correlation", "energy"])
def test_positions_only_score(scene, database, metric):
    true = simulate(scene, NOISE=1)
    levels = {name: column(true, name) for name in true.fields().names()}
    misplaced = layer(TRUTH[::-1], lon=[x for x, _ in TRUTH], **levels)
    results = [
        run("locate", OBSERVATIONS=o, DATABASE=database, METRIC=metric) for o in (true, misplaced)
    ]
    assert positions(results[0]["OUTPUT"]) == positions(results[1]["OUTPUT"])
    assert results[0]["MEAN_ERROR"] < results[1]["MEAN_ERROR"]


def test_unknown_north_and_gain_are_reported(scene, database):
    observations = simulate(scene, RANDOM_NORTH=True, GAIN=3)
    unknown = {"NORTH_KNOWN": False, "GAIN_KNOWN": False}
    result = run("locate", OBSERVATIONS=observations, DATABASE=database, **unknown)
    assert result["MEAN_ERROR"] < 1
    assert np.median(column(result["OUTPUT"], "gain_db")) == pytest.approx(3, abs=0.3)
    assert np.std(column(result["OUTPUT"], "north_deg")) > 50


def test_an_empty_row_is_kept_and_the_report_counts_it(scene, database, tmp_path):
    observations, log = simulate(scene, [TRUTH[0], None, TRUTH[1]], NOISE=1), Log()
    result = run(
        "locate", log, OBSERVATIONS=observations, DATABASE=database, REPORT=tmp_path / "r.html"
    )
    assert [place is None for place in positions(result["OUTPUT"])] == [False, True, False]
    assert [column(result["OUTPUT"], name)[1] for name in ("radius_m", "ambiguous")] == [None] * 2
    assert log.warned("1 of 3 observations")
    page = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert f"The mean error is {result['MEAN_ERROR']:.1f} m" in page
    assert "99th percentile" in page
    assert page.count("<img") == 2


def test_a_measured_pattern_travels_in_the_raster(scene, tmp_path):
    pattern = tmp_path / "antenna.msi"
    pattern.write_bytes(shared("data/antennas/TQJ-8010_791MHz.msi").read_bytes())
    own = {"RX_PATTERN": pattern, "ANGLE_STEP": 15}
    database = run("build_fingerprints", EXTENT=EXTENT, **scene, **own)["OUTPUT"]
    observations, by_default = simulate(scene, **own), simulate(scene, ANGLE_STEP=15)
    pattern.unlink()
    assert run("locate", OBSERVATIONS=observations, DATABASE=database)["MEAN_ERROR"] < 1
    assert run("locate", OBSERVATIONS=by_default, DATABASE=database)["MEAN_ERROR"] > 10
    with pytest.raises(QgsProcessingException, match=r"antenna\.msi"):
        simulate(scene, **own)


def test_reference_points_with_text_and_gaps():
    known = layer(
        TRUTH[:3], a=["-60", "-80", "n/a"], b=[-90, -70, -50], lat=[y for _, y in TRUTH[:3]]
    )
    observations = layer([None, None], "None", a=[-79, None], b=[-71, -52], lat=[0, 0])
    common = {"OBSERVATIONS": observations, "REFERENCES": known, "METRIC": "mse"}
    result = run("locate", COLUMNS=["a", "b"], REPORT="TEMPORARY_OUTPUT", **common)
    assert np.array(positions(result["OUTPUT"])) == pytest.approx(np.array(TRUTH[1:3]), abs=1e-7)
    assert "errors are not known" in Path(result["REPORT"]).read_text(encoding="utf-8")
    with pytest.raises(QgsProcessingException, match="Choose the columns"):
        run("locate", **common)
    with pytest.raises(QgsProcessingException, match=r"“lat”.*is a coordinate"):
        run("locate", COLUMNS=["a", "lat"], **common)


def test_a_coordinate_under_another_name_is_refused():
    known = layer(TRUTH, a=list(range(12)), b=[x for x, _ in TRUTH])
    with pytest.raises(QgsProcessingException, match=r"“b”.*is a coordinate"):
        run("locate", OBSERVATIONS=known, REFERENCES=known, COLUMNS=["a", "b"])


@pytest.mark.parametrize(
    ("simulated", "located", "message"),
    [
        ({"ANGLE_STEP": 5}, {}, "angular step of 5°, but the database has 10°"),
        ({"TRANSMITTERS": transmitters("SFN 2")}, {}, "do not match the database.*sfn1_000"),
        ({}, {"COLUMNS": ["sfn1_000", "sfn1_010"]}, "2 readings, but the fingerprints have 36"),
        ({}, {"DATABASE": None}, "either a fingerprint database"),
        ({}, {"REFERENCES": layer(TRUTH)}, "either a fingerprint database"),
    ],
)
def test_mismatches_are_explained(scene, database, simulated, located, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("locate", OBSERVATIONS=simulate(scene, **simulated), **{"DATABASE": database} | located)


def test_a_dem_is_no_database(scene):
    with pytest.raises(QgsProcessingException, match="is not a fingerprint database"):
        run("locate", OBSERVATIONS=simulate(scene), DATABASE=scene["DEM"])


def test_outputs_load_styled(scene, database):
    log = Log()
    raster = run_and_load("build_fingerprints", log=log, EXTENT=EXTENT, **scene)["OUTPUT"]
    points = run_and_load("locate", log=log, OBSERVATIONS=simulate(scene), DATABASE=database)
    assert "50 to 60 dBµV/m" in [label for label, _ in raster.renderer().legendSymbologyItems()]
    assert points["OUTPUT"].renderer().classAttribute() == "radius_m"
    assert not log.warned("styled")


def test_cancel_leaves_no_file(scene, database, tmp_path):
    observations = simulate(scene)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("build_fingerprints", Log(80), EXTENT=EXTENT, OUTPUT=tmp_path / "a.tif", **scene)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(
            "locate",
            Log(10),
            OBSERVATIONS=observations,
            DATABASE=database,
            OUTPUT=tmp_path / "a.gpkg",
        )
    assert not list(tmp_path.iterdir())


def test_a_table_without_geometry_still_has_the_positions(scene, database, tmp_path):
    found = tmp_path / "found.csv"
    run("locate", OBSERVATIONS=simulate(scene), DATABASE=database, OUTPUT=found)
    lon, lat = (np.array(column(found, name), float) for name in ("found_lon", "found_lat"))
    assert distance_and_azimuth(*np.transpose(TRUTH), lon, lat)[0].max() < 1


def test_times_and_labels_make_tracks(scene, database, tmp_path):
    route = [(-43.52 + 0.001 * step, -22.5) for step in range(20)]
    seen = simulate(scene, route + route[::-1], NOISE=2)
    levels = {name: column(seen, name) for name in seen.fields().names()}
    times = [f"31/05/2024 14:{step // 6:02}:{step % 6}0" for step in range(20)] * 2
    observations = layer(route + route[::-1], when=times, van=["a"] * 20 + ["b"] * 20, **levels)
    common, log = {"OBSERVATIONS": observations, "DATABASE": database, "METRIC": "mse"}, Log()
    tracked = run(
        "locate", log, TIME_FIELD="when", TRACK_FIELD="van", REPORT=tmp_path / "r.html", **common
    )
    assert tracked["MEAN_ERROR"] < run("locate", **common)["MEAN_ERROR"]
    assert column(tracked["OUTPUT"], "found_track") == [1] * 20 + [2] * 20
    assert not log.warned("")
    with pytest.raises(QgsProcessingException, match="such as “a”"):
        run("locate", TIME_FIELD="van", **common)


def test_a_transmitter_is_located_styled_and_reported(tmp_path):
    lon, lat = places(40)
    distance_km = distance_and_azimuth(-43.5, -22.5, lon, lat)[0] / 1000
    power_dbm = 106.9 - 20 * np.log10(distance_km * 600) - 77.2
    readings = layer(list(zip(lon, lat)), dbm=[p if p > -36 else None for p in power_dbm.tolist()])
    job = {"MEASUREMENTS": readings, "FIELD": "dbm", "UNIT": "dbm", "MODEL": "free_space"}
    files, log = {"LIKELIHOOD": "l.tif", "REGION": "r.gpkg", "REPORT": "r.html"}, Log()
    files = {name: str(tmp_path / file) for name, file in files.items()}
    layers = "OUTPUT", "LIKELIHOOD", "REGION"
    found = run_and_load(
        "locate_transmitter", layers, log, FLOOR=-36, CELL_SIZE=100, **job, **files
    )
    error_m = distance_and_azimuth(-43.5, -22.5, *positions(found["OUTPUT"])[0])[0]
    # Five cells, and the root of the likelihood widens a normal error by √2.
    assert error_m <= column(found["OUTPUT"], "radius_m")[0] < 500 * np.sqrt(2)
    assert column(found["OUTPUT"], "erp_kw")[0] == pytest.approx(1, rel=0.1)
    (region,) = found["REGION"].getFeatures()
    assert region.geometry().area() / 1e6 == pytest.approx(region["area_km2"], rel=0.01)
    legend = found["LIKELIHOOD"].renderer().legendSymbologyItems()
    assert "95 % region" in [label for label, _ in legend]
    assert "most likely stands at latitude -22." in (tmp_path / "r.html").read_text("utf-8")
    assert not log.warned("")
