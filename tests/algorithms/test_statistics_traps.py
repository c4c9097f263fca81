"""What once gave a confident wrong answer in Coverage statistics and in “Verify a licence”."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

import isofield
from isofield.core.formats.rasters import BandInfo
from isofield.core.formats.rasters.writer import write_raster
from isofield.core.geo.grid import Grid
from isofield.core.geo.raster import Raster
from testkit.data import hills
from testkit.qgis import Log, column, layer, read, run, saved

SITE = (-43.5, -22.5)
TV = {"name": "TV", "frequency_mhz": 600, "erp_kw": 0.002}
FM = {"name": "FM", "frequency_mhz": 98, "erp_kw": 0.02}
TEMPORARY = "TEMPORARY_OUTPUT"


def mast(*stations):
    return layer([SITE] * len(stations), **{key: [s[key] for s in stations] for key in TV})


def predicted(*stations, **settings):
    job = {"RADIUS": 10, "CELL_SIZE": 400, **settings}
    return run("coverage", TRANSMITTERS=mast(*stations), **job)["OUTPUT"]


def measured(raster, **parameters):
    log = Log()
    return run("coverage_statistics", log, INPUT=raster, **parameters), log


def test_frequencies_are_merged_only_when_asked():
    both = predicted(TV, FM)
    tv, fm = (measured(predicted(own))[0]["COVERED_PERCENT"] for own in (TV, FM))
    assert tv + 10 < fm
    result, log = measured(both)
    assert result["COVERED_PERCENT"] == pytest.approx(tv)
    assert log.warned("ANY_FREQUENCY")
    for choice in ({"FREQUENCY": 98}, {"ANY_FREQUENCY": True}):
        result, log = measured(both, **choice)
        assert (result["COVERED_PERCENT"], log.warnings) == (pytest.approx(fm), [])
    with pytest.raises(QgsProcessingException, match="It has: 600, 98 MHz"):
        measured(both, FREQUENCY=500)


@pytest.mark.parametrize("other", [FM, {**FM, "name": "TV"}, {**FM, "frequency_mhz": 600}])
def test_a_licence_is_verified_by_its_own_station_alone(other, tmp_path):
    dem = saved(hills(cells=121, cell_deg=1 / 300), tmp_path / "dem.tif")

    def covered_percent(*stations):
        outputs = dict.fromkeys(
            ("contour:CONTOURS", "coverage:FIELD", "statistics:ZONES"), TEMPORARY
        )
        result = run("verify_licence", TRANSMITTERS=mast(*stations), DEM=dem, RADIUS=19, **outputs)
        return column(result["statistics:ZONES"], "covered_percent")

    (alone,) = covered_percent(TV)
    assert alone < 90
    assert covered_percent(other, TV)[1] == pytest.approx(alone, abs=1e-6)


def test_a_field_names_the_transmitter_of_each_zone():
    box = "POLYGON((-43.55 -22.55, -43.45 -22.55, -43.45 -22.45, -43.55 -22.45, -43.55 -22.55))"
    zones = layer([box, box], "Polygon", station=["FM", "TV"])
    alone = [measured(predicted(own), ZONES=zones)[0]["COVERED_PERCENT"] for own in (FM, TV)]
    result, _ = measured(predicted(TV, FM), ZONES=zones, STATION_FIELD="station")
    assert column(result["OUTPUT"], "covered_percent") == pytest.approx(alone)
    with pytest.raises(QgsProcessingException, match="“FM”, but the raster has 0"):
        measured(predicted(TV), ZONES=zones, STATION_FIELD="station")


def test_a_cinr_map_is_judged_against_its_own_required_ratio():
    job = {"METHOD": "ofdm", "REQUIRED_CN": 12, "CINR": TEMPORARY, "PROBABILITY": TEMPORARY}
    field = predicted(TV)
    maps = run("sfn_combine", FIELDS=[field], **job)
    result, log = measured(maps["CINR"])
    assert result["COVERED_KM2"] == pytest.approx(measured(field)[0]["COVERED_KM2"])
    assert log.warnings == []
    assert measured(maps["PROBABILITY"])[1].warned("Set THRESHOLD")


@pytest.mark.parametrize("unit", ["dBm", ""])
def test_dbm_is_not_judged_against_51_in_silence(unit, tmp_path):
    grid, (field,) = read(predicted(TV))
    write_raster(tmp_path / "dbm.tif", grid, field - 132.8, BandInfo(unit=unit))
    assert measured(tmp_path / "dbm.tif")[1].warned("seems to hold dBm")
    assert measured(tmp_path / "dbm.tif", THRESHOLD=-80)[1].warnings == []


def test_the_location_margin_is_not_counted_twice_in_silence():
    assert measured(predicted(TV, LOCATION_PERCENT=95), STD_DEV=5.5)[1].warned("counts it twice")
    assert measured(predicted(TV), STD_DEV=5.5)[1].warnings == []


@pytest.mark.parametrize(
    ("name", "unit", "typed", "warns"),
    [
        ("people.tif", "persons/km2", "auto", False),
        ("population_density.tif", "", "auto", True),
        ("people.tif", "", "per_km2", False),
    ],
)
def test_people_per_square_kilometre_become_counts(name, unit, typed, warns, tmp_path):
    grid = Grid("EPSG:4326", (-43.7, 0.004, 0, -22.3, 0, -0.004), 100, 100)
    write_raster(tmp_path / name, grid, np.full(grid.shape, 200.0), BandInfo(unit=unit))
    result, log = measured(predicted(TV), POPULATION=tmp_path / name, POPULATION_UNIT=typed)
    assert result["COVERED_POPULATION"] == pytest.approx(200 * result["COVERED_KM2"], rel=1e-3)
    assert log.warned("POPULATION_UNIT") == warns


def test_credits_reach_the_table_from_the_terrain_and_the_population(tmp_path):
    dem = hills(cells=61, cell_deg=1 / 200)
    for name, credit in (("elevation", "© Terrain"), ("population", "© People")):
        band = isofield.Description(name, credits=(credit,)).band()
        write_raster(tmp_path / f"{name}.tif", dem.grid, dem.values, band)
    field = run("sfn_combine", FIELDS=[predicted(TV, DEM=tmp_path / "elevation.tif")])["OUTPUT"]
    measured(field, POPULATION=tmp_path / "population.tif", OUTPUT=tmp_path / "zones.gpkg")
    description = isofield.open(tmp_path / "zones.gpkg").description
    assert description.credits == ("© Terrain", "© People")
    assert (description.quantity, description.model) == ("statistics", "p1546")


@pytest.mark.parametrize(("top", "percent"), [([255, 255], 50), ([300, 400], 75)])
def test_a_lone_filler_is_no_field_but_other_large_values_count(top, percent, tmp_path):
    grid = Grid("EPSG:32632", (495_000, 100, 0, 5_510_000, 0, -100), 1, 4)
    raster = saved(Raster(grid, np.array([[60.0, 40, *top]])), tmp_path / "other.tif")
    assert measured(raster)[0]["COVERED_PERCENT"] == pytest.approx(percent)
