import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isofield.core.formats.rasters import BandInfo
from isofield.core.formats.rasters.writer import write_raster
from isofield.core.geo.raster import Raster
from testkit.qgis import Log, column, layer, read, run, run_and_load, saved
from testkit.sfn import GRID

SITE, FAR_SITE = (10.3, 50.2), (10.9, 50.2)
ISDB = {"SYSTEM": "isdbt_8k_6mhz", "GUARD_INTERVAL": "1/16"}
TEMPORARY = "TEMPORARY_OUTPUT"


def predicted(sites, radius_km=10, **columns):
    transmitters = layer(sites, **columns)
    return run("coverage", TRANSMITTERS=transmitters, RADIUS=radius_km, CELL_SIZE=1000)["OUTPUT"]


@pytest.fixture(scope="module")
def twins():
    return predicted([SITE, SITE], name=["A", "B"])


@pytest.fixture(scope="module")
def pair():
    return predicted([SITE, FAR_SITE], 50, name=["A", "B"], erp_kw=[100, 1], network=["1", "1"])


def gain_db(fields, log=None, **parameters):
    output = run("sfn_combine", log, FIELDS=[fields], **parameters)["OUTPUT"]
    gains = read(output)[1][0] - read(fields)[1][0]
    return gains[np.isfinite(gains)]


def test_only_the_fields_are_needed(twins):
    assert gain_db(twins) == pytest.approx(3.0103, abs=1e-3)


@pytest.mark.parametrize(("delay_us", "w"), [(63, 1), (567, 0.25), (1072, 0)])
def test_a_layer_overrides_the_delays(twins, delay_us, w):
    delays = layer([SITE, SITE], Name=["B", "A"], DELAY_US=[delay_us, None])
    gains = gain_db(twins, METHOD="ofdm", TRANSMITTERS=delays, **ISDB)
    assert gains == pytest.approx(10 * np.log10(1 + w), abs=1e-3)


def test_custom_timing(twins):
    delays = layer([SITE], name=["B"], delay_us=[70])
    custom = {"METHOD": "ofdm", "SYSTEM": "custom", "TRANSMITTERS": delays, "USEFUL_TIME": 100}
    with pytest.raises(QgsProcessingException, match=r"also needs: “Guard time.*“Required C/N"):
        gain_db(twins, **custom)
    custom.update(GUARD_TIME=20, REQUIRED_CN=10)
    assert gain_db(twins, **custom) == pytest.approx(10 * np.log10(1.25), abs=1e-3)
    limited_db = 10 * np.log10(0.9**2 + 0.6**2)  # The window moves 10 µs to keep the echo.
    assert gain_db(twins, EQUALIZER_LIMIT=60, **custom) == pytest.approx(limited_db, abs=1e-3)


def test_every_map_loads_with_a_legend(pair):
    log, names = Log(), ("OUTPUT", "BEST_SERVER", "CINR", "PROBABILITY", "NETWORK_GAIN")
    maps = run_and_load("sfn_combine", names, log, FIELDS=[pair], METHOD="ofdm", GUARD_TIME=252)
    legends = {n: [label for label, _ in maps[n].renderer().legendSymbologyItems()] for n in names}
    assert not log.warnings
    assert legends["BEST_SERVER"] == ["A", "B"]
    assert "19 to 22 dB" in legends["CINR"]
    assert "95 to 99 %" in legends["PROBABILITY"]


def test_rasters_of_other_tools_can_be_summed_but_not_timed(tmp_path):
    files = [saved(Raster(GRID, np.full(GRID.shape, 51.0)), tmp_path / f"{n}.tif") for n in "ab"]
    result = run(
        "sfn_combine", FIELDS=files, METHOD="strongest", CINR=TEMPORARY, PROBABILITY=TEMPORARY
    )
    assert result["CINR"] is None
    assert read(result["PROBABILITY"])[1] == pytest.approx(75, abs=0.01)
    with pytest.raises(QgsProcessingException, match=r"“a” .* lacks its transmitter's position"):
        run("sfn_combine", FIELDS=files, METHOD="ofdm")


def test_bad_input_is_named(twins):
    def refused(words, **parameters):
        with pytest.raises(QgsProcessingException, match=words):
            run("sfn_combine", **{"FIELDS": [twins], "METHOD": "ofdm", **parameters})

    refused("no guard interval of 1/4", SYSTEM="dvbt2_32k_8mhz", GUARD_INTERVAL="1/4")
    refused("frequencies differ", FIELDS=[twins, predicted([SITE], frequency_mhz=[700])])
    refused("does not overlap", FIELDS=[twins, predicted([(-43.5, -22.5)])])
    refused("No feature", TRANSMITTERS=layer([FAR_SITE], name=["C"], delay_us=[5]))


def test_cancel_leaves_no_file(pair, tmp_path):
    outputs = {"OUTPUT": tmp_path / "field.tif", "CINR": tmp_path / "cinr.tif"}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("sfn_combine", Log(cancel_at=1), FIELDS=[pair], METHOD="ofdm", **outputs)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("zoned", [False, True])
def test_optimized_delays_give_the_reported_figure_when_fed_back(pair, zoned, tmp_path):
    shape = "POLYGON((10.2 50, 11.9 50.1, 10.7 50.5, 10.2 50))"
    area = layer([shape], "Polygon") if zoned else None
    plan = run("optimize_delays", FIELDS=[pair], REGION=area, OUTPUT=tmp_path / "tx.shp", **ISDB)
    assert plan["COVERED_BEFORE"] + 1 < plan["COVERED_AFTER"] <= plan["COVERED_CEILING"]
    for delays, figure in ((None, "COVERED_BEFORE"), (plan["OUTPUT"], "COVERED_AFTER")):
        maps = run(
            "sfn_combine", FIELDS=[pair], METHOD="ofdm", TRANSMITTERS=delays, CINR=TEMPORARY, **ISDB
        )
        found = run("coverage_statistics", INPUT=maps["CINR"], THRESHOLD=19, ZONES=area)
        assert found["COVERED_PERCENT"] == pytest.approx(plan[figure], abs=1e-6)


def test_optimized_delays_keep_the_layers_other_fields_and_rows(pair):
    given = layer(
        [FAR_SITE, (12, 51), SITE],
        name=["B", "C", "A"],
        azimuth_deg=[10, 20, 30],
        Delay_us=[0, 7, 0],
    )
    output = run("optimize_delays", FIELDS=[pair], TRANSMITTERS=given, **ISDB)["OUTPUT"]
    assert column(output, "azimuth_deg") == [10, 20, 30]
    weak_us, other_us, strong_us = column(output, "delay_us")
    assert (other_us, strong_us) == (7, 0)
    assert 30 < weak_us < 200  # The weak one waits for the strong signal, 143 µs away.


def test_a_network_just_off_the_frequency_is_not_left_out_in_silence():
    log = Log()
    fields = predicted([SITE, SITE], network=["ours", "theirs"], frequency_mhz=[569, 569.143])
    assert gain_db(fields, log, METHOD="ofdm", NETWORK="ours") == pytest.approx(0, abs=1e-3)
    assert log.warned("does not count as interference")


@pytest.mark.parametrize(
    ("unit", "is_other"),
    [("dBm", True), ("dBµV", True), ("dBuV/m", False), ("dB(μV/m)", False), ("dBu", False)],
)
def test_a_raster_in_another_unit_is_pointed_out(unit, is_other, tmp_path):
    log, path = Log(), tmp_path / "other.tif"
    write_raster(path, GRID, np.full(GRID.shape, 60.0), BandInfo(unit=unit))
    run("sfn_combine", log, FIELDS=[path])
    assert log.warned(f"its unit is {unit}") == is_other
