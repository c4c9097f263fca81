"""Each model against the ITU-R's measured trans-horizon links, at 50, 10 and 1 % of time.

scripts/benchmark transhorizon
"""

from __future__ import annotations

import gzip
import json
from collections.abc import Iterator
from typing import Any

import numpy as np
from measure import print_table

from isofield.core import IsofieldError, path_field
from isofield.core.feedback import SILENT
from isofield.core.radio.units import basic_loss_to_field
from testkit.data import SHARED

MODELS = "p1812", "p1546", "itm", "fcc", "rough_earth", "p526"
TIMES = 50, 10, 1
FCC_MAX_MHZ = 890
Link = dict[str, Any]


def links() -> list[Link]:
    with gzip.open(SHARED / "data" / "measurements" / "itu_transhorizon.jsonl.gz", "rt") as lines:
        return [json.loads(line) for line in lines]


def arguments(model: str, link: Link) -> dict[str, Any]:
    """An antenna rises to its stated altitude if the profile is lower. Height 0 is taken as sea."""
    ground_m = np.array(link["height_m"], float)
    given = {
        "distance_km": np.linspace(0, link["length_km"], len(ground_m)),
        "height_m": ground_m,
        "frequency_mhz": link["frequency_mhz"],
        "zone_code": np.where(ground_m == 0, 1, 4),
        "mid_latitude_deg": (link["tx_lat"] + link["rx_lat"]) / 2,
    }
    for end, end_m in (("tx", ground_m[0]), ("rx", ground_m[-1])):
        shortfall_m = max((link[f"{end}_hasl_m"] or 0) - end_m, 0)
        given[f"{end}_height_m"] = link[f"{end}_height_m"] + shortfall_m
    if model == "p1812":
        given.update({name: link[name] for name in ("delta_n", "n0") if link[name]})
    return given


def errors_db(model: str, measured: list[Link], time_percent: int) -> Iterator[float]:
    """Predicted field less measured, on the links that the model takes."""
    for link in measured:
        loss_db = link["loss_db"].get(str(time_percent))
        if loss_db is None or (model == "fcc" and link["frequency_mhz"] > FCC_MAX_MHZ):
            continue
        try:
            given = arguments(model, link)
            field = path_field(model, **given, time_percent=time_percent, feedback=SILENT)
        except IsofieldError:
            continue
        yield field - basic_loss_to_field(loss_db, link["frequency_mhz"])


def rows() -> Iterator[list[object]]:
    measured = links()
    for model in MODELS:
        for time_percent in TIMES:
            errors = np.array(list(errors_db(model, measured, time_percent)))
            sizes = errors.mean(), errors.std(), np.sqrt(np.mean(errors**2))
            figures = (f"{size:.1f}" for size in (*sizes, -np.percentile(errors, 10)))
            yield [f"`{model}`", time_percent, len(errors), *figures]


if __name__ == "__main__":
    print("Errors are predicted field minus measured, in dB.")
    header = "Model", "Time, %", "Links", "Mean", "SD", "RMSE", "Margin for 9 links in 10"
    print_table(header, rows())
