"""Compare models and Tune P.1546, in QGIS."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isofield.core.propagation.registry import MODELS
from isofield.core.radio.transmitter import Transmitter
from testkit.campaigns import scattered
from testkit.data import SAMPLES, hills
from testkit.qgis import Log, column, layer, read, run, run_and_load, saved

SITES = [(-43.5, -22.5), (-43.45, -22.46)]
PLACES = list(zip(*scattered(Transmitter("A", *SITES[0], 600), 60, 0.5, 11)))
SAMPLE = SAMPLES / "tuned-model-v1.json"
QUICK = {"FOLDS": 2, "HOLDOUTS": 1}


def transmitters(count=1):
    return layer(SITES[:count], name=["North", "South"][:count], erp_kw=[2, 1][:count])


def predicted(count=1, sites=None, **more):
    given = {"TRANSMITTERS": sites or transmitters(count), "POINTS": layer(PLACES), **more}
    return np.array(column(run("predict_points", **given)["OUTPUT"], "predicted_dbuv_m"))


def inputs(level, count=1, **columns):
    measurements = layer(PLACES, level=list(level), **columns)
    return {"TRANSMITTERS": transmitters(count), "MEASUREMENTS": measurements, "FIELD": "level"}


def rows(table):
    names = "model", "group", "count", "mean_db", "mae_db", "sd_db", "rmse_db", "score"
    return {row[:2]: row[2:] for row in zip(*(column(table, name) for name in names))}


def test_errors_are_predicted_minus_measured_overall_and_in_each_group():
    power_dbm = predicted() - np.tile([3, 7], 30) - 20 * np.log10(600) - 77.2 + 11 - 4
    given = inputs(power_dbm, route=["a", "b"] * 30)
    receiver = {"UNIT": "dbm", "RX_GAIN": 11, "RX_LOSS": 4}
    result = run("compare_models", **given, **receiver, MODELS=["p1546"], GROUP_FIELD="route")
    assert rows(result["OUTPUT"]) == {
        ("p1546", "all"): pytest.approx((60, 5, 5, 2 * np.sqrt(60 / 59), np.sqrt(29), 3)),
        ("p1546", "a"): pytest.approx((30, 3, 3, 0, 3, 4), abs=1e-9),
        ("p1546", "b"): pytest.approx((30, 7, 7, 0, 7, 2), abs=1e-9),
    }


def test_by_default_every_model_is_compared_or_left_out_with_a_warning():
    log, near = Log(), [(x, y) for x, y in PLACES if abs(x + 43.5) + abs(y + 22.5) < 0.01][:6]
    given = {**inputs(predicted()), "MEASUREMENTS": layer(near, level=[90] * 6)}
    compared = set(column(run("compare_models", log, **given, FREQUENCY=4500)["OUTPUT"], "model"))
    assert "free_space" in compared and "p1546" not in compared
    left_out = {name for name in MODELS if log.warned(f"model {name} was left out")}
    assert set(MODELS) - compared - left_out == {"curves"}


def test_own_curves_are_compared_by_default_if_their_file_is_given():
    given = {**inputs(predicted()), "MEASUREMENTS": layer(PLACES[:3], level=[80] * 3)}
    table = run("compare_models", **given, CURVES_FILE=SAMPLES / "curves-v1.csv")["OUTPUT"]
    assert "curves" in column(table, "model")


def test_a_loggers_fillers_are_not_errors():
    level, log = np.r_[-9999, -999, 999, predicted()[3:]], Log()
    table = run("compare_models", log, **inputs(level), MODELS=["p1546"])["OUTPUT"]
    assert rows(table)["p1546", "all"] == pytest.approx((57, 0, 0, 0, 0, 5), abs=1e-9)
    assert log.warned("3 readings, such as -9999")


@pytest.mark.parametrize(
    ("algorithm", "more"), [("compare_models", {"MODELS": ["p1546"]}), ("tune_p1546", QUICK)]
)
def test_readings_are_not_set_against_another_share_of_locations_silently(algorithm, more):
    log = Log()
    run(algorithm, log, **inputs(predicted()), **more, LOCATION_PERCENT=95)
    assert log.warned("95 % of locations")


def test_tuned_files_are_compared_and_the_residuals_load_styled(tmp_path):
    (tmp_path / "city.json").write_bytes(SAMPLE.read_bytes())
    layers = run_and_load(
        "compare_models",
        ("OUTPUT", "RESIDUALS"),
        **inputs(predicted(MODEL="p1546_analytic")),
        MODELS=["hata"],
        MODEL_FILE=SAMPLE,
        MODEL_FILES=[tmp_path / "city.json"],
    )
    assert column(layers["OUTPUT"], "model") == ["hata", "tuned-model-v1", "tuned_city"]
    for name in ("error_db", "tuned_city_error_db"):
        assert column(layers["RESIDUALS"], name) == pytest.approx([-6] * 60)
    assert layers["RESIDUALS"].renderer().classAttribute() == "error_db"


def test_fields_give_each_readings_transmitter_and_height():
    south = predicted(sites=layer(SITES[1:]), RX_HEIGHT=2)
    level = np.where(np.arange(60) % 2, south, predicted()).tolist()
    names, level[0], log = ["north", "South"] * 29 + ["North", None], None, Log()
    given = inputs(level, 2, tx=names, h=[None, 2] * 30)
    fields = {"TRANSMITTER_FIELD": "tx", "RX_HEIGHT_FIELD": "h"}
    table = run("compare_models", log, **given, **fields, MODELS=["p1546"])["OUTPUT"]
    assert rows(table)["p1546", "all"] == pytest.approx((58, 0, 0, 0, 0, 5), abs=1e-9)
    assert log.warned("1 of 60 measurements") and log.warned("1 measurement names no transmitter")


@pytest.mark.parametrize("algorithm", ["compare_models", "tune_p1546"])
@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"UNIT": "dbm"}, "look like another unit"),
        ({"TRANSMITTER_FIELD": "tx"}, "feature 1: “tx” is “East”; it must be one of: North"),
        ({"RX_HEIGHT_FIELD": "h"}, "feature 60: “h” is 0 m"),
        ({"RX_HEIGHT_FIELD": "absent"}, "no field “absent”"),
        ({"MEASUREMENTS": layer(PLACES[:2], level=[70, 80])}, "too few readings"),
        ({"MODEL_FILE": Path(__file__)}, "is damaged"),
    ],
)
def test_bad_input_is_named(algorithm, change, words):
    given = inputs([80] * 60, tx=["East"] * 60, h=[2] * 59 + [0])
    with pytest.raises(QgsProcessingException, match=words):
        run(algorithm, **{**given, **change})


@pytest.mark.parametrize("method", ["regularized", "gradient_descent", "newton_raphson"])
@pytest.mark.parametrize("count", [1, 2])
def test_predict_points_with_the_file_reproduces_the_fit(tmp_path, method, count):
    model = {"DEM": saved(hills(), tmp_path / "dem.tif"), "RX_HEIGHT": 4, "ENVIRONMENT": "urban"}
    untuned = predicted(count, **model, TX_CLUTTER_HEIGHT=45)
    level = 0.8 * untuned + np.random.default_rng(0).normal(0, 4, 60)
    given = {**inputs(level, count), **model, **QUICK}
    result, log = run("tune_p1546", **given, METHOD=method, TX_CLUTTER_HEIGHT=45), Log()
    again = predicted(count, log=log, **model, MODEL="hata", MODEL_FILE=result["OUTPUT"])
    assert result["RMSE_FIT"] == pytest.approx(np.sqrt(np.mean((again - level) ** 2)), abs=1e-6)
    assert result["RMSE_BEFORE"] == pytest.approx(np.sqrt(np.mean((untuned - level) ** 2)))
    assert result["RMSE_FIT"] < result["RMSE_CV"] < result["RMSE_BEFORE"]
    assert count > 1 or not log.warnings


def test_coverage_takes_a_tuned_model_and_warns_outside_its_range():
    given, log = {"TRANSMITTERS": transmitters(), "RADIUS": 33, "CELL_SIZE": 3000}, Log()
    tuned = read(run("coverage", log, **given, MODEL_FILE=SAMPLE)["OUTPUT"])[1]
    analytic = read(run("coverage", **given, MODEL="p1546_analytic")["OUTPUT"])[1]
    assert tuned == pytest.approx(analytic - 6, abs=1e-4, nan_ok=True)
    assert log.warned("The distance is outside the range of Tuned P.1546")


@pytest.mark.parametrize(
    ("algorithm", "more", "sections"),
    [
        ("compare_models", {"MODELS": ["p1546", "p1546_analytic"]}, ["Cannot be told apart"]),
        (
            "tune_p1546",
            QUICK,
            ["Tuning did not help", "Cross-evaluation", "2/3–1/3", "<td>b4</td>"],
        ),
    ],
)
def test_reports_have_their_charts_and_keep_users_text_as_text(tmp_path, algorithm, more, sections):
    level = predicted() + np.random.default_rng(1).normal(0, 5, 60)
    given = inputs(level, route=["<b>$\\oops$", None] * 30)
    run(algorithm, **given, **more, GROUP_FIELD="route", REPORT=tmp_path / "report.html")
    html = re.sub(r"base64,[^\"]*", "", (tmp_path / "report.html").read_text())
    assert html.count("<img") == 3 and "&lt;b&gt;$\\oops$" in html and "<b>" not in html
    assert all(words in html for words in [*sections, "(empty)"])


def test_a_seed_repeats_and_a_fit_that_stops_early_is_recorded():
    level = predicted() + np.random.default_rng(2).normal(-8, 5, 60)
    given, log = {**inputs(level), **QUICK, "METHOD": "newton_raphson", "MAX_ITERATIONS": 1}, Log()
    first, same, other = (run("tune_p1546", log, **given, SEED=seed) for seed in (1, 1, 2))
    assert first["RMSE_CV"] == same["RMSE_CV"] != other["RMSE_CV"]
    assert log.warned("did not converge")
    assert json.loads(Path(first["OUTPUT"]).read_text())["tuning"]["converged"] is False


def test_cancel_keeps_the_old_model(tmp_path):
    (tmp_path / "model.json").write_text("old")
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("tune_p1546", Log(cancel_at=20), **inputs(predicted()), OUTPUT=tmp_path / "model.json")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
