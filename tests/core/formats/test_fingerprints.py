import json

import numpy as np
import pytest
from osgeo import gdal

from isofield.core.errors import IsofieldError
from isofield.core.formats.fingerprints import read_database, write_database
from isofield.core.formats.rasters.writer import write_raster
from isofield.core.localization.locating import locate
from isofield.core.localization.synthesis import simulate_observations
from testkit.data import SAMPLES
from testkit.fingerprints import BEAM, GRID, HILLY, free_space_turn, hilly_database, places, ring

KEY = "ISOFIELD_FINGERPRINTS"


@pytest.fixture
def path(tmp_path):
    write_database(tmp_path / "database.tif", hilly_database(), HILLY)
    return str(tmp_path / "database.tif")


def test_one_file_keeps_everything(path, tmp_path):
    stored = read_database(path)
    assert [file.name for file in tmp_path.iterdir()] == ["database.tif"]
    assert np.array_equal(stored.levels_dbuv_m, hilly_database().levels_dbuv_m)
    assert np.array_equal(stored.antenna.pattern_db, BEAM.pattern_db)
    assert stored.networks == hilly_database().networks


def test_the_sample_of_version_1_still_locates():
    database = read_database(SAMPLES / "fingerprints-v1.tif")
    lon, lat = places(3, database.grid)
    found = locate(free_space_turn(ring(), lon, lat, 12), database).estimates
    assert found.error_m(lon, lat).max() < 3


def test_a_clipped_database_still_locates(path, tmp_path):
    gdal.Translate(str(tmp_path / "part.tif"), path, srcWin=[10, 5, 30, 30])
    database = read_database(tmp_path / "part.tif")
    lon, lat = places(5, database.grid)
    found = locate(simulate_observations(HILLY, ring(), lon, lat, BEAM), database).estimates
    assert found.error_m(lon, lat).max() < 1


def test_another_raster_is_refused(tmp_path):
    write_raster(tmp_path / "dem.tif", GRID, np.zeros(GRID.shape))
    with pytest.raises(IsofieldError, match=r"dem\.tif” is not a fingerprint database"):
        read_database(tmp_path / "dem.tif")


@pytest.mark.parametrize("bands", [[1, 2, 3], [2, 1, *range(3, 37)]])
def test_missing_or_reordered_bands_are_refused(path, tmp_path, bands):
    gdal.Translate(str(tmp_path / "some.tif"), path, bandList=bands)
    with pytest.raises(IsofieldError, match="removed or reordered"):
        read_database(tmp_path / "some.tif")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 2}, "Update Isofield"),
        ({"pattern_db": []}, "damaged"),
        ({"directions": 0}, "damaged"),
        ({"transmitters": [{"name": "A"}]}, "damaged"),
    ],
)
def test_a_newer_or_damaged_record_is_refused(path, change, message):
    dataset = gdal.Open(path, gdal.GA_Update)
    record = json.loads(dataset.GetRasterBand(1).GetMetadataItem(KEY))
    dataset.GetRasterBand(1).SetMetadataItem(KEY, json.dumps(record | change))
    del dataset
    with pytest.raises(IsofieldError, match=message):
        read_database(path)
