"""The position from bearings alone, for readings clean enough to give them sharply.

Two bearings fix a place, or three if north is unknown. Which transmitter sent which signal is not
known, so every assignment is solved, and the other bearings and the levels choose between them.
"""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

import numpy as np

from ..geo.geodesy import wrap_longitude
from .arrivals import Arrivals
from .estimates import CONFIDENCE, rival_distance, weighted_quantile
from .sources import Sources

_CLEAN_DB, _SHARP_DEG = 0.02, 0.5
_LEAST_SD_DEG = 1e-3  # What the plane geometry within a cell is good for.
_WORST_BEARING_SDS = 6.0


class Fix(NamedTuple):
    """As `Estimates`, for one observation, with the position in pixel coordinates."""

    col: float
    row: float
    radius_m: float
    rival_m: float
    misfit_db: float
    gain_db: float
    north_deg: float


def resect(
    sources: Sources,
    near: int,
    arrivals: Arrivals,
    north_known: bool,
    gain_known: bool,
    model_error_db: float,
) -> Fix | None:
    """None if the bearings fix no place. `arrivals` are one observation's, in the order of the
    sources' networks, and the cell `near` names the transmitters to try."""
    sharp = np.flatnonzero((arrivals.noise_db < _CLEAN_DB) & (arrivals.sd_deg < _SHARP_DEG))
    sharp = sharp[np.argsort(arrivals.sd_deg[sharp])]
    needed = 2 if north_known else 3
    if len(sharp) < needed:
        return None
    bearing, sd_deg, level_db, noise_db = (part[sharp] for part in arrivals)
    may_send = sources.turn[sharp, None] == sources.turn
    choices = product(*map(np.flatnonzero, may_send[:needed]))
    senders = np.array([choice for choice in choices if len(set(choice)) == needed])
    cell, shift, north_deg = _places(sources, near, senders, bearing[:needed], north_known)
    if not cell.size:
        return None

    seen_deg = sources.bearing_deg(cell, shift)[:, None] - north_deg[:, None, None]
    off_deg = np.where(may_send, np.abs(wrap_longitude(seen_deg - bearing[:, None])), np.inf)
    sender, sd_deg = off_deg.argmin(axis=2), np.hypot(sd_deg, _LEAST_SD_DEG)
    off_sds = off_deg.min(axis=2) / sd_deg
    distinct = np.diff(np.sort(sender), axis=1).all(axis=1)
    fits = distinct & (off_sds.max(axis=1) < _WORST_BEARING_SDS)
    if not fits.any():
        return None
    cell, shift, north_deg, sender = cell[fits], shift[fits], north_deg[fits], sender[fits]

    own = cell[:, None], sender
    covariance = _covariance_m(sources.offset_m[own], sd_deg, north_known)
    spread_db = np.hypot(sources.spread_db[own], max(model_error_db, 1.0))
    stray_db = level_db - sources.level_db[own]
    gain_db = np.average(stray_db, axis=1, weights=spread_db**-2.0) * (not gain_known)
    # Student's t with 3 degrees of freedom: a ridge can put one level far from its neighbours'.
    levels_fit = (1 + ((stray_db - gain_db[:, None]) / spread_db) ** 2 / 3) ** -2.0 / spread_db
    major_m, minor_m = np.sqrt(np.abs(np.linalg.eigvalsh(covariance))).T[::-1]
    bearings_fit = np.exp(-np.sum(off_sds[fits] ** 2, axis=1) / 2) * major_m * minor_m
    weight = levels_fit.prod(axis=1) * bearings_fit + 1e-300
    best, pixel = weight.argmax(), sources.centre(cell) + shift
    apart_m = np.linalg.norm((pixel - pixel[best]) @ sources.axes_m[cell[best]].T, axis=1)
    reach_m = apart_m + np.sqrt(-2 * np.log(1 - CONFIDENCE)) * major_m
    return Fix(
        pixel[best, 0],
        pixel[best, 1],
        float(weighted_quantile(reach_m, weight, CONFIDENCE)),
        float(rival_distance(apart_m, weight)),
        noise_db.max(),
        gain_db[best],
        north_deg[best] % 360,
    )


def _places(
    sources: Sources, near: int, senders: np.ndarray, bearing_deg: np.ndarray, north_known: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Cell, shift and rotation of the assignments whose place has a fingerprint.

    Each is solved again in the plane of the cell that it fell in, where that plane is exact.
    """
    cell = np.full(len(senders), near)
    for again in (True, True, False):
        offset_m = sources.offset_m[cell[:, None], senders].astype(float)
        place_m, north_deg = _crossing(offset_m, np.radians(bearing_deg), north_known)
        shift = np.linalg.solve(sources.axes_m[cell], place_m[..., None])[..., 0]
        there = sources.cell_at(sources.centre(cell) + shift, margin=20 if again else 1)
        same = sources.transmitter[there[:, None], senders] == sources.transmitter[near, senders]
        kept = (there >= 0) & same.all(axis=1)
        cell, senders = (there if again else cell)[kept], senders[kept]
    known = np.isfinite(sources.level_db[cell, 0])
    return cell[known], shift[kept][known], north_deg[kept][known]


def _crossing(
    offset_m: np.ndarray, bearing: np.ndarray, north_known: bool
) -> tuple[np.ndarray, np.ndarray]:
    """The place x that sees the transmitters t at those bearings b, and the rotation ρ.

    With places as north + i·east, Im[(t − x) e^(−iρ) e^(−ib)] = 0, which is linear in e^(−iρ) and
    x e^(−iρ).
    """
    scale_m = np.abs(offset_m).max(initial=1)
    back = np.exp(-1j * bearing)
    seen = (offset_m[..., 1] + 1j * offset_m[..., 0]) / scale_m * back
    terms = np.stack(np.broadcast_arrays(-back.imag, -back.real, seen.imag, seen.real), axis=-1)
    null = np.linalg.svd(terms[..., : 3 if north_known else 4])[2][:, -1]
    turn = null[:, 2] + (0j if north_known else 1j * null[:, 3])
    place = (null[:, 0] + 1j * null[:, 1]) / np.where(np.abs(turn) > 1e-9, turn, 1e-9)
    ahead = np.sign(((seen[:, 0] - place * back[0]) * turn).real)
    north_deg = np.zeros(len(place)) if north_known else -np.angle(turn * ahead, deg=True)
    return scale_m * np.column_stack([place.imag, place.real]), north_deg


def _covariance_m(offset_m: np.ndarray, sd_deg: np.ndarray, north_known: bool) -> np.ndarray:
    """Of each place, from the errors of the bearings to its transmitters."""
    offset_m = offset_m.astype(float)
    squared_m = np.maximum(np.sum(offset_m**2, axis=2, keepdims=True), 1)
    by_place, weight = np.degrees(offset_m[..., ::-1] * [-1, 1] / squared_m), sd_deg**-2.0
    if not north_known:
        by_place -= (weight @ by_place)[:, None] / weight.sum()
    information = (by_place.swapaxes(1, 2) * weight) @ by_place
    return np.linalg.inv(information + 1e-12 * np.eye(2))
