"""The analytic curves, and the tuned model that is built on them."""

import json
import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core import path_field
from isofield.core.coverage.points import predict_network
from isofield.core.errors import IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.formats.documents.tuned_model import read_tuned_model, write_tuned_model
from isofield.core.propagation.model import Link
from isofield.core.propagation.models.p1546.analytic import LAND_FIGURES, analytic, coefficients
from isofield.core.propagation.models.p1546.figures import DISTANCES_KM, HEIGHTS_M, Figure, tables
from isofield.core.propagation.models.p1546.tuned import Adjustment, TunedP1546, figure_weights
from isofield.core.propagation.registry import MODELS
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from testkit.campaigns import annex_8_field
from testkit.data import SAMPLES, reference_cases, reference_error_db

SAMPLE = SAMPLES / "tuned-model-v1.json"
FACTORS = tuple(np.random.default_rng(3).uniform(0.95, 1.05, 21).tolist())


def flat(model, distance_km, **link):
    return path_field(model, [0, distance_km / 2, distance_km], [0, 0, 0], **link)


@pytest.mark.parametrize("figure", LAND_FIGURES)
def test_the_equations_lie_within_1_3_db_of_the_tables(figure):
    field = analytic(DISTANCES_KM[:, None], HEIGHTS_M)(figure)
    assert np.abs(field - tables()[figure]).max() <= 1.3
    printed = annex_8_field(coefficients()[figure], DISTANCES_KM[:, None], HEIGHTS_M)
    assert field == pytest.approx(printed, abs=1e-9)


def test_the_published_check_value():
    read = analytic(np.array([10.0]), np.array([150.0]))
    assert read(Figure(600, "land", 50)) == pytest.approx([72.167], abs=5e-4)


def test_the_sea_keeps_its_tables():
    assert flat("p1546_analytic", 40, sea_km=40) == flat("p1546", 40, sea_km=40)


def test_without_an_adjustment_the_tuned_model_is_the_analytic_one():
    for case in reference_cases("p1546_cases.jsonl"):
        options = dict(case["options"])
        own = {key: options.pop(key) for key in TunedP1546.__dataclass_fields__ if key in options}
        tuned = reference_error_db(TunedP1546(**own), {**case, "options": options})
        assert tuned == pytest.approx(reference_error_db("p1546_analytic", case), abs=1e-9)


def test_factors_give_the_curve_of_the_scaled_coefficients():
    model = TunedP1546(terrain_info=False, adjustment=Adjustment(FACTORS, offset_db=-7))
    expected = annex_8_field(coefficients()[600, "land", 50] * FACTORS, 25, 150) - 7
    assert flat(model, 25, tx_height_m=150) == pytest.approx(expected, abs=1e-3)


def test_each_weight_scales_its_own_correction():
    def weighted(distance_km, rx_height_m=10, **weight):
        return flat(
            TunedP1546(adjustment=Adjustment(**weight)), distance_km, rx_height_m=rx_height_m
        )

    per_decade_db = 3.2 + 6.2 * np.log10(600)
    assert weighted(9, 1, receiver_weight=0.5) - weighted(9, 1) == pytest.approx(per_decade_db / 2)
    assert weighted(0.2, short_path_weight=0) == pytest.approx(weighted(1))
    assert weighted(400, scatter_offset_db=5) - weighted(400) == pytest.approx(5)
    blind = TunedP1546(adjustment=Adjustment(clearance_weight=0))
    distance_km, ridge_m = np.arange(31.0), np.where(np.arange(31) == 29, 50, 0)
    assert path_field(blind, distance_km, ridge_m) == path_field(blind, distance_km, 0 * ridge_m)
    assert path_field(TunedP1546(), distance_km, ridge_m) < flat(TunedP1546(), 30) - 5


def test_figures_are_weighted_by_the_logarithm_of_frequency():
    weights = dict(zip(LAND_FIGURES, figure_weights(Link(np.sqrt(100 * 600), 50, time_percent=10))))
    assert weights[100, "land", 10] == pytest.approx(0.5) == weights[600, "land", 10]
    assert np.count_nonzero(list(weights.values())) == 2


def test_it_is_not_in_the_registry_and_goes_to_another_process():
    model = read_tuned_model(SAMPLE)
    assert model.id not in MODELS
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        assert pool.submit(path_field, model, [0, 5, 10], [0, 0, 0]).result() == flat(model, 10)


@pytest.mark.parametrize(
    ("site", "scenario", "lon", "words"),
    [
        ({}, {}, 0.1, None),
        ({}, {}, 0.5, "distance is outside the range of Tuned P.1546, 0 to 30 km"),
        ({"frequency_mhz": 200}, {}, 0.1, "frequency is outside"),
        ({"height_m": 45}, {}, 0.1, "transmitter height is outside"),
        ({"height_m": 190}, {}, 0.1, "effective height is outside"),
        ({}, {"rx_height_m": 2}, 0.1, "receiver height is outside"),
        ({}, {"time_percent": 10}, 0.1, "time percentage is outside"),
        ({}, {"environment": "urban"}, 0.1, "not one that the model was tuned in (rural)"),
    ],
)
def test_use_outside_the_fitted_range_is_warned_about(site, scenario, lon, words):
    warnings, transmitter = [], replace(Transmitter("A", 0, 0, 600, height_m=100), **site)
    scenario = Scenario(read_tuned_model(SAMPLE), **scenario)
    feedback = Feedback(warn=warnings.append)
    predict_network(scenario, [transmitter], np.array([lon]), np.zeros(1), feedback)
    assert [words in warning for warning in warnings] == ([True] if words else [])


@pytest.mark.parametrize(("nearest_km", "warns"), [(0.6, False), (1, False), (2, True)])
def test_short_paths_are_warned_about_unless_the_readings_began_within_1_km(nearest_km, warns):
    model, warnings = read_tuned_model(SAMPLE), []
    model = replace(model, fitted=replace(model.fitted, distance_km=(nearest_km, 30)))
    transmitter, feedback = (
        Transmitter("A", 0, 0, 600, height_m=100),
        Feedback(warn=warnings.append),
    )
    predict_network(Scenario(model), [transmitter], np.array([0.002]), np.zeros(1), feedback)
    assert ["2 to 30 km" in warning for warning in warnings] == [True] * warns


def test_the_sample_file_opens():
    """It is the analytic model, 6 dB lower."""
    assert flat(read_tuned_model(SAMPLE), 10) == pytest.approx(flat("p1546_analytic", 10) - 6)


def test_a_model_survives_its_file(tmp_path):
    adjustment = Adjustment(FACTORS, -3, 2, 0.4, 0.5, 0.6)
    model = replace(read_tuned_model(SAMPLE), adjustment=adjustment, effective_height_m=90)
    write_tuned_model(tmp_path / "model.json", replace(model, terrain_info=False))
    assert read_tuned_model(tmp_path / "model.json") == replace(model, terrain_info=False)


def edited(folder, keys, value):
    document = part = json.loads(SAMPLE.read_text())
    for key in keys[:-1]:
        part = part[key]
    part[keys[-1]] = value
    (folder / "model.json").write_text(json.dumps(document))
    return folder / "model.json"


@pytest.mark.parametrize(
    ("keys", "value", "words"),
    [
        (["version"], 2, "newer than this Isofield reads"),
        (["format"], "isofield-variogram", "not in the format"),
        (["factors"], {}, "damaged: it lacks “a0”"),
        (["factors", "b4"], -1, "damaged: The factor of b4 is -1"),
        (["offset_db"], float("nan"), "damaged: An offset is nan"),
        (["options", "terrain_info"], "no", "damaged: “terrain_info” must be true or false"),
        (["fitted_on", "distance_km"], [30, 1], "damaged: “distance_km” must be"),
    ],
)
def test_a_damaged_or_newer_file_is_refused(tmp_path, keys, value, words):
    with pytest.raises(IsofieldError, match=words):
        read_tuned_model(edited(tmp_path, keys, value))


ENTRIES = [
    [key, *inner]
    for key, value in json.loads(SAMPLE.read_text()).items()
    for inner in [(), *([name] for name in (list(value)[:7] if isinstance(value, dict) else ()))]
]
SCALARS = st.one_of(st.none(), st.booleans(), st.floats(), st.integers(), st.text(max_size=3))


@given(st.sampled_from(ENTRIES), SCALARS | st.lists(SCALARS, max_size=3))
def test_any_edit_is_refused_or_gives_a_working_model(tmp_path, keys, value):
    try:
        model = read_tuned_model(edited(tmp_path, keys, value))
    except IsofieldError as error:
        assert "model.json" in str(error)
    else:
        assert np.isfinite([flat(model, distance_km) for distance_km in (0.1, 20, 1000)]).all()
