"""What lists and reports show for each choice. An id has one label, wherever it is offered."""

from __future__ import annotations

import re

from ..formats.documents.service import PRESETS
from ..propagation.registry import MODELS
from ..terrain.cover_presets import LEGENDS
from ..text import tr, translatable

_STANDARDS = {
    "dvbt": "DVB-T",
    "dvbt2": "DVB-T2",
    "isdbt": "ISDB-T",
    "atsc1": "ATSC 1.0",
    "atsc3": "ATSC 3.0",
    "dab": "DAB+",
    "fm": "FM",
}
_SYMBOLS = {
    **_STANDARDS,
    "dbuv_m": "dBµV/m",
    "dbuv": "dBµV",
    "dbm": "dBm",
    "dbw": "dBW",
    "dbk": "dBk",
    "kw": "kW",
    "w": "W",
    "qpsk": "QPSK",
    **{name: legend.title for name, legend in LEGENDS.items()},
    **{unit.lower(): unit for unit in ("m", "km", "dm", "cm", "mm", "Hz", "kHz", "MHz", "GHz")},
    "ddmm": "DDMM.mmmm (NMEA)",
    "ddmmss": "DDMMSS",
    "dd.mmss": "DD.MMSS",
    "8vsb": "8-VSB",
    "bt419": "ITU-R BT.419",
    "oet69": "FCC OET-69",
    "matern": "Matérn",
    "matheron": "Matheron",
    "cressie": "Cressie–Hawkins",
    "dowd": "Dowd",
    "newton_raphson": "Newton–Raphson",
}
_WORDS = {
    "auto": translatable("Automatic"),
    "custom": translatable("Custom"),
    # Receivers and their surroundings
    "rural": translatable("Rural"),
    "suburban": translatable("Suburban"),
    "urban": translatable("Urban"),
    "dense_urban": translatable("Dense urban"),
    "sea": translatable("Sea"),
    "large_city": translatable("Large city"),
    "small_city": translatable("Small city"),
    "open": translatable("Open country"),
    "matched": translatable("As the transmitter's"),
    "horizontal": translatable("Horizontal"),
    "vertical": translatable("Vertical"),
    # Climates
    "cold": translatable("Cold sea"),
    "warm": translatable("Warm sea"),
    "equatorial": translatable("Equatorial"),
    "continental_subtropical": translatable("Continental subtropical"),
    "maritime_subtropical": translatable("Maritime subtropical"),
    "desert": translatable("Desert"),
    "continental_temperate": translatable("Continental temperate"),
    "maritime_temperate_land": translatable("Maritime temperate, over land"),
    "maritime_temperate_sea": translatable("Maritime temperate, over sea"),
    # Networks and siting
    "dab_1": translatable("DAB, mode I"),
    "power_sum": translatable("Sum of powers"),
    "strongest": translatable("Strongest signal"),
    "ofdm": translatable("OFDM, with self-interference"),
    "best": translatable("Best"),
    "first": translatable("First"),
    "furthest": translatable("Furthest"),
    "centre_of_gravity": translatable("Centre of gravity"),
    "area": translatable("Area"),
    "population": translatable("People"),
    "least_power": translatable("Least power"),
    "most_served": translatable("Most served"),
    "height": translatable("Height"),
    "antenna": translatable("Antenna"),
    "delay": translatable("Delay"),
    "omni": translatable("Omnidirectional"),
    "exchange": translatable("Add and swap sites"),
    "surface_heuristic": translatable("Rodrigues and Lovisolo's search"),
    # Services
    "none": translatable("None"),
    "fixed": translatable("Fixed, on a roof"),
    "portable_outdoor": translatable("Portable, outdoors"),
    "portable_indoor": translatable("Portable, indoors"),
    "mobile": translatable("Mobile"),
    "stereo": translatable("Stereo"),
    "mono": translatable("Mono"),
    "each_alone": translatable("Each alone"),
    "log_normal": translatable("Log-normal sum"),
    # Files
    "copernicus_90": translatable("Terrain: Copernicus, 90 m"),
    "copernicus_30": translatable("Terrain: Copernicus, 30 m"),
    "ghs_pop": translatable("People: GHS-POP"),
    "ft": translatable("Feet"),
    "add": translatable("Add"),
    "omit": translatable("Leave out"),
    "land": translatable("Land"),
    "count": translatable("People in each cell"),
    "per_km2": translatable("People per km²"),
    "ground": translatable("Above the ground"),
    "sea_level": translatable("Above sea level"),
    "degrees": translatable("Degrees"),
    "point": translatable("Point (1.5)"),
    "comma": translatable("Comma (1,5)"),
    "path_loss_db": translatable("Path loss (dB)"),
    "power": translatable("Power"),
    "decibels": translatable("Decibels"),
    "median": translatable("Median"),
    "americas": translatable("The Americas"),
    "europe_africa": translatable("Europe and Africa"),
    # Maps from measurements
    "linear": translatable("Linear"),
    "exponential": translatable("Exponential"),
    "spherical": translatable("Spherical"),
    "gaussian": translatable("Gaussian"),
    "least_squares": translatable("Least squares"),
    "likelihood": translatable("Maximum likelihood"),
    "inverse_distance": translatable("Inverse distance"),
    "modified_shepard": translatable("Modified Shepard"),
    "minimum_curvature": translatable("Minimum curvature"),
    "multiquadric": translatable("Multiquadric"),
    "inverse_multiquadric": translatable("Inverse multiquadric"),
    "multilog": translatable("Multilog"),
    "natural_cubic": translatable("Natural cubic spline"),
    "thin_plate": translatable("Thin-plate spline"),
    "radials": translatable("Radials and rings"),
    "uncertainty": translatable("Where the map is least sure"),
    # Tuning and localization
    "regularized": translatable("Held close to the Recommendation"),
    "gradient_descent": translatable("Gradient descent"),
    "refined": translatable("Refined between cells"),
    "mse": translatable("Mean squared error"),
    "circular_correlation": translatable("Circular correlation"),
    "energy": translatable("Energy"),
}


def in_words(choice: str) -> str:
    """The label of a model, a method or any other choice that means the same everywhere."""
    return choice_label("", choice)


def choice_label(parameter: str, choice: str) -> str:
    """A choice that is already in words, such as a code rate, is its own label."""
    if choice in MODELS:
        return tr(MODELS[choice].title)
    if choice in PRESETS:
        return tr(PRESETS[choice])
    if choice in _WORDS:
        return tr(_WORDS[choice])
    if system := re.fullmatch(r"([a-z\d]+)_(\d+k)_(\d)mhz", choice):
        return f"{_STANDARDS[system[1]]}, {system[2]}, {system[3]} MHz"
    if sector := re.fullmatch(r"sector_(\d+)", choice):
        return tr("Sector of {width}°", width=sector[1])
    if modulation := re.fullmatch(r"(\d+)qam", choice):
        return f"{modulation[1]}-QAM"
    if parameter == "GUARD_INTERVAL" and choice.isdigit():
        return tr("{count} samples (ATSC 3.0)", count=choice)
    if parameter == "PILOT_PATTERN":
        return choice.upper()
    if parameter == "HAAT_STRETCH":
        return f"{choice.replace('-', '–')} km"
    return _SYMBOLS.get(choice, choice)
