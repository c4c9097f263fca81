"""Outputs as they load: their names, legends, colours and places in the Layers panel."""

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsLayerTreeModel,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.PyQt.QtGui import QColor

from isofield.algorithms.support.description import describe_layer
from testkit.qgis import Log, layer, read, run, run_and_load

SITE = (-43.5, -22.5)
SMALL = {"RADIUS": 6, "CELL_SIZE": 400}


@pytest.fixture(autouse=True)
def empty_project():
    QgsProject.instance().clear()


def masts(*names, **columns):
    places = [(SITE[0] + number / 25, SITE[1]) for number in range(len(names))]
    return layer(places, name=list(names), **columns)


def root():
    return QgsProject.instance().layerTreeRoot()


def ticked(parent):
    return [node.layer() for node in parent.findLayers() if node.isVisible()]


def legend(shown):
    model = QgsLayerTreeModel(root())
    return [entry.data(0) for entry in model.layerLegendNodes(root().findLayer(shown))]


def painted(shown):
    """Whether the layer's renderer gives each of its cells a colour."""
    width, height = shown.width(), shown.height()
    block = shown.renderer().block(1, shown.extent(), width, height)
    colours = [[block.color(row, col) for col in range(width)] for row in range(height)]
    return np.array([[QColor.fromRgba(each).alpha() > 0 for each in row] for row in colours])


def test_a_name_says_what_was_predicted_and_then_what_differs():
    ridge = masts("Ridge", frequency_mhz=[569], height_m=[60], erp_kw=[2])
    first, lower, again = (
        run_and_load("coverage", TRANSMITTERS=ridge, RX_HEIGHT=height_m, **SMALL)["OUTPUT"]
        for height_m in (10, 3, 3)
    )
    assert first.name() == "Ridge · 569 MHz · 60 m · 2 kW · P.1546"
    assert lower.name() == f"{first.name()} · receiver at 3 m"
    assert again.name() == f"{lower.name()} (2)"
    assert {"ITU-R P.1546-6", "50 % of time"} < set(first.metadata().abstract().splitlines())
    assert legend(again)[0] == "Field strength (dBµV/m)"
    assert ticked(root()) == [again]


def test_a_typed_name_stays():
    output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT")
    output.destinationName = "Option B"
    loaded = run_and_load("coverage", TRANSMITTERS=masts("A", "B"), OUTPUT=output, **SMALL)
    assert loaded["OUTPUT"].name() == "Option B"
    assert all(node.name().startswith("Option B") for node in root().findLayers())


def test_many_bands_are_counted_and_their_strongest_is_shown(tmp_path):
    sites, path = masts(*"ABCDEFGHIJKLM"), tmp_path / "fields.tif"
    whole = run_and_load("coverage", TRANSMITTERS=sites, OUTPUT=path, **SMALL)["OUTPUT"]
    (shown,) = ticked(root())
    assert "13" in whole.name() and shown.name().startswith("Strongest field · 13 transmitters")
    np.testing.assert_array_equal(read(shown.source())[1][0], np.fmax.reduce(read(path)[1]))
    by_view, by_file = (read(run("sfn_combine", FIELDS=[f])["OUTPUT"])[1] for f in (shown, whole))
    np.testing.assert_array_equal(by_view, by_file)

    run("coverage", TRANSMITTERS=sites, OUTPUT=path, ERP=10, **SMALL)
    np.testing.assert_array_equal(read(shown.source())[1][0], np.fmax.reduce(read(path)[1]))


def test_a_run_is_one_group_under_the_sites_with_unserved_ground_clear(tmp_path):
    sites = QgsProject.instance().addMapLayer(masts("A", "B"))
    fields = run("coverage", TRANSMITTERS=sites, **SMALL)["OUTPUT"]
    names, log = ("BEST_SERVER", "NETWORK_GAIN", "OUTPUT"), Log()
    files = {name: tmp_path / f"{name}.tif" for name in names}
    for threshold in (60, 75):  # The second run replaces the first one's layers.
        maps = run_and_load(
            "sfn_combine", names, log, FIELDS=[fields], THRESHOLD=threshold, **files
        )
    assert not log.warnings
    first, group = root().children()
    assert first.layer() is sites
    assert [node.layer() for node in group.children()] == [maps[n] for n in names[-1:] + names[:2]]
    assert ticked(group) == [maps["OUTPUT"]]

    field = read(files["OUTPUT"])[1]
    is_served = np.squeeze(field >= 75)
    assert (
        0
        < is_served.sum()
        < np.isfinite(field).sum()
        == np.isfinite(read(files[names[0]])[1]).sum()
    )
    np.testing.assert_array_equal(painted(maps["OUTPUT"]), is_served)
    np.testing.assert_array_equal(painted(maps["BEST_SERVER"]), is_served)
    assert legend(maps["BEST_SERVER"]) == [
        "Best server, where Field strength ≥ 75 dBµV/m",
        "A",
        "B",
    ]


def test_a_later_state_of_the_same_masts_unticks_the_earlier():
    earlier, elsewhere = masts("A", "B", erp_kw=[1, 1]), layer([(-43, -22)], erp_kw=[1])
    QgsProject.instance().addMapLayers([earlier, elsewhere])
    later = run_and_load("optimize_network", TRANSMITTERS=earlier, VARY=["power"], **SMALL)
    assert set(ticked(root())) == {later["OUTPUT"], elsewhere}


def test_a_value_at_the_threshold_is_painted():
    fields = run("coverage", TRANSMITTERS=masts("A"), **SMALL)["OUTPUT"]
    shader = (
        run_and_load("sfn_combine", FIELDS=[fields], THRESHOLD=48.3)["OUTPUT"].renderer().shader()
    )
    assert shader.shade(float(np.float32(48.3)))[-1] > 0
    assert shader.shade(48.299)[-1] == 0


def test_contours_have_their_stations_colours_and_rounded_tables():
    job = {"TRANSMITTERS": masts("A", "B"), "INTERFERING_THRESHOLD": 40, "RADIALS": 4}
    loaded = run_and_load("service_contour", ("OUTPUT", "RADIAL_TABLE"), **job)
    categories = loaded["OUTPUT"].renderer().categories()
    colours = {each.label(): each.symbol().symbolLayer(0).strokeColor() for each in categories}
    assert colours["A · Protected"] == colours["A · Interfering"] != colours["B · Protected"]
    assert loaded["OUTPUT"].labelsEnabled()

    table = loaded["RADIAL_TABLE"]
    index, row = table.fields().indexOf("distance_km"), next(table.getFeatures())
    setup = table.editorWidgetSetup(index)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    shown = formatter.representValue(table, index, setup.config(), None, row[index])
    assert float(shown) == round(row[index], 2) != row[index]


@pytest.mark.parametrize("ending", ["gpkg", "geojson"])
def test_profile_samples_say_that_they_are_not_transmitters(ending, tmp_path):
    job = {"RECEIVER": "-43.45,-22.5 [EPSG:4326]", "OUTPUT": tmp_path / f"samples.{ending}"}
    samples = run_and_load("path_profile", TRANSMITTERS=masts("A"), **job)["OUTPUT"]
    assert describe_layer(samples).quantity == "field_strength"
