"""The public measurement campaigns of the shared folder, and made-up ones, as surveys."""

import csv

import numpy as np

from isofield.core.calibration.levels import as_field_strength
from isofield.core.calibration.survey import Survey
from isofield.core.formats.rasters import open_raster
from isofield.core.geo.geodesy import destination, distance_and_azimuth
from isofield.core.propagation.models.p1546.analytic import coefficients
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape

from .data import shared

MARINGA = Transmitter("Maringá", -51.953806, -23.424806, 635, 14.76, 54)
MARINGA_GAIN_DBI, MARINGA_LOSS_DB = 11, 5.5


def columns(name, needed=None):
    """A measurement file's columns as text, without the rows that lack one, or the one needed."""
    with shared(f"data/measurements/{name}.csv").open(encoding="utf-8") as file:
        rows = [
            row for row in csv.DictReader(file) if (row[needed] if needed else all(row.values()))
        ]
    return {key: np.array([row[key] for row in rows]) for key in rows[0]}


def _numbers(table, *names):
    return [table[name].astype(float) for name in names]


def maringa(terrain=True):
    table = columns("maringa_measurements")
    readings = _numbers(table, "longitude", "latitude", "power_dbm")
    raw = Survey([MARINGA], *readings, group=table["polarization"])
    dem = open_raster(shared("data/terrain/maringa_coarse.tif")) if terrain else None
    scenario = Scenario(landscape=Landscape(dem), rx_height_m=8)
    return scenario, as_field_strength(raw, "dbm", MARINGA_GAIN_DBI, MARINGA_LOSS_DB)


def _benin(town, environment):
    sites = columns("benin_dtt_transmitters")
    values = zip(*_numbers(sites, "lon", "lat", "frequency_mhz", "erp_w", "antenna_height_m"))
    transmitters = [
        Transmitter(name, lon, lat, mhz, erp_w / 1000, height_m)
        for name, own, (lon, lat, mhz, erp_w, height_m) in zip(sites["id"], sites["town"], values)
        if own.lower() == town
    ]
    readings = _numbers(columns(f"benin_{town}_dtt"), "lon", "lat", "field_dbuv_m")
    return Scenario(environment=environment), Survey(transmitters, *readings)


def kandi():
    return _benin("kandi", "suburban")


def cotonou():
    return _benin("cotonou", "urban")


def bekaa():
    table, gateway = (
        columns("lebanon_bekaa_868"),
        Transmitter("Bekaa", 35.7475, 33.656667, 868, 1, 12),
    )
    *readings, height_m = _numbers(table, "lon", "lat", "path_loss_db", "height_m")
    raw = Survey([gateway], *readings, rx_height_m=height_m)
    return Scenario(), as_field_strength(raw, "path_loss_db")


def ota():
    site = Transmitter("Ota", 3.162861, 6.67503, 1800, 1, 30)
    raw = Survey([site], *_numbers(columns("nigeria_ota_1800"), "lon", "lat", "path_loss_db"))
    return Scenario(rx_height_m=1.5, environment="suburban"), as_field_strength(raw, "path_loss_db")


def city(name, network, least_places=25):
    """The masts of one network that were heard at enough places, each with its readings."""
    masts, table = columns(f"city_{name}_868_masts"), columns(f"city_{name}_868", "power_dbm")
    sites = zip(masts["name"], *_numbers(masts, "lon", "lat", "places"), masts["network"])
    transmitters = [
        Transmitter(str(mast), lon, lat, 868, 2.5e-5, 45, "vertical")
        for mast, lon, lat, places, own in sites
        if own == network and places >= least_places
    ]
    index = {transmitter.name: i for i, transmitter in enumerate(transmitters)}
    source = np.array([index.get(mast, -1) for mast in table["mast"]])
    raw = Survey(transmitters, *_numbers(table, "lon", "lat", "power_dbm"), source)
    landscape = Landscape(open_raster(shared(f"data/terrain/city_{name}_dem.tif")))
    scenario = Scenario(landscape=landscape, rx_height_m=1.2, environment="urban")
    return scenario, as_field_strength(raw.take(source >= 0), "dbm")


def juiz_de_fora():
    gateway = Transmitter("Gateway", -43.373362, -21.778842, 915, 1e-4, 15, "vertical")
    table = columns("juiz_de_fora_915", "downlink_rssi_dbm")
    raw = Survey([gateway], *_numbers(table, "lon", "lat", "downlink_rssi_dbm"))
    landscape = Landscape(open_raster(shared("data/terrain/juiz_de_fora_dem.tif")))
    return Scenario(landscape=landscape, rx_height_m=1.5), as_field_strength(raw, "dbm")


CAMPAIGNS = {"Maringá": maringa, "Kandi": kandi, "Cotonou": cotonou, "Bekaa": bekaa, "Ota": ota}


def scattered(transmitter, count, nearest_km, furthest_km, seed=0):
    """Longitudes and latitudes all round a site, spread evenly in the logarithm of distance."""
    random = np.random.default_rng(seed)
    distance_m = 1000 * nearest_km * (furthest_km / nearest_km) ** random.random(count)
    return destination(transmitter.lon, transmitter.lat, 360 * random.random(count), distance_m)


def annex_8_field(values, distance_km, height_m):
    """The analytic curve as edition 1 prints it, written apart from the code under test."""
    a0, a1, a2, a3, b0, b1, b2, b3, b4, b5, b6, b7, c0, c1, c2, c3, c4, c5, c6, d0, d1 = values
    lg, k = np.log10(distance_km), np.log(height_m / 9.375) / np.log(2)

    def soft(x, y, p):
        return np.minimum(x, y) - p * np.log10(1 + 10 ** (-abs(x - y) / p))

    e1 = (a0 * k**2 + a1 * k + a2) * lg + 0.1995 * k**2 + 1.8671 * k + a3
    bump = b1 * np.exp(-(((lg - b2) / b3) ** 2))
    reference = b0 * (np.exp(-b4 * 10 ** (lg**b5)) - 1) + bump - b6 * lg + b7
    offset = c5 * k**c6 + c0 / 2 * k * (1 - np.tanh(c1 * (lg - c2 - c3**k / c4)))
    return soft(soft(e1, reference + offset, d0 + d1 * np.sqrt(k)), 106.9 - 20 * lg, 8)


def synthetic(seed, count=500, spread=0.08, furthest_km=50, height_m=150):
    """A survey at 600 MHz on flat ground, from altered coefficients plus 6 dB of noise.

    Also returns the true field at each reading.
    """
    random = np.random.default_rng([seed, 1])
    site = Transmitter("Site", -43.5, -22.5, 600, 1, height_m)
    lon, lat = scattered(site, count, 1, furthest_km, seed)
    distance_km = distance_and_azimuth(site.lon, site.lat, lon, lat)[0] / 1000
    altered = coefficients()[600, "land", 50] * random.normal(1, spread, 21)
    true = annex_8_field(altered, np.maximum(distance_km, 1), height_m)
    return Survey([site], lon, lat, true + random.normal(0, 6, count)), true
