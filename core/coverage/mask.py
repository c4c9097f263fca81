"""The cells of a grid that lie in a region, kept at one bit each."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.grid import Grid
from ..geo.region import Region
from ..text import tr

_CELLS_IN_A_STRIP = 16_000_000


@dataclass(frozen=True, eq=False)
class CellMask:
    """It is sliced like a boolean array of the grid's shape."""

    bits: np.ndarray

    @classmethod
    def of(
        cls, region: Region, grid: Grid, feedback: Feedback = SILENT, touching: bool = False
    ) -> CellMask:
        strips = []
        for strip in grid.window.tiles(max(_CELLS_IN_A_STRIP // grid.cols, 1), grid.cols):
            feedback.check()
            strips.append(np.packbits(region.mask(grid.crop(strip), touching), axis=1))
        bits = np.vstack(strips)
        if not bits.any():
            raise IsofieldError(
                tr("No cell of the map lies in the mask (MASK). Check its extent and its CRS.")
            )
        return cls(bits)

    def __getitem__(self, slices: tuple[slice, slice]) -> np.ndarray:
        rows, cols = slices
        cells = np.unpackbits(self.bits[rows, cols.start // 8 : (cols.stop + 7) // 8], axis=1)
        return cells[:, cols.start % 8 :][:, : cols.stop - cols.start].astype(bool)
