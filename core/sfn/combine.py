"""Maps of a whole network, made a tile at a time."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..coverage.mask import CellMask
from ..errors import IsofieldError, require_choice, require_range
from ..feedback import SILENT, Feedback
from ..geo.grid import Grid, Window
from ..radio.units import to_decibels
from ..runtime.tasks import run_tasks
from ..text import tr
from .network import TILE, Network, Signals
from .probability import any_probability, reception_probability, sum_probability
from .reception import Receiver, receive_powers

METHODS = ("power_sum", "strongest", "ofdm")
MAPS = ("field", "best_server", "gain", "probability", "cinr")
"""dBµV/m; the strongest field's number, from 1; dB over that field; percent; dB (`ofdm` only)."""


@dataclass(frozen=True, eq=False)
class Combiner:
    network: Network
    method: str
    receiver: Receiver
    """Methods other than `ofdm` use only its threshold."""
    std_dev_db: float = 5.5
    delays_us: np.ndarray | None = None
    """In place of the members' own."""
    mask: CellMask | None = None

    def __post_init__(self) -> None:
        require_choice(tr("The method"), self.method, METHODS)
        require_range(tr("The standard deviation"), self.std_dev_db, 0, 20, "dB")
        if self.method == "ofdm" and not self.network.timed:
            raise IsofieldError(
                tr("The method ofdm needs arrival times: use make_network(fields, “ofdm”).")
            )

    def maps(
        self, window: Window, names: Collection[str], feedback: Feedback = SILENT
    ) -> dict[str, np.ndarray]:
        """Some of `MAPS` over a window; NaN where no wanted signal arrives."""
        maps = {name: np.full((window.rows, window.cols), np.nan, np.float32) for name in names}
        outside = self._outside(window)
        for reached, values in () if outside.all() else self.values(window, names, feedback):
            for name in names:
                maps[name].put(reached, values[name])
        for cells in maps.values():
            cells[outside] = np.nan
        return maps

    def values(
        self, window: Window, names: Collection[str], feedback: Feedback = SILENT
    ) -> Iterator[tuple[np.ndarray, dict[str, np.ndarray]]]:
        """In batches: flat indices into the window, and the maps' values there."""
        delays_us = self.network.delays_us if self.delays_us is None else self.delays_us
        for signals in self.network.signals(window, feedback):
            yield signals.cells, self._combine(signals, delays_us, names)

    def _outside(self, window: Window) -> np.ndarray:
        """The cells that the mask hides."""
        outside = np.zeros((window.rows, window.cols), bool)
        on_grid = window.intersection(self.network.grid.window)
        if self.mask is not None and on_grid.size:
            outside[on_grid.within(window).slices] = ~self.mask[on_grid.slices]
        return outside

    def tiles(
        self, names: Collection[str], feedback: Feedback = SILENT
    ) -> Iterator[tuple[Window, dict[str, np.ndarray]]]:
        """The maps of every tile that a signal reaches."""
        tiles, is_empty = self.network.stack.tiles(TILE), True
        results = run_tasks(lambda tile: self.maps(tile, names, feedback), tiles, feedback)
        for maps, tile in zip(results, tiles):
            if not all(np.isnan(values).all() for values in maps.values()):
                is_empty = False
                yield tile, maps
        if is_empty:
            raise IsofieldError(tr("The rasters have no cell with data."))

    def _combine(
        self, signals: Signals, delays_us: np.ndarray, names: Collection[str]
    ) -> dict[str, np.ndarray]:
        power, values = signals.power, {}
        strongest = power.max(axis=0)
        if self.method == "ofdm":
            arrival_us = signals.travel_us + delays_us[signals.members, None]
            reception = receive_powers(
                self.receiver, power, arrival_us, signals.foreign.sum(axis=0)
            )
            # A window that misses every signal is a cell that is not served, not one without data.
            combined = np.maximum(reception.useful, strongest * 1e-10)
            values["cinr"] = replace(reception, useful=combined).cinr_db
            if "probability" in names:
                share = reception_probability(reception, power, signals.foreign, self.std_dev_db)
        else:
            combined = power.sum(axis=0) if self.method == "power_sum" else strongest
            if "probability" in names:
                rule = sum_probability if self.method == "power_sum" else any_probability
                share = rule(power / 10 ** (self.receiver.threshold_dbuv_m / 10), self.std_dev_db)
        if "probability" in names:
            values["probability"] = 100 * share
        if "field" in names:
            values["field"] = to_decibels(combined)
        if "gain" in names:
            values["gain"] = to_decibels(combined / strongest)
        if "best_server" in names:
            values["best_server"] = self.network.members[signals.members][power.argmax(axis=0)] + 1
        return values


@dataclass(frozen=True)
class CombinedMap:
    """One of `MAPS` as a `RasterSource`, worked out as it is read."""

    combiner: Combiner
    name: str
    feedback: Feedback = SILENT

    @property
    def grid(self) -> Grid:
        return self.combiner.network.grid

    def read(self, window: Window) -> np.ndarray:
        values = np.empty((window.rows, window.cols), np.float32)
        for tile in window.tiles(TILE, TILE):
            maps = self.combiner.maps(tile, [self.name], self.feedback)
            values[tile.within(window).slices] = maps[self.name]
        return values
