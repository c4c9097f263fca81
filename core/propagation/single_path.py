"""The field over one profile that the caller supplies: a batch of one for the same model code."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..errors import IsofieldError, require_choice, require_range
from ..feedback import WARNINGS, Feedback
from ..paths.profiles import Profiles
from ..terrain.land_cover import ENVIRONMENTS, REPRESENTATIVE_CLUTTER_M
from ..text import tr
from .model import MAX_DISTANCE_KM, Link, Model, Paths
from .registry import make_model

_ZONE_SEA, _ZONE_COASTAL, _ZONE_INLAND = 1, 3, 4
_INFORMATION_ONLY = ("tx_lat_lon_deg", "rx_lat_lon_deg", "step_m")
"""Keys of the published validation cases that repeat what the other arguments say."""


def path_field(
    model: str | Model,
    distance_km: Sequence[float] | np.ndarray,
    height_m: Sequence[float] | np.ndarray,
    frequency_mhz: float = 600.0,
    tx_height_m: float = 50.0,
    rx_height_m: float = 10.0,
    time_percent: float = 50.0,
    location_percent: float = 50.0,
    polarization: str = "horizontal",
    *,
    rx_environment: str = "rural",
    rx_clutter_height_m: float | None = None,
    land_km: float | None = None,
    sea_km: float | None = None,
    clutter_height_m: Sequence[float] | np.ndarray | None = None,
    zone_code: Sequence[int] | np.ndarray | None = None,
    mid_latitude_deg: float = 45.0,
    feedback: Feedback | None = None,
    **options: Any,
) -> float:
    """Field strength in dBµV/m for 1 kW ERP at the far end of a profile.

    Parameters
    ----------
    model : str
        A model's id.
    distance_km, height_m : array
        The ground above sea level, transmitter first.
    frequency_mhz, time_percent, location_percent : float
    tx_height_m, rx_height_m : float
        Of the antennas, above ground.
    polarization : str
        ``horizontal`` or ``vertical``.
    rx_environment : str
        ``rural``, ``suburban``, ``urban``, ``dense_urban`` or ``sea``.
    rx_clutter_height_m : float, optional
        By default, the environment's usual height.
    land_km, sea_km : float, optional
        By default the path is all land, or as its zones say.
    clutter_height_m, zone_code : array, optional
        A value for each point. The zones are 1 sea, 3 coastal land and 4 inland.
    mid_latitude_deg : float
    feedback : Feedback, optional
        Takes the warnings of values outside the model's range. Without it they go to `warnings`.
    **options
        The model's own, such as ``sea_type`` or ``climate``.

    Returns
    -------
    float
        The field strength in dBµV/m.

    Examples
    --------
    >>> round(isofield.path_field("p1546", [0, 10, 20], [0, 0, 0], 100, tx_height_m=75), 1)
    55.8
    """
    options = {name: value for name, value in options.items() if name not in _INFORMATION_ONLY}
    if isinstance(model, str):
        model = make_model(model, **options)
    elif options:
        raise IsofieldError(tr("Options go with a model's id; a model object has its own."))
    require_choice(tr("The polarization"), polarization, ("horizontal", "vertical"))
    require_choice(tr("The environment"), rx_environment, ENVIRONMENTS)
    link = Link(
        float(frequency_mhz),
        float(tx_height_m),
        float(rx_height_m),
        float(time_percent),
        float(location_percent),
        polarization,
    )
    model.check(link)
    profiles = _profiles(distance_km, height_m, clutter_height_m, zone_code)
    length_km = profiles.length_km
    low_km, high_km = model.distance_range_km(link)
    require_range(tr("The path length"), length_km[0], low_km, min(high_km, MAX_DISTANCE_KM), "km")

    environment = ENVIRONMENTS.index(rx_environment)
    if rx_clutter_height_m is None:
        rx_clutter_height_m = REPRESENTATIVE_CLUTTER_M[environment]
    require_range(tr("The clutter height"), rx_clutter_height_m, 0, 1000, "m")
    paths = Paths(
        distance_km=length_km,
        east_km=length_km,
        north_km=np.zeros(1),
        tx_ground_m=profiles.height_m[0].astype(float),
        rx_ground_m=profiles.height_m[-1].astype(float),
        sea_km=_sea_km(profiles, land_km, sea_km),
        environment=np.array([environment]),
        rx_clutter_height_m=np.array([float(rx_clutter_height_m)]),
        tx_latitude_deg=mid_latitude_deg,
    )
    terrain = model.reduce(profiles, link)
    for reason in +model.cautions(paths, terrain, link):
        (feedback or WARNINGS).warn(f"{reason}.")
    return float(model.field(paths, terrain, link)[0])


def _profiles(distance_km: Any, height_m: Any, clutter_m: Any, zone_code: Any) -> Profiles:
    distance_km = np.asarray(distance_km, float)
    if distance_km.ndim != 1 or len(distance_km) < 2 or not np.all(np.diff(distance_km) > 0):
        raise IsofieldError(tr("A profile needs two or more distances, each above the last."))

    def column(name: str, values: Any) -> np.ndarray:
        values = np.asarray(values, np.float32)
        if values.shape != distance_km.shape or not np.isfinite(values).all():
            raise IsofieldError(tr("“{name}” needs a finite value for each distance.", name=name))
        return values.reshape(-1, 1).copy()

    sea = coastal = None
    if zone_code is not None:
        zones = column("zone_code", zone_code)
        for zone in np.unique(zones):
            require_choice("zone_code", zone, (_ZONE_SEA, _ZONE_COASTAL, _ZONE_INLAND))
        sea, coastal = (zones == _ZONE_SEA).view(np.uint8), (zones == _ZONE_COASTAL).view(np.uint8)
    distance_km = distance_km - distance_km[0]
    return Profiles(
        distance_km / distance_km[-1],
        distance_km[-1:],
        column("height_m", height_m),
        sea,
        None if clutter_m is None else column("clutter_height_m", clutter_m),
        coastal,
    )


def _sea_km(profiles: Profiles, land_km: float | None, sea_km: float | None) -> np.ndarray:
    if land_km is None and sea_km is None:
        return profiles.sea_km()
    length_km = float(profiles.length_km[0])
    for name, part_km in (("land_km", land_km), ("sea_km", sea_km)):
        require_range(name, part_km or 0, 0, length_km * 1.001, "km")
    if sea_km is None:
        sea_km = max(length_km - (land_km or 0), 0)
    if land_km is None:
        land_km = max(length_km - sea_km, 0)
    require_range("land_km + sea_km", land_km + sea_km, length_km * 0.99, length_km * 1.01, "km")
    return profiles.length_km * (sea_km / (land_km + sea_km))
