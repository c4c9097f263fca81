import shutil
import subprocess

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)
from scipy.spatial.transform import Rotation

from isofield.core.geo import geodesy
from testkit.data import shared
from testkit.qgis import Log, column, layer, read, run

SITE = (-43.5, -22.5)
AROUND = [0, 50, 130, 200, 290], [0, 4, 25, 12, 2]
DOWN = [0, 2, 10, 90, 270, 350], [1, 0, 14, 30, 30, 18]


@pytest.fixture
def pattern(tmp_path):
    cuts = (
        f"{name} {len(angles)}\n" + "".join(f"{a} {b}\n" for a, b in zip(angles, levels))
        for name, (angles, levels) in {"HORIZONTAL": AROUND, "VERTICAL": DOWN}.items()
    )
    (tmp_path / "antennas").mkdir()
    path = tmp_path / "antennas" / "panel.msi"
    path.write_text("NAME <b>Panel\nGAIN 10 dBd\n" + "".join(cuts))
    return path


def field_at(transmitters, azimuths_deg, log=None, **parameters):
    points = layer(zip(*geodesy.destination(*SITE, np.array(azimuths_deg, float), 5000.0)))
    result = run("predict_points", log, TRANSMITTERS=transmitters, POINTS=points, **parameters)
    return np.array(column(result["OUTPUT"], "predicted_dbuv_m"))


@pytest.mark.parametrize(
    ("azimuth", "tilt", "electrical"), [(0, 0, 0), (117, 4, 0), (301, -2, 1.5)]
)
def test_a_flat_map_differs_by_exactly_the_pattern(pattern, azimuth, tilt, electrical):
    common = {"RADIUS": 8, "CELL_SIZE": 200, "TX_HEIGHT": 210}
    fields = {"azimuth_deg": [azimuth], "tilt_deg": [tilt], "electrical_tilt_deg": [electrical]}
    aimed = layer([SITE], pattern=[str(pattern)], **fields)
    grid, (directional,) = read(run("coverage", TRANSMITTERS=aimed, **common)["OUTPUT"])
    _, (plain,) = read(run("coverage", TRANSMITTERS=layer([SITE]), **common)["OUTPUT"])

    east, north = geodesy.to_plane(*SITE, *grid.centres())
    distance = np.hypot(east, north)
    up = -200 - distance**2 / (2 * 6371e3 * 4 / 3)
    chosen = np.isfinite(plain) & (distance > 100)
    mounting = Rotation.from_euler("xz", [-tilt, -azimuth], degrees=True)
    right, ahead, up = mounting.inv().apply(np.stack([east, north, up], -1)[chosen]).T
    below_deg = -np.degrees(np.arctan2(up, np.hypot(right, ahead))) - electrical
    expected = -np.interp(np.degrees(np.arctan2(right, ahead)), *AROUND, period=360)
    expected -= np.interp(below_deg, *DOWN, period=360)
    assert (directional - plain)[chosen] == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize("model", ["p1546", "free_space", "hata"])
def test_a_sector_shows_in_any_model(model):
    sector = layer([SITE], azimuth_deg=[90], beamwidth_deg=[60])
    field = field_at(sector, [90, 120, 270], MODEL=model)
    assert field - field[0] == pytest.approx([0, -3, -20], abs=0.01)


@pytest.mark.parametrize("kind", ["path", "layer", "delimited text", "definition"])
def test_the_pattern_is_relative_to_the_layer(pattern, tmp_path, kind):
    path = tmp_path / "my sites.csv"
    path.write_text(f'WKT,Pattern\n"POINT({SITE[0]} {SITE[1]})",antennas\\panel.msi\n')
    package = tmp_path / "sites.gpkg"
    subprocess.run(["ogr2ogr", "-a_srs", "EPSG:4326", package, path], check=True)
    source = {
        "path": package,
        "layer": QgsVectorLayer(f"{package}|layername=my sites"),
        "delimited text": QgsVectorLayer(
            f"{path.as_uri()}?wktField=WKT&crs=EPSG:4326", "", "delimitedtext"
        ),
        "definition": QgsProcessingFeatureSourceDefinition(str(package), featureLimit=1),
    }[kind]
    field = field_at(source, [0, 130])
    assert field[0] - field[1] == pytest.approx(25, abs=0.01)


def test_erp_from_power_gain_and_loss(pattern):
    def field(**fields):
        return field_at(layer([SITE], **{key: [value] for key, value in fields.items()}), [0])[0]

    assert field(power_kw=2, gain_dbi=15.15, line_loss_db=3) == pytest.approx(field(erp_kw=20))
    own = {"pattern": str(pattern)}
    assert field(power_kw=2, **own) == pytest.approx(field(erp_kw=20, **own))
    with pytest.raises(QgsProcessingException, match="no antenna gain"):
        field(power_kw=2)


@pytest.mark.parametrize(
    ("spelling", "share", "taken"),
    [
        ("H", None, 1),
        ("Vert.", None, 1),
        ("Elíptica", None, 0.7),
        ("circular", None, 0.5),
        ("E", 0.8, 0.8),
    ],
)
def test_polarization_spellings_and_share(spelling, share, taken):
    own = layer([SITE], polarization=[spelling], horizontal_share=[share])
    assert field_at(own, [0]) - field_at(layer([SITE]), [0]) == pytest.approx(10 * np.log10(taken))


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"pattern": ["gone.msi"]}, r"“Hill”: Cannot read “.*gone\.msi"),
        ({"polarization": ["diagonal"]}, "“Hill”: The polarization is “diagonal”"),
        ({"attenuations_db": ["0 1 x 3"]}, "“Hill”: attenuations_db"),
        ({"tilt_deg": [100]}, "“Hill”: The mechanical tilt is 100"),
    ],
)
def test_a_bad_antenna_stops_the_run(fields, words):
    with pytest.raises(QgsProcessingException, match=words):
        field_at(layer([SITE], name=["Hill"], **fields), [0])


def test_an_azimuth_without_a_pattern_is_pointed_out():
    log = Log()
    field_at(layer([SITE], azimuth_deg=[120]), [0], log)
    assert log.warned("equally all round")


def test_the_plot_and_its_table(pattern, tmp_path):
    result = run("antenna_pattern", INPUT=pattern, AZIMUTH=90, REPORT=tmp_path / "a.html")
    assert column(result["OUTPUT"], "gain_db")[140] == pytest.approx(-4)
    assert column(result["OUTPUT"], "horizon_db")[140] == pytest.approx(-5)
    html = (tmp_path / "a.html").read_text()
    assert html.count("<img") == 2
    assert "&lt;b&gt;Panel" in html
    with pytest.raises(QgsProcessingException, match="or give a beamwidth"):
        run("antenna_pattern")


@pytest.mark.skipif(not shutil.which("splat"), reason="needs SPLAT!")
@pytest.mark.parametrize("rotation", [0, 183])
def test_wnju_agrees_with_splat(tmp_path, rotation):
    """SPLAT!'s field with the azimuth pattern less its field without, against ours."""
    for suffix in ("qth", "lrp"):
        shutil.copy(shared(f"data/antennas/wnju-dt.{suffix}"), tmp_path)

    def splat():
        command = "splat -t wnju-dt -L 10 -R 3 -metric -olditm -ngs -N -ano out.txt -o out.ppm"
        subprocess.run(command.split(), cwd=tmp_path, check=True, capture_output=True)
        rows = (tmp_path / "out.txt").read_text().replace("*", "").splitlines()[2:]
        return np.loadtxt(rows[::7], delimiter=",")

    plain = splat()
    _, *pairs = shared("data/antennas/wnju-dt.az").read_text().splitlines()
    (tmp_path / "wnju-dt.az").write_text("\n".join([str(rotation), *pairs, ""]))
    lat, west, _, _, field = splat().T
    site, points = (-(74 + 14 / 60 + 47 / 3600), 40 + 48 / 60 + 8 / 3600), layer(zip(-west, lat))
    ours, ours_plain = (
        np.array(
            column(
                run("predict_points", TRANSMITTERS=own, POINTS=points)["OUTPUT"], "predicted_dbuv_m"
            )
        )
        for own in (layer([site], pattern=[str(tmp_path / "wnju-dt.az")]), layer([site]))
    )
    error_db = (ours - ours_plain) - (field - plain[:, 4])
    assert np.ptp(field - plain[:, 4]) > 15
    assert np.abs(error_db).max() < 0.5
