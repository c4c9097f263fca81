"""The sites to choose from: the user's, or places on the terrain, which refinement adds to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..errors import IsofieldError
from ..feedback import Feedback
from ..geo.grid import Window
from ..geo.region import Region
from ..paths.site_terrain import SiteTerrain, ray_tracer
from ..radio.transmitter import Transmitter
from ..terrain.landscape import Landscape
from ..text import tr
from .covering.cover import Choice
from .covering.exchange import swapped
from .land import Land
from .prediction import CellPredictor
from .request import Request

MIN_SUMMITS = 20
"""With fewer, the land is too flat for the surface heuristic to rely on summits."""
_SUMMIT_SHARE = 0.8
_MOVES_PER_STRIDE = 3


def positions_of(transmitters: Sequence[Transmitter]) -> tuple[np.ndarray, np.ndarray]:
    return np.array([t.lon for t in transmitters]), np.array([t.lat for t in transmitters])


def usable(
    candidates: Sequence[Transmitter],
    landscape: Landscape,
    excluded: Region | None,
    feedback: Feedback,
) -> np.ndarray:
    """The indices of the user's candidates that may be built. The others are counted."""
    lon, lat = positions_of(candidates)
    barred = excluded.contains(lon, lat) if excluded else np.zeros(len(lon), bool)
    off_dem = np.zeros(len(lon), bool)
    if landscape.dem is not None:
        off_dem = np.isnan(landscape.heights_at(lon, lat)) & ~barred
        for i in np.flatnonzero(~(off_dem | barred)):
            feedback.check()
            off_dem[i] = _borders_no_data(landscape, candidates[i])
    skipped = tr(
        "Of {count} {count:candidate|candidates}, {barred} {barred:lies|lie} in an excluded area "
        "and {off_dem} outside the DEM's data.",
        count=len(lon),
        barred=np.count_nonzero(barred),
        off_dem=np.count_nonzero(off_dem),
    )
    if (barred | off_dem).all():
        remedy = tr("No candidate is allowed: add others, or check the layers and their CRS.")
        raise IsofieldError(f"{skipped} {remedy}")
    if (barred | off_dem).any():
        feedback.warn(skipped + " " + tr("They were skipped."))
    return np.flatnonzero(~(barred | off_dem))


def _borders_no_data(landscape: Landscape, site: Transmitter) -> bool:
    """Whether the ground under a site would be interpolated from a cell that has none."""
    tracer = ray_tracer(landscape, site.lon, site.lat)
    window = Window.around(*tracer.origin[:, None]).grown(2)
    return bool(np.isnan(SiteTerrain(landscape, tracer, window).site_height_m))


def terrain_places(land: Land, request: Request) -> np.ndarray:
    """Summits, and an even spread of places. The surface heuristic takes those on flat land."""
    if not land.allowed.any():
        raise IsofieldError(
            tr(
                "No candidate is allowed: all the land in and around the region is excluded. "
                "Exclude less, widen the margin, or give candidates."
            )
        )
    count = request.candidate_count
    summits = land.summits(land.allowed, max(int(_SUMMIT_SHARE * count), 1))
    if len(summits) == count or (
        request.method == "surface_heuristic" and len(summits) >= MIN_SUMMITS
    ):
        return summits
    return np.union1d(summits, land.spread(land.allowed, count - len(summits)))


def transmitters_at(land: Land, places: np.ndarray, model: Transmitter) -> list[Transmitter]:
    lon, lat = land.positions(places)
    return [replace(model, lon=x, lat=y) for x, y in zip(lon.tolist(), lat.tolist())]


class Refiner:
    """Tries the places around chosen sites, in ever shorter strides.

    Each place that it tries becomes a candidate, so a bound over the candidates covers it too.
    """

    def __init__(
        self,
        land: Land,
        places: np.ndarray,
        model: Transmitter,
        predictor: CellPredictor,
        feedback: Feedback,
    ) -> None:
        self.places: list[int] = places.tolist()
        """Of each candidate."""
        self._land, self._model, self._predictor, self._feedback = land, model, predictor, feedback
        self._settled: set[int] = set()
        self._strides = [1]
        while 3 * self._strides[0] <= 0.75 * land.spacing(len(places)):
            self._strides.insert(0, 3 * self._strides[0])

    def __call__(self, choice: Choice) -> Iterator[Choice]:
        """The choice after each round of new candidates."""
        for stride in self._strides:
            for _ in range(_MOVES_PER_STRIDE):
                new = self._untried([s for s in choice.sites if s not in self._settled], stride)
                if not new:
                    break
                self.places += new
                transmitters = transmitters_at(self._land, np.array(new), self._model)
                shares = self._predictor.shares(transmitters, self._feedback)
                cover = choice.cover.with_candidates(shares)
                choice = swapped(cover.choose(choice.sites), self._feedback)
                yield choice
        self._settled.update(choice.sites)

    def _untried(self, sites: Sequence[int], stride: int) -> list[int]:
        near = {place for site in sites for place in self._land.around(self.places[site], stride)}
        return sorted(near.difference(self.places))
