"""Every model, and the models' own parameters, through the algorithms."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isofield.core.propagation.registry import MODELS
from testkit.data import SAMPLES, hills
from testkit.qgis import Log, column, layer, read, run, saved

SITE = (-43.5, -22.5)
CURVES_FILE = str(SAMPLES / "curves-v1.csv")


def at_point(**parameters):
    points = layer([(-43.5, -22.48)])
    result = run("predict_points", TRANSMITTERS=layer([SITE]), POINTS=points, **parameters)
    return column(result["OUTPUT"], "predicted_dbuv_m")[0]


@pytest.mark.parametrize("model_id", sorted(MODELS))
def test_a_model_maps_and_explains_a_path(model_id, tmp_path):
    common = {
        "TRANSMITTERS": layer([SITE]),
        "DEM": saved(hills(cells=61), tmp_path / "dem.tif"),
        "MODEL": model_id,
        "CURVES_FILE": CURVES_FILE,
        "MARCH_RADIALS": 48,
    }
    _, (field,) = read(run("coverage", RADIUS=1, **common)["OUTPUT"])
    assert np.isfinite(field).sum() == pytest.approx(np.pi / (0.0857 * 0.0923), rel=0.05)
    report = tmp_path / "profile.html"
    run("path_profile", RECEIVER="-43.49,-22.49 [EPSG:4326]", REPORT=str(report), **common)
    assert MODELS[model_id].title.replace("'", "&#x27;") in report.read_text(encoding="utf-8")


def test_curves_ask_for_their_file():
    with pytest.raises(QgsProcessingException, match="needs a table of curves"):
        at_point(MODEL="curves")


def test_an_option_reaches_its_model():
    rough, smooth = (at_point(MODEL="free_space_rmd", GROUND_ROUGHNESS=m) for m in (5, None))
    assert rough == pytest.approx(at_point(MODEL="free_space"), abs=0.05)
    assert abs(smooth - rough) > 3


def test_curves_in_a_legacy_encoding_are_read_with_a_warning(tmp_path):
    log, path = Log(), tmp_path / "curves.csv"
    path.write_text("Curvas de propagação\ndistance_km,50\n1,70\n10,70\n", encoding="cp1252")
    assert at_point(log=log, MODEL="curves", CURVES_FILE=path) == pytest.approx(70)
    assert log.warned("Windows-1252")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"ENVIRONMENT": "sea", "RX_HEIGHT": 2}, "less than 3 m above the sea"),
        ({"EFFECTIVE_HEIGHT": 4000}, "above 3000 m"),
    ],
)
def test_p1546_warns_outside_its_heights(options, words):
    log = Log()
    at_point(log=log, **options)
    assert log.warned(words)
