"""What once gave a confident wrong answer in Combine and Optimize delays."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

import isofield
from isofield.core.geo.raster import Raster
from testkit.qgis import Log, column, layer, read, run, saved

SITE, NEAR_SITE, FAR_SITE = (10.3, 50.2), (10.35, 50.2), (11.5, 50.2)
TEMPORARY = "TEMPORARY_OUTPUT"


def predicted(sites, settings=None, **columns):
    columns = {"name": list("ABCD")[: len(sites)], "network": ["Mux"] * len(sites), **columns}
    job = {"RADIUS": 10, "CELL_SIZE": 1000, **(settings or {})}
    return run("coverage", TRANSMITTERS=layer(sites, **columns), **job)["OUTPUT"]


def combined(*fields, **parameters):
    log = Log()
    return run("sfn_combine", log, FIELDS=list(fields), **parameters), log


def over_first_db(path, fields):
    excess = read(path)[1][0] - read(fields)[1][0]
    return excess[np.isfinite(excess)]


@pytest.fixture(scope="module")
def twins():
    return predicted([SITE, SITE])


@pytest.mark.parametrize("method", ["power_sum", "strongest", "ofdm"])
def test_clean_input_gives_no_warning(method):
    _, log = combined(predicted([SITE, NEAR_SITE]), METHOD=method, PROBABILITY=TEMPORARY)
    assert log.warnings == []


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"SYSTEM": "dab_1"}, "ignores SYSTEM"),
        ({"GUARD_INTERVAL": "1/32", "REQUIRED_CN": 5}, "ignores GUARD_INTERVAL, REQUIRED_CN"),
        ({"STD_DEV": 8}, "STD_DEV is not used"),
        ({"METHOD": "ofdm", "FIRST_WITHIN": 6}, "FIRST_WITHIN is not used"),
        ({"METHOD": "ofdm", "GUARD_INTERVAL": "1/4", "GUARD_TIME": 9}, "GUARD_TIME replaces it"),
    ],
)
def test_a_typed_value_that_is_not_used_is_named(twins, typed, words):
    assert combined(twins, **typed)[1].warned(words)


def test_a_power_sum_says_that_it_ignores_delays(twins):
    delays = layer([SITE, SITE], name=["A", "B"], delay_us=[0, 500])
    assert combined(twins, TRANSMITTERS=delays)[1].warned("ignores the delays")


def test_an_edited_power_scales_the_field_and_an_edited_height_is_pointed_out(twins):
    edited = layer([SITE, SITE], name=["A", "B"], delay_us=[0, 0], erp_kw=[1, 9], height_m=[50, 80])
    result, log = combined(twins, TRANSMITTERS=edited, METHOD="ofdm")
    assert over_first_db(result["OUTPUT"], twins) == pytest.approx(10, abs=1e-3)
    assert log.warned("B: 1 → 9 kW")
    assert log.warned("“B” has height_m = 80")
    assert isofield.open(result["OUTPUT"]).description.transmitters[1].erp_kw == 9


def test_a_blank_network_is_pointed_out_and_a_layer_settles_it():
    fields = predicted([SITE, SITE], network=["", ""])
    assert combined(fields, METHOD="ofdm")[1].warned("“network” is blank")
    rivals = layer([SITE, SITE], name=["A", "B"], network=["ours", "theirs"])
    result, log = combined(fields, METHOD="ofdm", TRANSMITTERS=rivals, CINR=TEMPORARY)
    assert log.warnings == []
    assert np.nanmax(read(result["CINR"])[1]) == pytest.approx(0, abs=1e-3)


def test_two_multiplexes_on_one_site_keep_their_own_delays():
    muxes = {"name": list("ABAB"), "network": list("1122"), "frequency_mhz": [569, 569, 605, 605]}
    fields = predicted([SITE] * 4, **muxes)
    delays = layer([SITE] * 4, delay_us=[0, 0, 0, 5000], **muxes)
    for network, band, gain_db in (("1", 0, 3.0103), ("2", 2, 0)):
        result, _ = combined(fields, METHOD="ofdm", TRANSMITTERS=delays, NETWORK=network)
        excess = read(result["OUTPUT"])[1][0] - read(fields)[1][band]
        assert excess[np.isfinite(excess)] == pytest.approx(gain_db, abs=1e-3)
    plan = run("optimize_delays", FIELDS=[fields], TRANSMITTERS=delays, NETWORK="2")
    delays_us = column(plan["OUTPUT"], "delay_us")
    assert delays_us[:2] == [0, 0]
    assert abs(delays_us[3] - delays_us[2]) < 500


@pytest.mark.parametrize(("radius_km", "is_cut"), [(40, True), (250, False)])
def test_a_radius_that_cuts_off_a_strong_echo_is_pointed_out(radius_km, is_cut):
    job = {"RADIUS": radius_km, "CELL_SIZE": 5000}
    fields = predicted([SITE, FAR_SITE], job, erp_kw=[1, 100], height_m=[50, 300])
    assert combined(fields, METHOD="ofdm")[1].warned("larger RADIUS") == is_cut


def test_maps_for_different_receivers_are_pointed_out(twins):
    portable = predicted([NEAR_SITE], {"RX_HEIGHT": 1.5, "LOCATION_PERCENT": 95}, name=["C"])
    _, log = combined(twins, portable)
    assert log.warned("“A” is for 10 m and “C” for 1.5 m")
    assert log.warned("same LOCATION_PERCENT")


def test_two_runs_of_one_site_and_a_sum_with_its_parts_are_pointed_out(twins):
    again = predicted([SITE], name=["A at 80 m"], height_m=[80])
    assert combined(predicted([SITE]), again)[1].warned("more than once")
    assert combined(twins, combined(twins)[0]["OUTPUT"])[1].warned("more than once")


def test_another_quantity_is_no_field(twins, tmp_path):
    grid, (field, _) = read(twins)
    in_dbm = saved(Raster(grid, field - 132.8), tmp_path / "dbm.tif")
    assert combined(twins, in_dbm)[1].warned("look like dBm")
    assert combined(twins, saved(Raster(grid, field), tmp_path / "field.tif"))[1].warnings == []
    cinr = combined(twins, METHOD="ofdm", CINR=TEMPORARY)[0]["CINR"]
    with pytest.raises(QgsProcessingException, match="holds “CINR”"):
        combined(twins, cinr)


@pytest.mark.parametrize(("system", "warns"), [("isdbt_8k_6mhz", True), ("dab_1", False)])
def test_band_three_is_not_taken_as_isdbt_in_silence(system, warns):
    fields = predicted([SITE, SITE], frequency_mhz=[220, 220])
    assert combined(fields, METHOD="ofdm", SYSTEM=system)[1].warned("its SYSTEM") == warns


def test_a_probability_from_fields_with_a_location_margin_is_pointed_out():
    fields = predicted([SITE, NEAR_SITE], {"LOCATION_PERCENT": 95})
    assert combined(fields)[1].warnings == []
    assert combined(fields, PROBABILITY=TEMPORARY)[1].warned("counts it twice")


def test_rasters_merged_by_warp_open_as_any_other(tmp_path):
    parts = [predicted([SITE]), predicted([NEAR_SITE], name=["B"])]
    gdal.Warp(str(tmp_path / "merged.tif"), parts)
    merged = isofield.open(tmp_path / "merged.tif")
    assert merged.description.transmitters == ()
    result, _ = combined(tmp_path / "merged.tif")
    np.testing.assert_allclose(read(result["OUTPUT"])[1][0], merged.values, atol=1e-3)


def test_a_mask_keeps_only_the_cells_inside(twins):
    shape = "POLYGON((10.3 50, 10.6 50, 10.6 50.4, 10.3 50.4, 10.3 50))"
    grid, (masked,) = read(combined(twins, MASK=layer([shape], "Polygon"))[0]["OUTPUT"])
    (whole,) = read(combined(twins)[0]["OUTPUT"])[1]
    np.testing.assert_array_equal(masked, np.where(grid.centres()[0] > 10.3, whole, np.nan))
