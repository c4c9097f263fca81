"""Locating 1,200 observations: speed beside scikit-learn and SPLAT!, and peak memory."""

from __future__ import annotations

import sys
import tempfile
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import localization_case as case
import numpy as np
from measure import in_new_process, memory_mb, print_table, seconds, splat_seconds

from isofield.core.formats.fingerprints import write_database
from isofield.core.localization.columns import column_names
from isofield.core.localization.fingerprints import Database, networks_of
from isofield.core.localization.locating import Method, locate
from isofield.core.localization.synthesis import build_database, simulate_observations


def observations(noise_db: float, random_north: bool = False) -> np.ndarray:
    place = case.scenario(), case.SFN_1, *case.receivers(), case.ANTENNA
    return simulate_observations(*place, noise_db, 0, random_north, case.SEED)


def build(path: str, times_the_cells: float) -> Database:
    database = build_database(case.scenario(), case.SFN_1, case.grid(times_the_cells), case.ANTENNA)
    write_database(path, database, case.scenario())
    return database


def in_qgis(path: str, metric: str, observed: np.ndarray) -> Any:
    """The whole algorithm, from the raster file to the output layer, ready to be called."""
    from testkit.qgis import layer, run

    names = column_names(networks_of(case.SFN_1), case.ANTENNA.directions)
    points = layer(list(zip(*case.receivers())), **dict(zip(names, observed.T)))
    return partial(run, "locate", OBSERVATIONS=points, DATABASE=path, METRIC=metric)


def speed(path: str) -> None:
    from sklearn.neighbors import NearestNeighbors

    database, clean, noisy = build(path, 1), observations(0), observations(1)
    table, queries = database.references.levels_db, noisy.astype(np.float32)

    def brute_force() -> None:
        NearestNeighbors(n_neighbors=1, algorithm="brute").fit(table).kneighbors(queries)

    def ours(observed: np.ndarray, method: Method) -> Any:
        return lambda: locate(observed, replace(database), method)  # A copy has nothing cached.

    peers = {"scikit-learn": seconds(brute_force, 9), "SPLAT!": splat_seconds()}
    no_north = Method(north_known=False)
    jobs = (
        ("mse", ours(noisy, Method("mse")), "scikit-learn", 9),
        ("mse, whole algorithm", in_qgis(path, "mse", noisy), "SPLAT!", 3),
        ("circular_correlation", ours(noisy, Method("circular_correlation")), "SPLAT!", 1),
        ("energy", ours(noisy, Method("energy")), "SPLAT!", 1),
        ("refined, whole algorithm, no noise", in_qgis(path, "refined", clean), "SPLAT!", 1),
        ("refined, whole algorithm, 1 dB", in_qgis(path, "refined", noisy), "SPLAT!", 1),
        ("refined, north unknown, 1 dB", ours(observations(1, True), no_north), "SPLAT!", 1),
    )
    times = ((name, seconds(work, repeats), peer) for name, work, peer, repeats in jobs)
    print_table(
        [f"1,200 observations, {len(table):,} fingerprints", "Seconds", "Peer", "Seconds", "Ratio"],
        ((name, took, peer, peers[peer], took / peers[peer]) for name, took, peer in times),
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "fingerprints.tif")
        speed(path)
        print_table(
            ["Ten times the fingerprints", "Peak memory of the process, MB"],
            ((step, round(*in_new_process(step, path))) for step in ("build", "mse", "refined")),
        )


def peak_memory(step: str, path: str) -> None:
    if step == "build":
        build(path, 10)
    else:
        in_qgis(path, step, observations(1))()
    print(memory_mb())


if __name__ == "__main__":
    if sys.argv[1:]:
        peak_memory(*sys.argv[1:])
    else:
        main()
