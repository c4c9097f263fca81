"""The Python functions need no QGIS, and give what the algorithms give."""

import subprocess
import sys

import numpy as np

import isofield
from testkit.data import python_environment
from testkit.docstrings import write_example_files
from testkit.qgis import layer, run

SCRIPT = """
import sys
sys.modules.update(dict.fromkeys(["qgis", "PyQt5", "PyQt6"]))
import numpy as np
import isofield

ridge = isofield.Transmitter("Ridge", lon=-84.2725, lat=36.5658, frequency_mhz=569, erp_kw=0.5)
fields = isofield.predict([ridge], dem="terrain.tif", model="p1812", radius_km=10)
print(fields.at(-84.2, 36.6).shape)
fields.write("ridge.tif")
isofield.combine(fields, method="ofdm").write("sfn.tif")

lon, lat = np.random.default_rng(0).uniform([-84.32, 36.52], [-84.22, 36.61], (80, 2)).T
readings = fields.at(lon, lat)[0] - 5 + np.sin(150 * lon)
level, std_dev = isofield.krige(lon, lat, readings, drift=fields).predict([-84.25], [36.55])
print(abs(level[0] - fields.at(-84.25, 36.55)[0] + 5) < 2, 0 < std_dev[0] < 2)
"""


def test_a_script_without_qgis_writes_the_algorithms_rasters(tmp_path):
    write_example_files(tmp_path)
    command = [sys.executable, "-c", SCRIPT]
    printed = subprocess.check_output(command, env=python_environment(tmp_path), cwd=tmp_path)
    assert printed.split() == [b"(1,)", b"True", b"True"]
    ridge = layer([(-84.2725, 36.5658)], name=["Ridge"], frequency_mhz=[569], erp_kw=[0.5])
    job = {"DEM": tmp_path / "terrain.tif", "MODEL": "p1812", "RADIUS": 10}
    field = run("coverage", TRANSMITTERS=ridge, **job)["OUTPUT"]
    network = run("sfn_combine", FIELDS=[field], METHOD="ofdm")["OUTPUT"]
    for name, path in (("ridge.tif", field), ("sfn.tif", network)):
        ours, theirs = isofield.open(tmp_path / name), isofield.open(path)
        assert ours.grid.geotransform == theirs.grid.geotransform
        assert ours.description == theirs.description
        np.testing.assert_array_equal(ours.values, theirs.values)
