import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isofield.core.geo.geodesy import destination
from testkit.data import hills
from testkit.qgis import column, layer, read, run, saved

SITE = (-43.5, -22.5)


@pytest.mark.parametrize("model", ["p1546", "free_space", "hata"])
def test_the_budget_adds_up_to_the_rasters_cell(model, tmp_path):
    job = {
        "TRANSMITTERS": layer([SITE], erp_kw=[7], polarization=["elliptical"]),
        "DEM": saved(hills(), tmp_path / "dem.tif"),
        "MODEL": model,
        "RX_HEIGHT": 3,
    }
    grid, (field,) = read(run("coverage", RADIUS=12, **job)["OUTPUT"])
    lon, lat = (degrees[60, 200] for degrees in grid.centres())
    report = tmp_path / "profile.html"
    result = run("path_profile", RECEIVER=f"{lon},{lat} [EPSG:4326]", REPORT=report, **job)
    budget = report.read_text().split("Link budget")[1].split("</table>")[0]
    terms = np.array(re.findall(r'"number">(-?[\d.]+)<', budget), float)[::2]
    assert terms.sum() == pytest.approx(field[60, 200], abs=0.005 * len(terms))
    assert column(result["OUTPUT"], "field_dbuv_m")[-1] == pytest.approx(field[60, 200], abs=0.01)


def test_the_middle_of_a_flat_path_has_the_textbook_bulge_and_fresnel_radius():
    lon, lat = destination(*SITE, 30, 20_000)
    job = {"TRANSMITTERS": layer([SITE]), "RECEIVER": f"{lon},{lat}", "FREQUENCY": 1000}
    samples = run("path_profile", **job)["OUTPUT"]
    middle = np.abs(np.subtract(column(samples, "distance_km"), 10)).argmin()
    assert column(samples, "earth_bulge_m")[middle] == pytest.approx(10 * 10 / 17, abs=0.01)
    assert column(samples, "fresnel_radius_m")[middle] == pytest.approx(8.657 * 20**0.5, abs=0.01)
    assert column(samples, "line_of_sight_m")[middle] == pytest.approx(30)


def test_a_receiver_off_the_dem_is_refused(tmp_path):
    dem = saved(hills(), tmp_path / "dem.tif")
    with pytest.raises(QgsProcessingException, match="leaves the DEM"):
        run("path_profile", TRANSMITTERS=layer([SITE]), DEM=dem, RECEIVER="-43,-22 [EPSG:4326]")


def test_at_the_mast_the_last_sample_is_still_the_prediction():
    transmitters = layer([(-122.4528, 37.7552)], beamwidth_deg=[60], azimuth_deg=[40])
    job = {"TRANSMITTERS": transmitters, "MODEL": "free_space"}
    samples = run("path_profile", RECEIVER="-122.4528,37.7552", **job)["OUTPUT"]
    point = run("predict_points", POINTS=transmitters, **job)["OUTPUT"]
    assert column(samples, "field_dbuv_m")[-1:] == pytest.approx(column(point, "predicted_dbuv_m"))


def test_a_path_across_180_degrees_ends_at_its_receiver():
    samples = run("path_profile", TRANSMITTERS=layer([(179.95, -17)]), RECEIVER="-179.9,-17")
    *_, last = samples["OUTPUT"].getFeatures()
    assert tuple(last.geometry().asPoint()) == pytest.approx((-179.9, -17))


@pytest.mark.parametrize(
    ("options", "name", "height_m"),
    [
        ({"MODEL": "fcc"}, "Height above average terrain (m)", 250),
        ({"EFFECTIVE_HEIGHT": 75}, "Effective height of the transmitter (m)", 75),
    ],
)
def test_the_report_shows_the_height_at_which_the_curves_were_read(
    options, name, height_m, tmp_path
):
    """The mast and the receiver stand on one small plateau, 200 m above a plain."""
    dem, report = hills(), tmp_path / "profile.html"
    dem.values[:] = 0
    dem.values[130:170, 130:170] = 200
    job = {"TRANSMITTERS": layer([SITE]), "DEM": saved(dem, tmp_path / "dem.tif"), **options}
    run("path_profile", RECEIVER="-43.49,-22.5", REPORT=report, **job)
    assert f'>{name}</td><td class="number">{height_m}.00<' in report.read_text(encoding="utf-8")


def test_the_report_gives_both_ends(tmp_path):
    job = {"TRANSMITTERS": layer([SITE]), "TX_HEIGHT": 72, "RX_HEIGHT": 3}
    run("path_profile", RECEIVER="-43.4,-22.45", REPORT=tmp_path / "profile.html", **job)
    text = " ".join(re.sub("<[^>]+>", " ", (tmp_path / "profile.html").read_text("utf-8")).split())
    assert "Transmitter -22.50000 -43.50000 0.0 72.0 Receiver -22.45000 -43.40000 0.0 3.0" in text
