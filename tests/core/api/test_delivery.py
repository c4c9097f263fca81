"""Polygons, comparisons, and the exports that need no QGIS."""

import re
import zipfile
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import gdal, ogr

import isofield
from isofield.core.geo.geodesy import destination
from isofield.core.geo.grid import Grid
from isofield.core.geo.raster import Raster
from isofield.core.geodata import examples
from testkit.data import SAMPLES

NAME = "<b>=1+1</b>"
KML = {"": "http://www.opengis.net/kml/2.2"}
TEN_KM = 86.9
"""The field in free space, that far from 1 kW."""
pytestmark = pytest.mark.filterwarnings("error::isofield.IsofieldWarning")


def free_space(lon=10, lat=50, erp_kw=1, radius_km=16, cell_size_m=100, dem=None):
    mast = isofield.Transmitter(NAME, lon, lat, 600, erp_kw)
    return isofield.predict(mast, dem, "free_space", radius_km, cell_size_m=cell_size_m)


def hills(factor=1):
    sites = [replace(t, erp_kw=factor * t.erp_kw) for t in examples.JACKSBORO_NETWORK]
    dem, unheard = examples.jacksboro_dem(), isofield.Feedback()
    return isofield.predict(sites, dem, cell_size_m=120, feedback=unheard)


@pytest.fixture(scope="module")
def network():
    return hills()


def test_polygons_are_valid_and_have_the_area_that_statistics_counts(network):
    polygons = isofield.service_polygons(network, "71; 51,5;61")
    assert polygons["threshold"].tolist() == [51.5, 61, 71]
    for level, wkb, stated_km2 in zip(polygons["threshold"], polygons.shapes, polygons["area_km2"]):
        shape, counted_km2 = ogr.CreateGeometryFromWkb(wkb), isofield.statistics(network, level)
        square_degree_km2 = 110.97 * 89.49  # At 36.59° N.
        assert shape.IsValid()
        assert shape.GetArea() * square_degree_km2 == pytest.approx(stated_km2, rel=0.002)
        assert stated_km2 == pytest.approx(counted_km2.covered_km2, rel=0.02)


def test_small_islands_go_and_a_level_that_nothing_reaches_is_named(network):
    with pytest.warns(isofield.IsofieldWarning, match="No area reaches 190"):
        (wkb,) = isofield.service_polygons(network, [61, 190], min_area_km2=2).shapes
    shape = ogr.CreateGeometryFromWkb(wkb)
    assert min(part.GetArea() for part in shape) * 110.97 * 89.49 > 1.8
    with pytest.raises(isofield.IsofieldError, match="high"):
        isofield.service_polygons(network, "51,high")


def test_twice_the_power_is_3_db_more_and_loses_nothing(network):
    stronger, people = hills(2), Raster(network.grid, np.ones(network.grid.shape, np.float32))
    zones = [np.transpose(examples.jacksboro_region())]
    found = isofield.compare_coverage(network, stronger, 61, zones, people)
    before, after = (isofield.statistics(each, 61, zones, people) for each in (network, stronger))
    assert np.nanmax(np.abs(found.values - 3.0103)) < 0.001
    assert (found.lost_km2, found.lost_population) == (0, 0)
    assert found.kept_km2 == pytest.approx(before.covered_km2)
    gained = after.covered_population - before.covered_population
    assert found.gained_population == pytest.approx(gained)
    assert found.table["zone"].tolist() == ["Zone 1", "Total"]


def test_a_moved_mast_gains_and_loses_equal_crescents_on_any_grids():
    lon, lat = map(float, destination(10, 50, 90, 10_000))
    after = free_space(lon, lat, radius_km=21, cell_size_m=150)
    found = isofield.compare_coverage(free_space(radius_km=21), after, TEN_KM)
    lens_km2 = 100 * (2 * np.pi / 3 - np.sqrt(3) / 2)
    expected = lens_km2, 100 * np.pi - lens_km2, 100 * np.pi - lens_km2
    assert (found.kept_km2, found.gained_km2, found.lost_km2) == pytest.approx(expected, rel=0.005)
    assert found.change.at([9.9, 10.07, 10.24, 9.8], 50).tolist() == [1, 2, 3, 0]


def test_what_cannot_be_compared_is_refused_or_said(network):
    with pytest.warns(isofield.IsofieldWarning, match="one raster has no data there"):
        isofield.compare_coverage(free_space(radius_km=5), free_space(), TEN_KM)
    with pytest.raises(isofield.IsofieldError, match="no place in common"):
        isofield.compare_coverage(free_space(), free_space(10.4, 50.26))
    margin = isofield.Map("margin", network[0], isofield.Description("margin"))
    with pytest.raises(isofield.IsofieldError, match="do not go together"):
        isofield.compare_coverage(network, margin)


def in_degrees(lon, lat):
    grid = Grid("EPSG:4326", (lon - 0.5, 0.002, 0, lat + 0.5, 0, -0.002), 500, 500)
    return Raster(grid, np.full(grid.shape, 100, np.float32))


@pytest.mark.parametrize(
    ("lon", "lat", "dem"),
    [(11.9, 66, None), (-179.97, -16.8, None), (179.97, -16.8, in_degrees(179.97, -16.8))],
    ids=["UTM far from its meridian", "UTM across 180°", "degrees across 180°"],
)
def test_the_kmz_paints_the_served_ground_where_it_lies(lon, lat, dem, tmp_path):
    isofield.export_map(free_space(lon, lat, dem=dem), tmp_path / "a.kmz", TEN_KM, title=NAME)
    with zipfile.ZipFile(tmp_path / "a.kmz") as archive:
        root = ElementTree.fromstring(archive.read("doc.kml"))
        assert {href.text for href in root.iterfind(".//href", KML)} <= set(archive.namelist())
    edges = (
        root.findtext(f".//{edge}", namespaces=KML) for edge in ("west", "east", "north", "south")
    )
    west, east, north, south = map(float, edges)
    assert -180 <= west < east < west + 1
    alpha = gdal.Open(f"/vsizip/{{{tmp_path}/a.kmz}}/overlay.png").ReadAsArray()[3]
    for distance_m, is_served in ((9850, True), (10_150, False)):
        x, y = destination(lon, lat, np.arange(0, 360, 5), distance_m)
        col = (x - west) % 360 / (east - west) * alpha.shape[1]
        row = (north - y) / (north - south) * alpha.shape[0]
        assert set(alpha[row.astype(int), col.astype(int)] > 0) == {is_served}
    site = root.find(".//Placemark", KML)
    assert site.findtext("name", namespaces=KML) == NAME
    assert site.findtext(".//coordinates", namespaces=KML) == f"{lon:.6f},{lat:.6f}"
    assert root.find(".//ScreenOverlay", KML) is not None
    balloons = "".join(each.text for each in root.iterfind(".//description", KML))
    assert "&lt;b&gt;=1+1" in balloons
    assert NAME not in balloons


def test_the_html_needs_nothing_else_and_keeps_names_as_text(tmp_path):
    field = free_space(179.97, -16.8)
    isofield.export_map(field, tmp_path / "a.html", TEN_KM, title=NAME)
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert re.findall(r"(?:href|src)=\"(.{10})", page) == ["data:image"]
    assert not re.search(r"<b>|<script|url\(|@import", page)
    assert page.count("&lt;b&gt;=1+1&lt;/b&gt;") >= 4
    assert float(re.search(r"([\d.]+) km² are served", page)[1]) == pytest.approx(314.2, rel=0.005)
    with pytest.raises(isofield.IsofieldError, match="needs QGIS"):
        isofield.export_map(field, tmp_path / "a.pdf")


def test_a_raster_of_the_first_release_is_exported_with_its_stations(tmp_path):
    fields = isofield.open(SAMPLES / "coverage-v1.tif")
    sheet = isofield.export_map(fields, tmp_path / "a.kmz", any_frequency=True)
    assert [row[0] for row in sheet.tables[1].rows] == [t.name for t in fields.transmitters]
