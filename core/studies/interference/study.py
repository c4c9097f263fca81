"""An interference study: what each network serves before and after, and the ERP that passes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...feedback import Feedback
from ...geo.raster import Raster
from ...radio.transmitter import Transmitter
from ...text import tr
from .areas import window_of
from .cases import Subject, judge_all
from .doubts import Doubts
from .exposure import ADDED, REMOVED, Exposure
from .limits import Constraint, constraint_of, erp_mask_kw
from .setting import Setting
from .stations import Network, network_name

MAX_MAP_CELLS = 100_000_000


class Amount(NamedTuple):
    km2: float
    people: float

    @classmethod
    def of(cls, exposure: Exposure, places: np.ndarray, sign: int = 1) -> Amount:
        cells = exposure.cells
        return cls(sign * float(cells.km2[places].sum()), sign * float(cells.people[places].sum()))


class Verdict(NamedTuple):
    lost_percent: float
    """Of what was served before; negative for a gain."""
    overlap_db: float | None
    """See `Overlap.worst_db`. None without that test."""
    passes: bool

    @classmethod
    def of(cls, exposure: Exposure, after: np.ndarray) -> Verdict:
        had, has = (float(exposure.weight[served].sum()) for served in (exposure.before, after))
        overlap_db = None if exposure.overlap is None else exposure.overlap.worst_db
        passes = exposure.keeps_enough(after) and (overlap_db or 0) <= 0
        return cls(100 * (had - has) / had if had else 0.0, overlap_db, passes)


@dataclass(frozen=True, eq=False)
class Outcome:
    """For one station or network."""

    network: Network
    is_proposal: bool
    verdict: Verdict
    counts_people: bool
    alone: Amount
    """What it would serve with no interferer at all."""
    before: Amount
    after: Amount
    takers: list[tuple[Transmitter, Amount]]
    """Each signal's part of the loss. A station that is replaced gives some back."""
    signals: Sequence[Transmitter]
    """All that were predicted in its cells."""
    served_cells: np.ndarray
    """Before; as flat indices of the study's grid."""
    lost_cells: np.ndarray

    @property
    def name(self) -> str:
        return network_name(self.network)

    def counted(self, amount: Amount) -> float:
        return amount.people if self.counts_people else amount.km2

    def percent(self, amount: Amount) -> float:
        """Of what was served before."""
        had = self.counted(self.before)
        return 100 * self.counted(amount) / had if had else 0.0


@dataclass(frozen=True, eq=False)
class Study:
    setting: Setting
    victims: list[Outcome]
    """The worst first."""
    own: list[Outcome]
    """The proposal's networks."""
    mask_kw: np.ndarray
    max_erp_kw: float
    doubts: Doubts

    @property
    def passes(self) -> bool:
        return all(victim.verdict.passes for victim in self.victims)

    @property
    def stations(self) -> list[Transmitter]:
        """The existing ones that took part, as victims or as interferers."""
        return taking_part(self.setting, [o.signals for o in (*self.victims, *self.own)])

    def lost_map(self) -> Raster:
        """The number of the victim, from 1, that loses each cell; 0 where victims lose nothing."""
        grid, site = self.setting.grid, self.setting.proposal[0]
        col, row = grid.to_pixel(site.lon, site.lat)
        shown = [np.array([int(row) * grid.cols + int(col)]), *(o.served_cells for o in self.own)]
        window = window_of(grid, np.concatenate([*shown, *(v.served_cells for v in self.victims)]))
        grid.crop(window).require_size(MAX_MAP_CELLS)
        values = np.full((window.rows, window.cols), np.nan, np.float32)
        layers = [(0, victim.served_cells) for victim in self.victims]
        layers += reversed([(n, victim.lost_cells) for n, victim in enumerate(self.victims, 1)])
        for number, index in layers:
            rows, cols = np.divmod(index, grid.cols)
            values[rows - window.row, cols - window.col] = number
        return Raster(grid.crop(window), values)


def run_study(
    setting: Setting, max_erp_kw: float, feedback: Feedback, executor: Executor | None = None
) -> Study:
    proposal = setting.proposal
    all_round = [replace(transmitter, erp_kw=1.0, antenna=None) for transmitter in proposal]
    judge, part = partial(_judge, max_erp_kw), feedback.part(0, 0.9)
    found, doubts = judge_all(setting, [proposal, all_round], [proposal], judge, part, executor)
    mask_kw = erp_mask_kw([f for f in found if isinstance(f, Constraint)], max_erp_kw, feedback)
    outcomes = [f for f in found if isinstance(f, Outcome)]
    victims = [outcome for outcome in outcomes if not outcome.is_proposal]
    victims.sort(key=lambda victim: (victim.verdict.passes, -victim.verdict.lost_percent))
    own = [outcome for outcome in outcomes if outcome.is_proposal]
    study = Study(setting, victims, own, mask_kw, max_erp_kw, doubts)
    feedback.info(selection_note(setting, len(study.stations)))
    doubts.report(feedback)
    if not mask_kw.any():
        feedback.warn(tr("No power passes at this site and frequency."))
    return study


def taking_part(setting: Setting, signals: Sequence[Sequence[Transmitter]]) -> list[Transmitter]:
    """The existing stations among some signals, which may have been moved to another's mast."""
    heard = {(t.name, t.frequency_mhz, t.erp_kw) for own in signals for t in own}
    return [t for t in setting.stations if (t.name, t.frequency_mhz, t.erp_kw) in heard]


def selection_note(setting: Setting, used: int) -> str:
    return tr(
        "Of {listed} existing {listed:station|stations}, {used} took part, and {count} "
        "{count:was|were} left out as too far away in distance or in frequency.",
        listed=setting.listed,
        used=used + len(setting.replaced),
        count=setting.listed - used - len(setting.replaced),
    )


def _judge(
    max_erp_kw: float, subject: Subject, exposure: Exposure, feedback: Feedback
) -> Outcome | Constraint | None:
    """The first plan is the proposal as it stands; the second, 1 kW all round, gives the mask."""
    if subject.plan:
        return constraint_of(exposure, max_erp_kw, feedback)
    before, after = exposure.before, exposure.after(feedback)
    served = exposure.without_interferers(feedback), before, after
    alone_amount, before_amount, after_amount = (Amount.of(exposure, own) for own in served)
    return Outcome(
        subject.network,
        subject.is_proposal,
        Verdict.of(exposure, after),
        exposure.counts_people,
        alone_amount,
        before_amount,
        after_amount,
        list(_takers(exposure, after)),
        exposure.reception.transmitters,
        exposure.cells.flat_index[before],
        exposure.cells.flat_index[before & ~after],
    )


def _takers(exposure: Exposure, after: np.ndarray) -> Iterator[tuple[Transmitter, Amount]]:
    """Each cell that changes goes to the worst of the signals that were added, or removed."""
    changes = exposure.change.tolist()
    for sign, changed in ((1, exposure.before & ~after), (-1, after & ~exposure.before)):
        cause = ADDED if sign > 0 or REMOVED not in changes else REMOVED
        places = np.flatnonzero(changed)
        worst = exposure.worst_of(cause, places) if places.size else places
        for row, transmitter in enumerate(exposure.reception.transmitters):
            if (worst == row).any() or (sign > 0 and changes[row] == ADDED):
                yield transmitter, Amount.of(exposure, places[worst == row], sign)
