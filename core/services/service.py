"""A service: all that “served” means."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from statistics import NormalDist

from ..errors import IsofieldError, require_choice, require_range
from ..radio.transmitter import Transmitter
from ..sfn.systems import System
from ..text import tr
from .antennas import ReceivingAntenna
from .budget import LinkBudget, StatedField
from .protection import Ratio, applied_ratio, merged

SUMMATIONS = ("each_alone", "power_sum", "log_normal")
TYPED = "typed"
"""The source of a term that the user gave."""


@dataclass(frozen=True)
class Timing:
    """Of an OFDM symbol; see `sfn.systems.System`."""

    useful_us: float
    guard_us: float
    equalizer_us: float | None = None

    def system(self, required_cn_db: float) -> System:
        limit_us = math.inf if self.equalizer_us is None else self.equalizer_us
        return System(self.useful_us, self.guard_us, required_cn_db, limit_us)


@dataclass(frozen=True)
class Band:
    """What a service asks of the transmitters in a range of frequencies."""

    low_mhz: float
    high_mhz: float
    channel_mhz: float
    """The spacing of channels."""
    minimum: LinkBudget | StatedField
    man_made_noise_db: float = 0.0
    entry_loss_db: float = 0.0
    entry_std_dev_db: float = 0.0
    antenna: ReceivingAntenna = field(default_factory=ReceivingAntenna)
    timing: Timing | None = None
    """None where transmitters cannot form a single-frequency network."""
    ratios: tuple[Ratio, ...] = ()

    def __post_init__(self) -> None:
        require_range(tr("The frequency"), self.low_mhz, 1, 100_000, "MHz")
        require_range(tr("The frequency"), self.high_mhz, self.low_mhz, 100_000, "MHz")
        require_range(tr("The bandwidth"), self.channel_mhz, 0.01, 20, "MHz")
        require_range(tr("The man-made noise"), self.man_made_noise_db, 0, 60, "dB")
        require_range(tr("The entry loss"), self.entry_loss_db, 0, 60, "dB")
        require_range(tr("The standard deviation"), self.entry_std_dev_db, 0, 20, "dB")

    def ratio(self, offset_mhz: float) -> Ratio | None:
        """Against an interferer this far above the wanted frequency; None if it does not count."""
        return applied_ratio(self.ratios, offset_mhz, self.channel_mhz)


@dataclass(frozen=True)
class ContourRule:
    """How a regulator draws the protected contour, at the service's threshold."""

    model: str
    time_percent: float = 50.0
    radials: int = 72
    overlap_time_percent: float | None = None
    """With it, an interferer's contour at this time must not overlap the protected one."""

    def __post_init__(self) -> None:
        for percent in (self.time_percent, self.overlap_time_percent or 50):
            require_range(tr("The time percentage"), percent, 0.01, 99.99, "%")
        require_range(tr("The number of radials"), self.radials, 3, 3600)


@dataclass(frozen=True)
class StudyRules:
    """What a plan must reach, and how far it may harm others."""

    target_percent: float = 90.0
    tolerated_loss_percent: float = 0.5
    cell_size_m: float | None = None
    co_channel_search_km: float | None = None
    """An interferer further than this from a place does not count there. None sets no limit."""
    adjacent_search_km: float | None = None
    co_sited_km: float | None = None
    """Stations on adjacent channels that are nearer than this are judged by their ERPs."""

    def __post_init__(self) -> None:
        require_range(tr("The coverage target"), self.target_percent, 0, 100, "%")
        require_range(tr("The tolerated loss"), self.tolerated_loss_percent, 0, 100, "%")
        require_range(tr("The cell size"), self.cell_size_m or 1, 0.01, 1e6, "m")
        for km in (self.co_channel_search_km, self.adjacent_search_km, self.co_sited_km):
            require_range(tr("The search distance"), km or 0, 0, 1000, "km")


@dataclass(frozen=True)
class Service:
    """Fields are those at the receiving antenna's own height, so no height loss is in them."""

    name: str
    standard: str
    bands: tuple[Band, ...]
    mode: str = ""
    """In words, such as “256qam 2/3, 32k, 1/16, pp4”."""
    reception: str = "fixed"
    required_cn_db: float = 0.0
    """It has no effect where the field is stated and there is no OFDM timing."""
    rx_height_m: float = 10.0
    location_percent: float = 50.0
    std_dev_db: float = 5.5
    """Of each signal over the locations in a cell."""
    wanted_time_percent: float = 50.0
    unwanted_time_percent: float = 1.0
    summation: str = "log_normal"
    """How interferers add: one of `SUMMATIONS`."""
    co_channel_rise_db: float = 0.0
    """The most by which the co-channel ratio rises where the wanted field is weak."""
    model: str | None = None
    """The propagation model that the service's rules prescribe."""
    contour: ContourRule | None = None
    study: StudyRules = field(default_factory=StudyRules)
    sources: Mapping[str, str] = field(default_factory=dict, hash=False)
    """Where each term comes from; `TYPED` if the user gave it."""
    unconfirmed: tuple[str, ...] = ()
    """The terms that were not checked against their source."""

    def __post_init__(self) -> None:
        if not self.bands:
            raise IsofieldError(tr("The service has no band."))
        require_range(tr("The required C/N"), self.required_cn_db, -20, 60, "dB")
        require_range(tr("The receiver height"), self.rx_height_m, 0.1, 20_000, "m")
        require_range(tr("The location percentage"), self.location_percent, 1, 99, "%")
        require_range(tr("The standard deviation"), self.std_dev_db, 0, 20, "dB")
        for percent in (self.wanted_time_percent, self.unwanted_time_percent):
            require_range(tr("The time percentage"), percent, 0.01, 99.99, "%")
        require_choice(tr("The way of adding interferers"), self.summation, SUMMATIONS)
        require_range(tr("The protection ratio"), self.co_channel_rise_db, 0, 30, "dB")
        for timing in filter(None, (band.timing for band in self.bands)):
            timing.system(self.required_cn_db)

    def holds(self, frequency_mhz: float) -> bool:
        return any(band.low_mhz <= frequency_mhz <= band.high_mhz for band in self.bands)

    def band(self, frequency_mhz: float) -> Band:
        for band in self.bands:
            if band.low_mhz <= frequency_mhz <= band.high_mhz:
                return band
        raise IsofieldError(
            tr(
                "The frequency {mhz:g} MHz lies outside the bands of the service “{name}” ({bands} "
                "MHz). Correct the frequency, or choose another service.",
                mhz=frequency_mhz,
                name=self.name,
                bands=", ".join(f"{band.low_mhz:g}–{band.high_mhz:g}" for band in self.bands),
            )
        )

    def check(self, transmitters: Sequence[Transmitter]) -> None:
        """Refuses a wanted transmitter that lies outside the bands."""
        for transmitter in transmitters:
            try:
                self.band(transmitter.frequency_mhz)
            except IsofieldError as error:
                raise transmitter.error(str(error)) from error

    @property
    def deviate(self) -> float:
        """µ: how many standard deviations the location percentage asks for."""
        return NormalDist().inv_cdf(self.location_percent / 100)

    @property
    def is_flat(self) -> bool:
        """Whether the threshold is the same at every frequency."""
        edges_mhz = [mhz for band in self.bands for mhz in (band.low_mhz, band.high_mhz)]
        return len(set(map(self.median_field_dbuv_m, edges_mhz))) == 1

    def minimum_field_dbuv_m(self, frequency_mhz: float) -> float:
        """Emin: what the antenna itself needs."""
        minimum = self.band(frequency_mhz).minimum
        return minimum.minimum_field_dbuv_m(frequency_mhz, self.required_cn_db)

    def usable_field_dbuv_m(self, frequency_mhz: float) -> float:
        """What one location needs outdoors: Emin, man-made noise and the mean entry loss."""
        band = self.band(frequency_mhz)
        allowances_db = band.man_made_noise_db + band.entry_loss_db
        return self.minimum_field_dbuv_m(frequency_mhz) + allowances_db

    def location_margin_db(self, frequency_mhz: float) -> float:
        return self.deviate * math.hypot(self.std_dev_db, self.band(frequency_mhz).entry_std_dev_db)

    def median_field_dbuv_m(self, frequency_mhz: float) -> float:
        """Emed: the predicted median that a lone transmitter must reach. This is the threshold."""
        return self.usable_field_dbuv_m(frequency_mhz) + self.location_margin_db(frequency_mhz)

    def with_bands(self, change: Callable[[Band], Band], *typed: str) -> Service:
        """A copy with each band changed, in which some terms are now the user's own."""
        return replace(self, bands=tuple(map(change, self.bands))).with_typed(*typed)

    def with_typed(self, *terms: str) -> Service:
        return replace(
            self,
            sources={**self.sources, **dict.fromkeys(terms, TYPED)},
            unconfirmed=tuple(term for term in self.unconfirmed if term not in terms),
        )

    def with_threshold(self, median_field_dbuv_m: float) -> Service:
        """A copy whose median field is this at every frequency."""

        def stated(band: Band) -> Band:
            spread_db = math.hypot(self.std_dev_db, band.entry_std_dev_db)
            minimum = StatedField(median_field_dbuv_m - self.deviate * spread_db)
            return replace(band, minimum=minimum, man_made_noise_db=0.0, entry_loss_db=0.0)

        return self.with_bands(stated, "field", "man_made_noise", "entry_loss")

    def with_ratios(self, ratios: Sequence[Ratio]) -> Service:
        """A copy in which the user's ratios replace, or add to, the service's."""
        if not ratios:
            return self
        return self.with_bands(
            lambda band: replace(band, ratios=merged(band.ratios, ratios, band.channel_mhz)),
            "own_ratios",
        )
