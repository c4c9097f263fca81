"""Everything that a prediction needs besides its transmitters and its receivers' positions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..errors import IsofieldError, require_choice, require_range, wrong_argument
from ..radio.polarization import (
    CROSS_POLAR_DISCRIMINATION_DB,
    RX_POLARIZATIONS,
    received_polarization,
)
from ..radio.transmitter import Transmitter
from ..terrain.land_cover import ENVIRONMENTS
from ..terrain.landscape import Landscape
from ..text import tr
from .model import Link, Model
from .models.p1546 import P1546
from .registry import make_model


@dataclass(frozen=True)
class Scenario:
    model: Model = field(default_factory=P1546)
    """Its id will do."""
    landscape: Landscape = field(default_factory=Landscape)
    rx_height_m: float = 10.0
    time_percent: float = 50.0
    location_percent: float = 50.0
    environment: str = "rural"
    """Around receivers for which the landscape has no land cover."""
    rx_clutter_height_m: float | None = None
    """Around the same receivers; by default, the environment's usual height."""
    rx_polarization: str = "matched"
    cross_polar_discrimination_db: float = CROSS_POLAR_DISCRIMINATION_DB

    def __post_init__(self) -> None:
        if isinstance(self.model, str):
            object.__setattr__(self, "model", make_model(self.model))
        if not isinstance(self.model, Model):
            raise wrong_argument("model", self.model, tr("a model, or its id"))
        if not isinstance(self.landscape, Landscape):
            raise wrong_argument("landscape", self.landscape, "Landscape(open_raster(path))")
        require_choice(tr("The environment"), self.environment, ENVIRONMENTS)
        require_range(tr("The clutter height"), self.rx_clutter_height_m or 0, 0, 1000, "m")
        require_choice(tr("The receiver's polarization"), self.rx_polarization, RX_POLARIZATIONS)

    def placed(self, transmitters: Sequence[Transmitter]) -> list[Transmitter]:
        """The transmitters, each with its height above the DEM in place of any `altitude_m`."""
        return [
            t if t.altitude_m is None else t.standing_on(self._ground_m(t)) for t in transmitters
        ]

    def _ground_m(self, site: Transmitter) -> float:
        if self.landscape.grid is None:
            return np.nan
        return float(self.landscape.heights_at(np.array([site.lon]), np.array([site.lat]))[0])

    def link(self, transmitter: Transmitter) -> Link:
        """The link from a transmitter, if the model accepts it."""
        link = Link(
            float(transmitter.frequency_mhz),
            float(self.placed([transmitter])[0].height_m),
            float(self.rx_height_m),
            float(self.time_percent),
            float(self.location_percent),
            received_polarization(transmitter, self.rx_polarization),
        )
        try:
            self.model.check(link)
        except IsofieldError as error:
            raise transmitter.error(str(error)) from error
        return link

    def check(self, transmitters: Sequence[Transmitter]) -> None:
        """Refuses, before any long work, transmitters that cannot be predicted."""
        if not transmitters:
            raise IsofieldError(tr("There is no transmitter."))
        grid = self.landscape.grid
        for transmitter in transmitters:
            self.link(transmitter)
            lon, lat = np.array([transmitter.lon]), np.array([transmitter.lat])
            if grid is None or grid.contains(*grid.to_pixel(lon, lat))[0]:
                continue
            problem = tr(
                "It lies outside the DEM, at latitude {lat:.5f}, longitude {lon:.5f}.",
                lat=transmitter.lat,
                lon=transmitter.lon,
            )
            if abs(transmitter.lon) <= 90 and grid.contains(*grid.to_pixel(lat, lon))[0]:
                raise transmitter.error(problem + " " + tr("Latitude and longitude look swapped."))
            raise transmitter.error(
                problem + " " + tr("Check the layer's CRS, or use a larger DEM.")
            )
