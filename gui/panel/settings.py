"""What the user has chosen in the panel, as the project stores it."""

from __future__ import annotations

from dataclasses import asdict, dataclass, fields
from typing import Any

from qgis.core import QgsProject

from ...core.propagation.scenario import Scenario

_SCOPE = "isofield"
LAYERS = ("transmitters", "dem", "population", "land_cover", "interferers")
"""The settings that are layers' ids."""
USUAL_MODEL = Scenario().model.id
"""Where neither the user nor the service names one."""


@dataclass(frozen=True)
class Settings:
    service: str = ""
    """A preset's id or a file."""
    model: str = ""
    """An id or a file; by default the service's own."""
    radius_km: float = 30.0
    cell_size_m: float = 0.0
    """0 leaves it to the panel."""
    transmitters: str = ""
    dem: str = ""
    population: str = ""
    land_cover: str = ""
    interferers: str = ""
    pinned_km2: float = -1.0
    pinned_people: float = -1.0
    """Each is negative if nothing is pinned."""

    @classmethod
    def read(cls) -> Settings:
        project, values = QgsProject.instance(), {}
        for field in fields(cls):
            read = project.readEntry if field.type == "str" else project.readDoubleEntry
            values[field.name] = read(_SCOPE, f"panel/{field.name}", field.default)[0]
        return cls(**values)

    def write(self) -> None:
        project = QgsProject.instance()
        for name, value in asdict(self).items():
            write = project.writeEntry if isinstance(value, str) else project.writeEntryDouble
            write(_SCOPE, f"panel/{name}", value)

    def layer(self, setting: str) -> Any:
        """None if none is chosen, or if it has left the project or lost its file."""
        layer = QgsProject.instance().mapLayer(getattr(self, setting))
        return layer if layer is not None and layer.isValid() else None
