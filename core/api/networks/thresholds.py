"""The threshold that a raster is judged against, when the user has not typed one."""

from __future__ import annotations

from collections.abc import Sequence

from ...feedback import Feedback
from ...formats.agreement import looks_like_dbm
from ...formats.description import merged
from ...radio.units import FIELD_UNIT
from ...text import tr
from ..maps import Map

DEFAULT_THRESHOLD_DBUV_M = 51.0


def default_threshold(maps: Sequence[Map], feedback: Feedback) -> float:
    """The raster's own, or else 51 dBµV/m, with a warning if it holds no field strength."""
    own = merged([each.description for each in maps])
    is_field = own.quantity in ("", "field_strength", "level") and own.unit in ("", FIELD_UNIT)
    if own.threshold is not None and (own.service or not is_field):
        feedback.info(
            tr(
                "The threshold is the raster's own: {threshold:g} {unit}.",
                threshold=own.threshold,
                unit=own.unit,
            )
        )
        return own.threshold
    if not is_field or (not own.unit and looks_like_dbm(maps[0])):
        feedback.warn(
            tr(
                "“{name}” is judged against 51, the default for field strength in dBµV/m, but it "
                "seems to hold {quantity}. Set THRESHOLD in the raster's own unit.",
                name=maps[0].name,
                quantity=f"{own.title} ({own.unit})" if own.title else own.unit or "dBm",
            )
        )
    elif own.threshold not in (None, DEFAULT_THRESHOLD_DBUV_M):
        feedback.warn(
            tr(
                "“{name}” was made for {threshold:g} dBµV/m, but is judged against 51, the "
                "default. Set THRESHOLD to change that.",
                name=maps[0].name,
                threshold=own.threshold,
            )
        )
    return DEFAULT_THRESHOLD_DBUV_M
