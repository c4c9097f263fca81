"""The released algorithms with a service: each must count what Service area counts."""

import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isofield.core.geo.geodesy import destination
from testkit.qgis import Log, column, layer, read, run

SERVICE = {"SERVICE": "dvbt2_fixed"}
GRID = {"RADIUS": 400, "CELL_SIZE": 2500, "EXTENT": "8.6,10.9,49.7,50.7 [EPSG:4326]"}
REGION = "POLYGON((8.7 49.8, 10.8 49.8, 10.8 50.6, 8.7 50.6, 8.7 49.8))"


def sites(frequency_mhz=(650, 650, 650), network=("Mux",) * 3):
    """So far apart that their echoes pass the guard interval."""
    places = [(9.0, 50.0), *(destination(9, 50, *at) for at in ((85, 110_000), (50, 60_000)))]
    own = {"name": list("ABC"), "erp_kw": [100, 2, 5], "height_m": [300, 100, 150]}
    return layer(places, frequency_mhz=list(frequency_mhz), network=list(network), **own)


def fields(transmitters, **settings):
    return run("coverage", TRANSMITTERS=transmitters, **GRID, **settings)["OUTPUT"]


def area(transmitters, service=SERVICE, **outputs):
    zones = layer([REGION], "Polygon")
    return run("service_area", TRANSMITTERS=transmitters, ZONES=zones, **service, **GRID, **outputs)


def percent(raster, log=None, **settings):
    found = run(
        "coverage_statistics", log, INPUT=raster, ZONES=layer([REGION], "Polygon"), **settings
    )
    return found["COVERED_PERCENT"]


@pytest.fixture(scope="module")
def network():
    return fields(sites())


def test_combine_maps_the_margin_and_the_probability_of_the_service_area(network):
    log, maps = Log(), {"PROBABILITY": "TEMPORARY_OUTPUT", "BEST_SERVER": "TEMPORARY_OUTPUT"}
    found = run("sfn_combine", log, FIELDS=[network], MARGIN="TEMPORARY_OUTPUT", **SERVICE, **maps)
    expected = area(sites(), **maps)
    for own, other in (("MARGIN", "OUTPUT"), ("PROBABILITY",) * 2, ("BEST_SERVER",) * 2):
        np.testing.assert_allclose(read(found[own])[1], read(expected[other])[1], atol=0.05)
    for name in ("MARGIN", "PROBABILITY"):
        assert percent(found[name], log) == pytest.approx(expected["COVERED_PERCENT"], abs=0.1)
    assert log.warnings == []


@pytest.mark.parametrize("frequency_mhz", [(650, 650, 650), (474, 786, 202.5)])
def test_statistics_judge_each_field_at_its_own_frequency(frequency_mhz):
    log, transmitters = Log(), sites(frequency_mhz)
    found = percent(fields(transmitters), log, **SERVICE)
    assert 20 < found == pytest.approx(area(transmitters)["COVERED_PERCENT"], abs=0.05)
    assert log.warnings == []


def test_delays_report_what_the_service_area_then_counts(network):
    region = layer([REGION], "Polygon")
    delayed = run(
        "optimize_delays", FIELDS=[network], TRANSMITTERS=sites(), REGION=region, **SERVICE
    )
    assert delayed["COVERED_BEFORE"] == pytest.approx(area(sites())["COVERED_PERCENT"], abs=0.05)
    counted = area(delayed["OUTPUT"])["COVERED_PERCENT"]
    assert delayed["COVERED_AFTER"] == pytest.approx(counted, abs=0.05)
    assert delayed["COVERED_BEFORE"] + 1 < counted <= delayed["COVERED_CEILING"]


def test_rasters_that_hold_an_allowance_already_do_not_get_it_twice():
    lone, log = layer([(9.5, 50.2)], frequency_mhz=[500], erp_kw=[100]), Log()
    rooftop = fields(lone)
    indoors = percent(rooftop, log, SERVICE="dvbt2_indoor")
    threshold = 75.9 + 20 * math.log10(500 / 650) + 16
    assert 0 < indoors == pytest.approx(percent(rooftop, THRESHOLD=threshold), abs=0.05)
    assert log.warned("height loss of 16.0 dB")
    most = fields(lone, LOCATION_PERCENT=95)
    threshold = 45.3 + 20 * math.log10(500 / 650)
    assert percent(most, log, **SERVICE) == pytest.approx(
        percent(most, THRESHOLD=threshold), abs=0.3
    )
    assert log.warned("location margin was not added")


def test_typed_settings_override_the_service_with_a_warning(network):
    log, job = Log(), {"FIELDS": [network], "MARGIN": "TEMPORARY_OUTPUT", **SERVICE}
    usual = percent(run("sfn_combine", **job)["MARGIN"])
    assert percent(run("sfn_combine", log, GUARD_INTERVAL="1/8", **job)["MARGIN"]) > usual
    assert percent(run("sfn_combine", log, THRESHOLD=70, **job)["MARGIN"]) < usual
    assert log.warned("GUARD_INTERVAL is Tu 3584 µs, Tg 448 µs") and log.warned("THRESHOLD is 70")


def test_another_network_interferes_and_its_time_percentage_is_questioned():
    log, raster = Log(), fields(sites((650, 650, 658), ("Mux", "Rival", "Next")))
    found = run("sfn_combine", log, FIELDS=[raster], MARGIN="TEMPORARY_OUTPUT", **SERVICE)
    alone = area(layer([(9, 50)], frequency_mhz=[650], erp_kw=[100], height_m=[300]))
    assert percent(found["MARGIN"]) < alone["COVERED_PERCENT"] - 1
    assert log.warned("1 % of time")


def test_delays_need_an_ofdm_service():
    with pytest.raises(QgsProcessingException, match="no OFDM system"):
        run("optimize_delays", FIELDS=[fields(sites((98,) * 3))], SERVICE="fm_stereo")


def test_a_contour_follows_the_regulators_rule():
    """Anatel's class B at 150 m: 0.16 kW reach 32.3 km in VHF, and 0.8 kW 29.1 km in UHF."""
    own, log = {"frequency_mhz": [195, 569], "erp_kw": [0.16, 0.8], "height_m": [150, 150]}, Log()
    found = run(
        "service_contour", log, TRANSMITTERS=layer([(-47, -15)] * 2, **own), SERVICE="anatel_tv"
    )
    assert column(found["OUTPUT"], "threshold_dbuv_m") == [43, 51]
    assert column(found["OUTPUT"], "curve") == ["E(50,90)"] * 2
    assert column(found["OUTPUT"], "max_distance_km") == pytest.approx([32.3, 29.1], rel=0.03)
    assert log.warnings == []


def test_siting_reports_what_the_service_area_then_counts():
    job = {"REGION": layer([REGION], "Polygon"), "CELL_SIZE": 2500, "TARGET_PERCENT": 100}
    plan = run("site_transmitters", CANDIDATES=sites(), **job, **SERVICE)
    counted = area(plan["OUTPUT"])["COVERED_PERCENT"]
    assert plan["SITE_COUNT"] == 3 and plan["SFN_PERCENT"] == pytest.approx(counted, abs=1)
    plain = run("site_transmitters", CANDIDATES=sites(), THRESHOLD=54.3, **job)
    assert plan["COVERED_PERCENT"] == pytest.approx(plain["COVERED_PERCENT"], abs=0.2)
