"""Calibrate a model to measurements, and its workflow, in QGIS."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isofield.core.radio.transmitter import Transmitter
from testkit.campaigns import scattered
from testkit.data import SAMPLES, hills
from testkit.qgis import Log, column, layer, processing, read, run, saved

SITES = [(-43.5, -22.5), (-43.45, -22.46)]
PLACES = list(zip(*scattered(Transmitter("A", *SITES[0], 600), 60, 1, 9)))
NOISE_DB = np.random.default_rng(0).normal(0, 2, 60)


def masts(count=1):
    return layer(SITES[:count], name=["A", "<b>"][:count], frequency_mhz=[200] * count)


def predicted(sites, **more):
    points = run("predict_points", TRANSMITTERS=sites, POINTS=layer(PLACES), **more)["OUTPUT"]
    return np.array(column(points, "predicted_dbuv_m"))


def inputs(level):
    readings = layer(PLACES, level=list(level))
    return {"TRANSMITTERS": masts(), "MEASUREMENTS": readings, "FIELD": "level", "FOLDS": 2}


def test_predict_points_with_the_file_reproduces_the_fit_without_a_warning(tmp_path):
    ground, log = {"DEM": saved(hills(), tmp_path / "dem.tif"), "RX_HEIGHT": 2}, Log()
    before = predicted(masts(), **ground)
    level = 0.7 * before + 8 * np.sin(60 * np.transpose(PLACES)[0]) + NOISE_DB
    result = run(
        "calibrate_model", log, **inputs(level), **ground, MODELS=["p1546"], RESIDUALS="memory:"
    )
    again = predicted(masts(), log=log, **ground, MODEL_FILE=result["OUTPUT"])
    assert json.loads(Path(result["OUTPUT"]).read_text())["local"] and not log.warnings
    errors_db = {
        "BEFORE": before - level,
        "FIT": again - level,
        "CV": column(result["RESIDUALS"], "error_db"),
    }
    for name, errors in errors_db.items():
        assert result[f"RMSE_{name}"] == pytest.approx(
            np.sqrt(np.mean(np.square(errors))), abs=0.01
        )


@pytest.mark.parametrize(
    ("given", "base"),
    [
        ({}, "itm"),
        ({"MODEL": "hata"}, "hata"),
        ({"MODEL": "hata", "MODELS": ["free_space"]}, "free_space"),
        ({"MODEL_FILE": SAMPLES / "tuned-model-v1.json"}, "p1546_tuned"),
        ({"MODEL_FILE": SAMPLES / "calibrated-model-v1.json"}, "free_space"),
    ],
)
def test_the_base_is_the_best_of_the_list_unless_one_is_chosen(given, base):
    level = predicted(masts(), MODEL="itm") - 9
    path = run("calibrate_model", **inputs(level), **given, LOCAL_CORRECTION=False)["OUTPUT"]
    assert json.loads(Path(path).read_text())["base"]["id"] == base


def test_the_report_leads_with_its_advice_and_counts_what_was_not_heard(tmp_path):
    level = np.concatenate([predicted(layer([site]), FREQUENCY=200) + NOISE_DB for site in SITES])
    level -= np.repeat([8, 20], 60)
    floor = float(np.sort(level)[29])
    heard = [float(db) if db > floor else None for db in level]
    readings = layer(PLACES * 2, level=heard, mast=["A"] * 60 + ["<b>"] * 60)
    given = {**inputs(level[:60]), "TRANSMITTERS": masts(2), "MEASUREMENTS": readings}
    run(
        "calibrate_model",
        **given,
        TRANSMITTER_FIELD="mast",
        FLOOR=floor,
        MODELS=["p1546"],
        REPORT=tmp_path / "r.html",
    )
    html = re.sub(r"base64,[^\"]*", "", (tmp_path / "r.html").read_text())
    assert re.search(r'class="finding">([^.]*)', html)[1] == "Plan with the calibrated model"
    assert html.count("<img") == 2 and "<b>" not in html
    for words in (
        "“&lt;b&gt;” is 11 dB weaker",  # 12 dB × 60 / (60 + 3).
        "heard in 30 readings",
        "Tuned P.1546",
        "Log-distance",
    ):
        assert words in html


@pytest.mark.parametrize(
    ("algorithm", "more"),
    [
        ("compare_models", {"MODELS": ["p1546"]}),
        ("tune_p1546", {"FOLDS": 2}),
        ("calibrate_model", {"FOLDS": 2}),
    ],
)
def test_dropped_readings_are_counted_and_their_far_site_is_named(algorithm, more):
    files = {"TRANSMITTERS": "09a_sites.geojson", "MEASUREMENTS": "09a_readings.geojson"}
    given, log = {name: SAMPLES / "cases" / file for name, file in files.items()}, Log()
    run(algorithm, log, **given, **more, FIELD="level", TRANSMITTER_FIELD="tx")
    assert any(re.search(r"15 of 60 readings .*“B \(3,1\d\d km\)”", text) for text in log.warnings)


def test_the_bias_does_not_hide_the_best_shape():
    given, log = inputs(predicted(masts(), MODEL="free_space") - 25), Log()
    table = run("compare_models", log, **given, MODELS=["free_space", "p1546"])["OUTPUT"]
    (raw_db, other_db), unbiased_db = column(table, "rmse_db"), column(table, "unbiased_rmse_db")
    assert raw_db > other_db and unbiased_db[0] == pytest.approx(0, abs=1e-5) and unbiased_db[1] > 1


def test_cancel_keeps_the_old_model(tmp_path):
    (tmp_path / "model.json").write_text("old")
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(
            "calibrate_model",
            Log(cancel_at=35),
            **inputs(predicted(masts())),
            OUTPUT=tmp_path / "model.json",
        )
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_the_workflow_converts_power_at_the_transmitters_frequency(tmp_path):
    power_dbm = predicted(masts(), RX_HEIGHT=1.5) - 7 - 20 * np.log10(200) - 77.2
    rows = [f"{lat},{lon},{dbm}" for (lon, lat), dbm in zip(PLACES, power_dbm)]
    (tmp_path / "drive.csv").write_text("\n".join(["lat,lon,power_dbm", *rows]))
    area = {"TRANSMITTERS": masts(), "RADIUS": 8, "CELL_SIZE": 1500}
    outputs = {"coverage:MAP": "map.tif", "calibrate:MODEL": "model.json"}
    files = {name: str(tmp_path / file) for name, file in {"INPUT": "drive.csv", **outputs}.items()}
    processing.run("isofield:drive_test_to_map", {**area, **files})
    expected = read(run("coverage", **area)["OUTPUT"])[1] - 7
    assert read(tmp_path / "map.tif")[1] == pytest.approx(expected, abs=0.05, nan_ok=True)
