"""Optimize a network, in QGIS: its output goes into the other algorithms as it is."""

import numpy as np
import pytest

from isofield.core.geodata import examples
from testkit.qgis import Log, column, layer, run, saved

SITES = [(-84.30, 36.62), (-84.20, 36.55), (-84.25, 36.66)]
TOWN = "POLYGON((-84.33 36.52, -84.17 36.52, -84.17 36.67, -84.33 36.67, -84.33 36.52))"
SYSTEM = {"GUARD_INTERVAL": "1/32", "THRESHOLD": 60}


def panel_file(folder):
    """A beam of 180° by 8°, with 10 dBd: 7 dB more than the built-in shape of that width."""
    angles = (np.arange(360) + 180) % 360 - 180
    lines = ["NAME Panel", "GAIN 10 dBd"]
    for heading, width in (("HORIZONTAL", 180), ("VERTICAL", 8)):
        losses = np.minimum(12 * (angles / width) ** 2, 25)
        lines += [f"{heading} 360", *(f"{i} {loss:.2f}" for i, loss in enumerate(losses))]
    (folder / "panel.msi").write_text("\n".join(lines))
    return str(folder / "panel.msi")


def test_the_plan_with_its_antennas_serves_what_it_claims(tmp_path):
    study = {"DEM": saved(examples.jacksboro_dem(), tmp_path / "dem.tif"), "CELL_SIZE": 500}
    town, log = layer([TOWN], "Polygon"), Log()
    sites = layer(
        SITES,
        name=["<b>A", "B", "C"],
        network=["Mux"] * 3,
        owner=["us", "us", "them"],
        beamwidth_deg=[90.0, None, None],
        max_height_m=[60.0, None, None],
        fixed=[0, 0, 1],
    )
    plan = run(
        "optimize_network",
        log,
        TRANSMITTERS=sites,
        ERP=0.01,
        REGION=town,
        TARGET_PERCENT=50,
        VARY=["power", "height", "antenna", "delay"],
        ANTENNAS=[panel_file(tmp_path)],
        OUTPUT=tmp_path / "plan.gpkg",
        REPORT=tmp_path / "plan.html",
        **study,
        **SYSTEM,
    )
    output = plan["OUTPUT"]
    assert log.warnings == [] and plan["COVERED_AFTER"] >= 50 > plan["COVERED_BEFORE"]
    assert str(tmp_path / "panel.msi") in column(output, "pattern")
    assert column(output, "owner")[-1] == "them" and column(output, "erp_kw")[-1] == 0.01
    assert column(output, "height_m")[0] <= 60
    assert plan["TOTAL_ERP"] == pytest.approx(sum(column(output, "erp_kw")))
    assert plan["TOTAL_POWER"] == pytest.approx(sum(column(output, "power_kw")), rel=1e-3)

    fields = run("coverage", TRANSMITTERS=output, **study)["OUTPUT"]
    cinr = run("sfn_combine", FIELDS=[fields], METHOD="ofdm", CINR="TEMPORARY_OUTPUT", **SYSTEM)
    counted = run("coverage_statistics", INPUT=cinr["CINR"], THRESHOLD=19, ZONES=town)
    assert counted["COVERED_PERCENT"] == pytest.approx(plan["COVERED_AFTER"], abs=0.5)

    report = (tmp_path / "plan.html").read_text(encoding="utf-8")
    assert report.count("<img") == 3 and "<b>A" not in report and "not proved" in report


def test_protected_points_come_from_a_layer():
    border = layer([(-84.0, 36.6)], name=["Border"], MAX_DBUV_M=[35.0])
    plan = run(
        "optimize_network",
        TRANSMITTERS=layer(SITES, network=["Mux"] * 3),
        GOAL="most_served",
        VARY=["power"],
        PROTECTED=border,
        RADIUS=10,
        CELL_SIZE=1000,
    )
    there = run("predict_points", TRANSMITTERS=plan["OUTPUT"], POINTS=border, TIME_PERCENT=1)
    assert 34.5 < column(there["OUTPUT"], "predicted_dbuv_m")[0] <= 35
