"""A level known everywhere from measurements: at points, or as a map."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import IsofieldError
from ...feedback import SILENT, Feedback
from ...formats.description import Description
from ...formats.estimates import write_estimates
from ...geo.crs import WGS84
from ...geo.geodesy import wrap_longitude
from ...geo.grid import Extent, Grid, Window
from ...geo.raster import Raster, values_at
from ...geostat.interpolator import Estimate, Interpolator
from ...geostat.maps import map_grid, predict_map, surroundings
from ...geostat.validation import Validation
from ...text import tr
from ..arguments import as_cell_size, as_extent, as_feedback, as_path, as_positions, as_region
from ..maps import Map
from .readings import Drift

_OVERVIEW_CELLS = 200


@dataclass(frozen=True, eq=False, repr=False)
class Surface:
    """Measured levels, interpolated.

    Attributes
    ----------
    validation : Validation
        Each place as the others predict it: ``error_db``, ``rmse_db``, ``inside_90_percent``.
    description : Description
    """

    interpolator: Interpolator
    validation: Validation
    description: Description
    drift: Drift | None = None

    @property
    def rmse_db(self) -> float:
        """The error next to other measurements, from leaving out one place at a time."""
        return self.validation.rmse_db

    def predict(self, lon: Any, lat: Any, feedback: Feedback | None = None) -> Estimate:
        """The level and its standard deviation in dB, each shaped like the positions.

        Both are NaN where the drift has no data. Only kriging knows a standard deviation.
        """
        feedback, (lon, lat) = as_feedback(feedback), as_positions(lon, lat)
        results, known, trend = np.full((2, *lon.shape), np.nan), np.isfinite(lon + lat), None
        if self.drift is not None:
            values = values_at(self.drift.source, lon, lat, bilinear=True)
            if missing := int(np.sum(known & np.isnan(values))):
                feedback.warn(
                    tr(
                        "{count} {count:position lies|positions lie} where the drift has no data, "
                        "and {count:has|have} no estimate.",
                        count=missing,
                    )
                )
            known = known & np.isfinite(values)
            trend = values[known]
        if known.any():
            xy_m = self.interpolator.samples.to_plane(lon[known], lat[known])
            results[:, known] = self.interpolator.predict(xy_m, trend, feedback)
        return Estimate(*results)

    def maps(
        self,
        extent: Any = None,
        cell_size_m: float | None = None,
        mask: Any = None,
        feedback: Feedback | None = None,
    ) -> tuple[Map, Map]:
        """The level and its standard deviation on a grid, in memory.

        The grid covers `extent` (west, south, east, north), or else the polygons `mask`, the drift
        or the survey. It has the drift's cells, or else a round size in local UTM.
        """
        grid, tiles = self._tiles(extent, cell_size_m, mask, as_feedback(feedback))
        cells = np.full((2, *grid.shape), np.nan, np.float32)
        for window, estimate in tiles:
            cells[0][window.slices], cells[1][window.slices] = estimate
        level, std_dev = self.description, self._std_dev_description
        return (
            Map(level.title, Raster(grid, cells[0]), level),
            Map(std_dev.title, Raster(grid, cells[1]), std_dev),
        )

    def write(
        self,
        path: str | Path,
        std_dev_path: str | Path | None = None,
        *,
        extent: Any = None,
        cell_size_m: float | None = None,
        mask: Any = None,
        name: str = "",
        feedback: Feedback | None = None,
    ) -> None:
        """Writes `maps` as GeoTIFFs a tile at a time.

        `name` is that of the level's band.
        """
        feedback = as_feedback(feedback)
        if std_dev_path is not None:
            std_dev_path = as_path(std_dev_path, "std_dev_path")
            if np.isnan(self.validation.estimate.std_dev_db).all():
                raise IsofieldError(tr("Only kriging gives a standard deviation."))
        grid, tiles = self._tiles(extent, cell_size_m, mask, feedback)
        level, std_dev = self.description.band(name), self._std_dev_description.band("std_dev_db")
        path = as_path(path, "path")
        write_estimates(path, grid, tiles, level, std_dev_path, feedback, std_dev)

    def plot(self, axes: Any = None) -> Any:
        """Draws the level with the measured places, and returns Matplotlib's axes."""
        return self._with_places(self._overview(SILENT)[0], axes)

    def __repr__(self) -> str:
        places = len(self.interpolator.samples)
        return f"<{type(self).__name__}: {places} places, RMSE {self.rmse_db:.1f} dB>"

    @property
    def _std_dev_description(self) -> Description:
        return self.description.derived("std_dev", details=self.description.details)

    def _overview(self, feedback: Feedback) -> tuple[Map, Map]:
        """Coarse maps of the surveyed area."""
        samples = self.interpolator.samples
        lon, lat = surroundings(samples)
        lon = wrap_longitude(lon, lon[0])
        extent = Extent(WGS84, lon.min(), lat.min(), lon.max(), lat.max())
        cell_size_m = max(samples.diagonal_m / _OVERVIEW_CELLS, 0.01)
        return self.maps(extent, cell_size_m, feedback=feedback.quiet())

    def _with_places(self, shown: Map, axes: Any) -> Any:
        axes, samples = shown.plot(axes), self.interpolator.samples
        places = shown.grid.to_pixel(*samples.to_lonlat(samples.xy_m))
        axes.plot(*shown.grid.to_xy(*places), ".", color="black", markersize=3)
        return axes

    def _tiles(
        self, extent: Any, cell_size_m: Any, mask: Any, feedback: Feedback
    ) -> tuple[Grid, Iterator[tuple[Window, Estimate]]]:
        drift, region = None if self.drift is None else self.drift.source, as_region(mask, "mask")
        area = as_extent(extent), as_cell_size(cell_size_m)
        grid = map_grid(self.interpolator.samples, drift, region, *area)
        return grid, predict_map(self.interpolator, grid, drift, region, feedback)
