"""The prediction procedure of §4: each mechanism's loss, and how they are blended."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ....arrays import Numbers
from ....paths.profiles import Profiles
from ....radio.units import basic_loss_to_field
from ....terrain.land_cover import RURAL, SEA
from ....terrain.surroundings import TerrainUse
from ....text import tr, translatable
from ...mechanisms.diffraction import knife_edge_loss_db
from ...mechanisms.ground import GroundConstants
from ...mechanisms.smooth_earth import EARTH_RADIUS_KM, SmoothEarth
from ...mechanisms.troposcatter import angular_distance_mrad, troposcatter_loss_db
from ...mechanisms.variability import exceeded_deviate
from ...model import Limits, Link, Model, Paths, Stage
from ...options import Option
from .ducting import Ducting
from .profile_analysis import BETA_RADIUS_KM, Terrain, analyse

_LAND = GroundConstants(22.0, 0.003)


@dataclass(frozen=True)
class P1812(Model):
    id = "p1812"
    title = "ITU-R P.1812-6"
    summary = translatable(
        "Path-specific: diffraction over the whole profile with its clutter, scatter and ducting."
    )
    accepted = Limits(
        frequency_mhz=(30, 6000),
        time_percent=(1, 50),
        location_percent=(1, 99),
        tx_height_m=(1, 3000),
        rx_height_m=(1, 3000),
    )
    terrain_use = TerrainUse(sea=True, clutter=True)

    delta_n: float = Option(
        "DELTA_N", translatable("P.1812: refractivity lapse rate ΔN (N-units/km)"), 0, 150
    ).field(45.0)
    n0: float = Option(
        "P1812_N0", translatable("P.1812: refractivity at sea level (N-units)"), 200, 500
    ).field(325.0)
    location_sigma_db: float = Option(
        "LOCATION_SIGMA", translatable("P.1812: standard deviation over locations (dB)"), 0, 30
    ).field(5.5)
    tx_coast_distance_km: float | None = Option(
        "TX_COAST_DISTANCE",
        translatable("P.1812: transmitter's distance from the coast, in place of the path's (km)"),
        0,
        20_000,
    ).field(None)
    rx_coast_distance_km: float | None = Option(
        "RX_COAST_DISTANCE",
        translatable("P.1812: receiver's distance from the coast, in place of the path's (km)"),
        0,
        20_000,
    ).field(None)

    @property
    def stated(self) -> Limits:
        return self.accepted._replace(distance_km=(0.25, 3000))

    @property
    def radius_km(self) -> float:
        """§3.7: the median effective radius of the Earth."""
        return EARTH_RADIUS_KM * 157 / (157 - self.delta_n)

    def reduce(self, profiles: Profiles, link: Link) -> Terrain:
        return analyse(profiles, link, self.radius_km)

    def stages(self, paths: Paths, terrain: Terrain, link: Link) -> Iterator[Stage]:
        def stage(label: str, loss_db: np.ndarray) -> Stage:
            return Stage(label, basic_loss_to_field(loss_db, link.frequency_mhz))

        distance_km, log_time = paths.distance_km, math.log10(link.time_percent)
        ducting = Ducting(paths, self._with_given_coasts(terrain), link, self.radius_km)
        free_db = 92.4 + 20 * np.log10(link.frequency_mhz / 1000 * paths.slant_km(link))
        yield stage(translatable("Free space"), free_db)
        in_sight_db = free_db + _focusing_db(terrain, log_time)
        yield stage(translatable("Multipath and focusing"), in_sight_db)

        beta_weight = _beta_weight(link.time_percent, ducting.log_beta0)
        median_db, diffraction_db = self._diffraction_db(paths, terrain, link, beta_weight)
        diffracted_db = in_sight_db + diffraction_db
        yield stage(translatable("Diffraction"), diffracted_db)

        # §4.6. Lminb0p: what is left of the loss on a path that is in sight, or nearly so.
        least_db = free_db + _focusing_db(terrain, np.minimum(log_time, ducting.log_beta0))
        least_db += (1 - paths.sea_km / distance_km) * diffraction_db
        least_db = _blend(free_db + median_db, least_db, beta_weight)
        ducted_db = np.minimum(_soft_maximum(ducting.loss_db(), in_sight_db, 2.5), diffracted_db)
        loss_db = _blend(ducted_db, diffracted_db, _fade_out(distance_km, 20, 0.5))
        angle_mrad = angular_distance_mrad(
            distance_km, terrain.tx_horizon_mrad, terrain.rx_horizon_mrad, self.radius_km
        )
        loss_db = _blend(loss_db, least_db, _fade_out(angle_mrad, 0.3, 0.8))
        yield stage(translatable("Ducting and layer reflection"), loss_db)

        scatter_db = troposcatter_loss_db(
            link.frequency_mhz, distance_km, angle_mrad, link.time_percent, self.n0
        )
        loss_db = -_soft_maximum(-loss_db, -scatter_db, 5 / math.log(10))
        yield stage(translatable("Tropospheric scatter"), loss_db)
        if link.location_percent != 50:
            on_land = (terrain.rx_coast_km > 0) & (paths.environment != SEA)
            deviate = exceeded_deviate(link.location_percent / 100)
            loss_db = loss_db - on_land * (deviate * self.location_sigma_db)
            yield stage(translatable("Location variability"), loss_db)
        yield stage(translatable("Limit to the maximum field"), np.maximum(loss_db, in_sight_db))

    def cautions(self, paths: Paths, terrain: Terrain, link: Link) -> Counter[str]:
        built_up = (paths.environment != RURAL) & (paths.environment != SEA)
        reason = tr(
            "P.1812 takes clutter from land cover only, so a built-up environment adds no loss"
        )
        unheeded = int(np.count_nonzero(built_up & ~terrain.has_clutter))
        return super().cautions(paths, terrain, link) + Counter({reason: unheeded})

    def _with_given_coasts(self, terrain: Terrain) -> Terrain:
        """A terminal that is at sea stays there, whatever distance is given."""

        def chosen(found_km: np.ndarray, given_km: float | None) -> np.ndarray:
            return found_km if given_km is None else np.where(found_km > 0, given_km, 0.0)

        return terrain._replace(
            tx_coast_km=chosen(terrain.tx_coast_km, self.tx_coast_distance_km),
            rx_coast_km=chosen(terrain.rx_coast_km, self.rx_coast_distance_km),
        )

    def _diffraction_db(
        self, paths: Paths, terrain: Terrain, link: Link, beta_weight: Numbers
    ) -> tuple[np.ndarray, np.ndarray]:
        """§4.3.5: the median loss Ld50, and Ldp for the link's time percentage."""
        distance_km = paths.distance_km

        def delta_bullington_db(radius_km: float, nu: np.ndarray, smooth: np.ndarray) -> np.ndarray:
            earth = SmoothEarth(link.frequency_mhz, link.polarization, radius_km, _LAND)
            spherical_db = earth.loss_db(
                distance_km,
                terrain.tx_diffraction_height_m,
                terrain.rx_diffraction_height_m,
                paths.sea_km / distance_km,
            )
            delta_db = np.maximum(spherical_db - _bullington_db(smooth, distance_km), 0)
            return _bullington_db(nu, distance_km) + delta_db

        median_db = delta_bullington_db(self.radius_km, terrain.median_nu, terrain.median_smooth_nu)
        if link.time_percent == 50:
            return median_db, median_db
        beta_db = delta_bullington_db(BETA_RADIUS_KM, terrain.beta_nu, terrain.beta_smooth_nu)
        return median_db, _blend(median_db, beta_db, beta_weight)


def _focusing_db(terrain: Terrain, log_time_percent: Numbers) -> np.ndarray:
    """§4.2: Esp, the short-term enhancement in sight, as a negative loss."""
    reach = 1 - np.exp(-(terrain.tx_horizon_km + terrain.rx_horizon_km) / 10)
    return 2.6 * reach * (log_time_percent - math.log10(50))


def _bullington_db(nu: np.ndarray, distance_km: np.ndarray) -> np.ndarray:
    """§4.3.1."""
    edge_db = knife_edge_loss_db(nu)
    return edge_db + (1 - np.exp(-edge_db / 6)) * (10 + 0.02 * distance_km)


def _beta_weight(time_percent: float, log_beta0: np.ndarray) -> Numbers:
    """§4.3.5: Fi, which goes from 0 at the median to 1 at β0 % of time and below."""
    if time_percent == 50:
        return 0.0
    beta0_share = np.exp(math.log(10) * (log_beta0 - 2))
    return np.minimum(exceeded_deviate(time_percent / 100) / exceeded_deviate(beta0_share), 1)


def _fade_out(value: np.ndarray, halfway: float, steepness: float) -> np.ndarray:
    """§4.6: Fj and Fk, which fall from 1 to 0 as the value passes `halfway`."""
    return 0.5 - 0.5 * np.tanh(3 * steepness * (value / halfway - 1))


def _blend(start_db: np.ndarray, end_db: np.ndarray, weight: Numbers) -> np.ndarray:
    return start_db + weight * (end_db - start_db)


def _soft_maximum(a_db: np.ndarray, b_db: np.ndarray, width_db: float) -> np.ndarray:
    """width ln(exp(a / width) + exp(b / width)), in a form that cannot overflow."""
    gap = np.minimum(np.abs(a_db - b_db) / width_db, 50)
    return np.maximum(a_db, b_db) + width_db * np.log1p(np.exp(-gap))
