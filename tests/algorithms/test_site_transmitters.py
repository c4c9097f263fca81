import numpy as np
import pytest
from qgis.core import QgsProcessingException

import isofield
from isofield.algorithms.support.features import Features
from isofield.core.formats.rasters import open_bands
from isofield.core.geo.raster import Raster
from testkit.data import hills
from testkit.qgis import Log, column, layer, read, run, run_and_load, saved

SQUARE = "POLYGON((-43.52 -22.52, -43.48 -22.525, -43.475 -22.48, -43.52 -22.48, -43.52 -22.52))"
DEM = hills(cells=121)


@pytest.fixture
def case(tmp_path):
    return {
        "REGION": layer([SQUARE], "Polygon"),
        "DEM": saved(DEM, tmp_path / "dem.tif"),
        "FREQUENCY": 569,
        "ERP": 0.001,
        "TX_HEIGHT": 30,
        "THRESHOLD": 62,
        "MAX_SITES": 3,
        "CANDIDATE_COUNT": 25,
        "ITERATIONS": 5,
    }


def recounted(case, sites, method, tmp_path, system=None, people=None):
    """The percentage that the other algorithms find for a transmitter layer."""
    fields = run("coverage", TRANSMITTERS=sites, DEM=case["DEM"], RADIUS=10)["OUTPUT"]
    network = {"FIELDS": [fields], "METHOD": method, "THRESHOLD": 62, **(system or {})}
    maps = run("sfn_combine", **network, CINR=tmp_path / "cinr.tif")
    raster, level = (maps["CINR"], 19) if system else (maps["OUTPUT"], 62)
    zones = {"ZONES": case["REGION"], "POPULATION": people}
    counted = run("coverage_statistics", INPUT=raster, THRESHOLD=level, **zones)
    return counted["PEOPLE_PERCENT" if people else "COVERED_PERCENT"]


@pytest.mark.parametrize(
    ("method", "criterion"), [("exchange", "power_sum"), ("surface_heuristic", "strongest")]
)
def test_the_other_algorithms_reproduce_the_coverage(case, tmp_path, method, criterion):
    system = {"SYSTEM": "isdbt_2k_6mhz", "GUARD_INTERVAL": "1/32"}
    existing = layer([(-43.51, -22.49)], delay_us=[60.0])
    more = {"METHOD": method, "CRITERION": criterion, "EXISTING": existing}
    result = run("site_transmitters", **case, **more, **system, OUTPUT=tmp_path / "sites.gpkg")
    sites = result["OUTPUT"]
    assert column(sites, "status") == ["existing"] + ["new"] * result["SITE_COUNT"]
    assert 10 < result["COVERED_PERCENT"] <= result["UPPER_BOUND_PERCENT"]
    covered = recounted(case, sites, criterion, tmp_path)
    assert result["COVERED_PERCENT"] == pytest.approx(covered, abs=0.1)
    served = recounted(case, sites, "ofdm", tmp_path, system)
    assert result["SFN_PERCENT"] == pytest.approx(served, abs=0.1)


def test_population_shares_are_reproduced_from_a_sampled_search(case, tmp_path):
    people = saved(Raster(DEM.grid, hills(cells=121, seed=5).values ** 3 / 1e5), tmp_path / "p.tif")
    result = run("site_transmitters", **case, POPULATION=people, SEARCH_CELLS=500)
    covered = recounted(case, result["OUTPUT"], "strongest", tmp_path, people=people)
    assert result["COVERED_PERCENT"] == pytest.approx(covered, abs=0.1)


def test_candidates_bring_their_own_height_power_and_cost(case):
    log = Log()
    candidates = layer(
        [None, (-43.5, -22.5), (-43.49, -22.49), (-43.51, -22.51)],
        Name=["nowhere", "dear", "cheap", "unpriced"],
        HEIGHT_M=[None, None, 80.0, None],
        erp_kw=[None, 5.0, 2.0, 5.0],
        Cost=[0.0, 900.0, 250.0, None],
    )
    result = run("site_transmitters", log, **case, CANDIDATES=candidates, TARGET_PERCENT=60)
    found = [column(result["OUTPUT"], name) for name in ("name", "height_m", "erp_kw", "cost")]
    assert found == [["cheap"], [80], [2], [250]]
    assert result["TOTAL_COST"] == 250
    assert log.warned("1 candidate has no cost")


def test_an_existing_transmitter_keeps_its_antenna(case, tmp_path):
    pattern = tmp_path / "panel.csv"
    pattern.write_text("azimuth_deg,gain_db\n0,0\n90,-20\n180,-30\n270,-20\n")
    existing = layer([(-43.5, -22.5)], pattern=[str(pattern)], azimuth_deg=[120.0], erp_kw=[0.02])
    result = run("site_transmitters", **case, EXISTING=existing)
    assert column(result["OUTPUT"], "azimuth_deg")[0] == 120
    covered = recounted(case, result["OUTPUT"], "strongest", tmp_path)
    assert result["COVERED_PERCENT"] == pytest.approx(covered, abs=0.1)


def test_the_report_shows_each_site_and_keeps_names_as_text(case, tmp_path):
    log, existing = Log(), layer([(-43.5, -22.5)], name=["<b>$\\x$"])
    result = run("site_transmitters", log, **case, EXISTING=existing, REPORT=tmp_path / "r.html")
    html = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert html.count("<img") == 3
    assert ">-22.50000<" in html
    assert "&lt;b&gt;$" in html and "<b>" not in html
    assert f"in {result['COVERED_PERCENT']:.2f} % of the area" in html
    assert all(f">{own:.2f}<" in html for own in column(result["OUTPUT"], "unique_percent"))
    assert log.warned("target of 95 % was not reached")


def test_the_heuristic_writes_its_surfaces_and_all_loads_styled(case):
    log = Log()
    layers = run_and_load(
        "site_transmitters", ("OUTPUT", "SURFACES"), log, **case, METHOD="surface_heuristic"
    )
    assert layers["OUTPUT"].labelsEnabled() and not log.warned("styled")
    path = layers["SURFACES"].source()
    _, (height, outside, record, voronoi, *stations) = read(path)
    assert len(stations) == 3 * layers["OUTPUT"].featureCount()
    assert open_bands(path)[4].description == "Site 1: uncovered areas (NC)"
    for surface in height, outside, record, *stations[:2]:
        assert np.nanmin(surface) >= 0 and np.nanmax(surface) <= 1
    assert np.nanmin(voronoi) == 1
    uncovered, searched, candidate = stations[:3]
    published = record * searched * (2 * height + 2 * outside + 5 * uncovered)
    assert candidate == pytest.approx(published, abs=1e-5, nan_ok=True)


def test_exchange_has_no_surfaces_to_write(case, tmp_path):
    log = Log()
    result = run("site_transmitters", log, **case, SURFACES=tmp_path / "s.tif")
    assert result["SURFACES"] is None and not (tmp_path / "s.tif").exists()
    assert log.warned("No surfaces")


@pytest.mark.parametrize("shapes", [[], [None], ["POLYGON((0 0, 1 1, 0 0, 0 0))"]])
def test_an_empty_region_is_refused(case, shapes):
    with pytest.raises(QgsProcessingException, match="empty"):
        run("site_transmitters", **{**case, "REGION": layer(shapes, "Polygon")})


def test_cancel_writes_nothing(case, tmp_path):
    folder = tmp_path / "out"
    with pytest.raises(QgsProcessingException):
        run("site_transmitters", Log(cancel_at=50), **case, OUTPUT=folder / "sites.gpkg")
    assert list(folder.iterdir()) == []


def test_likely_slips_are_pointed_out(case):
    log, existing = Log(), layer([(-43.5, -22.5)], name=["FM"], frequency_mhz=[98.0], erp_kw=[9.0])
    run("site_transmitters", log, **case, EXISTING=existing, GUARD_INTERVAL="1/8")
    assert log.warned("“FM” on 98 MHz")
    assert log.warned("no effect without an OFDM system")


@pytest.mark.parametrize("name", ["EXISTING", "CANDIDATES"])
def test_transmitters_out_of_reach_are_refused(case, name):
    with pytest.raises(QgsProcessingException, match="look swapped"):
        run("site_transmitters", **{**case, "DEM": None, name: layer([(-22.5, -43.5)])})


def test_sites_written_as_csv_keep_their_positions(case, tmp_path):
    csv = run("site_transmitters", **case, OUTPUT=tmp_path / "sites.csv")["OUTPUT"]
    sites = run("import_transmitters", INPUT=csv)["OUTPUT"]
    assert sites.extent().center().distance(-43.5, -22.5) < 0.05


def test_the_report_judges_the_target_after_self_interference(case, tmp_path):
    existing = layer([(-43.51, -22.49), (-43.49, -22.51)], delay_us=[0.0, 200.0])
    echoing = {"EXISTING": existing, "SYSTEM": "isdbt_2k_6mhz", "GUARD_INTERVAL": "1/32"}
    job = {**case, **echoing, "THRESHOLD": 30, "REPORT": tmp_path / "r.html"}
    result = run("site_transmitters", **job)
    assert result["SFN_PERCENT"] < 95 <= result["COVERED_PERCENT"]
    html = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert '"finding">The plan misses the target of 95 % because its transmitters interf' in html
    assert "meets" not in html


def test_too_many_candidates_are_refused_unread(case, monkeypatch):
    candidates = layer([(-43.5, -22.5)] * 20_001)
    monkeypatch.delattr(Features, "read")
    with pytest.raises(QgsProcessingException, match="candidates is 20001"):
        run("site_transmitters", CANDIDATES=candidates, **case)


def test_the_function_finds_the_algorithms_plan(case, tmp_path):
    result = run("site_transmitters", OUTPUT=tmp_path / "sites.gpkg", **case)
    ring = [tuple(map(float, pair.split())) for pair in SQUARE[9:-2].split(",")]
    built = {"frequency_mhz": 569, "erp_kw": 0.001, "height_m": 30, "threshold_dbuv_m": 62}
    plan = isofield.site_transmitters(
        ring, case["DEM"], max_sites=3, candidate_count=25, feedback=isofield.Feedback(), **built
    )
    written = isofield.open(result["OUTPUT"])
    assert plan.covered_percent == result["COVERED_PERCENT"]
    assert written["unique_percent"] == pytest.approx(plan.layer["unique_percent"])
    assert written.description == plan.description
