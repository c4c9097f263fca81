"""A study's outcomes as layers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...formats.description import Description
from ...formats.layers import Layer
from ...studies.interference.study import Outcome, Study

_PAIR_COLUMNS = "victim", "interferer", "lost", "lost_percent", "lost_km2", "offset_mhz"


def outcome_layer(study: Study, description: Description) -> Layer:
    """A network stands at its first transmitter."""
    outcomes = [*study.victims, *study.own]
    rows = [_outcome_row(outcome, study.setting.people is not None) for outcome in outcomes]
    if any(outcome.verdict.overlap_db is not None for outcome in outcomes):
        for row, outcome in zip(rows, outcomes):
            excess_db = outcome.verdict.overlap_db
            row["overlaps"] = (excess_db or 0) > 0
            is_known = excess_db is not None and math.isfinite(excess_db)
            row["overlap_db"] = excess_db if is_known else math.nan
    lon, lat = np.transpose([(o.network[0].lon, o.network[0].lat) for o in outcomes])
    return Layer.of_points(lon, lat, _columns(list(rows[0]), rows), description)


def pair_table(study: Study, description: Description) -> Layer:
    """The proposal against each victim; and each station that takes something from the proposal."""
    rows = [
        {
            "victim": outcome.name,
            "interferer": taker.name,
            "lost": outcome.counted(amount),
            "lost_percent": outcome.percent(amount),
            "lost_km2": amount.km2,
            "offset_mhz": round(float(taker.frequency_mhz - outcome.network[0].frequency_mhz), 6),
        }
        for outcome in (*study.victims, *study.own)
        for taker, amount in sorted(outcome.takers, key=lambda pair: -outcome.counted(pair[1]))
        if amount.km2 or not outcome.is_proposal
    ]
    return Layer(_columns(_PAIR_COLUMNS, rows), description=description)


def _outcome_row(outcome: Outcome, has_people: bool) -> dict[str, Any]:
    before, after, first = outcome.before, outcome.after, outcome.network[0]
    row = {
        "name": outcome.name,
        "role": "proposal" if outcome.is_proposal else "victim",
        "served_before": outcome.counted(before),
        "served_after": outcome.counted(after),
        "lost_percent": outcome.verdict.lost_percent,
        "passes": outcome.verdict.passes,
        "unit": "people" if outcome.counts_people else "km2",
        "served_alone": outcome.counted(outcome.alone),
        "before_km2": before.km2,
        "after_km2": after.km2,
        "lost_km2": before.km2 - after.km2,
    }
    if has_people:
        row["lost_people"] = before.people - after.people
    return {**row, "network": first.network, "frequency_mhz": float(first.frequency_mhz)}


def _columns(names: Sequence[str], rows: Sequence[dict[str, Any]]) -> dict[str, list[Any]]:
    return {name: [row[name] for row in rows] for name in names}
