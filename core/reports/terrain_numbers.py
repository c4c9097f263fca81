"""What a reader calls the numbers to which the models reduce a profile."""

from __future__ import annotations

from collections.abc import Mapping

from ..text import tr, translatable

_TX_HEIGHT = translatable("Effective height of the transmitter (m)")
_TX_HORIZON = translatable("Distance to the transmitter's horizon (km)")
_RX_HORIZON = translatable("Distance to the receiver's horizon (km)")
_TX_ELEVATION = translatable("Elevation of the transmitter's horizon (mrad)")
_RX_ELEVATION = translatable("Elevation of the receiver's horizon (mrad)")
_IRREGULARITY = translatable("Terrain irregularity, Δh (m)")

_LABELS = {
    "effective_height_m": (_TX_HEIGHT, 1),
    "tx_effective_m": (_TX_HEIGHT, 1),
    "tx_diffraction_height_m": (_TX_HEIGHT, 1),
    "rx_effective_m": (translatable("Effective height of the receiver (m)"), 1),
    "rx_diffraction_height_m": (translatable("Effective height of the receiver (m)"), 1),
    "haat_m": (translatable("Height above average terrain (m)"), 1),
    "tx_clearance_deg": (translatable("Clearance angle at the transmitter (°)"), 1),
    "rx_clearance_deg": (translatable("Clearance angle at the receiver (°)"), 1),
    "tx_horizon_km": (_TX_HORIZON, 1),
    "rx_horizon_km": (_RX_HORIZON, 1),
    "tx_horizon_m": (_TX_HORIZON, 0.001),
    "rx_horizon_m": (_RX_HORIZON, 0.001),
    "tx_horizon_mrad": (_TX_ELEVATION, 1),
    "rx_horizon_mrad": (_RX_ELEVATION, 1),
    "tx_horizon_rad": (_TX_ELEVATION, 1000),
    "rx_horizon_rad": (_RX_ELEVATION, 1000),
    "delta_h_m": (_IRREGULARITY, 1),
    "irregularity_m": (_IRREGULARITY, 1),
    "roughness_m": (translatable("Terrain roughness (m)"), 1),
    "refractivity": (translatable("Surface refractivity (N-units)"), 1),
    "slope_mrad": (translatable("Slope of the ground before the receiver (mrad)"), 1),
    "scatter_angle_mrad": (translatable("Scattering angle (mrad)"), 1),
    "obstacles": (translatable("Obstacles in the line of sight"), 1),
    "main_obstacle_height_m": (translatable("Main obstacle, above the line of sight (m)"), 1),
    "main_obstacle_radius_m": (translatable("Main obstacle, radius of its summit (m)"), 1),
}
"""Each with the factor to its label's unit. Losses are left to the link budget."""


def labelled(numbers: Mapping[str, float]) -> list[tuple[str, float]]:
    """Those that mean something outside a model's own equations."""
    known = ((_LABELS[name], value) for name, value in numbers.items() if name in _LABELS)
    return [(tr(label), factor * value) for (label, factor), value in known]
