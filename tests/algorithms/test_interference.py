"""Interference study and Find a channel in QGIS."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isofield.core.geo.geodesy import destination
from isofield.core.geo.raster import Raster
from isofield.core.geodata import examples
from testkit.cluster import dask_cluster
from testkit.data import python_environment, shared
from testkit.qgis import Log, column, layer, read, run, run_and_load, saved

HOME = 9.0, 50.0
SITES = [(t.lon, t.lat) for t in examples.JACKSBORO_NETWORK]


def east(km):
    return tuple(map(float, destination(*HOME, 90, 1000 * km)))


def row_of(table, name, *fields):
    index = column(table, "name").index(name)
    return [column(table, field)[index] for field in fields]


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    """A power sum at 50 % of locations, and no receiving antenna. The ratios are 20, −33, −30."""
    path = tmp_path_factory.mktemp("service") / "plain.json"
    own = {"SUMMATION": "power_sum", "RX_ANTENNA": "none", "LOCATION_PERCENT": 50}
    run("define_service", STANDARD="dvbt2", THRESHOLD=60, TOLERATED_LOSS=2, OUTPUT=path, **own)
    return path


@pytest.fixture(scope="module")
def hills(plain, tmp_path_factory):
    """A victim on channel 43 with an adjacent neighbour, on real terrain."""
    dem = saved(examples.jacksboro_dem(), tmp_path_factory.mktemp("dem") / "dem.tif")
    old = {"name": ["Victim", "Neighbour"], "frequency_mhz": [650.0, 658.0], "erp_kw": [0.2, 5.0]}
    return {
        "EXISTING": layer(SITES[:2], **old),
        "DEM": dem,
        "CELL_SIZE": 800,
        "SERVICE_FILE": plain,
    }


def proposal(mhz=650.0, erp_kw=0.002, **fields):
    return layer(SITES[2:3], name=["New"], frequency_mhz=[mhz], erp_kw=[erp_kw], **fields)


def test_on_terrain_it_equals_a_recomputation_from_coverage_rasters(hills, tmp_path):
    def power(site, mhz, erp_kw, percent):
        job = {"DEM": hills["DEM"], "CELL_SIZE": 800, "RADIUS": 60, "TIME_PERCENT": percent}
        found = run("coverage", TRANSMITTERS=layer([site]), FREQUENCY=mhz, ERP=erp_kw, **job)
        grid, (field,) = read(found["OUTPUT"])
        return grid, 10 ** (field / 10)

    grid, wanted = power(SITES[0], 650, 0.2, 50)
    usable = 1e6 + power(SITES[1], 658, 5, 1)[1] / 1000
    before, after = wanted >= usable, wanted >= usable + 100 * power(SITES[2], 650, 0.002, 1)[1]
    people = np.random.default_rng(0).integers(0, 500, grid.shape).astype(np.float32)
    population = saved(Raster(grid, people), tmp_path / "people.tif")
    for weight, given in ((grid.cell_areas_km2(), None), (people, population)):
        outputs = {"PAIRS": "TEMPORARY_OUTPUT", "LOST": "TEMPORARY_OUTPUT", "POPULATION": given}
        found = run("interference_study", TRANSMITTERS=proposal(), **hills, **outputs)
        had, has = weight[before].sum(), weight[after].sum()
        served = row_of(found["OUTPUT"], "Victim", "served_before", "served_after")
        assert served == pytest.approx([had, has], rel=1e-3)
        (percent,) = row_of(found["OUTPUT"], "Victim", "lost_percent")
        assert 5 < percent == pytest.approx(100 * (1 - has / had), abs=0.1)
        assert found["PASSES"] is False
        assert column(found["PAIRS"], "interferer")[0] == "New"
        assert column(found["PAIRS"], "lost_percent")[0] == pytest.approx(percent)
        assert (read(found["LOST"])[1] == 1).sum() == (before & ~after).sum()


@pytest.mark.parametrize("service", ["plain", "dvbt2_fixed"])
def test_the_mask_passes_as_an_antenna_file_and_fails_a_decibel_higher(service, hills, tmp_path):
    job = hills if service == "plain" else {**hills, "SERVICE_FILE": None, "SERVICE": service}
    path = tmp_path / "mask.csv"
    run("interference_study", TRANSMITTERS=proposal(), ERP_MASK=path, MAX_ERP=1, **job)
    mask_kw = np.array(column(path, "max_erp_kw"), float)
    assert len(mask_kw) == 36 and 3 * mask_kw.min() < mask_kw.max() <= 1
    for raised_db, passes in ((0, True), (1, False)):
        masked = proposal(erp_kw=float(mask_kw.max() * 10 ** (raised_db / 10)), pattern=[str(path)])
        assert run("interference_study", TRANSMITTERS=masked, **job)["PASSES"] is passes


def test_each_channel_equals_a_study_and_its_highest_erp_passes(hills):
    channels = {"CHANNELS": "43-46", "CHANNEL_PLAN": "europe_africa"}
    table = run("find_channel", TRANSMITTERS=proposal(), **channels, **hills)["OUTPUT"]
    assert column(table, "channel")[0] == 46 and set(column(table, "channel")[-2:]) == {43, 44}
    names = "frequency_mhz", "caused_percent", "received_percent", "passes", "max_erp_kw"
    for mhz, caused, received, passes, erp_kw in zip(*(column(table, name) for name in names)):
        study = run("interference_study", TRANSMITTERS=proposal(mhz), **hills)
        *victims, own = column(study["OUTPUT"], "lost_percent")
        assert (caused, received) == pytest.approx((max(victims, default=0), own), abs=1e-9)
        assert passes == study["PASSES"]
        for factor in (1, 1.02) if mhz == 650 else ():
            louder = proposal(mhz, erp_kw * factor)
            assert run("interference_study", TRANSMITTERS=louder, **hills)["PASSES"] is (
                factor == 1
            )


def test_a_cluster_gives_the_same(hills, tmp_path):
    def outputs(**more):
        job = {"TRANSMITTERS": proposal(), "POPULATION": hills["DEM"], **hills, **more}
        study = run("interference_study", ERP_MASK="TEMPORARY_OUTPUT", **job)
        ranking = run("find_channel", CHANNELS="43", CHANNEL_PLAN="europe_africa", **job)["OUTPUT"]
        tables = study["ERP_MASK"], ranking
        return [column(study["OUTPUT"], "lost_percent"), *(column(t, "max_erp_kw") for t in tables)]

    with dask_cluster(tmp_path, [python_environment(tmp_path)]) as (address, _):
        assert outputs(SCHEDULER=address) == outputs()


def test_from_a_file_to_ranked_channels_in_two_runs():
    stations = run("import_transmitters", INPUT=shared("cases/rio_stations.csv"))["OUTPUT"]
    job = {"DEM": shared("data/terrain/rio_region_filled.tif"), "CELL_SIZE": 8000}
    site = {"SITE": "-43.2333,-22.9486 [EPSG:4326]", "SERVICE": "anatel_tv", "CHANNELS": "33,38"}
    table = run("find_channel", EXISTING=stations, **site, **job)["OUTPUT"]
    assert column(table, "channel") == [33, 38]
    assert column(table, "passes") == [True, False]
    assert column(table, "worst_victim")[1] == "Station 17"


def test_one_layer_as_both_the_proposal_and_the_stations_is_questioned():
    both, log = layer(SITES[:1], name=["Own"], frequency_mhz=[650.0]), Log()
    job = {"SERVICE": "dvbt2_fixed", "RADIUS": 10, "CELL_SIZE": 2000}
    run("interference_study", log, TRANSMITTERS=both, EXISTING=both, **job)
    assert log.warned("studied against no other")


def test_far_rows_are_counted_and_never_read(plain):
    old = layer(
        [east(50), east(2000), east(60)],
        name=["Near", "Far", "Other band"],
        frequency_mhz=[650.0, 650.0, 200.0],
        pattern=["", "missing.msi", "missing.msi"],
        erp_kw=[1.0, -5.0, -5.0],
    )
    log, job = Log(), {"SERVICE_FILE": plain, "FREQUENCY": 650}
    found = run("interference_study", log, TRANSMITTERS=layer([HOME]), EXISTING=old, **job)
    assert column(found["OUTPUT"], "role") == ["victim", "proposal"]
    assert "1 took part, and 2 were left out" in " ".join(log.infos)
    assert not log.warnings


def test_every_output_loads_styled_and_the_report_leads_with_the_verdict(hills, tmp_path):
    report, outputs = tmp_path / "study.html", ("OUTPUT", "LOST", "PAIRS", "ERP_MASK")
    new = layer(SITES[2:3], name=["<b>New</b>"], frequency_mhz=[650.0])
    loaded = run_and_load("interference_study", outputs, TRANSMITTERS=new, REPORT=report, **hills)
    stations, lost = loaded["OUTPUT"], loaded["LOST"]
    assert [c.label() for c in stations.renderer().categories()] == ["Proposal", "Passes", "Fails"]
    assert [c.label for c in lost.renderer().classes()][:2] == ["Still served", "Lost by Victim"]
    text = report.read_text(encoding="utf-8")
    order = "The proposal fails", "<img", "<h2>Victims", "<h2>Existing stations", "<h2>Method"
    assert list(map(text.index, order)) == sorted(map(text.index, order))
    assert "<b>" not in text


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"CHANNELS": "30-21"}, "rising ranges"),
        ({"CHANNELS": "99"}, "has no channel “99”"),
        ({"CHANNELS": "2", "CHANNEL_PLAN": "americas"}, "Channel 2: .* outside the bands"),
        ({"SERVICE_FILE": None}, "Choose a service"),
        ({"TRANSMITTERS": None}, "either as a layer"),
        ({"TRANSMITTERS": "home"}, "outside the DEM"),
    ],
)
def test_bad_input_is_refused(given, words, hills):
    job = {"TRANSMITTERS": proposal(), **hills, **given}
    if job["TRANSMITTERS"] == "home":
        job["TRANSMITTERS"] = layer([HOME])
    with pytest.raises(QgsProcessingException, match=words):
        run("find_channel", **job)
