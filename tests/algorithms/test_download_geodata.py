"""Downloaded rasters load styled, and the other algorithms take them as they are."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsSettings

import isofield
from testkit.mirror import Mirror
from testkit.qgis import Log, layer, read, run, run_and_load

SITE = (-43.5, -22.5)


@pytest.fixture
def mirror():
    with Mirror() as server:
        server.add_terrain(-23, -44)
        server.add_worldcover(-24, -45, lambda lon, lat: np.where(lon < -43.48, 10, 50))
        server.add_population(12, 14, lambda lon, lat: 3)
        yield server
    QgsProject.instance().clear()
    QgsSettings().remove("proxy")


def test_from_a_point_to_people_served_with_credits_and_no_warning(mirror):
    area, log = {"TRANSMITTERS": layer([SITE]), "RADIUS": 4}, Log()
    dem, cover, people = (
        run_and_load("download_geodata", log=log, DATASET=name, **area)["OUTPUT"]
        for name in ("copernicus_90", "worldcover", "ghs_pop")
    )
    renderers = [each.renderer().type() for each in (dem, cover, people)]
    assert renderers == ["hillshade", "paletted", "singlebandpseudocolor"]
    assert "WorldCover" in cover.metadata().rights()[0]
    assert any("MB" in i for i in log.infos)
    assert log.warnings == []
    job = {**area, "DEM": dem, "LAND_COVER": cover, "CELL_SIZE": 400}
    fields = run("coverage", log := Log(), **job)["OUTPUT"]
    assert not log.warned("DEM") and not log.warned("land")
    credits = " ".join(isofield.open(fields).description.credits)
    assert "WorldDEM-90" in credits and "WorldCover" in credits
    assert run("coverage_statistics", INPUT=fields, POPULATION=people)["COVERED_POPULATION"] > 0
    run("coverage", log, **job, MODEL="p1812")
    assert log.warned("surface model")


def test_a_report_prints_the_credit(mirror, tmp_path):
    mast = {"TRANSMITTERS": layer([SITE])}
    dem, report = run("download_geodata", RADIUS=2, **mast)["OUTPUT"], tmp_path / "a.html"
    square = layer(
        ["POLYGON((-43.51 -22.51, -43.49 -22.51, -43.49 -22.49, -43.51 -22.51))"], "Polygon"
    )
    siting = {"REGION": square, "MAX_SITES": 1, "CELL_SIZE": 400, "CANDIDATE_COUNT": 5}
    run("site_transmitters", DEM=dem, REPORT=report, **siting)
    assert report.read_text(encoding="utf-8").count("© DLR e.V.") == 1


def test_an_extent_in_another_crs(mirror):
    grid, height_m = read(
        run("download_geodata", EXTENT="650000,655000,7510000,7515000 [EPSG:32723]")["OUTPUT"]
    )
    assert np.isfinite(height_m).all()
    assert np.multiply(grid.cell_size_m(), grid.shape[::-1]) == pytest.approx(5150, abs=150)


def test_nothing_is_downloaded_without_an_area(mirror):
    with pytest.raises(QgsProcessingException, match="Give an extent, or transmitters"):
        run("download_geodata")
    assert mirror.requests == []


def test_the_proxy_of_qgis_is_used(mirror):
    settings = {"Enabled": True, "Type": "HttpProxy", "Host": "127.0.0.1", "Port": str(mirror.port)}
    for key, value in {**settings, "User": "ana", "Password": "a:b@c"}.items():
        QgsSettings().setValue(f"proxy/proxy{key}", value)
    with Mirror() as origin:
        run("download_geodata", TRANSMITTERS=layer([SITE]), RADIUS=1)
    assert origin.requests == []
    assert mirror.requests[0][1]["Proxy-Authorization"] == "Basic YW5hOmE6YkBj"
    QgsSettings().setValue("proxy/proxyType", "Socks5Proxy")
    with pytest.raises(QgsProcessingException, match="need an HTTP proxy"):
        run("download_geodata", TRANSMITTERS=layer([SITE]), RADIUS=1)
