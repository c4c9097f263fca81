"""Every model ready to run, and the closed forms and profiles that the physical ones must meet."""

import numpy as np
from scipy.integrate import quad

from isofield.core import path_field
from isofield.core.formats.curves import read_curves
from isofield.core.propagation.registry import make_model

from .data import SAMPLES

RADIUS_M = 6_371_000 * 4 / 3


def runnable(model_id):
    """With its default options; `curves` gets a made-up table and both of its corrections."""
    if model_id != "curves":
        return make_model(model_id)
    table = read_curves(SAMPLES / "curves-v1.csv")
    return make_model(model_id, table=table, delta_h_correction=True, rmd_correction=True)


def excess_loss_db(model, distance_km, height_m, *link, **options):
    """Over free space."""
    free_space = path_field("free_space", distance_km, height_m, *link)
    return free_space - path_field(model, distance_km, height_m, *link, **options)


def knife_edge_db(nu):
    """Fresnel's integral by quadrature, from its known value at 0."""
    cosine, sine = (quad(lambda s, f=f: f(np.pi * s * s / 2), 0, nu)[0] for f in (np.cos, np.sin))
    return -10 * np.log10(((0.5 - cosine) ** 2 + (0.5 - sine) ** 2) / 2)


def two_rays_db(distance_km, frequency_mhz, tx_m, rx_m, polarization, ground=(15, 0.005)):
    """The loss over free space above a smooth, level plane."""
    wavelength_m = 299.8 / frequency_mhz  # As the ITU-R rounds it.
    direct_m, reflected_m = np.hypot(1000 * distance_km, [tx_m - rx_m, tx_m + rx_m])
    grazing = np.arcsin((tx_m + rx_m) / reflected_m)
    permittivity = ground[0] - 60j * ground[1] * wavelength_m
    impedance = np.sqrt(permittivity - np.cos(grazing) ** 2)
    if polarization == "vertical":
        impedance /= permittivity
    coefficient = (np.sin(grazing) - impedance) / (np.sin(grazing) + impedance)
    phase = np.exp(-2j * np.pi * (reflected_m - direct_m) / wavelength_m)
    return -20 * np.log10(abs(1 + coefficient * direct_m / reflected_m * phase))


def thin_ridges(length_km, antennas_m, ridges):
    """Level ground sampled every 100 m, with ridges given as {km: metres above the direct ray}."""
    distance_km = np.linspace(0, length_km, round(10 * length_km) + 1)
    height_m = np.zeros_like(distance_km)
    for km, excess_m in ridges.items():
        height_m[round(10 * km)] = (
            antennas_m + excess_m - 1e6 * km * (length_km - km) / 2 / RADIUS_M
        )
    return distance_km, height_m


def metres_per_nu(frequency_mhz, before_km, after_km):
    return np.sqrt(299.8 / frequency_mhz * 500 * before_km * after_km / (before_km + after_km))
