"""Downloads, against a mirror on this computer whose tiles are cut as the publishers' are."""

import base64
import itertools
import os

import numpy as np
import pytest

import isofield
from isofield import Cancelled, Feedback, IsofieldError, Transmitter
from isofield.core.geodata import remote_file
from isofield.core.geodata.transport import Proxy, address
from testkit.files import full_disk
from testkit.mirror import Mirror, geotiff, rolling_hills

INLAND = (-43.6, -22.6, -43.5, -22.5)
NAME = "S23_00_W044"


@pytest.fixture
def mirror(monkeypatch):
    monkeypatch.setattr(remote_file, "PAUSES_S", (0, 0))
    with Mirror() as server:
        server.tile = server.add_terrain(-23, -44)
        yield server


@pytest.fixture
def get(tmp_path):
    """Downloads, and gives each cell's longitude, latitude and value. Warnings must be expected."""

    def download(extent=INLAND, dataset="copernicus_90", warns=(), feedback=None, **more):
        warnings, path = [], tmp_path / "out.tif"
        feedback = feedback or Feedback(warn=warnings.append)
        found = isofield.download_geodata(dataset, path, extent=extent, feedback=feedback, **more)
        assert len(warnings) == len(warns) and all(map(str.__contains__, warnings, warns))
        row, col = np.indices(found.grid.shape) + 0.5
        return (*found.grid.to_xy(col, row), found.values)

    return download


def cached(cache, name=NAME):
    return [path for path in cache.rglob("*") if path.is_file() and name in str(path)]


def plane(lon, lat):
    return 2000 + 90 * (lon - 10) + 70 * (lat - 50)


def test_the_tests_cannot_reach_a_publisher():
    assert not os.environ["ISOFIELD_MIRROR"].startswith("https")
    with Mirror() as mirror:
        assert address("https://host/a/b.tif") == f"{mirror.url}/host/a/b.tif"


def test_only_the_part_needed_is_read_on_the_sources_own_cells(mirror, get, tmp_path):
    lon, lat, height_m = get()
    assert height_m == pytest.approx(rolling_hills(lon, lat), abs=0.101)
    assert lon[0] * 1200 == pytest.approx(np.arange(-52320, -52199))
    assert mirror.sent(mirror.tile) < len(mirror.files[mirror.tile]) / 3
    assert "© DLR e.V." in isofield.open(tmp_path / "out.tif").description.credits[0]


def test_four_tiles_meet_and_an_unlisted_one_is_sea(mirror, get):
    for corner in ((-23, -43), (-24, -44)):
        mirror.add_terrain(*corner)
    lon, lat, height_m = get((-43.02, -23.02, -42.98, -22.98))
    at_sea = (lon > -43.0001) & (lat < -22.9999)
    assert height_m == pytest.approx(np.where(at_sea, 0, rolling_hills(lon, lat)), abs=0.101)
    assert not any("S24_00_W043" in path for path, *_ in mirror.requests)


def test_wider_columns_north_of_50_degrees(mirror, get):
    for corner in itertools.product((49, 50), (9, 10)):
        mirror.add_terrain(*corner, plane)
    lon, lat, height_m = get((9.98, 49.98, 10.02, 50.02))
    assert height_m == pytest.approx(plane(lon, lat), abs=0.01)
    assert lon[0, 1] - lon[0, 0] == pytest.approx(1 / 1200)
    lon, lat, height_m = get((9.98, 50.1, 10.02, 50.12))
    assert height_m == pytest.approx(plane(lon, lat), abs=0.01)
    assert lon[0, 1] - lon[0, 0] == pytest.approx(1 / 800)


def test_across_180_degrees(mirror, get, tmp_path):
    for west in (179, -180):
        mirror.add_terrain(-17, west)
    mast = Transmitter("Taveuni", -179.99, -16.8, 600)
    for area in ({"extent": (179.9, -16.9, -179.9, -16.7)}, {"transmitters": mast, "radius_km": 4}):
        lon, lat, height_m = get(**{"extent": None, **area})
        assert lon.min() < 180 < lon.max() < 180.11
        wrapped = np.where(lon > 179.9999, lon - 360, lon)
        assert height_m == pytest.approx(rolling_hills(wrapped, lat), abs=0.101)
    fields = isofield.predict(mast, tmp_path / "out.tif", radius_km=4, cell_size_m=400)
    assert fields.missing_terrain_percent == 0


@pytest.mark.parametrize(
    ("fault", "words"),
    [(404, "404 Not Found"), (503, "HTTP 503"), (403, "HTTP 403"), ("cut", "connection was cut")],
)
@pytest.mark.parametrize("name", [NAME, "tileList"])
def test_a_failure_is_never_sea_and_never_cached(mirror, get, cache, tmp_path, name, fault, words):
    (tmp_path / "out.tif").write_text("earlier")
    mirror.faults[name] = [fault]
    with pytest.raises(IsofieldError, match=words):
        get()
    assert (cached(cache, name), (tmp_path / "out.tif").read_text()) == ([], "earlier")


def test_a_passing_failure_is_tried_again(mirror, get):
    mirror.faults[NAME] = [503, None, "cut", None]
    lon, lat, height_m = get()
    assert height_m == pytest.approx(rolling_hills(lon, lat), abs=0.101)


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda tile: tile[:-1000], "truncated"),
        (lambda tile: tile[:20_000] + bytes(len(tile) - 20_000), "damaged"),
        (lambda tile: b"<html>Please log in to the network</html>", "not a GeoTIFF"),
        (lambda tile: geotiff(np.ones((9, 9)), (5, 0.1, 0, 5, 0, -0.1)), "where its name says"),
    ],
)
def test_a_spoilt_tile_is_refused_and_not_cached(mirror, get, cache, spoil, words):
    mirror.files[mirror.tile] = spoil(mirror.files[mirror.tile])
    with pytest.raises(IsofieldError, match=words):
        get()
    assert cached(cache) == []


def test_a_page_in_place_of_the_list_does_not_make_everything_sea(mirror, get):
    mirror.files["copernicus-dem-90m.s3.amazonaws.com/tileList.txt"] = b"<html>Log in</html>"
    with pytest.raises(IsofieldError, match=r"tileList.*damaged"):
        get()


def test_a_server_that_ignores_ranges_is_asked_once(mirror, get):
    mirror.ignores_ranges = True
    lon, lat, height_m = get()
    assert height_m == pytest.approx(rolling_hills(lon, lat), abs=0.101)
    assert mirror.sent(mirror.tile) == len(mirror.files[mirror.tile])


@pytest.mark.parametrize("options", [["BIGTIFF=YES", "TILED=YES"], ["ENDIANNESS=BIG"]])
def test_other_layouts_of_tiff(mirror, get, options):
    rows = np.broadcast_to(np.arange(1200, dtype=np.float32)[:, None], (1200, 1200)).copy()
    corner = -44 - 1 / 2400, 1 / 1200, 0, -22 + 1 / 2400, 0, -1 / 1200
    mirror.files[mirror.tile] = geotiff(rows, corner, None, "GTiff", options)
    _, lat, height_m = get()
    assert height_m == pytest.approx((-22 - lat) * 1200)


def test_a_full_disk(mirror, get, cache):
    with full_disk(20_000), pytest.raises(IsofieldError, match=r"Cannot write.*ISOFIELD_CACHE"):
        get()
    assert cached(cache) == []
    assert np.isfinite(get()[2]).all()


def test_a_second_run_needs_no_server_and_a_new_area_says_that_it_does(mirror, get):
    first = get()[2]
    mirror.stop()
    assert (get()[2] == first).all()
    with pytest.raises(IsofieldError, match="Cannot download"):
        get((-43.1, -22.1, -43.05, -22.05))


def test_a_spoilt_cache_mends_itself(mirror, get, cache):
    first = get()[2]
    largest = max(cached(cache), key=lambda path: path.stat().st_size)
    largest.write_bytes(bytes(largest.stat().st_size))
    assert (get()[2] == first).all()


def test_cancel_stops_a_stalled_server(mirror, get, cache):
    mirror.faults[NAME], asked = ["stall"], itertools.count()
    with pytest.raises(Cancelled):
        get(feedback=Feedback(is_cancelled=lambda: next(asked) > 8))
    assert cached(cache) == []


def test_an_absurd_area_is_refused_unasked(mirror, get):
    for dataset, extent in (("copernicus_90", (-180, -90, 180, 90)), ("worldcover", (0, 0, 4, 4))):
        with pytest.raises(IsofieldError, match="too large"):
            get(extent, dataset)
    assert mirror.requests == []


def test_land_that_has_no_30_m_tile_comes_at_90_m_unless_one_is_listed(mirror, get):
    mirror.add_terrain(40, 44, plane)
    mirror.list_terrain(40, 43)
    mirror.add_terrain(40, 43, plane, metres=30)
    area = (43.99, 40.5, 44.01, 40.51), "copernicus_30", ["N40E044"]
    lon, lat, height_m = get(*area)
    assert height_m == pytest.approx(plane(lon, lat), abs=0.02)
    assert lon[0, 1] - lon[0, 0] == pytest.approx(1 / 3600)
    mirror.stop()
    assert (get(*area)[2] == height_m).all()


def test_a_listed_30_m_tile_that_is_missing_is_an_error(mirror, get):
    mirror.list_terrain(-23, -44, metres=30)
    with pytest.raises(IsofieldError, match="404 Not Found"):
        get(dataset="copernicus_30")


def test_worldcover_keeps_its_codes_and_an_absent_tile_is_sea_only_if_it_has_no_land(mirror, get):
    def code(lon, lat):
        return np.where((np.floor(lon * 40) + np.floor(lat * 40)) % 2, 10, 50)

    mirror.add_worldcover(-24, -45, code)
    lon, lat, codes = get((-42.1, -23.1, -41.9, -22.9), "worldcover")
    assert (codes == np.where(lon < -42, code(lon, lat), 80)).all()
    mirror.add_terrain(-23, -42)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ISOFIELD_CACHE", os.environ["ISOFIELD_CACHE"] + "/other")
        lon, _, codes = get((-42.1, -23.1, -41.9, -22.9), "worldcover", ["S24W042"])
    assert (np.isnan(codes) == (lon > -42)).all()


def test_population_keeps_everyone_across_tiles_and_checks_its_archives(mirror, get, cache):
    def people(lon, lat):
        return np.where(lat > 39.2, -200, np.floor(lon * 60) % 7)

    paths = [mirror.add_population(row, col, people) for row in (5, 6) for col in (18, 19)]
    whole = mirror.files[paths[0]]
    mirror.files[paths[0]] = whole[:200] + bytes(9) + whole[209:]
    with pytest.raises(IsofieldError, match="damaged"):
        get((-0.3, 38.9, 0.3, 39.3), "ghs_pop")
    assert cached(cache, "R5_C18") == []
    mirror.files[paths[0]] = whole
    lon, lat, counts = get((-0.3, 38.9, 0.3, 39.3), "ghs_pop")
    assert (np.nan_to_num(counts, nan=-200) == people(lon, lat)).all()


def test_a_proxy_is_asked_with_its_password_but_for_its_exceptions(mirror, get):
    with Mirror() as origin:
        get(proxy=f"http://ana:p%40ss@127.0.0.1:{mirror.port}")
        assert origin.requests == []
        secret = mirror.requests[0][1]["Proxy-Authorization"]
        assert base64.b64decode(secret.split()[1]) == b"ana:p@ss"
        with pytest.raises(IsofieldError, match="404"):
            get((-43.1, -22.1, -43.05, -22.05), proxy=Proxy(mirror.url, (origin.url,)))
