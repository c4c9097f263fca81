"""Whether a radius has cut off a signal that would still interfere."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..feedback import Feedback
from ..geo.geodesy import destination, distance_and_azimuth
from ..geo.raster import values_at
from ..text import tr
from .network import Network
from .reception import Receiver, travel_time_us

_WELL_ABOVE_NOISE_DB = 6.0
_BEARINGS_DEG = np.arange(0.0, 360, 3)
_CELLS_INSIDE_EDGE = 1.5
_EDGE_PERCENTILE = 90
"""Of the field along the edge, so that a lone summit does not count."""


def warn_of_cut_echoes(
    network: Network, radii_km: Sequence[float], receiver: Receiver, feedback: Feedback
) -> None:
    """`radii_km` has each field's. It names the first that ends well above the noise."""
    noise_dbuv_m = receiver.threshold_dbuv_m - receiver.system.required_cn_db
    quiet_dbuv_m, guard_us = noise_dbuv_m + _WELL_ABOVE_NOISE_DB, receiver.system.guard_us
    for index in (*network.members, *network.interferers):
        feedback.check()
        level = _edge_level_dbuv_m(network, index, np.array(radii_km), guard_us, quiet_dbuv_m)
        if level > quiet_dbuv_m:
            feedback.warn(
                tr(
                    "“{name}” is still at {level:.0f} dBµV/m, {excess:.0f} dB above the noise, "
                    "where its radius of {radius:g} km ends. Its interference beyond is missing, "
                    "so too much may seem served. Run Coverage with a larger RADIUS.",
                    name=network.stack.fields[index].name,
                    level=level,
                    excess=level - noise_dbuv_m,
                    radius=radii_km[index],
                )
            )
            return


def _edge_level_dbuv_m(
    network: Network, index: int, radii_km: np.ndarray, guard_us: float, quiet_dbuv_m: float
) -> float:
    """Along the part of a field's edge that faces a member to which it can do harm.

    It is −∞ if there is no such part, or if the whole edge is quiet.
    """
    field, radius_km = network.stack.fields[index], radii_km[index]
    own = field.transmitter
    if own is None:
        return -np.inf
    lon, lat = np.transpose([(t.lon, t.lat) for t in network.transmitters])
    apart_km = distance_and_azimuth(own.lon, own.lat, lon, lat)[0] / 1000
    longest_lag_us = travel_time_us(apart_km) + np.abs(network.delays_us - own.delay_us)
    reach_km = radii_km[network.members]
    exposed = (longest_lag_us > guard_us) | (index in network.interferers)
    exposed &= apart_km + reach_km > radius_km
    if not exposed.any():
        return -np.inf
    inside_m = 1000 * radius_km - _CELLS_INSIDE_EDGE * max(field.source.grid.cell_size_m())
    edge_lon, edge_lat = destination(own.lon, own.lat, _BEARINGS_DEG, max(inside_m, 0))
    levels = values_at(field.source, edge_lon, edge_lat)
    if not (levels > quiet_dbuv_m).any():
        return -np.inf
    to_edge_m = distance_and_azimuth(lon[exposed, None], lat[exposed, None], edge_lon, edge_lat)[0]
    faces = (to_edge_m / 1000 < np.maximum(reach_km, apart_km)[exposed, None]).any(axis=0)
    levels = levels[faces & np.isfinite(levels)]
    return float(np.percentile(levels, _EDGE_PERCENTILE)) if levels.size else -np.inf
