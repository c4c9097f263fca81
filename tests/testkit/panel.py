"""Drives the planner panel inside QGIS Desktop, with the mouse and the keyboard."""

import os
import time
from pathlib import Path

from qgis import utils
from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QEvent, QEventLoop, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget

LEFT, NO_BUTTON = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton
PATIENCE_S = 90


def pause(milliseconds=20):
    """Unlike `QTest.qWait`, it lets Python's other threads run."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def wait_until(is_done, milliseconds=20):
    deadline = time.monotonic() + PATIENCE_S
    while not is_done():
        if time.monotonic() > deadline:
            raise TimeoutError(f"Still waiting after {PATIENCE_S} s")
        pause(milliseconds)


def start_loopback():
    """A new network namespace has its loopback interface down."""
    import fcntl
    import socket
    import struct

    get_flags, set_flags, up = 0x8913, 0x8914, 1
    with socket.socket() as handle:
        request = fcntl.ioctl(handle, get_flags, struct.pack("16sH22x", b"lo", 0))
        flags = struct.unpack("16sH22x", request)[1]
        if not flags & up:
            fcntl.ioctl(handle, set_flags, struct.pack("16sH22x", b"lo", flags | up))


class User:
    """`actions` counts what the user has done."""

    def __init__(self):
        self.actions, self.canvas = 0, utils.iface.mapCanvas()
        utils.iface.mainWindow().setGeometry(0, 0, 1366, 768)
        utils.iface.mainWindow().findChild(QDockWidget, "Browser").close()
        utils.iface.messageBar().clearWidgets()
        self.start_plugin()

    def start_plugin(self):
        utils.loadPlugin("isofield")
        utils.startPlugin("isofield")
        self.menu = utils.plugins["isofield"].menu

    def open_panel(self):
        self.actions += 1
        self.menu.panel_action.trigger()
        self.panel, self.planner = self.menu.panel, self.menu.panel.planner
        self.settle()

    def settle(self):
        """Waits until the panel has nothing left to do."""
        workers = self.planner.live.worker, self.planner.errands, self.panel.profile.worker
        for _ in range(2):
            pause()
            wait_until(lambda: not any(worker.is_busy for worker in workers))

    def press(self, button):
        self.actions += 1
        if not (button.isEnabled() and button.isVisible()):
            raise RuntimeError(f"“{button.text() or button.toolTip()}” cannot be pressed")
        QTest.mouseClick(button, LEFT)

    def accept(self, offer):
        """Presses one of the notice's buttons."""
        pause()
        self.press(self.panel.notice.buttons[offer])

    def choose(self, choice, value):
        self.actions += 1
        choice.setCurrentIndex(choice.findData(value))
        choice.activated.emit(choice.currentIndex())

    def type(self, editor, text):
        self.actions += 1
        editor.selectAll()
        QTest.keyClicks(editor, text)
        QTest.keyClick(editor, Qt.Key.Key_Return)

    def point_at(self, place):
        self._mouse(QEvent.Type.MouseMove, place, NO_BUTTON, NO_BUTTON)

    def click(self, place):
        self.drag(place, place)

    def drag(self, start, end):
        self.actions += 1
        self._mouse(QEvent.Type.MouseButtonPress, start, LEFT, LEFT)
        if end != start:
            self._mouse(QEvent.Type.MouseMove, end, NO_BUTTON, LEFT)
        self._mouse(QEvent.Type.MouseButtonRelease, end, LEFT, NO_BUTTON)

    def photograph(self, name, widget=None):
        """Into the folder `ISOFIELD_SCREENSHOTS`, if that is set."""
        if folder := os.environ.get("ISOFIELD_SCREENSHOTS"):
            pause(300)
            wait_until(lambda: not self.canvas.isDrawing())
            (widget or utils.iface.mainWindow()).grab().save(str(Path(folder, f"{name}.png")))

    def _mouse(self, kind, place, button, held):
        from isofield.gui.panel.masts import DEGREES, transformed

        crs = self.canvas.mapSettings().destinationCrs()
        point = transformed(QgsPointXY(*place), DEGREES, crs)
        pixel = self.canvas.getCoordinateTransform().transform(point)
        at = QPointF(round(pixel.x()), round(pixel.y()))
        event = QMouseEvent(kind, at, at, button, held, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(self.canvas.viewport(), event)
