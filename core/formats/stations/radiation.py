"""A list's powers, heights and patterns, of which each can be given in several ways."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...radio.plausibility import TALLEST_MAST_M
from ...text import tr
from ..tables import quoted
from ..tables.headings import words_of
from .attenuations import attenuations_in, azimuth_columns, continuation
from .codes import polarization_named
from .columns import StationColumns
from .quantities import (
    ALTITUDES_OF_EITHER,
    BARE_ANTENNA,
    EIRP_PER_ERP,
    HEIGHTS_OF_EITHER,
    QUANTITIES,
)

Fields = dict[str, Any]
"""An array or a list for each field."""

_LEAST_SHARE = 0.01
"""With less of the power than this, a polarization counts as absent."""


def powers(found: StationColumns, unit: str) -> Fields:
    """`erp_kw`, or what it is worked out from; and the polarization."""
    polarization = _polarizations(found)
    if "erp_kw" in found.named:
        return {**polarization, **_named_power(found, unit)}
    erp_kw = found.numbers("erp_kw", unit)
    if np.isnan(erp_kw).all():
        erp_kw = found.numbers("eirp_kw", unit) / EIRP_PER_ERP
    fields = {**polarization, "erp_kw": erp_kw}
    # Beside a total, parts that name no unit are not worth a question.
    if np.isnan(erp_kw).any() or "erp_h_kw" in found.kind.columns:
        fields = with_parts(
            fields, found.numbers("erp_h_kw", unit), found.numbers("erp_v_kw", unit)
        )
    is_lacking = np.isnan(fields["erp_kw"])
    if found.find("power_kw") and (
        is_lacking.all() or (is_lacking.any() and found.find("gain_dbd"))
    ):
        fields.update(_through_the_antenna(found, found.numbers("power_kw", unit)))
    return fields


def with_parts(fields: Fields, horizontal_kw: np.ndarray, vertical_kw: np.ndarray) -> Fields:
    """Where the ERP of each polarization is given, their sum and the horizontal one's share."""
    total_kw = np.nan_to_num(horizontal_kw) + np.nan_to_num(vertical_kw)
    is_given = total_kw > 0
    if not is_given.any():
        is_silent = np.isnan(fields["erp_kw"]) & ((horizontal_kw == 0) | (vertical_kw == 0))
        return {**fields, "erp_kw": np.where(is_silent, 0, fields["erp_kw"])}
    share = np.nan_to_num(horizontal_kw) / np.where(is_given, total_kw, np.nan)
    kinds = np.select(
        [share < _LEAST_SHARE, share > 1 - _LEAST_SHARE, is_given],
        ["vertical", "horizontal", "elliptical"],
        np.array(fields.get("polarization") or [""] * len(share)),
    )
    # Powers of 0 are a station off the air, and not one of unknown power.
    is_stated = is_given | (np.isnan(fields["erp_kw"]) & np.isfinite(horizontal_kw + vertical_kw))
    return {
        **fields,
        "erp_kw": np.where(is_stated, total_kw, fields["erp_kw"]),
        "polarization": kinds.tolist(),
        "horizontal_share": np.where(kinds == "elliptical", share, np.nan),
    }


def heights(found: StationColumns, reference: str) -> Fields:
    """`height_m` and `altitude_m`. `reference` is what the user says that heights are above."""
    column = next(iter(found.find("height_m")), "")
    if reference == "sea_level":
        column = column or next(iter(found.find("altitude_m") + _vague_altitudes(found)), "")
        return {"altitude_m": found.numbers("altitude_m", column=column)}
    if "height_m" in found.named:
        is_altitude = not reference and column in found.find("altitude_m") + _vague_altitudes(found)
        key = "altitude_m" if is_altitude else "height_m"
        return {key: found.numbers(key, column=column)}
    if not reference and column in found.table.matches(*HEIGHTS_OF_EITHER.split(", ")):
        return {
            "height_m": found.numbers("height_m", column=_antennas_column(found, column)),
            "altitude_m": found.numbers("altitude_m"),
        }
    fields = {key: found.numbers(key) for key in ("height_m", "altitude_m")}
    if not column and not found.find("altitude_m") and (vague := _vague_altitudes(found)):
        fields["altitude_m"] = found.numbers("altitude_m", column=vague[0])
        found.feedback.warn(
            tr(
                "“height_m” is empty, and “{column}” was taken as the antenna's altitude above sea "
                "level. If it is the ground's, name the antenna's column (HEIGHT_FIELD); if it is "
                "right, choose sea_level (HEIGHT_REFERENCE).",
                column=vague[0],
            )
        )
    return fields


def attenuations(found: StationColumns, polarizations: Sequence[str]) -> list[str]:
    """From one column, which a Shapefile continues in others, or from one for each azimuth."""
    texts, number = found.texts("attenuations_db"), 2
    while texts and (more := found.table.find(continuation(number))):
        texts = [f"{text} {rest}".strip() for text, rest in zip(texts, found.table.columns[more])]
        found.used.add(more)
        number += 1
    if texts:
        return texts
    sets = azimuth_columns(found.table)
    for columns in sets.values():
        found.used.update(columns)
        found.note(columns, "attenuations_db", "dB")
    return attenuations_in(found.table, sets, polarizations)


def _polarizations(found: StationColumns) -> Fields:
    texts = found.texts("polarization")
    if unknown := sorted(code for code in set(texts) if polarization_named(code) is None):
        found.feedback.warn(
            tr(
                "{count} {count:station has|stations have} a polarization that is not known, and "
                "{count:was|were} taken as horizontal: {codes}. Write H, V, C or E instead.",
                codes=quoted(unknown, 10),
                count=sum(text in unknown for text in texts),
            )
        )
    return {"polarization": ["" if text in unknown else text for text in texts]}


def _named_power(found: StationColumns, unit: str) -> Fields:
    """The user's column is the ERP, unless its heading says EIRP or the transmitter's power."""
    (column,) = found.find("erp_kw")
    if {"eirp", "pire"} & set(words_of(column)):
        return {"erp_kw": found.numbers("eirp_kw", unit, column) / EIRP_PER_ERP}
    is_power = column in found.table.matches(*QUANTITIES["power_kw"].headings.split(", "))
    if is_power and found.find("gain_dbd"):
        return _through_the_antenna(found, found.numbers("power_kw", unit, column))
    return {"erp_kw": found.numbers("erp_kw", unit)}


def _through_the_antenna(found: StationColumns, power_kw: np.ndarray) -> Fields:
    has_own_gain = "power_kw" in found.table.columns and "pattern" in found.table.columns
    if found.find("gain_dbd") or has_own_gain:
        more = {key: found.numbers(key) for key in ("gain_dbd", "line_loss_db")}
        return {"power_kw": power_kw, **more}
    found.feedback.warn(
        tr(
            "The table has a power but no antenna gain, so the power was taken as ERP. If another "
            "column holds the ERP, name it (POWER_FIELD)."
        )
    )
    return {"erp_kw": power_kw}


def _vague_altitudes(found: StationColumns) -> list[str]:
    return found.table.matches(*ALTITUDES_OF_EITHER.split(", "))


def _antennas_column(found: StationColumns, height: str) -> str:
    """Beside a numeric “ant”, a bare “height” may be the ground's. Its size decides."""
    table = found.table
    others = table.matches(*BARE_ANTENNA.split(", "))
    others = [own for own in others if np.isfinite(table.quantities(own, True)[0]).any()]
    if not others or height == "height_m":
        return height
    is_ground = np.any(table.quantities(height)[0] > TALLEST_MAST_M)
    taken, left = (others[0], height) if is_ground else (height, others[0])
    found.feedback.warn(
        tr(
            "“{taken}” was taken as the antenna's height above ground, and “{left}” was not. One "
            "of them may be above sea level: HEIGHT_FIELD settles it.",
            taken=taken,
            left=left,
        )
    )
    return taken
