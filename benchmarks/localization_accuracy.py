"""Localization errors: with noise and a wrong model, in Dominguez et al.'s Table II, along a drive,
and on measured fingerprints. Arguments choose among `noise`, `calibrated`, `table`, `drive` and
`measured`."""

from __future__ import annotations

import csv
import functools
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import localization_case as case
import numpy as np
from measure import print_table

import isofield
from isofield.core.coverage.points import predict_points
from isofield.core.geo.geodesy import distance_and_azimuth
from isofield.core.localization.estimates import Summary
from isofield.core.localization.fingerprints import Database, References
from isofield.core.localization.locating import METRICS, Located, Method, locate
from isofield.core.localization.synthesis import build_database, simulate_observations
from isofield.core.localization.tracks import Journeys
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from testkit.data import SHARED

SCORES = ["Mean, m", "Median, m", "95 %, m", "99 %, m", "Within radius, %", "Ambiguous, %"]
DECIMALS = 1
"""Receivers report tenths of a decibel at best."""


class Trial(NamedTuple):
    title: str
    transmitters: Sequence[Transmitter] = case.SFN_1
    noise_db: float = 0
    gain_db: float = 0
    random_north: bool = False
    model: str = "p1546"
    """Of the observations. The database is always P.1546's."""
    metrics: Sequence[str] = METRICS


NOISY = (
    Trial("1 dB of noise", noise_db=1),
    Trial("3 dB of noise", noise_db=3),
    Trial("1 dB, observed with `p1812`", noise_db=1, model="p1812"),
    Trial("1 dB, north unknown", noise_db=1, random_north=True, metrics=METRICS[:3:2]),
    Trial("1 dB, SFN 3", case.SFN_3, noise_db=1, metrics=METRICS[:2]),
)
TABLE_II = (  # With the published mean, 95th and 99th percentile of MSE, correlation and energy.
    (Trial("SFN 1"), [(115.77, 305.61, 873.68), (322.97, 928.96, 5261), (584.63, 2381, 4258)]),
    (
        Trial("SFN 1, north unknown", random_north=True),
        [(13114, 28239, 33189), (322.97, 928.96, 5261), (14961, 36275, 40637)],
    ),
    (
        Trial("SFN 1, gain off by 3 dB", gain_db=3),
        [(919.34, 2054, 2860), (786.93, 1909, 5523), (19635, 38795, 40951)],
    ),
    (
        Trial("SFN 3", case.SFN_3),
        [(85.30, 173.83, 281.53), (91.92, 173.83, 390.93), (264.30, 928.78, 1772)],
    ),
    (
        Trial("SFN 1 and 2", case.SFN_1 + case.SFN_2),
        [(89.64, 173.84, 363.32), (213.28, 395.66, 1241), (477.43, 2008, 3174)],
    ),
)


@functools.cache
def database(*transmitters: Transmitter) -> Database:
    return build_database(case.scenario(), transmitters, case.grid(), case.ANTENNA)


def scores(located: Located, lon: np.ndarray, lat: np.ndarray) -> list[str]:
    error_m = located.estimates.error_m(lon, lat)
    shares = error_m <= located.estimates.radius_m, located.ambiguous
    return [*metres(*Summary.of(error_m)[:4]), *(f"{100 * share.mean():.1f}" for share in shares)]


def metres(*values: float) -> list[str]:
    return [f"{value:,.{int(value < 10)}f}" for value in values]


def run_trial(trial: Trial) -> Iterator[list[str]]:
    """As in the paper, only `refined` is told that north or the gain is unknown."""
    lon, lat = case.receivers()
    flaws = trial.noise_db, trial.gain_db, trial.random_north, case.SEED
    place = case.scenario(trial.model), trial.transmitters, lon, lat, case.ANTENNA
    observed = simulate_observations(*place, *flaws).round(DECIMALS)
    for metric in trial.metrics:
        told = metric == "refined"
        method = Method(metric, not (told and trial.random_north), not (told and trial.gain_db))
        located = locate(observed, database(*trial.transmitters), method)
        yield [trial.title, f"`{metric}`", *scores(located, lon, lat)]


def noise() -> None:
    print_table(["Case", "Metric", *SCORES], (row for trial in NOISY for row in run_trial(trial)))


def calibrated() -> None:
    """The `p1812` receivers again, in a database calibrated to 300 other places of their world."""
    grid, world = case.grid(), case.scenario("p1812")
    generator = np.random.default_rng(case.SEED + 1)
    places = grid.to_lonlat(*generator.uniform(0, (grid.cols, grid.rows), (300, 2)).T)
    levels = np.concatenate(list(predict_points(world, case.SFN_1, *places)))
    survey = *np.tile(places, len(case.SFN_1)), levels + generator.normal(0, 1, levels.shape)
    names = np.repeat([site.name for site in case.SFN_1], len(places[0]))
    lon, lat = case.receivers()
    observed = simulate_observations(world, case.SFN_1, lon, lat, case.ANTENNA, 1, seed=case.SEED)
    rows = []
    for title, models in (("`p1546` alone", ["p1546"]), ("The four default models", None)):
        fit = isofield.calibrate_model(
            case.SFN_1, survey, world.landscape.dem, models=models, transmitter=names, folds=3
        )
        own = build_database(replace(world, model=fit.model), case.SFN_1, grid, case.ANTENNA)
        located = locate(observed.round(DECIMALS), own, Method("refined"))
        rows.append([title, f"`{fit.model.base.id}`", *scores(located, lon, lat)])
    print_table(["Calibrated from", "Base", *SCORES], rows)


def table() -> None:
    rows = (
        [*row[:6], " / ".join(metres(*figures))]
        for trial, published in TABLE_II
        for row, figures in zip(run_trial(trial), [(), *published])
    )
    print_table(["Case", "Metric", *SCORES[:4], "Published mean / 95 % / 99 %"], rows)
    print_table(["Without terrain", "Metric", *SCORES[:4]], without_terrain())


def without_terrain() -> Iterator[list[str]]:
    """Nearer to the paper, which takes every path to be in line of sight."""
    flat, (lon, lat) = Scenario(), case.receivers()
    known = build_database(flat, case.SFN_1, case.grid(), case.ANTENNA)
    observed = simulate_observations(flat, case.SFN_1, lon, lat, case.ANTENNA).round(DECIMALS)
    for metric in METRICS[1:]:
        yield [
            "SFN 1",
            f"`{metric}`",
            *scores(locate(observed, known, Method(metric)), lon, lat)[:4],
        ]


def drive() -> None:
    lon, lat, time_s = case.drive()
    place = case.scenario(), case.SFN_1, lon, lat, case.ANTENNA
    observed, known = simulate_observations(*place, 1, seed=case.SEED), database(*case.SFN_1)
    ways = {"One at a time": None, "As a track": Journeys(time_s)}
    print_table(
        [f"{len(lon)} readings", *SCORES],
        ([k, *scores(locate(observed, known, journeys=v), lon, lat)] for k, v in ways.items()),
    )


def measured() -> None:
    recife = [row for row in read("recife") if row["indoor"] == "False"]
    sectors = [name for name in recife[0] if name.startswith("rssi")]
    powder = read("powder_462")
    rows = (
        *compare("Recife, outdoors", recife, sectors, run_length=1, neighbours=1),
        *compare("Recife, cut at −95 dBm", cut(recife, sectors), sectors, 1, neighbours=1),
        *compare("POWDER", powder, list(powder[0])[3:], run_length=50, neighbours=5),
    )
    print_table(["Set", "Split", "Method", *SCORES[:5]], rows)


def cut(rows: list[dict[str, str]], columns: list[str]) -> list[dict[str, str]]:
    return [row | {c: "" for c in columns if float(row[c]) < -95} for row in rows]


def read(name: str) -> list[dict[str, str]]:
    with (SHARED / "data" / "measurements" / f"{name}_fingerprints.csv").open() as file:
        return list(csv.DictReader(file))


def compare(
    title: str, rows: list[dict[str, str]], columns: list[str], run_length: int, neighbours: int
) -> Iterator[list[str]]:
    """Every fifth run of rows is the test. The standard split starts with the first run."""
    values = np.array([[float(row[c] or "nan") for c in ["lon", "lat", *columns]] for row in rows])
    survey = References(values[:, 0], values[:, 1], values[:, 2:])
    split = np.arange(len(rows)) // run_length % 5
    time_s = np.array([row.get("timestamp") for row in rows], "datetime64[s]").astype(float)
    methods = {"`refined`": None} | ({"As tracks": time_s} if "timestamp" in rows[0] else {})
    peer_m, ours_m = np.empty(len(rows)), np.empty((len(methods), 2, len(rows)))
    for is_test in split == np.arange(5)[:, None]:
        known, test = survey.take(~is_test), survey.take(is_test)
        peer_m[is_test] = nearest_neighbour_error_m(known, test, neighbours)
        for own_m, times in zip(ours_m, methods.values()):
            journeys = None if times is None else Journeys(times[is_test])
            found = locate(test.levels_db, known, journeys=journeys).estimates
            own_m[:, is_test] = found.error_m(test.lon, test.lat), found.radius_m
    placed = np.isfinite(ours_m[0, 0])
    for name, tested in {"standard": placed & (split == 0), "all five": placed}.items():
        yield [title, name, f"{neighbours} nearest", *metres(*Summary.of(peer_m[tested])[:4]), ""]
        for method, (error_m, radius_m) in zip(methods, ours_m[:, :, tested]):
            held = f"{100 * np.mean(error_m <= radius_m):.1f}"
            yield [title, name, method, *metres(*Summary.of(error_m)[:4]), held]
    for method, (error_m, _) in zip(methods, ours_m):
        means = metres(*(np.nanmean(error_m[split == start]) for start in range(5)))
        yield [title, "each", method, " / ".join(means), *[""] * 4]


def nearest_neighbour_error_m(known: References, test: References, count: int) -> np.ndarray:
    """By scikit-learn, which takes a missing reading as the lowest level."""
    from sklearn.neighbors import KNeighborsRegressor

    lowest = np.nanmin(known.levels_db)
    trained, tested = (np.nan_to_num(part.levels_db, nan=lowest) for part in (known, test))
    peer = KNeighborsRegressor(count).fit(trained, np.column_stack([known.lon, known.lat]))
    return distance_and_azimuth(test.lon, test.lat, *peer.predict(tested).T)[0]


if __name__ == "__main__":
    parts = {
        "noise": noise,
        "calibrated": calibrated,
        "table": table,
        "drive": drive,
        "measured": measured,
    }
    for part in sys.argv[1:] or parts:
        parts[part]()
