"""The page that adds transmitters and edits the current one."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QLineEdit, QVBoxLayout, QWidget

from ...core.errors import IsofieldError
from ...core.text import tr
from .channels import channels
from .coordinates import parse_position
from .map_tool import PlannerTool
from .planner import Planner
from .widgets import Choice, Number, form, row, tool_button

_SECTORS_DEG = (120, 90, 60)
_SECTOR, _TABLE = "sector:", "table:"


class MastPage(QWidget):
    def __init__(self, planner: Planner, tool: PlannerTool) -> None:
        super().__init__()
        self._planner, self._tool = planner, tool
        self._shown_position = ""
        self.add = tool_button(
            "mActionCapturePoint",
            tr("Add a transmitter"),
            lambda: tool.start(self.add.isChecked()),
        )
        self.add.setText(tr("Add"))
        self.add.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.drag = tool_button(
            "mActionMoveFeaturePoint",
            tr("Drag a mast, or click a place for its path's profile"),
            tool.start,
        )
        self.add.setCheckable(True)
        self.drag.setCheckable(True)
        self.summit = tool_button(
            "summit", tr("Snap to the nearest summit"), planner.snap_to_summit
        )
        self.form = tool_button("mActionFormView", tr("Edit every field"), planner.open_form)
        self.remove = tool_button(
            "mActionDeleteSelected", tr("Remove the transmitter"), planner.remove_mast
        )
        self.undo = tool_button("mActionUndo", tr("Undo"), planner.undo)
        self.redo = tool_button("mActionRedo", tr("Redo"), lambda: planner.undo(-1))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 4, 6, 6)
        layout.setSpacing(4)
        tools = self.add, self.drag, self.summit, self.form, self.remove
        layout.addWidget(row(*tools, None, self.undo, self.redo))
        layout.addLayout(self._fields())
        layout.addStretch()

    def _fields(self) -> Any:
        self.mast, self.channel, self.antenna = Choice(), Choice(), Choice(offers_file=True)
        self.position = QLineEdit(placeholderText=tr("Latitude, longitude"))
        self.numbers = {
            "frequency_mhz": Number("MHz", 0, 100_000, 0.1, "–"),
            "erp_kw": Number("kW", 0, 100_000, 0.5, "–"),
            "height_m": Number("m", 0, 20_000, 5, "–"),
            "azimuth_deg": Number("°", -360, 360, 5),
            "tilt_deg": Number("°", -90, 90, 0.5),
        }
        frequency, power, height, azimuth, tilt = self.numbers.values()
        power.setToolTip(tr("Effective radiated power, over a half-wave dipole."))
        height.setToolTip(tr("Transmitter height above ground (m)"))
        azimuth.setToolTip(tr("Clockwise from true north."))
        tilt.setToolTip(tr("Mechanical, and positive downwards."))
        change = self._planner.change_mast
        for field, number in self.numbers.items():
            number.typed.connect(lambda value, field=field: change(**{field: value}))
        self.mast.chosen.connect(lambda number: self._planner.select_mast(int(number)))
        self.channel.chosen.connect(lambda mhz: mhz and change(frequency_mhz=float(mhz)))
        self.antenna.chosen.connect(self._choose_antenna)
        self.position.returnPressed.connect(self._enter_position)
        rows = {
            tr("Mast"): self.mast,
            tr("Position"): self.position,
            tr("Channel"): row(self.channel, frequency),
            tr("ERP"): row(power, QLabel(" " + tr("Height")), height),
            tr("Antenna"): self.antenna,
            tr("Azimuth"): row(azimuth, QLabel(" " + tr("Tilt")), tilt),
        }
        return form(None, rows)

    def refresh(self) -> None:
        planner, masts = self._planner, self._planner.masts
        has_mast, is_adding = bool(masts.features), self._tool.is_adding
        place = None if is_adding else masts.places().get(masts.current)
        for widget in (self.add, self.position):
            widget.setEnabled(planner.service is not None)
        editors: list[Any] = [self.mast, self.channel, self.antenna, *self.numbers.values()]
        for editor in [*editors, self.drag, self.form, self.remove]:
            editor.setEnabled(has_mast and not is_adding)
        self.add.setChecked(is_adding)
        self.drag.setChecked(self._tool.isActive() and has_mast and not is_adding)
        self.summit.setEnabled(place is not None and planner.settings.layer("dem") is not None)
        self.undo.setEnabled(masts.layer is not None and masts.layer.undoStack().canUndo())
        self.redo.setEnabled(masts.layer is not None and masts.layer.undoStack().canRedo())
        position = "" if place is None else f"{place.y():.5f}, {place.x():.5f}"
        if position != self._shown_position:
            self._shown_position = position
            self.position.setText(position)
        if has_mast:
            self._show_mast()
        else:
            for choice in (self.mast, self.channel, self.antenna):
                choice.offer({}, "")
            for number in self.numbers.values():
                number.present(0)

    def _show_mast(self) -> None:
        masts, service = self._planner.masts, self._planner.service
        self.mast.offer({str(i): name for i, name in enumerate(masts.names())}, str(masts.current))
        for field, number in self.numbers.items():
            value = masts.number(field)
            number.present(0 if math.isnan(value) else value)
        listed = {str(mhz): name for mhz, name in (channels(service) if service else {}).items()}
        tuned = str(masts.number("frequency_mhz"))
        self.channel.offer(*((listed, tuned) if tuned in listed else ({"": "–", **listed}, "")))
        self._show_antenna()

    def _show_antenna(self) -> None:
        masts = self._planner.masts
        own_deg, current = masts.number("beamwidth_deg"), masts.text("pattern")
        widths_deg = [*_SECTORS_DEG, *([own_deg] if own_deg < 360 else [])]
        labels = {f"{_SECTOR}{deg:g}": tr("Sector, {deg:g}° wide", deg=deg) for deg in widths_deg}
        if not current and masts.text("attenuations_db"):
            current, labels[_TABLE] = _TABLE, tr("The layer's own pattern")
        elif not current and own_deg < 360:
            current = f"{_SECTOR}{own_deg:g}"
        self.antenna.offer({"": tr("Omnidirectional"), **labels}, current)
        has_beam = masts.text("pattern") or masts.text("vertical_beamwidth_deg")
        for field, applies in (("azimuth_deg", current or has_beam), ("tilt_deg", has_beam)):
            self.numbers[field].setEnabled(self.antenna.isEnabled() and bool(applies))

    def _choose_antenna(self, choice: str) -> None:
        values: dict[str, Any] = dict.fromkeys(["pattern", "beamwidth_deg", "attenuations_db"])
        if choice.startswith(_SECTOR):
            values.update(beamwidth_deg=float(choice.removeprefix(_SECTOR)), tilt_deg=None)
        elif choice:
            values.update(pattern=choice)
        else:
            values.update(azimuth_deg=None, tilt_deg=None)
        if choice != _TABLE:
            self._planner.change_mast(**values)

    def _enter_position(self) -> None:
        """It moves the current mast, unless one is being added."""
        planner = self._planner
        try:
            lon, lat = parse_position(self.position.text())
        except IsofieldError as error:
            planner.refuse(error)
            return
        if self._tool.is_adding or not planner.masts.features:
            self._tool.start()
            planner.add_mast(lon, lat)
        elif self.position.text() != self._shown_position:
            planner.move_mast(lon, lat, planner.masts.current)
            planner.layers.bring_into_view(lon, lat, planner.settings.radius_km)
