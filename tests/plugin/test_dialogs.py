"""The Processing dialogs, with QGIS's real widgets."""

import re

import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QComboBox

from isofield.algorithms import ALGORITHMS
from isofield.algorithms.support.parameters import is_advanced
from isofield.gui.manual import Manual
from testkit.data import ROOT, hills
from testkit.qgis import PROVIDER, layer, run_and_load, saved


@pytest.fixture
def project():
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def dialog_of(name):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    return AlgorithmDialog(PROVIDER.algorithm(name).create())


def widget(dialog, name):
    return dialog.mainWidget().wrappers[name].wrappedWidget()


def texts(box):
    return [box.itemText(row) for row in range(box.count())]


def values(dialog):
    return {name: w.parameterValue() for name, w in dialog.mainWidget().wrappers.items()}


def test_a_list_shows_labels_and_gives_ids():
    dialog = dialog_of("sfn_combine")
    system = widget(dialog, "SYSTEM")
    system.setCurrentIndex(system.findText("DVB-T2, 32k, 8 MHz"))
    assert values(dialog)["SYSTEM"] == "dvbt2_32k_8mhz"
    assert "3648 samples (ATSC 3.0)" in texts(widget(dialog, "GUARD_INTERVAL"))
    dialog.setParameters({"METHOD": "strongest"})
    assert widget(dialog, "METHOD").currentText() == "Strongest signal"


def test_a_list_of_several_choices_shows_labels_and_gives_ids():
    dialog = dialog_of("compare_models")
    assert (
        values(dialog)["MODELS"] == dialog.algorithm().parameterDefinition("MODELS").defaultValue()
    )
    dialog.setParameters({"MODELS": ["itm", "hata"]})
    shown = widget(dialog, "MODELS").findChild(QComboBox).checkedItems()
    assert shown == ["Longley-Rice (ITM 1.2.2)", "Okumura-Hata"]
    assert values(dialog)["MODELS"] == ["itm", "hata"]


def test_the_model_designer_shows_labels_and_saves_ids():
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    model, algorithm = QgsProcessingModelAlgorithm(), PROVIDER.algorithm("coverage").create()
    dialog = ModelerParametersDialog(algorithm, model)
    label = "Longley-Rice (ITM 1.2.2)"
    (box,) = [box for box in dialog.findChildren(QComboBox) if label in texts(box)]
    box.setCurrentIndex(box.findText(label))
    assert dialog.createAlgorithm().parameterSources()["MODEL"][0].staticValue() == "itm"


def test_the_dialog_starts_at_the_terrain_and_the_transmitters(project, tmp_path):
    from isofield.gui.dialogs.layers import layer_list

    masts = project.addMapLayer(layer([(-43.5, -22.5)], erp_kw=[1]))
    assert values(dialog_of("coverage"))["DEM"] is None
    dem = project.addMapLayer(QgsRasterLayer(str(saved(hills(), tmp_path / "srtm.tif")), "srtm"))
    project.addMapLayer(QgsRasterLayer(str(saved(hills(), tmp_path / "people.tif")), "people"))
    run_and_load("coverage", TRANSMITTERS=masts, RADIUS=1, OUTPUT=tmp_path / "over terrain.tif")
    run_and_load("path_profile", TRANSMITTERS=masts, RECEIVER="-43.45,-22.5 [EPSG:4326]")

    dialog = dialog_of("coverage")
    offered = layer_list(widget(dialog, "TRANSMITTERS"))
    assert [offered.layer(row) for row in range(offered.count())] == [masts]
    assert values(dialog)["DEM"] == dem.id()
    assert PROVIDER.algorithm("coverage").create().parameterDefinition("DEM").defaultValue() is None


def test_a_study_never_starts_with_the_existing_stations_as_its_proposal(project):
    stations = project.addMapLayer(layer([(-43.5, -22.5), (-43, -22)], erp_kw=[1, 2]))
    chosen = values(dialog_of("find_channel"))
    assert (chosen["TRANSMITTERS"], chosen["EXISTING"]) == (None, stations.id())
    proposal = project.addMapLayer(layer([(-43.2, -22.2)], erp_kw=[1]))
    chosen = values(dialog_of("interference_study"))
    assert (chosen["TRANSMITTERS"], chosen["EXISTING"]) == (proposal.id(), stations.id())


@pytest.mark.parametrize("algorithm", ALGORITHMS, ids=lambda algorithm: algorithm.identifier)
def test_a_dialog_shows_no_id_and_has_short_help_with_a_link(algorithm):
    made = algorithm().create()
    wrappers = [
        p.metadata()["widget_wrapper"] for p in made.parameterDefinitions() if p.type() == "enum"
    ]
    labels = [label for wrapper in wrappers for label in wrapper["labels"].values()]
    assert [label for label in labels if re.fullmatch(r"[a-z][a-z\d_]{2,}", label)] == []
    *paragraphs, link = made.shortHelpString().split("\n")
    assert len(re.findall(r"\.”?(?: |$)", " ".join(paragraphs))) <= 3
    assert (ROOT / re.search('href="isofield:(.*?)"', link)[1]).exists()


@pytest.mark.parametrize("algorithm", ALGORITHMS, ids=lambda algorithm: algorithm.identifier)
def test_no_required_input_is_hidden_among_the_advanced(algorithm):
    made = algorithm().create()
    hidden = [p for p in made.parameterDefinitions() if is_advanced(p)]
    assert [p.name() for p in hidden if not p.checkValueIsAcceptable(p.defaultValue())] == []
    assert {p.name() for p in hidden}.isdisjoint(algorithm.main_parameters.split())


def test_a_dialog_starts_with_what_matters_and_its_tooltips_use_labels():
    made = PROVIDER.algorithm("sfn_combine").create()
    shown = [p.name() for p in made.parameterDefinitions() if not is_advanced(p)]
    assert shown[:3] == ["FIELDS", "METHOD", "SERVICE"]
    assert "MASK" not in shown
    assert "<i>Sum of powers</i> – adds the powers" in made.parameterDefinition("METHOD").help()


def test_the_link_in_the_help_opens_the_manual():
    manual = Manual(None)
    (link,) = re.findall(r'href="(.*?)"', PROVIDER.algorithm("coverage").shortHelpString())
    QDesktopServices.openUrl(QUrl(link))
    shown = manual.window.pages.toPlainText()
    manual.close()
    assert "Coverage" in shown
    assert "field strength" in shown.lower()
    assert "\n## " not in shown
