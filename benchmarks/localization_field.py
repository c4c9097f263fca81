"""Finding a mast from 300 readings beside SPLAT!, and how a track's time grows with its length."""

from __future__ import annotations

import numpy as np
from measure import SPEED_DEM, SPEED_SITE, print_table, seconds, splat_seconds

import isofield
from isofield.core.feedback import SILENT
from isofield.core.geo.geodesy import from_plane
from isofield.core.localization.estimates import Estimates
from isofield.core.localization.tracks import Fixes, follow

GENERATOR = np.random.default_rng(0)


def mast() -> None:
    lon, lat = from_plane(*SPEED_SITE, *GENERATOR.uniform(-6000, 8000, (2, 300)))
    site = isofield.Transmitter("Mast", *SPEED_SITE, 569)
    level = isofield.predict(site, SPEED_DEM, radius_km=12, feedback=SILENT).at(lon, lat)[0]
    level += GENERATOR.normal(0, 5, 300)

    def find(count: int) -> None:
        readings = lon[:count], lat[:count], level[:count]
        isofield.locate_transmitter(*readings, 569, SPEED_DEM, feedback=SILENT)

    find(10)  # Compiles the kernels.
    took, peer = seconds(lambda: find(300), 1), splat_seconds()
    print_table(["Job", "Seconds", "SPLAT!", "Ratio"], [("300 readings", took, peer, took / peer)])


def track_seconds(count: int) -> float:
    """Joining the fixes alone: locating each one takes the same time whatever their number."""
    angle = np.arange(count) / 50
    place_m = 5000 * np.array([np.cos(angle), np.sin(angle)]) + GENERATOR.normal(0, 200, (2, count))
    fixes = Fixes(Estimates(*from_plane(*SPEED_SITE, *place_m), *np.full((5, count), 500.0)))
    return seconds(lambda: follow(fixes, 7.0 * np.arange(count), 130, 0.1, SILENT), 1)


if __name__ == "__main__":
    mast()
    times = ((count, track_seconds(count)) for count in (1000, 4000, 16_000))
    print_table(["Fixes", "Seconds", "ms each"], ((n, s, 1000 * s / n) for n, s in times))
