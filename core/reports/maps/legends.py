"""The colour classes of a result, which are the same on screen, in reports and in exports."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...formats.description import Description
from ...geo.raster import RasterSource, thinned
from ...radio.units import FIELD_UNIT
from ...text import tr, translatable
from ..document import COLOURS

CLEAR = ""
"""The colour of ground that is left unpainted."""
OPACITY = 0.75
"""Of a result over its base map."""
WEAK_TO_STRONG = ("#fde725", "#7ad151", "#22a884", "#2a788e", "#414487", "#440154")
"""Viridis, which darkens steadily, so that it reads in grey and without colour vision."""
LIGHT_TO_DARK = ("#fee6ce", "#fdae6b", "#e6550d", "#7f2704")
LOSS_TO_GAIN = ("#b2182b", "#ef8a62", "#fddbc7", CLEAR, "#d1e5f0", "#67a9cf", "#2166ac")
CHANGES = {1: translatable("Lost"), 2: translatable("Kept"), 3: translatable("Gained")}
"""The codes of a map of change. 0 is served neither before nor after."""

_CHANGE_COLOURS = ("#d55e00", "#f3e98f", "#0072b2")
"""Kept is no grey, which would look like unserved ground in shadow."""
_STEPS_DB = {
    "field_strength": (0, 10, 20, 30, 40, 50),
    "margin": (0, 3, 6, 10, 20, 30),
    "cinr": (0, 3, 6, 10, 20, 30),
}
"""Breaks, counted from the threshold."""
_BREAKS = {
    "field_strength": (30, 40, 50, 60, 70, 80, 90, 100),
    "cinr": (0, 5, 10, 15, 20, 25, 30, 40),
    "probability": (50, 70, 90, 95, 99),
    "gain": (0.5, 1, 2, 3, 4),
}
"""Where no threshold is known."""
_CELLS_SAMPLED_ACROSS = 200
_DIFFERENCE_BREAKS_DB = (-10, -3, -0.5, 0.5, 3, 10)


class ColourClass(NamedTuple):
    """The values from `low` up to, but not including, `high`; of a category, `low` is its code."""

    low: float
    high: float
    colour: str
    """``#rrggbb``, or `CLEAR`."""
    label: str


@dataclass(frozen=True)
class Legend:
    title: str
    classes: tuple[ColourClass, ...]
    """In rising order. A value in none of them is clear."""
    has_categories: bool = False

    def listed(self) -> tuple[ColourClass, ...]:
        """In the order in which they are printed: the highest value on top."""
        return self.classes if self.has_categories else self.classes[::-1]

    def numbers(self, values: np.ndarray) -> np.ndarray:
        """Each value's class, counted from 1; 0 where it is in none or there is no data."""
        lows, highs = (np.array([each[i] for each in self.classes], values.dtype) for i in (0, 1))
        numbers = np.searchsorted(lows, values, side="right")
        return np.where(values < np.r_[-np.inf, highs][numbers], numbers, 0)

    def rgba(self, values: np.ndarray, opacity: float = 1.0) -> np.ndarray:
        """The values painted: bytes of red, green, blue and alpha along a new last axis."""
        return self.palette(opacity)[self.numbers(values)]

    def palette(self, opacity: float = 1.0) -> np.ndarray:
        """As `rgba`, for each of `numbers`."""
        painted = [
            (*_rgb(each.colour), round(255 * opacity)) if each.colour else (0, 0, 0, 0)
            for each in self.classes
        ]
        return np.array([(0, 0, 0, 0), *painted], np.uint8)


def legend_for(
    description: Description,
    threshold: float | None = None,
    span: tuple[float, float] | None = None,
    categories: Mapping[int, str] | None = None,
) -> Legend:
    """The classes of a result. They break at `threshold`, by default the result's own.

    `span`, the least and the greatest value, is used only for quantities without a usual scale.
    `categories` names the codes of a raster whose description does not.
    """
    quantity, unit = description.quantity, description.unit
    names = categories or categories_of(description)
    if names or quantity == "change":
        return _categories(description, names)
    if quantity == "fingerprint" or (quantity in ("", "level") and unit == FIELD_UNIT):
        quantity = "field_strength"
    title = f"{description.title or tr('Level')} ({unit})" if unit else description.title
    title = title or tr("Level")
    threshold = description.threshold if threshold is None else threshold
    if quantity == "difference":
        return Legend(title, graded(_DIFFERENCE_BREAKS_DB, unit, LOSS_TO_GAIN))
    if threshold is None and quantity == "margin":
        threshold = 0.0
    if threshold is not None:
        breaks = _breaks_from(threshold, quantity)
        first, *served = graded(breaks, unit, [CLEAR, *blend(WEAK_TO_STRONG, len(breaks))])
        unserved = first._replace(label=tr("{values}: not served", values=first.label))
        return Legend(title, (unserved, *served))
    if quantity in _BREAKS:
        colours = [CLEAR, *blend(WEAK_TO_STRONG, len(_BREAKS[quantity]))]
        return Legend(title, graded(_BREAKS[quantity], unit, colours))
    breaks = round_breaks(*(span or (0, 10)))
    palette = LIGHT_TO_DARK if quantity == "std_dev" else WEAK_TO_STRONG
    return Legend(title, graded(breaks, unit, blend(palette, len(breaks) + 1)))


def span_of(source: RasterSource) -> tuple[float, float]:
    """The range of a sample of its cells, without the rarest extremes."""
    values = thinned(source, _CELLS_SAMPLED_ACROSS).values
    known = values[np.isfinite(values)]
    low, high = np.percentile(known, [0.1, 99.9]) if known.size else (0, 1)
    return low, max(high, low + 0.1)


def categories_of(description: Description) -> dict[int, str]:
    """The names of a raster's codes; empty if it holds a quantity."""
    stored = description.details.get("categories", {})
    if not stored and description.quantity == "best_server":
        return {number: t.name for number, t in enumerate(description.transmitters, 1)}
    return {int(code): str(name) for code, name in stored.items()}


def graded(breaks: Sequence[float], unit: str, colours: Sequence[str]) -> tuple[ColourClass, ...]:
    """A class between each two breaks, and one below and above them, with a colour for each."""
    shown = [f"{round(value, 2) + 0:g}" if abs(value) >= 1 else f"{value:.3g}" for value in breaks]
    labels = [
        f"< {shown[0]}",
        *(tr("{low} to {high}", low=low, high=high) for low, high in zip(shown, shown[1:])),
        f"≥ {shown[-1]}",
    ]
    return tuple(
        ColourClass(low, high, colour, f"{label} {unit}".strip().replace("-", "−"))
        for low, high, colour, label in zip([-np.inf, *breaks], [*breaks, np.inf], colours, labels)
    )


def blend(palette: Sequence[str], count: int) -> list[str]:
    """So many colours, evenly spread along a palette."""
    places = np.linspace(0, len(palette) - 1, count)
    channels = np.transpose([_rgb(colour) for colour in palette])
    mixed = np.transpose([np.interp(places, range(len(palette)), each) for each in channels])
    return [_hex(colour) for colour in mixed]


def distinct_colour(index: int) -> str:
    """Okabe and Ito's colours, and after them lighter and darker shades of the same."""
    turn, place = divmod(index, len(COLOURS))
    share = 0.6 * (math.ceil(turn / 2) * 0.618034 % 1)
    towards = 255 if turn % 2 else 0
    return _hex([(1 - share) * channel + share * towards for channel in _rgb(COLOURS[place])])


def round_breaks(low: float, high: float, count: int = 6) -> list[float]:
    """About `count` round values that divide a range."""
    rough = max(high - low, 1e-9) / (count + 1)
    power = 10 ** np.floor(np.log10(rough))
    step = next(power * digit for digit in (1, 2, 5, 10) if power * digit >= rough)
    breaks = np.arange(np.floor(low / step) + 1, np.ceil(high / step)) * step
    return [float(f"{value:.10g}") for value in breaks] or [float(f"{high:.3g}")]


def _breaks_from(threshold: float, quantity: str) -> list[float]:
    if quantity in ("probability", "gain"):
        return [threshold, *(value for value in _BREAKS[quantity] if value > threshold)]
    return [threshold + step for step in _STEPS_DB.get(quantity, _STEPS_DB["field_strength"])]


def _categories(description: Description, names: Mapping[int, str]) -> Legend:
    if description.quantity == "change":
        names, colours = {code: tr(name) for code, name in CHANGES.items()}, list(_CHANGE_COLOURS)
    else:
        colours = [distinct_colour(index) for index in range(len(names))]
    classes = (
        ColourClass(code, code + 1, colour, names[code])
        for code, colour in zip(sorted(names), colours)
    )
    title = str(description.details.get("title", description.title))
    return Legend(title, tuple(classes), has_categories=True)


def _rgb(colour: str) -> tuple[int, ...]:
    return tuple(bytes.fromhex(colour[1:]))


def _hex(channels: Sequence[float]) -> str:
    return "#" + bytes(round(channel) for channel in channels).hex()
