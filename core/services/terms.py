"""The names of a service's terms, by their keys in `Service.sources` and `Service.unconfirmed`."""

from __future__ import annotations

from ..text import tr, translatable
from .service import Service

TERMS = {
    "required_cn": translatable("Required C/N (dB)"),
    "noise_figure": translatable("Receiver noise figure (dB)"),
    "noise_bandwidth": translatable("Noise bandwidth (MHz)"),
    "gain": translatable("Receiving antenna's gain (dBd)"),
    "feeder_loss": translatable("Feeder loss (dB)"),
    "field": translatable("Minimum field strength (dBµV/m)"),
    "man_made_noise": translatable("Allowance for man-made noise (dB)"),
    "entry_loss": translatable("Building entry loss (dB)"),
    "entry_std_dev": translatable("Standard deviation of the entry loss (dB)"),
    "std_dev": translatable("Standard deviation over locations (dB)"),
    "locations": translatable("Locations (%)"),
    "rx_height": translatable("Receiver height above ground (m)"),
    "antenna": translatable("Receiving antenna"),
    "equalizer": translatable("Equaliser's limit, Tp (µs)"),
    "wanted_time": translatable("Time for the wanted field (%)"),
    "unwanted_time": translatable("Time for interfering fields (%)"),
    "summation": translatable("Adding of interferers"),
    "ratios": translatable("Protection ratios"),
    "own_ratios": translatable("Your own protection ratios"),
    "contour": translatable("Protected contour"),
    "target": translatable("Coverage target (%)"),
    "tolerated_loss": translatable("Tolerated loss (%)"),
}
SUMMATION_TITLES = {
    "each_alone": translatable("each interferer is tested alone"),
    "power_sum": translatable("noise and interferers add as powers, at their medians"),
    "log_normal": translatable("all signals add, each varying over locations on its own"),
}


def term_title(term: str) -> str:
    return tr(TERMS[term]) if term in TERMS else term


def unconfirmed_note(service: Service) -> str:
    """Empty if every term was checked against its source."""
    if not service.unconfirmed:
        return ""
    return tr(
        "These terms are unconfirmed, so check them before a filing: {terms}.",
        terms="; ".join(map(term_title, service.unconfirmed)),
    )
