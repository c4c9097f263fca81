"""The fields of one mast at some places, for several channels, antennas and times at once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ...coverage.contours import time_terms
from ...coverage.points import reduce_points
from ...feedback import Feedback
from ...geo.geodesy import destination
from ...propagation.engine import ReducedPaths
from ...propagation.models.p1546 import P1546
from ...propagation.registry import MODELS
from ...propagation.scenario import Scenario
from ...radio.transmitter import Transmitter
from .doubts import Doubts
from .stations import ground_at

REDUCED_ONCE = ("p1546", "itm", "fcc", "p526", "free_space", "hata", "cost231", "okumura")
"""The models whose reduction of the terrain depends on neither the frequency nor the time."""

_AROUND = np.meshgrid(np.arange(0.0, 360, 30), np.linspace(3000, 15_000, 7))
"""Azimuths and metres, over which P.1546 averages the terrain."""


class Emission(NamedTuple):
    transmitter: Transmitter
    time_percent: float


@dataclass(frozen=True)
class MastFields:
    """Predicts, and keeps count of what it had to assume. The emissions of a call share a mast."""

    scenario: Scenario
    feedback: Feedback
    doubts: Doubts = field(default_factory=Doubts)

    def is_off_dem(self, site: Transmitter) -> bool:
        has_dem = self.scenario.landscape.dem is not None
        return has_dem and bool(np.isnan(ground_at(self.scenario, site)))

    def known(self, emissions: Sequence[Emission], lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """dBµV/m shaped (emission, place), NaN without a result. Off the DEM, all is flat."""
        if self.is_off_dem(emissions[0].transmitter):
            return self._over_flat_ground(self.scenario, emissions, lon, lat)
        return self._predict(self.scenario, emissions, lon, lat)

    def everywhere(
        self, emissions: Sequence[Emission], lon: np.ndarray, lat: np.ndarray
    ) -> np.ndarray:
        """A path without a result is predicted over flat ground, by P.1546 if need be."""
        site, fields = emissions[0].transmitter, self.known(emissions, lon, lat)
        is_assumed = np.isnan(fields).any(axis=0) | self.is_off_dem(site)
        if is_assumed.any():
            self.doubts.assumed_paths[site.name] += int(is_assumed.sum())
        for scenario in (self.scenario, replace(self.scenario, model=P1546())):
            if (gaps := np.flatnonzero(np.isnan(fields).any(axis=0))).size:
                flat = self._over_flat_ground(scenario, emissions, lon[gaps], lat[gaps])
                fields[:, gaps] = np.where(np.isnan(fields[:, gaps]), flat, fields[:, gaps])
        return fields

    def _over_flat_ground(
        self, scenario: Scenario, emissions: Sequence[Emission], lon: np.ndarray, lat: np.ndarray
    ) -> np.ndarray:
        site = emissions[0].transmitter
        accepted_m = scenario.model.accepted.tx_height_m
        height_m = float(np.clip(site.height_m + self._hill_m(site), *accepted_m))
        raised = [Emission(replace(t, height_m=height_m), percent) for t, percent in emissions]
        return self._predict(flattened(scenario), raised, lon, lat)

    def _hill_m(self, site: Transmitter) -> float:
        """How far the site rises above the terrain around it; 0 if that is unknown."""
        ground_m = ground_at(self.scenario, site)
        if np.isnan(ground_m):
            return 0.0
        around_m = self.scenario.landscape.heights_at(*destination(site.lon, site.lat, *_AROUND))
        around_m = around_m[np.isfinite(around_m)]
        return max(ground_m - float(around_m.mean()), 0.0) if around_m.size else 0.0

    def _predict(
        self, scenario: Scenario, emissions: Sequence[Emission], lon: np.ndarray, lat: np.ndarray
    ) -> np.ndarray:
        model, fields = scenario.model, np.zeros((len(emissions), len(lon)), np.float32)
        is_reusable = model.id in REDUCED_ONCE and type(model) is MODELS[model.id]
        reductions: dict[object, list[ReducedPaths]] = {}
        for row, (transmitter, time_percent) in enumerate(emissions if len(lon) else ()):
            for factor, timed in time_terms(scenario, time_percent):
                link = timed.link(transmitter)
                key = model.distance_range_km(link) if is_reusable else (link, transmitter.name)
                if key not in reductions:
                    if not is_reusable:
                        reductions.clear()
                    reductions[key] = reduce_points(
                        timed, transmitter, lon, lat, self.feedback, True
                    )
                    for chunk in reductions[key] if row == 0 else ():
                        self.doubts.notice(chunk.notices)
                parts = []
                for chunk in reductions[key]:
                    self.feedback.check()
                    parts.append(replace(chunk, transmitter=transmitter, link=link).field())
                fields[row] += factor * np.concatenate(parts)
        return fields


def flattened(scenario: Scenario) -> Scenario:
    return replace(scenario, landscape=replace(scenario.landscape, dem=None, _loaded=None))
