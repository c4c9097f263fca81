"""An antenna as it is mounted: its pattern, turned and tilted."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..arrays import Numbers
from ..errors import require_range
from ..text import tr
from .pattern import Pattern, parabolic_cut, seen_from_tilted

FRONT_TO_BACK_DB = 20.0
_END_OF_CUT_DEG = 1.0
"""How far beyond its last angle a vertical cut still counts as given."""
SIDE_LOBE_DB = 20.0
"""How far a vertical pattern given by its beamwidth falls."""


@dataclass(frozen=True)
class Antenna:
    pattern: Pattern = field(default_factory=Pattern)
    azimuth_deg: float = 0.0
    """Where the pattern's zero points, clockwise from true north."""
    tilt_deg: float = 0.0
    """Mechanical: down towards `azimuth_deg`, and up behind."""
    electrical_tilt_deg: float = 0.0
    """Down, equally all round, on top of any tilt that the pattern has."""
    beamwidth_deg: float | None = None
    """Between the −3 dB points of a sector, for a pattern that has no horizontal cut."""
    front_to_back_db: float = FRONT_TO_BACK_DB
    """Of that sector."""
    vertical_beamwidth_deg: float | None = None
    """For a pattern that has no vertical cut."""

    def __post_init__(self) -> None:
        require_range(tr("The azimuth"), self.azimuth_deg, -360, 360, "°")
        require_range(tr("The mechanical tilt"), self.tilt_deg, -90, 90, "°")
        require_range(tr("The electrical tilt"), self.electrical_tilt_deg, -90, 90, "°")
        require_range(tr("The front-to-back ratio"), self.front_to_back_db, 3, 100, "dB")
        if self.beamwidth_deg is not None:
            require_range(tr("The beamwidth"), self.beamwidth_deg, 1, 360, "°")
        if self.vertical_beamwidth_deg is not None:
            require_range(tr("The vertical beamwidth"), self.vertical_beamwidth_deg, 0.2, 180, "°")

    @cached_property
    def whole_pattern(self) -> Pattern:
        """The pattern, with the cuts that it lacks made from the beamwidths. 360° is all round."""
        pattern = self.pattern
        if self.beamwidth_deg and self.beamwidth_deg < 360 and not pattern.horizontal:
            sector = parabolic_cut(self.beamwidth_deg, self.front_to_back_db)
            pattern = replace(pattern, horizontal=sector)
        if self.vertical_beamwidth_deg and not pattern.vertical:
            beam = parabolic_cut(self.vertical_beamwidth_deg, SIDE_LOBE_DB)
            pattern = replace(pattern, vertical=(beam,))
        return pattern

    def gain_db(self, azimuth_deg: Numbers, elevation_deg: Numbers) -> np.ndarray:
        """Gain relative to the maximum, by azimuth from true north and elevation above level."""
        own_deg = self._in_own_frame(azimuth_deg, elevation_deg)
        return self.whole_pattern.gain_db(*own_deg, self.electrical_tilt_deg)

    @property
    def has_short_cut(self) -> bool:
        """Whether its file leaves out some elevations."""
        low_deg, high_deg = self.pattern.elevation_range_deg
        return min(-low_deg, high_deg) + _END_OF_CUT_DEG < 90

    def is_beyond_cut(self, azimuth_deg: Numbers, elevation_deg: Numbers) -> np.ndarray:
        """The directions that the file's vertical cut does not reach."""
        low_deg, high_deg = self.pattern.elevation_range_deg
        own_deg = np.add(
            self._in_own_frame(azimuth_deg, elevation_deg)[1], self.electrical_tilt_deg
        )
        own_deg = np.clip(own_deg, -90, 90)
        return (own_deg < low_deg - _END_OF_CUT_DEG) | (own_deg > high_deg + _END_OF_CUT_DEG)

    def _in_own_frame(
        self, azimuth_deg: Numbers, elevation_deg: Numbers
    ) -> tuple[Numbers, Numbers]:
        azimuth_deg = np.subtract(azimuth_deg, self.azimuth_deg)
        if self.tilt_deg:
            return seen_from_tilted(azimuth_deg, elevation_deg, self.tilt_deg)
        return azimuth_deg, elevation_deg
