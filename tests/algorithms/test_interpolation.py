import json
import sys
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

import isofield
from isofield.algorithms.support import measurements
from isofield.core.geo.crs import WGS84, transform
from isofield.core.geo.geodesy import from_plane
from isofield.core.geo.raster import Raster, values_at
from isofield.core.geostat import samples
from isofield.core.geostat.methods import METHODS
from testkit.data import SAMPLES, hills
from testkit.qgis import Log, column, layer, read, run, run_and_load, saved
from testkit.surveys import scatter, simulate

SITE = (-43.5, -22.5)
FIELD = simulate(scatter(80))
LON, LAT = from_plane(*SITE, *FIELD.xy_m.T)
VARIOGRAM = SAMPLES / "variogram-v1.json"
TRIANGLE = "POLYGON((-43.54 -22.54, -43.46 -22.54, -43.46 -22.46, -43.54 -22.54))"


def survey(level_db=FIELD.level_db, name="field_dbuv_m"):
    return {"MEASUREMENTS": layer(zip(LON, LAT), **{name: level_db}), "FIELD": name}


def legend(raster):
    return [label for label, _ in raster.renderer().legendSymbologyItems()]


@pytest.fixture
def no_skgstat(monkeypatch):
    monkeypatch.setitem(sys.modules, "skgstat", None)


@pytest.fixture
def coverage(tmp_path):
    """Two transmitters on one frequency."""
    transmitters, dem = layer([SITE, (-43.47, -22.53)]), saved(hills(cells=151), tmp_path / "d.tif")
    return run("coverage", TRANSMITTERS=transmitters, DEM=dem, RADIUS=20)["OUTPUT"]


def test_the_map_equals_pykriges_in_utm(tmp_path):
    result = run(
        "kriging", VARIOGRAM=VARIOGRAM, CELL_SIZE=500, STD_DEV=tmp_path / "sd.tif", **survey()
    )
    (grid, (level_db,)), (_, (std_dev_db,)) = read(result["OUTPUT"]), read(result["STD_DEV"])
    peer = pytest.importorskip("pykrige").OrdinaryKriging(
        *transform(LON, LAT, WGS84, grid.crs),
        FIELD.level_db,
        "exponential",
        {"psill": 20, "range": 1500, "nugget": 4},
    )
    row, col = np.indices(grid.shape).reshape(2, -1) + 0.5
    expected_db, variance = map(np.asarray, peer.execute("points", *grid.to_xy(col, row)))
    # UTM's scale is 0.01 % off here.
    assert level_db.ravel() == pytest.approx(expected_db, abs=0.002)
    assert std_dev_db.ravel() == pytest.approx(np.sqrt(variance), abs=0.002)


@pytest.mark.usefixtures("no_skgstat")
def test_kriging_loads_styled_and_reports_without_scikit_gstat(tmp_path):
    log, report = Log(), tmp_path / "report.html"
    inputs = survey(FIELD.level_db - 130, "<b>$p$_dBm")
    loaded = run_and_load("kriging", ("OUTPUT", "STD_DEV"), log, REPORT=report, **inputs)
    assert not log.warnings
    assert all(label.endswith(" dBm") for label in legend(loaded["OUTPUT"]))
    assert all(label.endswith(" dB") for label in legend(loaded["STD_DEV"]))
    html = report.read_text()
    assert "inside the 90 % interval" in html
    assert "Spatial blocks" in html
    assert html.count("<img") == 3
    assert log.steps == sorted(log.steps)


@pytest.mark.parametrize("band", [None, 2])
def test_a_coverage_drift_is_the_power_sum_or_one_band(coverage, band):
    grid, fields = read(coverage)
    truth = fields[1] if band else 10 * np.log10(np.sum(10 ** (fields / 10), axis=0))
    measured_db = values_at(Raster(grid, truth), LON, LAT, bilinear=True) - 12
    result = run("kriging", DRIFT=coverage, DRIFT_BAND=band, **survey(measured_db))
    own_grid, (level_db,) = read(result["OUTPUT"])
    assert own_grid.shape == grid.shape
    assert own_grid.geotransform == pytest.approx(grid.geotransform)
    np.testing.assert_allclose(level_db, truth - 12, atol=0.01)
    assert result["CV_RMSE"] < 0.01


@pytest.mark.parametrize("filler", [-32768, -9999])
def test_untagged_voids_of_a_drift_are_no_data(tmp_path, filler):
    drift, log = hills(cells=151), Log()
    measured_db = values_at(drift, LON, LAT, bilinear=True) / 10
    values = np.where(np.arange(151) < 70, filler, drift.values)
    path = saved(Raster(drift.grid, values), tmp_path / "drift.tif")
    (level_db,) = read(run("kriging", log, DRIFT=path, **survey(measured_db))["OUTPUT"])[1]
    assert np.isnan(level_db[:, :70]).all()
    assert level_db[:, 70:] == pytest.approx(drift.values[:, 70:] / 10, abs=0.01)
    assert log.warned("lie where the drift raster has no data")


def test_a_drift_on_two_frequencies_is_the_strongest():
    transmitters, log = layer([SITE, (-43.47, -22.53)], frequency_mhz=[500, 600]), Log()
    coverage = run("coverage", TRANSMITTERS=transmitters, RADIUS=12, CELL_SIZE=400)["OUTPUT"]
    grid, fields = read(coverage)
    truth = np.fmax(*fields)
    measured_db = values_at(Raster(grid, truth), LON, LAT, bilinear=True)
    result = run("kriging", log, DRIFT=coverage, **survey(measured_db))
    np.testing.assert_allclose(read(result["OUTPUT"])[1][0], truth, atol=0.01)
    assert log.warned("several frequencies")
    assert log.warned("no-data because the drift raster is")


@pytest.mark.parametrize("algorithm", ["kriging", "interpolate"])
def test_cells_outside_the_mask_are_no_data(algorithm):
    result = run(algorithm, MASK=layer([TRIANGLE], "Polygon"), CELL_SIZE=100, **survey())
    grid, (level_db,) = read(result["OUTPUT"])
    lon, lat = grid.centres()
    depth = np.min([lat + 22.54, -43.46 - lon, lon - lat + 21], axis=0)
    assert np.isfinite(level_db[depth > 1e-5]).all()
    assert np.isnan(level_db[depth < -1e-5]).all()


def test_missing_levels_are_skipped_not_zero():
    log, levels = Log(), [None, "n/a", "nan", *map(str, FIELD.level_db[3:])]
    result = run("kriging", log, CELL_SIZE=200, **survey(levels))
    assert log.warned("3 of 80")
    assert read(result["OUTPUT"])[1].min() >= FIELD.level_db.min()


def test_a_surface_that_swings_is_pointed_out():
    log, extent = Log(), "-43.8,-43.2,-22.8,-22.2 [EPSG:4326]"
    run("interpolate", log, METHOD="natural_cubic", EXTENT=extent, CELL_SIZE=1000, **survey())
    assert log.warned("swings beyond the measured levels")


def test_a_wrong_variogram_is_pointed_out():
    log = Log()
    run("kriging", log, VARIOGRAM=VARIOGRAM, CELL_SIZE=500, **survey(5 * FIELD.level_db))
    assert log.warned("not reliable")


@pytest.mark.parametrize(
    ("parameters", "message"),
    [({"CELL_SIZE": 0.1}, "larger cell size"), ({"NEIGHBOURS": -1}, "from 0 to 500")],
)
def test_an_impossible_job_is_refused(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("kriging", **parameters, **survey())


@pytest.mark.parametrize("algorithm", ["kriging", "interpolate"])
def test_cancel_leaves_no_file(algorithm, tmp_path):
    with pytest.raises(QgsProcessingException):
        run(algorithm, Log(cancel_at=40), OUTPUT=tmp_path / "map.tif", **survey())
    assert not list(tmp_path.iterdir())


def test_a_fitted_variogram_feeds_kriging(tmp_path, coverage):
    pytest.importorskip("skgstat")
    report, log = tmp_path / "report.html", Log()
    path = run("fit_variogram", VARIOGRAM_MODEL="spherical", REPORT=report, **survey())["OUTPUT"]
    document = json.loads(Path(path).read_text())
    assert (document["format"], document["model"]) == ("isofield-variogram", "spherical")
    assert report.read_text().count("<img") == 2
    assert (
        run("kriging", VARIOGRAM=path, CELL_SIZE=500, **survey())["CV_RMSE"] < FIELD.level_db.std()
    )
    run("kriging", log, VARIOGRAM=path, DRIFT=coverage, **survey())
    assert log.warned("same drift")


@pytest.mark.usefixtures("no_skgstat")
def test_fit_variogram_says_what_to_install():
    with pytest.raises(QgsProcessingException, match=r"pip install.* scikit-gstat"):
        run("fit_variogram", **survey())


@pytest.mark.usefixtures("no_skgstat")
def test_the_comparison_ranks_every_method_as_its_own_algorithm_does(coverage, tmp_path):
    grid, fields = read(coverage)
    inputs = survey(FIELD.level_db + values_at(Raster(grid, fields.max(axis=0)), LON, LAT))
    result = run("compare_interpolators", DRIFT=coverage, REPORT=tmp_path / "r.html", **inputs)
    rmse_db = dict(zip(column(result["OUTPUT"], "method"), column(result["OUTPUT"], "rmse_db")))
    assert len(rmse_db) == 18
    assert next(iter(rmse_db)).endswith("_drift")
    assert column(result["OUTPUT"], "mse_db2") == pytest.approx(np.square([*rmse_db.values()]))
    for method in METHODS:
        alone = run("interpolate", METHOD=method, CELL_SIZE=500, **inputs)
        assert alone["CV_RMSE"] == pytest.approx(rmse_db[method])
        assert method in (tmp_path / "r.html").read_text()


def test_radials_need_only_transmitters():
    log = Log()
    plan = run_and_load("plan_survey", log=log, TRANSMITTERS=layer([SITE], name=["A"]))["OUTPUT"]
    assert column(plan, "transmitter") == ["A"] * 240
    assert not log.warnings


@pytest.mark.parametrize("field", [None, "field_dbuv_m"])
def test_next_places_lie_in_the_region(field):
    inputs, log = {**survey(), "FIELD": field, "REGION": layer([TRIANGLE], "Polygon")}, Log()
    plan = run_and_load("plan_survey", log=log, METHOD="uncertainty", COUNT=5, **inputs)["OUTPUT"]
    region = next(inputs["REGION"].getFeatures()).geometry()
    assert [region.contains(place.geometry()) for place in plan.getFeatures()] == [True] * 5
    assert (np.diff([100, *column(plan, "variance_left_percent")]) < 0).all()
    assert not log.warnings


@pytest.mark.parametrize(
    ("method", "needed"), [("radials", "Transmitters"), ("uncertainty", "Measurements")]
)
def test_a_plan_says_which_input_it_lacks(method, needed):
    with pytest.raises(QgsProcessingException, match=f"needs “{needed}”"):
        run("plan_survey", METHOD=method)


def test_a_plan_counts_measurements_without_a_position():
    log, places = Log(), layer([None, *zip(LON, LAT)])
    run("plan_survey", log, METHOD="uncertainty", MEASUREMENTS=places, COUNT=1)
    assert log.warned("1 of 81 measurements has no position")
    with pytest.raises(QgsProcessingException, match="No measurement has a position"):
        run("plan_survey", METHOD="uncertainty", MEASUREMENTS=layer([None]))


@pytest.mark.parametrize("method", ["radials", "uncertainty"])
def test_a_plan_for_a_region_on_another_continent_is_refused(method):
    region = layer(["POLYGON((10 50, 11 50, 11 51, 10 50))"], "Polygon")
    with pytest.raises(QgsProcessingException, match=r"The region is 9\d\d\d km from"):
        run("plan_survey", METHOD=method, REGION=region, TRANSMITTERS=layer([SITE]), **survey())


def two_channels(field="frequency_mhz", values=(569, 605)):
    """Each place is read on both; the second channel is 25 dB weaker."""
    levels = [*FIELD.level_db, *(FIELD.level_db - 25)]
    columns = {"field_dbuv_m": levels, field: [value for value in values for _ in LON]}
    points = layer([*zip(LON, LAT)] * 2, **columns)
    return {"MEASUREMENTS": points, "FIELD": "field_dbuv_m", "CELL_SIZE": 1000}


@pytest.mark.parametrize(
    ("field", "values", "chosen"),
    [
        ("frequency_mhz", (569, 605), "605 MHz"),
        ("Frequência (kHz)", (569_000, 605_000), "605000"),
        ("Canal", ("11D", "12B"), "12b"),
    ],
)
def test_a_log_of_two_channels_is_pointed_out_and_one_can_be_chosen(field, values, chosen):
    log, clean = Log(), Log()
    run("interpolate", log, **two_channels(field, values))
    assert log.warned(f"several channels: “{field}”")
    assert log.warned("CHANNEL")
    weak = run("interpolate", clean, CHANNEL=chosen, **two_channels(field, values))["OUTPUT"]
    strong = run("interpolate", CELL_SIZE=1000, **survey())["OUTPUT"]
    assert read(weak)[1] == pytest.approx(read(strong)[1] - 25, abs=1e-4)
    assert not clean.warnings
    with pytest.raises(QgsProcessingException, match=f"one of: {values[0]}, {values[1]}"):
        run("kriging", CHANNEL="700", **two_channels(field, values))


def test_two_channels_that_no_field_tells_apart_are_noticed():
    log = Log()
    run("interpolate", log, **two_channels("note"))
    assert log.warned("dB from their mean, more than fading")


def test_the_drift_chooses_the_channel_and_the_channel_the_drift():
    def drift(**frequencies):
        sites = layer([SITE, (-43.47, -22.53)][: len(frequencies["frequency_mhz"])], **frequencies)
        return run("coverage", TRANSMITTERS=sites, RADIUS=20, CELL_SIZE=1000)["OUTPUT"]

    log, own = Log(), drift(frequency_mhz=[569])
    expected = read(run("kriging", DRIFT=own, CELL_SIZE=1000, **survey())["OUTPUT"])[1]
    chosen = run("kriging", log, DRIFT=own, **two_channels())["OUTPUT"]
    np.testing.assert_allclose(read(chosen)[1], expected, atol=1e-4)
    assert log.warned("Only those on the drift's 569")
    both = drift(frequency_mhz=[569, 605])
    chosen = run("kriging", DRIFT=both, CHANNEL="569", **two_channels())["OUTPUT"]
    assert [t.frequency_mhz for t in isofield.open(chosen).description.transmitters] == [569]


def test_the_algorithm_writes_what_the_function_does(coverage, tmp_path):
    result = run("kriging", DRIFT=coverage, STD_DEV=tmp_path / "sd.tif", **survey())
    kriged = isofield.krige(LON, LAT, FIELD.level_db, coverage, feedback=isofield.Feedback())
    for path, expected in zip((result["OUTPUT"], result["STD_DEV"]), kriged.maps()):
        written = isofield.open(path)
        np.testing.assert_allclose(written.values, expected.values, atol=1e-4)
        assert written.description.quantity == expected.description.quantity
    assert isofield.open(result["OUTPUT"]).description.unit == "dBµV/m"


@pytest.mark.parametrize("algorithm", ["kriging", "plan_survey", "compare_models"])
def test_too_many_readings_are_refused_unread(algorithm, monkeypatch):
    monkeypatch.setattr(samples, "MAX_READINGS", 79)
    monkeypatch.delattr(measurements, "screen_levels")
    more = {
        "plan_survey": {"METHOD": "uncertainty"},
        "compare_models": {"TRANSMITTERS": layer([SITE])},
    }
    with pytest.raises(QgsProcessingException, match="80 measurements, and the limit is 79"):
        run(algorithm, **survey(), **more.get(algorithm, {}))
