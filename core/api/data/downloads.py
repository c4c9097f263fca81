"""Open terrain, land cover and population for an area."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ...errors import IsofieldError, require_choice, wrong_argument
from ...feedback import Feedback
from ...geodata.datasets import DATASETS, Bounds
from ...geodata.download import bounds_around, bounds_of, download_area
from ...geodata.transport import Proxy
from ...propagation.model import MAX_DISTANCE_KM
from ...text import tr
from ..arguments import as_extent, as_feedback, as_number, as_path, as_transmitters
from ..maps import Map, open_maps


def download_geodata(
    dataset: str,
    output: str | Path,
    *,
    extent: Any = None,
    transmitters: Any = None,
    radius_km: float = 50,
    proxy: str | Proxy | None = None,
    feedback: Feedback | None = None,
) -> Map:
    """Downloads an area of an open data set, as one GeoTIFF on the source's own cells.

    What it fetches is kept under ``ISOFIELD_CACHE``, so that the same area then needs no network.
    If ``ISOFIELD_MIRROR`` is set, that server is asked in place of the publishers'.

    Parameters
    ----------
    dataset : str
        ``copernicus_90`` or ``copernicus_30`` (heights in metres, of treetops and roofs),
        ``worldcover`` (land cover) or ``ghs_pop`` (people in each cell).
    output : path
        The GeoTIFF to write. It records what it holds, and its credit.
    extent : (west, south, east, north), optional
        In degrees; it may cross 180°.
    transmitters : Transmitter, list of them, or path, optional
        In place of an extent: the area is all that lies within `radius_km` of them.
    radius_km : float
    proxy : str, optional
        Such as ``http://user:password@host:3128``. By default, the system's.
    feedback : Feedback, optional
        Takes progress and warnings, and can cancel. Without it, warnings go to `warnings`.

    Returns
    -------
    Map
        The file, opened. It serves as any function's ``dem``, ``land_cover`` or ``population``.

    Examples
    --------
    >>> dem = isofield.download_geodata(
    ...     "copernicus_90", "dem.tif", transmitters="sites.csv", radius_km=5
    ... )
    >>> dem.description.unit, dem.description.details["surface_model"]
    ('m', True)
    >>> fields = isofield.predict("sites.csv", dem, radius_km=5, cell_size_m=500)
    """
    feedback, path = as_feedback(feedback), as_path(output, "output")
    require_choice(tr("The argument “{name}”", name="dataset"), dataset, DATASETS)
    bounds = _bounds(extent, transmitters, radius_km, feedback)
    download_area(DATASETS[dataset], bounds, path, _as_proxy(proxy), feedback)
    return open_maps(path)[0]


def _bounds(extent: Any, transmitters: Any, radius_km: float, feedback: Feedback) -> Bounds:
    if area := as_extent(extent):
        if transmitters is not None:
            feedback.warn(tr("An extent was given, so the transmitters and radius were not used."))
        return bounds_of(area)
    if transmitters is None:
        raise IsofieldError(tr("Give an extent, or transmitters and a radius."))
    lon, lat = np.transpose([(t.lon, t.lat) for t in as_transmitters(transmitters, feedback)])
    return bounds_around(lon, lat, as_number(radius_km, "radius_km", 0.01, MAX_DISTANCE_KM, "km"))


def _as_proxy(value: Any) -> Proxy | None:
    if value is None or isinstance(value, Proxy):
        return value
    if not (isinstance(value, str) and value.startswith("http://")):
        raise wrong_argument("proxy", str(value).rpartition("@")[2], "http://host:port")
    return Proxy(value)
