"""Locating an unknown transmitter from a drive test."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr

from ...errors import IsofieldError, wrong_argument
from ...feedback import Feedback
from ...formats.description import Description, describe_prediction
from ...formats.layers import Layer
from ...geo.raster import Raster
from ...localization.transmitter.drive import Drive
from ...localization.transmitter.finding import Finding, find_transmitter
from ...propagation.scenario import Scenario
from ...radio.fillers import find_fillers
from ...radio.transmitter import Transmitter
from ...radio.units import level_to_field
from ...reports.document import Report
from ...reports.plots import new_axes
from ...reports.transmitter_search import draw_search, search_report
from ...text import tr
from ..arguments import (
    as_array,
    as_cell_size,
    as_extent,
    as_feedback,
    as_number,
    as_path,
    as_positions,
)
from ..maps import Map
from ..scenarios import as_scenario


@dataclass(frozen=True, eq=False, repr=False)
class LocatedTransmitter:
    """Where an unknown transmitter most likely stands, and how sure that is."""

    finding: Finding
    scenario: Scenario

    @property
    def transmitter(self) -> Transmitter:
        """With the estimated ``lon``, ``lat`` and ``erp_kw``; ready for `predict`."""
        return self.finding.transmitter

    @property
    def radius_m(self) -> float:
        """Should hold the true position 95 % of the time."""
        return self.finding.radius_m

    @property
    def description(self) -> Description:
        """What it was made from."""
        return describe_prediction(self.scenario, [self.transmitter]).derived("transmitters")

    @property
    def likelihood(self) -> Map:
        """The probability of each cell. Their sum is 1."""
        cells = Raster(self.finding.grid, self.finding.probability.astype(np.float32))
        return Map(tr("Likelihood"), cells, self.description.derived("likelihood"))

    @property
    def point(self) -> Layer:
        """One row, with the fields of a transmitter layer and the uncertainty."""
        site, finding = self.transmitter, self.finding
        row = {
            **{key: getattr(site, key) for key in ("name", "frequency_mhz", "erp_kw", "height_m")},
            "radius_m": finding.radius_m,
            "region_km2": finding.region_km2,
            "misfit_db": finding.misfit_db,
        }
        columns = {name: [value] for name, value in row.items()}
        return Layer.of_points([site.lon], [site.lat], columns, self.description)

    @property
    def region(self) -> Layer:
        """The smallest area that should hold the transmitter 95 % of the time, as a polygon."""
        grid, blocks = self.finding.grid, ogr.Geometry(ogr.wkbMultiPolygon)
        rows, edges = np.nonzero(np.diff(self.finding.region, prepend=False, append=False))
        for row, left, right in zip(rows[::2], edges[::2], edges[1::2]):
            ring, block = ogr.Geometry(ogr.wkbLinearRing), ogr.Geometry(ogr.wkbPolygon)
            for col, down in ((left, 0), (right, 0), (right, 1), (left, 1), (left, 0)):
                ring.AddPoint_2D(*map(float, grid.to_xy(col, row + down)))
            block.AddGeometry(ring)
            blocks.AddGeometry(block)
        shape = bytes(ogr.ForceToMultiPolygon(blocks.UnionCascaded()).ExportToIsoWkb())
        columns = {"percent": [95], "area_km2": [self.finding.region_km2]}
        return Layer(columns, [shape], grid.crs, self.likelihood.description)

    def write(self, path: str | Path) -> None:
        """Writes the likelihood as ``.tif``, the report as ``.html``, or else the point."""
        path = as_path(path, "path")
        if path.suffix.lower() in (".tif", ".tiff"):
            self.likelihood.write(path)
        elif path.suffix.lower() in (".html", ".htm"):
            self.report().write(path)
        else:
            self.point.write(path)

    def report(self) -> Report:
        """The conclusion, a map, and how well the readings fit."""
        return search_report(self.finding, self.scenario).credit(self.description.credits)

    def plot(self, axes: Any = None) -> Any:
        """Draws the readings and the likely regions, and returns Matplotlib's axes."""
        axes = new_axes(axes)
        draw_search(self.finding, axes)
        return axes

    def __repr__(self) -> str:
        site = self.transmitter
        place = f"lon {site.lon:.5f}, lat {site.lat:.5f} ± {self.radius_m:.0f} m"
        return f"<LocatedTransmitter: {place}, {site.erp_kw:.2g} kW>"


def locate_transmitter(
    lon: Any,
    lat: Any,
    readings: Any,
    frequency_mhz: float,
    dem: Any = None,
    model: Any = None,
    *,
    tx_height_m: float = 50,
    unit: str = "dbuv_m",
    rx_gain_dbi: float = 0,
    rx_loss_db: float = 0,
    floor_db: float | None = None,
    extent: Any = None,
    cell_size_m: float | None = None,
    feedback: Feedback | None = None,
    **settings: Any,
) -> LocatedTransmitter:
    """Finds the position and the power of one unknown transmitter, from readings of it.

    Parameters
    ----------
    lon, lat, readings : arrays
        Each reading's position in degrees, and its level, from an omnidirectional antenna.
    frequency_mhz : float
    tx_height_m : float
        The unknown antenna's assumed height above ground. The ERP depends on it.
    unit : str
        ``dbuv_m``, ``dbm``, ``dbuv``, or ``path_loss_db``, which is taken to be from 1 kW.
    rx_gain_dbi, rx_loss_db : float
        The receiving antenna's gain and its cable's loss, for ``dbm`` and ``dbuv``.
    floor_db : float, optional
        The weakest level that the receiver reports, in `unit`. With it, a reading that is NaN or
        no stronger says that the transmitter was not heard there. Without it, NaN is skipped.
    extent : (west, south, east, north), optional
        Where to search. By default, three times as far out as the readings go.
    dem, model, cell_size_m, feedback, **settings
        As for `predict`. Set ``rx_height_m`` to the height at which the readings were taken.

    Returns
    -------
    LocatedTransmitter

    Examples
    --------
    A grid of readings around a mast of 1 kW at 10° E, 50° N, in free space:

    >>> east_km, north_km = np.meshgrid(np.linspace(-3, 4, 6), np.linspace(-4, 3, 6))
    >>> readings = 106.9 - 20 * np.log10(np.hypot(east_km, north_km))
    >>> lon, lat = 10 + east_km / 71.7, 50 + north_km / 111.2
    >>> found = isofield.locate_transmitter(lon, lat, readings, 600, model="free_space")
    >>> mast = found.transmitter
    >>> round(mast.lon, 2), round(mast.lat, 2), round(mast.erp_kw, 1)
    (10.0, 50.0, 1.0)
    >>> found.write("likelihood.tif")
    """
    feedback = as_feedback(feedback)
    scenario = as_scenario(feedback, dem=dem, model=model, **settings)
    frequency_mhz = as_number(frequency_mhz, "frequency_mhz", 1, 100_000, "MHz")
    receiver = as_number(rx_gain_dbi, "rx_gain_dbi"), as_number(rx_loss_db, "rx_loss_db")
    (lon, lat), level = as_positions(lon, lat), as_array(readings, "readings")
    if level.shape != lon.shape:
        raise wrong_argument("readings", readings, tr("a level for each position"))
    level = np.where(find_fillers(level.ravel(), feedback), np.nan, level.ravel())
    field = level_to_field(level, unit, frequency_mhz, *receiver)
    floor = None
    if floor_db is not None:
        floor_db = as_number(floor_db, "floor_db")
        floor = float(level_to_field(floor_db, unit, frequency_mhz, *receiver))

    drive = _drive(lon.ravel(), lat.ravel(), field, floor, feedback)
    height_m = as_number(tx_height_m, "tx_height_m")
    area = as_extent(extent), as_cell_size(cell_size_m)
    finding = find_transmitter(scenario, drive, frequency_mhz, height_m, *area, feedback)
    return LocatedTransmitter(finding, scenario)


def _drive(
    lon: np.ndarray, lat: np.ndarray, field: np.ndarray, floor: float | None, feedback: Feedback
) -> Drive:
    if floor is None:
        drive = Drive(lon, lat, field, np.isfinite(field))
    else:
        drive = Drive(lon, lat, np.fmax(field, floor), field > floor)
    usable = np.isfinite(lon + lat + drive.field_dbuv_m)
    if not usable.any():
        raise IsofieldError(tr("No reading has both a position and a level."))
    if not usable.all():
        feedback.warn(
            tr(
                "{count} of {total} readings {count:has|have} no position or no level, and "
                "{count:was|were} skipped. If nothing was heard there, give the receiver's floor "
                "(FLOOR).",
                count=np.sum(~usable),
                total=len(usable),
            )
        )
    return drive.take(usable)
