"""Finding real masts from their readings, beside three simple rules. Arguments choose the cities,
`a` and `b`."""

from __future__ import annotations

import csv
import sys
from collections.abc import Iterator
from typing import Any

import numpy as np
from measure import TERRAIN, print_table

import isofield
from isofield.core.geo.geodesy import centre, distance_and_azimuth, to_plane
from testkit.data import SHARED

FEWEST_PLACES = {"a": 50, "b": 20}
METHODS = "Strongest reading", "Power-weighted centre", "Log-distance fit", "`locate_transmitter`"


def read(name: str) -> list[dict[str, str]]:
    with (SHARED / "data" / "measurements" / name).open() as file:
        return list(csv.DictReader(file))


def masts(city: str) -> Iterator[tuple[dict[str, str], np.ndarray]]:
    """Each with the longitude, latitude and power of its readings."""
    rows = read(f"city_{city}_868.csv")
    for mast in read(f"city_{city}_868_masts.csv"):
        own = [[r["lon"], r["lat"], r["power_dbm"]] for r in rows if r["mast"] == mast["name"]]
        if int(mast["places"]) >= FEWEST_PLACES[city]:
            yield mast, np.array(own, float).T


def find(city: str, readings: np.ndarray) -> Any:
    return isofield.locate_transmitter(
        *readings,
        868,
        TERRAIN / f"city_{city}_dem.tif",
        tx_height_m=45,
        unit="dbm",
        rx_height_m=1.2,
        environment="urban",
        feedback=isofield.Feedback(),
    )


def simple_rules(place_m: np.ndarray, power_dbm: np.ndarray) -> list[np.ndarray]:
    low, high = place_m.min(axis=0) - 3000, place_m.max(axis=0) + 3000
    site_m = np.mgrid[low[0] : high[0] : 200, low[1] : high[1] : 200].reshape(2, -1).T
    decades = np.log(np.linalg.norm(site_m[:, None] - place_m, axis=2) + 1)
    correlation = (decades - decades.mean(axis=1, keepdims=True)) @ power_dbm / decades.std(axis=1)
    weighted_m = np.average(place_m, axis=0, weights=10 ** (power_dbm / 10))
    return [place_m[power_dbm.argmax()], weighted_m, site_m[correlation.argmin()]]


def compare(city: str) -> Iterator[list[object]]:
    errors_m, radius_m, in_region = [], [], []
    for mast, readings in masts(city):
        truth, middle = (float(mast["lon"]), float(mast["lat"])), centre(*readings[:2])
        rules_m = simple_rules(np.column_stack(to_plane(*middle, *readings[:2])), readings[2])
        found = find(city, readings)
        own_m = distance_and_azimuth(*truth, found.transmitter.lon, found.transmitter.lat)[0]
        truth_m = np.array(to_plane(*middle, *truth))
        errors_m.append([*np.linalg.norm(rules_m - truth_m, axis=1), own_m])
        radius_m.append(found.radius_m)
        col, row = found.finding.grid.to_pixel(*truth)
        on_grid = found.finding.grid.contains(col, row)
        in_region.append(on_grid and found.finding.region[int(row), int(col)])
        print(mast["name"], np.round(errors_m[-1]), round(found.radius_m), file=sys.stderr)
    for method, error_m in zip(METHODS, np.transpose(errors_m)):
        row = [f"{city.upper()}, {len(error_m)} masts", method]
        row += [f"{error_m.mean():,.0f}", f"{np.median(error_m):,.0f}"]
        held = [np.sum(error_m <= radius_m), sum(in_region), f"{np.median(radius_m):,.0f}"]
        yield row + (held if method == METHODS[-1] else [""] * 3)


if __name__ == "__main__":
    print_table(
        ["City", "Method", "Mean, m", "Median, m", "In radius", "In region", "Median radius, m"],
        (row for city in sys.argv[1:] or FEWEST_PLACES for row in compare(city)),
    )
