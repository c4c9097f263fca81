"""The rules of an interference study. In free space, most have a closed form."""

from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import isofield
from isofield.core.coverage.points import predict_points
from isofield.core.feedback import SILENT
from isofield.core.geo.geodesy import destination
from isofield.core.geo.grid import Grid
from isofield.core.geo.raster import Raster
from isofield.core.geodata import examples
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.channels import parse_channels
from isofield.core.studies.interference import fields
from isofield.core.terrain.landscape import Landscape

HOME = -47.0, -15.0
PLAIN = {"location_percent": 50, "rx_antenna": "none", "summation": "each_alone"}
FREE = isofield.define_service("isdbt", threshold_dbuv_m=80, protection_ratios={0: 20}, **PLAIN)
REACH_KM = 10 ** ((106.9 - 80) / 20)


def station(name, km, azimuth_deg=90, frequency_mhz=569, **own):
    lon, lat = map(float, destination(*HOME, azimuth_deg, 1000 * km))
    return isofield.Transmitter(name, lon, lat, frequency_mhz, **{"height_m": 10, **own})


def study(new, old, service=FREE, warnings=None, **options):
    feedback = isofield.Feedback(warn=([] if warnings is None else warnings).append)
    usual = {"model": "free_space", "cell_size_m": 500} if service is FREE else {}
    return isofield.interference_study(new, old, service, feedback=feedback, **{**usual, **options})


def apollonius_km2(apart_km, ratio=10):
    return np.pi * (apart_km * ratio / (ratio**2 - 1)) ** 2


def test_a_victim_keeps_its_circle_of_apollonius():
    warnings = []
    table = study(station("New", 120), [station("Old", 0)], warnings=warnings).table
    assert table["served_before"] == pytest.approx([np.pi * REACH_KM**2] * 2, rel=0.005)
    assert table["served_after"] == pytest.approx([apollonius_km2(120)] * 2, rel=0.01)
    assert warnings == []


def test_the_masks_lowest_erp_is_that_which_reaches_the_victims_edge():
    strict = replace(FREE.service, study=replace(FREE.service.study, tolerated_loss_percent=0))
    found = study(station("New", 120), [station("Old", 0)], strict, model="free_space")
    mask_kw, edge_kw = found.erp_mask["max_erp_kw"], ((120 - REACH_KM) / REACH_KM) ** 2 / 100
    assert mask_kw[27] == pytest.approx(edge_kw, rel=0.08)  # A step of the mask, and a cell.
    assert (mask_kw[:20] == 100).all()


def test_a_replacement_is_charged_only_with_the_change():
    old = [station("Old", 0), station("Mine", 120)]
    same = study(station("mine", 120), old)
    assert same.passes and same.table["lost_percent"][0] == 0
    further = study(station("Mine", 150), old)
    gain = apollonius_km2(150) / apollonius_km2(120) - 1
    assert further.table["lost_percent"][0] == pytest.approx(-100 * gain, rel=0.02)
    assert further.pairs["lost_percent"][:2].sum() == pytest.approx(-100 * gain, rel=0.02)


def test_numbered_names_replace_nothing():
    assert not study(station("TX 1", 120), [station("TX 1", 0)]).passes


def test_a_network_is_one_victim_and_a_new_member_does_it_no_harm():
    old = [station(name, km, network="SFN") for name, km in (("A", 0), ("B", 5))]
    coarse = partial(study, cell_size_m=2000)
    assert list(coarse(station("New", 120), old).table["name"]) == ["SFN", "New"]
    assert coarse(station("New", 8, network="SFN"), old).passes
    strangers = [replace(own, network="") for own in old]
    assert len(coarse(station("New", 120), strangers).table) == 3


@pytest.mark.parametrize("service", ["isdbt_fixed", "fm_stereo", "anatel_tv"])
def test_the_mask_of_several_transmitters_is_tight(service):
    mhz = 98.1 if service == "fm_stereo" else 569
    sites = [station(*own, mhz, height_m=60) for own in (("A", 50, 80), ("B", 55, 110))]
    old, size = [station("Old", 0, 0, mhz, height_m=60)], {"cell_size_m": 3000}
    found = study(sites, old, service, **size)
    for factor in (1, 10**0.1):
        erp_kw = factor * found.erp_mask["max_erp_kw"].max()
        masked = [replace(site, erp_kw=erp_kw, antenna=found.mask_antenna) for site in sites]
        assert study(masked, old, service, **size).passes is (factor == 1)


@pytest.mark.parametrize(("mhz", "level"), [(98.1, 40), (98.3, 54), (98.5, 100)])
def test_fm_contours_overlap_where_their_distances_add_up(mhz, level):
    old = station("Old", 0, 0, 98.1, erp_kw=3, height_m=100)
    new = replace(old, name="New", frequency_mhz=mhz)
    touching_km = sum(
        isofield.contour(own, None, "fcc", dbuv_m, time_percent=percent).radials["distance_km"][0]
        for own, dbuv_m, percent in ((old, 60, 50), (new, level, 10))
    )
    for share in (0.99, 1.01):
        new = station("New", share * touching_km, 90, mhz, erp_kw=3, height_m=100)
        found = study(new, [old], "fcc_fm", cell_size_m=3000)
        assert found.passes is (share > 1)
        assert list(found.table["overlaps"]) == [share < 1] * 2
        assert (found.erp_mask["max_erp_kw"].min() >= 3) == found.passes


def test_no_power_passes_from_inside_a_protected_fm_contour():
    old, warnings = station("Old", 0, 0, 98.1, erp_kw=3, height_m=100), []
    found = study(station("New", 5, 90, 98.7, erp_kw=1e-3), [old], "fcc_fm", warnings)
    assert not found.passes and not found.erp_mask["max_erp_kw"].any()
    assert "No power passes at this site and frequency." in warnings
    assert "site inside" in found.report().html()


@pytest.mark.parametrize(("over_db", "lost_percent"), [(35.5, 0), (36.5, 100)])
def test_anatel_compares_the_erps_of_adjacent_stations_within_5_km(over_db, lost_percent):
    new = station("New", 4, 90, 575, erp_kw=0.01 * 10 ** (over_db / 10), height_m=80)
    found = study(new, [station("Old", 0, erp_kw=0.01, height_m=60)], "anatel_tv")
    assert found.table["lost_percent"][0] == lost_percent


def test_anatel_counts_only_the_cells_inside_the_protected_contour():
    old = station("Old", 0, erp_kw=0.08, height_m=150)
    found = study(station("New", 200), [old], "anatel_tv", model="free_space")
    assert found.table["served_before"][0] == pytest.approx(np.pi * 18.1**2, rel=0.03)  # Class C.
    assert "Departures from the regulator" in found.report().html()


def test_stations_beyond_the_dem_still_harm_and_are_harmed():
    grid = Grid("EPSG:4326", (-47.3, 0.004, 0, -14.7, 0, -0.004), 150, 150)
    new, warnings = station("New", 0, erp_kw=0.05, height_m=40), []
    old = [station("Old", 40, height_m=40), station("Buried", 5, 0, 575, altitude_m=-50)]
    flat = study(new, old[:1], "isdbt_fixed").table["lost_percent"]
    dem = Raster(grid, np.zeros(grid.shape, np.float32))
    found = study(new, old[:1], "isdbt_fixed", warnings, dem=dem, cell_size_m=1000)
    assert flat.min() > 5 and found.table["lost_percent"] == pytest.approx(flat, abs=2)
    assert any("paths from 2 stations leave the DEM" in text for text in warnings)
    assert any("1 station lies beyond the DEM" in text for text in warnings)
    study(new, old[1:], "isdbt_fixed", warnings, dem=dem, cell_size_m=1000)
    assert any("30 m was assumed: “Buried”" in text for text in warnings)


def test_a_victim_beyond_the_population_raster_is_judged_by_area():
    grid, warnings = Grid("EPSG:4326", (-46.4, 0.01, 0, -14.5, 0, -0.01), 100, 100), []
    people = Raster(grid, np.ones(grid.shape, np.float32))
    found = study(station("New", 120), [station("Old", 0)], warnings=warnings, population=people)
    assert not found.passes and list(found.table["unit"]) == ["km2", "people"]
    assert ["judged by area" in text for text in warnings] == [True]


@pytest.mark.parametrize("model", [*fields.REDUCED_ONCE, "p1812"])
def test_one_reduction_gives_every_channels_own_prediction(model, monkeypatch):
    scenario = Scenario(model, Landscape(examples.jacksboro_dem()))
    lon, lat = examples.jacksboro_receivers()
    emissions = [
        fields.Emission(replace(examples.JACKSBORO_NETWORK[0], frequency_mhz=mhz), percent)
        for mhz, percent in ((500, 10), (700, 10 if model == "fcc" else 50))  # Its range varies.
    ]
    calls, reduce = [], fields.reduce_points
    monkeypatch.setattr(fields, "reduce_points", lambda *own: calls.append(own) or reduce(*own))
    found = fields.MastFields(scenario, SILENT).known(emissions, lon, lat)
    for own, (transmitter, percent) in zip(found, emissions):
        (alone,) = predict_points(replace(scenario, time_percent=percent), [transmitter], lon, lat)
        np.testing.assert_allclose(own, alone, atol=1e-4)
    assert len(calls) == (2 if model == "p1812" else 1)


def test_cancel_stops_a_search():
    job, shares = (station("New", 120), [station("Old", 0)]), []
    stop = isofield.Feedback(on_progress=shares.append, is_cancelled=lambda: bool(shares))
    with pytest.raises(isofield.Cancelled):
        isofield.find_channel(*job, "isdbt_fixed", channels=[30], feedback=stop)


@pytest.mark.parametrize(
    ("service", "lon", "count"), [("dvbt2_fixed", 9, 8 + 49), ("dab_mobile", 9, 38)]
)
def test_by_default_every_channel_of_the_service_is_tried(service, lon, count):
    site = isofield.Transmitter("New", lon, 0, 600, erp_kw=0.001)
    ranking = isofield.find_channel(site, [], service, cell_size_m=2000, feedback=SILENT)
    assert len(ranking.table) == count and ranking.table["passes"].all()


def test_lists_of_channels():
    assert parse_channels("14 - 15; 38", "americas") == {"14": 473, "15": 479, "38": 617}
    assert list(parse_channels("12-21", "europe_africa")) == ["12", "21"]
    assert list(parse_channels("5c–6a", "americas")) == ["5C", "5D", "6A"]


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.text("0123456789-,; ABF.x", max_size=12))
def test_any_text_gives_channels_or_a_clear_error(text):
    try:
        assert all(50 < mhz < 810 for mhz in parse_channels(text, "americas").values())
    except isofield.IsofieldError as error:
        assert "channel" in str(error)
