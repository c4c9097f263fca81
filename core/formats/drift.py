"""A raster as the drift of kriging."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..errors import require_range
from ..feedback import SILENT, Feedback
from ..geo.grid import Grid, Window
from ..geo.raster import RasterSource
from ..radio.units import to_decibels, to_power
from ..sfn.fields import Field
from ..text import tr
from .coverage import open_coverage


@dataclass(frozen=True)
class _ReceivedField:
    """A `RasterSource`: in each cell, the power sum on the strongest transmitter's frequency."""

    channels: list[list[Field]]

    @property
    def grid(self) -> Grid:
        return self.channels[0][0].source.grid

    def read(self, window: Window) -> np.ndarray:
        strongest, received = np.zeros((2, window.rows, window.cols), np.float32)
        for bands in self.channels:
            total, is_best = np.zeros_like(received), np.zeros(received.shape, bool)
            for band in bands:
                if band.window.intersection(window).size:
                    power = to_power(band.source.read(window))
                    is_best |= power > strongest
                    np.maximum(strongest, power, out=strongest)
                    total += power
            received[is_best] = total[is_best]
        return to_decibels(received).astype(np.float32)


def open_drift(
    path: str | Path, crs: str | None = None, band: int | None = None, feedback: Feedback = SILENT
) -> RasterSource:
    """One band if asked for. Else a coverage raster's transmitters together, or the first band."""
    bands = [Field("", b.source, b.window, b.transmitter) for b in open_coverage(path, crs)]
    if band is None:
        return combined_drift(bands, feedback)
    require_range(tr("The drift raster's band"), band, 1, len(bands))
    return bands[band - 1].source


def combined_drift(bands: Sequence[Field], feedback: Feedback = SILENT) -> RasterSource:
    """Transmitters' fields as a receiver gets them; of other bands, the first."""
    if len(bands) == 1:
        return bands[0].source
    channels: dict[float, list[Field]] = {}
    for each in bands:
        if each.transmitter is None:
            feedback.warn(
                tr("The drift raster has {count} bands; the first is used.", count=len(bands))
            )
            return bands[0].source
        channels.setdefault(each.transmitter.frequency_mhz, []).append(each)
    if len(channels) > 1:
        feedback.warn(
            tr(
                "The drift's transmitters have several frequencies; each cell sums only its best "
                "server's. If one transmitter was measured, choose its band."
            )
        )
    else:
        feedback.info(tr("The drift is the power sum of {count} transmitters.", count=len(bands)))
    return _ReceivedField(list(channels.values()))
