"""The cells that a network is to serve, and what each counts for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...coverage.population import check_population
from ...coverage.statistics import Zone
from ...errors import IsofieldError
from ...feedback import Feedback
from ...geo.grid import Grid
from ...radio.transmitter import Transmitter
from ...sfn.cell_sample import cell_lots, priority_sample
from ...text import tr
from ..service_fields import within_radius


class Places(NamedTuple):
    grid: Grid
    cells: np.ndarray
    """Flat indices into the grid."""
    amount: np.ndarray
    """The square kilometres, or the people, in each."""
    beyond: float
    """The amount that lies in the region, but off the grid or out of the radius."""

    @classmethod
    def of(
        cls, zone: Zone, sites: Sequence[Transmitter], radius_km: float, feedback: Feedback
    ) -> Places:
        """The zone's cells within the radius of some site. Those with nobody are left out."""
        grid, amount, total = zone.grid, np.zeros(zone.grid.shape), 0.0
        for tile in zone.tiles():
            feedback.check()
            weights = zone.weights(tile, feedback)[zone.population is not None]
            total += float(weights.sum())
            inside = tile.intersection(grid.window)
            if inside.size:
                amount[inside.slices] = weights[inside.within(tile).slices]
        amount *= within_radius(grid, sites, radius_km, feedback)
        if zone.population is not None:
            check_population(zone.population, filter(None, [zone.region]), total, feedback)
        if not amount.any():
            raise IsofieldError(
                tr("There is nothing to serve within the radius. Check the region and its CRS.")
            )
        cells = np.flatnonzero(amount)
        beyond = max(total - float(amount.sum()), 0.0) if zone.region else 0.0
        return cls(grid, cells, amount.ravel()[cells], beyond)

    @property
    def total(self) -> float:
        return float(self.amount.sum()) + self.beyond

    @property
    def lots(self) -> np.ndarray:
        """From 0 to 1, spread evenly over the map."""
        return cell_lots(self.cells, self.grid.window)

    def positions(self) -> tuple[np.ndarray, np.ndarray]:
        row, col = np.divmod(self.cells, self.grid.cols)
        return self.grid.to_lonlat(col + 0.5, row + 0.5)

    def take(self, index: np.ndarray) -> Places:
        return self._replace(cells=self.cells[index], amount=self.amount[index])

    def sample(self, stake: np.ndarray, count: int) -> tuple[np.ndarray, Places]:
        """Indices that favour high stakes, and their places weighted up to stand for all."""
        index, floor = priority_sample(stake * self.amount / self.lots, count)
        amount = np.maximum(self.amount[index], floor / stake[index])
        return index, self.take(index)._replace(amount=amount * self.amount.sum() / amount.sum())

    def as_map(self, values: np.ndarray) -> np.ndarray:
        """NaN in the other cells."""
        cells = np.full(self.grid.window.size, np.nan, np.float32)
        cells[self.cells] = values
        return cells.reshape(self.grid.shape)
