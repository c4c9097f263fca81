"""A small localization scene, and its fingerprints worked out without the code under test."""

import functools

import numpy as np

from isofield.core.geo.geodesy import distance_and_azimuth, from_plane
from isofield.core.geo.grid import Grid
from isofield.core.localization.fingerprints import TurningAntenna
from isofield.core.localization.synthesis import build_database
from isofield.core.propagation.registry import make_model
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.antenna import Antenna
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills

CENTRE = -43.5, -22.5
BEAM = TurningAntenna.of(Antenna(beamwidth_deg=60))
GRID = Grid("EPSG:4326", (-43.53, 0.001, 0, -22.475, 0, -0.001), 50, 60)
FREE_SPACE = Scenario(make_model("free_space"), rx_height_m=50)
HILLY = Scenario(landscape=Landscape(hills(relief_m=100)))


def ring(count=3, centre=CENTRE, **settings):
    """Transmitters 5 to 8 km around a place."""
    angle, reach_m = 0.4 + 2 * np.pi * np.arange(count) / count, np.linspace(5000, 8000, count)
    sites = zip(*from_plane(*centre, reach_m * np.sin(angle), reach_m * np.cos(angle)))
    return [Transmitter(f"T{i}", *site, 600, **settings) for i, site in enumerate(sites)]


@functools.cache
def hilly_database():
    return build_database(HILLY, ring(), GRID, BEAM)


def places(count, grid=GRID):
    u, v = np.random.default_rng(3).uniform(0.05, 0.95, (2, count))
    return grid.to_lonlat(u * grid.cols, v * grid.rows)


def free_space_turn(transmitters, lon, lat, directions=36, north_deg=0.0):
    """Friis's field through a 60° parabolic beam with a floor of 20 dB, shaped (place, step)."""
    power = 0
    for t in transmitters:
        distance_m, bearing = distance_and_azimuth(lon[:, None], lat[:, None], t.lon, t.lat)
        off = (bearing - north_deg - np.arange(directions) * 360 / directions + 180) % 360 - 180
        field = 106.9 - 20 * np.log10(distance_m / 1000) - np.minimum(12 * (off / 60) ** 2, 20)
        power = power + t.erp_kw * 10 ** (field / 10)
    return 10 * np.log10(power)
