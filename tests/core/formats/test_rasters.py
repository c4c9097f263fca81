import numpy as np
import pytest
from osgeo import gdal

from isofield.core import IsofieldError
from isofield.core.api.prediction.streaming import map_transmitter
from isofield.core.coverage.grids import coverage_grid
from isofield.core.formats.coverage import open_coverage
from isofield.core.formats.rasters import BandInfo, open_raster
from isofield.core.formats.rasters.writer import create_raster, write_raster
from isofield.core.geo.grid import Grid, Window
from isofield.core.geo.raster import Raster
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.data import SAMPLES, hills


def test_a_window_reads_back_as_written_and_is_nan_outside(tmp_path):
    dem = hills()
    dem.values[5, 7] = np.nan
    write_raster(tmp_path / "dem.tif", dem.grid, dem.values)
    band, window = open_raster(tmp_path / "dem.tif"), Window(-3, -2, 20, 400)
    np.testing.assert_array_equal(band.read(window), dem.read(window))


def test_a_mosaic_opens_only_the_tiles_under_the_window(tmp_path):
    dem, paths = hills(), []
    for tile in dem.grid.window.tiles(151, 151):
        paths.append(str(tmp_path / f"{tile.row}_{tile.col}.tif"))
        write_raster(paths[-1], dem.grid.crop(tile), dem.read(tile))
    gdal.BuildVRT(str(tmp_path / "all.vrt"), paths).FlushCache()
    (tmp_path / "151_151.tif").unlink()
    window = Window(10, 100, 100, 100)
    np.testing.assert_array_equal(open_raster(tmp_path / "all.vrt").read(window), dem.read(window))
    with pytest.raises(IsofieldError, match=r"all\.vrt"):
        open_raster(tmp_path / "all.vrt").read(dem.grid.window)


def test_scaled_values_are_read_in_their_unit(tmp_path):
    dem = hills()
    write_raster(tmp_path / "dm.tif", dem.grid, (dem.values - 100) * 10)
    gdal.Translate(
        str(tmp_path / "m.tif"), str(tmp_path / "dm.tif"), options="-a_scale 0.1 -a_offset 100"
    )
    assert open_raster(tmp_path / "m.tif").read(dem.grid.window) == pytest.approx(
        dem.values, abs=1e-3
    )


def test_a_large_raster_is_tiled_compressed_and_sparse_with_overviews(tmp_path):
    grid, path = Grid("EPSG:32723", (0, 30, 0, 8e6, 0, -30), 5000, 5000), tmp_path / "large.tif"
    with create_raster(path, grid, [BandInfo()] * 2) as writer:
        writer.write(np.full((300, 300), 60, np.float32), Window(1000, 1000, 300, 300), band=2)
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(2)
    assert band.GetBlockSize() == [256, 256]
    assert dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "DEFLATE"
    assert band.GetMetadataItem("BLOCK_OFFSET_0_0", "TIFF") is None
    assert (band.GetOverview(0).ReadAsArray() == 60).sum() == 75 * 75


def test_a_coverage_raster_of_version_1_opens():
    first, second = open_coverage(SAMPLES / "coverage-v1.tif")
    assert (first.transmitter.name, first.transmitter.erp_kw) == ("Pão de Açúcar", 2.5)
    assert (second.transmitter.delay_us, second.transmitter.network) == (12, "B")
    field = Raster(first.source.grid, first.source.read(first.source.grid.window))
    assert np.isfinite(field.read(first.window)).sum() == np.isfinite(field.values).sum() > 0


def test_a_coverage_raster_of_a_newer_version_is_refused(tmp_path):
    record = {"ISOFIELD": '{"format": "isofield-coverage", "version": 2}'}
    write_raster(tmp_path / "new.tif", hills().grid, hills().values, BandInfo(metadata=record))
    with pytest.raises(IsofieldError, match=r"version 2 .* Update Isofield"):
        open_coverage(tmp_path / "new.tif")


@pytest.mark.parametrize("threads", ["1", "3"])
def test_a_large_window_is_the_same_on_any_number_of_threads(threads, tmp_path, monkeypatch):
    monkeypatch.setenv("ISOFIELD_THREADS", threads)
    values = np.random.default_rng(0).random((1001, 900), np.float32)
    write_raster(
        tmp_path / "a.tif", Grid("EPSG:4326", (0, 1e-3, 0, 0, 0, -1e-3), 1001, 900), values
    )
    read = open_raster(tmp_path / "a.tif").read(Window(-2, 5, 1005, 895))
    np.testing.assert_array_equal(
        read, np.pad(values[:, 5:], ((2, 2), (0, 0)), constant_values=np.nan)
    )


def test_a_maps_file_has_the_same_bytes_on_any_number_of_threads(tmp_path, monkeypatch):
    scenario, mast = Scenario(landscape=Landscape(hills())), Transmitter("mast", -43.5, -22.5, 569)
    grid = coverage_grid(scenario, [mast], 2, cell_size_m=2.7)
    assert len(list(grid.window.blocks())) > 32
    files = set()
    for threads in ("1", "2", "9"):
        monkeypatch.setenv("ISOFIELD_THREADS", threads)
        map_transmitter(tmp_path / "map.tif", grid, scenario, mast, 2)
        files.add((tmp_path / "map.tif").read_bytes())
    assert len(files) == 1
    field = open_raster(tmp_path / "map.tif").read(grid.window)
    assert np.isfinite(field).sum() == pytest.approx(np.pi * (2000 / 2.7) ** 2, rel=0.005)
