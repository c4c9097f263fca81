"""The terrain around one site, from which the profile of any ray is read."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..geo.grid import Window
from ..geo.raster import values_at_pixels
from ..terrain.land_cover import SEA, UNKNOWN
from ..terrain.landscape import Landscape
from ..terrain.surroundings import TerrainUse
from .profiles import Profiles
from .rays import Rays, RayTracer
from .sampling import sample_bilinear, sample_nearest
from .selection import intervals_of, length_class, select
from .skipping import highest_rise

ENDS = np.array([0.0, 1.0])


def ray_tracer(landscape: Landscape, lon: float, lat: float) -> RayTracer:
    cover = landscape.land_cover
    return RayTracer(lon, lat, landscape.surface.grid, cover.source.grid if cover else None)


class SiteTerrain:
    def __init__(
        self, landscape: Landscape, tracer: RayTracer, window: Window, classes_joined: int = 1
    ) -> None:
        """`window` is the part of the DEM that the rays will cross.

        Joining classes of length, of which a doubling has eight, gives fewer batches of more
        closely sampled paths. That is quicker for few paths, but no longer gives a map's values.
        """
        self.landscape, self.tracer, self._classes_joined = landscape, tracer, classes_joined
        self.ground = landscape.ground(window)
        corner = self.ground.window.col, self.ground.window.row
        self.origin = (tracer.origin - corner - 0.5).astype(np.float32)
        """The site, as `sampling` takes it."""
        sides_m = tracer.dem_grid.cell_size_m(*tracer.origin)
        # The shorter side of a cell, unless converging meridians have made that a sliver.
        self.step_km = max(min(sides_m), max(sides_m) / 2) / 1000

    def select(
        self, rays: Rays, wanted: np.ndarray, low_km: float, high_km: float
    ) -> tuple[np.ndarray, int, int]:
        """See `selection.select`."""
        grid, distance_km = self.tracer.dem_grid, rays.distance_km
        dem_box = np.array([[0, 0], [grid.cols, grid.rows]]) - self.tracer.origin
        classes, range_km = self.classes(distance_km), (float(low_km), float(high_km))
        return select(rays.terms, distance_km, classes, wanted, range_km, dem_box)

    def profiles(self, rays: Rays, fraction: np.ndarray | None = None) -> Profiles:
        """Whole profiles, by default at the spacing of the longest. They are NaN off the DEM."""
        if fraction is None:
            fraction = np.linspace(0, 1, intervals_of(self.classes(rays.distance_km)).max() + 1)
        return self.read(rays, TerrainUse(sea=True, clutter=True), slice(None), fraction)

    @property
    def site_height_m(self) -> float:
        """The ground at the site; NaN if the DEM has none there."""
        nowhere = np.zeros((6, 1), np.float32)
        return float(sample_bilinear(self.ground.height_m, self.origin, nowhere, ENDS)[0, 0])

    def receiver_cover(self, rays: Rays) -> tuple[np.ndarray, np.ndarray, np.ndarray | None]:
        """At the end of each ray: the environment or `UNKNOWN`, the clutter height, any code."""
        cover, code = self.landscape.land_cover, None
        if cover is None:
            environment, clutter_m = np.full(len(rays), UNKNOWN, np.int8), np.zeros(len(rays))
        else:
            code = values_at_pixels(cover.source, *rays.cover_pixel)
            environment, clutter_m = cover.classify(code)
        if self.ground.sea is not None and self.landscape.nodata_is_sea and len(rays):
            curve = np.ascontiguousarray(rays.curve, np.float32)
            at_sea = sample_nearest(self.ground.sea, self.origin, curve, ENDS)[1] == 1
            environment[at_sea & (environment == UNKNOWN)] = SEA
        return environment, clutter_m, code

    def classes(self, distance_km: np.ndarray) -> np.ndarray:
        """Each path is sampled at least once for each cell."""
        classes = length_class(distance_km / self.step_km)
        return classes if self._classes_joined == 1 else classes + -classes % self._classes_joined

    def read(
        self,
        rays: Rays,
        use: TerrainUse,
        which: slice,
        fraction: np.ndarray,
        searched: np.ndarray | None = None,
    ) -> Profiles:
        """Some rays at `fraction`, and a search for the receiver's horizon over `searched`."""
        paths = self.origin, np.ascontiguousarray(rays.curve[:, which], np.float32)
        ground, along, search = self.ground, (*paths, fraction), None
        if searched is not None:
            search = partial(highest_rise, ground.height_m, ground.maxima_m, *paths, searched)
        sea, clutter_m = ground.sea, ground.clutter_m
        return Profiles(
            fraction,
            rays.distance_km[which],
            sample_bilinear(ground.height_m, *along),
            sample_nearest(sea, *along) if use.sea and sea is not None else None,
            sample_nearest(clutter_m, *along) if use.clutter and clutter_m is not None else None,
            rx_rise_m=search,
        )
