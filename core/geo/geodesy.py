"""Geodesics on the WGS 84 ellipsoid, by Vincenty's series (Survey Review 23, 1975).

Positions are longitude and latitude in degrees, and azimuths run clockwise from true north.
Arguments broadcast. The error is under a millimetre except near the antipode.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Numbers

SEMI_MAJOR_AXIS_M = 6378137.0
FLATTENING = 1 / 298.257223563
_SEMI_MINOR_AXIS_M = SEMI_MAJOR_AXIS_M * (1 - FLATTENING)
_TOLERANCE_RAD = 1e-12
_MAX_ITERATIONS = 12


def distance_and_azimuth(
    lon: Numbers, lat: Numbers, to_lon: Numbers, to_lat: Numbers
) -> tuple[np.ndarray, np.ndarray]:
    """Length in metres, and azimuth from 0 to 360° at the start, of each geodesic."""
    sin_u1, cos_u1 = _reduced_latitude(lat)
    sin_u2, cos_u2 = _reduced_latitude(to_lat)
    lon_difference = np.radians(wrap_longitude(np.subtract(to_lon, lon)))
    on_sphere = lon_difference
    for _ in range(_MAX_ITERATIONS):
        cos_on_sphere = np.cos(on_sphere)
        east = cos_u2 * np.sin(on_sphere)
        north = cos_u1 * sin_u2 - sin_u1 * cos_u2 * cos_on_sphere
        sin_arc = np.sqrt(east**2 + north**2)
        cos_arc = sin_u1 * sin_u2 + cos_u1 * cos_u2 * cos_on_sphere
        arc = np.arctan2(sin_arc, cos_arc)
        sin_alpha = cos_u1 * east / np.maximum(sin_arc, 1e-300)
        cos2_alpha = 1 - sin_alpha**2
        cos_mid = np.clip(cos_arc - 2 * sin_u1 * sin_u2 / np.maximum(cos2_alpha, 1e-300), -1, 1)
        previous = on_sphere
        on_sphere = lon_difference + _longitude_excess(sin_alpha, arc, sin_arc, cos_arc, cos_mid)
        if not np.any(np.abs(on_sphere - previous) > _TOLERANCE_RAD):
            break
    a, b = _series(cos2_alpha)
    distance_m = _SEMI_MINOR_AXIS_M * a * (arc - _arc_excess(b, sin_arc, cos_arc, cos_mid))
    return distance_m, np.degrees(np.arctan2(east, north)) % 360


def destination(
    lon: Numbers, lat: Numbers, azimuth_deg: Numbers, distance_m: Numbers
) -> tuple[np.ndarray, np.ndarray]:
    """Where each geodesic ends. Longitude runs on past ±180°, so that rings stay whole."""
    sin_u, cos_u = _reduced_latitude(lat)
    sin_azimuth, cos_azimuth = np.sin(np.radians(azimuth_deg)), np.cos(np.radians(azimuth_deg))
    start = np.arctan2(sin_u, cos_u * cos_azimuth)
    sin_alpha = cos_u * sin_azimuth
    a, b = _series(1 - sin_alpha**2)
    plain_arc = arc = distance_m / (_SEMI_MINOR_AXIS_M * a)
    for _ in range(_MAX_ITERATIONS):
        previous = arc
        arc = plain_arc + _arc_excess(b, np.sin(arc), np.cos(arc), np.cos(2 * start + arc))
        if not np.any(np.abs(arc - previous) > _TOLERANCE_RAD):
            break
    sin_arc, cos_arc, cos_mid = np.sin(arc), np.cos(arc), np.cos(2 * start + arc)
    to_lat = np.arctan2(
        sin_u * cos_arc + cos_u * sin_arc * cos_azimuth,
        (1 - FLATTENING) * np.hypot(sin_alpha, sin_u * sin_arc - cos_u * cos_arc * cos_azimuth),
    )
    on_sphere = np.arctan2(sin_arc * sin_azimuth, cos_u * cos_arc - sin_u * sin_arc * cos_azimuth)
    lon_difference = on_sphere - _longitude_excess(sin_alpha, arc, sin_arc, cos_arc, cos_mid)
    return lon + np.degrees(lon_difference), np.degrees(to_lat)


def to_plane(
    lon: Numbers, lat: Numbers, to_lon: Numbers, to_lat: Numbers
) -> tuple[np.ndarray, np.ndarray]:
    """Metres east and north in the azimuthal equidistant plane centred on `lon`, `lat`."""
    distance_m, azimuth_deg = distance_and_azimuth(lon, lat, to_lon, to_lat)
    azimuth = np.radians(azimuth_deg)
    return distance_m * np.sin(azimuth), distance_m * np.cos(azimuth)


def from_plane(
    lon: Numbers, lat: Numbers, east_m: Numbers, north_m: Numbers
) -> tuple[np.ndarray, np.ndarray]:
    """The inverse of `to_plane`."""
    return destination(lon, lat, np.degrees(np.arctan2(east_m, north_m)), np.hypot(east_m, north_m))


def wrap_longitude(lon: Numbers, near: Numbers = 0.0) -> np.ndarray:
    """The same meridians, within 180° of `near`."""
    return lon - 360 * np.round(np.subtract(lon, near) / 360)


def centre(lon: np.ndarray, lat: np.ndarray) -> tuple[float, float]:
    """The middle of the box around some positions, also across the 180th meridian."""
    lon = wrap_longitude(lon, lon.flat[0])
    return float(wrap_longitude((lon.min() + lon.max()) / 2)), float(lat.min() + lat.max()) / 2


def _reduced_latitude(lat: Numbers) -> tuple[np.ndarray, np.ndarray]:
    reduced = np.arctan((1 - FLATTENING) * np.tan(np.radians(lat)))
    return np.sin(reduced), np.cos(reduced)


def _series(cos2_alpha: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Vincenty's A and B."""
    u2 = cos2_alpha * ((SEMI_MAJOR_AXIS_M / _SEMI_MINOR_AXIS_M) ** 2 - 1)
    a = 1 + u2 / 16384 * (4096 + u2 * (-768 + u2 * (320 - 175 * u2)))
    return a, u2 / 1024 * (256 + u2 * (-128 + u2 * (74 - 47 * u2)))


def _arc_excess(
    b: np.ndarray, sin_arc: np.ndarray, cos_arc: np.ndarray, cos_mid: np.ndarray
) -> np.ndarray:
    """Vincenty's Δσ."""
    third = b / 6 * cos_mid * (4 * sin_arc**2 - 3) * (4 * cos_mid**2 - 3)
    return b * sin_arc * (cos_mid + b / 4 * (cos_arc * (2 * cos_mid**2 - 1) - third))


def _longitude_excess(
    sin_alpha: np.ndarray,
    arc: np.ndarray,
    sin_arc: np.ndarray,
    cos_arc: np.ndarray,
    cos_mid: np.ndarray,
) -> np.ndarray:
    """Longitude on the auxiliary sphere less longitude on the ellipsoid."""
    cos2_alpha = 1 - sin_alpha**2
    c = FLATTENING / 16 * cos2_alpha * (4 + FLATTENING * (4 - 3 * cos2_alpha))
    inner = cos_mid + c * cos_arc * (2 * cos_mid**2 - 1)
    return (1 - c) * FLATTENING * sin_alpha * (arc + c * sin_arc * inner)
