"""What may change at each site, and the heights and antennas among which it chooses."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...radio.antenna import Antenna
from ...radio.transmitter import Transmitter
from ...radio.units import DIPOLE_GAIN_DBI, to_power
from ...text import tr

VARIABLES = ("power", "height", "antenna", "delay")
SHAPES = {"omni": None, "sector_180": 180.0, "sector_120": 120.0, "sector_65": 65.0}
"""The built-in antennas, by their horizontal beamwidth in degrees."""

DEFAULT_MAX_ERP_KW, DEFAULT_MAX_HEIGHT_M = 100.0, 100.0
"""Where no limit is given. A site that already has more may keep it."""
_HEIGHTS, _HEIGHT_STEP_M = 4, 5.0


class Rules(NamedTuple):
    """One site's limits and costs. The names are those of the layer's fields; NaN is not given."""

    fixed: bool = False
    min_erp_kw: float = math.nan
    max_erp_kw: float = math.nan
    min_height_m: float = math.nan
    max_height_m: float = math.nan
    gain_dbd: float = math.nan
    """Of its present antenna."""
    line_loss_db: float = 0.0
    site_cost: float = 0.0
    cost_per_kw: float = 1.0


@dataclass(frozen=True, eq=False)
class Mounting:
    """An antenna on a mast."""

    height_m: float
    antenna: Antenna
    gain_dbd: float


@dataclass(frozen=True, eq=False)
class Site:
    transmitter: Transmitter
    """As it is today."""
    rules: Rules
    present: Mounting
    erp_range_kw: tuple[float, float]
    """It may be off if this starts at 0."""
    heights_m: tuple[float, ...]
    """Those that are allowed; the nearest to the present one comes first."""
    antennas: tuple[Mounting, ...]
    """To be turned and tilted; none if the antenna stays as it is."""
    is_delay_free: bool

    @classmethod
    def of(
        cls,
        transmitter: Transmitter,
        rules: Rules,
        vary: Collection[str],
        shapes: Sequence[str] = (),
        antennas: Sequence[Antenna] = (),
    ) -> Site:
        vary, own = () if rules.fixed else vary, transmitter.antenna or Antenna()
        gain_dbd = rules.gain_dbd
        if math.isnan(gain_dbd):
            has_gain = own.pattern.gain_dbi is not None or "antenna" in vary
            gain_dbd = antenna_gain_dbd(own) if has_gain else 0.0
        present = Mounting(transmitter.height_m, own, gain_dbd)
        files = [Mounting(present.height_m, each, antenna_gain_dbd(each)) for each in antennas]
        choices = (present, *files, *(_shaped(present, SHAPES[name]) for name in shapes))
        return cls(
            transmitter,
            rules,
            present,
            _erp_range_kw(transmitter, rules) if "power" in vary else (transmitter.erp_kw,) * 2,
            _heights_m(transmitter, rules) if "height" in vary else (transmitter.height_m,),
            choices if "antenna" in vary else (),
            "delay" in vary,
        )

    @property
    def can_be_remounted(self) -> bool:
        return bool(self.antennas) or self.heights_m != (self.present.height_m,)

    @property
    def can_change(self) -> bool:
        is_power_set = self.erp_range_kw == (self.transmitter.erp_kw,) * 2
        return self.can_be_remounted or self.is_delay_free or not is_power_set

    def power_kw(self, erp_kw: float, mounting: Mounting) -> float:
        """What the transmitter must deliver."""
        return erp_kw / 10 ** ((mounting.gain_dbd - self.rules.line_loss_db) / 10)


def antenna_gain_dbd(antenna: Antenna) -> float:
    """As its file states it, or else its horizontal directivity."""
    gain_dbi = antenna.pattern.gain_dbi
    return _directivity_db(antenna) if gain_dbi is None else round(gain_dbi - DIPOLE_GAIN_DBI, 2)


def _directivity_db(antenna: Antenna) -> float:
    """The horizontal pattern's maximum over its mean power."""
    cut = antenna.whole_pattern.horizontal
    mean = to_power(cut.around_db(np.arange(360.0))).mean() if cut else 1.0
    return round(10 * math.log10(1 / mean), 2)


def _shaped(present: Mounting, beamwidth_deg: float | None) -> Mounting:
    """A built-in shape keeps the present vertical beam and its gain, unless a file gives those."""
    own = present.antenna
    stack, stack_gain_db = Antenna(), 0.0
    if not own.pattern.path:
        stack = Antenna(
            electrical_tilt_deg=own.electrical_tilt_deg,
            vertical_beamwidth_deg=own.vertical_beamwidth_deg,
        )
        stack_gain_db = max(present.gain_dbd - _directivity_db(own), 0.0)
    shaped = replace(stack, beamwidth_deg=beamwidth_deg)
    return Mounting(present.height_m, shaped, round(stack_gain_db + _directivity_db(shaped), 2))


def _erp_range_kw(transmitter: Transmitter, rules: Rules) -> tuple[float, float]:
    low_kw = _given(rules.min_erp_kw, 0.0)
    high_kw = _given(rules.max_erp_kw, max(DEFAULT_MAX_ERP_KW, transmitter.erp_kw, low_kw))
    _require_order(transmitter, "erp_kw", low_kw, high_kw)
    return low_kw, high_kw


def _heights_m(transmitter: Transmitter, rules: Rules) -> tuple[float, ...]:
    """The present height, both limits, and round heights between. By default no mast is lowered."""
    own_m = transmitter.height_m
    lowest_m = _given(rules.min_height_m, 0.0)
    high_m = _given(rules.max_height_m, max(DEFAULT_MAX_HEIGHT_M, own_m, lowest_m))
    low_m = lowest_m or min(own_m, high_m)
    _require_order(transmitter, "height_m", low_m, high_m)
    between_m = _HEIGHT_STEP_M * np.round(np.linspace(low_m, high_m, _HEIGHTS) / _HEIGHT_STEP_M)
    heights_m = np.clip([own_m, low_m, high_m, *between_m[1:-1]], low_m, high_m)
    return tuple(dict.fromkeys(heights_m.tolist()))


def _given(value: float, default: float) -> float:
    return default if math.isnan(value) else value


def _require_order(transmitter: Transmitter, field: str, low: float, high: float) -> None:
    if low > high:
        problem = tr(
            "Its min_{field} of {low:g} exceeds its upper limit of {high:g}. Correct one of them.",
            field=field,
            low=low,
            high=high,
        )
        raise transmitter.error(problem)
