"""The form that transmitter layers load with."""

import pytest
from qgis.core import QgsGeometry, QgsPointXY

from testkit.qgis import column, run_and_load


def imported(folder, *lines):
    (folder / "list.csv").write_text("\n".join(lines))
    files = {"INPUT": folder / "list.csv", "OUTPUT": folder / "list.gpkg"}
    return run_and_load("import_transmitters", **files)["OUTPUT"]


def widget(layer, name):
    return layer.editorWidgetSetup(layer.fields().indexOf(name))


def test_it_has_units_ranges_a_list_and_a_file_picker():
    layer = run_and_load("load_example", ["TRANSMITTERS"])["TRANSMITTERS"]
    assert layer.fields().field("erp_kw").alias() == "Power, as ERP (kW)"
    assert [widget(layer, "tilt_deg").config()[end] for end in ("Min", "Max")] == [-90, 90]
    assert {"Vertical": "vertical"} in widget(layer, "polarization").config()["map"]
    assert widget(layer, "pattern").type() == "ExternalResource"


def test_a_lists_position_and_channel_follow_the_edits(tmp_path):
    layer = imported(tmp_path, "name,Lat,Long,Canal,erp_kw,height_m", "A,-22.5,-43.25,30,1,50")
    feature = next(layer.getFeatures()).id()
    layer.startEditing()
    layer.changeGeometry(feature, QgsGeometry.fromPointXY(QgsPointXY(-43.125, -22.75)))
    layer.changeAttributeValue(feature, layer.fields().indexOf("frequency_mhz"), 635.0)
    copies = [float(column(layer, name)[0]) for name in ("Lat", "Long", "Canal")]
    assert copies == pytest.approx([-22.75, -43.125, 41])


def test_copies_that_cannot_follow_are_hidden_and_other_columns_are_not(tmp_path):
    heading = "name,Latitude,Longitude,Block,erp_kw,height_m,Owner"
    layer = imported(tmp_path, heading, "A,52°30'N,1°15'W,12B,1,50,Someone")
    columns = layer.attributeTableConfig().columns()
    hidden = {column.name for column in columns if column.hidden and column.name}
    assert hidden == {"fid", "Latitude", "Longitude", "Block"}
    assert {widget(layer, name).type() for name in hidden} == {"Hidden"}
