"""The procedure: free space, the reference attenuation of the path's region, then variability."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ....errors import IsofieldError, require_choice
from ....paths.profiles import Profiles
from ....radio.units import basic_loss_to_field
from ....text import tr, translatable
from ...mechanisms.ground import AVERAGE_GROUND, CONDUCTIVITY, PERMITTIVITY, GroundConstants
from ...model import Limits, Link, Model, Paths, Stage
from ...options import Option
from .climates import CLIMATES
from .diffraction import diffraction_line, is_too_curved
from .line_of_sight import line_of_sight_db
from .profile_analysis import Terrain, analyse
from .radio_path import RadioPaths
from .scatter import earliest_scatter_m, scatter_db
from .variability import BROADCAST, MODE_CODES, Variability, deviates


@dataclass(frozen=True)
class ITM(Model):
    id = "itm"
    title = "Longley-Rice (ITM 1.2.2)"
    summary = translatable(
        "Path-specific, from the horizons and the terrain's roughness; usual in the Americas."
    )
    accepted = Limits(frequency_mhz=(20, 20_000), tx_height_m=(0.5, 3000), rx_height_m=(0.5, 3000))

    climate: str = Option(
        "CLIMATE", translatable("Longley-Rice: radio climate"), choices=tuple(CLIMATES)
    ).field("continental_temperate")
    n0: float = Option(
        "ITM_N0", translatable("Longley-Rice: refractivity at sea level (N-units)"), 250, 400
    ).field(301.0)
    relative_permittivity: float = PERMITTIVITY.field(AVERAGE_GROUND.relative_permittivity)
    conductivity_s_m: float = CONDUCTIVITY.field(AVERAGE_GROUND.conductivity_s_m)
    situation_percent: float = Option(
        "SITUATION_PERCENT",
        translatable("Longley-Rice: situations, or confidence (%)"),
        0.01,
        99.99,
    ).field(50.0)
    mdvar: int = Option(
        "VARIABILITY_MODE",
        translatable(
            "Longley-Rice: variability (0 single message, 1 accidental, 2 mobile, 3 broadcast; "
            "+10 without locations, +20 without situations)"
        ),
        0,
        max(MODE_CODES),
    ).field(BROADCAST)

    def __post_init__(self) -> None:
        super().__post_init__()
        require_choice(tr("The Longley-Rice variability mode"), self.mdvar, MODE_CODES)
        if self.relative_permittivity == 1:
            raise IsofieldError(
                tr("For Longley-Rice, the ground's relative permittivity must be above 1.")
            )

    @property
    def stated(self) -> Limits:
        return self.accepted._replace(
            time_percent=(0.1, 99.9),
            location_percent=(0.1, 99.9),
            tx_height_m=(1, 1000),
            rx_height_m=(1, 1000),
            distance_km=(1, 2000),
        )

    def reduce(self, profiles: Profiles, link: Link) -> Terrain:
        return analyse(profiles, link, self.n0)

    def stages(self, paths: Paths, terrain: Terrain, link: Link) -> Iterator[Stage]:
        radio, distance_m = self._radio_paths(terrain, link), 1000 * paths.distance_km
        free_db = 32.45 + 20 * np.log10(link.frequency_mhz * paths.distance_km)
        free_dbuv_m = basic_loss_to_field(free_db, link.frequency_mhz)
        yield Stage(translatable("Free space"), free_dbuv_m)
        attenuation_db = reference_attenuation_db(radio, distance_m)
        yield Stage(translatable("Reference attenuation"), free_dbuv_m - attenuation_db)

        variability = Variability(radio, distance_m, CLIMATES[self.climate], self.mdvar)
        attenuation_db -= variability.median_gain_db()
        yield Stage(translatable("Median of the climate"), free_dbuv_m - attenuation_db)
        if {link.time_percent, link.location_percent, self.situation_percent} != {50}:
            z = deviates(link, self.situation_percent, self.mdvar)
            attenuation_db -= variability.quantile_gain_db(z)
            yield Stage(translatable("Variability"), free_dbuv_m - attenuation_db)
        gain_db = np.maximum(-attenuation_db, 0)
        attenuation_db *= (29 + gain_db) / (29 + 10 * gain_db)
        yield Stage(translatable("Damping of gain over free space"), free_dbuv_m - attenuation_db)

    def cautions(self, paths: Paths, terrain: Terrain, link: Link) -> Counter[str]:
        """The model's own warnings. As in its reference program, they do not void a result."""
        horizon_m = np.array([terrain.tx_horizon_m, terrain.rx_horizon_m])
        effective_m = np.array([terrain.tx_effective_m, terrain.rx_effective_m])
        to_smooth = horizon_m / np.sqrt(2 * effective_m * terrain.radius_m)
        steep = np.maximum(np.abs(terrain.tx_horizon_rad), np.abs(terrain.rx_horizon_rad)) > 0.2
        steep |= np.abs(effective_m[0] - effective_m[1]) > 200 * paths.distance_km
        doubtful = {
            tr("Longley-Rice is less sure where a horizon or the path is steeper than 11°"): steep,
            tr(
                "Longley-Rice is less sure where a horizon is under a tenth, or over three times, "
                "as far as on a smooth Earth"
            ): ((to_smooth < 0.1) | (to_smooth > 3)).any(axis=0),
            tr("Longley-Rice is less sure where the surface refractivity is under 250 N-units"): (
                terrain.refractivity < 250
            ),
            tr("Longley-Rice is unreliable with so near a horizon on such conductive ground"): (
                is_too_curved(self._radio_paths(terrain, link))
            ),
        }
        counts = {reason: int(np.count_nonzero(found)) for reason, found in doubtful.items()}
        return super().cautions(paths, terrain, link) + Counter(counts)

    def _radio_paths(self, terrain: Terrain, link: Link) -> RadioPaths:
        ground = GroundConstants(self.relative_permittivity, self.conductivity_s_m)
        return RadioPaths(terrain, link, ground.impedance(link.frequency_mhz, link.polarization))


def reference_attenuation_db(radio: RadioPaths, distance_m: np.ndarray) -> np.ndarray:
    """§4: Aref, the median attenuation below free space before the climate is allowed for."""
    diffraction = diffraction_line(radio)
    attenuation_db = diffraction.at(distance_m)
    for inside, region_db in (
        (distance_m < radio.smooth_horizons_m, line_of_sight_db),
        (distance_m > earliest_scatter_m(radio), scatter_db),
    ):
        paths = np.flatnonzero(inside)
        if paths.size:
            part = radio.take(paths), diffraction.take(paths), distance_m[paths]
            attenuation_db[paths] = region_db(*part)
    return np.maximum(attenuation_db, 0)
