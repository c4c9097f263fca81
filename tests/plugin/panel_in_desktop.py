"""Runs inside QGIS Desktop: plans with the panel from an empty project, and notes what it shows."""

import faulthandler
import json
import os
import shutil
import sys
import traceback
from functools import partial
from pathlib import Path

import numpy as np
from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget

sys.path.insert(0, os.environ["ISOFIELD_TESTS"])
from testkit.mirror import Mirror
from testkit.panel import PATIENCE_S, User, pause, start_loopback, wait_until

FOLDER, PROJECT = Path.cwd(), QgsProject.instance()
SITE, DRAGGED_TO, RECEIVER = (-43.6, -22.45), (-43.55, -22.5), (-43.47, -22.56)
seen = {"errors": []}


def note(user, name):
    """What the panel shows once it has settled, with copies of the map and of its inputs."""
    user.settle()
    faulthandler.dump_traceback_later(PATIENCE_S + 10, exit=True, file=sys.__stderr__)
    panel, planner, masts = user.panel, user.planner, user.planner.masts
    figures, rows = panel.figures, range(len(masts.features))
    fields = "frequency_mhz", "erp_kw", "height_m"
    seen[name] = {
        "actions": user.actions,
        "notice": panel.notice.label.text(),
        "offers": [button.text() for button in panel.notice.buttons],
        "places": [[point.x(), point.y()] for point in masts.places().values()],
        "masts": [{field: masts.number(field, row) for field in fields} for row in rows],
        "layers": [node.name() for node in PROJECT.layerTreeRoot().findLayers()],
        "are_valid": all(layer.isValid() for layer in PROJECT.mapLayers().values()),
        "km2": planner.live.outcome and planner.live.outcome.area.covered_km2,
        "profile": panel.profile.summary.text(),
        **{
            key: getattr(figures, key).text()
            for key in ("area", "people", "area_change", "people_change", "read_out")
        },
    }
    layers = {key: planner.settings.layer(key) for key in ("dem", "population")}
    for key, layer in {**layers, "map": planner.layers.live_map}.items():
        if layer is not None:
            shutil.copy(layer.source(), FOLDER / f"{name}-{key}.tif")
    user.photograph(f"{len(seen):02}-{name}")


def first_map(user, mirror):
    seen["imported_at_start"] = [name for name in sys.modules if "isofield.gui.panel" in name]
    user.open_panel()
    note(user, "empty")
    user.choose(user.panel.service, "isdbt_fixed")
    note(user, "service")
    user.type(user.panel.masts.position, "22 27 S, 43 36 W")
    note(user, "mast")
    seen["requests_unasked"] = len(mirror.requests)
    user.accept(0)
    note(user, "first")


def what_if(user):
    panel, shown = user.panel, []
    user.type(panel.data.numbers["radius_km"], "12")
    user.type(panel.masts.numbers["erp_kw"], "0.01")
    note(user, "pinned")
    user.press(panel.figures.pin)
    watching = user.planner.live.mapped.connect(
        lambda: shown.append(user.planner.live.outcome.area.grid.cols)
    )
    user.drag(SITE, DRAGGED_TO)
    note(user, "dragged")
    seen["columns_after_drag"] = shown
    user.planner.live.mapped.disconnect(watching)
    user.type(panel.masts.numbers["height_m"], "70")
    note(user, "raised")
    user.press(panel.masts.undo)
    note(user, "undone")
    for height in ("60", "90", "120"):
        user.type(panel.masts.numbers["height_m"], height)
        pause()
    user.type(panel.masts.numbers["erp_kw"], "0,025")
    note(user, "hurried")
    panel.figures.count_people.linkActivated.emit("")
    user.settle()
    user.press(panel.figures.pin)
    user.press(panel.masts.summit)
    user.settle()
    user.click(RECEIVER)
    user.point_at(RECEIVER)
    note(user, "summit")
    user.press(panel.figures.keep)
    note(user, "kept")


def dialogs(user):
    def close(name):
        windows = QApplication.topLevelWidgets()
        dialog = next(w for w in windows if w.isVisible() and hasattr(w, "runAlgorithm"))
        user.photograph(f"dialog-{name}", dialog)
        wrappers = dialog.mainWidget().wrappers
        dialog.done(0)
        seen["dialogs"][name] = {key: str(each.parameterValue()) for key, each in wrappers.items()}

    panel, seen["dialogs"] = user.panel, {}
    panel.profile.close()
    user.settle()
    panel.tabs.setCurrentWidget(panel.data)
    user.photograph("data")
    panel.tabs.setCurrentWidget(panel.studies)
    user.photograph("studies")
    for name, button in panel.studies.buttons.items():
        QTimer.singleShot(0, partial(close, name))
        user.press(button)
    seen["settings"] = vars(user.planner.settings)
    panel.tabs.setCurrentWidget(panel.masts)
    form = utils.iface.getFeatureForm(user.planner.masts.layer, user.planner.masts.features[0])
    form.show()
    user.photograph("form", form)
    form.close()


def docks(user):
    def state():
        shown = panel.isUserVisible(), user.menu.panel_action.isChecked(), panel.tool.isActive()
        return dict(zip(("is_shown", "is_checked", "has_tool"), shown))

    panel, window = user.panel, utils.iface.mainWindow()
    results = window.findChild(QDockWidget, "ResultsViewer")
    results.show()
    wait_until(lambda: results in window.tabifiedDockWidgets(panel) and not panel.isUserVisible())
    seen["docks"] = [state()]
    for _ in range(3):
        user.open_panel()
        seen["docks"].append(state())
    results.close()


def save_and_reopen(user):
    PROJECT.write(str(FOLDER / "plan.qgz"))
    note(user, "saved")
    user.type(user.panel.masts.numbers["height_m"], "200")
    wait_until(lambda: user.planner.live.worker.is_busy, 1)
    PROJECT.clear()
    note(user, "closed_in_mid_run")
    PROJECT.read(str(FOLDER / "plan.qgz"))
    note(user, "reopened")
    user.type(user.panel.masts.numbers["height_m"], "130")
    PROJECT.write()
    user.type(user.panel.masts.numbers["height_m"], "140")
    PROJECT.write(str(FOLDER / "variant.qgz"))
    PROJECT.read(str(FOLDER / "plan.qgz"))
    note(user, "after_save_as")


def mishaps(user, mirror):
    panel = user.panel
    user.choose(panel.service, "fm_stereo")
    note(user, "out_of_band")
    user.accept(0)
    note(user, "retuned")
    user.type(panel.masts.position, "somewhere")
    note(user, "no_position")
    user.type(panel.masts.position, "-21.5, -43.5")
    note(user, "off_the_terrain")
    mirror.faults["S22_00"] = ["stall"]
    user.accept(0)
    user.photograph("downloading")
    user.accept(0)
    note(user, "download_cancelled")
    mirror.faults["S22_00"] = [404]
    user.accept(0)
    note(user, "download_failed")


def other_starts(user):
    panel = user.panel
    PROJECT.clear()
    user.settle()
    user.accept(0)
    note(user, "example")
    user.press(panel.figures.pin)
    user.type(panel.masts.numbers["height_m"], "60")
    panel.masts.numbers["height_m"].lineEdit().deselect()
    user.click((-84.19, 36.6))
    user.point_at((-84.19, 36.6))
    user.settle()
    note(user, "example_raised")
    panel.profile.close()
    user.settle()
    user.press(panel.masts.add)
    user.click((-84.25, 36.59))
    user.choose(panel.masts.antenna, "sector:90")
    user.type(panel.masts.numbers["azimuth_deg"], "120")
    note(user, "second_mast")
    PROJECT.clear()
    PROJECT.addMapLayer(QgsRasterLayer(str(FOLDER / "first-dem.tif"), "Heights"))
    user.settle()
    user.choose(panel.service, "isdbt_fixed")
    user.type(panel.data.numbers["radius_km"], "8")
    user.click(SITE)
    note(user, "own_dem_offered")
    user.accept(0)
    wait_until(lambda: user.planner.live.worker.is_busy, 1)
    utils.unloadPlugin("isofield")
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    user.start_plugin()
    user.open_panel()
    note(user, "reloaded_in_mid_run")
    user.accept(0)
    note(user, "widened")


def main():
    sys.excepthook = lambda *error: seen["errors"].append(traceback.format_exception(*error))
    try:
        start_loopback()
        with Mirror() as mirror:
            for west in (-45, -44):
                mirror.add_terrain(-23, west)
            mirror.list_terrain(-22, -44)
            mirror.add_population(12, 14, lambda lon, lat: np.round(400 + 300 * np.sin(9 * lon)))
            user = User()
            first_map(user, mirror)
            what_if(user)
            dialogs(user)
            docks(user)
            save_and_reopen(user)
            mishaps(user, mirror)
            other_starts(user)
    except Exception:
        seen["errors"].append(traceback.format_exc())
    (FOLDER / "seen.json").write_text(json.dumps(seen, indent=1))
    os._exit(0)


QTimer.singleShot(0, main)
