"""Define a service: the link budget of a standard's mode, as a file for the other algorithms."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.services.definition import OVERRIDES, define_service
from ..core.services.antennas import RX_ANTENNAS
from ..core.services.modes import (
    CODE_RATES,
    FFT_SIZES,
    MODULATIONS,
    PILOT_SPACINGS,
    RECEPTIONS,
    STANDARDS,
)
from ..core.services.terms import SUMMATION_TITLES, term_title
from ..core.sfn.systems import GUARD_INTERVALS
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import NETWORKS, Algorithm
from .support.parameters import advanced
from .support.run import Run
from .support.service import ratios_parameter

_TOLERATED_LOSS_PERCENT = 0.5
# The parameter for each keyword that overrides a term, and its range.
_TERMS = {
    "required_cn_db": ("REQUIRED_CN", -20, 60),
    "noise_figure_db": ("NOISE_FIGURE", 0, 40),
    "noise_bandwidth_mhz": ("NOISE_BANDWIDTH", 0.01, 20),
    "rx_gain_dbd": ("RX_GAIN_DBD", -40, 40),
    "rx_loss_db": ("RX_LOSS", 0, 40),
    "man_made_noise_db": ("MAN_MADE_NOISE", 0, 60),
    "entry_loss_db": ("ENTRY_LOSS", 0, 60),
    "entry_std_dev_db": ("ENTRY_STD_DEV", 0, 20),
    "std_dev_db": ("STD_DEV", 0, 20),
    "rx_height_m": ("RX_HEIGHT", 0.1, 20_000),
    "equalizer_us": ("EQUALIZER_LIMIT", 0, 1e6),
    "time_percent": ("TIME_PERCENT", 0.01, 99.99),
    "unwanted_time_percent": ("UNWANTED_TIME_PERCENT", 0.01, 99.99),
}
_CHOICES = "MODULATION", "CODE_RATE", "RECEPTION", "FFT_SIZE", "GUARD_INTERVAL", "PILOT_PATTERN"


class DefineService(Algorithm):
    identifier = "define_service"
    title = translatable("Define a service")
    toolbox_group = NETWORKS
    manual_page = "services"
    help = (
        translatable(
            "Works out the field that a standard, a mode and a kind of reception need, and stores "
            "it as a service for the other algorithms."
        ),
        translatable(
            "Whatever you leave empty has the standard's usual value. The report shows each term "
            "with its source, and marks those that are unconfirmed."
        ),
        translatable(
            "The service holds in all the standard's bands, and so does a term that you give. Its "
            "fields are those at the antenna's own height: 10 m on a rooftop, and else 1.5 m."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield parameters.choice("STANDARD", tr("Standard"), STANDARDS, "dvbt2")
        yield parameters.choice("MODULATION", tr("Modulation"), MODULATIONS, None)
        yield parameters.choice("CODE_RATE", tr("Code rate"), CODE_RATES, None)
        usual = tr("By default fixed, on a rooftop; for DAB+, mobile.")
        yield parameters.choice("RECEPTION", tr("Reception"), RECEPTIONS, None, usual)
        usual = tr("By default 95; 99 for mobile reception; 50 for FM and ATSC 1.0.")
        yield parameters.number("LOCATION_PERCENT", tr("Locations (%)"), None, 1, 99, usual)
        where = tr(
            "Where the report's fields are worked out. Each transmitter gets those of its own."
        )
        yield parameters.number("FREQUENCY", tr("Frequency (MHz)"), None, 1, 100_000, where)
        yield parameters.choice("GUARD_INTERVAL", tr("Guard interval"), GUARD_INTERVALS, None)
        yield from map(advanced, _further_parameters())
        yield parameters.json_output("OUTPUT", tr("Service"))
        yield parameters.report_output()
        yield parameters.number_output("MINIMUM_FIELD", tr("Minimum field strength (dBµV/m)"))
        yield parameters.number_output("MEDIAN_FIELD", tr("Median field strength (dBµV/m)"))

    def execute(self, run: Run) -> dict[str, float]:
        tolerated = run.number("TOLERATED_LOSS")
        given: dict[str, Any] = {
            **{
                name.lower(): run.text(name) or None
                for name in (*_CHOICES, "RX_ANTENNA", "SUMMATION")
            },
            **{keyword: run.optional_number(name) for keyword, (name, *_) in _TERMS.items()},
        }
        defined = define_service(
            run.text("STANDARD"),
            location_percent=run.optional_number("LOCATION_PERCENT"),
            frequency_mhz=run.optional_number("FREQUENCY"),
            bandwidth_mhz=run.optional_number("BANDWIDTH"),
            threshold_dbuv_m=run.optional_number("THRESHOLD"),
            protection_ratios=run.text("PROTECTION_RATIOS"),
            tolerated_loss_percent=None if tolerated == _TOLERATED_LOSS_PERCENT else tolerated,
            target_percent=run.optional_number("TARGET_PERCENT"),
            name=run.text("NAME").strip(),
            feedback=run.feedback,
            **given,
        )
        defined.write(run.outputs.path("OUTPUT"))
        run.write_report(defined.report)
        return {
            "MINIMUM_FIELD": defined.minimum_field_dbuv_m,
            "MEDIAN_FIELD": defined.median_field_dbuv_m,
        }


def _further_parameters() -> Iterator[Any]:
    yield parameters.text("NAME", tr("Name"))
    usual = tr("For DVB, 6, 7 or 8, by default 8. The other standards have only their own.")
    yield parameters.number("BANDWIDTH", tr("Bandwidth (MHz)"), None, 0.01, 20, usual)
    yield parameters.choice("FFT_SIZE", tr("FFT size"), FFT_SIZES, None)
    patterns = [name for names in PILOT_SPACINGS.values() for name in names]
    limit = tr("Of DVB-T2 or ATSC 3.0. It sets the equaliser's limit, by an unconfirmed rule.")
    yield parameters.choice("PILOT_PATTERN", tr("Pilot pattern"), patterns, None, limit)
    aimed = tr("It points at the best server, and weakens echoes and interferers from elsewhere.")
    yield parameters.choice("RX_ANTENNA", term_title("antenna"), RX_ANTENNAS, None, aimed)
    for keyword, (name, low, high) in _TERMS.items():
        yield parameters.number(name, term_title(OVERRIDES[keyword]), None, low, high)
    stated = tr("In place of the link budget, and the same at every frequency.")
    label = tr("Median field strength (dBµV/m)")
    yield parameters.number("THRESHOLD", label, None, -50, 200, stated)
    yield ratios_parameter()
    ways = {name: tr(title) for name, title in SUMMATION_TITLES.items()}
    yield parameters.choice("SUMMATION", term_title("summation"), ways, None)
    lost = tr("The share of its service that a station may lose to a new one.")
    label = term_title("tolerated_loss")
    yield parameters.number("TOLERATED_LOSS", label, _TOLERATED_LOSS_PERCENT, 0, 100, lost)
    yield parameters.number("TARGET_PERCENT", term_title("target"), None, 0, 100)
