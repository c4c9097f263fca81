"""A population raster, as people in each cell whatever its own unit."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..errors import require_choice
from ..feedback import Feedback
from ..formats.coverage import DescribedBand
from ..formats.description import Description, describe
from ..formats.rasters import RasterBand
from ..geo.grid import Grid, Window
from ..geo.nodata import Quantity, filler_among_counts
from ..geo.raster import RasterSource
from ..terrain.samples import spread_samples
from ..text import tr

POPULATION_UNITS = ("auto", "count", "per_km2")
_PER_KM2 = re.compile(r"densi|km\W*(2|²)|sq\W*km|square.kilomet|(^|_)pd_", re.IGNORECASE)
"""`_pd_` is how WorldPop names its densities."""


@dataclass(frozen=True)
class _FromDensity:
    per_km2: RasterSource

    @property
    def grid(self) -> Grid:
        return self.per_km2.grid

    def read(self, window: Window) -> np.ndarray:
        people = self.per_km2.read(window) * self.grid.crop(window).cell_areas_km2()
        return people.astype(np.float32)


def people_in_cells(source: RasterSource, unit: str, feedback: Feedback) -> RasterSource:
    """With the unit `auto`, a raster is a density if its unit, its band or its name says so."""
    require_choice(tr("The population's unit"), unit, POPULATION_UNITS)
    own = describe(source)
    if unit == "auto":
        unit = "count" if own.unit == "people" else _guess_unit(source, own.unit, feedback)
    source = _without_filler(source, feedback)
    counts = _FromDensity(source) if unit == "per_km2" else source
    return DescribedBand("population", counts, Description("population", credits=own.credits))


def _without_filler(source: RasterSource, feedback: Feedback) -> RasterSource:
    if not isinstance(source, RasterBand):
        return source
    filler = filler_among_counts(np.concatenate(list(spread_samples(source))))
    if filler is None:
        return source
    feedback.warn(
        tr(
            "Many cells of the population hold {value:g}, far more than any other, and were taken "
            "as no-data. If that is right, add it as a no-data value in the layer's properties.",
            value=filler,
        )
    )
    return source.holding(Quantity(fillers=(filler,)))


def _guess_unit(source: RasterSource, own_unit: str, feedback: Feedback) -> str:
    band = source.source if isinstance(source, DescribedBand) else source
    file = Path(getattr(band, "path", "")).name
    if _PER_KM2.search(own_unit):
        feedback.info(tr("The population is read as people per km², as its unit says."))
        return "per_km2"
    if not own_unit and _PER_KM2.search(f"{file} {getattr(band, 'description', '')}"):
        feedback.warn(
            tr(
                "“{name}” looks like a density, and is read as people per km². Set "
                "POPULATION_UNIT to say whether it is that or a count for each cell.",
                name=file,
            )
        )
        return "per_km2"
    return "count"
