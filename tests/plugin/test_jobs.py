"""The manual's jobs. Each step takes the last one's outputs, and no threshold is typed."""

import csv
import zipfile

import numpy as np
import pytest

from isofield.core.geo.raster import Raster
from isofield.core.geodata import examples
from testkit.data import shared
from testkit.qgis import Log, column, run, saved

STATIONS = """name,latitude,longitude,channel,erp_kw,height_m
North,36.6258,-84.2725,30,0.05,40
South,36.4850,-84.2308,31,0.05,40
"""


def test_a_dvbt2_network_for_95_percent_of_an_islands_people_at_the_least_power(tmp_path):
    island = str(shared("data/regions/sao_miguel_municipalities.geojson"))
    ground = {
        "DEM": shared("data/terrain/sao_miguel_dem.tif"),
        "POPULATION": shared("data/landcover/sao_miguel_population_count_2020.tif"),
    }
    study = {**ground, "NODATA_IS_SEA": True, "SERVICE": "dvbt2_fixed", "CELL_SIZE": 600}
    goal = {"REGION": island, "TARGET_PERCENT": 95}
    sites = run("site_transmitters", FREQUENCY=650, CANDIDATE_COUNT=60, **study, **goal)["OUTPUT"]
    plan = run("optimize_network", TRANSMITTERS=sites, **study, **goal)
    where = {"ZONES": island, "MASK": island, "TABLE": tmp_path / "people.csv"}
    area = run("service_area", TRANSMITTERS=plan["OUTPUT"], **study, **where)
    for file in ("map.pdf", "map.kmz"):
        run("export_map", INPUT=area["OUTPUT"], ZONES=island, OUTPUT=tmp_path / file, **ground)

    assert plan["TOTAL_ERP"] < sum(column(sites, "erp_kw"))
    assert plan["COVERED_AFTER"] >= 95
    assert area["PEOPLE_PERCENT"] == pytest.approx(plan["COVERED_AFTER"], abs=0.5)
    *municipalities, total = csv.DictReader((tmp_path / "people.csv").read_text().splitlines())
    assert len(municipalities) == 6
    assert float(total["people_percent"]) == pytest.approx(area["PEOPLE_PERCENT"])
    assert (tmp_path / "map.pdf").read_bytes().startswith(b"%PDF")
    assert "doc.kml" in zipfile.ZipFile(tmp_path / "map.kmz").namelist()


def test_a_new_isdbt_station_finds_a_channel_and_learns_what_a_used_one_costs(tmp_path):
    terrain = examples.jacksboro_dem()
    everywhere = Raster(terrain.grid, np.ones(terrain.grid.shape, np.float32))
    (tmp_path / "stations.csv").write_text(STATIONS)
    study = {
        "EXISTING": run("import_transmitters", INPUT=tmp_path / "stations.csv")["OUTPUT"],
        "SERVICE": "isdbt_fixed",
        "DEM": saved(terrain, tmp_path / "dem.tif"),
        "POPULATION": saved(everywhere, tmp_path / "people.tif"),
        "CELL_SIZE": 600,
    }
    site = {"SITE": "-84.145,36.585 [EPSG:4326]", "ERP": 0.05}
    found = run("find_channel", CHANNELS="30-33", PROPOSAL="TEMPORARY_OUTPUT", **site, **study)
    ranking = found["OUTPUT"]
    channels = [str(channel) for channel in column(ranking, "channel")]
    frequencies_mhz = dict(zip(channels, column(ranking, "frequency_mhz")))
    assert channels[0] == "33"
    assert column(found["PROPOSAL"], "frequency_mhz") == [587]
    assert run("interference_study", TRANSMITTERS=found["PROPOSAL"], **study)["PASSES"]

    files = {"REPORT": tmp_path / "study.html", "LOST": tmp_path / "lost.tif"}
    files["ERP_MASK"] = "TEMPORARY_OUTPUT"
    site["FREQUENCY"] = frequencies_mhz["30"]
    shared_channel = run("interference_study", **site, **study, **files)
    victims = shared_channel["OUTPUT"]
    north = column(victims, "name").index("North")
    assert not shared_channel["PASSES"]
    assert column(victims, "served_after")[north] < column(victims, "served_before")[north]
    caused_percent = column(ranking, "caused_percent")[channels.index("30")]
    assert column(victims, "lost_percent")[north] == pytest.approx(caused_percent, abs=0.01)
    assert min(column(shared_channel["ERP_MASK"], "max_erp_kw")) < site["ERP"]
    assert "North" in (tmp_path / "study.html").read_text(encoding="utf-8")


def test_a_drive_test_becomes_a_calibrated_model_and_a_corrected_map(tmp_path):
    example, log = run("load_example", MARINGA_TRANSMITTER="TEMPORARY_OUTPUT"), Log()
    mast = {"TRANSMITTERS": example["MARINGA_TRANSMITTER"]}
    receiver = {"RX_GAIN": 11, "RX_LOSS": 5.5}
    readings = run("import_measurements", INPUT=example["MARINGA_FILE"], **receiver, **mast)
    survey = {"MEASUREMENTS": readings["OUTPUT"], "FIELD": "field_dbuv_m", "RX_HEIGHT": 8}
    model = run("calibrate_model", OUTPUT=tmp_path / "model.json", FOLDS=3, **survey, **mast)
    grid = {"SERVICE": "isdbt_fixed", "RADIUS": 35, "CELL_SIZE": 700}
    after = run("service_area", log, MODEL_FILE=model["OUTPUT"], **mast, **grid)
    before = run("service_area", **mast, **grid)
    change = run("compare_coverage", BEFORE=before["OUTPUT"], AFTER=after["OUTPUT"])
    run("export_map", log, INPUT=after["OUTPUT"], OUTPUT=tmp_path / "map.png")

    assert model["RMSE_CV"] < model["RMSE_BEFORE"]
    net_km2 = after["COVERED_KM2"] - before["COVERED_KM2"]
    assert abs(net_km2) > 1
    assert change["GAINED_KM2"] - change["LOST_KM2"] == pytest.approx(net_km2, abs=1)
    assert (tmp_path / "map.png").read_bytes().startswith(b"\x89PNG")
