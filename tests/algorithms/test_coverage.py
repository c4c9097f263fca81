import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

import isofield
from isofield.core.formats.coverage import open_coverage
from isofield.core.formats.rasters import BandInfo
from isofield.core.formats.rasters.writer import write_raster
from testkit.data import hills, shared
from testkit.qgis import Log, column, layer, read, run, run_and_load, saved

SITE = (-43.5, -22.5)


@pytest.fixture
def dem(tmp_path):
    return saved(hills(), tmp_path / "dem.tif")


def test_each_transmitter_gets_a_band_with_its_record(dem):
    transmitters = layer(
        [SITE, (-43.45, -22.52)],
        NAME=["Sumaré", None],
        Frequency_MHz=[569, None],
        erp_kw=["2,5", ""],
        delay_us=[None, 12.0],
    )
    result = run("coverage", TRANSMITTERS=transmitters, DEM=dem, RADIUS=5, FREQUENCY=473, ERP=3)
    first, second = (band.transmitter for band in open_coverage(result["OUTPUT"]))
    assert (first.name, first.frequency_mhz, first.erp_kw, first.delay_us) == (
        "Sumaré",
        569,
        2.5,
        0,
    )
    assert (second.frequency_mhz, second.erp_kw, second.delay_us) == (473, 3, 12)
    assert (second.lon, second.lat) == (-43.45, -22.52)


def test_the_log_names_the_values_that_stand_in_for_absent_fields():
    log = Log()
    run("coverage", log, TRANSMITTERS=layer([SITE], freq=[98.5], height_m=[30]), RADIUS=1)
    assert any("apply: frequency_mhz = 600, erp_kw = 1." in line for line in log.infos)


def test_cells_equal_predictions_at_their_centres(dem, tmp_path):
    common = {"TRANSMITTERS": layer([SITE]), "DEM": dem, "ENVIRONMENT": "urban", "TIME_PERCENT": 10}
    grid, (field,) = read(run("coverage", RADIUS=10, **common)["OUTPUT"])
    cells = np.flatnonzero(np.isfinite(field))[::97]
    points = layer(zip(*(degrees.take(cells) for degrees in grid.centres())))
    result = run("predict_points", POINTS=points, OUTPUT=tmp_path / "points.gpkg", **common)
    assert column(result["OUTPUT"], "predicted_dbuv_m") == pytest.approx(
        field.take(cells), abs=0.01
    )


def test_the_map_loads_with_a_legend_in_its_unit(dem):
    log = Log()
    transmitters = layer([SITE, (-43.45, -22.52)], name=["A", "B"])
    loaded = run_and_load("coverage", log=log, TRANSMITTERS=transmitters, DEM=dem, RADIUS=3)[
        "OUTPUT"
    ]
    assert not log.warned("styled")
    assert "50 to 60 dBµV/m" in [label for label, _ in loaded.renderer().legendSymbologyItems()]


def test_a_layer_named_after_a_transmitter_holds_it_alone(dem, tmp_path):
    job = {"DEM": dem, "RADIUS": 3, "OUTPUT": tmp_path / "sites.tif"}
    for names in (["X", "Y", "Z"], ["A", "B"]):  # The second run replaces the first one's layers.
        sites = layer([(-43.5 + i / 50, -22.5) for i in range(len(names))], name=names)
        whole = run_and_load("coverage", TRANSMITTERS=sites, **job)["OUTPUT"]
    project = whole.project()
    assert project.write(str(tmp_path / "project.qgs"))
    assert project.read(str(tmp_path / "project.qgs"))
    layers = [each for each in project.mapLayers().values() if "sites.tif" in each.source()]
    own = {each.name().partition(" · ")[0]: each for each in layers if "bands=" in each.source()}
    assert (len(layers), sorted(own)) == (4, ["A", "B"])
    fields = read(job["OUTPUT"])[1]
    second = run("coverage_statistics", INPUT=own["B"], THRESHOLD=80)["COVERED_PERCENT"]
    assert second == pytest.approx(100 * np.mean(fields[1][np.isfinite(fields[1])] >= 80), abs=0.02)
    summed = read(run("sfn_combine", FIELDS=[job["OUTPUT"]])["OUTPUT"])[1]
    for ticked in (list(own.values()), layers):
        log = Log()
        np.testing.assert_allclose(
            read(run("sfn_combine", log, FIELDS=ticked)["OUTPUT"])[1], summed, atol=1e-4
        )
        assert log.warnings == []


@pytest.mark.parametrize("count", [1, 2])
def test_a_mask_keeps_the_cells_inside_and_cuts_the_grid(dem, count):
    corners = "-43.52 -22.52, -43.47 -22.52, -43.47 -22.49, -43.52 -22.52"
    job = {"TRANSMITTERS": layer([SITE] * count), "DEM": dem, "RADIUS": 30}
    log, mask = Log(), layer([f"POLYGON(({corners}))"], "Polygon")
    grid, masked = read(run("coverage", log, MASK=mask, **job)["OUTPUT"])
    lon, lat = grid.centres()
    inside = (lon < -43.47) & (lat > -22.52) & (lat + 22.52 < 0.6 * (lon + 43.52) - 1e-9)
    outside = (
        (lon > -43.47 + 1e-9) | (lat < -22.52 - 1e-9) | (lat + 22.52 > 0.6 * (lon + 43.52) + 1e-9)
    )
    whole = isofield.open(run("coverage", **{**job, "RADIUS": 5})["OUTPUT"])
    inside &= np.isfinite(masked[-1]) | ~np.isclose(lon, -43.47) & ~np.isclose(lat, -22.52)
    np.testing.assert_allclose(masked[-1][inside], whole[0].at(lon, lat)[inside], atol=0.02)
    assert np.isnan(masked[-1][outside]).all()
    assert (grid.cols < 65, log.warnings) == (True, [])


def test_the_share_lost_to_missing_terrain_is_given(tmp_path):
    terrain, log = hills(), Log()
    terrain.values[:, 155:] = np.nan
    job = {"TRANSMITTERS": layer([SITE]), "DEM": saved(terrain, tmp_path / "half.tif"), "RADIUS": 8}
    result = run("coverage", log, **job)
    edge = 4 * 85.7 / 8000  # The void starts four cells east of the mast.
    segment_percent = 100 * (np.arccos(edge) - edge * np.sqrt(1 - edge**2)) / np.pi
    assert result["MISSING_TERRAIN_PERCENT"] == pytest.approx(segment_percent, abs=0.6)
    assert log.warned(f"{result['MISSING_TERRAIN_PERCENT']:.3g} % of the cells")


@pytest.mark.parametrize(("radius_km", "is_cut"), [(12, False), (14, True)])
def test_a_map_that_the_dem_cuts_short_says_so(dem, radius_km, is_cut):
    log = Log()
    run("coverage", log, TRANSMITTERS=layer([SITE]), DEM=dem, RADIUS=radius_km, CELL_SIZE=500)
    assert log.warned("beyond the DEM") == is_cut


def test_cancel_keeps_the_old_file(dem, tmp_path):
    target = tmp_path / "out" / "map.tif"
    target.parent.mkdir()
    target.write_text("old")
    with pytest.raises(QgsProcessingException):
        run("coverage", Log(cancel_at=10), TRANSMITTERS=layer([SITE]), DEM=dem, OUTPUT=target)
    assert [path.read_text() for path in target.parent.iterdir()] == ["old"]


def test_a_zipped_srtm_tile_opens_as_qgis_names_it(tmp_path):
    zipped, site = shared("data/terrain/S22W043.hgt.zip"), layer([(-42.5, -21.5)])
    gdal.Translate(str(tmp_path / "plain.tif"), str(zipped))
    maps = (
        read(run("coverage", TRANSMITTERS=site, DEM=dem, RADIUS=3)["OUTPUT"])[1]
        for dem in (zipped, tmp_path / "plain.tif")
    )
    np.testing.assert_array_equal(*maps)


def test_heights_declared_in_feet_give_the_same_map(dem, tmp_path):
    feet, heights_ft = tmp_path / "feet.tif", hills().values / 0.3048
    write_raster(feet, hills().grid, heights_ft, BandInfo(unit="US survey foot"))
    maps = (
        read(run("coverage", TRANSMITTERS=layer([SITE]), DEM=own, RADIUS=5)["OUTPUT"])[1]
        for own in (dem, feet)
    )
    np.testing.assert_allclose(*maps, atol=0.01)


def test_an_empty_map_says_so(dem):
    log = Log()
    run("coverage", log, TRANSMITTERS=layer([SITE]), DEM=dem, RADIUS=5, CELL_SIZE=50_000)
    assert log.warned("no cell with a result")


def test_a_single_map_written_in_tiles_equals_its_band_among_others(tmp_path):
    """The extent starts well above the radius, so the map starts in the middle of a tile."""
    site, job = (-43.5, -22.5), {"DEM": saved(hills(), tmp_path / "dem.tif"), "CELL_SIZE": 14}
    job.update(RADIUS=4, EXTENT="-43.55,-43.45,-22.55,-22.45 [EPSG:4326]")
    alone, both = (
        read(run("coverage", TRANSMITTERS=layer([site] * count), **job)["OUTPUT"])[1]
        for count in (1, 2)
    )
    assert np.isfinite(alone).sum() == pytest.approx(np.pi * (4000 / 14) ** 2, rel=0.02)
    np.testing.assert_array_equal(alone[0], both[1])
