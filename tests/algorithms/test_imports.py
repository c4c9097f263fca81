import subprocess

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from isofield.core.geo import geodesy
from testkit.data import shared
from testkit.qgis import Log, column, layer, read, run, run_and_load

DRIVE = "Ponto;X;Y;Nível (dBm);Nota\n007;500000;10000000;−60,5;=1+1\n008;500010;10000000;n/a;\n"


@pytest.fixture
def drive(tmp_path):
    (tmp_path / "drive.csv").write_text(DRIVE, encoding="utf-16")
    return {"INPUT": tmp_path / "drive.csv", "CRS": "EPSG:32722", "FREQUENCY": 1000}


def test_measurements_load_styled_with_the_files_columns(drive):
    log = Log()
    loaded = run_and_load("import_measurements", ("OUTPUT", "SKIPPED"), log, RX_GAIN=10, **drive)
    (point,) = loaded["OUTPUT"].getFeatures()
    assert point.attributes() == ["007", 500000, 10000000, -60.5, "=1+1", pytest.approx(66.7)]
    assert tuple(point.geometry().asPoint()) == pytest.approx((-51, 0), abs=1e-9)
    assert loaded["OUTPUT"].renderer().classAttribute() == "field_dbuv_m"
    assert column(loaded["SKIPPED"], "line") == [3]
    assert log.warned("1 of 2 rows")


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "shp", "kml", "xlsx"])
def test_any_layer_imports(tmp_path, suffix):
    source, path = tmp_path / "a.csv", tmp_path / f"b.{suffix}"
    source.write_text(
        "x,y,campo,local\n-51.5,-23.25,61.5,Sé\n-51.6,-23.26,62,Paço\n", encoding="utf-8"
    )
    options = "-oo X_POSSIBLE_NAMES=x -oo Y_POSSIBLE_NAMES=y -s_srs EPSG:4326 -t_srs EPSG:32722"
    subprocess.run(["ogr2ogr", *options.split(), path, source], check=True, capture_output=True)
    points = run("import_measurements", INPUT=path)["OUTPUT"]
    assert (column(points, "field_dbuv_m"), column(points, "local")) == ([61.5, 62], ["Sé", "Paço"])
    assert tuple(next(points.getFeatures()).geometry().asPoint()) == pytest.approx((-51.5, -23.25))


def test_averaging_merges_a_wait_at_a_light(tmp_path):
    (tmp_path / "a.csv").write_text(
        "lat,lon,field\n" + "1,2,60\n1.00002,2,60\n" * 25 + "1.01,2,50\n"
    )
    result = run(
        "import_measurements",
        INPUT=tmp_path / "a.csv",
        AVERAGE_DISTANCE=20,
        OUTPUT=tmp_path / "a.gpkg",
    )
    assert column(result["OUTPUT"], "samples") == [50, 1]


def test_columns_that_a_geopackage_reserves_are_kept(tmp_path):
    (tmp_path / "a.csv").write_text("lat,lon,field,FID,geom\n1,2,60,a,b\n")
    result = run("import_measurements", INPUT=tmp_path / "a.csv", OUTPUT=tmp_path / "a.gpkg")
    assert [column(result["OUTPUT"], name) for name in ("file_FID", "file_geom")] == [["a"], ["b"]]


def test_cancel_and_errors_leave_no_file(drive, tmp_path):
    target = tmp_path / "out.gpkg"
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("import_measurements", Log(cancel_at=10), OUTPUT=target, **drive)
    with pytest.raises(QgsProcessingException, match="no column “RSSI”"):
        run("import_measurements", OUTPUT=target, FIELD="RSSI", **drive)
    assert not target.exists()


def gain_db(transmitters, site, azimuths_deg):
    """What an antenna does to the field 40 km away, where the ray leaves 0.13° down."""
    points = layer(zip(*geodesy.destination(*site, np.array(azimuths_deg, float), 40e3)))
    result = run("predict_points", TRANSMITTERS=transmitters, POINTS=points, MODEL="free_space")
    field = np.array(column(result["OUTPUT"], "predicted_dbuv_m"))
    return field - field[0]


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "a.gpkg", "a.shp", "a.geojson"])
def test_antennas_survive_in_any_output(tmp_path, output):
    def imported(path):
        target = output if output.isupper() else tmp_path / path.stem / output
        return run("import_transmitters", INPUT=path, OUTPUT=target)["OUTPUT"]

    for half in ("antennas", "parameters"):
        header, durris, *_ = shared(f"data/stations/ofcom_dab_{half}.csv").read_text().splitlines()
        (tmp_path / f"{half}.csv").write_text(f"{header}\n{durris}\n")
    ofcom = gain_db(imported(tmp_path / "antennas.csv"), (-2.389944, 56.999987), [320, 220, 350])
    assert ofcom == pytest.approx([0, -28.6, -1], abs=0.01)
    splat = gain_db(
        imported(shared("data/antennas/wnju-dt.qth")), (-74.246389, 40.802222), [108, 270]
    )
    assert splat[1] == pytest.approx(20 * np.log10(0.16), abs=0.01)


def test_coverage_takes_a_whole_imported_list():
    stations = run_and_load(
        "import_transmitters", INPUT=shared("data/stations/ofcom_dab_antennas.csv")
    )["OUTPUT"]
    assert stations.labelsEnabled()
    _, fields = read(run("coverage", TRANSMITTERS=stations, RADIUS=10, CELL_SIZE=10_000)["OUTPUT"])
    assert np.isfinite(fields).any(axis=(1, 2)).tolist() == [True] * 200


def test_a_transmitter_layer_imports_as_itself(tmp_path):
    fields = {
        "name": "A",
        "frequency_mhz": 569,
        "erp_kw": 2.5,
        "height_m": 30,
        "polarization": "elliptical",
        "delay_us": 12,
        "network": "SFN",
        "azimuth_deg": 40,
        "tilt_deg": 1,
        "electrical_tilt_deg": 0.5,
        "beamwidth_deg": 65,
        "front_to_back_db": 25,
        "vertical_beamwidth_deg": 8,
        "horizontal_share": 0.6,
    }
    (tmp_path / "a.csv").write_text(
        f"lat,lon,{','.join(fields)}\n1,2,{','.join(map(str, fields.values()))}\n"
    )
    first = run("import_transmitters", INPUT=tmp_path / "a.csv", OUTPUT=tmp_path / "a.gpkg")[
        "OUTPUT"
    ]
    second = run("import_transmitters", INPUT=first, OUTPUT=tmp_path / "b.gpkg")["OUTPUT"]
    (feature,) = QgsVectorLayer(second).getFeatures()
    assert {key: feature[key] for key in fields} == fields
