"""Calibration recovers what was put into made-up readings, and every prediction takes its model."""

import json
from dataclasses import replace

import numpy as np
import pytest

import isofield
from isofield.core.calibration.calibrated.model import CalibratedModel, Surveyed, Trend
from isofield.core.calibration.metrics import rmse_db
from isofield.core.coverage.points import predict_network
from isofield.core.formats.curves import read_curves
from isofield.core.formats.documents.model_file import read_model_file, write_calibrated_model
from isofield.core.geo.geodesy import distance_and_azimuth, to_plane
from isofield.core.geo.grid import Grid
from isofield.core.geo.raster import Raster
from isofield.core.propagation.registry import MODELS, make_model
from isofield.core.propagation.scenario import Scenario
from isofield.core.terrain.land_cover import CoverClass, LandCover
from isofield.core.terrain.landscape import Landscape
from testkit.campaigns import scattered
from testkit.data import SAMPLES, hills

pytestmark = pytest.mark.filterwarnings("error::isofield.core.errors.IsofieldWarning")

A, B, C = (
    isofield.Transmitter(name, lon, lat, 600, 2, 60)
    for name, lon, lat in [("A", -43.5, -22.5), ("B", -43.45, -22.46), ("C", -43.54, -22.47)]
)
HILLS = Landscape(hills())
SAMPLE = SAMPLES / "calibrated-model-v1.json"


def field(model, site, lon, lat, landscape=None, warnings=None, **receiver):
    model = make_model(model) if isinstance(model, str) else getattr(model, "model", model)
    scenario = Scenario(model, landscape or Landscape(), **receiver)
    feedback = isofield.Feedback(warn=([] if warnings is None else warnings).append)
    sites = site if isinstance(site, list) else [site]
    return predict_network(scenario, sites, np.array(lon), np.array(lat), feedback)[0]


def log_km(site, lon, lat):
    return np.log10(distance_and_azimuth(site.lon, site.lat, lon, lat)[0] / 1000)


def noise(count, sd_db, seed=0):
    return np.random.default_rng([seed, 9]).normal(0, sd_db, count)


def calibrate(sites, readings, warnings=None, model="free_space", **more):
    feedback = None if warnings is None else isofield.Feedback(warn=warnings.append)
    return isofield.calibrate_model(
        sites, readings, model=model, folds=2, feedback=feedback, **more
    )


def of_each(sites, lon, lat, levels):
    """Every site read at every place."""
    readings = np.tile(lon, len(sites)), np.tile(lat, len(sites)), np.concatenate(levels)
    return readings, np.repeat([site.name for site in sites], len(lon))


def wood_db(lon, lat):
    """12 dB of loss around a spot 3 km east of A."""
    east_m, north_m = to_plane(A.lon, A.lat, lon, lat)
    return -12 * np.exp(-((east_m - 3000) ** 2 + north_m**2) / 1500**2)


def test_the_base_and_the_trend_are_recovered_on_terrain():
    lon, lat = scattered(A, 400, 1, 10)
    true = (
        30 - 12 * log_km(A, lon, lat) + 0.5 * field("p1812", replace(A, erp_kw=1), lon, lat, HILLS)
    )
    readings = lon, lat, true + 10 * np.log10(2) + noise(400, 1)
    result = calibrate(A, readings, model=None, models=["p1546", "p1812"], dem=HILLS.dem)
    assert result.model.base.id == "p1812" and result.model.local is None
    assert result.model.trend[:3] == pytest.approx((30, -12, 0.5), rel=0.05)
    assert result.rmse_cv_db == pytest.approx(1, abs=0.1)


def test_a_weak_station_is_reported_and_keeps_its_offset_only_where_it_stands():
    (lon, lat), warnings = scattered(A, 100, 1, 10), []
    levels = [field("free_space", t, lon, lat) - 20 - 10 * (t is B) for t in (A, B, C)]
    readings, names = of_each([A, B, C], lon, lat, levels + noise((3, 100), 2))
    result = calibrate([A, B, C], readings, warnings, transmitter=names)
    assert ["“B” is 10 dB weaker" in warning for warning in warnings] == [True]
    assert field(result, B, lon, lat) == pytest.approx(levels[1], abs=0.7)
    moved, warnings = replace(B, lon=A.lon, lat=A.lat), []
    as_new = field(result, replace(moved, name="New"), lon, lat)
    assert field(result, moved, lon, lat, warnings=warnings) == pytest.approx(as_new)
    assert ["stands elsewhere" in warning for warning in warnings] == [True]


def test_a_networks_power_sum_shows_each_stations_offset():
    lon, lat = scattered(A, 300, 0.5, 12)
    true = field("p1546", [A, replace(B, erp_kw=0.2)], lon, lat) - 5
    result = calibrate([A, B], (lon, lat, true + noise(300, 1)), [], "p1546")
    first, second = result.model.stations
    assert first.offset_db - second.offset_db == pytest.approx(10, abs=1)
    assert rmse_db(field(result, [A, B], lon, lat) - true) < 0.4


def test_the_local_correction_helps_an_unmeasured_mast_and_ends(tmp_path):
    lon, lat = scattered(A, 150, 1, 7)
    levels = [field("free_space", t, lon, lat) - 20 + wood_db(lon, lat) for t in (A, B)]
    readings, names = of_each([A, B], lon, lat, levels + noise((2, 150), 1))
    local = calibrate([A, B], readings, transmitter=names)
    plain = calibrate([A, B], readings, transmitter=names, local_correction=False)
    new = scattered(A, 200, 1, 6, seed=1)
    true = field("free_space", C, *new) - 20 + wood_db(*new)
    assert rmse_db(field(local, C, *new) - true) < 0.5 * rmse_db(field(plain, C, *new) - true)
    far = [A.lon + 0.5], [A.lat]
    assert field(local, A, *far) == field(replace(local.model, local=None), A, *far)

    local.write(tmp_path / "model.json")
    stored = read_model_file(tmp_path / "model.json")
    again = np.concatenate([field(stored, t, lon, lat) for t in (A, B)])
    assert again - readings[2] == pytest.approx(local.calibration.errors_db["fitted"], abs=0.02)


def test_a_hidden_block_is_predicted_without_its_own_readings():
    lon, lat = scattered(A, 80, 1, 7)
    level = field("p1546", A, lon, lat) - 9 + wood_db(lon, lat) + noise(80, 1)
    given = {"model": None, "models": ["free_space", "p1546"], "warnings": []}
    first = calibrate(A, (lon, lat, level), **given)
    hidden = first.calibration.fold == 0
    other = np.where(hidden, field("free_space", A, lon, lat) - 30, level)
    second = calibrate(A, (lon, lat, other), **given)
    predicted = (first.unseen_errors_db + level)[hidden]
    assert (second.unseen_errors_db + other)[hidden] == pytest.approx(predicted)


@pytest.mark.parametrize("seed", range(3))
def test_the_slope_is_recovered_with_two_fifths_under_the_floor(seed):
    lon, lat = scattered(A, 600, 1, 40, seed)
    loss_db = 115 + 35 * log_km(A, lon, lat) + noise(600, 8, seed)
    floor = np.percentile(loss_db, 60)
    readings, ends = (
        (lon, lat, np.where(loss_db < floor, loss_db, np.nan)),
        ([A.lon] * 2, [-22.48, -22.3]),
    )

    def slope(result):
        return np.diff(field(result, A, *ends))[0] / np.diff(log_km(A, *ends))[0]

    assert slope(calibrate(A, readings, unit="path_loss_db", floor=floor)) == pytest.approx(
        -35, rel=0.1
    )
    assert slope(calibrate(A, readings, [], unit="path_loss_db")) > -30


def test_classes_with_enough_places_get_offsets_even_if_the_model_sees_them_alike():
    codes = np.where(np.indices((40, 40)).sum(axis=0) % 2, 3, 7).astype(np.float32)
    codes[17, 17] = 9
    grid = Grid("EPSG:4326", (-43.7, 0.01, 0, -22.3, 0, -0.01), 40, 40)
    cover = LandCover(Raster(grid, codes), dict.fromkeys([3, 7, 9], CoverClass("rural", 0)))
    lon, lat = scattered(A, 300, 2, 15)
    code = codes[((-22.3 - lat) / 0.01).astype(int), ((lon + 43.7) / 0.01).astype(int)]
    true = field("free_space", A, lon, lat) - 20 - 8 * (code == 3)
    result = calibrate(
        A, (lon, lat, true + noise(300, 2)), land_cover=cover, local_correction=False
    )
    wood, open_land = result.model.cover
    assert (wood.code, open_land.code) == (3, 7)
    errors_db = field(result, A, lon, lat, Landscape(land_cover=cover)) - true
    assert rmse_db(errors_db[code != 9]) < 0.7
    field(result, A, lon, lat, warnings=(warnings := []))
    assert ["calibrated with land cover" in warning for warning in warnings] == [True]


@pytest.mark.parametrize("name", MODELS)
def test_any_base_is_stored_and_keeps_its_gains_with_height_and_time(name, tmp_path):
    options = {
        "curves": {"table": read_curves(SAMPLES / "curves-v1.csv")},
        "physical_optics": {"march_radials": 36},
    }
    base, (lon, lat) = make_model(name, **options.get(name, {})), scattered(A, 5, 1.5, 3)
    write_calibrated_model(
        tmp_path / "m.json", CalibratedModel(base, Surveyed((2, 2)), Trend(9, -5, 0.4))
    )
    model, site = read_model_file(tmp_path / "m.json"), replace(A, erp_kw=1)
    surveyed = field(base, site, lon, lat, HILLS, rx_height_m=2)
    roof = {"rx_height_m": 10, "time_percent": 10 if name in ("p1546", "p1812", "itm") else 50}
    expected = (
        field(base, site, lon, lat, HILLS, **roof) + 9 - 5 * log_km(A, lon, lat) - 0.6 * surveyed
    )
    assert field(model, site, lon, lat, HILLS, **roof) == pytest.approx(expected, abs=1e-3)


def test_tuning_at_street_level_leaves_the_gain_up_to_a_roof(tmp_path):
    lon, lat = scattered(A, 40, 2, 10)
    street, roof = ({"rx_height_m": h, "environment": "urban"} for h in (1.2, 10))
    level = 0.7 * field("p1546", A, lon, lat, HILLS, **street)
    tuned = isofield.tune_p1546(
        A, (lon, lat, level), HILLS.dem, folds=2, holdouts=0, feedback=isofield.Feedback(), **street
    )
    assert abs(tuned.model.adjustment.clearance_weight - 1) > 0.1
    tuned.write(tmp_path / "tuned.json")

    def gain_db(model):
        return field(model, A, lon, lat, HILLS, **roof) - field(model, A, lon, lat, HILLS, **street)

    assert gain_db(read_model_file(tmp_path / "tuned.json")) == pytest.approx(
        gain_db("p1546_analytic")
    )


def test_an_older_tuned_file_keeps_its_scaled_gain_and_warns(tmp_path):
    document = {**json.loads((SAMPLES / "tuned-model-v1.json").read_text()), "receiver_weight": 2}
    (tmp_path / "old.json").write_text(json.dumps(document))
    old, point, warnings = read_model_file(tmp_path / "old.json"), ([A.lon], [A.lat + 0.1]), []
    loss_db = field(old, A, *point) - field(old, A, *point, warnings=warnings, rx_height_m=1)
    assert loss_db == pytest.approx(2 * (3.2 + 6.2 * np.log10(600)))  # P.1546-6, Annex 5, §9.
    assert any("Tune it again" in warning for warning in warnings)


def test_the_stored_sample_predicts_its_own_terms_and_warns_beyond_its_survey():
    """Free space less 10 dB and 5 dB a decade, −2 dB for A, and 3 dB at 0.05° north of it."""
    model, (lon, lat), warnings = read_model_file(SAMPLE), ([A.lon] * 2, [-22.45, -22.6]), []
    expected = 106.9 + 10 * np.log10(2) - 12 - 25 * log_km(A, lon, lat) + [3, 0]
    assert field(model, A, lon, lat, warnings=warnings) == pytest.approx(expected, abs=0.02)
    assert warnings == []
    field(model, replace(A, frequency_mhz=200), [A.lon], [-23], warnings=warnings)
    assert [warning.split()[1] for warning in warnings] == ["frequency", "distance"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"version": 99}, "newer than"),
        ({"trend": {}}, "lacks “intercept_db”"),
        ({"base": {"id": "okapi"}}, "“okapi”"),
        ({"stations": [{"name": "A", "lon": "nan"}]}, "not a finite number"),
    ],
)
def test_a_damaged_or_newer_file_is_refused(tmp_path, change, words):
    (tmp_path / "m.json").write_text(json.dumps({**json.loads(SAMPLE.read_text()), **change}))
    with pytest.raises(isofield.IsofieldError, match=words):
        read_model_file(tmp_path / "m.json")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"measurements": 5}, "“measurements”"),
        ({"transmitter": ["A"]}, "each of the 20 positions"),
        ({"transmitter": ["Z"] * 20}, "“Z”; it must be one of: A"),
        ({"floor": 200}, "No reading is stronger than the floor"),
        ({"models": ["hata"], "delta_n": 40}, "no argument “delta_n”"),
        ({"measurements": ([-43.4] * 20, [-22.4] * 20, [60] * 20)}, "too few readings"),
    ],
)
def test_a_wrong_argument_is_named(change, words):
    given = {"measurements": (*scattered(A, 20, 1, 5), [70] * 20), **change}
    with pytest.raises(isofield.IsofieldError, match=words):
        isofield.calibrate_model(A, **given)


def test_a_table_and_its_columns_serve_as_readings(tmp_path):
    lon, lat = scattered(A, 12, 1, 5)
    power_dbm = field("free_space", B, lon, lat) - 20 * np.log10(600) - 77.2 - 4
    rows = [f"{y};{x};{dbm};b" for x, y, dbm in zip(lon, lat, power_dbm)]
    (tmp_path / "drive.csv").write_text("\n".join(["Lat;Lon;Power;Mast", *rows]))
    given = {"field": "power", "unit": "dbm", "transmitter": "mast", "models": "free_space"}
    table = isofield.compare_models([A, B], tmp_path / "drive.csv", **given).table
    assert (table["mean_db"][0], table["unbiased_rmse_db"][0]) == pytest.approx((4, 0), abs=1e-5)
