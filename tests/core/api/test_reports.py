"""What every report of the Python interface has."""

import re

import numpy as np
import pytest
from osgeo import gdal

import isofield
from isofield.core.formats.rasters import BandInfo
from isofield.core.formats.rasters.writer import write_raster
from isofield.core.geodata import examples

CREDIT = "Terrain by the county's surveyors"


@pytest.fixture
def dem(tmp_path):
    ground, path = examples.jacksboro_dem(), tmp_path / "terrain.tif"
    write_raster(path, ground.grid, ground.values, BandInfo("", "m"))
    gdal.Open(str(path), gdal.GA_Update).SetMetadataItem("TIFFTAG_COPYRIGHT", CREDIT)
    return path


def test_the_profile_leads_with_its_conclusion_and_a_map_and_ends_with_the_credits(dem, tmp_path):
    sites = list(examples.JACKSBORO_NETWORK[:2])
    isofield.profile(sites, -84.2, 36.55, dem).report().write(tmp_path / "profile.html")
    html = re.sub(r'base64,[^"]*', "", (tmp_path / "profile.html").read_text("utf-8"))
    parts = ["<h1>", sites[0].name, "The receiver gets", "The paths to the receiver", "<h2>"]
    assert np.all(np.diff([html.index(part) for part in parts]) > 0)
    assert "Terrain by the county" in html.partition("<footer>")[2]
    assert not re.findall(r"[a-z]+_[a-z]+", html)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"beamwidth_deg": 65, "azimuth_deg": 120}, "radiates most towards 120°"),
        ({"vertical_beamwidth_deg": 8, "electrical_tilt_deg": 2}, "2.0° below the horizon"),
    ],
)
def test_an_antennas_report_says_first_where_it_points(settings, words):
    html = isofield.antenna_pattern(**settings).report().html()
    assert words in html.partition("<table>")[0]
