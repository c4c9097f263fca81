"""Rasters made only to be looked at. Each lies beside the result that it shows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...feedback import Feedback
from ...formats.coverage import DescribedBand
from ...formats.description import merged
from ...formats.rasters.writer import create_raster
from ...text import tr

STRONGEST = ".strongest.tif"
"""Added to the name of a raster of several fields: the strongest of them in each cell."""
SERVED = ".served.tif"
"""Added to the name of a map of best servers: the same, only where there is service."""

_FIELDS = ("field_strength", "fingerprint")
_JUDGES = ("margin", "cinr", "field_strength")
"""The maps that can tell where there is service. The earlier allow for more."""
_TILE = 1024


def whole_file(path: str) -> str:
    """The raster of all the fields, if `path` shows their strongest; else `path` itself."""
    whole = path.removesuffix(STRONGEST)
    return whole if whole != path and Path(whole).is_file() else path


def holds_several_fields(bands: Sequence[DescribedBand]) -> bool:
    return len(bands) > 1 and all(band.description.quantity in _FIELDS for band in bands)


def write_strongest(path: Path, bands: Sequence[DescribedBand], feedback: Feedback) -> None:
    grid, whole = bands[0].grid, merged([band.description for band in bands])
    description = whole.derived("field_strength", threshold=whole.threshold)
    windows = [band.window for band in bands]
    with create_raster(path, grid, [description.band()], feedback) as writer:
        for tile in grid.window.tiles(_TILE, _TILE):
            strongest = np.full((tile.rows, tile.cols), np.nan, np.float32)
            for band, window in zip(bands, windows):
                feedback.check()
                part = window.intersection(tile)
                if part.size:
                    cells = strongest[part.within(tile).slices]
                    np.fmax(cells, band.read(part), out=cells)
            writer.write(strongest, tile)


def judge_of_service(servers: DescribedBand, maps: Iterable[DescribedBand]) -> DescribedBand | None:
    """The one of `maps` that best says where `servers` give service."""
    judges = {
        each.description.quantity: each
        for each in maps
        if each.description.threshold is not None and each.grid == servers.grid
    }
    return next((judges[quantity] for quantity in _JUDGES if quantity in judges), None)


def write_served(
    path: Path, servers: DescribedBand, judge: DescribedBand, feedback: Feedback
) -> None:
    by, own = judge.description, servers.description
    title = tr(
        "Best server, where {quantity} ≥ {threshold:.4g} {unit}",
        quantity=by.title,
        threshold=by.threshold,
        unit=by.unit,
    )
    description = replace(own, details={**own.details, "title": title})
    with create_raster(path, servers.grid, [description.band()], feedback) as writer:
        for tile in servers.grid.window.tiles(_TILE, _TILE):
            feedback.check()
            is_served = judge.read(tile) >= by.threshold
            writer.write(np.where(is_served, servers.read(tile), np.float32(np.nan)), tile)
