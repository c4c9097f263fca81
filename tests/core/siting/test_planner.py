import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from osgeo import ogr

from isofield.core.coverage.points import predict_points
from isofield.core.errors import Cancelled, IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.formats.rasters import open_raster
from isofield.core.geo.geodesy import distance_and_azimuth
from isofield.core.geo.raster import Raster
from isofield.core.geo.region import Region
from isofield.core.propagation.free_space import FreeSpace
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.sfn.reception import Receiver
from isofield.core.sfn.systems import make_system
from isofield.core.siting.planner import plan_sites
from isofield.core.siting.request import METHODS, Request
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills, shared

LON, LAT = -43.5, -22.5
DEM = hills(cells=121)
HILLY, OPEN = Scenario(landscape=Landscape(DEM)), Scenario(FreeSpace())
CLASS = Transmitter("class", 0, 0, 569, 0.001, 30)


def box(lon=LON, lat=LAT, half=0.02):
    corners = ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
    ring = ", ".join(f"{lon + half * x} {lat + half * y}" for x, y in corners)
    return Region.from_wkb([bytes(ogr.CreateGeometryFromWkt(f"POLYGON(({ring}))").ExportToWkb())])


def at(east_deg, north_deg, name="T", **more):
    return replace(CLASS, name=name, lon=LON + east_deg, lat=LAT + north_deg, **more)


def threshold_for(radius_km):
    """At which the class reaches so far in free space."""
    return 76.9 - 20 * np.log10(radius_km)


def plan(scenario=HILLY, warnings=None, feedback=None, executor=None, **settings):
    defaults = {"region": box(), "transmitter": CLASS, "threshold_dbuv_m": 62, "max_sites": 2}
    defaults.update(target_percent=100, candidate_count=25, iterations=5, search_cells=3000)
    feedback = feedback or Feedback(warn=([] if warnings is None else warnings).append)
    return plan_sites(scenario, Request(**{**defaults, **settings}), feedback, executor)


def positions(found):
    return np.transpose([(t.lon, t.lat) for t in found.transmitters])


@pytest.mark.parametrize("place", [(LON, LAT), (180, 0), (20, 75)])
def test_flat_land_gets_two_whole_discs(place):
    """A disc of 24 cells' radius is counted to about 1 % of its area."""
    grid = {"region": box(*place, half=0.05), "cell_size_m": 50, "search_cells": 50_000}
    found = plan(OPEN, threshold_dbuv_m=threshold_for(1.2), **grid)
    width_m, height_m = (
        distance_and_azimuth(place[0] - x, place[1] - y, place[0] + x, place[1] + y)[0]
        for x, y in ((0.05, 0), (0, 0.05))
    )
    expected = 100 * 2 * np.pi * 1200**2 / (width_m * height_m)
    assert found.covered_percent == pytest.approx(expected, rel=0.02)


def test_refinement_finds_the_one_place_that_covers_all_and_the_bound_follows():
    """The square's half diagonal is 3.02 km, and no first candidate is near its middle."""
    found = plan(OPEN, threshold_dbuv_m=threshold_for(3.15), candidate_count=4, margin_km=0)
    assert (found.new_sites, found.covered_percent, found.upper_bound_percent) == (1, 100, 100)
    assert found.curve[1].trials_percent[0] < 99


@pytest.mark.parametrize("criterion", ["strongest", "power_sum"])
def test_few_candidates_give_the_optimum_of_exhaustive_search(criterion):
    random = np.random.default_rng(2)
    candidates = [
        at(
            *random.uniform(-0.025, 0.025, 2),
            f"C{i}",
            height_m=20 + 3 * i,
            erp_kw=(1 + i % 3) / 1e3,
        )
        for i in range(12)
    ]
    found = plan(candidates=candidates, criterion=criterion, max_sites=4)
    power = 10 ** (
        np.array(list(predict_points(HILLY, candidates, *found.demand.positions()))) / 10
    )
    combine = np.max if criterion == "strongest" else np.sum
    for point in found.curve[1:]:
        best = max(
            found.demand.percent(combine(power[list(sites)], axis=0) >= 10**6.2)
            for sites in combinations(range(12), point.new_sites)
        )
        # Points and grids agree to 0.01 dB, so a cell of the 2,300 may fall on the other side.
        assert point.covered_percent == pytest.approx(best, abs=0.05)
        assert point.bound_percent == point.covered_percent
    assert set(found.transmitters) <= set(candidates)


@pytest.mark.parametrize("method", METHODS)
def test_threads_and_processes_do_not_change_the_plan(method, monkeypatch):
    def outcome(threads, **more):
        monkeypatch.setenv("ISOFIELD_THREADS", threads)
        found = plan(method=method, seed=7, **more)
        return found.transmitters, found.covered_percent, found.curve

    alone = outcome("1")
    assert outcome("5") == alone
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as processes:
        assert outcome("2", executor=processes) == alone


def test_a_longer_search_goes_through_the_same_plans_and_stops_at_the_target():
    three = plan(max_sites=3)
    covered = [point.covered_percent for point in three.curve]
    assert covered == sorted(set(covered))
    two = plan(max_sites=9, target_percent=covered[2] - 0.01)
    assert (two.new_sites, two.meets_target) == (2, True)
    assert two.covered_percent == pytest.approx(covered[2])


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("heights_m", [0 * DEM.values, 0 * DEM.values - 30, DEM.values - 400])
def test_heights_at_or_below_sea_level_act_as_the_same_land_lifted(method, heights_m):
    low, lifted = (
        plan(Scenario(landscape=Landscape(Raster(DEM.grid, h))), method=method, margin_km=0)
        for h in (heights_m, heights_m + 1000)
    )
    assert low.covered_percent > 10
    assert low.curve[1].bound_percent == pytest.approx(lifted.curve[1].bound_percent, abs=0.1)


def test_a_new_site_fills_the_gap_of_an_existing_one_and_joins_its_network():
    existing = at(-0.01, 0, "Site 1", network="A")
    found = plan(OPEN, existing=[existing], threshold_dbuv_m=threshold_for(2.4), max_sites=1)
    old, new = found.sites
    assert (old.transmitter, old.is_new, new.is_new) == (existing, False, True)
    assert (new.transmitter.name, new.transmitter.network) == ("Site 2", "A")
    assert new.transmitter.lon > LON
    assert new.unique_percent == pytest.approx(found.covered_percent - old.alone_percent)


def test_nothing_is_added_where_the_target_is_met():
    found = plan(OPEN, existing=[at(0, 0)], threshold_dbuv_m=threshold_for(4))
    assert (found.new_sites, found.covered_percent, found.upper_bound_percent) == (0, 100, 100)


@pytest.mark.parametrize(("frequency_mhz", "radius_km"), [(569, np.sqrt(2)), (600, 1)])
def test_only_powers_on_one_frequency_are_summed(frequency_mhz, radius_km):
    twins = {"existing": [at(0, 0, frequency_mhz=frequency_mhz)], "candidates": [at(0, 0)]}
    found = plan(OPEN, criterion="power_sum", threshold_dbuv_m=threshold_for(1), **twins)
    area_km2 = found.demand.weight[found.covered].sum()
    assert area_km2 == pytest.approx(np.pi * radius_km**2, rel=0.01)


@pytest.mark.parametrize("method", METHODS)
def test_no_site_stands_in_an_excluded_area(method):
    found = plan(method=method, excluded=box(half=0.018), max_sites=3)
    lon, lat = positions(found)
    assert np.maximum(abs(lon - LON), abs(lat - LAT)).min() >= 0.018


@pytest.mark.parametrize("sea_m", [0, np.nan])
def test_no_site_stands_at_sea(sea_m):
    """The land is a narrow rim around the region, and all of it is excluded."""
    heights_m = np.where(box(half=0.021).mask(DEM.grid), DEM.values + 1, sea_m).astype(np.float32)
    island = Scenario(landscape=Landscape(Raster(DEM.grid, heights_m), nodata_is_sea=True))
    with pytest.raises(IsofieldError, match="No candidate is allowed"):
        plan(island, excluded=box(half=0.022))


@pytest.mark.parametrize("method", METHODS)
def test_sites_follow_the_people(method):
    town = Raster(DEM.grid, 10.0 * box(LON + 0.015, LAT + 0.015, 0.003).mask(DEM.grid))
    found = plan(OPEN, method=method, population=town, threshold_dbuv_m=threshold_for(1.5))
    assert (found.new_sites, found.covered_percent) == (1, 100)
    assert found.demand.weight.sum() == pytest.approx(town.values.sum())


def test_two_cheap_sites_beat_one_dear_one():
    candidates = [at(0, 0, "dear", erp_kw=0.01), at(-0.01, 0, "west"), at(0.01, 0, "east")]
    settings = {"candidates": candidates, "threshold_dbuv_m": threshold_for(2.6)}
    assert [t.name for t in plan(OPEN, **settings).transmitters] == ["dear"]
    cheap = plan(OPEN, costs=[10, 3, 4], **settings)
    assert ({t.name for t in cheap.transmitters}, cheap.cost) == ({"west", "east"}, 7)
    assert plan(OPEN, costs=[10, 3, 4], max_sites=1, **settings).cost == 10


@pytest.mark.parametrize(("delay_us", "served"), [(100, 100), (1500, 0)])
def test_an_echo_beyond_the_symbol_jams_its_twin(delay_us, served):
    warnings, receiver = [], Receiver(make_system("isdbt_8k_6mhz", "1/8"), 50)
    twins = [at(0, 0), at(0, 0, delay_us=delay_us)]
    found = plan(OPEN, warnings, existing=twins, receiver=receiver, threshold_dbuv_m=50)
    assert (found.covered_percent, found.served_percent) == (100, served)
    assert any("self-interference" in warning for warning in warnings) == (served == 0)


@pytest.mark.parametrize("method", METHODS)
def test_a_target_out_of_all_reach_still_gives_a_plan(method):
    warnings = []
    found = plan(warnings=warnings, method=method, threshold_dbuv_m=190, max_sites=5)
    assert (found.new_sites, found.covered_percent, found.upper_bound_percent) == (1, 0, 0)
    assert "target of 100 % was not reached" in warnings[-1]


def test_the_part_of_a_region_beyond_the_dem_is_not_covered():
    warnings, east_edge = [], LON + 60.5 / 1200
    found = plan(warnings=warnings, region=box(east_edge), threshold_dbuv_m=-20)
    assert found.covered_percent == pytest.approx(50, abs=0.1)
    assert any(warning.startswith("50 % of the region's area") for warning in warnings)


def test_no_site_stands_on_the_brink_of_missing_terrain():
    """The land rises eastwards up to a large no-data area, so its highest cells border on it."""
    heights_m = np.where(np.arange(121) > 70, np.nan, DEM.values + 50 * np.arange(121))
    torn = Scenario(landscape=Landscape(Raster(DEM.grid, heights_m.astype(np.float32))))
    assert positions(plan(torn))[0].max() < LON + 9.5 / 1200
    brink, inland = at(10.3 / 1200, 0), at(0, 0)
    assert plan(torn, candidates=[brink, inland]).transmitters == [inland]


def test_a_coarse_grid_is_warned_of():
    warnings = []
    plan(warnings=warnings, cell_size_m=500, max_sites=1)
    assert "region has only 81 cells" in warnings[0]


def test_unusable_candidates_are_counted():
    warnings, candidates = [], [at(0, 0), at(0.01, 0.01, "good"), at(5, 5)]
    found = plan(
        warnings=warnings, candidates=candidates, costs=[1, 2, 3], excluded=box(half=0.005)
    )
    assert (found.transmitters, found.cost) == ([candidates[1]], 2)
    assert "1 lies in an excluded area and 1 outside the DEM" in warnings[0]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"region": box(10, 50)}, "outside the DEM"),
        ({"region": box(10, 50), "cell_size_m": 200}, "outside the DEM"),
        ({"excluded": box(half=1)}, "No candidate is allowed"),
        ({"candidates": [at(3, 3)]}, "No candidate is allowed"),
        ({"candidates": [at(0, 0)], "costs": [-1]}, "cost of “T” is -1"),
        ({"existing": [at(3, 3)]}, "outside the DEM"),
        ({"population": Raster(DEM.grid, 0 * DEM.values)}, "nobody"),
        ({"cell_size_m": 0.1}, "limit"),
        ({"transmitter": replace(CLASS, frequency_mhz=9000)}, "frequency is 9000"),
        (
            {"candidates": [at(0, 0), at(0, 0, frequency_mhz=600)], "criterion": "power_sum"},
            "569, 600 MHz",
        ),
    ],
)
def test_bad_requests_are_refused_in_plain_words(settings, message):
    with pytest.raises(IsofieldError, match=message):
        plan(**settings)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("share", [0.1, 0.5, 0.85])
def test_progress_only_rises_and_cancel_stops_each_phase(method, share):
    steps = [0]
    feedback = Feedback(on_progress=steps.append, is_cancelled=lambda: steps[-1] >= share)
    with pytest.raises(Cancelled):
        plan(feedback=feedback, method=method)
    assert steps == sorted(steps)


def test_queimados_by_exchange_beats_the_heuristic_and_nears_its_bound():
    source = ogr.Open(str(shared("data/regions/queimados.geojson")))
    region = Region.from_wkb(bytes(f.GetGeometryRef().ExportToWkb()) for f in source.GetLayer())
    scenario = Scenario(landscape=Landscape(open_raster(shared("data/terrain/rio_de_janeiro.tif"))))
    case = {"region": region, "threshold_dbuv_m": 58, "max_sites": 4, "candidate_count": 150}
    case.update(transmitter=replace(CLASS, erp_kw=0.01 / 1.64), iterations=30)
    exchange, heuristic = (plan(scenario, method=method, **case) for method in METHODS)
    for ours, theirs in zip(exchange.curve, heuristic.curve):
        assert theirs.covered_percent <= ours.covered_percent <= ours.bound_percent
        assert ours.bound_percent <= ours.covered_percent + 3
    assert exchange.is_sampled
    assert exchange.covered_percent == pytest.approx(exchange.curve[4].covered_percent, abs=1)
