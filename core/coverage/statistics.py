"""The true area and the population in which a raster reaches a threshold."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError, require_range
from ..feedback import SILENT, Feedback
from ..geo.grid import MAX_CELLS, Grid, Window
from ..geo.raster import RasterSource
from ..geo.region import Region
from ..runtime.tasks import run_tasks
from ..text import tr
from .population import check_population, people_per_cell, subdivided

_TILE = 1024
_ZONE_CELLS_ACROSS = 400
"""Cells are cut into pieces until a zone is this many across, so that its edge is followed."""


class Share(NamedTuple):
    """Square kilometres, or people."""

    total: float = 0.0
    covered: float = 0.0
    expected: float = 0.0
    """Each cell counts by its location probability."""
    without_data: float = 0.0
    """Part of the total, and never covered."""

    @property
    def percent(self) -> float:
        """NaN if there is nothing to cover."""
        return 100 * self.covered / self.total if self.total else math.nan

    @property
    def expected_percent(self) -> float:
        return 100 * self.expected / self.total if self.total else math.nan

    def scaled_to(self, total: float) -> Share:
        return Share(*(total * part / self.total if self.total else 0.0 for part in self))


class Statistics(NamedTuple):
    area_km2: Share = Share()
    people: Share = Share()

    def with_people(self, count: float) -> Statistics:
        """With a known population, spread as the population raster has it, or else evenly."""
        spread = self.people if self.people.total else self.area_km2
        return self._replace(people=spread.scaled_to(count))


def total_of(parts: Sequence[Statistics]) -> Statistics:
    """Unknown (NaN) populations are left out."""
    return Statistics(*(Share(*sums) for sums in np.nansum(parts, axis=0).tolist()))


@dataclass(frozen=True)
class Zone:
    """How much of a region, and how many of its people, lie in each cell of a grid."""

    grid: Grid
    region: Region | None = None
    """None stands for the cells in which a raster has data."""
    population: RasterSource | None = None

    def tiles(self) -> list[Window]:
        """Blocks of cells that hold the zone. They reach outside the grid if it does."""
        window = self._window()
        if not 0 < window.size <= MAX_CELLS:
            raise IsofieldError(
                tr(
                    "A zone lies too far from the raster, or spans more than {limit:,} of its "
                    "cells. Check the zones' CRS, and clip them to the area of interest.",
                    limit=MAX_CELLS,
                )
            )
        return list(window.tiles(_TILE, _TILE))

    def weights(self, tile: Window, feedback: Feedback = SILENT) -> tuple[np.ndarray, np.ndarray]:
        """Square kilometres and people in each cell."""
        window = self._window()
        parts = math.ceil(_ZONE_CELLS_ACROSS / max(window.rows, window.cols)) if self.region else 1
        cells = self.grid.crop(tile)
        pieces = subdivided(cells, parts)
        inside = self.region.mask(pieces) if self.region else np.ones(pieces.shape, bool)

        def per_cell(values: np.ndarray) -> np.ndarray:
            return values.reshape(tile.rows, parts, tile.cols, parts).sum(axis=(1, 3))

        nothing = np.zeros(cells.shape)
        if not inside.any():
            return nothing, nothing
        area_km2 = cells.cell_areas_km2() * per_cell(inside) / parts**2
        if self.population is None:
            return area_km2, nothing
        return area_km2, per_cell(inside * people_per_cell(self.population, pieces, feedback))

    def _window(self) -> Window:
        return self.grid.window_around(*self.region.outline()) if self.region else self.grid.window


def normal_share(deviate: np.ndarray) -> np.ndarray:
    """Φ, within 0.0002, as a logistic function of a cubic; several times faster than erf."""
    x = np.clip(deviate, -6, 6)
    return 1 / (1 + np.exp(x * (-1.5976 - 0.070566 * x * x)))


def zone_statistics(
    values: RasterSource,
    threshold: float,
    region: Region | None = None,
    population: RasterSource | None = None,
    std_dev_db: float = 0.0,
    feedback: Feedback = SILENT,
) -> Statistics:
    """Where `values` reach the threshold: in a region, or else in the cells that have data."""
    require_range(tr("The threshold"), threshold)
    require_range(tr("The standard deviation"), std_dev_db, 0, 100, "dB")
    zone = Zone(values.grid, region, population)

    def count(tile: Window) -> Statistics:
        level = values.read(tile)
        missing = np.isnan(level)
        if region is None and missing.all():
            return Statistics()
        covered = expected = level >= np.float32(threshold)
        if std_dev_db:
            expected = np.nan_to_num(normal_share((level - threshold) / std_dev_db))
        counted = np.ones_like(missing) if region else ~missing
        parts = counted, covered, expected, missing & counted
        return Statistics(
            *(
                Share(*(float(np.einsum("rc,rc->", weight, part)) for part in parts))
                for weight in zone.weights(tile, feedback)
            )
        )

    return total_of(list(run_tasks(count, zone.tiles(), feedback)))


def statistics_by_zone(
    values: RasterSource,
    threshold: float,
    regions: Sequence[Region | None],
    population: RasterSource | None = None,
    std_dev_db: float = 0.0,
    feedback: Feedback = SILENT,
) -> list[Statistics]:
    """`zone_statistics` of each region, with a word on whatever the rasters leave out."""
    pairs = [(values, region) for region in regions]
    return statistics_by_source(pairs, threshold, population, std_dev_db, feedback)


def statistics_by_source(
    pairs: Sequence[tuple[RasterSource, Region | None]],
    threshold: float,
    population: RasterSource | None = None,
    std_dev_db: float = 0.0,
    feedback: Feedback = SILENT,
) -> list[Statistics]:
    """As `statistics_by_zone`, where each region has a raster of its own."""

    def count(pair: tuple[RasterSource, Region | None]) -> Statistics:
        inner = feedback if len(pairs) == 1 else feedback.quiet()
        return zone_statistics(pair[0], threshold, pair[1], population, std_dev_db, inner)

    zones = [count(pairs[0])] if len(pairs) == 1 else list(run_tasks(count, pairs, feedback))
    regions = [region for _, region in pairs]
    area_km2, people = total_of(zones)
    if not area_km2.total:
        raise IsofieldError(tr("The raster has no cell with data."))
    if area_km2.without_data >= area_km2.total:
        raise IsofieldError(
            tr("The raster has no data in the zones. Check that they overlap, and their CRS.")
        )
    if population is not None:
        check_population(population, filter(None, regions), people.total, feedback)
    if area_km2.without_data:
        feedback.warn(
            tr(
                "The raster has no data in {area:.4g} km² of the zones ({percent:.3g} %), which "
                "count as not covered.",
                area=area_km2.without_data,
                percent=100 * area_km2.without_data / area_km2.total,
            )
        )
    return zones
