"""Smooth, valid polygons without specks around the cells that are served."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from osgeo import gdal, ogr

from ..feedback import SILENT, Feedback
from ..geo.grid import Grid

_SPECK_CELLS = 6
_BLUR_CELLS = 0.9
_LEVELS, _LONGEST_STEP = (0.08, 0.92), 0.15
_AREA_TOLERANCE, _MAX_CUTS = 0.005, 8
_MARGIN = 3
_MAX_CELLS = 6_000_000
"""A larger grid is outlined from blocks of its cells."""
_NUDGE = 1e-3


class Outline(NamedTuple):
    wkb: bytes
    """A multipolygon in the grid's CRS; an empty one where nothing is served."""
    area_km2: float
    """Its true area on the ellipsoid."""


class _Cut(NamedTuple):
    level: float
    polygons: list[list[np.ndarray]]
    """Each is its shell and then its holes, in the indices of cells."""
    excess_cells: float


def outline_cells(
    grid: Grid, served: np.ndarray, min_area_km2: float | None = None, feedback: Feedback = SILENT
) -> Outline:
    """The polygons around the True cells of a grid.

    The cells are blurred, and cut at the level that keeps their area, so the edge lies within a
    cell or two of theirs. Islands and holes under `min_area_km2` go, and their area with them.
    Without it only specks of a few cells go, and the rest makes up for their area.
    """
    from scipy import ndimage

    grid, share = _in_blocks(grid, served)
    cell_km2 = np.pad(grid.cell_areas_km2(), _MARGIN, mode="edge")
    share = np.pad(share, _MARGIN)
    smallest = _SPECK_CELLS
    if min_area_km2 is not None:
        smallest = int(np.ceil(min_area_km2 / cell_km2.mean()))
        share = _sieved(share >= 0.5, smallest).astype(np.float32)
    feedback.progress(0.2)
    blurred = ndimage.gaussian_filter(share, _BLUR_CELLS, mode="constant", truncate=3)
    _mirror_into_edge(blurred)
    wanted_cells = float(share.sum(dtype=float))
    smallest = min(smallest, int(wanted_cells))
    cuts = [_cut(blurred, 0.5, smallest, wanted_cells)]
    while abs(cuts[-1].excess_cells) > _AREA_TOLERANCE * wanted_cells and len(cuts) < _MAX_CUTS:
        feedback.progress(0.2 + 0.8 * len(cuts) / _MAX_CUTS)
        cuts.append(_cut(blurred, _next_level(cuts, blurred), smallest, wanted_cells))
    polygons = min(cuts, key=lambda cut: abs(cut.excess_cells)).polygons
    mean_km2 = float((cell_km2 * share).sum()) / max(wanted_cells, 1e-9)
    return Outline(_multipolygon(grid, polygons), _area(polygons) * mean_km2)


def _in_blocks(grid: Grid, served: np.ndarray) -> tuple[Grid, np.ndarray]:
    """A grid of at most `_MAX_CELLS`, and the share of each of its cells that is served."""
    side = int(np.ceil(np.sqrt(served.size / _MAX_CELLS)))
    if side == 1:
        return grid, served.astype(np.float32)
    whole = np.pad(served, [(0, -count % side) for count in served.shape])
    share = whole.reshape(-1, side, whole.shape[1] // side, side).mean(
        axis=(1, 3), dtype=np.float32
    )
    x0, a, b, y0, d, e = grid.geotransform
    return Grid(grid.crs, (x0, a * side, b * side, y0, d * side, e * side), *share.shape), share


def _mirror_into_edge(blurred: np.ndarray) -> None:
    """Gives the blur that left the grid back to it, so that no polygon reaches beyond its edge."""
    for lines in (blurred, blurred[::-1], blurred.T, blurred.T[::-1]):
        inner = lines[_MARGIN : 2 * _MARGIN]
        inner += lines[_MARGIN - 1 :: -1]
        lines[:_MARGIN] = 0


def _cut(blurred: np.ndarray, level: float, smallest: int, wanted_cells: float) -> _Cut:
    from scipy import ndimage

    inside = _without_saddles(_sieved(blurred > level, smallest))
    # Each cell is put clearly on its own side of the level, so that no two rings touch.
    over = blurred - np.float32(level)
    height = np.where(inside, np.maximum(over, _NUDGE), np.minimum(over, -_NUDGE))
    labels = ndimage.label(inside)[0]
    patches: dict[int, list[np.ndarray]] = {}
    for ring in _rings(height):
        # A vertex lies between two cells' centres, of which one is in the patch.
        (left, top), (right, bottom) = np.floor(ring[0] + 1e-9), np.ceil(ring[0] - 1e-9)
        label = max(labels[int(top), int(left)], labels[int(bottom), int(right)])
        patches.setdefault(label, []).append(ring)
    polygons = [sorted(rings, key=_enclosed, reverse=True) for rings in patches.values()]
    return _Cut(level, polygons, _area(polygons) - wanted_cells)


def _next_level(cuts: list[_Cut], blurred: np.ndarray) -> float:
    """Newton's step towards no excess, with the slope of the last two cuts once there are two."""
    last, before = cuts[-1], cuts[-2:][0]
    cells_per_level = max(np.count_nonzero(np.abs(blurred - last.level) < 0.1), 1) / 0.2
    if (before.excess_cells - last.excess_cells) * (last.level - before.level) > 0:
        cells_per_level = (before.excess_cells - last.excess_cells) / (last.level - before.level)
    step = np.clip(last.excess_cells / cells_per_level, -_LONGEST_STEP, _LONGEST_STEP)
    return float(np.clip(last.level + step, *_LEVELS))


def _sieved(inside: np.ndarray, smallest: int) -> np.ndarray:
    """Without the islands, and then the holes, that have fewer cells."""
    from scipy import ndimage

    for _ in ("islands", "holes"):
        labels = ndimage.label(inside)[0]
        is_large = np.bincount(labels.ravel()) >= smallest
        is_large[labels[0, 0]], is_large[0] = True, False  # The margin is no hole.
        inside = ~is_large[labels]
    return inside


def _without_saddles(inside: np.ndarray) -> np.ndarray:
    """Joins cells that touch only at a corner, where it would be unclear what is connected."""
    while True:
        top_left, top_right = inside[:-1, :-1], inside[:-1, 1:]
        saddle = (top_left == inside[1:, 1:]) & (top_right == inside[1:, :-1])
        saddle &= top_left != top_right
        if not saddle.any():
            return inside
        top_left |= saddle
        top_right |= saddle


def _rings(height: np.ndarray) -> list[np.ndarray]:
    """The closed lines at height 0, as (column, row) of the cells' indices."""
    raster = gdal.GetDriverByName("MEM").Create("", *height.shape[::-1], 1, gdal.GDT_Float32)
    raster.SetGeoTransform((-0.5, 1, 0, -0.5, 0, 1))
    raster.GetRasterBand(1).WriteArray(height)
    vectors = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
    lines = vectors.CreateLayer("rings", None, ogr.wkbLineString)
    gdal.ContourGenerate(raster.GetRasterBand(1), 0, 0, [0.0], 0, 0, lines, -1, -1)
    strings = (bytes(line.GetGeometryRef().ExportToWkb(ogr.wkbNDR)) for line in lines)
    return [np.frombuffer(wkb, "<f8", offset=9).reshape(-1, 2) for wkb in strings]


def _enclosed(ring: np.ndarray) -> float:
    col, row = ring.T
    return abs(float(np.sum(col[:-1] * row[1:] - col[1:] * row[:-1]))) / 2


def _area(polygons: list[list[np.ndarray]]) -> float:
    """In cells."""
    return sum(_enclosed(shell) - sum(map(_enclosed, holes)) for shell, *holes in polygons)


def _multipolygon(grid: Grid, polygons: list[list[np.ndarray]]) -> bytes:
    parts = [_header(ogr.wkbMultiPolygon, len(polygons))]
    for rings in polygons:
        parts.append(_header(ogr.wkbPolygon, len(rings)))
        for ring in rings:
            vertices = np.column_stack(grid.to_xy(*(ring.T + 0.5 - _MARGIN)))
            parts += [len(ring).to_bytes(4, "little"), vertices.astype("<f8").tobytes()]
    return b"".join(parts)


def _header(kind: int, count: int) -> bytes:
    """Of a geometry in well-known binary."""
    return b"\x01" + kind.to_bytes(4, "little") + count.to_bytes(4, "little")
