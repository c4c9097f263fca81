"""One rule says what is no-data, however a raster marks it and whichever input it is."""

import numpy as np
import pytest
from osgeo import gdal, gdal_array
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange

from isofield.core.formats.rasters import open_bands, open_raster
from isofield.core.geo.nodata import LEVELS, filler_among_counts
from testkit.data import SAMPLES
from testkit.qgis import Log, column, run

CASES = SAMPLES / "cases"
POINTS = {
    "TRANSMITTERS": CASES / "tx_10E_50N.geojson",
    "POINTS": CASES / "rx_3_7_11km_east.geojson",
}
HIDDEN = np.zeros((20, 20), bool)
HIDDEN[:2] = True


def written(path, *bands, alpha=False, tag=None, mask=None, scale=None, like="18a_field.tif"):
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(bands[0].dtype)
    rows, cols = bands[0].shape
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), cols, rows, len(bands), kind)
    template = gdal.Open(str(CASES / like))
    dataset.SetGeoTransform(template.GetGeoTransform())
    dataset.SetProjection(template.GetProjection())
    if alpha:
        dataset.GetRasterBand(len(bands)).SetColorInterpretation(gdal.GCI_AlphaBand)
    if tag is not None:
        dataset.GetRasterBand(1).SetNoDataValue(tag)
    if scale is not None:
        dataset.GetRasterBand(1).SetScale(scale)
    for number, values in enumerate(bands, 1):
        dataset.GetRasterBand(number).WriteArray(values)
    if mask is not None:
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteArray(mask)
    return path


def marked(filler, dtype, value=2):
    return np.where(HIDDEN, filler, value).astype(dtype)


def missing(band):
    return np.isnan(band.read(band.grid.window))


def people(population):
    result = run("coverage_statistics", INPUT=CASES / "18a_field.tif", POPULATION=population)
    return result["COVERED_POPULATION"]


@pytest.mark.parametrize(
    ("filler", "dtype"),
    [
        *((filler, "int16") for filler in (-32768, -32767, -9999, 32767)),
        *((filler, "int32") for filler in (-(2**31), 2**31 - 1, -99999, 999999)),
        *((filler, "float32") for filler in (-3.4e38, 3.4e38, 9.96921e36, np.inf, 65535)),
        (65535, "uint16"),
        (2**32 - 1, "uint32"),
        (-1.79e308, "float64"),
    ],
)
def test_untagged_fillers(tmp_path, filler, dtype):
    assert (
        missing(open_raster(written(tmp_path / "a.tif", marked(filler, dtype)))) == HIDDEN
    ).all()


def test_a_scale_neither_hides_a_filler_nor_makes_one(tmp_path):
    path = written(tmp_path / "a.tif", marked(65535, "uint16", 32767), scale=0.1)
    assert (missing(open_raster(path)) == HIDDEN).all()


@pytest.mark.parametrize("filler", [255, 999, 9999, -999])
def test_fillers_that_only_the_quantity_rules_out(tmp_path, filler):
    band = open_raster(written(tmp_path / "a.tif", marked(filler, "int16")))
    assert not missing(band).any()
    assert (missing(band.holding(LEVELS)) == HIDDEN).all()


def test_a_count_is_a_filler_only_if_it_repeats_and_stands_apart():
    assert filler_among_counts(marked(9999, "float32")) == 9999
    assert filler_among_counts(marked(9999, "float32", 8000)) is None
    assert filler_among_counts(np.array([255.0, 3, np.nan])) is None


@pytest.mark.parametrize("dtype", ["uint8", "int16", "float32"])
@pytest.mark.parametrize("count", [1, 2, 3])
def test_an_alpha_band_hides_cells_and_is_never_a_band(tmp_path, dtype, count):
    values = [marked(7, dtype)] * count
    path = written(tmp_path / "a.tif", *values, marked(0, dtype, 255), alpha=True, tag=99)
    assert [(missing(band) == HIDDEN).all() for band in open_bands(path)] == [True] * count


def test_a_mask(tmp_path):
    path = written(tmp_path / "a.tif", marked(7, "int16"), mask=marked(0, "uint8", 255))
    assert (missing(open_raster(path)) == HIDDEN).all()


def test_the_largest_integer_is_nobody():
    assert people(CASES / "18a_population_maxint.tif") == pytest.approx(720)


def test_a_small_filler_among_counts_is_nobody_with_a_warning(tmp_path):
    job = {"INPUT": CASES / "18a_field.tif"}
    job["POPULATION"] = written(tmp_path / "a.tif", marked(255, "uint8"))
    result = run("coverage_statistics", log := Log(), **job)
    assert result["COVERED_POPULATION"] == pytest.approx(720)
    assert log.warned("hold 255")


def test_layer_properties_add_no_data_and_switch_the_tag_off(tmp_path):
    layer = QgsRasterLayer(str(written(tmp_path / "a.tif", marked(5000, "int16"), tag=2)))
    assert people(layer) == pytest.approx(40 * 5000)
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(5000, 5000)])
    assert people(layer) == pytest.approx(360 * 2)


def test_statistics_does_not_read_the_alpha_band_as_a_field(tmp_path):
    field, alpha = np.full((20, 20), 30, "float32"), np.full((20, 20), 255, "float32")
    field[:, :5] = 70
    path = written(tmp_path / "a.tif", field, alpha, alpha=True)
    assert run("coverage_statistics", INPUT=path)["COVERED_PERCENT"] == pytest.approx(25, abs=0.01)


def test_a_dem_hidden_by_its_alpha_band_is_not_terrain(tmp_path):
    heights, alpha = np.full((120, 120), 100, "int16"), np.full((120, 120), 255, "int16")
    heights[:, 95:] = alpha[:, 95:] = 0
    dem = written(tmp_path / "a.tif", heights, alpha, alpha=True, like="06_truth_metres.tif")
    fields = column(run("predict_points", DEM=dem, **POINTS)["OUTPUT"], "predicted_dbuv_m")
    assert [field is None for field in fields] == [False, False, True]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("49:50:349:350.sdf.bz2", b"BZh9", r"SPLAT!.*not rasters.*\.hgt"),
        ("a.tif", b"", "empty"),
        ("a.tif", b"<!DOCTYPE html><p>Log in", "web page"),
        ("a.tif", b"II*\0\xff\xff\0\0", "truncated or damaged"),
        ("my tile.hgt", bytes(1000), "must start like S23W044"),
    ],
)
def test_a_file_that_exists_is_not_called_missing(tmp_path, name, content, cause):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(QgsProcessingException, match=cause):
        run("predict_points", DEM=tmp_path / name, **POINTS)


def test_splat_tiles_and_damaged_layers_are_named(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"SPLAT!.*not rasters.*\.hgt"):
        run("predict_points", DEM=CASES / "19a_49_50_349_350.sdf", **POINTS)
    (tmp_path / "a.gpkg").write_bytes(b"SQLite format 3\0")
    with pytest.raises(QgsProcessingException, match="exists, but QGIS cannot read it"):
        run("predict_points", **{**POINTS, "POINTS": tmp_path / "a.gpkg"})
