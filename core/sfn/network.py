"""Which fields form the wanted network, and when their signals arrive."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError, require_choice
from ..feedback import SILENT, Feedback
from ..geo import geodesy
from ..geo.grid import Grid, Window
from ..geo.smooth import SmoothField
from ..radio.transmitter import Transmitter
from ..radio.units import to_power
from ..text import tr
from .fields import Field, FieldStack
from .reception import travel_time_us
from .sites import SAME_FREQUENCY_MHZ

TILE = 256
_POSITION_TOLERANCE_M = 0.01
_MAX_STRIP_VALUES = 4_000_000
_BATCH_VALUES, _MAX_BATCH_CELLS = 200_000, 16_384
_MAX_FIELD_DBUV_M = 250.0


class Signals(NamedTuple):
    """The signals in some cells that the network reaches, shaped (signal, cell)."""

    cells: np.ndarray
    """Flat indices into the window that was read."""
    members: np.ndarray
    """The member of the network that each row is."""
    power: np.ndarray
    travel_us: np.ndarray
    foreign: np.ndarray
    """The powers of other networks' signals."""


@dataclass(frozen=True, eq=False)
class Network:
    stack: FieldStack
    members: np.ndarray
    """Indices of the wanted fields."""
    interferers: np.ndarray
    timed: bool
    """Whether travel times are worked out; else they are 0."""

    @property
    def grid(self) -> Grid:
        return self.stack.grid

    @cached_property
    def transmitters(self) -> list[Transmitter]:
        """Of the members. A timed network has them all."""
        return [t for i in self.members if (t := self.stack.fields[i].transmitter)]

    @property
    def servers(self) -> dict[int, str]:
        """The members' names, by their fields' numbers from 1."""
        return {i + 1: self.stack.fields[i].name for i in self.members.tolist()}

    @property
    def delays_us(self) -> np.ndarray:
        return np.array([transmitter.delay_us for transmitter in self.transmitters])

    def signals(self, window: Window, feedback: Feedback = SILENT) -> Iterator[Signals]:
        """In batches, whose size does not depend on the number of transmitters."""
        rows = _MAX_STRIP_VALUES // (max(len(self.stack.touching(window)), 1) * window.cols)
        for strip in window.tiles(max(rows, 1), window.cols):
            for signals in self._signals(strip, feedback):
                yield signals._replace(cells=signals.cells + (strip.row - window.row) * strip.cols)

    def _signals(self, strip: Window, feedback: Feedback) -> Iterator[Signals]:
        touching = self.stack.touching(strip)
        members = np.flatnonzero(np.isin(self.members, touching))
        indices = np.r_[self.members[members], np.intersect1d(self.interferers, touching)]
        fields = np.empty((len(indices), strip.size), np.float32)
        travel_us = np.zeros((len(members), strip.size))
        for row, index in enumerate(indices):
            feedback.check()
            fields[row] = self._read(index, strip).ravel()
            if self.timed and row < len(members):
                self._time(members[row], strip, travel_us[row].reshape(strip.rows, strip.cols))
        reached = np.flatnonzero(~np.isnan(fields[: len(members)]).all(axis=0))
        size = min(_BATCH_VALUES // max(len(indices), 1) + 1, _MAX_BATCH_CELLS)
        for start in range(0, len(reached), size):
            feedback.check()
            cells = reached[start : start + size]
            power = to_power(fields.take(cells, axis=1).astype(float))
            own, foreign = power[: len(members)], power[len(members) :]
            yield Signals(cells, members, own, travel_us.take(cells, axis=1), foreign)

    def _read(self, index: int, window: Window) -> np.ndarray:
        field = self.stack.read_field(index, window)
        if (peak := np.fmax.reduce(field, axis=None)) > _MAX_FIELD_DBUV_M:
            raise IsofieldError(
                tr(
                    "“{name}” holds the value {value:g}, which is no field strength in dBµV/m. "
                    "Check the raster's unit and its no-data value.",
                    name=self.stack.fields[index].name,
                    value=peak,
                )
            )
        return field

    def _time(self, member: int, window: Window, travel_us: np.ndarray) -> None:
        own = self.stack.fields[self.members[member]].window
        inside = own.intersection(window)
        east_m, north_m = self._offsets_m[member].over(*inside.within(own).slices)
        distance_km = np.sqrt(east_m * east_m + north_m * north_m) / 1000
        travel_us[inside.within(window).slices] = travel_time_us(distance_km)

    @cached_property
    def _offsets_m(self) -> list[SmoothField]:
        """From each member to the cells of its window."""

        def offsets(transmitter: Transmitter, grid: Grid) -> SmoothField:
            site = transmitter.lon, transmitter.lat
            return SmoothField(
                lambda col, row: geodesy.to_plane(*site, *grid.to_lonlat(col, row)),
                grid.shape,
                _POSITION_TOLERANCE_M,
            )

        windows = (self.stack.fields[index].window for index in self.members)
        return [offsets(t, self.grid.crop(w)) for t, w in zip(self.transmitters, windows)]


def make_network(
    fields: Sequence[Field],
    method: str = "ofdm",
    name: str | None = None,
    feedback: Feedback = SILENT,
) -> Network:
    """The network called `name`, checked for a method of combining.

    Without a name, `ofdm` takes the first transmitter's network, and other methods all fields.
    """
    stack = FieldStack(fields)
    if stack.resampled:
        feedback.info(
            tr(
                "{count} {count:field was|fields were} resampled to the finest grid.",
                count=stack.resampled,
            )
        )
    known = {i: field.transmitter for i, field in enumerate(fields) if field.transmitter}
    if method == "ofdm" and len(known) < len(fields):
        raise IsofieldError(
            tr(
                "“{name}” was not made by Coverage, so it lacks its transmitter's position, "
                "frequency and delay, which arrival times need. Predict it with Coverage, or "
                "combine with the method power_sum or strongest.",
                name=next(field.name for field in fields if not field.transmitter),
            )
        )
    networks = list(dict.fromkeys(t.network for t in known.values()))
    is_named = name is not None
    if is_named:
        require_choice(tr("The network"), name, networks)
    elif method == "ofdm":
        name = networks[0]
    others = [i for i, t in known.items() if name is not None and t.network != name]
    wanted = [t for i, t in known.items() if i not in others]
    _check_frequencies(wanted if is_named else list(known.values()), method, feedback)
    interferers = [i for i in others if method == "ofdm" and _share_channel(known[i], wanted[0])]
    if interferers:
        feedback.info(
            tr(
                "The wanted network is “{name}”; {count} "
                "{count:transmitter of another network|transmitters of other networks} "
                "{count:interferes|interfere}.",
                name=name,
                count=len(interferers),
            )
        )
    elif name is None and len(networks) > 1:
        feedback.warn(
            tr("Several networks were combined. Name the wanted network to map it alone.")
        )
    if method == "ofdm" and len(interferers) < len(others):
        feedback.warn(
            tr(
                "{count} "
                "{count:transmitter of another network is|transmitters of other networks are} "
                "more than 10 kHz from {mhz:g} MHz, and {count:does|do} not count as "
                "interference.",
                count=len(others) - len(interferers),
                mhz=wanted[0].frequency_mhz,
            )
        )
    members = np.setdiff1d(np.arange(len(fields)), others).astype(int)
    return Network(stack, members, np.array(interferers, int), timed=method == "ofdm")


def _share_channel(one: Transmitter, other: Transmitter) -> bool:
    return abs(one.frequency_mhz - other.frequency_mhz) <= SAME_FREQUENCY_MHZ


def _check_frequencies(
    transmitters: Sequence[Transmitter], method: str, feedback: Feedback
) -> None:
    odd = next((t for t in transmitters if not _share_channel(t, transmitters[0])), None)
    if odd is None:
        return
    problem = tr(
        "The frequencies differ: “{one}” is on {one_mhz:g} MHz and “{other}” on {other_mhz:g} MHz.",
        one=transmitters[0].name,
        one_mhz=transmitters[0].frequency_mhz,
        other=odd.name,
        other_mhz=odd.frequency_mhz,
    )
    if method != "strongest":
        remedy = tr("A single-frequency network has one frequency; combine each on its own.")
        raise IsofieldError(f"{problem} {remedy}")
    feedback.warn(problem + " " + tr("The map shows the strongest signal on any frequency."))
