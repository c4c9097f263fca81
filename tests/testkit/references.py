"""The cases in `tests/reference`: our own profiles, with the reference programs' fields."""

import csv
import json
from contextlib import suppress

import numpy as np

from isofield.core import path_field

from .data import ROOT

FOLDER = ROOT / "tests" / "reference"


def own_errors_db(model):
    """Our field less the program's, for each case."""
    profiles = json.loads((FOLDER / "profiles.json").read_text())
    with (FOLDER / f"{model}.csv").open() as lines:
        rows = list(csv.DictReader(lines))
    for row in rows:
        case = {name: _value(text) for name, text in row.items() if text and name != "mechanism"}
        expected = case.pop("field_dbuv_m")
        yield path_field(model, **_path(model, case, profiles), **case) - expected


def _path(model, case, profiles):
    """Takes the path's keys out of the case."""
    if model == "fcc":
        case["tx_height_m"] = case.pop("haat_m")
        return {"distance_km": [0, case.pop("distance_km")], "height_m": [0, 0]}
    profile = dict(profiles[case.pop("profile")])
    distance_km = np.arange(len(profile["height_m"])) * profile.pop("step_m") / 1000
    if model != "p1812":
        profile = {"height_m": profile["height_m"]}
    return {"distance_km": distance_km, **profile}


def _value(text):
    with suppress(ValueError):
        return json.loads(text)
    return text
